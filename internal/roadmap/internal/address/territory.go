package address

import (
	"cmp"
	"math"

	"despacho/internal/roadmap/internal/extract"
	"despacho/internal/roadmap/internal/globe"
)

// territory says in which town a point lies.
type territory struct {
	claims   []claim
	near     map[globe.Cell][]int // the claims that touch each large cell
	surveyed map[globe.Cell]townID
}

// claim is a town's border or, without one, its centre and how far it reaches.
type claim struct {
	town    townID
	code    string
	outline *globe.Outline
	circle  globe.Circle
}

// The sides, in metres, of the cells that find claims and of those that CNEFE's addresses mark.
const claimCell, surveyCell = 20_000, 400

// reaches are how far from its centre a place without a border is taken to extend, in metres.
var reaches = map[extract.PlaceKind]float64{extract.City: 25_000, extract.Town: 12_000, extract.Village: 4_000}

func (t *territory) add(c claim) {
	if t.near == nil {
		t.near = map[globe.Cell][]int{}
	}
	first, last := c.circle.Centre.Cell(claimCell), c.circle.Centre.Cell(claimCell)
	margin := int32(math.Ceil(2 * c.circle.Metres / claimCell)) // cells narrow towards the poles
	if c.outline != nil {
		first, last = c.outline.Box.Min.Cell(claimCell), c.outline.Box.Max.Cell(claimCell)
	}
	for row := first.Row - margin; row <= last.Row+margin; row++ {
		for column := first.Column - margin; column <= last.Column+margin; column++ {
			cell := globe.Cell{Row: row, Column: column}
			t.near[cell] = append(t.near[cell], len(t.claims))
		}
	}
	t.claims = append(t.claims, c)
}

func (t *territory) withinBorder(p globe.Point) townID {
	for _, i := range t.near[p.Cell(claimCell)] {
		if c := &t.claims[i]; c.outline != nil && c.outline.Holds(p) {
			return c.town
		}
	}
	return noTown
}

// townAt goes by borders, then by CNEFE's addresses nearby, then by the nearest centre, a city's drawing from farther.
func (t *territory) townAt(p globe.Point) townID {
	best := t.withinBorder(p)
	for _, cell := range p.Cell(surveyCell).Around() {
		best = cmp.Or(best, t.surveyed[cell])
	}
	if best != noTown {
		return best
	}
	least := math.Inf(1)
	for _, i := range t.near[p.Cell(claimCell)] {
		c := &t.claims[i]
		if c.outline != nil || !c.circle.Holds(p) {
			continue
		}
		if pull := c.circle.Centre.MetresTo(p) / math.Sqrt(c.circle.Metres); pull < least {
			best, least = c.town, pull
		}
	}
	return best
}
