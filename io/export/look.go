package export

import (
	"cmp"

	"github.com/xuri/excelize/v2"
)

// Number formats. Excel shows them with the separators of the reader's system.
const (
	asText    = "@"
	asWhole   = "#,##0"
	asTenths  = "#,##0.0"
	asTonnes  = "#,##0.00"
	asMoney   = `"R$" #,##0.00`
	asPercent = "0%"
	asTime    = "[hh]:mm"
)

// Colours, as RGB. Grounds are pale, so that black text on them prints well in grey.
const (
	navy     = "1F3A5F"
	red      = "B3261E"
	grey     = "5F6368"
	linkBlue = "0B57D0"
	ruleGrey = "BFC5CC"
	paleNavy = "DFE7F1"
	paleGrey = "EEF0F2"
	paleRed  = "FBE3E1"
	paleGold = "FFF1CC"
)

var truckGrounds = [...]string{
	"A9CCF5", "FFCB99", "B2E0B2", "F9BBD6", "A3E3E0", "CDBCF5", "FBE793", "F7B3AD", "CFE0F0", "D3E8A0", "E4BDE4", "E2CDAF",
}

const (
	font       = "Arial"
	normalSize = 10
)

// look is how a cell appears. Unlike an excelize.Style it can be a map's key.
type look struct {
	format         string
	colour, ground string
	align          string
	size           float64
	bold, wrap     bool
	edges          edges
}

// edges are the lines drawn around a cell.
type edges int

const (
	noEdges  edges = iota
	ruled          // a thin line below
	closing        // a dark line below
	hourMark       // a thin line at the left and below
	boxed
)

// over fills what l leaves open from another look.
func (l look) over(base look) look {
	return look{
		format: cmp.Or(l.format, base.format), colour: cmp.Or(l.colour, base.colour), ground: cmp.Or(l.ground, base.ground),
		align: cmp.Or(l.align, base.align), size: cmp.Or(l.size, base.size), edges: cmp.Or(l.edges, base.edges),
		bold: l.bold || base.bold, wrap: l.wrap || base.wrap,
	}
}

var (
	titleLook   = look{size: 16, bold: true, colour: navy}
	sectionLook = look{size: 12, bold: true, colour: navy}
	headerLook  = look{bold: true, colour: navy, ground: paleNavy, edges: closing, wrap: true}
	noteLook    = look{colour: grey}
	alarmLook   = look{bold: true, colour: red, ground: paleRed}
	rowLook     = look{edges: ruled}
)

func (l look) style() *excelize.Style {
	style := &excelize.Style{
		Font:      &excelize.Font{Family: font, Size: cmp.Or(l.size, normalSize), Bold: l.bold, Color: l.colour},
		Alignment: &excelize.Alignment{Horizontal: l.align, Vertical: "center", WrapText: l.wrap},
	}
	if l.format != "" {
		if l.align == "right" {
			l.format += "_-_-" // a margin, or a number would touch the text in the next column
		}
		style.CustomNumFmt = &l.format
	}
	if l.ground != "" {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{l.ground}}
	}
	line := func(colour string, sides ...string) {
		for _, side := range sides {
			style.Border = append(style.Border, excelize.Border{Type: side, Color: colour, Style: 1})
		}
	}
	switch l.edges {
	case ruled:
		line(ruleGrey, "bottom")
	case closing:
		line(navy, "bottom")
	case hourMark:
		line(ruleGrey, "left", "bottom")
	case boxed:
		line(grey, "left", "right", "top", "bottom")
	}
	return style
}
