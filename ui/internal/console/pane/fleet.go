package pane

import (
	"cmp"
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"despacho/domain"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Standard keeps the depot's standard fleet.
type Standard interface {
	Fleet() domain.StandardFleet
	SetFleet(domain.StandardFleet)
}

// fleet lists the trucks in the order of the drivers' queue, with their profile by type.
type fleet struct {
	*session.Session
	standard Standard
	table    list.Table
}

func (f *fleet) Title() string    { return f.Lang.Say("Frota", "Fleet") }
func (f *fleet) List() *list.List { return &f.table.List }
func (f *fleet) Home()            { f.table.Home() }

func (f *fleet) Refresh() {
	l, w := f.Lang, f.Now()
	lines := make([]list.Line, len(w.Day.Vehicles))
	for i, v := range w.Day.Vehicles {
		tick, colour, present := "[x]", f.Theme.Truck(v.ID), f.Scene.Day.Vehicles[i].Available
		lines[i] = list.Line{Row: list.Row{Key: string(v.ID)}, Styles: map[int]*lipgloss.Style{1: &colour}}
		if !present {
			tick = "[ ]"
		}
		lines[i].Cells = []string{
			tick, words.Plain(v.ID), words.Plain(v.Type), words.Plain(v.Driver), l.Tonnes(v.Capacity), f.rate(v.Rate, v.Tariff),
			l.Clock(f.Scene.Day.EarliestDeparture(&f.Scene.Day.Vehicles[i])), f.state(v),
		}
		for cell := 0; !present && cell < len(lines[i].Cells); cell++ {
			lines[i].Styles[cell] = &f.Theme.Muted
		}
	}
	f.table.Fill(
		draw.Columns{{}, {Min: 8}, {Min: 10, Spare: 1}, {Min: 9, Spare: 2}, {Right: true}, {Right: true}, {}, {Min: 16}},
		[]string{
			"", l.Say("Veículo", "Truck"), l.Say("Tipo", "Type"), l.Say("Motorista", "Driver"), l.Say("Leva", "Takes"), "R$/km",
			l.Say("Pronto", "Ready"), l.Say("Situação", "State"),
		}, lines)
}

// rate gives the price of a kilometre, with a plus if the tariff has other terms.
func (f *fleet) rate(rate domain.Rate, tariff domain.Tariff) string {
	tariff.Floor = domain.Floor{}
	if tariff == (domain.Tariff{}) {
		return f.Lang.Number(float64(rate), 2)
	}
	if rate == 0 {
		return f.Lang.Say("tarifa", "tariff")
	}
	return f.Lang.Number(float64(rate), 2) + "+"
}

// terms returns the selected truck's tariff and duty limit under a rule. A fleet with neither gets no lines.
func (f *fleet) terms(width int) []string {
	trucks := f.Now().Day.Vehicles
	if !slices.ContainsFunc(trucks, func(v domain.Vehicle) bool { return f.Lang.Terms(v) != "" }) {
		return nil
	}
	var text string
	if at, ok := f.table.Selected(); ok {
		text = draw.Dotted(words.Plain(trucks[at].ID), cmp.Or(f.Lang.Terms(trucks[at]), f.Lang.Rate(trucks[at].Rate)))
	}
	return details(f.Pen, width, text)
}

// unrated warns that a truck paid by the tonne would seem to serve some customers for nothing.
func unrated(sess *session.Session, width int) []string {
	text := sess.Lang.Unrated(sess.Scene.Day)
	if text == "" {
		return nil
	}
	lines := indented(width, "! "+text)
	for i := range lines {
		lines[i] = sess.Theme.Bad.Render(lines[i])
	}
	return lines
}

func (f *fleet) state(v domain.Vehicle) string {
	l, s := f.Lang, f.Scene
	switch trip := f.Now().Trip(v.ID); {
	case trip != nil:
		return l.Sayf("em rota até %s", "away until %s", l.Clock(trip.Return))
	case !v.Available:
		return l.Say("indisponível", "unavailable")
	case s.Plan == nil || s.Outdated:
		return l.Say("disponível", "available")
	}
	route := s.Plan.RouteOf(v.ID)
	if route == nil {
		return l.Say("sem carga", "idle")
	}
	return draw.Dotted(when(slices.Contains(f.Now().Locked, v.ID), l.Say("travada", "locked")), l.Tonnes(route.Kg()), l.Money(route.Cost))
}

func (f *fleet) View(width, height int) []string {
	table := func(width int) func(int) []string {
		return func(height int) []string { return f.table.Render(f.Pen, width, height) }
	}
	if width >= wideScreen {
		const side = 60
		main := min(width-side-3, max(f.table.Width(), 80))
		return beside(f.Pen, stack(height, unrated(f.Session, main), table(main), f.terms(main)), main, f.profile(side, height))
	}
	foot := f.terms(width)
	if foot == nil {
		foot = []string{f.Theme.Faint.Render(strings.Repeat("─", width))}
	}
	for _, line := range f.profile(width-2, max(3, height/3-1)) {
		foot = append(foot, "  "+line)
	}
	return stack(height, unrated(f.Session, width), table(width), foot)
}

// profile returns at most height lines: a heading, a line a type, and the total.
func (f *fleet) profile(width, height int) []string {
	l, day := f.Lang, f.Scene.Day
	rows := [][]string{{l.Say("Perfil da frota", "Fleet profile"), l.Say("No pátio", "In the yard"), l.Say("Leva", "Takes"), "R$/km", "Total"}}
	available := 0
	for _, kind := range day.Profile() {
		available += kind.Available
		rows = append(rows, []string{
			cmp.Or(words.Plain(kind.Name), l.Say("sem tipo", "no type")), l.Sayf("%d de %d", "%d of %d", kind.Available, kind.Count),
			l.Tonnes(kind.Capacity), f.rate(kind.Rate, kind.Tariff), l.Tonnes(kind.Capacity * domain.Kg(kind.Available)),
		})
	}
	height = max(3, height)
	if len(rows) >= height {
		hidden := l.Count(len(rows)-height+2, "outro tipo", "outros tipos", "other type", "other types")
		rows = append(rows[:height-2], []string{"… " + hidden, "", "", "", ""})
	}
	rows = append(rows, []string{"Total", l.Sayf("%d de %d", "%d of %d", available, len(day.Vehicles)), "", "", l.Tonnes(day.Capacity())})
	lines := tabulate(draw.Columns{{Min: 10}, {Right: true}, {Right: true}, {Right: true}, {Right: true}}, width, rows)
	lines[0], lines[len(lines)-1] = f.Theme.Muted.Render(lines[0]), f.Theme.Strong.Render(lines[len(lines)-1])
	return lines
}

// tabulate sets a few rows in columns.
func tabulate(columns draw.Columns, width int, rows [][]string) []string {
	for _, row := range rows {
		columns.Widen(row...)
	}
	columns = columns.Within(width)
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = draw.Clip(columns.Row(row...), width)
	}
	return lines
}
