package grid

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"io"
	"regexp"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"

	"despacho/io/fault"
	"despacho/io/internal/charset"
	"despacho/io/internal/limit"
)

// archive is a workbook's zip file, by the lower-case names of its parts.
type archive map[string]*zip.File

func partName(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func readArchive(data []byte) ([]*Sheet, error) {
	parts, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	main := parts.mainPart()
	switch {
	case strings.HasSuffix(main, ".bin"):
		return nil, otherFormat("XLSB")
	case strings.HasPrefix(main, "word/"):
		return nil, otherFormat("Word")
	case strings.HasPrefix(main, "ppt/"):
		return nil, otherFormat("PowerPoint")
	case main != "":
		return readXLSX(parts, main)
	case parts["content.xml"] != nil, parts["encrypted-package"] != nil:
		return readODS(parts)
	}
	return nil, otherFormat("ZIP")
}

func openArchive(data []byte) (archive, error) {
	reader, _ := zip.NewReader(bytes.NewReader(data), int64(len(data))) // backslashes give a reader and an error
	if reader == nil {
		return nil, refusal(fault.CutShort, "")
	}
	parts, size := archive{}, uint64(0)
	for _, part := range reader.File {
		// archive/zip fails a part that is longer than it says.
		size += min(part.UncompressedSize64, limit.UnzippedBytes+1)
		if size > limit.UnzippedBytes {
			return nil, limit.Refusal(fault.TooLargeUnzipped, limit.UnzippedBytes, fault.Place{})
		}
		parts[partName(part.Name)] = part
	}
	return parts, nil
}

func decodePart[T any](part *zip.File) (value T, ok bool) {
	ok = part != nil && readPart(part, func(r io.Reader) error { return xml.NewDecoder(r).Decode(&value) }) == nil
	return value, ok
}

// partBytes returns a part in UTF-8, or nothing if there is no such part.
func partBytes(part *zip.File) ([]byte, error) {
	if part == nil {
		return nil, nil
	}
	text := bytes.NewBuffer(make([]byte, 0, part.UncompressedSize64+bytes.MinRead))
	err := readPart(part, func(r io.Reader) error {
		_, err := text.ReadFrom(r)
		return err
	})
	return text.Bytes(), err
}

// readPart gives an XML part to a reader, in UTF-8 and without its declaration.
func readPart(part *zip.File, read func(io.Reader) error) error {
	reader, err := part.Open()
	if err != nil {
		return refusal(fault.Damaged, "")
	}
	defer func() { _ = reader.Close() }()
	return read(asUTF8(reader))
}

var (
	declaration    = regexp.MustCompile(`^\x{feff}*(?:\s*<\?xml\s[^>]*>)?`)
	statedEncoding = regexp.MustCompile(`encoding\s*=\s*["']([\w.:-]+)`)
)

// headSize is more than any declaration takes.
const headSize = 512

// asUTF8 drops the errors of Peek, since a zip part repeats its error to whoever reads on.
func asUTF8(part io.Reader) io.Reader {
	text := bufio.NewReader(part)
	head, _ := text.Peek(headSize)
	if stated := encodingOf(head); stated != nil {
		text = bufio.NewReader(stated.NewDecoder().Reader(text))
		head, _ = text.Peek(headSize)
	}
	_, _ = text.Discard(len(declaration.Find(head)))
	return text
}

// encodingOf returns nil for UTF-8. It believes the bytes before the declaration, as .NET programs write "utf-16"
// at the top of UTF-8.
func encodingOf(head []byte) encoding.Encoding {
	if wide := charset.Wide(head); wide != nil {
		return wide
	}
	stated := statedEncoding.FindSubmatch(declaration.Find(head))
	if stated == nil || bytes.HasPrefix(head, []byte("\ufeff")) || bytes.HasPrefix(bytes.ToLower(stated[1]), []byte("utf")) {
		return nil
	}
	if known, err := htmlindex.Get(string(stated[1])); err == nil {
		return known
	}
	known, _ := ianaindex.IANA.Encoding(string(stated[1])) // DOS code pages
	return known
}
