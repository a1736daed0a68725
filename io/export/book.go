package export

import (
	"cmp"

	"github.com/xuri/excelize/v2"
)

// book is a workbook being written. It keeps the first error, so that the sheets read as plain layouts.
type book struct {
	Words
	file   *excelize.File
	styles map[look]int
	sheets []*sheet
	merges []merge
	err    error
}

// merge is a range to merge. All wait for the end, since excelize looks through them at every cell that it sets.
type merge struct{ sheet, first, last string }

func newBook(words Words) *book {
	b := &book{Words: words, file: excelize.NewFile(), styles: map[look]int{}}
	b.keep(b.file.SetDefaultFont(font)) // column widths count its digits
	return b
}

func (b *book) keep(err error) { b.err = cmp.Or(b.err, err) }

func (b *book) call(n name) string { return b.Say(n.portuguese, n.english) }

// label is a cell of our own words.
func (b *book) label(portuguese, english string) entry { return text(b.Say(portuguese, english)) }

func (b *book) style(l look) int {
	id, known := b.styles[l]
	if !known {
		var err error
		id, err = b.file.NewStyle(l.style())
		b.keep(err)
		b.styles[l] = id
	}
	return id
}

func (b *book) addSheet(n name) *sheet {
	s := &sheet{book: b, name: b.call(n)}
	b.sheets = append(b.sheets, s)
	if len(b.sheets) == 1 {
		b.keep(b.file.SetSheetName(b.file.GetSheetName(0), s.name))
	} else {
		_, err := b.file.NewSheet(s.name)
		b.keep(err)
	}
	return s
}

func (b *book) bytes() ([]byte, error) {
	for _, s := range b.sheets {
		b.keep(b.file.SetSheetProps(s.name, &s.properties)) // last, since adding a filter wipes them
	}
	for _, m := range b.merges {
		b.keep(b.file.MergeCell(m.sheet, m.first, m.last))
	}
	b.keep(b.file.SetDocProps(&excelize.DocProperties{Creator: "despacho"}))
	buffer, err := b.file.WriteToBuffer()
	b.keep(err)
	b.keep(b.file.Close())
	if b.err != nil {
		return nil, b.err
	}
	return buffer.Bytes(), nil
}
