package paper

// Shade is a grey, from 0 for black.
type Shade int

// The shades. Pale still shows on a laser printer, and leaves black text legible.
const (
	Black Shade = 0
	Dark  Shade = 80
	Mid   Shade = 150
	Light Shade = 195
	Pale  Shade = 228
	White Shade = 255
)

func (s Shade) rgb() (red, green, blue int) { return int(s), int(s), int(s) }

// Spot is a place on the page.
type Spot struct{ X, Y float64 }

// Box is a rectangle, by its top left corner and its size.
type Box struct{ X, Y, W, H float64 }

// Around returns the box of a size that is centred on a spot.
func Around(s Spot, width, height float64) Box {
	return Box{s.X - width/2, s.Y - height/2, width, height}
}

// Centre returns the middle of the box.
func (b Box) Centre() Spot { return Spot{b.X + b.W/2, b.Y + b.H/2} }

// Inset returns the box less a margin on each side.
func (b Box) Inset(across, down float64) Box { return Around(b.Centre(), b.W-2*across, b.H-2*down) }

// Overlaps reports whether two boxes share some area.
func (b Box) Overlaps(o Box) bool {
	return b.X < o.X+o.W && o.X < b.X+b.W && b.Y < o.Y+o.H && o.Y < b.Y+b.H
}

// Holds reports whether another box lies wholly inside.
func (b Box) Holds(o Box) bool {
	return b.X <= o.X && o.X+o.W <= b.X+b.W && b.Y <= o.Y && o.Y+o.H <= b.Y+b.H
}

// Stroke is how a line is drawn.
type Stroke struct {
	Width  float64
	Shade  Shade
	Dashes []float64 // lengths of ink and gap in turn; none is solid
}

// The strokes of rules and frames.
var (
	Hairline = Stroke{Width: 0.15, Shade: Mid}
	Thin     = Stroke{Width: 0.25}
)

func (d *Document) stroke(s Stroke) {
	d.pdf.SetLineWidth(s.Width)
	d.pdf.SetDrawColor(s.Shade.rgb())
	d.pdf.SetDashPattern(s.Dashes, 0)
}

// Lines draws each path through its spots.
func (d *Document) Lines(s Stroke, paths ...[]Spot) {
	d.stroke(s)
	for _, path := range paths {
		if len(path) < 2 {
			continue
		}
		d.pdf.MoveTo(path[0].X, path[0].Y)
		for _, spot := range path[1:] {
			d.pdf.LineTo(spot.X, spot.Y)
		}
		d.pdf.DrawPath("D")
	}
}

// Rule draws a level line.
func (d *Document) Rule(s Stroke, from, to, y float64) { d.Lines(s, []Spot{{from, y}, {to, y}}) }

// Upright draws a vertical line.
func (d *Document) Upright(s Stroke, x, from, to float64) { d.Lines(s, []Spot{{x, from}, {x, to}}) }

// Fill paints a box.
func (d *Document) Fill(b Box, shade Shade) {
	d.pdf.SetFillColor(shade.rgb())
	d.pdf.Rect(b.X, b.Y, b.W, b.H, "F")
}

// Frame draws the edge of a box.
func (d *Document) Frame(b Box, s Stroke) {
	d.stroke(s)
	d.pdf.Rect(b.X, b.Y, b.W, b.H, "D")
}

// Pill paints a box with round ends, and draws its edge.
func (d *Document) Pill(b Box, shade Shade) {
	d.stroke(Thin)
	d.pdf.SetFillColor(shade.rgb())
	d.pdf.RoundedRect(b.X, b.Y, b.W, b.H, b.H/2, "1234", "FD")
}

// Hatch covers a box with slanted lines.
func (d *Document) Hatch(b Box) {
	const spacing = 1.0
	d.Fill(b, White)
	d.Within(b, func() {
		for x := b.X - b.H; x < b.X+b.W; x += spacing {
			d.Lines(Stroke{Width: 0.15}, []Spot{{x, b.Y + b.H}, {x + b.H, b.Y}})
		}
	})
}

// Within lets a drawing show only inside a box. The drawing must hold no text.
func (d *Document) Within(b Box, draw func()) {
	d.pdf.ClipRect(b.X, b.Y, b.W, b.H, false)
	draw()
	d.pdf.ClipEnd()
}
