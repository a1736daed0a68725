package exact

import (
	"sync/atomic"

	"despacho/solve/internal/parallel"
)

// share runs numbered tasks on up to so many threads, which it also numbers.
func share(threads, tasks int, run func(thread, task int)) {
	if min(threads, tasks) <= 1 {
		for task := range tasks {
			run(0, task)
		}
		return
	}
	var next atomic.Int64
	var running parallel.Group
	for thread := range min(threads, tasks) {
		running.Go(func() {
			for task := next.Add(1) - 1; task < int64(tasks); task = next.Add(1) - 1 {
				run(thread, int(task))
			}
		})
	}
	running.Wait()
}
