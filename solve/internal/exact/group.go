package exact

import "despacho/domain"

// group is a set of shops with the trucks that the program's solution sends there.
type group struct {
	*instance
	visiting [][]entrant // by shop
	shops    set
	demand   domain.Kg
	entering []float64 // by size of truck
	before   []float64
	work     int
}

// entrant is a trip of the solution.
type entrant struct {
	shops       set
	size        int
	level, room float64 // room is its capacity times its level
}

func (in *instance) newGroup(used []usage) *group {
	g := &group{instance: in, visiting: make([][]entrant, len(in.shops)), entering: make([]float64, len(in.sizes))}
	for _, u := range used {
		c := &in.classes[u.class]
		for i := range u.shops.all() {
			g.visiting[i] = append(g.visiting[i], entrant{u.shops, c.size, u.level, u.level * float64(c.Capacity)})
		}
	}
	return g
}

// toggle takes a shop in or out.
func (g *group) toggle(shop int) {
	others, sign := g.shops&^only(shop), domain.Kg(1)
	if g.shops.has(shop) {
		sign = -1
	}
	g.shops, g.demand = g.shops^only(shop), g.demand+sign*g.instance.shops[shop].demand
	for _, u := range g.visiting[shop] {
		if u.shops&others == 0 {
			g.entering[u.size] += float64(sign) * u.level
		}
	}
	g.work += 10 + 3*len(g.visiting[shop])
}

func (g *group) become(shops set) {
	for i := range (g.shops ^ shops).all() {
		g.toggle(i)
	}
}

func (g *group) shortage() shortage {
	s := g.shortageOf(g.demand, g.entering)
	s.shops = g.shops
	g.work += 60
	return s
}

// ifToggled returns the shortage with a shop taken in or out, and the spare room in loads of the largest truck.
func (g *group) ifToggled(shop int) (s shortage, spare float64) {
	shops, demand := g.shops, g.demand
	g.before = append(g.before[:0], g.entering...)
	g.toggle(shop)
	s, spare = g.shortage(), -float64(g.demand)
	for size, trucks := range g.entering {
		spare += trucks * float64(g.sizes[size])
	}
	g.shops, g.demand, g.entering, g.before = shops, demand, g.before, g.entering
	return s, spare / float64(g.sizes[len(g.sizes)-1])
}
