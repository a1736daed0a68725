package pane

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/charmbracelet/lipgloss"

	"despacho/domain"
	"despacho/internal/manifest"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/ordering"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/tracking"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// orders lists the round's orders in the order of admission, then those that are finished.
type orders struct {
	*session.Session
	tracker *tracking.Tracker
	table   list.Table
	rows    []orderRow
}

// noteSign follows the number of an order that has a note, or whose customer has.
const noteSign = "*"

type orderRow struct {
	domain.Order // with the weight that is still to ship, unless it is done
	domain.Balance
	done    bool // nothing of it is open
	mark    domain.Mark
	rounds  []string // today's that took some of it
	trucks  []string // those that carry it in the plan
	waiting int      // its position among the plan's waiting orders, from 1
}

func (o *orders) Title() string    { return o.Lang.Say("Pedidos", "Orders") }
func (o *orders) List() *list.List { return &o.table.List }
func (o *orders) Home()            { o.table.Home() }

func (o *orders) Refresh() {
	o.collect()
	l, lines := o.Lang, make([]list.Line, len(o.rows))
	for i := range o.rows {
		lines[i] = o.line(&o.rows[i])
	}
	o.table.Fill(
		draw.Columns{{Min: 10}, {Spare: 5}, {Min: 15}, {
			Min:   8,
			Spare: 1,
		}, {Min: 12, Spare: 4}, {Right: true}, {Right: true, Spare: 2}, {}, {Min: 17}},
		[]string{
			l.Say("Pedido", "Order"), l.Say("Entrada", "Entered"), l.Say("Cliente", "Customer"), l.Say("Cidade", "Town"), l.Say("Produto", "Product"),
			"kg", l.Say("Sacos", "Bags"), l.Say("Janela", "Window"), l.Say("Situação", "State"),
		}, lines)
}

func (o *orders) collect() {
	s := o.Scene
	o.rows = nil
	for _, consignment := range s.Day.Consignments() {
		for _, line := range consignment.Lines {
			row := orderRow{Order: s.Day.Orders[line]}
			if consignment.Held && !row.Held {
				row.Held, row.HeldFor, row.Status = true, heldLine(s.Day, consignment).HeldFor, heldLine(s.Day, consignment).Status
			}
			row.Urgent = consignment.Urgent
			o.rows = append(o.rows, row)
		}
	}
	for _, order := range s.Workday.Day.Orders {
		if s.Index.Order(order.ID) == nil {
			o.rows = append(o.rows, orderRow{Order: order, done: true})
		}
	}
	balances := s.Workday.Balances()
	for i := range o.rows {
		o.rows[i].mark, o.rows[i].Balance = s.Workday.Marks[o.rows[i].ID], balances[o.rows[i].ID]
	}
	slices.SortStableFunc(o.rows, func(a, b orderRow) int { return a.rank(s.Day.Date) - b.rank(s.Day.Date) })
	byID := map[domain.OrderID]*orderRow{}
	for i := range o.rows {
		byID[o.rows[i].ID] = &o.rows[i]
	}
	eachLoad := func(plan *domain.Plan, visit func(*orderRow, domain.VehicleID)) {
		for _, route := range plan.Routes {
			for _, stop := range route.Stops {
				for _, load := range stop.Loads {
					if row := byID[load.Order]; row != nil {
						visit(row, route.Vehicle)
					}
				}
			}
		}
	}
	for i, round := range s.Workday.Rounds {
		eachLoad(round.Plan, func(row *orderRow, _ domain.VehicleID) {
			row.rounds = slices.Compact(append(row.rounds, o.Lang.Number(float64(i+1), 0)))
		})
	}
	if s.Plan == nil || s.Outdated {
		return
	}
	eachLoad(s.Plan, func(row *orderRow, truck domain.VehicleID) { row.trucks = append(row.trucks, string(truck)) })
	for i, waiting := range s.Plan.Waiting {
		byID[waiting.Order].waiting = i + 1
	}
}

func heldLine(day *domain.Day, consignment domain.Consignment) *domain.Order {
	at := slices.IndexFunc(consignment.Lines, func(line int) bool { return day.Orders[line].Held })
	return &day.Orders[consignment.Lines[at]]
}

// rank keeps what earlier days left in doubt below the day's own work, and what is finished below that.
func (row *orderRow) rank(date time.Time) int {
	switch {
	case row.done && row.mark.Settled:
		return 3
	case row.done:
		return 2
	case row.Held && row.mark.Holds.Doubt != "" && row.mark.Missing && row.mark.Since.Before(date):
		return 1
	}
	return 0
}

func (o *orders) line(row *orderRow) list.Line {
	l, c := o.Lang, o.Scene.Index.Customer(row.Customer)
	var bags string
	if count := manifest.Bags(&row.Order, row.Kg); count > 0 {
		bags = l.Number(math.Ceil(count), 0)
	}
	state, style := o.state(row)
	line := list.Line{
		Row:    list.Row{Key: string(row.ID), Text: draw.Dotted(string(c.ID), row.Note, c.Note, row.Status)},
		Styles: map[int]*lipgloss.Style{1: &o.Theme.Muted, 3: &o.Theme.Muted, 4: &o.Theme.Muted},
		Cells: []string{
			words.Plain(row.ID) + when(row.Note+c.Note != "", noteSign), l.DateTime(row.Entered), draw.Marked(c), words.Plain(c.City), words.Plain(row.Product),
			l.Number(float64(row.Kg), 0), bags, l.Period(c.Open, c.Close), state,
		},
	}
	for i := 0; (row.done || row.Held) && i < len(line.Cells); i++ {
		line.Styles[i] = &o.Theme.Muted
	}
	line.Styles[len(line.Cells)-1] = &style
	return line
}

func (o *orders) state(row *orderRow) (string, lipgloss.Style) {
	l := o.Lang
	state, style := "", o.Theme.Plain
	switch {
	case row.done && row.Closed > 0:
		return l.Say("encerrado", "closed"), o.Theme.Muted
	case row.done && len(row.rounds) > 0:
		return l.Say("despachado", "dispatched"), o.Theme.Muted
	case row.done:
		return l.Say("já saiu", "gone before"), o.Theme.Muted
	case row.Held:
		state, style = l.HoldState(&row.Order), o.Theme.Warn
		if doubt := ordering.DoubtOf(row.mark, o.Scene.Day.Date); doubt != "" && doubt != domain.OrderMissing {
			state = l.Say("retido: conferir", "held: check it")
		}
	case o.Scene.Index.Customer(row.Customer).Unlocated():
		state, style = l.Say("sem local", "not located"), o.Theme.Bad
	case row.waiting > 0:
		state, style = draw.Dotted(l.Say("pendente", "waiting"), words.Plain(strings.Join(row.trucks, "+"))), o.Theme.Warn
	case len(row.trucks) > 0:
		state, style = words.Plain(strings.Join(row.trucks, "+")), o.Theme.Truck(domain.VehicleID(row.trucks[0]))
	}
	state = draw.Dotted(when(row.Urgent, l.Say("urgente", "urgent")), state, when(row.mark.Carried, o.age(row)),
		when(o.Now().Pins[row.Customer] != "", l.Say("fixado", "pinned")), when(row.Returned > 0, l.Say("voltou", "came back")),
		when(row.Returned == 0 && row.Shipped > 0, l.Say("saldo", "balance")))
	if state == "" {
		return l.Say("a planejar", "to plan"), o.Theme.Muted
	}
	return state, style
}

func (o *orders) age(row *orderRow) string {
	const day = 24 * time.Hour
	days := o.Lang.Count(max(1, int(o.Scene.Day.Date.Sub(cmp.Or(row.Entered, row.mark.Since).Truncate(day))/day)), "dia", "dias", "day", "days")
	return o.Lang.Sayf("há %s", "%s old", days)
}
