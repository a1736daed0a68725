package intake

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/workbook"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// mapper shows a table's columns with their first rows, and lets her say what each one is.
type mapper struct {
	*Intake
	read    *reading
	table   column.Table
	menu    *dialog.Menu
	changed bool
}

func (in *Intake) mapColumns(read *reading, table column.Table) {
	l := in.Lang
	table.Mapping.Columns, table.Unclear = slices.Clone(table.Mapping.Columns), slices.Clone(table.Unclear)
	m := &mapper{Intake: in, read: read, table: table, menu: &dialog.Menu{
		Title:   l.Sayf("Qual coluna é qual? %s", "Which column is which? %s", cmp.Or(words.Plain(table.Sheet), in.nameOf(table.File))),
		Heading: []string{"", l.Say("Título", "Header"), l.Say("Primeiras linhas", "First rows"), l.Say("Significado", "Meaning")},
		Columns: draw.Columns{{}, {Min: 14}, {Min: 14}, {Min: 18}},
	}}
	m.menu.More = keys.Table{{Keys: "s", Short: l.Say("ler assim", "read it so"), Do: keys.Just(m.submit)}}
	m.fill()
	likely := slices.IndexFunc(table.Mapping.Columns, func(c column.Meaning) bool { return slices.Contains(table.Unclear, c.Field) })
	if likely < 0 {
		likely = doubtfulColumn(read, table)
	}
	if likely < 0 {
		likely = slices.Index(table.Mapping.Columns, column.Meaning{})
	}
	in.Dialogs.Open(m.menu.At(strconv.Itoa(likely)))
}

// doubtfulColumn returns the index of the first column of which a warning speaks, or -1.
func doubtfulColumn(read *reading, table column.Table) int {
	for _, f := range read.Warnings {
		if f.Place.File == table.File && f.Place.Sheet == table.Sheet && f.Place.Row == table.Row && f.Place.Column > 0 {
			return slices.Index(table.Letters, fault.Letter(f.Place.Column))
		}
	}
	return -1
}

func (m *mapper) fill() {
	l := m.Lang
	m.menu.Intro = []string{l.Say("Escolha uma coluna para mudar o seu significado. Isso fica lembrado para arquivos com estes títulos.",
		"Choose a column to change its meaning. This is remembered for files with these headers.")}
	if len(m.table.Unclear) > 0 {
		var names []string
		for _, field := range m.table.Unclear {
			names = append(names, l.Field(field))
		}
		m.menu.Intro = []string{l.Sayf("Falta saber qual coluna é: %s. Escolha-a na lista; isso fica lembrado para arquivos com estes títulos. Se nenhuma é, inclua-a no arquivo.",
			"It is not clear which column is: %s. Choose it from the list; this is remembered for files with these headers. If none is, add it to the file.", m.Theme.Warn.Render(strings.Join(names, ", ")))}
	}
	var items []dialog.Item
	for i, header := range m.table.Headers {
		items = append(items, dialog.Item{Key: strconv.Itoa(i), Stays: true, Do: func() { m.ask(i) }, Cells: []string{
			m.table.Letters[i], words.Plain(header), m.Theme.Muted.Render(m.firstRows(i)), m.name(m.table.Mapping.Columns[i]),
		}})
	}
	m.menu.Fill(append(items, dialog.Item{
		Key:   "submit",
		Cells: []string{m.Theme.Accent.Render(l.Say("Ler a planilha assim", "Read the sheet so"))},
		Stays: true,
		Do:    m.submit,
	}))
}

func (m *mapper) firstRows(i int) string {
	var values []string
	for _, row := range m.table.Rows {
		if i < len(row) && row[i] != "" {
			values = append(values, draw.Clip(words.Plain(row[i]), 20))
		}
	}
	return draw.Clip(strings.Join(values, " | "), 50)
}

func (m *mapper) name(meaning column.Meaning) string {
	switch {
	case meaning.Field == column.Ignored:
		return m.Lang.Say("(não é lida)", "(not read)")
	case meaning.Unit == column.Unstated || meaning.Field.Units() == nil:
		return m.Lang.Field(meaning.Field)
	}
	return m.Lang.Field(meaning.Field) + " (" + m.Lang.Unit(meaning.Unit) + ")"
}

// ask lists the meanings for a column, those that are missing first.
func (m *mapper) ask(i int) {
	var items []dialog.Item
	fields := slices.Concat(m.table.Unclear, []column.Field{column.Ignored}, m.table.Mapping.Role.Fields())
	for at, field := range fields {
		needsItsHeader := field == column.Takes && m.table.Mapping.Columns[i].Field != field
		if slices.Index(fields, field) < at || needsItsHeader {
			continue
		}
		for _, unit := range append(field.Units(), column.Unstated) {
			meaning := column.Meaning{Field: field, Unit: unit}
			label := m.name(meaning)
			if unit == column.Unstated && field.Units() != nil {
				label += m.Lang.Say(" (unidade em cada linha)", " (unit on each row)")
			}
			items = append(items, dialog.Item{Key: m.name(meaning), Cells: []string{label}, Do: func() { m.set(i, meaning) }})
		}
	}
	menu := (&dialog.Menu{
		Title: m.Lang.Sayf("O que é a coluna %s, \"%s\"?", "What is column %s, \"%s\"?", m.table.Letters[i], words.Plain(m.table.Headers[i])),
		Intro: []string{m.firstRows(i)},
	}).Fill(items)
	if len(m.table.Unclear) == 0 {
		menu.At(m.name(m.table.Mapping.Columns[i]))
	}
	m.Dialogs.Open(menu)
}

func (m *mapper) set(i int, meaning column.Meaning) {
	columns := m.table.Mapping.Columns
	for other := range columns {
		if columns[other].Field == meaning.Field && !meaning.Field.Repeats() {
			columns[other] = column.Meaning{}
		}
	}
	columns[i], m.changed = meaning, true
	m.table.Unclear = slices.DeleteFunc(m.table.Unclear, func(f column.Field) bool {
		return f == meaning.Field || f == column.Weight && meaning.Field == column.Quantity
	})
	m.fill()
	if len(m.table.Unclear) == 0 {
		m.menu.At("submit")
	}
}

func (m *mapper) submit() {
	if !m.changed && m.read.err == nil { // the importer goes on judging each day's values
		m.amend(m.read, func(a *workbook.Amendments) { a.Review(m.table.Signature) })
		return
	}
	mapping := column.Mapping{Role: m.table.Mapping.Role, Columns: slices.Clone(m.table.Mapping.Columns), Reviewed: m.read.err == nil}
	m.amend(m.read, func(a *workbook.Amendments) { a.Mappings[m.table.Signature] = mapping })
}
