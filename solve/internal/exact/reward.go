package exact

import "despacho/domain"

// reward is what a visit to one shop earns at the duals in hand. It rises with the load at one rate, and steps at
// the whole demand.
type reward struct {
	rows  []charge // those about the shop
	perKg float64
	// stretches holds the allowed loads: the parts, then the whole demand.
	stretches []stretch
	// hull is the least concave function above the stretches, as far as it rises.
	hull []corner
}

// stretch is a range of loads over which earnings have no step.
type stretch struct {
	least, most float64 // kilograms
	base        float64 // what the least earns
}

// corner is an end of a stretch that lies on the hull.
type corner struct {
	kg, earned float64
	slope      float64 // up to the next corner; negative at the last
	stretch    int
}

// shape works out the stretches and their hull from the reward's rows.
func (w *reward) shape(s *shop, mayWhole, mayPart bool) {
	w.perKg, w.stretches = 0, w.stretches[:0]
	for _, r := range w.rows {
		if r.purpose == loadRow {
			w.perKg = r.dual / float64(s.demand)
		}
	}
	if mayPart {
		w.addStretch(s, s.lightest, s.heaviest)
	}
	if mayWhole {
		w.addStretch(s, s.demand, s.demand)
	}
	w.hull = w.hull[:0]
	for n, st := range w.stretches {
		w.addCorner(corner{kg: st.least, earned: st.base, stretch: n})
		w.addCorner(corner{kg: st.most, earned: st.base + w.perKg*(st.most-st.least), stretch: n})
	}
}

func (w *reward) addStretch(s *shop, least, most domain.Kg) {
	st := stretch{least: float64(least), most: float64(most)}
	for _, r := range w.rows {
		st.base += r.dual * r.onVisit(s, least)
	}
	w.stretches = append(w.stretches, st)
}

func (w *reward) addCorner(next corner) {
	next.slope = -1
	for n := len(w.hull); n > 0; n-- {
		last := &w.hull[n-1]
		if next.earned < last.earned || next.earned == last.earned && next.kg == last.kg {
			return
		}
		if next.kg > last.kg {
			last.slope = (next.earned - last.earned) / (next.kg - last.kg)
			if n == 1 || last.slope < w.hull[n-2].slope {
				break
			}
		}
		w.hull = w.hull[:n-1]
	}
	w.hull = append(w.hull, next)
}

// surplus returns the most that a visit earns if each kilogram has a price.
func (w *reward) surplus(perKg float64) float64 {
	most := unreachable
	for _, c := range w.hull {
		most = max(most, c.earned-perKg*c.kg)
	}
	return most
}

// forWhole returns what a visit with the whole demand earns.
func (w *reward) forWhole(s *shop) float64 {
	if n := len(w.stretches); n > 0 && w.stretches[n-1].least == float64(s.demand) {
		return w.stretches[n-1].base
	}
	return unreachable
}
