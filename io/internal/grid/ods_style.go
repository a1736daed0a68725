package grid

import (
	"cmp"
	"strings"
)

// odsStyles are a document's styles, by name.
type odsStyles struct {
	cells        map[string]odsStyle
	numbers      map[string]odsNumberStyle
	hiddenTables map[string]bool
}

// odsStyle is a cell style. What it leaves empty comes from its parent.
type odsStyle struct {
	parent, numberStyle, lineThrough string
	resolved                         *style
}

type odsNumberStyle struct {
	code  string // as Excel would write it
	first string // the style of its first condition, which is what Excel's first section becomes
}

// mostAncestors ends the search in styles that descend from one another.
const mostAncestors = 32

func (s *odsStyles) cellStyle(name string) style {
	own, known := s.cells[name]
	if !known {
		return style{}
	}
	if own.resolved != nil {
		return *own.resolved
	}
	numberStyle, lineThrough, ancestor := "", "", own
	for range mostAncestors {
		numberStyle, lineThrough = cmp.Or(numberStyle, ancestor.numberStyle), cmp.Or(lineThrough, ancestor.lineThrough)
		ancestor = s.cells[ancestor.parent]
	}
	number := s.numbers[numberStyle]
	if first, conditional := s.numbers[number.first]; conditional {
		number = first
	}
	resolved := styleOf(number.code)
	resolved.struck = lineThrough != "" && lineThrough != "none"
	own.resolved = &resolved
	s.cells[name] = own
	return resolved
}

func (r *odsReader) readStyle(e element) error {
	name := e.attribute("name")
	if name == "" {
		return nil
	}
	if err := r.spent.spend(entryCost, ""); err != nil {
		return err
	}
	switch e.Name.Local {
	case "style":
		return r.readCellOrTableStyle(name, e)
	case "number-style", "currency-style", "percentage-style", "date-style", "time-style", "text-style":
		return r.readNumberStyle(name, e.Name.Local == "percentage-style")
	}
	return nil
}

func (r *odsReader) readCellOrTableStyle(name string, e element) error {
	s := odsStyle{parent: e.attribute("parent-style-name"), numberStyle: e.attribute("data-style-name")}
	err := r.tree.children(func(properties element) error {
		switch properties.Name.Local {
		case "text-properties":
			s.lineThrough = properties.attribute("text-line-through-style")
		case "table-properties":
			r.styles.hiddenTables[name] = properties.attribute("display") == "false"
		}
		return nil
	})
	if e.attribute("family") == "table-cell" {
		r.styles.cells[name] = s
	}
	return err
}

// numberCodes are Excel's codes for the parts of a number style that hold no text.
var numberCodes = map[string]string{
	"scientific-number": "0", "fraction": "0",
	"day": "d", "day-of-week": "d", "month": "m", "year": "y", "hours": "h", "minutes": "m", "seconds": "s",
}

func (r *odsReader) readNumberStyle(name string, percent bool) error {
	var s odsNumberStyle
	var code strings.Builder
	err := r.tree.children(func(part element) error {
		r.text = r.text[:0]
		err := r.tree.content(r.readEmbeddedText, r.addText)
		text := strings.ReplaceAll(string(r.text), `"`, "")
		if percent {
			text = strings.ReplaceAll(text, "%", `"%"`)
		}
		switch part.Name.Local {
		case "number":
			thousands := strings.Count(part.attribute("display-factor"), "000")
			code.WriteString("0" + strings.Repeat(",", thousands) + quoted(strings.TrimSpace(text)))
		case "text":
			code.WriteString(quoted(text))
		case "currency-symbol":
			code.WriteString("[$" + cmp.Or(text, "$") + "]")
		case "map":
			s.first = cmp.Or(s.first, part.attribute("apply-style-name"))
		default:
			code.WriteString(numberCodes[part.Name.Local])
		}
		return err
	})
	s.code = code.String()
	r.styles.numbers[name] = s
	return err
}

// readEmbeddedText keeps the text that a number holds behind its last digit.
func (r *odsReader) readEmbeddedText(e element) error {
	if e.attribute("position") != "0" {
		return nil
	}
	return r.tree.content(func(element) error { return nil }, r.addText)
}

func quoted(text string) string {
	if text == "" {
		return ""
	}
	return `"` + text + `"`
}
