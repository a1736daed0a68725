package draw

import (
	"math"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"despacho/ui/internal/words"
)

// Width returns how many cells the text takes, styled or not.
func Width(text string) int { return ansi.StringWidth(text) }

// Clip cuts our own text, styled or not, to the width, and marks the cut.
func Clip(text string, width int) string {
	if width <= 0 {
		return ""
	}
	return ansi.Truncate(text, width, "…")
}

// Pad clips our own text, styled or not, and fills it up to the width.
func Pad(text string, width int) string {
	text = Clip(text, width)
	return text + spaces(width-Width(text))
}

// PadLeft is Pad with the text at the right.
func PadLeft(text string, width int) string {
	text = Clip(text, width)
	return spaces(width-Width(text)) + text
}

// Fit makes a user's text harmless and exactly as wide as asked. Style it afterwards.
func Fit[T ~string](text T, width int) string { return Pad(words.Plain(text), width) }

// abridge cuts a name from its start, since half the shops are called "Depósito" something. It keeps the last
// word, and a number after that.
func abridge(name string, width int) string {
	const shortestWord = 3
	parts := strings.Fields(name)
	for Width(name) > width && len(parts) > 1 && Width(strings.Join(parts[1:], " ")) >= shortestWord {
		parts = parts[1:]
		name = "…" + strings.Join(parts, " ")
	}
	if Width(name) <= width {
		return name
	}
	if len(parts) == 2 && Width(parts[1]) < width-1 {
		return Clip(parts[0]+" ", width-Width(parts[1])) + parts[1]
	}
	return Clip(strings.Join(parts, " "), width)
}

// Wrap breaks our own text into lines no wider than the width.
func Wrap(text string, width int) []string {
	lines := strings.Split(ansi.Wrap(text, max(1, width), ""), "\n")
	for i, line := range lines {
		lines[i] = Clip(strings.TrimRight(line, " "), width)
	}
	return lines
}

// Flow sets the items in lines no wider than the width, breaking only between them.
func Flow(items []string, separator string, width int) []string {
	var lines []string
	for _, item := range items {
		switch last := len(lines) - 1; {
		case item == "":
		case last >= 0 && Width(lines[last]+separator+item) <= width:
			lines[last] += separator + item
		default:
			lines = append(lines, Clip(item, width))
		}
	}
	return lines
}

// Meter draws a share from 0 to 1 as a bar of the given width. Only nothing is empty, and only all is full.
func Meter(share float64, width int) string {
	if width <= 0 {
		return ""
	}
	full := 0
	switch {
	case share >= 1:
		full = width
	case share > 0:
		full = min(width-1, max(1, int(math.Round(share*float64(width)))))
	}
	return strings.Repeat("█", full) + strings.Repeat("░", width-full)
}

func spaces(n int) string { return strings.Repeat(" ", max(0, n)) }
