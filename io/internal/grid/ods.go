package grid

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"despacho/io/fault"
)

// odsReader reads OpenDocument spreadsheets: zipped (.ods), or as one XML file (.fods).
type odsReader struct {
	tree     *xmlTree
	styles   odsStyles
	spent    budget
	sheets   []*Sheet
	from1904 bool
	table    odsTable
	text     []byte // of the cell being read
}

func readODS(parts archive) ([]*Sheet, error) {
	if isEncrypted(parts) {
		return nil, refusal(fault.Password, "")
	}
	r := newODSReader()
	for _, name := range []string{"styles.xml", "content.xml"} {
		if parts[name] == nil {
			continue
		}
		if err := readPart(parts[name], r.read); err != nil {
			return nil, err
		}
	}
	return r.result()
}

func readFlatODS(text []byte) ([]*Sheet, error) {
	r := newODSReader()
	if err := r.read(bytes.NewReader(text)); err != nil {
		return nil, err
	}
	return r.result()
}

func newODSReader() *odsReader {
	return &odsReader{styles: odsStyles{cells: map[string]odsStyle{}, numbers: map[string]odsNumberStyle{}, hiddenTables: map[string]bool{}}}
}

func isEncrypted(parts archive) bool {
	manifest, _ := partBytes(parts["meta-inf/manifest.xml"]) // the cells can do without it
	return parts["encrypted-package"] != nil || bytes.Contains(manifest, []byte("encryption-data"))
}

func (r *odsReader) result() ([]*Sheet, error) {
	if len(r.sheets) == 0 {
		return nil, refusal(fault.Damaged, "")
	}
	return r.sheets, nil
}

func (r *odsReader) read(document io.Reader) error {
	r.tree = newXMLTree(document)
	err := r.tree.children(func(element) error { return r.tree.children(r.readSection) })
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return refusal(fault.CutShort, r.table.sheet.Name)
	case errors.Is(err, errMalformed):
		return refusal(fault.Damaged, r.table.sheet.Name)
	}
	return err
}

func (r *odsReader) readSection(section element) error {
	switch section.Name.Local {
	case "styles", "automatic-styles":
		return r.tree.children(r.readStyle)
	case "body":
		return r.tree.children(r.readBody)
	}
	return nil
}

func (r *odsReader) readBody(body element) error {
	switch body.Name.Local {
	case "text":
		return otherFormat("OpenDocument Text")
	case "presentation":
		return otherFormat("OpenDocument Presentation")
	case "drawing":
		return otherFormat("OpenDocument Drawing")
	}
	return r.tree.children(func(e element) error {
		switch e.Name.Local {
		case "calculation-settings":
			return r.tree.children(r.readSetting)
		case "table":
			return r.readTable(e)
		}
		return nil
	})
}

func (r *odsReader) readSetting(setting element) error {
	if setting.Name.Local == "null-date" {
		r.from1904 = strings.HasPrefix(setting.attribute("date-value"), "1904-01-01")
	}
	return nil
}
