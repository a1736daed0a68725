package grid

import (
	"bytes"
	"testing"

	"github.com/xuri/excelize/v2"
)

var formats = []struct {
	code string
	look Look
	want Format
}{
	{`General`, Plain, Format{}},
	{`#,##0.00;[Red]-#,##0.00`, Plain, Format{}},
	{`0.00E+00`, Plain, Format{}},
	{`00000\-000`, Plain, Format{}},
	{`0 "sc"`, Plain, Format{Unit: "sc"}},
	{`0\ \s\c`, Plain, Format{Unit: "sc"}},
	{`0 sc`, Plain, Format{Unit: "sc"}},
	{`0" sacos de 50 kg"`, Plain, Format{Unit: "sacos de 50 kg"}},
	{`[=1]0 "dia";0 "dias"`, Plain, Format{Unit: "dia"}},
	{`#,##0 "kg"`, AsKg, Format{Unit: "kg"}},
	{`General" Kg."`, AsKg, Format{Unit: "Kg."}},
	{`0.0 t`, AsTonnes, Format{Unit: "t"}},
	{`0.0, "t"`, AsKg, Format{Unit: "kg"}},
	{`0, "mil"`, Plain, Format{}},
	{`"PED-"0000`, Plain, Format{Prefix: "PED-"}},
	{`0.0%`, Plain, Format{Percent: true}},
	{`"R$"\ #,##0.00`, Plain, Format{Currency: "R$"}},
	{`[$R$-416]\ #,##0.00"/km"`, Plain, Format{Currency: "R$", Unit: "/km"}},
	{`_-"R$"\ * #,##0.00_-;\-"R$"\ * #,##0.00_-;_-"R$"\ * "-"??_-;_-@_-`, Plain, Format{Currency: "R$"}},
	{`[$-416]dd/mm/yyyy\ hh:mm;@`, AsDate, Format{}},
	{`[h]:mm`, AsClock, Format{}},
	{`mm:ss.00`, AsClock, Format{}},
	{`h"h"mm`, AsClock, Format{}},
}

func checkFormats(t *testing.T, data []byte) {
	t.Helper()
	sheets, err := Read(data)
	if err != nil {
		t.Fatal(err)
	}
	for i, f := range formats {
		if f.want != (Format{}) {
			f.want.Code = f.code
		}
		if c := sheets[0].Rows[0].At(i); c.Look != f.look || c.Format() != f.want {
			t.Errorf("%s: look %d, %+v", f.code, c.Look, c.Format())
		}
	}
}

func TestFormatsOfXLSX(t *testing.T) {
	file := excelize.NewFile()
	for i, f := range formats {
		name := letters()[i] + "1"
		id, err := file.NewStyle(&excelize.Style{CustomNumFmt: &f.code})
		if err != nil || file.SetCellInt("Sheet1", name, 160) != nil || file.SetCellStyle("Sheet1", name, name, id) != nil {
			t.Fatal(f.code, err)
		}
	}
	var data bytes.Buffer
	if err := file.Write(&data); err != nil {
		t.Fatal(err)
	}
	checkFormats(t, data.Bytes())
}
