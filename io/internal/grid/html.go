package grid

import (
	"bytes"
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"despacho/io/fault"
)

var (
	htmlSpace = regexp.MustCompile(`[ \t\r\n]{2,}|[\t\r\n]`)
	notShown  = regexp.MustCompile(`(?i)display\s*:\s*none`)
)

// htmlReader lays all the tables of a page one under another, as Excel does.
type htmlReader struct {
	flow
	open, tables  int
	inCell, mute  bool
	text          strings.Builder
	number        string // the unformatted value, which Excel saves beside the text
	rows, columns int
}

func readHTML(page []byte) ([]*Sheet, error) {
	r := htmlReader{flow: flow{sheet: &Sheet{}, spent: &budget{}}}
	tokens := html.NewTokenizer(bytes.NewReader(page))
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		if kind == html.TextToken && r.inCell && !r.mute {
			r.addText(tokens.Text())
		} else if kind == html.StartTagToken || kind == html.EndTagToken || kind == html.SelfClosingTagToken {
			if err := r.tag(tokens, kind != html.EndTagToken); err != nil {
				return nil, err
			}
		}
	}
	switch {
	case r.tables == 0:
		return nil, otherFormat("HTML/XML")
	case r.open > 0:
		return nil, refusal(fault.CutShort, "")
	}
	return []*Sheet{r.sheet}, r.sheet.merge(r.areas, r.spent)
}

func (r *htmlReader) addText(text []byte) {
	if bytes.ContainsAny(text, "\t\r\n") || bytes.Contains(text, []byte("  ")) {
		text = htmlSpace.ReplaceAll(text, []byte(" "))
	}
	r.text.Write(text)
}

func (r *htmlReader) tag(tokens *html.Tokenizer, opens bool) error {
	name, _ := tokens.TagName()
	var err error
	switch tag := atom.Lookup(name); tag {
	case atom.Script, atom.Style:
		r.mute = opens
	case atom.Br, atom.P, atom.Div:
		if r.inCell {
			r.text.WriteByte('\n')
		}
	case atom.Td, atom.Th:
		err = r.endCell()
		if opens {
			r.inCell, r.row.Number = true, max(r.row.Number, 1)
			r.attributes(tokens)
		}
	case atom.Tr:
		err = cmp.Or(r.endCell(), r.endRow())
		if opens {
			r.row.Number++
			r.attributes(tokens)
		}
	case atom.Table, atom.Body, atom.Html:
		err, r.blocks = cmp.Or(r.endCell(), r.endRow()), nil
		switch {
		case tag == atom.Table && opens:
			r.open, r.tables = r.open+1, r.tables+1
		case tag == atom.Table:
			r.open = max(0, r.open-1)
		case !opens:
			r.open = 0
		}
	}
	return err
}

func (r *htmlReader) attributes(tokens *html.Tokenizer) {
	r.number, r.rows, r.columns = "", 1, 1
	for more := true; more; {
		var name, value []byte
		name, value, more = tokens.TagAttr()
		switch string(name) {
		case "rowspan":
			r.rows, _ = strconv.Atoi(string(value))
		case "colspan":
			r.columns, _ = strconv.Atoi(string(value))
		case "x:num", "sdval":
			r.number = string(value)
		case "style":
			r.row.Hidden = r.row.Hidden || !r.inCell && notShown.Match(value)
		}
	}
}

func (r *htmlReader) endCell() error {
	if !r.inCell {
		return nil
	}
	c := Typed(r.text.String())
	if r.number != "" && !strings.ContainsAny(c.Text, ":/") { // dates and times are clearer as text
		c = numeric(r.number)
	}
	r.inCell = false
	r.text.Reset()
	return r.put(c, r.rows, r.columns)
}
