package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/io/export"
	"despacho/io/state"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

func (a *app) historyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "history",
		Short: a.Say("Relata o que o console despachou, e o que está em aberto", "Report what the console dispatched, and what is open"),
		Example: a.Say(`despacho history
despacho history --from 01/03/2026 --to 31/03/2026 -o marco.xlsx`, `despacho history
despacho history --from 2026-03-01 --to 2026-03-31 -o march.xlsx`),
		Args: a.arguments(0, 0),
	}
	var from, to time.Time
	flags := cmd.Flags()
	flags.Var(a.dateValue(&from), "from", a.Say("começa nesta `DATA`", "start on this `DATE`"))
	flags.Var(a.dateValue(&to), "to", a.Say("termina nesta `DATA`, inclusive", "end on this `DATE`, included"))
	asJSON := flags.Bool("json", false, a.Say("imprime as viagens e os pedidos em JSON", "print the trips and the orders as JSON"))
	output := flags.StringP("output", "o", "", a.Say("grava o relatório em `RELATÓRIO.xlsx`", "write the report to `REPORT.xlsx`"))
	cmd.RunE = func(*cobra.Command, []string) error {
		switch {
		case !to.IsZero() && to.Before(from):
			return badInput(a.Say("--to vem antes de --from. Troque as duas datas.", "--to comes before --from. Swap the two dates."))
		case *output != "" && !hasExtension(*output, ".xlsx"):
			return badInput(a.Sayf(
				"%s: o nome da planilha deve terminar em .xlsx.",
				"%s: the workbook's name must end in .xlsx.", words.Plain(*output)))
		}
		books, err := a.savedBooks()
		if err != nil {
			return err
		}
		return a.writeHistory(orderbook.NewReport(from, to, books...), *asJSON, *output)
	}
	return cmd
}

// savedBooks reads every depot's order book. The sample day counts only where nothing else was saved.
func (a *app) savedBooks() (books []*orderbook.Book, err error) {
	dir := a.stateDir
	if dir == "" {
		dir, err = state.DefaultDir()
		if err != nil {
			return nil, failed(a.Say(
				"Não há pasta pessoal. Indique a pasta do trabalho salvo com --state.",
				"There is no home folder. Name the folder of the saved work with --state."))
		}
	}
	store := state.View(dir)
	depots := store.Depots()
	if len(depots) > 1 {
		depots = slices.DeleteFunc(depots, func(depot state.Depot) bool { return depot == state.SampleDepot })
	}
	if len(depots) == 0 {
		a.tell(a.warning() + a.Sayf("o console não salvou nenhum dia em %s.", "the console has saved no day in %s.", words.Plain(dir)))
	}
	for _, depot := range depots {
		pages, _, damage := store.Pages(depot)
		for _, file := range damage {
			a.tell(a.warning() + a.Sayf(
				"%s não pôde ser lido; vale a cópia anterior desse dia, se há uma.",
				"%s could not be read; that day's earlier copy, if any, is used.", words.Plain(file.Path)))
		}
		books = append(books, orderbook.Open(pages))
	}
	return books, nil
}

func (a *app) writeHistory(report *orderbook.Report, asJSON bool, output string) error {
	if output != "" {
		data, err := export.History(report, a.Lang)
		if err != nil {
			return err
		}
		if err := a.save(output, data); err != nil {
			return err
		}
	}
	switch {
	case asJSON:
		data, err := report.JSON()
		if err != nil {
			return err
		}
		return a.write(data)
	case output != "":
		return a.print(a.historyTotals(report)...)
	}
	return a.print(a.historyText(report)...)
}

func (a *app) historyTotals(report *orderbook.Report) []string {
	total := report.Total
	lines := []string{draw.Dotted(
		a.Count(total.Trips, "viagem", "viagens", "trip", "trips"), a.Tonnes(total.Kg), a.Km(total.Km), a.Money(total.Cost), a.Money(total.PerTonne())+"/t")}
	if total.Trips > 0 {
		lines = append(lines, a.Sayf(
			"Do pedido ao despacho: %s dias, em média. Devolvido: %s.",
			"From order to dispatch: %s days, on average. Returned: %s.", a.Number(report.MeanWait(), 1), a.Tonnes(total.Returned)))
	}
	return lines
}

func (a *app) historyText(report *orderbook.Report) []string {
	lines := a.historyTotals(report)
	figures := func(title string, rows []orderbook.Row, label func(orderbook.Row) string) {
		table := [][]string{{title, a.Say("Viagens", "Trips"), "t", "km", a.Say("Frete", "Freight"), "R$/t"}}
		for _, row := range rows {
			table = append(table, []string{
				words.Plain(label(row)), fmt.Sprint(row.Trips), a.Number(row.Kg.Tonnes(), 2), a.Number(float64(row.Km), 1), a.Money(row.Cost), a.Money(row.PerTonne()),
			})
		}
		lines = append(lines, a.textTable(draw.Columns{{Min: 10}, {Right: true}, {Right: true}, {Right: true}, {Right: true}, {Right: true}}, table)...)
	}
	figures(a.Say("Dia", "Day"), report.ByDay, func(row orderbook.Row) string { return a.Date(row.Date) })
	figures(a.Say("Caminhão", "Truck"), report.ByTruck, func(row orderbook.Row) string { return row.Key })
	if slices.ContainsFunc(report.ByDriver, func(row orderbook.Row) bool { return row.Key != "" }) {
		figures(a.Say("Motorista", "Driver"), report.ByDriver, func(row orderbook.Row) string { return cmp.Or(row.Key, "—") })
	}
	figures(a.Say("Cliente", "Customer"), report.ByCustomer, func(row orderbook.Row) string { return cmp.Or(row.Name, row.Key) })

	columns := draw.Columns{{Min: 8}, {Min: 12}, {Right: true}, {Min: 12}}
	returns := [][]string{{a.Say("Devolvido", "Returned"), a.Say("Cliente", "Customer"), "kg", a.Say("Motivo", "Cause")}}
	for _, back := range report.Returns {
		returns = append(returns, a.orderCells(back.Record, back.Kg, draw.Dotted(a.Date(back.Trip.Date), a.ReturnCause(back.Cause))))
	}
	open := [][]string{{a.Say("Em aberto", "Open"), a.Say("Cliente", "Customer"), "kg", a.Say("Por quê", "Why")}}
	for _, standing := range report.Orders {
		order, why := standing.Order, a.Say("aguarda caminhão", "waits for a truck")
		if standing.Hold != "" {
			order.Held, order.HeldFor = true, standing.Hold
			why = a.HoldState(&order)
		}
		if standing.Open > 0 {
			open = append(open, a.orderCells(standing.Record, standing.Open, why))
		}
	}
	return slices.Concat(lines, a.textTable(columns, returns), a.textTable(columns, open))
}

func (a *app) orderCells(r *orderbook.Record, kg domain.Kg, remark string) []string {
	return []string{words.Plain(r.Order.ID), words.Plain(r.Customer()), a.Number(float64(kg), 0), remark}
}

// textTable lays out rows under their heading, after a blank line. A heading alone gives nothing.
func (a *app) textTable(columns draw.Columns, rows [][]string) []string {
	if len(rows) < 2 {
		return nil
	}
	columns = slices.Clone(columns)
	for _, row := range rows {
		columns.Widen(row...)
	}
	columns = columns.Within(widthOf(a.out))
	lines := []string{""}
	for _, row := range rows {
		lines = append(lines, strings.TrimRight(columns.Row(row...), " "))
	}
	return lines
}
