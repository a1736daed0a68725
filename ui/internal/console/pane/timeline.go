package pane

import (
	"math"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/console/desk"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/revise"
	"despacho/ui/internal/draw"
)

// timeline shows the plan against the hours of the day, by customer or by truck.
type timeline struct {
	*desk.Desk
	view    draw.View
	plan    *domain.Plan
	picture *draw.Timeline
	page    int
}

func (t *timeline) Title() string { return t.Lang.Say("Linha do tempo", "Timeline") }
func (t *timeline) Home()         { t.picture.Move(math.MinInt32, math.MinInt32) }

func (t *timeline) Refresh() {
	before := t.selected()
	t.plan, t.picture = t.Scene.Plan, t.Timeline(t.Scene.PlanDay, t.Scene.Plan, t.view)
	if t.plan == nil || t.Scene.Live { // following a stop from plan to plan would scroll the picture about
		return
	}
	for _, visit := range slices.Backward(t.plan.Visits()[before.Customer]) {
		if t.picture.Select(visit); t.plan.Routes[visit.Route].Vehicle == before.Vehicle {
			break
		}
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
	if t.page = max(1, height/2); t.plan == nil {
		return unplanned(t.Desk, width)
	}
	return stack(height, warning(t.Desk, width), func(height int) []string { return strings.Split(t.picture.Render(width-1, height), "\n") }, nil)
}

func (t *timeline) Keys() keys.Table {
	l, other := t.Lang, t.Lang.Say("por caminhão", "by truck")
	if t.view == draw.ByTruck {
		other = l.Say("por cliente", "by customer")
	}
	return keys.Table{
		{Keys: "space v", Short: other, Long: l.Say("alterna entre clientes e caminhões", "switches between customers and trucks"), Do: keys.Just(func() {
			t.view = draw.ByCustomer + draw.ByTruck - t.view
			t.Refresh()
		})},
		{
			Keys: "left right", Label: "← →", Short: l.Say("descarga", "unloading"), Long: l.Say("escolhe uma descarga da linha", "picks one of the row's unloadings"),
			Do: func(key string) { t.picture.Move(0, keys.Sideways(key)) },
		},
		revise.Menu(t.Desk, t.selected()),
		list.Scrolling(l, t.page, func(down int) { t.picture.Move(down, 0) }),
	}
}
