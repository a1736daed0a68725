package grid

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

// record spells a BIFF record. An int is two bytes, and a string its own bytes.
func record(id int, fields ...any) []byte {
	var body []byte
	for _, field := range fields {
		switch value := field.(type) {
		case int:
			body = binary.LittleEndian.AppendUint16(body, uint16(value))
		case uint32:
			body = binary.LittleEndian.AppendUint32(body, value)
		case float64:
			body = binary.LittleEndian.AppendUint64(body, math.Float64bits(value))
		case string:
			body = append(body, value...)
		}
	}
	return append([]byte{byte(id), byte(id >> 8), byte(len(body)), byte(len(body) >> 8)}, body...)
}

func wide(text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = binary.LittleEndian.AppendUint16(data, unit)
	}
	return string(data)
}

var endOfStream = record(0x0A)

// excel97 returns the records of a workbook with one sheet, P.
func excel97(globals []byte, cells ...[]byte) []byte {
	const boundSheetSize = 13
	head := slices.Concat(record(0x809, 0x600, 0x05), globals)
	offset := uint32(len(head) + boundSheetSize + len(endOfStream))
	return slices.Concat(head, record(0x85, offset, 0, "\x01\x00P"), endOfStream, record(0x809, 0x600, 0x10), slices.Concat(cells...), endOfStream)
}

func number(row, column int, value float64) []byte { return record(0x203, row, column, 0, value) }
func shared(column int, index uint32) []byte       { return record(0xFD, 0, column, 0, index) }

func formula(column int, result any) []byte {
	return record(0x06, 0, column, 0, result, 0, uint32(0), 0)
}

const textFollows = "\x00\x00\x00\x00\x00\x00\xff\xff"

var recordStreams = []struct {
	name string
	data []byte
	want string
}{
	{"short numbers", excel97(nil,
		record(0x27E, 0, 0, 0, uint32(2900<<2|2)), record(0x27E, 0, 1, 0, uint32(454<<2|3)), record(0x27E, 0, 2, 0, uint32(0xFFFFFFE6)),
		record(0xBD, 1, 1, 0, uint32(0x3FF80000), 0, uint32(0x3FF80001), 2),
	), "1:#2900|#4.54|#-7 2:|#1.5|#0.015"},
	{"cells in any order", excel97(nil, number(4, 1, 0.1+0.2), number(0, 1, 2), number(0, 0, 1)), "1:#1|#2 5:|#0.3"},
	{"booleans and errors", excel97(nil, record(0x205, 0, 0, 0, "\x01\x00"), record(0x205, 0, 1, 0, "\x2a\x01"), number(0, 2, math.NaN())),
		"1:TRUE|!#N/A|!#NUM!"},
	{"a string that changes width as it continues", excel97(slices.Concat(
		record(0xFC, uint32(2), uint32(2), 7, "\x00S\xe3o"), record(0x3C, "\x01", wide(" Ł")), record(0x3C, "\x00ez", 2, "\x00ok"),
	), shared(0, 0), shared(1, 1)), "1:São Łez|ok"},
	{"runs of fonts that continue", excel97(slices.Concat(
		record(0xFC, uint32(2), uint32(2), 1, "\x0c", 2, uint32(3), "a", uint32(0)), record(0x3C, uint32(0), "xyz", 1, "\x00b"),
	), shared(0, 0), shared(1, 1)), "1:a|b"},
	{"saved results", excel97(nil,
		formula(0, 7.5), formula(1, textFollows), record(0x4BC, 0), record(0x207, 2, "\x00ok"),
		formula(2, "\x01\x00\x01\x00\x00\x00\xff\xff"), formula(3, "\x02\x00\x07\x00\x00\x00\xff\xff"), formula(4, 0.0),
	), "1:#7.5|ok|TRUE|!#DIV/0!|#0"},
	{"formulas that nobody calculated", excel97(nil, number(0, 0, 1), formula(1, "\x03\x00\x00\x00\x00\x00\xff\xff")), "1:#1|=…"},
	{"merged cells", excel97(nil, number(0, 0, 1), number(0, 2, 2), number(1, 2, 3), record(0xE5, 1, 0, 1, 0, 1)), "1:#1|#<1|#2 2:#^1|#<1|#3"},
	{"a chart's cells are not the sheet's", excel97(nil,
		number(0, 0, 1), record(0x809, 0x600, 0x20), number(0, 0, 9), endOfStream, number(0, 1, 2),
	), "1:#1|#2"},
	{"an ERP's bare Excel 2 sheet", slices.Concat(
		record(0x09, 2, 0x10), record(0x04, 0, 0, "\x00\x00\x00\x03Ip\xea"), record(0x02, 0, 1, "\x00\x00\x00", 58), endOfStream,
	), "1:Ipê|#58"},
	{"a DOS code page", slices.Concat(
		record(0x809, 0, 0x10), record(0x42, 850), record(0x204, 0, 0, 0, 3, "Ip\x88"), number(0, 1, 1), endOfStream,
	), "1:Ipê|#1"},

	{"a missing string", excel97(nil, shared(0, 0)), "damaged P"},
	{"a number of too few bytes", excel97(nil, record(0x203, 0, 0, 0, uint32(1))), "damaged P"},
	{"no end", bytes.TrimSuffix(excel97(nil, number(0, 0, 1)), endOfStream), "cut_short P"},
	{"a password", excel97(record(0x2F, 1)), "password"},
	{"an Excel 4 workbook", slices.Concat(record(0x409, 0, 0x100), endOfStream), "old_excel"},
}

func TestXLSRecords(t *testing.T) {
	for _, c := range recordStreams {
		if got := spell(c.data); got != c.want {
			t.Errorf("%s:\n got %q\nwant %q", c.name, got, c.want)
		}
	}
}

func TestXLSLimits(t *testing.T) {
	var farCells, longTexts []byte
	for row := range 7000 {
		farCells = append(farCells, number(row, 16000, 1)...)
		longTexts = append(longTexts, record(0xFD, row, 0, 0, uint32(0))...)
	}
	longText := record(0xFC, uint32(1), uint32(1), 32000, "\x00", strings.Repeat("x", 32000))
	for want, data := range map[string][]byte{
		"too_many_cells P":     excel97(nil, farCells),
		"too_large_unzipped P": excel97(longText, longTexts),
	} {
		if got := spell(data); got != want {
			t.Errorf("%.40s, want %s", got, want)
		}
	}
}

func TestXLSCutAnywhereIsRefusedOrWhole(t *testing.T) {
	data := officeFile(t, "xls")
	whole := spell(data)
	for size := 8; size < len(data); size += 97 {
		got := spell(data[:size])
		if got != whole && !strings.HasPrefix(got, "cut_short") && !strings.HasPrefix(got, "damaged") {
			t.Fatalf("cut at %d of %d bytes: %.80s", size, len(data), got)
		}
	}
}

func FuzzXLS(f *testing.F) {
	f.Add(officeFile(f, "xls"))
	for _, c := range recordStreams {
		f.Add(c.data)
	}
	f.Fuzz(checkSheets)
}
