package problem

import (
	"cmp"
	"slices"

	"despacho/domain"
)

// The limits of the search that tells a full fleet from a lack of time.
const (
	stowSites  = 100
	stowEffort = 20_000
)

// waiting lists what does not ship, oldest first, each with its reason.
func (p *Problem) waiting(shipped Selection, method domain.Method) []domain.Waiting {
	var list []domain.Waiting
	var fleetRoom *FleetRoom
	added := 0
	for l, lot := range p.Lots {
		if shipped[l] == lot.Kg {
			continue
		}
		reason := lot.Barrier
		if reason == "" {
			if fleetRoom == nil {
				fleetRoom = p.NewFleetRoom()
			}
			for ; added < l; added++ {
				fleetRoom.Add(added, shipped[added])
			}
			reason = fleetRoom.whyNot(l, shipped[l], method)
		}
		for i, kg := range p.Parts(l, shipped[l]) {
			if line := lot.Lines[i]; kg < p.left[line] {
				list = append(list, domain.Waiting{Order: p.Day.Orders[line].ID, Kg: p.left[line] - kg, Reason: reason})
			}
		}
	}
	return list
}

// whyNot explains why no more than shipped of a lot goes, beside the older lots that were added.
func (h *FleetRoom) whyNot(lot int, shipped domain.Kg, method domain.Method) domain.Reason {
	p, site := h.p, h.p.Lots[lot].Site
	s := &p.Sites[site]
	room := h.Room(lot)
	switch {
	case shipped == 0 && !p.reachable(site):
		return domain.MissesWindow
	case p.Trim(lot, h.visitRoom(site)) <= shipped && p.Day.Rules.MaxVisits > 0 && len(p.Trucks)-s.Bars >= s.Visits:
		return domain.VisitLimit
	case room <= shipped:
		return domain.FleetFull
	case method == domain.HSP || method == domain.HCP:
		return domain.MethodFailed
	case len(p.Sites) <= stowSites && !h.stows(site, room):
		return domain.FleetFull
	}
	return domain.NoTime
}

// stows reports whether it finds room by weight for what was added and kg more at a site, within the visit limits.
func (h *FleetRoom) stows(site int, kg domain.Kg) bool {
	s := stowage{fleetRoom: h, demand: slices.Clone(h.demand), effort: stowEffort}
	s.demand[site] += kg
	for i, demand := range s.demand {
		if demand > 0 {
			s.sites = append(s.sites, i)
		}
	}
	slices.SortStableFunc(s.sites, func(a, b int) int {
		return cmp.Or(h.p.Sites[b].Bars-h.p.Sites[a].Bars, cmp.Compare(s.demand[b], s.demand[a]))
	})
	for _, truck := range h.p.Trucks {
		s.room = append(s.room, truck.Capacity)
	}
	return s.place(0, 0)
}

type stowage struct {
	fleetRoom *FleetRoom
	sites     []int
	demand    []domain.Kg
	room      []domain.Kg
	effort    int
}

// place puts the rest of the i-th site on one truck or, if it has a visit to spare, fills a truck with a part.
func (s *stowage) place(i, visits int) bool {
	if i == len(s.sites) {
		return true
	}
	site := s.sites[i]
	rules, grain := &s.fleetRoom.p.Sites[site], s.fleetRoom.grain[site]
	for _, whole := range [...]bool{true, false} {
		for t, admitted := range rules.Admits {
			kg := min(s.demand[site], s.room[t]/grain*grain)
			if !admitted || kg == 0 || whole != (kg == s.demand[site]) || !whole && visits+2 > rules.Visits {
				continue
			}
			s.effort--
			if s.effort < 0 {
				return false
			}
			s.room[t], s.demand[site] = s.room[t]-kg, s.demand[site]-kg
			if whole && s.place(i+1, 0) || !whole && s.place(i, visits+1) {
				return true
			}
			s.room[t], s.demand[site] = s.room[t]+kg, s.demand[site]+kg
		}
	}
	return false
}
