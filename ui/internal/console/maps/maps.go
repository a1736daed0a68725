// Package maps opens the operator's map file for the console. An extract is built once, with a progress bar, and the
// built map is kept beside the saved state.
package maps

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/io/state"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

const mapJob = "map"

// Files are what she chose to make a map of.
type Files struct {
	Map       string // empty for none
	Addresses []string
	Radius    domain.Km
}

// Maps holds the open map.
type Maps struct {
	*session.Session
	saver *autosave.Saver
	given string // on the command line, until it has opened

	atlas   *roadmap.Map
	settled *domain.Point // the depot for which the map is open, or was given up
}

// New returns the maps of a console. The file, if not empty, replaces the saved choice.
func New(sess *session.Session, saver *autosave.Saver, file string) *Maps {
	if full, err := filepath.Abs(file); err == nil && file != "" {
		file = full
	}
	return &Maps{Session: sess, saver: saver, given: file}
}

// Files returns her choice.
func (m *Maps) Files() Files {
	saved := m.saver.Setup()
	return Files{cmp.Or(m.given, saved.Map), saved.Addresses, saved.Radius}
}

// Atlas returns the open map, or nil.
func (m *Maps) Atlas() *roadmap.Map { return m.atlas }

// Forget stops using a map.
func (m *Maps) Forget() { m.adopt(Files{}, nil, nil) }

// DoWithout goes on without the map until the console is opened again.
func (m *Maps) DoWithout(depot *domain.Point) { m.atlas, m.settled = nil, depot }

func (m *Maps) adopt(files Files, atlas *roadmap.Map, depot *domain.Point) {
	m.given, m.atlas, m.settled = "", atlas, depot
	saved := m.saver.Setup()
	if saved.Map != files.Map || saved.Radius != files.Radius || len(saved.Addresses) != len(files.Addresses) {
		m.saver.SetUp(func(s *state.Setup) { s.Map, s.Addresses, s.Radius = files.Map, files.Addresses, files.Radius })
	}
}

// Open opens a map for a depot, which may be nil, and makes it her choice if it is good. Done hears why it is not.
func (m *Maps) Open(files Files, depot *domain.Point, done func(error)) {
	r := recipe{files, depot, filepath.Join(m.saver.Dir(), "maps")}
	finish := func(atlas *roadmap.Map, err error) {
		if err == nil && depot != nil {
			err = atlas.Covers(*depot)
		}
		if err == nil {
			m.adopt(files, atlas, depot)
		}
		done(err)
	}
	m.Jobs.Await(mapJob, func(ctx context.Context, _ func(func())) func() {
		atlas, err := r.openBuilt(ctx)
		if atlas == nil && err == nil {
			return func() { m.build(r, finish) }
		}
		return func() { finish(atlas, err) }
	})
}

// build shows a dialog of its own rather than holding the keys back, so that Esc is always heard.
func (m *Maps) build(r recipe, finish func(*roadmap.Map, error)) {
	l := m.Lang
	bar := &dialog.Wait{
		Title: l.Sayf("Preparando o mapa %s", "Preparing the map %s", words.Plain(filepath.Base(r.Map))),
		Text: l.Say(
			"Isto só é feito uma vez para cada arquivo. Uma região grande leva alguns minutos.",
			"This is done only once for each file. A large region takes some minutes."),
		Stop: func() {
			m.Jobs.Drop(mapJob)
			finish(nil, context.Canceled)
		},
	}
	m.Tell("")
	m.Dialogs.Open(bar)
	m.Jobs.Start(mapJob, func(ctx context.Context, report func(func())) func() {
		atlas, unsaved, err := r.build(ctx, func(stage roadmap.Stage, done float64) {
			report(func() { bar.Step, bar.Done = l.MapStage(stage), done })
		})
		return func() {
			m.Dialogs.Close(bar)
			finish(atlas, err)
			if unsaved != nil {
				m.Refuse(l.Say(
					"O mapa não pôde ser guardado, e será preparado de novo na próxima vez. ",
					"The map could not be kept, and will be prepared again next time. ") + m.saver.Trouble(unsaved))
			}
		}
	})
}

// Failure words an error of Open with the file's name alone, since a dialog has little room.
func Failure(l words.Lang, err error) string {
	if failure, ok := errors.AsType[*roadmap.Error](err); ok {
		short := *failure
		short.File = filepath.Base(short.File)
		err = &short
	}
	return l.MapFailure(err)
}

// Show puts a map, or none, under the console's drawings.
func (m *Maps) Show(atlas *roadmap.Map) {
	if atlas != m.Ground.Atlas() {
		m.Ground = draw.NewGround(atlas)
	}
}

// Locator returns what a job needs to locate a sheet's customers.
func (m *Maps) Locator() Locator { return Locator{m.Files().Map != "", m.atlas, m.settled} }

// Locator is the map as it was when a job began.
type Locator struct {
	Chosen  bool // she has chosen a map
	atlas   *roadmap.Map
	settled *domain.Point
}

// Located is what a map did for a day.
type Located struct {
	Atlas     *roadmap.Map // nil if the day has no map
	Locations roadmap.Locations
	Due       bool // nothing was done, since the map must first be opened for the day's depot
}

// Locate gives points to the day's customers that lack them.
func (l Locator) Locate(day *domain.Day) Located {
	switch depot := day.Depot.Point; {
	case !l.Chosen || depot == nil:
		return Located{}
	case l.settled == nil || *l.settled != *depot:
		return Located{Due: true}
	case l.atlas == nil:
		return Located{}
	}
	customers, locations, _ := l.atlas.LocateAll(context.Background(), day.Customers, day.Depot.Point, nil) // only a context can fail it
	day.Customers = customers
	return Located{Atlas: l.atlas, Locations: locations}
}
