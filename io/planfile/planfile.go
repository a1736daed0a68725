// Package planfile writes and reads a plan as JSON, in the format despacho-plan/1.
package planfile

import (
	"bytes"
	"encoding/json"
	"math"

	"despacho/domain"
)

const format = "despacho-plan/1"

// file is the format. T is how a time is held: written as text, and read as whatever was typed.
type file[T any] struct {
	Format     string            `json:"format"`
	Method     domain.Method     `json:"method"`
	Cost       *domain.Money     `json:"cost"`
	Km         domain.Km         `json:"km"`
	Optimal    bool              `json:"optimal"`
	LowerBound domain.Money      `json:"lower_bound,omitempty"`
	Distances  domain.RoadSource `json:"distances"`
	Routes     []route[T]        `json:"routes"`
	Waiting    []waiting[T]      `json:"waiting"`
}

type route[T any] struct {
	Vehicle domain.VehicleID `json:"vehicle"`
	Depart  T                `json:"depart"`
	Return  T                `json:"return"`
	Meal    *T               `json:"meal,omitempty"`
	Km      domain.Km        `json:"km"`
	Cost    domain.Money     `json:"cost"`
	Floor   domain.Money     `json:"floor,omitempty"`
	Stops   []stop[T]        `json:"stops"`
}

type stop[T any] struct {
	Customer domain.CustomerID `json:"customer"`
	Arrive   T                 `json:"arrive"`
	Start    T                 `json:"start"`
	End      T                 `json:"end"`
	Loads    []load            `json:"loads"`
}

type load struct {
	Order domain.OrderID `json:"order"`
	Kg    weight         `json:"kg"`
}

type waiting[T any] struct {
	Order  domain.OrderID `json:"order"`
	Kg     weight         `json:"kg"`
	Reason domain.Reason  `json:"reason"`
	Detail string         `json:"detail"`
	Cure   cure[T]        `json:"cure,omitzero"`
}

// cure is the change that Detail proposes, for programs. It is written and never read.
type cure[T any] struct {
	Trucks     int              `json:"trucks,omitzero"`
	Like       domain.VehicleID `json:"like,omitzero"`
	LeaveBy    T                `json:"leave_by,omitzero"`
	Admit      domain.VehicleID `json:"admit,omitzero"`
	Close      T                `json:"close,omitzero"`
	DepotClose T                `json:"depot_close,omitzero"`
	Visits     int              `json:"more_visits,omitzero"`
	MaxDuty    domain.Minutes   `json:"max_duty_min,omitzero"`
}

func cureOf(c domain.Cure) cure[string] {
	clock := func(c domain.Clock) string {
		if c == 0 {
			return ""
		}
		return c.String()
	}
	return cure[string]{c.Trucks, c.Like, clock(c.LeaveBy), c.Admit, clock(c.Close), clock(c.DepotClose), c.Visits, c.MaxDuty}
}

// Words is the operator's language, as in words.Lang.
type Words interface {
	// Reasons returns a sentence for each entry of the plan's Waiting.
	Reasons(*domain.Day, *domain.Plan) []string
}

// Encode writes the plan with money to the centavo, distances to the metre and times to the second.
func Encode(day *domain.Day, plan *domain.Plan, words Words) ([]byte, error) {
	f := file[string]{
		Format: format, Method: plan.Method, Cost: new(plan.Cost.Rounded()), Km: toMetre(plan.Km), Optimal: plan.Optimal,
		LowerBound: bound(plan), Distances: day.Roads.Source(), Routes: []route[string]{}, Waiting: []waiting[string]{},
	}
	index := day.Index()
	for _, r := range plan.Routes {
		written := route[string]{
			Vehicle: r.Vehicle, Depart: r.Depart.String(), Return: r.Return.String(),
			Km: toMetre(r.Km), Cost: r.Cost.Rounded(), Floor: index.Freight(&r).Floor.Rounded(), Stops: []stop[string]{},
		}
		if r.HasMeal() {
			written.Meal = new(r.Meal.From.String())
		}
		for _, s := range r.Stops {
			loads := make([]load, len(s.Loads))
			for i, l := range s.Loads {
				loads[i] = load{l.Order, weight(l.Kg)}
			}
			written.Stops = append(written.Stops, stop[string]{s.Customer, s.Arrive.String(), s.Start.String(), s.End.String(), loads})
		}
		f.Routes = append(f.Routes, written)
	}
	for i, detail := range words.Reasons(day, plan) {
		w := plan.Waiting[i]
		f.Waiting = append(f.Waiting, waiting[string]{w.Order, weight(w.Kg), w.Reason, detail, cureOf(plan.Advice[w.Order].Cure)})
	}
	var data bytes.Buffer
	encoder := json.NewEncoder(&data)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	err := encoder.Encode(f)
	return data.Bytes(), err
}

func toMetre(km domain.Km) domain.Km { return domain.Km(math.Round(float64(km)*1000) / 1000) }

// bound rounds down, so that it stays true. With a proof it is the cost itself.
func bound(plan *domain.Plan) domain.Money {
	if plan.Optimal && plan.LowerBound > 0 {
		return plan.Cost.Rounded()
	}
	return domain.Money(math.Floor(float64(plan.LowerBound)*100+1e-6) / 100)
}
