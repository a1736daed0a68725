package rounds

import (
	"context"
	"fmt"

	"despacho/domain"
	"despacho/io/export"
	"despacho/io/state"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/draw"
)

// History lists the dispatched rounds of every day, to be exported again.
func (r *Rounds) History() {
	archive, depot := r.keeper.Archive(), r.keeper.Depot()
	r.Jobs.Await("history", func(context.Context, func(func())) func() {
		history := archive.History(depot)
		return func() {
			r.keeper.Report(archive)
			r.showHistory(history)
		}
	})
}

func (r *Rounds) showHistory(history []state.Summary) {
	l, title := r.Lang, r.Lang.Say("Histórico de rodadas", "History of rounds")
	var items []dialog.Item
	for _, day := range history {
		if len(day.Rounds) == 0 {
			continue
		}
		var total state.RoundSummary
		for _, round := range day.Rounds {
			total = state.RoundSummary{Trucks: total.Trucks + round.Trucks, Kg: total.Kg + round.Kg, Cost: total.Cost + round.Cost}
		}
		cells := r.figures(l.Date(day.Date)+" "+l.Weekday(day.Date), total)
		for i := range cells {
			cells[i] = r.Theme.Strong.Render(cells[i])
		}
		items = append(items, dialog.Item{Cells: cells})
		for i, round := range day.Rounds {
			items = append(items, dialog.Item{Find: l.Date(day.Date), Cells: r.figures(fmt.Sprint(l.Say("  rodada ", "  round "), i+1), round), Do: func() {
				archive, depot := r.keeper.Archive(), r.keeper.Depot()
				r.propose(func() export.Report { return reportOf(archive.Day(depot, day.Date).Now, i+1) })
			}})
		}
	}
	if len(items) == 0 {
		r.Inform(title, l.Say("Nenhuma rodada foi despachada ainda. Com um plano pronto, a tecla d despacha.", "No round has been dispatched yet. With a plan ready, press d to dispatch."))
		return
	}
	menu := &dialog.Menu{
		Title: title, Verb: l.Say("exportar de novo", "export again"), Columns: draw.Columns{{Min: 10}, {Right: true, Spare: 1}, {Right: true}, {Right: true}, {Right: true}},
		Heading: []string{l.Say("Dia", "Day"), l.Say("Caminhões", "Trucks"), l.Say("Peso", "Weight"), l.Say("Custo", "Cost"), "R$/t"},
	}
	if last := len(r.Now().Rounds); last > 0 {
		menu.More = keys.Table{{Keys: "x", Short: l.Sayf("cancelar o despacho da rodada %d", "take back round %d", last), Do: keys.Just(func() {
			r.Dialogs.CloseAll()
			r.recall()
		})}}
	}
	r.Dialogs.Open(menu.Fill(items))
}

func (r *Rounds) figures(name string, round state.RoundSummary) []string {
	l := r.Lang
	return []string{name, fmt.Sprint(round.Trucks), l.Tonnes(round.Kg), l.Money(round.Cost), l.Money(round.Cost / domain.Money(max(1, round.Kg).Tonnes()))}
}
