package problem

import (
	"cmp"
	"slices"
	"sort"

	"despacho/domain"
)

// Lot is an order, or a group of product lines, less what the locked routes carry of it.
type Lot struct {
	Site  int // Depot if the lot is held
	Lines []int
	Kg    domain.Kg
	// Divisible marks a lot of which as much as fits ships: an oversize one, or the rest of a locked one.
	Divisible bool
	// Barrier is the reason, if there is one, why the lot cannot ship even on an empty fleet.
	Barrier domain.Reason

	first bool // admitted before the others, because of a lock or a pin
}

// Selection holds, for each lot, the weight that ships.
type Selection []domain.Kg

// Compare orders shipments by the oldest lot in which they differ. The result is positive if s is better.
func (s Selection) Compare(other Selection) int { return slices.Compare(s, other) }

func (p *Problem) leftOf(lines []int) domain.Kg {
	var kg domain.Kg
	for _, line := range lines {
		kg += p.left[line]
	}
	return kg
}

func (p *Problem) addLots(
	index *domain.Index, consignments []domain.Consignment,
	siteOf map[domain.CustomerID]int, pins map[domain.CustomerID]domain.VehicleID,
) {
	demand := make([]domain.Kg, len(p.Sites))
	for _, c := range consignments {
		lot := Lot{Lines: c.Lines, Kg: p.leftOf(c.Lines)}
		switch {
		case lot.Kg == 0:
			continue
		case c.Held:
			lot.Barrier = domain.Held
		default:
			lot.Site, lot.first = siteOf[c.Customer], lot.Kg < c.Kg
			lot.Divisible = lot.first || c.Kg > p.Day.MostDeliverable(index.Customer(c.Customer), c.LargestBag)
			demand[lot.Site] += lot.Kg
		}
		p.Lots = append(p.Lots, lot)
	}
	for id, truck := range pins {
		if site := siteOf[id]; site != Depot {
			p.pin(site, index.Vehicle(truck), demand[site])
		}
	}
	barriers := p.barriers(demand)
	for i := range p.Lots {
		lot := &p.Lots[i]
		lot.Barrier = cmp.Or(lot.Barrier, barriers[lot.Site])
	}
	rank := func(lot Lot) int {
		switch {
		case lot.first:
			return 0
		case p.Sites[lot.Site].Pin != NoTruck:
			return 1
		}
		return 2
	}
	slices.SortStableFunc(p.Lots, func(a, b Lot) int { return rank(a) - rank(b) })
}

// barriers finds the sites that no plan can serve.
func (p *Problem) barriers(demand []domain.Kg) []domain.Reason {
	barriers := make([]domain.Reason, len(p.Sites))
	var out, back []domain.Minutes
	for site := 1; site < len(p.Sites); site++ {
		s := &p.Sites[site]
		switch {
		case s.Visits == 0 || demand[site] < s.LeastVisit:
			barriers[site] = domain.VisitLimit
		case s.Bars == len(p.Trucks):
			barriers[site] = p.whyNoTruck(s.Customer)
		case !p.reachable(site):
			if out == nil {
				out, back = p.quickest(true), p.quickest(false)
			}
			if !p.tripFits(site, out[site], back[site]) {
				barriers[site] = domain.MissesWindow
			}
		}
	}
	return barriers
}

// reachable reports whether some truck can serve the site by a direct trip.
func (p *Problem) reachable(site int) bool {
	return p.tripFits(site, p.Leg(Depot, site).Drive, p.Leg(site, Depot).Drive)
}

func (p *Problem) whyNoTruck(c *domain.Customer) domain.Reason {
	reason := domain.NoAccess
	for i := range p.Day.Vehicles {
		if v := &p.Day.Vehicles[i]; v.Available && c.Admits(v) {
			if p.isLocked(v.ID) {
				return domain.FleetFull
			}
			reason = domain.MissesWindow // it is ready only after the depot closes
		}
	}
	return reason
}

// Parts returns the weight of each of the lot's lines if at most kg of it ship: whole lines in file order, then
// whole bags.
func (p *Problem) Parts(lot int, kg domain.Kg) []domain.Kg {
	parts := make([]domain.Kg, len(p.Lots[lot].Lines))
	for i, line := range p.Lots[lot].Lines {
		parts[i] = p.left[line]
		if parts[i] > kg {
			bag := max(1, p.Day.Orders[line].Bag)
			parts[i] = kg / bag * bag
		}
		kg -= parts[i]
	}
	return parts
}

// Trim returns the most of the lot that may ship within kg: all or nothing, unless it is divisible and the part is worth a trip.
func (p *Problem) Trim(lot int, kg domain.Kg) domain.Kg {
	l := &p.Lots[lot]
	if kg >= l.Kg {
		return l.Kg
	}
	if !l.Divisible || kg <= 0 {
		return 0
	}
	var total domain.Kg
	for _, part := range p.Parts(lot, kg) {
		total += part
	}
	if total < p.Day.Rules.MinPart {
		return 0
	}
	return total
}

// Next returns the least amount of a lot above kg that may ship.
func (p *Problem) Next(lot int, kg domain.Kg) domain.Kg {
	above := sort.Search(int(p.Lots[lot].Kg), func(limit int) bool { return p.Trim(lot, domain.Kg(limit)) > kg })
	return p.Trim(lot, domain.Kg(above))
}

// Most returns the largest amount of a lot, up to limit, that passes a test. A divisible lot is bisected, so the
// last amount that passed is the one returned.
func (p *Problem) Most(lot int, limit domain.Kg, passes func(domain.Kg) bool) domain.Kg {
	high := p.Trim(lot, limit)
	if high == 0 || passes(high) {
		return high
	}
	var passed domain.Kg
	for low := domain.Kg(0); p.Trim(lot, high-1) > passed; {
		middle := (low + high + 1) / 2
		switch kg := p.Trim(lot, min(middle, high-1)); {
		case kg <= passed:
			low = middle
		case passes(kg):
			low, passed = middle, kg
		default:
			high = kg
		}
	}
	return passed
}
