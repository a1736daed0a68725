// Package roads keeps the open day's distances in step with the operator's OSRM server or, without one, her map.
package roads

import (
	"context"
	"reflect"
	"slices"

	"despacho/domain"
	"despacho/io/osrm"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
)

const roadsJob = "roads"

// Roads asks the server in the background, so that the fleet can be ticked meanwhile.
type Roads struct {
	*session.Session

	warnings func() []string // of the places that lie far from a road, in the language of the moment
	stopped  bool            // she stopped the measuring on the map
	client   osrm.Client
	due      bool // the day's distances must be asked for, even if they came from a server
	declined bool // she chose to do without
	failure  error
	done     float64
	then     func()
}

// Client returns the server's address and settings.
func (r *Roads) Client() osrm.Client { return r.client }

// Use changes the server. Giving it up brings back the file's own distances.
func (r *Roads) Use(client osrm.Client) {
	same := client.URL == r.client.URL && client.TruckFactor == r.client.TruckFactor
	r.client = client
	if same && !r.declined {
		return
	}
	r.Renew()
	if client.URL == "" && r.Scene != nil {
		r.doWithout()
	}
}

// Renew has the distances asked for again, as a newly read sheet needs.
func (r *Roads) Renew() {
	r.Jobs.Drop(roadsJob)
	r.due, r.declined, r.failure, r.then, r.warnings, r.stopped = true, false, nil, nil, nil, false
}

// Warnings names the places that lie far from a road.
func (r *Roads) Warnings() []string {
	if r.warnings == nil {
		return nil
	}
	return r.warnings()
}

func (r *Roads) usesServer() bool { return r.client.URL != "" && !r.declined }

// StopVerb says what Stop does.
func (r *Roads) StopVerb() string {
	if r.usesServer() {
		return r.Lang.Say("desistir do OSRM", "give up on OSRM")
	}
	return r.Lang.Say("parar de medir", "stop measuring")
}

// Asking reports whether the distances are on their way.
func (r *Roads) Asking() bool { return r.Jobs.Running(roadsJob) }

// Stop gives up waiting for the server.
func (r *Roads) Stop() { r.Jobs.Stop(roadsJob) }

// Then does something once it is settled which distances are used.
func (r *Roads) Then(do func()) {
	r.then, r.stopped = do, false
	r.Sync()
}

// proceed waits for any dialog to close as well, since she may be about to change the day there, or to open another.
func (r *Roads) proceed() {
	_, awaited := r.Jobs.Awaited()
	if do := r.then; do != nil && !r.Asking() && r.failure == nil && r.Dialogs.Empty() && !awaited {
		r.then = nil
		do()
	}
}

// Sync starts asking if the day needs it. Once no dialog is in the way, it shows a failure or does what was waiting.
func (r *Roads) Sync() {
	switch {
	case r.failure != nil && r.Dialogs.Empty():
		r.offerStraightLines()
	case r.Scene == nil || r.failure != nil || r.Asking() || !r.due && r.Now().Day.Roads.Computed():
	case r.usesServer():
		r.ask()
	case r.Ground != nil && !r.stopped:
		r.measure()
	}
	r.proceed()
}

func (r *Roads) ask() {
	day, client := r.Now().Day, r.client
	r.due, r.done = false, 0
	r.Jobs.Start(roadsJob, func(ctx context.Context, report func(func())) func() {
		client.Progress = func(done, total int) { report(func() { r.done = float64(done) / float64(max(1, total)) }) }
		roads, far, err := client.Roads(ctx, day)
		return func() {
			r.failure = err
			if err == nil {
				r.take(day, roads, func() []string { return each(far, r.Lang.BadPlace) })
			}
		}
	})
}

// take gives the workday the distances that were found for a day.
func (r *Roads) take(day *domain.Day, roads domain.Roads, warnings func() []string) {
	samePlace := func(a, b domain.Customer) bool { return reflect.DeepEqual(a.Point, b.Point) }
	w := r.Now()
	if !slices.EqualFunc(day.Customers, w.Day.Customers, samePlace) { // she has changed the customers meanwhile
		r.due = true
		return
	}
	if !reflect.DeepEqual(roads, w.Day.Roads) {
		r.Amend(w.WithRoads(roads))
	}
	r.warnings = warnings
	if sentences := warnings(); len(sentences) > 0 {
		r.Refuse(sentences[0])
	}
}

func each[T any](items []T, word func(T) string) (sentences []string) {
	for _, item := range items {
		sentences = append(sentences, word(item))
	}
	return sentences
}

func (r *Roads) doWithout() {
	if w := r.Now(); w.Day.Roads.FromServer {
		r.Amend(w.WithRoads(w.Sheet.Roads))
	}
}

func (r *Roads) offerStraightLines() {
	l, failure := r.Lang, r.failure
	r.failure, r.declined = nil, true
	instead := l.Say("Usar distâncias em linha reta", "Use straight lines")
	if r.Now().Sheet.Roads.Km != nil {
		instead = l.Say("Usar as distâncias do arquivo", "Use the file's distances")
	}
	if r.Ground != nil {
		instead = l.Say("Usar as distâncias do mapa", "Use the map's distances")
	}
	items := []dialog.Item{
		{Cells: []string{instead}, Do: r.doWithout},
		{Cells: []string{l.Say("Tentar de novo", "Try again")}, Do: func() { r.due, r.declined = true, false }},
	}
	if r.Now().Day.Roads.FromServer {
		keep := l.Say("Manter as distâncias por estrada já obtidas", "Keep the road distances already obtained")
		items = slices.Insert(items, 0, dialog.Item{Cells: []string{keep}, Do: func() {}})
	}
	menu := &dialog.Menu{
		Title: l.Say("Sem distâncias por estrada", "No road distances"), Intro: l.RoadFailure(failure), Cancel: func() { r.then = nil },
	}
	if len(menu.Intro) > 2 {
		all := l.Say("Ver todos os lugares com problema", "See all the places at fault")
		items = append(items, dialog.Item{Cells: []string{all}, Stays: true, Do: func() { r.Inform(menu.Title, menu.Intro...) }})
	}
	r.Dialogs.Open(menu.Fill(items))
}

// Status returns the line that shows the asking at work.
func (r *Roads) Status(width int) string {
	text := r.Lang.Say("Medindo as estradas ", "Measuring the roads ")
	if r.usesServer() {
		text = r.Lang.Say("Consultando o OSRM ", "Asking OSRM ")
	}
	text += r.Theme.Accent.Render(draw.Meter(r.done, max(8, width/5))) + " " + r.Lang.Percent(r.done, 0)
	if r.then != nil {
		text += r.Lang.Say(" · o plano vem em seguida", " · the plan comes next")
	}
	return text
}
