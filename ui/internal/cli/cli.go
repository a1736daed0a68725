// Package cli is the command line. Each command has a file with a method of app that builds it, and a line in
// app.commands. Results go to standard output, and everything else to standard error.
package cli

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"runtime/debug"
	"strings"
	"time"

	"github.com/inconshreveable/mousetrap"
	"github.com/muesli/termenv"
	"github.com/spf13/cobra"

	"despacho/ui/internal/words"
)

// app is one run of the program. It speaks its language: a.Say, a.Money and so on.
type app struct {
	words.Lang
	chosenLang words.Lang // empty unless --lang was given
	stateDir   string
	started    time.Time
	out, err   *os.File
}

func (a *app) commands() []*cobra.Command {
	return []*cobra.Command{
		a.demoCommand(),
		a.solveCommand(),
		a.importCommand(),
		a.checkCommand(),
		a.historyCommand(),
		a.templateCommand(),
		a.mapCommand(),
		a.locateCommand(),
		a.benchCommand(),
		a.modelCommand(),
		a.tuneCommand(),
	}
}

// Run carries out a command line and returns the exit code.
func Run(ctx context.Context, version string, args []string) int {
	a := &app{started: time.Now(), out: os.Stdout, err: os.Stderr}
	a.Lang = langIn(args)
	if a.Lang == "" {
		a.Lang = words.System()
	}
	for _, stream := range [...]*os.File{a.out, a.err} {
		// An old Windows console shows colours only when asked to.
		if restore, err := termenv.EnableVirtualTerminalProcessing(termenv.NewOutput(stream)); err == nil {
			defer func() { _ = restore() }()
		}
	}
	cobra.MousetrapHelpText = "" // or a double click on Windows would be turned away
	cobra.EnableCommandSorting = false

	root := a.rootCommand()
	root.Version = cmp.Or(version, builtVersion())
	root.AddCommand(a.commands()...)
	a.explain(root)
	root.SetArgs(append([]string{}, args...)) // never nil, which cobra takes for "not set"
	code := a.report(root.ExecuteContext(ctx))
	if code != exitDone && mousetrap.StartedByExplorer() {
		a.holdWindow()
	}
	return code
}

// langIn finds --lang ahead of cobra, since help and usage errors need the language too.
func langIn(args []string) (lang words.Lang) {
	for i, arg := range args {
		name, given := strings.CutPrefix(arg, "--lang=")
		if arg == "--lang" && i+1 < len(args) {
			name, given = args[i+1], true
		}
		if arg == "--" {
			break
		}
		if given {
			lang, _ = words.Parse(name)
		}
	}
	return lang
}

func builtVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return strings.TrimPrefix(info.Main.Version, "v")
	}
	return "(devel)"
}

// holdWindow keeps an error readable: the window that a double click opened closes with the program.
func (a *app) holdWindow() {
	a.tell("", a.Say("Pressione Enter para fechar.", "Press Enter to close."))
	_, _ = fmt.Scanln()
}
