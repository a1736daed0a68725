// Package paper lays out A4 pages in black, white and grey, and writes them as a PDF. Lengths are in millimetres from
// the top left corner.
package paper

import (
	"bytes"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
)

// The part of a page that takes content. Office printers cannot reach the rest, and the footer lies below it.
const (
	Left   = 12.0
	Right  = 198.0
	Top    = 12.0
	Bottom = 280.0
	Width  = Right - Left
)

const (
	pageHeight = 297.0
	perPoint   = 25.4 / 72
	family     = "Go"
)

// Document is written from the top of its first page down.
type Document struct {
	Y float64 // where the next block starts
	// Continued, if set, heads each page that starts because the one before is full.
	Continued func()

	pdf  *fpdf.Fpdf
	font Font // the one in force on the page
}

// New returns a document with no page yet.
func New(title string) *Document {
	pdf := fpdf.New("P", "mm", "A4", "")
	pdf.AddUTF8FontFromBytes(family, "", bytes.Clone(goregular.TTF)) // fpdf writes into the font as it takes a subset
	pdf.AddUTF8FontFromBytes(family, "B", bytes.Clone(gobold.TTF))
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetTitle(printable(title), true)
	pdf.SetCreator("despacho", false)
	pdf.SetCatalogSort(true)
	pdf.SetLineJoinStyle("round")
	return &Document{pdf: pdf}
}

// NewPage starts a page, and returns its number.
func (d *Document) NewPage() int {
	d.pdf.AddPage()
	d.Y = Top
	return d.pdf.PageNo()
}

// Pages returns how many pages there are so far.
func (d *Document) Pages() int { return d.pdf.PageCount() }

// Room returns the height that is left on the page.
func (d *Document) Room() float64 { return Bottom - d.Y }

// Need goes on to the next page unless this one has the room, and reports whether it did.
func (d *Document) Need(height float64) bool {
	if height <= d.Room() {
		return false
	}
	d.NewPage()
	if d.Continued != nil {
		d.Continued()
	}
	return true
}

// Footer writes a line below the content of any page.
func (d *Document) Footer(page int, left, right string) {
	font := Font{Size: 7.5, Shade: Dark}
	d.pdf.SetPage(page)
	d.font = Font{}
	d.pdf.SetFont(family, "B", 1) // fpdf skips a font that it takes to be in force, and it knows only the last page's
	d.Text(Box{Left, Bottom + 4, Width - 30, font.Leading()}, font, left)
	d.Text(Box{Left, Bottom + 4, Width, font.Leading()}, font.Aligned(AtRight), right)
	d.pdf.SetPage(d.Pages())
}

// Bookmark lists the present page in a viewer's outline.
func (d *Document) Bookmark(title string) {
	d.use(Font{Size: 9}) // the outline is encoded as the font in force is
	d.pdf.Bookmark(printable(title), 0, 0)
}

// Bytes ends the document.
func (d *Document) Bytes() ([]byte, error) {
	var data bytes.Buffer
	err := d.pdf.Output(&data)
	return data.Bytes(), err
}
