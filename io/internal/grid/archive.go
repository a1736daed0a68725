package grid

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io"
	"path"
	"strings"

	"despacho/io/fault"
	"despacho/io/internal/limit"
)

// archive is a workbook's zip file, by the lower-case names of its parts.
type archive map[string]*zip.File

func partName(name string) string { return strings.ReplaceAll(name, `\`, "/") }

func openArchive(data []byte) (archive, error) {
	reader, _ := zip.NewReader(bytes.NewReader(data), int64(len(data))) // backslashes give a reader and an error
	if reader == nil {
		return nil, refusal(fault.CutShort, "")
	}
	parts, size := archive{}, uint64(0)
	for _, part := range reader.File {
		// archive/zip fails a part that is longer than it says.
		if size += min(part.UncompressedSize64, limit.UnzippedBytes+1); size > limit.UnzippedBytes {
			return nil, limit.Refusal(fault.TooLargeUnzipped, limit.UnzippedBytes, fault.Place{})
		}
		parts[strings.ToLower(partName(part.Name))] = part
	}
	format := "ZIP"
	switch {
	case parts["xl/workbook.xml"] != nil:
		return parts, nil
	case parts["xl/workbook.bin"] != nil:
		format = "XLSB"
	case parts["content.xml"] != nil:
		format = "OpenDocument"
	case parts["word/document.xml"] != nil:
		format = "Word"
	}
	return nil, fault.List{{Kind: fault.OtherFormat, Detail: format}}
}

// tab is a sheet as the workbook lists it.
type tab struct {
	Name     string `xml:"name,attr"`
	State    string `xml:"state,attr"`
	Relation string `xml:"id,attr"`
	part     *zip.File
}

func (a archive) tabs() ([]tab, error) {
	type workbook struct {
		Tabs []tab `xml:"sheets>sheet"`
	}
	type relations struct {
		List []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	book, bookOK := decodePart[workbook](a["xl/workbook.xml"])
	links, linksOK := decodePart[relations](a["xl/_rels/workbook.xml.rels"])
	if !bookOK || !linksOK {
		return nil, refusal(fault.Damaged, "")
	}
	parts := map[string]*zip.File{}
	for _, link := range links.List {
		name, absolute := strings.CutPrefix(partName(link.Target), "/")
		if !absolute {
			name = path.Join("xl", name)
		}
		parts[link.ID] = a[strings.ToLower(name)]
	}
	taken := map[*zip.File]bool{nil: true}
	for i, t := range book.Tabs {
		if taken[parts[t.Relation]] {
			return nil, refusal(fault.Damaged, t.Name)
		}
		book.Tabs[i].part, taken[parts[t.Relation]] = parts[t.Relation], true
	}
	return book.Tabs, nil
}

func decodePart[T any](part *zip.File) (value T, ok bool) {
	ok = part != nil && readPart(part, func(r io.Reader) error { return xml.NewDecoder(r).Decode(&value) }) == nil
	return value, ok
}

func readPart(part *zip.File, read func(io.Reader) error) error {
	reader, err := part.Open()
	if err != nil {
		return refusal(fault.Damaged, "")
	}
	defer func() { _ = reader.Close() }()
	return read(reader)
}

// skeleton returns the workbook with its sheets emptied, and without the pictures and pivot tables that the cells
// do not need.
func (a archive) skeleton(tabs []tab) (*bytes.Buffer, error) {
	var data bytes.Buffer
	writer := zip.NewWriter(&data)
	for _, t := range tabs {
		if _, err := writer.Create(t.part.Name); err != nil {
			return nil, err
		}
	}
	for _, name := range []string{
		"[content_types].xml", "_rels/.rels", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml", "xl/sharedstrings.xml",
	} {
		if part := a[name]; part != nil {
			if err := writer.Copy(part); err != nil {
				return nil, err
			}
		}
	}
	return &data, writer.Close()
}
