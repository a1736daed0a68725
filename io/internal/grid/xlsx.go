package grid

import (
	"slices"
	"time"

	"github.com/xuri/excelize/v2"

	"despacho/io/fault"
	"despacho/io/internal/limit"
)

// formulaPatience bounds the work on formulas that were saved without a result. Those left over stay Formulas.
const formulaPatience = 10 * time.Second

var raw = excelize.Options{RawCellValue: true, UnzipSizeLimit: limit.UnzippedBytes, UnzipXMLSizeLimit: limit.UnzippedBytes}

// book is an open workbook.
type book struct {
	*excelize.File
	from1904 bool
	styles   map[int32]style
	spent    budget
	patience time.Duration
}

func readXLSX(parts archive, main string) (sheets []*Sheet, err error) {
	listed, err := parts.contents(main)
	if err != nil {
		return nil, err
	}
	aliases := listed.giveAliases()
	surveys, err := surveyAll(listed.Tabs, aliases)
	if err != nil {
		return nil, err
	}
	defer func() {
		if recover() != nil { // excelize trusts some indexes in a file
			sheets, err = nil, refusal(fault.Damaged, "")
		}
	}()
	b, err := openBook(&listed, surveys)
	if err != nil {
		return nil, refusal(fault.Damaged, "")
	}
	defer func() { _ = b.Close() }()
	for i, t := range listed.Tabs {
		sheet, err := b.sheet(t.alias, surveys[i])
		if err != nil {
			return nil, err
		}
		sheet.Hidden = t.State != "" && t.State != "visible"
		sheets = append(sheets, sheet)
	}
	return sheets, nil
}

func openBook(listed *contents, surveys []*survey) (*book, error) {
	sharedStrings, err := partBytes(listed.sharedStrings)
	if err != nil {
		return nil, err
	}
	skeleton, err := listed.skeleton()
	if err != nil {
		return nil, err
	}
	file, err := excelize.OpenReader(skeleton, raw)
	if err != nil {
		return nil, err
	}
	file.Pkg.Store("xl/sharedStrings.xml", sharedStrings)
	for i, s := range surveys {
		file.Pkg.Store(sheetPart(i), s.lean)
	}
	return &book{File: file, from1904: listed.from1904(), styles: map[int32]style{}, patience: formulaPatience}, nil
}

func (b *book) sheet(alias string, s *survey) (*Sheet, error) {
	sheet := &Sheet{Name: s.name}
	if len(s.rows) == 0 {
		return sheet, nil
	}
	rows, err := b.Rows(alias)
	if err != nil {
		return nil, refusal(fault.Damaged, s.name)
	}
	defer func() { _ = rows.Close() }()
	var cells []Cell
	number := 0
	for _, row := range s.rows {
		for number < row.number && rows.Next() {
			number++
		}
		values, err := rows.Columns(raw)
		if err != nil || number < row.number {
			return nil, refusal(fault.Damaged, s.name)
		}
		cells = append(cells[:0], make([]Cell, len(values))...)
		for _, m := range row.marks {
			if int(m.column) < len(values) {
				cells[m.column] = b.cell(alias, row.number, m, values[m.column])
			}
		}
		if err := sheet.add(Row{Number: row.number, Cells: cells, Hidden: row.hidden}, &b.spent); err != nil {
			return nil, err
		}
	}
	if !rows.Next() || s.strings > len(b.SharedStrings.SI) {
		return nil, refusal(fault.Damaged, s.name)
	}
	if values, _ := rows.Columns(raw); !slices.Equal(values, []string{endMark}) {
		return nil, refusal(fault.Damaged, s.name)
	}
	return sheet.finish(s.areas, &b.spent)
}

func (b *book) cell(sheet string, row int, m mark, value string) Cell {
	var c Cell
	switch {
	case m.formula && (value == "" || value == "0" && m.kind == 'n'): // some writers save 0 for "not calculated"
		c = b.calculate(sheet, fault.Place{Row: row, Column: int(m.column) + 1}.Cell(), value)
	case m.kind == 'n':
		c = numeric(value)
	case m.kind == 'e':
		c = Cell{Text: value, Kind: Error}
	case m.kind == 'b':
		c = boolean(value == "1" || value == "true")
	case m.kind == 'd':
		c = isoMoment(value)
	default:
		c = Typed(value)
	}
	return b.style(m.style).apply(c, b.from1904)
}

func (b *book) calculate(sheet, name, cached string) Cell {
	if b.patience > 0 {
		start := time.Now()
		result, err := b.CalcCellValue(sheet, name, raw)
		b.patience -= time.Since(start)
		if err == nil {
			return numeric(result)
		}
	}
	if cached != "" {
		return numeric(cached)
	}
	formula, _ := b.GetCellFormula(sheet, name) // only for the message
	return Cell{Text: "=" + formula, Kind: Formula}
}

func (b *book) style(index int32) style {
	s, known := b.styles[index]
	if known {
		return s
	}
	if saved, err := b.GetStyle(int(index)); err == nil {
		code := builtinFormat(saved.NumFmt)
		if saved.CustomNumFmt != nil {
			code = *saved.CustomNumFmt
		}
		s = styleOf(code)
		s.struck = saved.Font != nil && saved.Font.Strike
	}
	b.styles[index] = s
	return s
}
