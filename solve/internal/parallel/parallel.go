// Package parallel runs goroutines whose panics reach the caller. A panic left in its own goroutine would end the
// program before the console could give the terminal back.
package parallel

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Group is a sync.WaitGroup that passes panics on. The zero value is ready.
type Group struct {
	running sync.WaitGroup
	failure atomic.Pointer[string]
}

// Go runs work in a new goroutine.
func (g *Group) Go(work func()) {
	g.running.Go(func() {
		defer func() {
			if cause := recover(); cause != nil {
				failure := fmt.Sprintf("%v\n\n%s", cause, debug.Stack())
				g.failure.CompareAndSwap(nil, &failure)
			}
		}()
		work()
	})
}

// Wait returns when all work has ended, or repeats the first panic with its stack.
func (g *Group) Wait() {
	g.running.Wait()
	if failure := g.failure.Load(); failure != nil {
		panic(*failure)
	}
}
