package pane

import (
	"cmp"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/console/ordering"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

func (o *orders) View(width, height int) []string {
	head := append([]string{"  " + o.totals()}, o.leftOut(width, max(1, height/8))...)
	var foot []string
	if row := o.selected(); row != nil {
		foot = details(o.Pen, width, o.describe(row, width)...)
	}
	return stack(height, head, func(height int) []string { return o.table.Render(o.Pen, width, height) }, foot)
}

func (o *orders) selected() *orderRow {
	if i, ok := o.table.Selected(); ok {
		return &o.rows[i]
	}
	return nil
}

func (o *orders) totals() string {
	l, customers := o.Lang, map[domain.CustomerID]bool{}
	var open, held, done, closed int
	for i := range o.rows {
		switch row := &o.rows[i]; {
		case row.done && row.Closed > 0:
			closed++
		case row.done:
			done++
		case row.Held:
			held++
		default:
			open, customers[row.Customer] = open+1, true
		}
	}
	return draw.Dotted(
		o.Theme.Strong.Render(l.Orders(open)), l.Count(len(customers), "cliente", "clientes", "customer", "customers"), l.Tonnes(o.Scene.Day.Demand()),
		when(held > 0, o.Theme.Warn.Render(l.Count(held, "retido", "retidos", "held", "held"))),
		when(done > 0, l.Count(done, "despachado", "despachados", "dispatched", "dispatched")),
		when(closed > 0, l.Count(closed, "encerrado", "encerrados", "closed", "closed")),
	)
}

// leftOut keeps the sheet's bad rows in sight.
func (o *orders) leftOut(width, most int) []string {
	if len(o.LeftOut) == 0 {
		return nil
	}
	rows := o.Lang.Count(len(o.LeftOut), "linha da planilha ficou", "linhas da planilha ficaram", "row of the sheet was", "rows of the sheet were")
	lines := []string{o.Theme.Bad.Render(o.Lang.Sayf("  ! %s de fora. Aperte n para corrigir.", "  ! %s left out. Press n to fix.", rows))}
	for _, row := range o.LeftOut[:min(most, len(o.LeftOut))] {
		cause := row.Faults[0]
		lines = append(lines, draw.Clip("    "+draw.Dotted(words.Plain(row.ID), o.Lang.Spot(cause.Place), o.Lang.FaultCause(cause)), width))
	}
	return lines
}

// trouble says what keeps an order from simply shipping, if anything does.
func (o *orders) trouble(row *orderRow) string {
	l, s, doubt := o.Lang, o.Scene, ordering.DoubtOf(row.mark, o.Scene.Day.Date)
	switch {
	case row.done && row.Closed > 0:
		return draw.Dotted(l.Kg(row.Closed), ordering.ClosedBecause(l, &row.Order, row.mark)) + l.Say(". Espaço reabre.", ". Space reopens it.")
	case row.Held && !row.done && doubt != "":
		return l.Say("Retido: ", "Held: ") + l.Doubt(doubt) + l.Say(" Espaço libera; x encerra.", " Space releases it; x closes it.")
	case row.Held && !row.done && row.Hold() != domain.HoldOperator:
		return l.Hold(&row.Order) + l.Say(" Espaço libera.", " Space releases it.")
	case row.waiting > 0 && !row.Held:
		return l.Reasons(s.PlanDay, s.Plan)[row.waiting-1]
	case row.mark.Gone > 0 && row.Returned > 0:
		return l.Sayf("%s deste pedido saíram, e %s voltaram.", "%s of this order left, and %s came back.", l.Kg(row.Shipped), l.Kg(row.Returned)) +
			l.Say(" A tecla v mostra as entregas.", " Press v to see its deliveries.")
	case row.mark.Gone > 0:
		return l.Sayf(
			"%s deste pedido saíram em %s e não vão de novo.",
			"%s of this order left on %s and do not ship again.", l.Kg(row.mark.Gone), l.Date(row.mark.GoneOn)) +
			l.Say(" Se algo voltou, aperte v.", " If some came back, press v.")
	}
	return ""
}

func (o *orders) describe(row *orderRow, width int) []string {
	l, c := o.Lang, o.Scene.Index.Customer(row.Customer)
	trouble, notes := o.trouble(row), words.Plain(draw.Dotted(row.Note, c.Note))
	if notes != "" {
		notes = o.Theme.Accent.Render(noteSign + " " + notes)
	}
	switch {
	case trouble != "" && notes != "":
		return []string{draw.Clip(o.Theme.Warn.Render(trouble), width-4), draw.Clip(notes, width-4)}
	case trouble != "":
		return []string{o.Theme.Warn.Render(trouble)}
	}
	pin := words.Plain(o.Now().Pins[c.ID])
	return []string{
		draw.Clip(draw.Dotted(o.Theme.Strong.Render(words.Plain(c.Label())), when(c.Name != "", words.Plain(c.ID)), words.Plain(c.City), words.Plain(c.Address), words.Plain(c.Phone)), width-4),
		draw.Clip(draw.Dotted(
			notes, when(len(row.rounds) > 0, l.Say("saiu na rodada ", "left in round ")+strings.Join(row.rounds, ", ")),
			when(pin != "", l.Say("fixado em ", "pinned to ")+pin), when(row.mark.Carried, l.Say("ficou de outro dia, ", "left from another day, ")+o.age(row)),
			cmp.Or(words.Plain(row.Product), l.Kg(row.Kg)), when(!row.Entered.IsZero(), l.Say("entrou em ", "entered ")+l.DateTime(row.Entered)),
			l.Say("descarga de ", "unloads in ")+l.Minutes(c.Service),
		), width-4),
	}
}
