package session

import (
	"despacho/domain"
	"despacho/ui/internal/words"
)

// Scene is a workday with what the screen needs of it, worked out once.
type Scene struct {
	Workday *domain.Workday
	Day     *domain.Day // the round in hand
	Index   *domain.Index

	// Plan is the plan to show, or nil, and PlanDay the day that it was made for.
	Plan     *domain.Plan
	PlanDay  *domain.Day
	Broken   []domain.Violation
	Outdated bool
	Live     bool // it is the best so far of a run that goes on
	Insight  Insight
}

// Insight is what the other methods, and one more truck, would make of the plan's day.
type Insight struct {
	Rivals []*domain.Plan // the plans of the search and the two heuristics
	Helps  []Help
}

// Help is what one more truck of a type would do.
type Help struct {
	Type   domain.TruckType
	Kg     domain.Kg // shipped on top
	Orders int       // fewer waiting
	Cost   domain.Money
}

func newScene(w *domain.Workday, before *Scene) *Scene {
	s := &Scene{Workday: w, Day: w.Current(), Plan: w.Plan, PlanDay: w.PlanDay, Outdated: w.Outdated}
	s.Index = s.Day.Index()
	if w.Plan == nil {
		s.PlanDay = s.Day
		return s
	}
	s.Broken = domain.Check(w.PlanDay, w.Plan)
	if before != nil && before.Plan == w.Plan && !w.Outdated {
		s.Insight = before.Insight
	}
	return s
}

// ShowLive shows a running method's best plan, without making it the workday's.
func (sess *Session) ShowLive(plan *domain.Plan, broken []domain.Violation) {
	s := sess.Scene
	sess.Scene = &Scene{Workday: s.Workday, Day: s.Day, Index: s.Index, Plan: plan, PlanDay: s.Day, Broken: broken, Live: true}
}

// ShowInsight adds to the scene what was found out about its plan.
func (sess *Session) ShowInsight(insight Insight) {
	scene := *sess.Scene
	scene.Insight = insight
	sess.Scene = &scene
}

// Name returns a customer's name, fit for the screen.
func (s *Scene) Name(id domain.CustomerID) string {
	if c := s.Index.Customer(id); c != nil {
		return words.Plain(c.Label())
	}
	return words.Plain(id)
}

// Unlocated counts the customers whose orders wait only for a place.
func (s *Scene) Unlocated() int {
	customers := map[domain.CustomerID]bool{}
	for i := range s.Day.Orders {
		if order := &s.Day.Orders[i]; !order.Held && s.Index.Customer(order.Customer).Unlocated() {
			customers[order.Customer] = true
		}
	}
	return len(customers)
}
