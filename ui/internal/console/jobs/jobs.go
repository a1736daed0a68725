// Package jobs runs slow work away from the keyboard. Work hands its results back as functions, which run on the
// console's own goroutine, so nothing else needs a lock.
package jobs

import (
	"context"
	"fmt"
	"runtime/debug"
	"sync"
)

// ID names a job. A job replaces the running one of its name, whose news is then ignored.
type ID string

// Work runs on its own goroutine and returns what to do when it is done. It may report progress on the way; of
// the reports that pile up, only the last is run.
type Work func(ctx context.Context, report func(func())) (finish func())

// Pool holds the running jobs. Except for News, its methods are for the console's goroutine alone.
type Pool struct {
	ctx     context.Context
	running map[ID]*job
	news    chan struct{}
	mutex   sync.Mutex // guards each job's report and finish
}

type job struct {
	cancel         context.CancelFunc
	awaited        bool
	report, finish func()
}

// NewPool returns a pool whose jobs are told to stop when ctx ends.
func NewPool(ctx context.Context) *Pool {
	return &Pool{ctx: ctx, running: map[ID]*job{}, news: make(chan struct{}, 1)}
}

// Start runs work in the background.
func (p *Pool) Start(id ID, work Work) {
	p.Drop(id)
	ctx, cancel := context.WithCancel(p.ctx)
	j := &job{cancel: cancel}
	p.running[id] = j
	go func() {
		defer cancel()
		defer func() {
			// The panic moves to the console's goroutine, where the terminal is restored.
			if cause := recover(); cause != nil {
				message := fmt.Sprintf("%v\n\n%s", cause, debug.Stack())
				p.post(&j.finish, func() { panic(message) })
			}
		}()
		p.post(&j.finish, work(ctx, func(report func()) { p.post(&j.report, report) }))
	}()
}

// Await is Start for work whose result the next key is meant for, such as a dialog's choices.
func (p *Pool) Await(id ID, work Work) {
	p.Start(id, work)
	p.running[id].awaited = true
}

func (p *Pool) post(slot *func(), news func()) {
	p.mutex.Lock()
	*slot = news
	p.mutex.Unlock()
	select {
	case p.news <- struct{}{}:
	default:
	}
}

// News delivers a value whenever Collect has something to do.
func (p *Pool) News() <-chan struct{} { return p.news }

// Collect runs the reports and finishes that have arrived.
func (p *Pool) Collect() {
	for id, j := range p.running {
		p.mutex.Lock()
		report, finish := j.report, j.finish
		j.report = nil
		p.mutex.Unlock()
		if finish != nil {
			delete(p.running, id)
			finish()
		} else if report != nil {
			report()
		}
	}
}

// Stop asks a job to finish early.
func (p *Pool) Stop(id ID) {
	if j := p.running[id]; j != nil {
		j.cancel()
	}
}

// Drop stops a job and ignores its result.
func (p *Pool) Drop(id ID) {
	p.Stop(id)
	delete(p.running, id)
}

// Running reports whether a job of this name has yet to be collected.
func (p *Pool) Running(id ID) bool { return p.running[id] != nil }

// Awaited returns the job that keys are waiting for, if any.
func (p *Pool) Awaited() (ID, bool) {
	for id, j := range p.running {
		if j.awaited {
			return id, true
		}
	}
	return "", false
}

// Idle reports whether no job is running.
func (p *Pool) Idle() bool { return len(p.running) == 0 }
