package pane

import (
	"cmp"
	"strings"

	"despacho/domain"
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
	var open, held, done int
	for i := range o.rows {
		switch row := &o.rows[i]; {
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

func (o *orders) describe(row *orderRow, width int) []string {
	l, s, c := o.Lang, o.Scene, o.Scene.Index.Customer(row.Customer)
	var note string
	switch {
	case row.mark.Gone > 0:
		note = l.Sayf("%s deste pedido saíram em %s e não vão de novo.", "%s of this order left on %s and do not ship again.", l.Kg(row.mark.Gone), l.Date(row.mark.GoneOn)) +
			l.Say(" Para enviar mesmo assim, aperte g.", " To ship it all the same, press g.")
	case row.mark.Missing && row.Held:
		note = l.Say("Não consta da planilha mais recente, por isso está retido. Espaço o libera.", "The latest sheet does not list it, so it is held. Space releases it.")
	case row.waiting > 0 && !row.Held:
		note = l.Reasons(s.PlanDay, s.Plan)[row.waiting-1]
	}
	if note != "" {
		return []string{o.Theme.Warn.Render(note)}
	}
	pin := words.Plain(o.Now().Pins[c.ID])
	return []string{
		draw.Clip(draw.Dotted(o.Theme.Strong.Render(words.Plain(c.Label())), when(c.Name != "", words.Plain(c.ID)), words.Plain(c.City), words.Plain(c.Address), words.Plain(c.Phone)), width-4),
		draw.Clip(draw.Dotted(
			when(len(row.rounds) > 0, l.Say("saiu na rodada ", "left in round ")+strings.Join(row.rounds, ", ")),
			when(pin != "", l.Say("fixado em ", "pinned to ")+pin), when(row.mark.Carried, l.Say("ficou de outro dia, ", "left from another day, ")+o.age(row)),
			cmp.Or(words.Plain(row.Product), l.Kg(row.Kg)), when(!row.Entered.IsZero(), l.Say("entrou em ", "entered ")+l.DateTime(row.Entered)),
			l.Say("descarga de ", "unloads in ")+l.Minutes(c.Service),
		), width-4),
	}
}
