package pane

import (
	"strings"

	"despacho/ui/internal/console/desk"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/revise"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// chart is the map, with one route picked out or all in their colours.
type chart struct {
	*desk.Desk
	picture *draw.Map
	route   int
	all     bool
}

func (c *chart) Title() string { return c.Lang.Say("Mapa", "Map") }
func (c *chart) Home()         { c.route, c.all = 0, false }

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
	l, picked, head := c.Lang, -1, warning(c.Desk, width)
	switch {
	case c.routes() == 0:
		head = append(head, c.Theme.Muted.Render(l.Say("  Ainda sem rotas: aperte p para planejar.", "  No routes yet: press p to plan.")))
	case c.all:
		head = append(head, "  "+c.Theme.Strong.Render(l.Say("Todas as rotas", "All routes"))+" · "+l.Trucks(c.routes())+" · "+l.Km(c.Scene.Plan.Km))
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
	return stack(height, head, func(height int) []string { return strings.Split(c.picture.Render(width, height, picked), "\n") }, nil)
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
	return keys.Table{
		{Keys: "left right", Label: "← →", Short: l.Say("outra rota", "another route"), Long: l.Say("passa de rota em rota", "steps through the routes"), Do: func(key string) {
			c.route, c.all = (c.route+keys.Sideways(key)+c.routes())%max(1, c.routes()), false
		}},
		{Keys: "space", Short: other, Long: l.Say("mostra todas as rotas, ou uma só", "shows all routes, or one"), Do: keys.Just(func() { c.all = !c.all })},
		revise.Menu(c.Desk, target), scroll,
	}
}
