package grid

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
)

// These bound the memory that encoding/xml takes. No spreadsheet comes near either.
const (
	deepestElement = 100
	mostAttributes = 1 << 16
)

var errMalformed = errors.New("malformed XML")

// xmlTree walks a document from the root down as it streams by.
type xmlTree struct {
	decoder *xml.Decoder
	source  *attributeCounter
	open    []xml.Name
}

// attributeCounter fails once more equals signs have gone by than one tag may hold.
type attributeCounter struct {
	io.Reader
	signs int
	ended bool
}

func (c *attributeCounter) Read(buffer []byte) (int, error) {
	if c.signs > mostAttributes {
		return 0, errMalformed
	}
	count, err := c.Reader.Read(buffer)
	c.signs += bytes.Count(buffer[:count], []byte("="))
	c.ended = count == 0 && errors.Is(err, io.EOF)
	return count, err
}

// newXMLTree takes UTF-8, whatever its declaration says.
func newXMLTree(text io.Reader) *xmlTree {
	source := &attributeCounter{Reader: text}
	decoder := xml.NewDecoder(source)
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return &xmlTree{decoder: decoder, source: source}
}

// children visits the elements in the one just entered, or the root at first. What a visit leaves unread is skipped.
func (t *xmlTree) children(visit func(element) error) error { return t.content(visit, nil) }

// content is children, with the text between them. A document that ends early gives io.ErrUnexpectedEOF.
func (t *xmlTree) content(visit func(element) error, text func([]byte) error) error {
	for depth := len(t.open); len(t.open) >= depth; {
		t.source.signs = 0
		token, err := t.decoder.RawToken()
		if errors.Is(err, io.EOF) && len(t.open) == 0 {
			return nil
		} else if err != nil && t.source.ended {
			return io.ErrUnexpectedEOF
		} else if err != nil {
			return errMalformed
		}
		direct := len(t.open) == depth
		switch token := token.(type) {
		case xml.StartElement:
			t.open = append(t.open, token.Name)
			if len(t.open) > deepestElement {
				return errMalformed
			} else if direct {
				err = visit(element(token))
			}
		case xml.EndElement:
			if len(t.open) == 0 || t.open[len(t.open)-1] != token.Name {
				return errMalformed
			}
			t.open = t.open[:len(t.open)-1]
		case xml.CharData:
			if direct && text != nil {
				err = text(token)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// element is a start tag. Its names are looked up without their prefixes.
type element xml.StartElement

func (e element) attribute(name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// mostRepeats is past every limit, and leaves room to add in 32 bits.
const mostRepeats = 1 << 29

// count reads an attribute that says how many times, which is once if it is absent.
func (e element) count(name string) int {
	text := e.attribute(name)
	if text == "" {
		return 1
	}
	count, _ := strconv.ParseUint(text, 10, 64) // the largest, if it is out of range
	return int(max(1, min(count, mostRepeats)))
}
