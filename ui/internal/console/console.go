// Package console is the program's full-screen face, where the operator runs the day.
//
// It only shows and asks: every change is a plain function of domain, applied to the session. This package routes
// keys and lays out the screen; the tabs are in pane, and each other package below it has one of the console's jobs.
package console

//go:generate go test -run TestPictures -update

import (
	"context"
	"errors"
	"os"
	"runtime"
	"sync"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"despacho/io/osrm"
	"despacho/io/source"
	"despacho/io/state"
	"despacho/solve"
	"despacho/ui/internal/console/edge"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Options are what the command line says. Whatever it leaves out comes from the saved settings.
type Options struct {
	File     string // empty offers a choice of files
	Demo     bool   // opens the sample day
	Source   source.Options
	Roads    osrm.Client
	Map      string // an extract or a built map
	Lang     words.Lang
	StateDir string
}

// surroundings are what tests replace.
type surroundings struct {
	theme   *draw.Theme
	clock   func() time.Time
	limits  solve.Options
	desktop edge.Desktop
}

// Run shows the console until the operator quits. If she quits with no day open because her file was refused, it
// returns that file's faults; any other error is already worded for her.
func Run(ctx context.Context, options Options) error {
	if options.StateDir == "" {
		var err error
		options.StateDir, err = state.DefaultDir()
		if err != nil {
			return errors.New(words.System().Say("Não há pasta pessoal onde salvar o trabalho. Indique uma pasta com --state.",
				"There is no home folder in which to save the work. Name a folder with --state."))
		}
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	a := newApp(ctx, options, surroundings{
		theme: draw.NewTheme(lipgloss.DefaultRenderer()), clock: time.Now, limits: solve.Options{Threads: spareAThread()}, desktop: edge.System{},
	})
	return a.run(runtime.GOOS == "windows", tea.WithContext(ctx), tea.WithAltScreen(), tea.WithMouseCellMotion())
}

// spareAThread returns how many threads the solver gets: one a core. It allows the program one more, so that the
// keyboard never queues behind them.
var spareAThread = sync.OnceValue(func() int {
	cores := runtime.GOMAXPROCS(0)
	runtime.GOMAXPROCS(cores + 1)
	return cores
})

func (a *app) run(windowsConsole bool, options ...tea.ProgramOption) error {
	t := &terminal{app: a, keyboard: edge.Keyboard{Windows: windowsConsole}, glyphs: edge.Detect(runtime.GOOS, os.Getenv), now: time.Now}
	_, err := tea.NewProgram(t, options...).Run()
	switch unsaved := a.saver.Close(); {
	case unsaved != nil:
		return errors.New(a.Lang.Say("As últimas alterações não foram salvas. ", "The latest changes were not saved. ") + a.saver.Trouble(unsaved))
	case errors.Is(err, tea.ErrProgramPanic):
		return errors.New(a.Lang.Say("O console parou por um erro interno. O trabalho está salvo: abra o dia de novo.",
			"The console stopped on an internal error. The work is saved: open the day again."))
	case err != nil && !errors.Is(err, tea.ErrProgramKilled) && !errors.Is(err, tea.ErrInterrupted):
		return err
	case a.Scene == nil:
		return a.intake.Failure
	}
	return nil
}
