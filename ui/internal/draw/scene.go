package draw

import (
	"fmt"
	"slices"

	"despacho/domain"
	"despacho/ui/internal/words"
)

// scene is a plan with what every picture of it has to look up.
type scene struct {
	Pen
	day    *domain.Day
	plan   *domain.Plan
	index  *domain.Index
	visits map[domain.CustomerID][]domain.Visit
}

func (p Pen) scene(day *domain.Day, plan *domain.Plan) scene {
	if plan == nil {
		plan = &domain.Plan{}
	}
	p.Theme.Meet(day.Vehicles)
	return scene{p, day, plan, day.Index(), plan.Visits()}
}

// customer stands in for one that the day lacks, since a plan under check may name anybody.
func (s *scene) customer(id domain.CustomerID) *domain.Customer {
	if c := s.index.Customer(id); c != nil {
		return c
	}
	return &domain.Customer{ID: id, Close: domain.LastClock}
}

func (s *scene) truck(route int) (name string, colour *livery) {
	id := s.plan.Routes[route].Vehicle
	return words.Plain(id), s.Theme.livery(id)
}

// part says "1/2" for the first of a customer's two deliveries, and nothing for an only one.
func (s *scene) part(v domain.Visit) string {
	visits := s.visits[s.plan.At(v).Customer]
	if len(visits) < 2 {
		return ""
	}
	return fmt.Sprintf("%d/%d", slices.Index(visits, v)+1, len(visits))
}

// wait says how long the truck stands at the stop before it unloads, and for what.
func (s *scene) wait(stop *domain.Stop) string {
	wait := stop.Start.Sub(stop.Arrive)
	switch {
	case wait < 1:
		return ""
	case stop.DockWait(s.customer(stop.Customer)) > 0:
		return s.Lang.Sayf("espera a doca %s", "waits %s for the dock", s.Lang.Minutes(wait))
	}
	return s.Lang.Sayf("espera %s", "waits %s", s.Lang.Minutes(wait))
}

func (s *scene) late(stop *domain.Stop) bool {
	const aSecond = 1.01 / 60
	return stop.Start.Sub(s.day.LastStart(s.customer(stop.Customer))) > aSecond
}
