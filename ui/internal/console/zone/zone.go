// Package zone marks what can be clicked. A mark is an escape code of no width, so it travels with its text through
// any layout, and a click is looked up in the finished screen.
package zone

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Kind is what a piece of the screen stands for.
type Kind byte

// The kinds. A zone may lie inside one of another kind.
const (
	Row    Kind = 'r' // of the list that has the keyboard, by its position among those that show
	Column Kind = 'c' // of a grid
	Field  Kind = 'f' // of a form
	Key    Kind = 'k' // a button or a hint, by the name of its key
)

// A mark is an application program command. The one that ends a zone has no value.
var mark = regexp.MustCompile("\x1b_(.)([^\x1b]*)\x1b\\\\")

func wrap(kind Kind, value, text string) string {
	return "\x1b_" + string(kind) + value + "\x1b\\" + text + "\x1b_" + string(kind) + "\x1b\\"
}

// Numbered marks a text as the row, column or field with that number.
func Numbered(kind Kind, number int, text string) string {
	return wrap(kind, strconv.Itoa(number), text)
}

// Button marks a text as doing what a key does.
func Button(key, text string) string { return wrap(Key, key, text) }

// Strip removes the marks, which no terminal must see.
func Strip(screen string) string {
	var plain strings.Builder
	for screen != "" {
		before, rest, _ := strings.Cut(screen, "\x1b_")
		plain.WriteString(before)
		_, screen, _ = strings.Cut(rest, "\x1b\\")
	}
	return plain.String()
}

// Hit is the zones that hold one cell of the screen.
type Hit map[Kind]string

// At returns the zones of a line that hold a column.
func At(line string, x int) Hit {
	hit := Hit{}
	for _, at := range mark.FindAllStringSubmatchIndex(line, -1) {
		if ansi.StringWidth(line[:at[0]]) > x {
			break
		}
		hit[Kind(line[at[2]])] = line[at[4]:at[5]]
	}
	return hit
}

// Number returns the number of the row, column or field that was hit, if one was.
func (h Hit) Number(kind Kind) (number int, ok bool) {
	number, err := strconv.Atoi(h[kind])
	return number, err == nil
}
