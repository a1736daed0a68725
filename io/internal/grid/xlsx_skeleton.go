package grid

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"html"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

const (
	spreadsheetSpace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	packageSpace     = "http://schemas.openxmlformats.org/package/2006/relationships"
	relationSpace    = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
)

func sheetPart(index int) string { return fmt.Sprintf("xl/worksheets/sheet%d.xml", index+1) }

// giveAliases names each tab in a way that excelize accepts. It returns what turns a formula's references into
// those names, or nil if every tab keeps its own.
func (c *contents) giveAliases() *strings.Replacer {
	var pairs []string
	taken := map[string]bool{}
	for i, t := range c.Tabs {
		alias, folded := t.Name, strings.ToLower(t.Name)
		if taken[folded] || !suitsExcel(t.Name) {
			alias = fmt.Sprintf("despacho_alias_%d", i)
		}
		if alias != t.Name && !taken[folded] && t.Name != "" {
			pairs = append(pairs, "'"+strings.ReplaceAll(t.Name, "'", "''")+"'!", alias+"!", t.Name+"!", alias+"!")
		}
		c.Tabs[i].alias, taken[folded] = alias, true
	}
	if pairs == nil {
		return nil
	}
	aliases := strings.NewReplacer(pairs...)
	for i, name := range c.Names {
		c.Names[i].Formula = aliases.Replace(name.Formula)
	}
	return aliases
}

func suitsExcel(name string) bool {
	length := len(utf16.Encode([]rune(name)))
	return length > 0 && length <= excelize.MaxSheetNameLength && !strings.ContainsAny(name, `:\/?*[]`) && strings.Trim(name, "'") == name
}

// skeleton returns a workbook for excelize to open: this one's styles and names, and its sheets emptied, all in
// UTF-8 and in the parts where excelize looks for them.
func (c *contents) skeleton() (*bytes.Buffer, error) {
	styles, err := partBytes(c.styles)
	if err != nil {
		return nil, err
	}
	names, err := xml.Marshal(struct {
		XMLName xml.Name      `xml:"definedNames"`
		Names   []definedName `xml:"definedName"`
	}{Names: c.Names})
	if err != nil {
		return nil, err
	}
	var tabs, relations []byte
	parts := map[string][]byte{"xl/styles.xml": styles}
	for i, t := range c.Tabs {
		tabs = fmt.Appendf(tabs, `<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, html.EscapeString(t.alias), i+1)
		relations = fmt.Appendf(relations, `<Relationship Id="rId%d" Target="/%s"/>`, i+1, sheetPart(i))
		parts[sheetPart(i)] = nil
	}
	parts["_rels/.rels"] = fmt.Appendf(nil,
		`<Relationships xmlns="%s"><Relationship Id="rId1" Type="%s/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
		packageSpace, relationSpace)
	parts["xl/_rels/workbook.xml.rels"] = fmt.Appendf(nil, `<Relationships xmlns="%s">%s</Relationships>`, packageSpace, relations)
	parts["xl/workbook.xml"] = fmt.Appendf(nil, `<workbook xmlns="%s" xmlns:r="%s"><workbookPr date1904="%t"/><sheets>%s</sheets>%s</workbook>`,
		spreadsheetSpace, relationSpace, c.from1904(), tabs, names)
	return stored(parts)
}

func (c *contents) from1904() bool {
	return c.Properties.Date1904 == "1" || strings.EqualFold(c.Properties.Date1904, "true")
}

// stored returns a zip file of the parts, uncompressed.
func stored(parts map[string][]byte) (*bytes.Buffer, error) {
	var data bytes.Buffer
	writer := zip.NewWriter(&data)
	for name, content := range parts {
		part, err := writer.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = part.Write(content)
		}
		if err != nil {
			return nil, err
		}
	}
	return &data, writer.Close()
}
