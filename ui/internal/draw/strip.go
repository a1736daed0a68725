package draw

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// strip is one line of a picture, cell by cell. Drawing outside it does nothing.
type strip []cell

type cell struct {
	text  string // one grapheme; empty for a blank
	ink   ink
	tail  bool // the second half of a wide grapheme
	taken bool // holds something that a label must not cover
}

func (s strip) set(at int, c cell) {
	if at < 0 || at >= len(s) {
		return
	}
	// Half of a wide grapheme cannot stay.
	if s[at].tail && !c.tail {
		s[at-1].text = ""
	}
	if at+1 < len(s) && s[at+1].tail {
		s[at+1] = cell{}
	}
	s[at] = c
}

// fill repeats a cell from one position up to, but without, another.
func (s strip) fill(from, to int, c cell) {
	for at := max(0, from); at < min(to, len(s)); at++ {
		s.set(at, c)
	}
}

// write puts plain text at a position, clipped at the strip's end.
func (s strip) write(at int, text string, with ink) {
	at = max(0, at)
	for text = Clip(text, len(s)-at); text != ""; {
		grapheme, width := ansi.FirstGraphemeCluster(text, ansi.GraphemeWidth)
		text = text[len(grapheme):]
		for half := range width {
			s.set(at, cell{text: grapheme, ink: with, tail: half > 0, taken: true})
			at++
		}
	}
}

// free reports whether a label could stand from one position up to another.
func (s strip) free(from, to int) bool {
	if from < 0 || to > len(s) {
		return false
	}
	for _, c := range s[from:to] {
		if c.taken {
			return false
		}
	}
	return true
}

// writeBeside puts text after the cells from..to or, failing that, before them, and reports whether there was room.
func (s strip) writeBeside(from, to int, text string, with ink) bool {
	switch width := Width(text); {
	case s.free(to, to+width+1):
		s.write(to, " "+text, with)
	case s.free(from-width-1, from):
		s.write(from-width-1, text+" ", with)
	default:
		return false
	}
	return true
}

// String leaves out the blanks at the end.
func (s strip) String() string {
	for len(s) > 0 && s[len(s)-1].text == "" {
		s = s[:len(s)-1]
	}
	var line strings.Builder
	var current ink
	for _, c := range s {
		if c.ink != current {
			line.WriteString(current.off)
			line.WriteString(c.ink.on)
			current = c.ink
		}
		switch {
		case c.tail:
		case c.text == "":
			line.WriteByte(' ')
		default:
			line.WriteString(c.text)
		}
	}
	return line.String() + current.off
}
