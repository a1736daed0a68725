package pane

import (
	"cmp"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/internal/manifest"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/revise"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/share"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// routes lists each truck with its stops, then the waiting orders and what would help them.
type routes struct {
	*session.Session
	list    list.List
	rows    []routeRow
	plan    *domain.Plan // the one that picture shows
	lang    words.Lang
	picture *draw.Routes
	chart   *draw.Map // for a wide screen
	live    bool
	tariffs bool // some truck is paid by more than the kilometre, or has a floor
	tagged  bool // some row has a tag, so all leave room for one
}

type routeRow struct {
	revise.Target
	draw    func(width int) string
	details func() []string
	tag     string
	help    *session.Help
}

const waitingKey = "waiting"

func (r *routes) Title() string    { return r.Lang.Say("Rotas", "Routes") }
func (r *routes) List() *list.List { return &r.list }
func (r *routes) Home()            { r.list.Home() }

func (r *routes) Refresh() {
	s := r.Scene
	var rows []list.Row
	before, wasLive := r.selected().Target, r.live
	r.rows, r.tagged, r.live = nil, false, s.Live
	add := func(row list.Row, content routeRow) {
		rows, r.rows, r.tagged = append(rows, row), append(r.rows, content), r.tagged || content.tag != ""
	}
	if s.Plan != nil {
		if s.Plan != r.plan || r.Lang != r.lang {
			r.plan, r.lang, r.picture, r.chart = s.Plan, r.Lang, r.Routes(s.PlanDay, s.Plan), r.Map(s.PlanDay, s.Plan)
		}
		x := s.PlanDay.Index()
		r.tariffs = slices.ContainsFunc(s.PlanDay.Vehicles, func(v domain.Vehicle) bool { return v.Tariff != domain.Tariff{} })
		for i := range s.Plan.Routes {
			r.addRoute(add, x, i)
		}
		r.addWaiting(add, x)
	}
	if s.Live || wasLive { // following a stop from plan to plan would scroll the list about
		r.list.Forget()
	}
	r.list.SetRows(rows)
	if !s.Live && !wasLive && r.selected().Target != before {
		if moved := slices.IndexFunc(r.rows, func(row routeRow) bool { return row.Customer == before.Customer }); before.Customer != "" && moved >= 0 {
			r.list.Find(rows[moved].Key)
		}
	}
}

func (r *routes) addRoute(add func(list.Row, routeRow), x *domain.Index, index int) {
	l, route := r.Lang, &r.plan.Routes[index]
	truck := cmp.Or(x.Vehicle(route.Vehicle), &domain.Vehicle{})
	target := revise.Target{Vehicle: route.Vehicle}
	add(list.Row{Key: "truck " + string(route.Vehicle), Text: draw.Dotted(string(route.Vehicle), truck.Type, truck.Driver)}, routeRow{
		Target: target, draw: func(width int) string { return r.picture.Truck(index, width) },
		tag:     r.tag(target, slices.Contains(r.Now().Locked, route.Vehicle), l.Say("travada", "locked")),
		details: func() []string { return r.truckDetails(x, truck, route) },
	})
	mealBefore := manifest.MealBefore(route)
	addMeal := func(before int) {
		if before == mealBefore {
			add(list.Row{Inert: true}, routeRow{draw: func(width int) string { return r.picture.Meal(index, width) }})
		}
	}
	for i := range route.Stops {
		addMeal(i)
		stop := &route.Stops[i]
		c, target := x.Customer(stop.Customer), revise.Target{Vehicle: route.Vehicle, Customer: stop.Customer}
		text := []string{string(route.Vehicle), string(c.ID), c.Name, c.City}
		for _, load := range stop.Loads {
			text = append(text, string(load.Order))
		}
		add(list.Row{Key: "stop " + string(route.Vehicle) + " " + string(c.ID), Text: draw.Dotted(text...)}, routeRow{
			Target: target, draw: func(width int) string { return r.picture.Stop(domain.Visit{Route: index, Stop: i}, width) },
			tag: r.tag(target, r.Now().Pins[c.ID] == route.Vehicle, l.Say("fixado", "pinned")),
			details: func() []string {
				var loads []string
				for _, load := range stop.Loads {
					loads = append(loads, strings.TrimSpace(words.Plain(load.Order)+" "+words.Plain(x.Order(load.Order).Product))+": "+l.Kg(load.Kg))
				}
				return []string{draw.Dotted(append([]string{
					r.Theme.Truck(truck.ID).Render(words.Plain(truck.ID)) + " → " + r.Theme.Strong.Render(words.Plain(c.Label())), words.Plain(c.City),
					l.Say("janela ", "window ") + l.Period(c.Open, c.Close),
					l.Say("chega ", "arrives ") + l.Clock(stop.Arrive),
				}, loads...)...)}
			},
		})
	}
	addMeal(len(route.Stops))
}

func (r *routes) truckDetails(x *domain.Index, truck *domain.Vehicle, route *domain.Route) []string {
	l, freight := r.Lang, x.Freight(route)
	name := r.Theme.Truck(truck.ID).Render(words.Plain(truck.ID))
	texts := []string{
		draw.Dotted(name, words.Plain(truck.Type), words.Plain(truck.Driver), when(l.Freight(freight) == "", l.Rate(truck.Rate))),
		draw.Dotted(l.Say("sai ", "leaves ")+l.Clock(route.Depart), l.Say("volta ", "back ")+l.Clock(route.Return), l.Km(route.Km),
			l.Say("espaço livre: ", "room left: ")+l.Kg(max(0, truck.Capacity-route.Kg()))),
	}
	if !r.tariffs {
		return texts
	}
	floor := r.picture.Floor(route)
	if floor != "" {
		floor += ". " + l.FloorTable(r.Scene.PlanDay.FloorTable(), r.Scene.PlanDay.Date)
	}
	return slices.DeleteFunc([]string{draw.Dotted(name, texts[1]), cmp.Or(l.Freight(freight), l.Rate(truck.Rate)), floor},
		func(text string) bool { return text == "" })
}

func (r *routes) addWaiting(add func(list.Row, routeRow), x *domain.Index) {
	l := r.Lang
	heading := func(text string) {
		add(list.Row{Inert: true}, routeRow{draw: func(int) string { return r.Theme.Strong.Render(text) }})
	}
	for i, waiting := range r.plan.Waiting {
		if i == 0 {
			heading("")
			heading(l.Say("Pendentes", "Waiting"))
		}
		c := x.Customer(x.Order(waiting.Order).Customer)
		add(list.Row{
			Key:  waitingKey + when(i > 0, string(waiting.Order)),
			Text: draw.Dotted(l.Say("pendente", "waiting"), string(waiting.Order), string(c.ID), c.Name, c.City),
		}, routeRow{
			Target:  revise.Target{Customer: c.ID, Order: waiting.Order},
			draw:    func(width int) string { return "  " + r.picture.Waiting(i, width-2) },
			details: func() []string { return []string{r.picture.Why(i)} },
		})
	}
	for i, help := range r.Scene.Insight.Helps {
		if i == 0 {
			heading(l.Say("O que mais um caminhão faria", "What one more truck would do"))
		}
		add(list.Row{Key: "help " + r.helpName(help)}, routeRow{
			help: &help, draw: func(width int) string { return "  " + r.helpLines(width - 2)[i] },
			details: func() []string {
				return []string{l.Say("Estimativa, supondo que ele entre onde o seu tipo entra. Enter adiciona um caminhão assim à frota.",
					"An estimate, supposing that it may enter where its type may. Enter adds such a truck to the fleet.")}
			},
		})
	}
}

// breaches returns the broken rules that concern a row.
func (r *routes) breaches(target revise.Target) []domain.Violation {
	return slices.DeleteFunc(slices.Clone(r.Scene.Broken), func(v domain.Violation) bool {
		return target.Vehicle == "" || v.Customer != target.Customer || v.Vehicle != "" && v.Vehicle != target.Vehicle
	})
}

func (r *routes) tag(target revise.Target, kept bool, word string) string {
	if len(r.breaches(target)) > 0 {
		return r.Theme.Bad.Render("!") + when(kept, " "+r.Theme.Accent.Render(word))
	} else if kept {
		return r.Theme.Accent.Render(word)
	}
	return ""
}

func (r *routes) selected() routeRow {
	if i, ok := r.list.Selected(); ok {
		return r.rows[i]
	}
	return routeRow{}
}

func (r *routes) Keys() keys.Table {
	l, row := r.Lang, r.selected()
	table := revise.Keys(r.Session, row.Target)
	if row.help != nil {
		table = append(keys.Table{{Keys: "enter", Short: l.Say("adicionar este caminhão", "add such a truck"), Settles: true, Do: keys.Just(func() {
			addTruck(r.Session, row.help.Type, func(domain.VehicleID) {})
		})}}, table...)
	}
	waiting := keys.Binding{
		Keys: "w", Short: when(r.Scene.Plan != nil && len(r.Scene.Plan.Waiting) > 0 && row.Vehicle != "", l.Say("pendentes", "waiting")),
		Long: l.Say("vai aos pedidos pendentes e ao que mais um caminhão faria", "goes to the waiting orders and what one more truck would do"),
		Do:   keys.Just(func() { r.list.Reveal(waitingKey) }),
	}
	return slices.Concat(table[:2], keys.Table{waiting, share.Key(r.Session, row.Vehicle, row.Customer)}, table[2:], r.list.Keys(l))
}
