package paper

import (
	"fmt"
	"image/color"
	"math"
	"strings"

	"github.com/boombuler/barcode"
	"github.com/boombuler/barcode/qr"
)

// module is the side of a QR code's square: a whole number of dots at 150, 300 and 600 dpi.
const module = 25.4 / 50

// quietZone is the white that a reader needs around a code.
const quietZone = 4 * module

// QR is a link as a phone's camera reads it. The zero value takes no room and draws nothing.
type QR struct {
	link string
	code barcode.Barcode
}

// NewQR encodes a link, if there is one.
func (d *Document) NewQR(link string) QR {
	if link == "" {
		return QR{}
	}
	code, err := qr.Encode(link, qr.M, qr.Unicode)
	if err != nil {
		d.pdf.SetError(err)
		return QR{}
	}
	return QR{link, code}
}

// Side returns the width and height of the code with the white around it.
func (q QR) Side() float64 {
	if q.code == nil {
		return 0
	}
	return float64(q.code.Bounds().Dx()+1)*module + 2*quietZone // one more, to be moved onto the printer's grid
}

// Draw puts a code on the page by its top left corner. On a screen it can be clicked.
func (d *Document) Draw(q QR, corner Spot) {
	if q.code == nil {
		return
	}
	size := q.code.Bounds().Dx()
	left, top := math.Ceil((corner.X+quietZone)/module)*module, math.Ceil((corner.Y+quietZone)/module)*module
	// One path, in units of a module, so that no seam shows between squares.
	var path strings.Builder
	fmt.Fprintf(&path, "q 0 g %.4f 0 0 %.4f %.4f %.4f cm\n", module/perPoint, -module/perPoint, left/perPoint, (pageHeight-top)/perPoint)
	for y := range size {
		for x := 0; x < size; x++ {
			from := x
			for x < size && q.code.At(x, y) == color.Black {
				x++
			}
			if x > from {
				fmt.Fprintf(&path, "%d %d %d 1 re\n", from, y, x-from)
			}
		}
	}
	d.pdf.RawWriteStr(path.String() + "f Q")
	d.pdf.LinkString(corner.X, corner.Y, q.Side(), q.Side(), q.link)
}
