package tune

import (
	"cmp"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// Comparison holds new weights against the published ones on some days. Leaving an order behind saves money, so costs
// count only on the days on which both ship the same.
type Comparison struct {
	Days int
	// ShipsMore and ShipsLess count the days on which the new weights ship more, or less, oldest order first.
	ShipsMore, ShipsLess int
	// Published and New are the costs summed over the other days.
	Published, New domain.Money
}

// Wins reports whether the new weights never ship less, cost no more, and are better in one of the two.
func (c Comparison) Wins() bool {
	saving := c.saving()
	return c.ShipsLess == 0 && saving >= 0 && (saving > 0 || c.ShipsMore > 0)
}

func (c Comparison) saving() domain.Money { return (c.Published - c.New).Rounded() }

// order is negative if c is the better of two comparisons on the same days.
func (c Comparison) order(other Comparison) int {
	return cmp.Or(cmp.Compare(other.saving(), c.saving()), other.ShipsMore-c.ShipsMore)
}

func compare(published, found []*problem.Solution) Comparison {
	c := Comparison{Days: len(published)}
	for day, old := range published {
		switch order := found[day].Shipped.Compare(old.Shipped); {
		case order > 0:
			c.ShipsMore++
		case order < 0:
			c.ShipsLess++
		default:
			c.Published, c.New = c.Published+old.Cost, c.New+found[day].Cost
		}
	}
	return c
}

// byMerit is negative if a is the better plan for a day: by what ships, and only then by cost.
func byMerit(a, b *problem.Solution) int {
	return cmp.Or(b.Shipped.Compare(a.Shipped), cmp.Compare(a.Cost.Rounded(), b.Cost.Rounded()))
}
