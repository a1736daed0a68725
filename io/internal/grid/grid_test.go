package grid

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"despacho/io/fault"
	"despacho/io/internal/limit"
)

// spell writes the sheets as "row:cell|cell", numbers after a #, or the error as "kind sheet".
func spell(data []byte) string {
	sheets, err := Read(data)
	if faults, ok := errors.AsType[fault.List](err); ok {
		return strings.TrimSpace(string(faults[0].Kind) + " " + faults[0].Place.Sheet)
	}
	var rows []string
	for _, sheet := range sheets {
		for _, row := range sheet.Rows {
			var cells []string
			for _, c := range row.Cells {
				cells = append(cells, map[Kind]string{Number: "#", Error: "!"}[c.Kind]+map[Merge]string{Below: "^", Beside: "<"}[c.Merge]+c.Text)
			}
			rows = append(rows, fmt.Sprint(row.Number, ":", strings.Join(cells, "|")))
		}
	}
	return strings.Join(rows, " ")
}

var texts = map[string]string{
	"a;b\r\n\r\n1,5;2,5\r\n":                "1:a|b 3:1,5|2,5",
	"a,b\r\"1,5\", \"x \"\"y\"\"\"\r":       `1:a|b 2:1,5|x "y"`,
	"Título, longo\na\tb\nRua, 1\tc":        "1:Título, longo 2:a|b 3:Rua, 1|c",
	"sep=,\na;b,c\n":                        "1:a;b|c",
	"a;b\n\"dois\nversos\";=\"007\"\nc;d\n": "1:a|b 2:dois\nversos|007 3:c|d",
	"a;b\nTubo 3/4\";1\n\"Ipê\" Ltda;2\n":   "1:a|b 2:Tubo 3/4\"|1 3:\"Ipê\" Ltda|2",
	"\"a;b\"\n\"1;2\"\n":                    "1:a|b 2:1|2",
	"a;b\nDepÃ³sito;SÃO\u00a0\n":            "1:a|b 2:Depósito|SÃO",
	"a;b\n\"sem fim;1\nc;2\n":               "open_quote",
	"a;b;c\n1;\"x;2\n3;y;4\n5;z\";6\n":      "open_quote",

	`<table><tr><th colspan=2>a<td rowspan=2>b&amp;c<tr><td x:num="2.9">2,90<td> x <b>y</b><script>z</script></table>`: "1:a|<a|b&c 2:#2.9|x y|^b&c",
	"<html><table><tr><td><table><tr><td>a<td>b</table></table><table><tr><td>c<td>#N/D</table>":                       "2:a|b 3:c|!#N/D",
	"<html><table><tr><td>a<td>1": "cut_short",
	"<html><p>Sessão expirada":    "other_format",

	`<?xml version="1.0" encoding="windows-1252"?><Workbook xmlns:ss="s"><Worksheet ss:Name="P"><Table><Row ss:Index="2"><Cell ss:Index="2">` +
		`<Data ss:Type="Number">1.5</Data><Comment><Data>x</Data></Comment></Cell><Cell><Data ss:Type="String">A & B</Data></Cell></Row></Table></Worksheet></Workbook>`: "2:|#1.5|A & B",
	`<?xml version="1.0"?><Workbook><Worksheet Name="P"><Table><Row>`: "cut_short P",

	" \n":                              "empty_file",
	"%PDF-1.7":                         "other_format",
	"\x7fELF\x02\x01\x00\x00\x00\x00":  "other_format",
	"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1": "cut_short",
	zipMark + "abc":                    "cut_short",
}

func TestTexts(t *testing.T) {
	for text, want := range texts {
		if got := spell([]byte(text)); got != want {
			t.Errorf("%q:\n got %q\nwant %q", text, got, want)
		}
	}
}

// workbookOf zips a workbook around one sheet's XML.
func workbookOf(t testing.TB, sheet string) []byte {
	return zipOf(t, map[string]string{
		"_rels/.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="w" Target="xl/workbook.xml"` +
			` Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>`,
		"xl/workbook.xml": `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"` +
			` xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="P" sheetId="1" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="a" Target="/xl/worksheets/any.xml"/></Relationships>`,
		"xl/sharedStrings.xml":       `<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><si><r><t>2.</t></r><r><t>900</t></r></si></sst>`,
		"xl/worksheets/any.xml":      sheet,
	})
}

func zipOf(t testing.TB, parts map[string]string) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range parts {
		part, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = part.Write([]byte(content))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func worksheet(rows string) string {
	return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"
}

var sheets = map[string]string{
	worksheet(`<row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" s="1"/><c r="D3"><v>2.9000000000000004</v></c><c t="b"><v>1</v></c></row>`):                                "3:|2.900||#2.9|TRUE",
	worksheet(`<row><c t="inlineStr"><is><t>a > b &amp; c</t></is></c><c/></row><row/><row><c/><c t="e"><v>#N/A</v></c></row>`):                                            "1:a > b & c 3:|!#N/A",
	worksheet(`<row r="1"><c r="A1"><v>5</v></c><c r="B1"><f>A1*2</f><v>0</v></c><c r="C1"><f>A1*3</f><v>7</v></c><c r="D1" t="str"><f>""</f><v></v></c></row>`):           "1:#5|#10|#7",
	`<x:worksheet xmlns:x="m"><x:sheetData><x:row r='2'><x:c r='A2'><x:v>1</x:v></x:c><x:c t="d"><x:v>1899-12-31T08:30:00</x:v></x:c></x:row></x:sheetData></x:worksheet>`: "2:#1|08:30:00",
	worksheet(`<row r="1"><c><v>1</v></c><c><v>2</v></c></row><row r="1048576"><c s="1"/></row>`):                                                                          "1:#1|#2",
	worksheet(`<row><c t="inlineStr"><is><t><![CDATA[a<b]]></t></is></c><c><v>2</v></c></row>`):                                                                            "1:a<b|#2",
	worksheet(`<row><c><v>1</v></c><c t="s"><v>9</v></c></row>`):                                                                                                           "damaged P",
	worksheet(`<row><c><v>1</v></c><c t="str"><v>a & b</v></c></row><row><c><v>2</v></c></row>`):                                                                           "damaged P",
	worksheet(`<row><c><v>1</v></c><c t="str"><v>a & b</v></c></row>`):                                                                                                     "damaged P",
	`<worksheet><sheetData><row><c><v>1</v></c></row>`:                                                                                                                     "cut_short P",
}

func TestSheets(t *testing.T) {
	for sheet, want := range sheets {
		if got := spell(workbookOf(t, sheet)); got != want {
			t.Errorf("%s:\n got %q\nwant %q", sheet, got, want)
		}
	}
}

func TestSheetLargerThanTheFirstRoom(t *testing.T) {
	row := `<row><c><v>1</v></c><c t="str"><v>` + strings.Repeat("x", 1<<14) + `</v></c></row>`
	count := firstRoom/len(row) + 2
	if sheets, err := Read(workbookOf(t, worksheet(strings.Repeat(row, count)))); err != nil || len(sheets[0].Rows) != count {
		t.Errorf("%d sheets: %v", len(sheets), err)
	}
}

func TestPassword(t *testing.T) {
	var data bytes.Buffer
	if err := excelize.NewFile().Write(&data, excelize.Options{Password: "segredo"}); err != nil {
		t.Fatal(err)
	}
	if got := spell(data.Bytes()); got != "password" {
		t.Error(got)
	}
}

func TestLimits(t *testing.T) {
	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	if _, err := archive.CreateRaw(&zip.FileHeader{
		Name:               "xl/workbook.xml",
		UncompressedSize64: limit.UnzippedBytes + 1,
	}); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	for want, data := range map[string][]byte{
		"too_large_unzipped": bomb.Bytes(),
		"too_many_rows":      []byte(strings.Repeat("1;2\n", limit.Rows+2)),
		"too_many_rows P":    workbookOf(t, worksheet(strings.Repeat("<row><c><v>1</v></c></row>", limit.Rows+2))),
		"too_many_cells P":   workbookOf(t, worksheet(strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 500))),
	} {
		if got := spell(data); got != want {
			t.Errorf("%.40s, want %s", got, want)
		}
	}
}

func checkSheets(t *testing.T, data []byte) {
	sheets, err := Read(data)
	if _, typed := errors.AsType[fault.List](err); err != nil && !typed {
		t.Fatalf("an error that is no fault: %v", err)
	}
	for _, sheet := range sheets {
		for i, row := range sheet.Rows {
			if len(row.Cells) == 0 || i > 0 && row.Number < sheet.Rows[i-1].Number {
				t.Fatalf("row %d is empty or out of order", row.Number)
			}
		}
	}
}

func FuzzText(f *testing.F) {
	for text := range texts {
		f.Add([]byte(text))
	}
	f.Fuzz(checkSheets)
}

func FuzzSheet(f *testing.F) {
	for sheet := range sheets {
		f.Add(sheet)
	}
	f.Fuzz(func(t *testing.T, sheet string) { checkSheets(t, workbookOf(t, sheet)) })
}
