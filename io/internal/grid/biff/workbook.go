package biff

import (
	"bytes"

	"despacho/io/internal/limit"
)

// version is the edition of the records' layout.
type version int

const biff2, biff3, biff4, biff5, biff8 version = 2, 3, 4, 5, 8

// What a BOF record may start.
const (
	globalsStream = 0x0005
	excel4Book    = 0x0100
)

// Workbook is an open file.
type Workbook struct {
	Sheets   []Sheet
	Formats  map[int]string // number formats, as Excel writes them
	From1904 bool           // dates count from 1904
	// Calculated is true if a spreadsheet program marked the formulas' results as its own. Excel 97 leaves no mark.
	Calculated bool

	stream      []byte
	unread      int // bytes of the stream, so that sheets which overlap cannot multiply the work
	version     version
	codePage    int
	struckFonts []bool
	xfs         []xf
	strings     []string
}

// Sheet is a tab that holds cells.
type Sheet struct {
	Name   string // empty in a file of one bare sheet
	Hidden bool
	offset int
}

// xf is a cell style as it is saved.
type xf struct{ font, format int }

// Open reads what the sheets of a file have in common.
func Open(data []byte) (*Workbook, error) {
	var err error
	if bytes.HasPrefix(data, []byte(compoundMark)) {
		data, err = workbookStream(data)
	}
	if err != nil {
		return nil, err
	}
	start, _, err := nextRecord(data)
	if err != nil {
		return nil, err
	}
	w := &Workbook{Formats: map[int]string{}, stream: data, unread: len(data), version: versionOf(start.id, start.uint16())}
	switch start.uint16() {
	case excel4Book:
		return nil, ErrUnsupported
	case globalsStream:
		err = w.walk(0, w.readGlobal)
	default: // a bare sheet, with its styles among its cells
		err = w.walk(0, w.readGlobal)
		w.Sheets, w.unread = []Sheet{{}}, len(data)
	}
	if err == nil && len(w.Sheets) == 0 {
		err = ErrNoWorkbook
	}
	return w, err
}

func versionOf(id recordID, stated int) version {
	switch {
	case id == idBOF2:
		return biff2
	case id == idBOF3:
		return biff3
	case id == idBOF4:
		return biff4
	case stated == 0x0600:
		return biff8
	}
	return biff5 // ERPs' own writers state no version, and write a byte a character
}

// walk visits the records from the BOF at an offset to its EOF, but not those of the charts within.
func (w *Workbook) walk(offset int, visit func(*record) error) error {
	if offset > len(w.stream) {
		return ErrCutShort
	}
	var r record
	for rest, depth := w.stream[offset:], 0; ; {
		var err error
		before := len(rest)
		r, rest, err = nextRecord(rest)
		w.unread -= before - len(rest)
		switch {
		case err != nil:
		case w.unread < 0, depth == 0 && !r.id.isBOF():
			err = ErrDamaged
		case r.id.isBOF():
			depth++
		case r.id == idEOF:
			depth--
		case depth == 1:
			err = visit(&r)
		}
		if err != nil || depth == 0 {
			return err
		}
	}
}

func (w *Workbook) readGlobal(r *record) error {
	switch r.id {
	case idFilePass:
		return ErrEncrypted
	case idCodePage:
		w.codePage = r.uint16()
	case idDate1904:
		w.From1904 = r.uint16() == 1
	case idRecalcID:
		w.Calculated = true
	case idFont, idFont3:
		w.readFont(r)
	case idXF:
		w.xfs = append(w.xfs, xf{font: r.uint16(), format: r.uint16()})
	case idXF3, idXF4:
		w.xfs = append(w.xfs, xf{font: r.uint8(), format: r.uint8()})
	case idFormat, idFormat2:
		return w.readFormat(r)
	case idBoundSheet:
		return w.readBoundSheet(r)
	case idSST:
		w.readSharedStrings(r)
		return nil
	}
	return r.err()
}

func (w *Workbook) readFont(r *record) {
	const strikeout, unusedIndex = 0x08, 4
	if len(w.struckFonts) == unusedIndex {
		w.struckFonts = append(w.struckFonts, false)
	}
	r.skip(2) // the height
	w.struckFonts = append(w.struckFonts, r.uint16()&strikeout != 0)
}

func (w *Workbook) readFormat(r *record) (err error) {
	index := len(w.Formats) & 0xFFFF // before BIFF5, formats are numbered by their order
	switch {
	case r.id == idFormat && w.version >= biff5:
		index = r.uint16()
	case r.id == idFormat:
		r.skip(2)
	}
	length := r.uint8()
	if w.version == biff8 {
		length |= r.uint8() << 8
	}
	w.Formats[index], err = w.text(r, length)
	return err
}

func (w *Workbook) readBoundSheet(r *record) (err error) {
	const worksheet, visibility = 0, 0x03
	sheet := Sheet{offset: r.count(), Hidden: r.uint8()&visibility != 0}
	kind := r.uint8()
	sheet.Name, err = w.text(r, r.uint8())
	if kind == worksheet {
		w.Sheets = append(w.Sheets, sheet)
	}
	return err
}

// readSharedStrings goes by the strings that are there, since writers miscount them. A cell that needs a string
// which is missing or broken refuses the file.
func (w *Workbook) readSharedStrings(r *record) {
	r.skip(8) // the counts
	for r.more() && len(w.strings) < limit.Cells {
		text := r.unicodeText(r.uint16())
		if r.short {
			return
		}
		w.strings = append(w.strings, text)
	}
}
