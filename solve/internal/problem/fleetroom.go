package problem

import (
	"math"
	"slices"

	"despacho/domain"
)

// FleetRoom is the fleet's room by weight, filled lot by lot. It ignores time, so what does not fit here fits in no
// plan that ships the lots already added.
type FleetRoom struct {
	p      *Problem
	flow   *transport
	demand []domain.Kg // by site
	grain  []domain.Kg // by site, a divisor of every possible load
}

// NewFleetRoom returns the room of the empty fleet.
func (p *Problem) NewFleetRoom() *FleetRoom {
	room := make([]domain.Kg, len(p.Trucks))
	for t := range p.Trucks {
		room[t] = p.Trucks[t].Capacity
	}
	h := &FleetRoom{p: p, demand: make([]domain.Kg, len(p.Sites)), grain: make([]domain.Kg, len(p.Sites))}
	for _, lot := range p.Lots {
		for _, line := range lot.Lines {
			h.grain[lot.Site] = gcd(h.grain[lot.Site], gcd(max(1, p.Day.Orders[line].Bag), p.left[line]))
		}
	}
	h.flow = newTransport(len(p.Sites), room, func(site, truck int) domain.Kg {
		if p.Sites[site].Admits[truck] {
			return math.MaxInt64
		}
		return 0
	})
	return h
}

// Room returns the most of the lot that could ship beside what was added.
func (h *FleetRoom) Room(lot int) domain.Kg {
	l := &h.p.Lots[lot]
	if l.Barrier != "" {
		return 0
	}
	fits := h.flow.send(l.Site, h.p.Trim(lot, h.visitRoom(l.Site)))
	h.flow.withdraw(l.Site, fits)
	return h.p.Trim(lot, fits)
}

// Add takes in kg of the lot, at most what Room returned.
func (h *FleetRoom) Add(lot int, kg domain.Kg) {
	site := h.p.Lots[lot].Site
	h.flow.send(site, kg)
	h.demand[site] += kg
}

// visitRoom returns how much more the largest trucks could bring to the site in the visits that it has.
func (h *FleetRoom) visitRoom(site int) domain.Kg {
	s := &h.p.Sites[site]
	sizes := make([]domain.Kg, 0, len(s.Admits))
	room, visits := -h.demand[site], s.Visits
	for t, admitted := range s.Admits {
		size := h.p.Trucks[t].Capacity / h.grain[site] * h.grain[site]
		if t == s.Pin {
			room, visits = room+size, visits-1
		} else if admitted {
			sizes = append(sizes, size)
		}
	}
	slices.Sort(sizes)
	for _, size := range sizes[max(0, len(sizes)-visits):] {
		room += size
	}
	return room
}

// ShippableByWeight returns what would ship if weight were the only limit. A solution that ships this admits its orders
// rightly, with no further proof.
func (p *Problem) ShippableByWeight() Selection { return slices.Clone(p.byWeight()) }

func (p *Problem) fillByWeight() Selection {
	fleetRoom, shipped := p.NewFleetRoom(), make(Selection, len(p.Lots))
	for lot := range p.Lots {
		shipped[lot] = fleetRoom.Room(lot)
		fleetRoom.Add(lot, shipped[lot])
	}
	return shipped
}
