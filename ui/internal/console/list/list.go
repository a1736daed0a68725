// Package list is a list that scrolls, filters and has a cursor, for the tabs and the dialogs alike.
package list

import (
	"slices"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/text/unicode/norm"

	"despacho/ui/internal/console/zone"
	"despacho/ui/internal/draw"
)

// Row is what a list knows of one of its rows.
type Row struct {
	Key   string // the cursor stays with it when the rows are replaced
	Text  string // what the filter looks in
	Inert bool   // a heading or a gap, which the cursor skips and the filter hides
}

// List holds the cursor and the filter. Its owner draws the rows, and only those that show.
type List struct {
	Grid   bool   // its owner picks out a cell, so the selected row is not highlighted
	Prompt string // if set, the filter is a field of this name

	rows    []Row
	shown   []int // the rows that pass the filter
	at, top int   // positions in shown
	height  int
	filter  string
	typing  bool
}

// SetRows replaces the rows.
func (l *List) SetRows(rows []Row) {
	var key string
	if i, ok := l.Selected(); ok {
		key = l.rows[i].Key
	}
	l.rows = rows
	l.sift()
	l.Find(key)
}

// Forget has the cursor keep its position, rather than its row, when the rows are next replaced.
func (l *List) Forget() { l.shown = nil }

// Find puts the cursor on the row with this key, if it shows.
func (l *List) Find(key string) {
	if at := slices.IndexFunc(l.shown, func(i int) bool { return l.rows[i].Key == key }); key != "" && at >= 0 {
		l.at = at
	}
	l.Move(0)
}

func (l *List) sift() {
	unfiltered, matches := strings.TrimSpace(Fold(l.filter)) == "", Matcher(l.filter)
	l.shown = l.shown[:0]
	for i, row := range l.rows {
		if unfiltered || !row.Inert && matches(Fold(row.Text)) {
			l.shown = append(l.shown, i)
		}
	}
}

// Matcher returns a test of whether a folded text has every word that was typed.
func Matcher(typed string) func(folded string) bool {
	terms := strings.Fields(Fold(typed))
	return func(folded string) bool {
		return !slices.ContainsFunc(terms, func(term string) bool { return !strings.Contains(folded, term) })
	}
}

// Fold drops case and accents.
func Fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
}

// Selected returns the index of the row under the cursor.
func (l *List) Selected() (row int, ok bool) {
	if l.at >= len(l.shown) || l.rows[l.shown[l.at]].Inert {
		return 0, false
	}
	return l.shown[l.at], true
}

// Move takes the cursor down by so many rows, or up.
func (l *List) Move(down int) {
	l.at = max(0, min(len(l.shown)-1, l.at+down))
	step := 1
	if down < 0 {
		step = -1
	}
	for _, step := range [...]int{step, -step} {
		for at := l.at; 0 <= at && at < len(l.shown); at += step {
			if !l.rows[l.shown[at]].Inert {
				l.at = at
				return
			}
		}
	}
}

// Pick puts the cursor on a row that was clicked, and reports whether the cursor can stand there. It ends any typing
// in the filter, so that the list's keys work on the row.
func (l *List) Pick(at int) bool {
	if at >= len(l.shown) || l.rows[l.shown[at]].Inert {
		return false
	}
	l.at, l.typing = at, false
	return true
}

// Home puts the cursor on the first row.
func (l *List) Home() { l.Move(-len(l.shown)) }

// Margin is the room that a list takes beside its rows: the cursor and the scroll bar.
const Margin = 4

// Render returns the rows that fit in height lines, each drawn by line in the width less the Margin.
func (l *List) Render(pen draw.Pen, width, height int, line func(row int) string) []string {
	lines := l.FilterLines(pen, width)
	l.height = max(1, height-len(lines))
	ahead := min(1, (l.height-1)/2) // a row of context, so that a heading shows above its first row
	l.top = max(0, min(max(l.top, l.at+ahead-l.height+1), l.at-ahead, len(l.shown)-l.height))
	for at := l.top; at < min(len(l.shown), l.top+l.height); at++ {
		text := "  " + draw.Pad(line(l.shown[at]), width-Margin)
		if at == l.at && !l.rows[l.shown[at]].Inert {
			text = text[1:]
			if !l.Grid {
				text = highlight(pen, ansi.Strip(text))
			}
			text = pen.Theme.Accent.Render(draw.Cursor) + text
		}
		lines = append(lines, zone.Numbered(zone.Row, at, text)+l.scrollBar(pen, at-l.top))
	}
	return lines
}

// highlight reverses a row except for its meter, which reversed would read as its opposite.
func highlight(pen draw.Pen, text string) string {
	const meter = "█░"
	from := strings.IndexAny(text, meter)
	if from < 0 {
		return pen.Theme.Selected.Render(text)
	}
	rest := strings.TrimLeft(text[from:], meter)
	return pen.Theme.Selected.Render(text[:from]) + text[from:len(text)-len(rest)] + pen.Theme.Selected.Render(rest)
}

func (l *List) scrollBar(pen draw.Pen, line int) string {
	if len(l.shown) <= l.height {
		return ""
	}
	size := max(1, l.height*l.height/len(l.shown))
	if from := l.top * (l.height - size) / (len(l.shown) - l.height); from <= line && line < from+size {
		return " " + pen.Theme.Muted.Render("▐")
	}
	return " " + pen.Theme.Faint.Render("│")
}

// Reveal is Find, and scrolls so that as much as possible shows below the row.
func (l *List) Reveal(key string) {
	l.Find(key)
	l.top = l.at
}
