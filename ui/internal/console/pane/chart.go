package pane

import (
	"slices"
	"strings"

	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/revise"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// chart is the map, with one route picked out or all in their colours.
type chart struct {
	*session.Session
	picture *draw.Map
	route   int
	all     bool
	view    draw.Viewport
}

func (c *chart) Title() string { return c.Lang.Say("Mapa", "Map") }
func (c *chart) Home()         { c.route, c.all, c.view = 0, false, draw.Viewport{} }

func (c *chart) Refresh() {
	c.picture = c.Map(c.Scene.PlanDay, c.Scene.Plan)
	c.route = max(0, min(c.route, c.routes()-1))
}

func (c *chart) routes() int {
	if c.Scene.Plan == nil {
		return 0
	}
	return len(c.Scene.Plan.Routes)
}

func (c *chart) View(width, height int) []string {
	l, picked, head := c.Lang, -1, warning(c.Session, width)
	switch {
	case c.routes() == 0:
		head = append(head, c.Theme.Muted.Render(l.Say("  Ainda sem rotas: aperte p para planejar.", "  No routes yet: press p to plan.")))
	case c.all:
		head = append(head, "  "+c.Theme.Strong.Render(l.Say(
			"Todas as rotas",
			"All routes"))+" · "+l.Trucks(c.routes())+" · "+l.Km(c.Scene.Plan.Km))
	default:
		route := &c.Scene.Plan.Routes[c.route]
		stops := make([]string, len(route.Stops))
		for i, stop := range route.Stops {
			stops[i] = c.Scene.Name(stop.Customer)
		}
		picked, head = c.route, append(head, "  "+draw.Dotted(
			c.Theme.Truck(route.Vehicle).Bold(true).Render(words.Plain(route.Vehicle))+l.Sayf(" (%d de %d)", " (%d of %d)", c.route+1, c.routes()),
			l.Tonnes(route.Kg()), l.Km(route.Km), l.Money(route.Cost), strings.Join(stops, " → ")))
	}
	var foot []string
	if c.Ground != nil && width >= wideScreen {
		foot = []string{c.Theme.Muted.Render(" " + l.NotCertified())}
	}
	picture := func(height int) []string {
		return strings.Split(c.picture.RenderView(width, height, picked, c.view), "\n")
	}
	return stack(height, head, picture, foot)
}

func (c *chart) Keys() keys.Table {
	const page = 10
	l, other, target := c.Lang, c.Lang.Say("todas as rotas", "all routes"), revise.Target{}
	if c.all {
		other = l.Say("uma rota", "one route")
	} else if c.routes() > 0 {
		target.Vehicle = c.Scene.Plan.Routes[c.route].Vehicle
	}
	scroll := list.Scrolling(l, page, func(down int) { c.route, c.all = max(0, min(c.routes()-1, c.route+down)), false })
	step := keys.Binding{
		Keys: "left right", Label: "← →", Short: l.Say("outra rota", "another route"),
		Long: l.Say("passa de rota em rota", "steps through the routes"),
		Do:   c.step,
	}
	toggle := keys.Binding{
		Keys: "space", Short: other, Do: keys.Just(func() { c.all = !c.all }),
		Long: l.Say("mostra todas as rotas, ou uma só", "shows all routes, or one"),
	}
	if c.view.Moved() {
		step.Keys, step.Label = "pgup pgdown", "PgDn"
		return slices.Concat(c.panKeys(), c.zoomKeys(), keys.Table{step, toggle, revise.Menu(c.Session, target)})
	}
	return slices.Concat(keys.Table{step, toggle}, c.zoomKeys(), keys.Table{revise.Menu(c.Session, target), scroll})
}

func (c *chart) step(key string) {
	by := 1
	if key == "left" || key == "pgup" {
		by = -1
	}
	c.route, c.all = (c.route+by+c.routes())%max(1, c.routes()), false
}

func (c *chart) zoomKeys() keys.Table {
	const factor = 1.6
	l := c.Lang
	return keys.Table{
		{
			Keys: "+ =", Label: "+ -", Short: "zoom", Do: keys.Just(func() { c.view = c.picture.Zoom(c.view, factor) }),
			Long: l.Say(
				"aproxima e afasta; então as setas movem o mapa, e Esc volta",
				"zooms in and out; the arrows then pan, and Esc goes back"),
		},
		{Keys: "- _", Do: keys.Just(func() { c.view = c.picture.Zoom(c.view, 1/factor) })},
		{
			Keys: "j", Long: l.Say("ajusta a vista à rota", "fits the view to the route"),
			Do: keys.Just(func() {
				if c.routes() > 0 {
					c.view, c.all = c.picture.RouteView(c.route), false
				}
			}),
		},
	}
}

// panKeys take the arrows over once the view has left the whole day.
func (c *chart) panKeys() keys.Table {
	l := c.Lang
	steps := map[string][2]int{"left": {-1, 0}, "right": {1, 0}, "up": {0, -1}, "down": {0, 1}}
	return keys.Table{
		{
			Keys: "left right up down", Label: "←↑↓→", Short: l.Say("mover", "pan"), Long: l.Say("move o mapa", "pans the map"),
			Do: func(key string) { c.view = c.picture.Pan(c.view, steps[key][0], steps[key][1]) },
		},
		{
			Keys: "esc 0", Short: l.Say("ver tudo", "see all"), Long: l.Say("volta a mostrar o dia todo", "shows the whole day again"),
			Do: keys.Just(func() { c.view = draw.Viewport{} }),
		},
	}
}
