package pane

import (
	"math"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/revise"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
)

// timeline shows the plan against the hours of the day, by customer or by truck.
type timeline struct {
	*session.Session
	view    draw.View
	plan    *domain.Plan
	picture *draw.Timeline
	page    int

	// stops is never drawn. Its filter takes the cursor from one matching unloading to the next.
	stops  list.List
	visits []domain.Visit
	found  int
}

func (t *timeline) List() *list.List { return &t.stops }

func (t *timeline) Title() string { return t.Lang.Say("Linha do tempo", "Timeline") }
func (t *timeline) Home()         { t.picture.Move(math.MinInt32, math.MinInt32) }

func (t *timeline) Refresh() {
	before := t.selected()
	t.plan, t.picture = t.Scene.Plan, t.Timeline(t.Scene.PlanDay, t.Scene.Plan, t.view)
	t.listStops()
	if t.plan == nil || t.Scene.Live { // following a stop from plan to plan would scroll the picture about
		return
	}
	for _, visit := range slices.Backward(t.plan.Visits()[before.Customer]) {
		t.picture.Select(visit)
		if t.plan.Routes[visit.Route].Vehicle == before.Vehicle {
			break
		}
	}
}

func (t *timeline) listStops() {
	var rows []list.Row
	t.visits, t.found = nil, -1
	for r := 0; t.plan != nil && r < len(t.plan.Routes); r++ {
		for s, stop := range t.plan.Routes[r].Stops {
			text := draw.Dotted(string(t.plan.Routes[r].Vehicle), string(stop.Customer), t.Scene.Name(stop.Customer))
			rows, t.visits = append(rows, list.Row{Text: text}), append(t.visits, domain.Visit{Route: r, Stop: s})
		}
	}
	t.stops.SetRows(rows)
}

func (t *timeline) followFilter() {
	if i, ok := t.stops.Selected(); !ok || t.stops.Filter() == "" {
		t.found = -1
	} else if i != t.found {
		t.found = i
		t.picture.Select(t.visits[i])
	}
}

func (t *timeline) selected() revise.Target {
	if t.picture != nil {
		if visit, ok := t.picture.Selected(); ok {
			return revise.Target{Vehicle: t.plan.Routes[visit.Route].Vehicle, Customer: t.plan.At(visit).Customer}
		}
	}
	return revise.Target{}
}

func (t *timeline) View(width, height int) []string {
	t.page = max(1, height/2)
	if t.plan == nil {
		return unplanned(t.Session, width)
	}
	t.followFilter()
	return stack(height, append(warning(t.Session, width), t.stops.FilterLines(t.Pen, width)...), func(height int) []string { return strings.Split(t.picture.Render(width-1, height), "\n") }, nil)
}

func (t *timeline) Keys() keys.Table {
	l, other := t.Lang, t.Lang.Say("por caminhão", "by truck")
	t.followFilter()
	if t.view == draw.ByTruck {
		other = l.Say("por cliente", "by customer")
	}
	moving := t.stops.Keys(l)
	if t.stops.Filter() == "" {
		moving[0] = list.Scrolling(l, t.page, func(down int) { t.picture.Move(down, 0) })
	}
	return append(keys.Table{
		{
			Keys:  "space v",
			Short: other,
			Long:  l.Say("alterna entre clientes e caminhões", "switches between customers and trucks"),
			Do: keys.Just(func() {
				t.view = draw.ByCustomer + draw.ByTruck - t.view
				t.Refresh()
			}),
		},
		{
			Keys:  "left right",
			Label: "← →",
			Short: l.Say("descarga", "unloading"),
			Long:  l.Say("escolhe uma descarga da linha", "picks one of the row's unloadings"),
			Do:    func(key string) { t.picture.Move(0, keys.Sideways(key)) },
		},
		revise.Menu(t.Session, t.selected()),
	}, moving...)
}
