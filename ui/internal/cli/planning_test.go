package cli

import (
	"testing"
	"time"

	"despacho/sample"
)

func TestTheSolverGetsWhatReadingAndWritingLeave(t *testing.T) {
	day := sample.Day()
	printed, exported := timeLeft(3*time.Second, time.Second, day, false), timeLeft(3*time.Second, time.Second, day, true)
	if printed >= 2*time.Second || exported >= printed || exported < 1900*time.Millisecond {
		t.Error(printed, exported)
	}
	// Zero would mean "the default time" to the solver.
	if late := timeLeft(time.Nanosecond, time.Minute, day, true); late <= 0 {
		t.Error(late)
	}
}
