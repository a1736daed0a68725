package places

import (
	"reflect"

	"despacho/domain"
	"despacho/ui/internal/console/session"
)

// Doubt ranks how much a customer's place needs her eyes.
type Doubt int

// The doubts, the least first.
const (
	Sure    Doubt = iota
	Guessed       // the street's name was not typed as the map has it, or has namesakes
	Moved         // she gave the place for an address that the sheet has since changed
	Rough
	Missing
)

// Doubts returns the doubt of each of the day's customers that has one.
func Doubts(sess *session.Session) map[domain.CustomerID]Doubt {
	doubts, x := map[domain.CustomerID]Doubt{}, sess.Scene.Index
	for _, kept := range sess.Now().Kept {
		c := x.Customer(kept.Saved.ID)
		if c != nil && !reflect.DeepEqual(kept.Sheet.Point, kept.Saved.Point) && c.FullAddress() != kept.Saved.FullAddress() {
			doubts[c.ID] = Moved
		}
	}
	for i := range sess.Scene.Day.Customers {
		switch c := &sess.Scene.Day.Customers[i]; {
		case c.Unlocated():
			doubts[c.ID] = Missing
		case !c.Precision.FromMap():
		case c.InDoubt():
			doubts[c.ID] = Rough
		case sess.Locations[c.ID].Doubtful:
			doubts[c.ID] = max(Guessed, doubts[c.ID])
		}
	}
	return doubts
}
