//go:build !windows

package edge

import (
	"os/exec"
	"runtime"
	"time"
)

func withLineEnds(text string) string { return text }

// open waits a moment for a refusal, since xdg-open may last as long as the program that it starts.
func open(path string) error {
	opener := "xdg-open"
	if runtime.GOOS == "darwin" {
		opener = "open"
	}
	command := exec.Command(opener, path)
	if err := command.Start(); err != nil {
		return err
	}
	ended := make(chan error, 1)
	go func() { ended <- command.Wait() }()
	select {
	case err := <-ended:
		return err
	case <-time.After(2 * time.Second):
		return nil
	}
}
