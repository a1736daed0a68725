package exact

import (
	"context"
	"math"
	"time"
)

// meter counts one thread's work and says when to stop.
type meter struct {
	ctx        context.Context
	work, left int64
	nextCheck  int64 // the value of left at which to look at ctx again
	cancelled  bool
}

func newMeter(ctx context.Context, work int64) *meter {
	if work == 0 {
		work = math.MaxInt64
	}
	return &meter{ctx: ctx, work: work, left: work, nextCheck: work}
}

// fork returns a meter for another thread, with all the work that this one has left.
func (m *meter) fork() *meter {
	return &meter{ctx: m.ctx, work: m.left, left: m.left, nextCheck: m.left}
}

// spend records work, and reports whether there may be more.
func (m *meter) spend(work int) bool {
	m.left -= int64(work)
	if m.left <= m.nextCheck {
		m.look()
	}
	return !m.stopped()
}

func (m *meter) stopped() bool { return m.cancelled || m.left <= 0 }

func (m *meter) look() { m.cancelled, m.nextCheck = m.ctx.Err() != nil, m.left-WorkPerMillisecond/4 }

func (m *meter) spent() int64 { return m.work - m.left }

// halved runs a task with half of the work and half of the time that are left.
func (m *meter) halved(task func(*meter)) {
	ctx, work := m.ctx, m.left/2+1
	if deadline, limited := ctx.Deadline(); limited {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Until(deadline)/2)
		defer cancel()
	}
	half := newMeter(ctx, work)
	task(half)
	m.left -= work - half.left
	m.look()
}
