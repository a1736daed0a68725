package grid

import (
	"errors"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"despacho/io/fault"
)

const longName = "Relatório de pedidos em aberto: março/2026"

// oddParts is a workbook in which no part has its usual name, and a formula names a sheet that Excel would refuse.
func oddParts() map[string]string {
	link := func(id, kind, target string) string {
		return `<Relationship Id="` + id + `" Type="` + relationSpace + "/" + kind + `" Target="` + target + `"/>`
	}
	return map[string]string{
		"_rels/.rels": "<Relationships>" + link("a", "officeDocument", "/Livro/principal.xml") + "</Relationships>",
		"Livro/principal.xml": `<workbook xmlns:r="` + relationSpace + `"><sheets><sheet name="` + longName + `" r:id="a"/>` +
			`<sheet name="Soma" r:id="b"/></sheets></workbook>`,
		"Livro/_rels/principal.xml.rels": "<Relationships>" + link("a", "worksheet", "../abas/aba%201.xml") + link("b", "worksheet", "soma.xml") +
			link("c", "sharedStrings", "textos.xml") + link("d", "styles", "estilos.xml") + "</Relationships>",
		"Livro/textos.xml":  `<sst xmlns="` + spreadsheetSpace + `"><si><t>São João</t></si></sst>`,
		"Livro/estilos.xml": `<styleSheet xmlns="` + spreadsheetSpace + `"><cellXfs><xf/><xf numFmtId="14"/></cellXfs></styleSheet>`,
		"abas/aba 1.xml":    worksheet(`<row><c t="s"><v>0</v></c><c s="1"><v>46083</v></c><c t="str"><v>Ipê</v></c></row>`),
		"Livro/soma.xml":    worksheet(`<row><c><v>1</v></c><c><f>'` + longName + `'!B1+1</f></c></row>`),
	}
}

func TestPartsUnderAnyNameAndEncoding(t *testing.T) {
	const want = longName + "\n1: São João | 46083 date | Ipê\nSoma\n1: 1 | 46084\n"
	for _, c := range []struct {
		declared string
		written  encoding.Encoding
	}{
		{"UTF-8", unicode.UTF8},
		{"UTF-8", unicode.UTF8BOM},
		{"utf-16", unicode.UTF8},
		{"UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
		{"UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
		{"ISO-8859-1", charmap.ISO8859_1},
		{"IBM850", charmap.CodePage850},
	} {
		parts := oddParts()
		for name, content := range parts {
			parts[name], _ = c.written.NewEncoder().String(`<?xml version="1.0" encoding="` + c.declared + `"?>` + content)
		}
		sheets, err := Read(zipOf(t, parts))
		if err != nil {
			t.Errorf("%v: %v", c, err)
		} else if got := describe(sheets[0]) + describe(sheets[1]); got != want {
			t.Errorf("%v:\n%s", c, got)
		}
	}
}

func TestOtherFilesAreNamed(t *testing.T) {
	invoice := `<nfeProc xmlns="http://www.portalfiscal.inf.br/nfe" versao="4.00"><NFe><infNFe/></NFe></nfeProc>`
	for data, want := range map[string]string{
		invoice: "NF-e",
		"\ufeff<?xml version=\"1.0\"?>\n<!-- 1 -->" + invoice:                   "NF-e",
		strings.ReplaceAll(invoice, "nfeProc", "cteProc"):                       "CT-e",
		string(zipOf(t, map[string]string{"xl/workbook.bin": ""})):              "XLSB",
		string(zipOf(t, map[string]string{"word/document.xml": "<document/>"})): "Word",
		string(zipOf(t, map[string]string{"foto.jpg": ""})):                     "ZIP",
	} {
		_, err := Read([]byte(data))
		faults, _ := errors.AsType[fault.List](err)
		if len(faults) != 1 || faults[0].Kind != fault.OtherFormat || faults[0].Detail != want {
			t.Errorf("%v, want %s", err, want)
		}
	}
}
