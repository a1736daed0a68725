package state

import "despacho/domain"

type plan struct {
	Method     domain.Method `json:"method"`
	Routes     []route       `json:"routes,omitzero"`
	Waiting    []waiting     `json:"waiting,omitzero"`
	Cost       domain.Money  `json:"cost"`
	Km         domain.Km     `json:"km"`
	Optimal    bool          `json:"optimal,omitzero"`
	LowerBound domain.Money  `json:"lower_bound,omitzero"`

	Advice map[domain.OrderID]advice `json:"advice,omitzero"`
}

type route struct {
	Vehicle domain.VehicleID `json:"vehicle"`
	Stops   []stop           `json:"stops,omitzero"`
	Depart  domain.Clock     `json:"depart"`
	Return  domain.Clock     `json:"return"`
	Km      domain.Km        `json:"km"`
	Cost    domain.Money     `json:"cost"`
	Meal    period           `json:"meal,omitzero"`
}

type stop struct {
	Customer domain.CustomerID `json:"customer"`
	Loads    []part            `json:"loads,omitzero"`
	Arrive   domain.Clock      `json:"arrive"`
	Start    domain.Clock      `json:"start"`
	End      domain.Clock      `json:"end"`
}

type part struct {
	Order domain.OrderID `json:"order"`
	Kg    domain.Kg      `json:"kg"`
}

type waiting struct {
	Order  domain.OrderID `json:"order"`
	Kg     domain.Kg      `json:"kg"`
	Reason domain.Reason  `json:"reason"`
}

type advice struct {
	Cause domain.Cause `json:"cause,omitzero"`
	Cure  cure         `json:"cure,omitzero"`
}

type cure struct {
	Trucks     int              `json:"trucks,omitzero"`
	Like       domain.VehicleID `json:"like,omitzero"`
	LeaveBy    domain.Clock     `json:"leave_by,omitzero"`
	WithOlder  bool             `json:"with_older,omitzero"`
	Admit      domain.VehicleID `json:"admit,omitzero"`
	Close      domain.Clock     `json:"close,omitzero"`
	DepotClose domain.Clock     `json:"depot_close,omitzero"`
	Visits     int              `json:"visits,omitzero"`
	MaxDuty    domain.Minutes   `json:"max_duty_min,omitzero"`
}

func storeAdvice(a domain.Advice) advice { return advice{a.Cause, cure(a.Cure)} }
func (a advice) restore() domain.Advice {
	return domain.Advice{Cause: a.Cause, Cure: domain.Cure(a.Cure)}
}

func storePlan(p *domain.Plan) plan {
	waits := each(p.Waiting, func(w domain.Waiting) waiting { return waiting(w) })
	return plan{p.Method, each(p.Routes, storeRoute), waits, p.Cost, p.Km, p.Optimal, p.LowerBound, eachValue(p.Advice, storeAdvice)}
}

func (p plan) restore() *domain.Plan {
	return &domain.Plan{
		Method: p.Method, Routes: each(p.Routes, route.restore), Cost: p.Cost, Km: p.Km, Optimal: p.Optimal, LowerBound: p.LowerBound,
		Waiting: each(p.Waiting, func(w waiting) domain.Waiting { return domain.Waiting(w) }),
		Advice:  eachValue(p.Advice, advice.restore),
	}
}

func storeRoute(r domain.Route) route {
	return route{r.Vehicle, each(r.Stops, storeStop), r.Depart, r.Return, r.Km, r.Cost, period(r.Meal)}
}

func (r route) restore() domain.Route {
	return domain.Route{
		Vehicle: r.Vehicle, Stops: each(r.Stops, stop.restore),
		Depart: r.Depart, Return: r.Return, Meal: r.Meal.restore(), Km: r.Km, Cost: r.Cost,
	}
}

func storeStop(s domain.Stop) stop {
	return stop{s.Customer, each(s.Loads, func(l domain.Load) part { return part(l) }), s.Arrive, s.Start, s.End}
}

func (s stop) restore() domain.Stop {
	loads := each(s.Loads, func(p part) domain.Load { return domain.Load(p) })
	return domain.Stop{Customer: s.Customer, Loads: loads, Arrive: s.Arrive, Start: s.Start, End: s.End}
}
