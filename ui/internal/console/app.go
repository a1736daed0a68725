package console

import (
	"cmp"
	"context"
	"path/filepath"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/intake"
	"despacho/ui/internal/console/jobs"
	"despacho/ui/internal/console/maps"
	"despacho/ui/internal/console/pane"
	"despacho/ui/internal/console/planner"
	"despacho/ui/internal/console/roads"
	"despacho/ui/internal/console/rounds"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/tracking"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// app is the model behind the terminal. It joins the console's parts, and knows nothing of their work.
type app struct {
	*session.Session
	saver   *autosave.Saver
	intake  *intake.Intake
	roads   *roads.Roads
	planner *planner.Planner
	rounds  *rounds.Rounds
	tracker *tracking.Tracker
	tabs    tabs

	width, height int
	held          []tea.KeyMsg // typed ahead of what they are meant for
	leaving       leaving
}

// leaving is how far quitting has got.
type leaving int

const (
	staying   leaving = iota
	finishing         // an export or a save is still under way
	leavingNow
)

// newsMsg says that a job has something to hand over.
type newsMsg struct{}

// tickMsg says that it is time to look at the day's files again.
type tickMsg struct{}

func tick() tea.Cmd { return tea.Tick(time.Second, func(time.Time) tea.Msg { return tickMsg{} }) }

func newApp(ctx context.Context, options Options, around surroundings) *app {
	sess := &session.Session{Pen: draw.Pen{Theme: around.theme}, Jobs: jobs.NewPool(ctx), Clock: around.clock, Desktop: around.desktop}
	a := &app{Session: sess, saver: autosave.New(sess, options.StateDir), roads: &roads.Roads{Session: sess}, width: 80, height: 24}
	settings := a.saver.Settings()
	saved, _ := words.Parse(settings.Lang)
	sess.Lang = cmp.Or(options.Lang, saved)
	if sess.Lang == "" {
		sess.Lang = words.System()
	}
	client := options.Roads
	client.URL, client.TruckFactor = cmp.Or(client.URL, settings.OSRM), cmp.Or(client.TruckFactor, settings.TruckFactor)
	client.CacheDir = filepath.Join(options.StateDir, "roads")
	a.roads.Use(client)
	a.tracker = tracking.New(sess, a.saver)
	a.intake = intake.New(sess, a.saver, a.roads, maps.New(sess, a.saver, options.Map), a.tracker, options.Source)
	a.planner = planner.New(sess, a.saver, around.limits, a.intake.MoveTo)
	a.rounds = rounds.New(sess, a.saver, a.tracker, a.intake)
	a.tabs = tabs{session: sess, panes: pane.All(sess, a.saver, a.tracker), shown: map[int]*session.Scene{}}
	if options.File != "" || options.Demo {
		a.intake.Open(options.File)
	} else {
		a.intake.Pick()
	}
	return a
}

func (a *app) Init() tea.Cmd { return tea.Batch(a.listen, tick(), tea.SetWindowTitle("despacho")) }

func (a *app) listen() tea.Msg {
	<-a.Jobs.News()
	return newsMsg{}
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var next tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.width, a.height = cmp.Or(msg.Width, a.width), cmp.Or(msg.Height, a.height) // some terminals report no size
	case tickMsg:
		a.intake.Watch()
		next = tick()
	case newsMsg:
		a.Jobs.Collect()
		next = a.listen
	}
	for a.sync(); len(a.held) > 0 && a.leaving == staying && a.press(a.held[0]); a.sync() {
		a.held = a.held[1:]
	}
	a.finishLeaving()
	if a.leaving == leavingNow {
		return a, tea.Quit
	}
	return a, next
}

// sync lets each part follow what the last key or job has changed.
func (a *app) sync() {
	a.intake.Sync()
	a.roads.Sync()
	a.planner.Sync()
	a.saver.Sync()
}

func (a *app) quit() {
	a.Dialogs.CloseAll()
	a.leaving = finishing
}

// finishLeaving stays after all if an export has failed, and asks if the work is not on the disk.
func (a *app) finishLeaving() {
	l := a.Lang
	switch {
	case a.leaving != finishing || a.rounds.Exporting() || a.saver.Saving():
	case !a.Dialogs.Empty():
		a.leaving = staying
	case a.saver.Failure != nil && !a.saver.Second():
		a.leaving = staying
		a.Dialogs.Open(&dialog.Text{
			Title: l.Say("Sair sem salvar?", "Quit without saving?"),
			Verb:  l.Say("sair assim mesmo", "quit anyway"),
			Do:    func() { a.leaving = leavingNow },
			Paragraphs: []string{a.saver.Trouble(a.saver.Failure), l.Say(
				"Se sair agora, as últimas alterações se perdem.",
				"If you quit now, the latest changes are lost.")},
		})
	default:
		a.leaving = leavingNow
	}
}
