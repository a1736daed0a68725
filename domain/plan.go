package domain

import (
	"maps"
	"slices"
)

// Plan says which truck takes what where and when, and which orders wait.
type Plan struct {
	Method     Method
	Routes     []Route
	Waiting    []Waiting
	Cost       Money
	Km         Km
	Optimal    bool  // true only with a proof
	LowerBound Money // no plan that ships the same orders costs less; 0 if none was computed
	// Advice is for the waiting orders of a plan as a method made it. It says nothing of one that was changed by hand.
	Advice map[OrderID]Advice
}

// Route is one truck's trip from the depot and back.
type Route struct {
	Vehicle        VehicleID
	Stops          []Stop
	Depart, Return Clock
	Km             Km
	Cost           Money
	Meal           Period // the driver's break; zero if the route has none
}

// HasMeal reports whether the driver takes a meal on the route.
func (r *Route) HasMeal() bool { return r.Meal != Period{} }

// Stop is one unloading.
type Stop struct {
	Customer           CustomerID
	Loads              []Load
	Arrive, Start, End Clock
}

// Load is all or part of an order.
type Load struct {
	Order OrderID
	Kg    Kg
}

// Locks are the operator's decisions that planning must keep.
type Locks struct {
	// Routes keep their truck, stops and loads.
	Routes []Route
	// Pins tie a customer to a truck, which takes all of its orders or, if they do not fit, a part. A pinned
	// customer's orders are admitted first.
	Pins map[CustomerID]VehicleID
}

// Kg returns the weight unloaded at the stop.
func (s *Stop) Kg() Kg {
	var total Kg
	for _, load := range s.Loads {
		total += load.Kg
	}
	return total
}

// DockWait returns how long the truck waits at its customer c for another truck of the plan to leave.
func (s *Stop) DockWait(c *Customer) Minutes {
	if wait := s.Start.Sub(c.EarliestStart(s.Arrive)); wait > writtenTimeSlack {
		return wait
	}
	return 0
}

// Kg returns the truck's load.
func (r *Route) Kg() Kg {
	var total Kg
	for i := range r.Stops {
		total += r.Stops[i].Kg()
	}
	return total
}

// Shipped returns the weight on all trucks.
func (p *Plan) Shipped() Kg {
	var total Kg
	for i := range p.Routes {
		total += p.Routes[i].Kg()
	}
	return total
}

// Clone returns a plan that shares nothing with p.
func (p *Plan) Clone() *Plan {
	clone := *p
	clone.Waiting = slices.Clone(p.Waiting)
	clone.Advice = maps.Clone(p.Advice)
	clone.Routes = slices.Clone(p.Routes)
	for r := range clone.Routes {
		stops := slices.Clone(clone.Routes[r].Stops)
		for s := range stops {
			stops[s].Loads = slices.Clone(stops[s].Loads)
		}
		clone.Routes[r].Stops = stops
	}
	return &clone
}

// Visit points at a stop: Routes[Route].Stops[Stop].
type Visit struct{ Route, Stop int }

// At returns the stop that a visit points at.
func (p *Plan) At(v Visit) *Stop { return &p.Routes[v.Route].Stops[v.Stop] }

// Visits returns each served customer's stops, in the order in which they unload.
func (p *Plan) Visits() map[CustomerID][]Visit {
	visits := map[CustomerID][]Visit{}
	for r := range p.Routes {
		for s := range p.Routes[r].Stops {
			id := p.Routes[r].Stops[s].Customer
			list := append(visits[id], Visit{r, s})
			for i := len(list) - 1; i > 0 && p.At(list[i]).Start < p.At(list[i-1]).Start; i-- {
				list[i], list[i-1] = list[i-1], list[i]
			}
			visits[id] = list
		}
	}
	return visits
}
