package paper

import (
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"
)

// Font is how a text is set.
type Font struct {
	Size  float64 // in points
	Bold  bool
	Shade Shade
	Align Align
}

// Align is the side of its box that a text keeps to.
type Align int

// The sides.
const (
	AtLeft Align = iota
	Centred
	AtRight
)

// Aligned returns the font with another alignment.
func (f Font) Aligned(side Align) Font {
	f.Align = side
	return f
}

// Leading returns the height of a line.
func (f Font) Leading() float64 { return 1.28 * f.Size * perPoint }

var typeface = sync.OnceValue(func() *sfnt.Font {
	font, _ := sfnt.Parse(goregular.TTF) // it is built in
	return font
})

func hasGlyph(r rune) bool {
	glyph, _ := typeface().GlyphIndex(nil, r)
	return glyph != 0
}

// printable puts a text on one line, in characters that the font has. A letter that it lacks loses its accent, and
// anything else shows as "?".
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r), unicode.IsControl(r):
			return ' '
		case unicode.In(r, unicode.Cf, unicode.Mn):
			return -1
		case r <= unicode.MaxLatin1, hasGlyph(r):
			return r
		}
		if base := []rune(norm.NFKD.String(string(r)))[0]; hasGlyph(base) {
			return base
		}
		return '?'
	}, norm.NFC.String(text))
}

func (d *Document) use(f Font) {
	if f.Size == d.font.Size && f.Bold == d.font.Bold {
		return
	}
	style := ""
	if f.Bold {
		style = "B"
	}
	d.font = f
	d.pdf.SetFont(family, style, f.Size)
}

// Measure returns the width of a text on one line.
func (d *Document) Measure(f Font, text string) float64 {
	d.use(f)
	return d.pdf.GetStringWidth(printable(text))
}

// fitting returns how many bytes of a printable text fit in a width.
func (d *Document) fitting(f Font, text string, width float64) int {
	const slack = 0.01 // a box made to a text's measure holds it
	d.use(f)
	for at, r := range text {
		width -= d.pdf.GetStringWidth(string(r))
		if width < -slack {
			return at
		}
	}
	return len(text)
}

// Text writes one line, halfway down a box. What does not fit is cut, and marked.
func (d *Document) Text(box Box, f Font, text string) {
	const capHeight = 0.72
	text = printable(text)
	if d.fitting(f, text, box.W) < len(text) {
		text = text[:d.fitting(f, text, box.W-d.Measure(f, "…"))] + "…"
	}
	if text == "" || text == "…" {
		return
	}
	x := box.X + (box.W-d.pdf.GetStringWidth(text))*float64(f.Align)/float64(AtRight)
	d.pdf.SetTextColor(f.Shade.rgb())
	d.pdf.Text(x, box.Y+(box.H+capHeight*f.Size*perPoint)/2, text)
}

// Wrap breaks a text into lines of a width, between words where it can.
func (d *Document) Wrap(f Font, text string, width float64) []string {
	var lines []string
	for rest := strings.TrimSpace(printable(text)); rest != ""; {
		end := d.fitting(f, rest, width)
		if end < len(rest) {
			if space := strings.LastIndexByte(rest[:end+1], ' '); space > 0 {
				end = space
			}
		}
		if end == 0 {
			end = len(rest)
		}
		lines, rest = append(lines, rest[:end]), strings.TrimLeft(rest[end:], " ")
	}
	return lines
}

// Paragraph writes a text across the page, and onto the next if it must.
func (d *Document) Paragraph(f Font, text string) {
	for _, line := range d.Wrap(f, text, Width) {
		d.Need(f.Leading())
		d.Text(Box{Left, d.Y, Width, f.Leading()}, f, line)
		d.Y += f.Leading()
	}
}
