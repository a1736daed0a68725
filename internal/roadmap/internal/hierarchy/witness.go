package hierarchy

// findShortcuts leaves in c.shortcuts those that removing n needs, as far as searches of so many nodes can tell.
func (c *contraction) findShortcuts(n Node, mostSettled int) {
	c.shortcuts, c.cutShort = c.shortcuts[:0], false
	for _, from := range c.in[n] {
		c.findWitnesses(from, n, mostSettled)
		for _, to := range c.out[n] {
			through := from.weight + to.weight
			if c.witness.weight[to.other] > through {
				c.shortcuts = append(c.shortcuts, Arc{through, from.other, to.other, shortcut | uint32(n)})
			}
		}
	}
}

// findWitnesses looks for paths from one neighbour of n to the others that avoid n and are no heavier.
func (c *contraction) findWitnesses(from link, n Node, mostSettled int) {
	s := c.witness
	s.clear()
	s.reach(from.other, 0)
	for _, to := range c.out[n] {
		if to.other != from.other {
			c.wanted[to.other] = from.weight + to.weight + 1
		}
	}
	bound := c.heaviestWanted(n)
	for settled := 0; ; settled++ {
		at, found := s.settle()
		if !found || at.key >= bound {
			break
		}
		if settled == mostSettled {
			c.cutShort = true
			break
		}
		decided := c.wanted[at.node] != 0
		c.wanted[at.node] = 0
		for _, l := range c.out[at.node] {
			weight := at.key + l.weight
			if weight >= bound || weight >= s.weight[l.other] || l.other == n {
				continue
			}
			s.reach(l.other, weight)
			if weight < c.wanted[l.other] {
				c.wanted[l.other], decided = 0, true
			}
		}
		if decided {
			bound = c.heaviestWanted(n)
		}
	}
	for _, to := range c.out[n] {
		c.wanted[to.other] = 0
	}
}

func (c *contraction) heaviestWanted(n Node) (heaviest Weight) {
	for _, to := range c.out[n] {
		heaviest = max(heaviest, c.wanted[to.other])
	}
	return heaviest
}
