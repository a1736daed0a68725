package grid

import (
	"fmt"
	"html"
	"testing"
)

func TestFormatsOfXML2003(t *testing.T) {
	var styles, cells string
	for i, f := range formats {
		styles += fmt.Sprintf(`<Style ID="s%d"><NumberFormat Format="%s"/></Style>`, i, html.EscapeString(f.code))
		cells += fmt.Sprintf(`<Cell StyleID="s%d"><Data Type="Number">160</Data></Cell>`, i)
	}
	checkFormats(t, []byte(`<Workbook><Styles>`+styles+`</Styles><Worksheet><Table><Row>`+cells+`</Row></Table></Worksheet></Workbook>`))
}

func TestXML2003InheritsStyles(t *testing.T) {
	const one = `<Cell><Data Type="Number">1</Data></Cell>`
	sheets, err := Read([]byte(`<Workbook><Styles><Style ID="money"><NumberFormat Format="Currency"/></Style>` +
		`<Style ID="gone" Parent="money"><Font StrikeThrough="1"/></Style><Style ID="plain"><NumberFormat Format="Fixed"/></Style></Styles>` +
		`<Worksheet><Table><Column Index="2" Span="1" StyleID="money"/><Column StyleID="plain"/>` +
		`<Row>` + one + one + one + one + `</Row><Row StyleID="gone">` + one + `</Row></Table>` +
		`<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>`))
	if err != nil {
		t.Fatal(err)
	}
	for column, want := range []string{"", "$", "$", ""} {
		if c := sheets[0].Rows[0].At(column); c.Format().Currency != want || c.Look != Plain || c.Struck {
			t.Errorf("column %d: %+v", column, c)
		}
	}
	if c := sheets[0].Rows[1].At(0); !c.Struck || c.Format().Currency != "$" || !sheets[0].Hidden {
		t.Errorf("%+v, hidden %v", c, sheets[0].Hidden)
	}
}
