package cli

import (
	"errors"
	"strings"

	"despacho/io/fault"
	"despacho/ui/internal/words"
)

// The exit codes.
const (
	exitDone     = 0 // even if orders wait
	exitFailed   = 1 // or the plan breaks a rule
	exitBadInput = 2 // or bad usage
)

// mostListed is how many faults or warnings are printed before the rest are only counted.
const mostListed = 200

// failure is an error that has been put into words, with its exit code.
type failure struct {
	code  int
	lines []string
}

func (f failure) Error() string { return strings.Join(f.lines, "\n") }

func failed(lines ...string) error { return failure{exitFailed, lines} }

func badInput(lines ...string) error { return failure{exitBadInput, lines} }

// report prints a command's error, if any, and returns the exit code. A command may return a fault.List as it is.
func (a *app) report(err error) int {
	if err == nil {
		return exitDone
	}
	if faults, ok := errors.AsType[fault.List](err); ok {
		a.tell(a.faultLines("", faults)...)
		return exitBadInput
	}
	if f, ok := errors.AsType[failure](err); ok {
		a.tell(f.lines...)
		return f.code
	}
	for line := range strings.SplitSeq(err.Error(), "\n") {
		a.tell("despacho: " + words.Plain(line))
	}
	return exitFailed
}

func (a *app) faultLines(prefix string, faults fault.List) []string {
	var lines []string
	for _, f := range faults[:min(len(faults), mostListed)] {
		lines = append(lines, prefix+a.Fault(f))
	}
	if more := len(faults) - mostListed; more > 0 {
		lines = append(lines, prefix+a.Sayf("… e mais %s.", "… and %s more.", a.Number(float64(more), 0)))
	}
	return lines
}
