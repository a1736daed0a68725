package cli

import (
	"fmt"
	"os"
	"time"

	"despacho/ui/internal/draw"
)

// progressLine is a bar on standard error that redraws in place. It shows only on a terminal, and only once the
// work has lasted long enough to be noticed.
type progressLine struct {
	terminal *os.File // nil in a pipe
	next     time.Time
	drawn    bool
}

const progressInterval = 100 * time.Millisecond

func (a *app) progressLine() *progressLine {
	if !isTerminal(a.err) {
		return &progressLine{}
	}
	return &progressLine{terminal: a.err, next: time.Now().Add(progressInterval)}
}

// show draws the share that is done, from 0 to 1, and a text after it.
func (p *progressLine) show(done float64, text string) {
	if p.terminal == nil || time.Now().Before(p.next) {
		return
	}
	p.next, p.drawn = time.Now().Add(progressInterval), true
	width := widthOf(p.terminal) - len("^C ") // the echo of Ctrl-C must not wrap the line
	fmt.Fprint(p.terminal, "\r", draw.Pad(fmt.Sprintf("%s %3.0f%%  %s", draw.Meter(done, 20), 100*done, text), width))
}

// clear wipes the line. Call it before printing anything else.
func (p *progressLine) clear() {
	if p.drawn {
		fmt.Fprint(p.terminal, "\r", draw.Pad("", widthOf(p.terminal)-1), "\r")
		p.drawn = false
	}
}
