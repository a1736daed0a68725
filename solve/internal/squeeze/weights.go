package squeeze

// faults holds a figure for each kind of fault.
type faults struct{ time, load float64 }

func (f faults) plus(g faults) faults  { return faults{f.time + g.time, f.load + g.load} }
func (f faults) minus(g faults) faults { return faults{f.time - g.time, f.load - g.load} }

// weighed sums a route's faults, each counted once and as many times more as its weight.
func (s *Squeezer) weighed(f, weight faults) float64 {
	return f.time*(1+weight.time) + s.loadFactor*f.load*(1+weight.load)
}

// learn adds to the weights of the sites on faulty routes, and now and then revises all weights.
func (s *Squeezer) learn() {
	for _, truck := range s.faulty {
		r := &s.routes[truck]
		var growth faults
		if r.faults.time > 0 {
			growth.time = timeGrowth
			s.lately.time++
		}
		if r.faults.load > 0 {
			growth.load = loadGrowth
			s.lately.load++
		}
		for i := 1; i <= r.visits(); i++ {
			weight := &s.weights[r.stops[i].site]
			*weight = weight.plus(growth)
		}
		s.weigh(r)
	}
	s.rounds++
	s.faultyRounds += len(s.faulty)
	if s.rounds%reviseEvery == 0 {
		s.revise()
	}
}

// revise lets the weights fade, and keeps overloads cheap enough to be the commoner fault. The search then settles the
// hours first and passes through overloads, which are the easier to mend: a split site takes any weight.
func (s *Squeezer) revise() {
	if s.lately.load > overloadedPerLate*s.lately.time {
		s.loadFactor = min(loadRange, s.loadFactor*loadStep)
	} else {
		s.loadFactor = max(1/loadRange, s.loadFactor/loadStep)
	}
	s.lately = faults{}
	for site, weight := range s.weights {
		s.weights[site] = faults{weight.time * (1 - fade), weight.load * (1 - fade)}
	}
	for truck := range s.routes {
		s.weigh(&s.routes[truck])
	}
}
