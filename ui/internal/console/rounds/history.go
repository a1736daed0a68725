package rounds

import (
	"context"
	"fmt"
	"strings"

	"despacho/domain"
	"despacho/io/export"
	"despacho/io/state"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keeper"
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
			r.showHistory(archive, history)
		}
	})
}

func (r *Rounds) showHistory(archive *keeper.Archive, history []state.Summary) {
	l, title := r.Lang, r.Lang.Say("Histórico de rodadas", "History of rounds")
	var items []dialog.Item
	depot, reports := r.keeper.Depot(), map[int]func() export.Report{}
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
			fetch := func() export.Report { return reportOf(archive.Day(depot, day.Date).Now, i+1) }
			reports[len(items)] = fetch
			items = append(items, dialog.Item{Find: l.Date(day.Date), Cells: r.figures(fmt.Sprint(l.Say("  rodada ", "  round "), i+1), round), Do: func() { r.propose(fetch) }})
		}
	}
	if len(items) == 0 {
		r.Inform(title, l.Say("Nenhuma rodada foi despachada ainda. Com um plano pronto, a tecla d despacha.", "No round has been dispatched yet. With a plan ready, press d to dispatch."))
		return
	}
	menu := &dialog.Menu{
		Title: title, Verb: l.Say("exportar", "export"), Columns: draw.Columns{{Min: 10}, {Right: true, Spare: 1}, {Right: true}, {Right: true}, {Right: true}},
		Heading: []string{l.Say("Dia", "Day"), l.Say("Caminhões", "Trucks"), l.Say("Peso", "Weight"), l.Say("Custo", "Cost"), "R$/t"},
	}
	menu.More = keys.Table{{Keys: "v", Short: l.Say("ver", "view"), Do: keys.Just(func() {
		if i, ok := menu.Selected(); ok {
			r.view(reports[i])
		}
	})}}
	if last := len(r.Now().Rounds); last > 0 {
		menu.More = append(menu.More, keys.Binding{Keys: "x", Short: l.Sayf("cancelar a rodada %d", "take back round %d", last), Do: keys.Just(func() {
			r.Dialogs.CloseAll()
			r.recall()
		})})
	}
	r.Dialogs.Open(menu.Fill(items))
}

func (r *Rounds) view(fetch func() export.Report) {
	r.withReport(fetch, func(report export.Report) func() {
		return func() {
			routes := r.Routes(report.Day, report.Plan)
			r.Dialogs.Open(&dialog.Text{
				Title: r.Lang.Sayf("Rodada %d de %s", "Round %d of %s", report.Round, r.Lang.Date(report.Day.Date)), Width: 120,
				Lines: func(width int) []string { return strings.Split(routes.Print(width), "\n") },
			})
		}
	})
}

// withReport fetches a report, perhaps from the disk, and hands it to more slow work.
func (r *Rounds) withReport(fetch func() export.Report, work func(export.Report) (finish func())) {
	r.Jobs.Await("report", func(context.Context, func(func())) func() {
		if report := fetch(); report.Plan != nil {
			return work(report)
		}
		return func() {
			r.Refuse(r.Lang.Say("Não foi possível ler essa rodada: o arquivo salvo está danificado.", "That round could not be read: its saved file is damaged."))
		}
	})
}

func (r *Rounds) figures(name string, round state.RoundSummary) []string {
	l := r.Lang
	return []string{name, fmt.Sprint(round.Trucks), l.Tonnes(round.Kg), l.Money(round.Cost), l.Money(round.Cost / domain.Money(max(1, round.Kg).Tonnes()))}
}
