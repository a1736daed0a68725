package rounds

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/io/export"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// daysWithTrips is for how many of the latest days the history lists each trip. The search reaches the others.
const daysWithTrips = 31

// History lists the dispatched rounds of every day, to be exported again, and the trips of the latest.
func (r *Rounds) History() {
	archive, depot := r.saver.Archive(), r.saver.Depot()
	r.Jobs.Await("history", func(context.Context, func(func())) func() {
		book := archive.Book(depot)
		return func() {
			r.saver.Report(archive)
			r.showHistory(archive, book)
		}
	})
}

// historyList is the history's rows, with the round that each belongs to.
type historyList struct {
	*Rounds
	items   []dialog.Item
	reports map[int]func() export.Report
}

func (r *Rounds) showHistory(archive *autosave.Archive, book *orderbook.Book) {
	l, title := r.Lang, r.Lang.Say("Histórico de rodadas", "History of rounds")
	list, days := historyList{Rounds: r, reports: map[int]func() export.Report{}}, 0
	for _, page := range slices.Backward(book.Pages) {
		if len(page.Trips) > 0 {
			days++
			list.addDay(archive, book, page, days <= daysWithTrips)
		}
	}
	if len(book.Records) == 0 || days == 0 && len(r.Now().Rounds) == 0 {
		r.Inform(title,
			l.Say(
				"Nenhuma rodada foi despachada ainda. Com um plano pronto, a tecla d despacha.",
				"No round has been dispatched yet. With a plan ready, press d to dispatch."))
		return
	}
	menu := &dialog.Menu{
		Title:   title,
		Verb:    l.Say("abrir", "open"),
		Detail:  1,
		Columns: draw.Columns{{Min: 10}, {Right: true, Spare: 1}, {Right: true}, {Right: true}, {Right: true}},
		Heading: []string{l.Say("Dia", "Day"), l.Say("Caminhões", "Trucks"), l.Say("Peso", "Weight"), l.Say("Custo", "Cost"), "R$/t"},
	}
	menu.More = keys.Table{
		{Keys: "v", Short: l.Say("ver", "view"), Do: keys.Just(func() {
			if i, ok := menu.Selected(); ok {
				r.view(list.reports[i])
			}
		})},
		{Keys: "r", Short: l.Say("relatório", "report"), Do: keys.Just(func() { r.askReport(book) })},
	}
	if last := len(r.Now().Rounds); last > 0 {
		menu.More = append(menu.More, keys.Binding{
			Keys:  "x",
			Short: l.Sayf("cancelar a rodada %d", "take back round %d", last),
			Do: keys.Just(func() {
				r.Dialogs.CloseAll()
				r.recall()
			}),
		})
	}
	r.Dialogs.Open(menu.Fill(list.items))
}

func (h *historyList) addDay(archive *autosave.Archive, book *orderbook.Book, page *orderbook.Page, withTrips bool) {
	l, depot := h.Lang, h.saver.Depot()
	cells := h.figures(l.Date(page.Date)+" "+l.Weekday(page.Date), page.Trips)
	for i := range cells {
		cells[i] = h.Theme.Strong.Render(cells[i])
	}
	h.items = append(h.items, dialog.Item{Cells: cells})
	for from, to := 0, 0; from < len(page.Trips); from = to {
		round := page.Trips[from].Round
		for to < len(page.Trips) && page.Trips[to].Round == round {
			to++
		}
		fetch := func() export.Report { return reportOf(archive.Day(depot, page.Date).Now, round) }
		add := func(cells []string, detail string, stays bool, do func()) {
			h.reports[len(h.items)] = fetch
			h.items = append(h.items, dialog.Item{Find: l.Date(page.Date), Cells: cells, Details: []string{detail}, Stays: stays, Do: do})
		}
		add(h.figures(fmt.Sprint(l.Say("  rodada ", "  round "), round), page.Trips[from:to]),
			l.Say("Enter exporta a rodada de novo.", "Enter exports the round again."), false, func() { h.propose(fetch) })
		for i := from; i < to && withTrips; i++ {
			trip := &page.Trips[i]
			cells := h.figures("    "+words.Plain(draw.Dotted(string(trip.Vehicle), trip.Driver)), page.Trips[i:i+1])
			cells[1] = ""
			add(cells, l.Say("Enter abre a viagem: recusa, quebra, troca de caminhão.", "Enter opens the trip: refusal, breakdown, another truck."),
				true, func() { h.tracker.ShowTrip(book, trip) })
		}
	}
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
			r.Refuse(r.Lang.Say(
				"Não foi possível ler essa rodada: o arquivo salvo está danificado.",
				"That round could not be read: its saved file is damaged."))
		}
	})
}

func (r *Rounds) figures(name string, trips []orderbook.Trip) []string {
	l := r.Lang
	var kg domain.Kg
	var cost domain.Money
	for i := range trips {
		kg, cost = kg+trips[i].Kg(), cost+trips[i].Cost
	}
	return []string{name, fmt.Sprint(len(trips)), l.Tonnes(kg), l.Money(cost), l.Money(orderbook.Figures{Kg: kg, Cost: cost}.PerTonne())}
}
