package grid

import (
	"strings"
	"testing"
)

func odsContent(rows string) string {
	return `<o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"><o:body><o:spreadsheet><table name="P">` +
		rows + `</table></o:spreadsheet></o:body></o:document-content>`
}

func odsRow(cells ...string) string { return "<table-row>" + strings.Join(cells, "") + "</table-row>" }

const odsOne = `<table-cell value-type="float" value="1"/>`

var odsTables = []struct{ name, rows, want string }{
	{"repeats", `<table-row number-rows-repeated="2"/><table-row number-rows-repeated="2"><table-cell number-columns-repeated="2"/>` +
		`<table-cell value-type="float" value="2.5" number-columns-repeated="2"/></table-row>`, "3:||#2.5|#2.5 4:||#2.5|#2.5"},
	{"formatted to the last row", odsRow(odsOne, odsOne) +
		`<table-row number-rows-repeated="1048575"><table-cell number-columns-repeated="16384"/></table-row>`, "1:#1|#1"},
	{"text", odsRow(`<table-cell><annotation><p>nota</p></annotation><p>a<s c="2"/><span>b</span></p><p>c</p></table-cell>`, odsOne),
		"1:a  b\nc|#1"},
	{"dates and times", odsRow(`<table-cell value-type="date" date-value="2026-03-02T12:00:00"/>`,
		`<table-cell value-type="time" time-value="PT06H00M00S"/>`), "1:#46083.5|#0.25"},
	{"merged cells", odsRow(`<table-cell value-type="float" value="7" number-rows-spanned="2"/>`, odsOne) +
		odsRow(`<covered-table-cell/>`, odsOne), "1:#7|#1 2:#^7|#1"},
	{"groups of rows", "<table-header-rows>" + odsRow(odsOne, odsOne) + "</table-header-rows><table-row-group>" + odsRow(odsOne) +
		"</table-row-group>", "1:#1|#1 2:#1"},
	{"formulas", odsRow(`<table-cell formula="of:=2*3" value-type="float" value="6"><p>6</p></table-cell>`,
		`<table-cell formula="of:=1/0" value-type="float" value="0"><p>#DIV/0!</p></table-cell>`,
		`<table-cell formula="of:=[.A1]"/>`), "1:#6|!#DIV/0!|=[.A1]"},

	{"bad XML", "<table-row></table-cell>", "damaged P"},
	{"deep nesting", strings.Repeat("<table-rows>", 200), "damaged P"},
}

func odsOf(t testing.TB, content string) []byte {
	return zipOf(t, map[string]string{"content.xml": content})
}

func TestODSTables(t *testing.T) {
	for _, c := range odsTables {
		if got := spell(odsOf(t, odsContent(c.rows))); got != c.want {
			t.Errorf("%s:\n got %q\nwant %q", c.name, got, c.want)
		}
	}
}

func TestODSRefusals(t *testing.T) {
	repeated := func(cell string) []byte {
		return odsOf(t, odsContent(`<table-row number-rows-repeated="999999">`+cell+`</table-row>`))
	}
	whole := odsContent(odsRow(odsOne))
	for want, data := range map[string][]byte{
		"too_many_rows P":      repeated(odsOne),
		"too_many_cells P":     repeated(`<table-cell number-columns-repeated="16000"/>` + odsOne),
		"too_large_unzipped P": repeated(`<table-cell><p>a<s c="30000"/>b</p></table-cell>`),
		"cut_short P":          odsOf(t, whole[:strings.Index(whole, "</table>")]),
		"other_format":         odsOf(t, strings.ReplaceAll(whole, "o:spreadsheet", "o:text")),
		"password":             zipOf(t, map[string]string{"content.xml": "?", "META-INF/manifest.xml": "<encryption-data/>"}),
	} {
		if got := spell(data); got != want {
			t.Errorf("%.40s, want %s", got, want)
		}
	}
}

func FuzzODS(f *testing.F) {
	f.Add(string(officeFile(f, "fods")))
	for _, c := range odsTables {
		f.Add(odsContent(c.rows))
	}
	f.Fuzz(func(t *testing.T, content string) { checkSheets(t, odsOf(t, content)) })
}
