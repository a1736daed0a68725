package intake

import (
	"cmp"
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/source"
	"despacho/io/workbook"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/words"
)

// Remarks counts what Notices has to say that may need her, beyond the rows left out.
func (in *Intake) Remarks() int {
	remarks := len(in.countedWarnings()) + len(in.decisions()) + len(in.roads.Warnings())
	for _, n := range in.changes() {
		if n.Kind != domain.OrderJoined {
			remarks++
		}
	}
	return remarks
}

// countedWarnings leaves out the warnings that only repeat what the list of orders shows, or that bear on no plan.
func (in *Intake) countedWarnings() (warnings fault.List) {
	for _, file := range in.joined.files {
		for _, warning := range file.Warnings {
			if !slices.Contains(routineWarnings, warning.Kind) {
				warnings = append(warnings, warning)
			}
		}
	}
	return warnings
}

var routineWarnings = []fault.Kind{
	fault.ClosedByStatus, fault.HeldByStatus, fault.HeldByCutoff, fault.HeldUntilDue, fault.BalanceShips, fault.UnreadColumns, fault.UnreadSheets,
}

// Notices lists everything that she should know of the day and its sheet. A bad row can be mended from there.
func (in *Intake) Notices() {
	l := in.Lang
	var items []dialog.Item
	section := func(title string, content []dialog.Item) {
		if len(content) > 0 {
			items = slices.Concat(items, []dialog.Item{{Cells: []string{in.Theme.Strong.Render(title)}}}, content)
		}
	}
	section(l.Say("Trabalho salvo", "Saved work"), remarks(in.damageSentences()))
	in.saver.Damage = nil
	if in.current != nil {
		var badRows, warnings, tools []dialog.Item
		for _, read := range in.joined.files {
			badRows, tools = append(badRows, in.badRows(read)...), append(tools, in.sheetTools(read)...)
			for _, warning := range read.Warnings {
				warnings = append(warnings, in.warningItem(read, warning))
			}
		}
		warnings = append(warnings, remarks(in.roads.Warnings())...)
		section(l.Say("Linhas de fora", "Rows left out"), badRows)
		section(l.Say("Regras que o plano quebra", "Rules that the plan breaks"), remarks(l.Violations(in.Scene.PlanDay, in.Scene.Broken)))
		section(l.Say("Retidos, à sua espera", "Held for you to decide"), in.decisionItems())
		section(l.Say("Mudanças", "Changes"), in.changeItems())
		section(l.Say("Avisos", "Warnings"), warnings)
		section(l.Say("Leitura da planilha", "Reading the sheet"), tools)
	}
	title := l.Say("Problemas e avisos", "Problems and notices")
	if len(items) == 0 {
		in.Inform(title, l.Say("Nenhum problema.", "No problems."))
		return
	}
	in.Dialogs.Open((&dialog.Menu{Title: title, Verb: l.Say("resolver", "deal with it"), Detail: 5}).Fill(items))
}

func remarks(sentences []string) []dialog.Item {
	items := make([]dialog.Item, len(sentences))
	for i, sentence := range sentences {
		items[i] = dialog.Item{Cells: []string{sentence}, Details: []string{sentence}}
	}
	return items
}

func (in *Intake) damageSentences() (sentences []string) {
	l := in.Lang
	for _, damage := range in.saver.Damage {
		what := l.Say("Arquivo danificado", "Damaged file")
		if damage.Newer {
			what = l.Say("Arquivo de uma versão mais nova do despacho", "File of a newer version of despacho")
		}
		sentences = append(sentences, l.Sayf(
			"%s: %s. Ele foi mantido; vale a última cópia boa, se havia. Confira as últimas alterações e despachos.",
			"%s: %s. It was kept; the last good copy, if any, is used. Check the latest changes and dispatches.", what, words.Plain(damage.Path)))
	}
	return sentences
}

func (in *Intake) badRows(read *reading) []dialog.Item {
	items := remarks(in.Lang.LeftOut(read.BadRows))
	for i, row := range read.BadRows {
		items[i].Stays, items[i].Do = true, in.cannotMend
		if at := slices.IndexFunc(row.Faults, mendable); at >= 0 {
			items[i].Do = func() { in.mend(read, row.Faults[at], row) }
		}
	}
	return items
}

func (in *Intake) cannotMend() {
	in.Refuse(in.Lang.Say(
		"Isto se corrige no próprio arquivo. Salve-o, e aperte r para reler.",
		"This is mended in the file itself. Save it, and press r to read it again."))
}

func (in *Intake) sheetTools(read *reading) (items []dialog.Item) {
	l := in.Lang
	for _, table := range read.Tables {
		items = append(items, dialog.Item{
			Cells: []string{l.Sayf("Dizer qual coluna é qual: %s", "Say which column is which: %s", l.Role(table.Mapping.Role))},
			Stays: true, Do: func() { in.mapColumns(read, table) },
		})
	}
	if remembers(read) {
		items = append(items, dialog.Item{
			Cells: []string{l.Say("Esquecer correções lembradas…", "Forget remembered corrections…")},
			Stays: true,
			Do:    func() { in.forget(read) },
		})
	}
	return items
}

// refused shows why a file did not open, and goes straight to the question that would open it.
func (in *Intake) refused(read *reading) {
	l, faults := in.Lang, source.Faults(read.err)
	in.Failure = read.err
	in.Tell("")
	if read.mending && !source.NeedsDepotBook(read.err) {
		in.Refuse(l.FaultCause(faults[0]))
	}
	in.Dialogs.CloseAll()
	var items []dialog.Item
	for _, f := range faults {
		item := remarks([]string{l.Fault(f)})[0]
		if mendable(f) {
			item.Stays, item.Do = true, func() { in.mend(read, f, fault.BadRow{}) }
		}
		items = append(items, item)
	}
	askBook := func() { in.askBook(read) }
	items = append(items, dialog.Item{Cells: []string{""}},
		dialog.Item{Cells: []string{l.Say("Ler o arquivo de novo", "Read the file again")}, Do: func() { in.load(read.request) }},
		dialog.Item{Cells: []string{l.Say("Abrir outro arquivo…", "Open another file…")}, Do: in.Pick})
	inBook := slices.ContainsFunc(faults, func(f fault.Fault) bool { return f.Place.File != read.file })
	if inBook || source.NeedsDepotBook(read.err) {
		items = append(items, dialog.Item{Cells: []string{l.Say("Escolher o cadastro do CD…", "Choose the depot book…")}, Stays: true, Do: askBook})
	}
	if source.NeedsDepotBook(read.err) && read.options.Depot != "" {
		items = append(items, dialog.Item{
			Cells: []string{l.Say("Juntar ao cadastro outro arquivo, com o que falta…", "Add another file to the book, with what it lacks…")},
			Stays: true, Do: func() { in.askFurtherBook(read) },
		})
	}
	menu := &dialog.Menu{Title: l.Sayf("Não foi possível abrir %s", "Could not open %s", in.nameOf(read.file)), Detail: 5}
	in.Dialogs.Open(menu.Fill(append(items, in.sheetTools(read)...)))

	unclear := slices.IndexFunc(read.Tables, func(t column.Table) bool { return len(t.Unclear) > 0 })
	rivals := slices.IndexFunc(faults, func(f fault.Fault) bool { return f.Kind == fault.TwoSheets && f.Detail == string(column.Orders) })
	switch {
	case rivals >= 0:
		in.askSheet(read, faults[rivals])
	case unclear >= 0:
		in.mapColumns(read, read.Tables[unclear])
	case source.NeedsDepotBook(read.err) && read.options.Depot == "":
		in.askSetUp(read)
	case inBook && faults.Has(fault.NotFound):
		askBook()
	}
}

func (in *Intake) askSheet(read *reading, f fault.Fault) {
	var items []dialog.Item
	for _, sheet := range [...]string{f.Other.Sheet, f.Place.Sheet} {
		items = append(items, dialog.Item{Cells: []string{cmp.Or(words.Plain(sheet), "?")}, Do: func() {
			in.amend(read, func(a *workbook.Amendments) { a.OrdersSheet = sheet })
		}})
	}
	in.Dialogs.Open((&dialog.Menu{Title: in.Lang.Say("Qual aba tem os pedidos de hoje?", "Which sheet has today's orders?")}).Fill(items))
}
