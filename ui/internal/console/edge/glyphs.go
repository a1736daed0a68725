package edge

import (
	"math/bits"
	"strings"
)

// Glyphs is a set of characters to draw with.
type Glyphs string

// The sets. The zero value leaves the choice to Detect.
const (
	Full   Glyphs = "full"   // with braille, for the map
	Simple Glyphs = "simple" // only what Consolas, Lucida Console and Linux's own console have
)

// Detect returns the set that a terminal is known to show. On Windows only the newer terminals, which announce
// themselves, look for a missing glyph in another font.
func Detect(system string, getenv func(string) string) Glyphs {
	modern := getenv("WT_SESSION") != "" || getenv("TERM_PROGRAM") != ""
	if system == "windows" && !modern || getenv("TERM") == "linux" {
		return Simple
	}
	return Full
}

const firstBraille, lastBraille = '\u2800', '\u28ff'

// Fit redraws a screen in the set, cell for cell.
func (g Glyphs) Fit(screen string) string {
	if g != Simple {
		return screen
	}
	return strings.Map(func(r rune) rune {
		switch {
		case firstBraille <= r && r <= lastBraille:
			return stroke(uint8(r - firstBraille))
		case r == '\ufffd':
			return '?'
		}
		return r
	}, screen)
}

// stroke returns the character that runs as the dots of a braille cell do.
func stroke(dots uint8) rune {
	// Each column as four bits, the top dot lowest.
	left, right := dots&0x07|dots>>3&0x08, dots>>3&0x07|dots>>4&0x08
	rows := left | right
	tall := bits.Len8(rows) - bits.TrailingZeros8(rows)
	switch slope := depth(right) - depth(left); {
	case dots == 0:
		return ' '
	case bits.OnesCount8(dots) > 5:
		return '+'
	case (left == 0 || right == 0) && tall > 2:
		return '|'
	case left == 0 || right == 0:
		return []rune("'··.")[int(depth(rows)+0.5)]
	case slope > 1:
		return '\\'
	case slope < -1:
		return '/'
	}
	return []rune("¯--_")[int(depth(rows)+0.5)]
}

// depth returns the mean row of a column's dots, from 0 at the top.
func depth(column uint8) float64 {
	sum := 0
	for row := range 4 {
		sum += row * int(column>>row&1)
	}
	return float64(sum) / float64(max(1, bits.OnesCount8(column)))
}
