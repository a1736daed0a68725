// Package ui is the program as people meet it: the commands, the console, the pictures and the two languages.
package ui

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"despacho/ui/internal/cli"
)

// Run carries out a command line, without the program's name, and returns the exit code. An empty version is
// taken from the build.
func Run(version string, args []string) int {
	// The first Ctrl-C asks the work to stop and keep what it has. A second one ends the program.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop)
	return cli.Run(ctx, version, args)
}
