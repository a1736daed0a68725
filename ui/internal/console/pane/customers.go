package pane

import (
	"cmp"
	"slices"

	"github.com/charmbracelet/lipgloss"

	"despacho/domain"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/places"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// customers lists the day's customers, the doubtful first, and then those that have no order.
type customers struct {
	*session.Session
	table list.Table
	rows  []customerRow // by line of the table
}

type customerRow struct {
	domain.Customer
	doubt  places.Doubt
	listed *domain.Customer // for one that is not in the day, as the depot book has it
}

func (c *customers) Title() string    { return c.Lang.Say("Clientes", "Customers") }
func (c *customers) Home()            { c.table.Home() }
func (c *customers) List() *list.List { return &c.table.List }

func (c *customers) Refresh() {
	l, doubts := c.Lang, places.Doubts(c.Session)
	c.rows = c.rows[:0]
	for _, customer := range c.Now().Day.Customers {
		c.rows = append(c.rows, customerRow{Customer: customer, doubt: doubts[customer.ID]})
	}
	slices.SortStableFunc(c.rows, func(a, b customerRow) int { return cmp.Compare(b.doubt, a.doubt) })
	var lines []list.Line
	for i := range c.rows {
		lines = append(lines, c.line(&c.rows[i]))
	}
	today := len(c.rows)
	for i := range c.Idle {
		listed := &c.Idle[i]
		if c.Scene.Index.Customer(listed.ID) != nil {
			continue
		}
		if len(c.rows) == today {
			heading := c.Theme.Strong.Render(l.Say("Sem pedido hoje", "No order today"))
			c.rows, lines = append(c.rows, customerRow{}), append(lines, list.Line{Row: list.Row{Inert: true}, Cells: []string{heading}})
		}
		c.rows = append(c.rows, customerRow{Customer: listing(c.Now(), listed).Usual(listed.ID), listed: listed})
		lines = append(lines, c.line(&c.rows[len(c.rows)-1]))
	}
	c.table.Fill(draw.Columns{{}, {Min: 14}, {Min: 22}, {}, {Spare: 1}, {Min: 12, Spare: 2}, {Min: 12, Spare: 3}}, []string{
		"", l.Say("Cliente", "Customer"), l.Say("Endereço", "Address"), l.Say("Local", "Place"), l.Say("Horário", "Hours"),
		l.Say("Acesso", "Access"), l.Say("Nota", "Note"),
	}, lines)
}

// listing returns a workday whose sheet lists a customer that has no order, so that lasting changes reach it too.
func listing(w *domain.Workday, listed *domain.Customer) *domain.Workday {
	return &domain.Workday{Sheet: &domain.Day{Customers: []domain.Customer{*listed}}, Day: w.Day, Kept: w.Kept}
}

func (c *customers) line(row *customerRow) list.Line {
	l, sign, style := c.Lang, "", &c.Theme.Warn
	located := l.Located(row.Precision, row.Radius)
	switch {
	case row.doubt == places.Missing:
		sign, style = "!", &c.Theme.Bad
	case row.doubt == places.Rough:
		sign = draw.Approximate
	case row.doubt != places.Sure:
		sign = "?"
	case row.listed != nil && row.Unlocated():
		located, style = l.Say("a localizar", "to be located"), &c.Theme.Muted
	default:
		style = &c.Theme.Muted
	}
	address := draw.Dotted(row.Address, row.District, row.City)
	return list.Line{
		Row: list.Row{Key: string(row.ID), Text: string(row.ID) + " " + row.CEP},
		Cells: []string{
			sign, words.Plain(row.Label()), words.Plain(address), located, l.Period(row.Open, row.Close),
			restrictions(l, &row.Customer), words.Plain(row.Note),
		},
		Styles: map[int]*lipgloss.Style{0: style, 3: style},
	}
}

func (c *customers) selected() *customerRow {
	if i, ok := c.table.Selected(); ok {
		return &c.rows[i]
	}
	return nil
}

func (c *customers) View(width, height int) []string {
	head := []string{"  " + c.Lang.LocatedCounts(c.Scene.Day.Customers)}
	var foot []string
	if row := c.selected(); row != nil {
		address := words.Plain(draw.Dotted(string(row.ID), row.FullAddress(), row.Phone))
		foot = details(c.Pen, width, draw.Clip(address, width-4), c.describe(row))
	}
	return stack(height, head, func(height int) []string { return c.table.Render(c.Pen, width, height) }, foot)
}

func (c *customers) describe(row *customerRow) string {
	l, warn := c.Lang, c.Theme.Warn.Render
	//exhaustive:enforce
	switch row.doubt {
	case places.Missing:
		return warn(l.Say("Seus pedidos esperam até ter um local. Aperte Enter.", "Its orders wait until it has a place. Press Enter."))
	case places.Rough:
		return warn(l.Say(
			"Entra no plano, e o motorista segue o endereço. Enter acerta o local.",
			"It is planned, and the driver goes by the address. Enter sets its place."))
	case places.Moved:
		return warn(l.Say(
			"O endereço mudou desde que você deu o local. Enter confere.",
			"The address has changed since you gave its place. Enter checks it."))
	case places.Guessed:
		return warn(l.Sayf("Entendido como %s. Enter confere.", "Taken for %s. Enter checks it.", words.Plain(c.Locations[row.ID].Label())))
	case places.Sure:
	}
	return draw.Dotted(l.Period(row.Open, row.Close), restrictions(l, &row.Customer), words.Plain(row.Note))
}
