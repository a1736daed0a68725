package grid

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// longestText is four bytes for each character that a cell of Excel holds.
const longestText = 4 << 15

const secondsInDay = 24 * 60 * 60

var (
	percentage = &Format{Code: "0%", Percent: true}
	calcError  = regexp.MustCompile(`^Erro?:\d{3}$`)
	duration   = regexp.MustCompile(`^(-?)P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$`)
	timeZone   = regexp.MustCompile(`(?:Z|[-+]\d\d:\d\d)$`)
)

// readCell returns a cell's value, as a workbook of Excel would hold it.
func (r *odsReader) readCell(cell element) (Cell, error) {
	shown, hasText, err := r.readText()
	if err != nil {
		return Cell{}, err
	}
	kind, formula := valueType(cell), cell.attribute("formula")
	if kind == "error" || formula != "" && (errorValues[shown] || calcError.MatchString(shown)) {
		return Cell{Text: cmp.Or(shown, "#N/A"), Kind: Error}, nil
	}
	c := r.value(cell, kind)
	if c.Kind == Empty {
		c = Typed(shown)
	}
	// A formula that was calculated has a paragraph, if only an empty one. Some writers save 0 for "not calculated".
	if formula != "" && !hasText && (c.Kind == Empty && kind != "string" || c.Text == "0") {
		_, expression, _ := strings.Cut(formula, "=")
		return Cell{Text: "=" + expression, Kind: Formula}, nil
	}
	return c, nil
}

// valueType returns the standard type, unless LibreOffice's attribute of the same name says "error".
func valueType(cell element) string {
	kind := ""
	for _, a := range cell.Attr {
		if a.Name.Local == "value-type" && (kind == "" || a.Value == "error") {
			kind = a.Value
		}
	}
	return kind
}

// value returns what a cell's attributes hold, which is empty if its text is all there is.
func (r *odsReader) value(cell element, kind string) Cell {
	switch kind {
	case "float":
		return numeric(cell.attribute("value"))
	case "percentage":
		return withFormat(numeric(cell.attribute("value")), percentage)
	case "currency":
		sign := cmp.Or(cell.attribute("currency"), "$")
		return withFormat(numeric(cell.attribute("value")), &Format{Code: "[$" + sign + "]0.00", Currency: sign})
	case "date":
		return odsDate(cell.attribute("date-value"), r.from1904)
	case "time":
		return odsTime(cell.attribute("time-value"))
	case "boolean":
		if saved := cell.attribute("boolean-value"); saved != "" {
			return boolean(strings.EqualFold(saved, "true") || saved == "1")
		}
	case "string":
		return Typed(cell.attribute("string-value"))
	}
	return Cell{}
}

func withFormat(c Cell, format *Format) Cell {
	return style{format: format}.apply(c, false)
}

// odsDate counts the days since the workbook's first. A date that it cannot read stays text.
func odsDate(text string, from1904 bool) Cell {
	layout, local := "2006-01-02", timeZone.ReplaceAllString(text, "")
	if strings.Contains(local, "T") {
		layout += "T15:04:05"
	}
	moment, err := time.Parse(layout, local)
	if err != nil {
		return Typed(text)
	}
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	seconds := float64(moment.Unix()-epoch.Unix()) + float64(moment.Nanosecond())/1e9
	return style{look: AsDate}.apply(fromFloat(seconds/secondsInDay), from1904)
}

// odsTime turns a duration such as PT08H30M00S into days. One that it cannot read stays text.
func odsTime(text string) Cell {
	parts := duration.FindStringSubmatch(text)
	if parts == nil {
		return Typed(text)
	}
	seconds := 0.0
	for i, unit := range []float64{secondsInDay, 60 * 60, 60, 1} {
		count, _ := strconv.ParseFloat(parts[2+i], 64) // 0 if it is left out
		seconds += count * unit
	}
	if parts[1] == "-" {
		seconds = -seconds
	}
	return style{look: AsClock}.apply(fromFloat(seconds/secondsInDay), false)
}

// readText returns a cell's paragraphs, one a line, without its comments and drawings.
func (r *odsReader) readText() (text string, found bool, err error) {
	r.text = r.text[:0]
	err = r.tree.children(func(child element) error {
		if child.Name.Local != "p" && child.Name.Local != "h" {
			return nil
		}
		if found {
			r.text = append(r.text, '\n')
		}
		found = true
		return r.tree.content(r.readInline, r.addText)
	})
	return string(r.text), found, err
}

func (r *odsReader) readInline(inline element) error {
	switch inline.Name.Local {
	case "s":
		spaces := min(inline.count("c"), longestText)
		if err := r.spent.spendText(spaces, r.table.sheet.Name); err != nil {
			return err
		}
		return r.addText([]byte(strings.Repeat(" ", spaces)))
	case "tab":
		return r.addText([]byte("\t"))
	case "line-break":
		return r.addText([]byte("\n"))
	case "annotation", "note", "frame":
		return nil
	}
	return r.tree.content(r.readInline, r.addText)
}

func (r *odsReader) addText(text []byte) error {
	r.text = append(r.text, text...)
	return nil
}
