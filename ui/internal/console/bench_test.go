package console

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"despacho/internal/randomday"
	"despacho/io/state"
	"despacho/solve"
)

// BenchmarkKeyToFrame times a key and the 200×50 frame after it, on every tab, with whatever the jobs hand over
// meanwhile. At rest the keys also change the day and undo; while planning they move about, as a change would
// stop the run.
func BenchmarkKeyToFrame(b *testing.B) {
	for _, customers := range []int{40, 1000} {
		for _, planning := range []bool{false, true} {
			b.Run(fmt.Sprintf("customers=%d/planning=%v", customers, planning), func(b *testing.B) {
				s := newStory(b)
				s.around.limits = solve.Options{Threads: spareAThread()}
				s.open(s.dayFile(randomday.New(1, randomday.Shape{Customers: customers, Trucks: customers * 2 / 5})))
				s.send(tea.WindowSizeMsg{Width: 200, Height: 50})
				keys := strings.Fields("1 down space u 2 down space u 3 right space u 4 down space u 5 down space 6 right space")
				if planning {
					keys = strings.Fields("1 down 2 down 3 right 4 down 5 down space 6 right space")
					s.saver.Set(func(settings *state.Settings) { settings.PlanSeconds = 3600 })
					s.rush("p").until(func() bool { return s.Scene.Live })
				} else {
					s.press("p")
				}
				var times []time.Duration
				for b.Loop() {
					b.StopTimer()
					time.Sleep(10 * time.Millisecond) // as between two keys, so that the jobs get the processor
					b.StartTimer()
					begun := time.Now()
					s.send(newsMsg{})
					s.rush(keys[len(times)%len(keys)]).View()
					times = append(times, time.Since(begun))
				}
				slices.Sort(times)
				b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
				b.ReportMetric(times[len(times)-1].Seconds()*1000, "worst-ms")
			})
		}
	}
}
