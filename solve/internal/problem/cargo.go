package problem

import (
	"cmp"
	"slices"

	"despacho/domain"
)

// cutSteps bounds the search for bags that add up to one load.
const cutSteps = 4000

// Pile is a number of equal pieces that cannot be cut: bags, an odd remainder, or the kilograms of a loose order.
type Pile struct {
	Size  domain.Kg
	Count int64
}

// Cargo is all that ships to one site.
type Cargo struct {
	Kg    domain.Kg
	Piles []Pile    // largest pieces first
	Grain domain.Kg // divides every piece; with one pile, every multiple of it is a possible load
	Least domain.Kg // no part of it is lighter
}

// Cargoes returns each site's cargo.
func (p *Problem) Cargoes(shipped Selection) []Cargo {
	cargoes := make([]Cargo, len(p.Sites))
	for lot, kg := range shipped {
		site := p.Lots[lot].Site
		cargoes[site] = p.With(cargoes[site], lot, kg)
	}
	return cargoes
}

// With returns the cargo with kg of a lot added.
func (p *Problem) With(cargo Cargo, lot int, kg domain.Kg) Cargo {
	cargo.Piles = slices.Clone(cargo.Piles)
	for i, part := range p.Parts(lot, kg) {
		for _, pile := range p.pilesOf(p.Lots[lot].Lines[i], part) {
			cargo.add(pile)
		}
	}
	if cargo.Kg > 0 {
		leastPart := (p.Day.Rules.MinPart + cargo.Grain - 1) / cargo.Grain * cargo.Grain
		cargo.Least = max(leastPart, cargo.Piles[len(cargo.Piles)-1].Size)
	}
	return cargo
}

// pilesOf returns the whole bags and the odd remainder in kg of an order. Either count may be zero.
func (p *Problem) pilesOf(line int, kg domain.Kg) [2]Pile {
	bag := max(1, p.Day.Orders[line].Bag)
	return [2]Pile{{bag, int64(kg / bag)}, {kg % bag, min(1, int64(kg%bag))}}
}

func (c *Cargo) add(pile Pile) {
	if pile.Count == 0 {
		return
	}
	c.Kg += pile.Size * domain.Kg(pile.Count)
	c.Grain = gcd(c.Grain, pile.Size)
	if i, found := c.find(pile.Size); found {
		c.Piles[i].Count += pile.Count
	} else {
		c.Piles = slices.Insert(c.Piles, i, pile)
	}
}

func (c *Cargo) find(size domain.Kg) (int, bool) {
	return slices.BinarySearchFunc(c.Piles, size, func(p Pile, size domain.Kg) int { return cmp.Compare(size, p.Size) })
}

// Cutter takes loads off a cargo, between bags. It reuses its memory from one cargo to the next.
type Cutter struct {
	piles      []Pile // what is left
	try, taken []int64
	best       domain.Kg
	steps      int
}

// Start begins on a whole cargo.
func (c *Cutter) Start(cargo *Cargo) {
	n := len(cargo.Piles)
	c.piles = append(c.piles[:0], cargo.Piles...)
	c.try, c.taken = slices.Grow(c.try[:0], n)[:n], slices.Grow(c.taken[:0], n)[:n]
}

// Peek returns the heaviest load within limit that it finds in what is left.
func (c *Cutter) Peek(limit domain.Kg) domain.Kg {
	var left, grain domain.Kg
	for _, pile := range c.piles {
		if pile.Count > 0 {
			left, grain = left+pile.Size*domain.Kg(pile.Count), gcd(grain, pile.Size)
		}
	}
	clear(c.taken)
	c.best, c.steps = 0, cutSteps+len(c.piles)
	if left > 0 {
		c.fill(0, 0, min(left, limit/grain*grain), left)
	}
	return c.best
}

// Take removes the load that Peek finds.
func (c *Cutter) Take(limit domain.Kg) domain.Kg {
	kg := c.Peek(limit)
	for i, count := range c.taken {
		c.piles[i].Count -= count
	}
	return kg
}

func (c *Cutter) fill(pile int, load, limit, left domain.Kg) {
	if pile == len(c.piles) {
		if load > c.best {
			c.best = load
			copy(c.taken, c.try)
		}
		return
	}
	size := c.piles[pile].Size
	left -= size * domain.Kg(c.piles[pile].Count)
	for count := min(c.piles[pile].Count, int64((limit-load)/size)); count >= 0; count-- {
		with := load + size*domain.Kg(count)
		c.steps--
		if c.steps < 0 || c.best == limit || with+left <= c.best {
			return
		}
		c.try[pile] = count
		c.fill(pile+1, with, limit, left)
	}
}

func gcd(a, b domain.Kg) domain.Kg {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
