package grid

import (
	"regexp"
	"strings"

	"despacho/io/fault"
	"despacho/io/internal/limit"
)

// mostColumns is as many as Excel has.
const mostColumns = 16384

var (
	separatorLine = regexp.MustCompile(`^"?(?i:sep)=(.)"?[;,\t]*\r?\n`)
	ruledLine     = regexp.MustCompile(`^[-=_+|* ]{5,}$`)
)

func readDelimited(text string) (*Sheet, error) {
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	lines := splitter{text: text}
	if stated := separatorLine.FindStringSubmatch(text); stated != nil {
		lines = splitter{text: text[len(stated[0]):], separator: stated[1][0]}
	} else {
		lines.separator = findSeparator(text)
	}
	sheet := &Sheet{OpenEnded: !strings.HasSuffix(strings.TrimRight(text, " \r"), "\n")}
	if err := lines.checkSize(); err != nil {
		return nil, err
	}
	var cells []Cell
	var spent budget
	for number := 1; lines.text != ""; number++ {
		fields, ok := lines.next()
		if !ok {
			return nil, fault.List{{Kind: fault.OpenQuote, Place: fault.Place{Row: number}}}
		}
		if len(fields) <= 3 && ruledLine.MatchString(strings.Join(fields, "")) {
			continue
		}
		cells = cells[:0]
		for _, field := range fields {
			if code, forced := strings.CutPrefix(field, `="`); forced { // how exports keep leading zeros from Excel
				field = strings.TrimSuffix(code, `"`)
			}
			cells = append(cells, Typed(field))
		}
		if err := sheet.add(Row{Number: number, Cells: cells, Fields: len(cells)}, &spent); err != nil {
			return nil, err
		}
	}
	return sheet, nil
}

// checkSize refuses a file that is over the limits before any memory goes into its cells.
func (s splitter) checkSize() error {
	if len(s.text) < limit.Rows {
		return nil
	}
	var spent budget
	for rows := 0; s.text != ""; {
		fields, ok := s.next()
		for len(fields) > 0 && strings.TrimSpace(fields[len(fields)-1]) == "" {
			fields = fields[:len(fields)-1]
		}
		rows += min(1, len(fields))
		if rows > mostRows {
			return tooManyRows("")
		}
		if err := spent.spend(len(fields), ""); err != nil || !ok {
			return err
		}
	}
	return nil
}

// findSeparator picks the one that cuts the most lines into the same, large number of fields. A comma counts
// for less, since it is also a decimal mark.
func findSeparator(text string) byte {
	best, bestScore := byte(';'), 0
	for _, separator := range []byte("\t;|,") {
		lines, widths := splitter{text: text[:min(len(text), 1<<18)], separator: separator}, map[int]int{}
		for range 200 {
			fields, ok := lines.next()
			if !ok {
				break
			}
			widths[len(fields)]++
		}
		for width, count := range widths {
			score := (width - 1) * count
			if separator != ',' {
				score *= 2
			}
			if score > bestScore {
				best, bestScore = separator, score
			}
		}
	}
	return best
}

// splitter cuts text into records. encoding/csv either refuses a stray quote, as in `Tubo 3/4"`, or lets it
// silently swallow the rows that follow.
type splitter struct {
	text      string
	separator byte
	fields    []string
}

// next returns the next record, valid until the following call, or false at a quote that never closes.
func (s *splitter) next() ([]string, bool) {
	s.fields = s.fields[:0]
	for {
		field, end, ok := s.field()
		if !ok {
			return nil, false
		}
		if len(s.fields) < mostColumns {
			s.fields = append(s.fields, field)
		}
		last := end == len(s.text) || s.text[end] == '\n'
		s.text = s.text[min(end+1, len(s.text)):]
		if last {
			return s.fields, true
		}
	}
}

func (s *splitter) endFrom(at int) int {
	for at < len(s.text) && s.text[at] != s.separator && s.text[at] != '\n' {
		at++
	}
	return at
}

func (s *splitter) field() (field string, end int, ok bool) {
	end = s.endFrom(0)
	bare := strings.TrimSuffix(s.text[:end], "\r")
	start := len(bare) - len(strings.TrimLeft(bare, " ")) + 1
	if start > len(bare) || bare[start-1] != '"' {
		return bare, end, true
	}
	for at := start; ; at += 2 {
		next := strings.IndexByte(s.text[at:], '"')
		if next < 0 {
			return "", 0, false
		}
		at += next
		if strings.HasPrefix(s.text[at:], `""`) {
			continue
		}
		inside, after := s.text[start:at], s.endFrom(at)
		if strings.TrimSpace(s.text[at+1:after]) != "" {
			return bare, end, true // the quotes are part of the text
		}
		return strings.ReplaceAll(inside, `""`, `"`), after, !s.holdsRows(inside)
	}
}

// holdsRows reports whether a quoted text is rather the rows between two stray quotes than a value with line breaks.
func (s *splitter) holdsRows(inside string) bool {
	if !strings.Contains(inside, "\n") {
		return false
	}
	separator := string(s.separator)
	tight := strings.Count(inside, separator) - strings.Count(inside, separator+" ")
	return tight >= 2*strings.Count(inside, "\n") && tight > len(s.fields)
}

// unpacked splits a sheet whose lines all sit whole in one column, as when Excel opened a text file with the wrong
// separator and saved it. Any other sheet is returned as it is.
func unpacked(sheet *Sheet, spent *budget) (*Sheet, error) {
	var text strings.Builder
	for _, row := range sheet.Rows {
		if len(row.Cells) > 1 || strings.Contains(row.Cells[0].Text, "\n") {
			return sheet, nil
		}
		text.WriteString(row.Cells[0].Text + "\n")
	}
	split, err := readDelimited(text.String())
	if err != nil || len(split.Rows) != len(sheet.Rows) {
		return sheet, nil
	}
	gained := 0
	for i := range split.Rows {
		gained += len(split.Rows[i].Cells) - 1
		split.Rows[i].Number, split.Rows[i].Hidden = sheet.Rows[i].Number, sheet.Rows[i].Hidden
	}
	split.Name, split.Hidden = sheet.Name, sheet.Hidden
	return split, spent.spend(gained, sheet.Name)
}
