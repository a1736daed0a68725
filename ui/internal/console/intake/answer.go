package intake

import (
	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/source"
	"despacho/io/workbook"
	"despacho/ui/internal/console/dialog"
)

// warningItem shows a warning and, where she can answer it once and for all, lets Enter do that.
func (in *Intake) warningItem(read *reading, f fault.Fault) dialog.Item {
	sentence := in.Lang.Fault(f)
	item := dialog.Item{Cells: []string{sentence}, Details: []string{sentence}}
	if read.Format != source.Spreadsheet {
		return item
	}
	if answers := in.answers(read, f); len(answers) > 0 {
		item.Stays, item.Do = true, func() {
			l := in.Lang
			title := l.Say("O que fazer? A resposta fica lembrada", "What to do? The answer is remembered")
			in.Dialogs.Open((&dialog.Menu{Title: title, Intro: []string{sentence}}).Fill(answers))
		}
	}
	return item
}

// answers lists what she can say to a warning, the safest first.
func (in *Intake) answers(read *reading, f fault.Fault) []dialog.Item {
	l := in.Lang
	answer := func(portuguese, english string, edit func(*workbook.Amendments)) dialog.Item {
		return dialog.Item{Cells: []string{l.Say(portuguese, english)}, Do: func() { in.amend(read, edit) }}
	}
	meaning := func(hold domain.HoldReason) func(*workbook.Amendments) {
		return func(a *workbook.Amendments) { a.AnswerStatus(f, hold) }
	}
	dismiss := answer("Está certo: não avisar mais", "That is right: do not warn again", func(a *workbook.Amendments) { a.Dismiss(f) })
	switch f.Kind {
	case fault.UnknownStatus, fault.HeldByStatus, fault.ClosedByStatus:
		if f.Field == column.Balance || f.Field == column.Delivered {
			return nil
		}
		return []dialog.Item{
			answer("Pedidos assim ficam retidos", "Such orders stay held", meaning(domain.HoldStatus)),
			answer("Pedidos assim podem sair", "Such orders may ship", meaning("")),
			answer("Pedidos assim estão encerrados: cancelados, entregues ou retirados", "Such orders are closed: cancelled, delivered or collected",
				meaning(domain.HoldClosed)),
		}
	case fault.OtherAddress:
		return []dialog.Item{
			{Cells: []string{l.Say("É outro lugar: o pedido fica retido", "It is another place: the order stays held")}, Do: func() {}},
			answer("É o mesmo lugar do cliente: pode sair", "It is the customer's own place: it may ship", meaning("")),
		}
	case fault.UnreadColumns, fault.DoubtfulColumns, fault.SkippedColumn, fault.ReadAs, fault.WeightPerBag:
		table, found := tableOf(read, f)
		if !found {
			return []dialog.Item{dismiss}
		}
		return []dialog.Item{
			{
				Cells: []string{l.Say("Ver as colunas e dizer o que são…", "See the columns and say what they are…")},
				Do:    func() { in.mapColumns(read, table) },
			},
			answer("Está certo: não avisar mais para estes títulos", "That is right: do not warn again for these headers",
				func(a *workbook.Amendments) { a.Review(table.Signature) }),
		}
	case fault.OtherName, fault.LightOrders, fault.OddHours, fault.HourOutside:
		mend := dialog.Item{Cells: []string{l.Say("Corrigir a célula…", "Correct the cell…")}, Do: func() { in.mend(read, f, fault.BadRow{}) }}
		if f.Kind == fault.OtherName && f.Field == column.Name { // it is the code that would need mending
			return []dialog.Item{dismiss}
		}
		return []dialog.Item{mend, dismiss}
	case fault.OtherNames, fault.AddressesDiffer, fault.UnreadSheets, fault.NoRates, fault.UnusedRates, fault.OddDistances, fault.FastLeg,
		fault.RuleInNote, fault.UnknownField, fault.PartlyDelivered, fault.NotCargo:
		return []dialog.Item{dismiss}
	default:
		return nil
	}
}

// tableOf finds the table that has the column of which a warning speaks.
func tableOf(read *reading, f fault.Fault) (column.Table, bool) {
	var inSheet []column.Table
	for _, table := range read.Tables {
		if table.File == f.Place.File && table.Sheet == f.Place.Sheet {
			inSheet = append(inSheet, table)
		}
	}
	for _, table := range inSheet {
		if table.Row == f.Place.Row || len(inSheet) == 1 {
			return table, true
		}
	}
	return column.Table{}, false
}

// remembers reports whether she has said anything about her spreadsheets that she could take back.
func remembers(read *reading) bool {
	a := read.options.Amendments
	return read.Format == source.Spreadsheet && len(a.Cells)+len(a.Mappings)+len(a.Customers)+len(a.Statuses)+len(a.Dismissed) > 0
}
