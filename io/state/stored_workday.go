package state

import (
	"time"

	"despacho/domain"
)

// tables hold the days, plans and matrices that a journal's steps share. They are named by position, from 1; 0 is none.
type tables struct {
	Days  []day   `json:"days"`
	Plans []plan  `json:"plans,omitzero"`
	Roads []roads `json:"roads,omitzero"`
}

type workday struct {
	Sheet       int                     `json:"sheet"`
	Day         int                     `json:"day"`
	Assumptions assumptions             `json:"assumptions,omitzero"`
	Marks       map[domain.OrderID]mark `json:"marks,omitzero"`
	Rounds      []round                 `json:"rounds,omitzero"`
	Away        []domain.VehicleID      `json:"away,omitzero"`
	InHand      round                   `json:"in_hand"`
	Outdated    bool                    `json:"outdated,omitzero"`
}

type round struct {
	Start  domain.Clock                           `json:"start,omitzero"`
	Day    int                                    `json:"day,omitzero"`
	Plan   int                                    `json:"plan,omitzero"`
	Locked []domain.VehicleID                     `json:"locked,omitzero"`
	Pins   map[domain.CustomerID]domain.VehicleID `json:"pins,omitzero"`
}

type assumptions struct {
	SpeedKmh   float64        `json:"speed_kmh,omitzero"`
	RoadFactor float64        `json:"road_factor,omitzero"`
	Service    domain.Minutes `json:"service_min,omitzero"`
}

type mark struct {
	Gone    domain.Kg `json:"gone_kg,omitzero"`
	GoneOn  time.Time `json:"gone_on,omitzero"`
	Again   bool      `json:"again,omitzero"`
	Carried bool      `json:"carried,omitzero"`
	Missing bool      `json:"missing,omitzero"`
}

func eachValue[K comparable, From, To any](entries map[K]From, convert func(From) To) map[K]To {
	if entries == nil {
		return nil
	}
	converted := make(map[K]To, len(entries))
	for key, value := range entries {
		converted[key] = convert(value)
	}
	return converted
}

// packer stores workdays, and each day, plan and matrix only once.
type packer struct {
	tables
	days  map[*domain.Day]int
	plans map[*domain.Plan]int
	roads map[matrices]int
	rows  int // a measure of the tables' size
}

// matrices tells shared matrices by where they lie in memory.
type matrices struct {
	km      *[]domain.Km
	minutes *[]domain.Minutes
}

func newPacker() *packer {
	return &packer{days: map[*domain.Day]int{nil: 0}, plans: map[*domain.Plan]int{nil: 0}, roads: map[matrices]int{{}: 0}}
}

func (p *packer) workday(w *domain.Workday) workday {
	return workday{
		p.day(w.Sheet), p.day(w.Day), assumptions(w.Assumptions), eachValue(w.Marks, func(m domain.Mark) mark { return mark(m) }),
		each(w.Rounds, p.round), w.Away, round{w.Start, p.day(w.PlanDay), p.plan(w.Plan), w.Locked, w.Pins}, w.Outdated,
	}
}

func (p *packer) round(r domain.Round) round {
	return round{r.Start, p.day(r.Day), p.plan(r.Plan), r.Locked, r.Pins}
}

func (p *packer) day(d *domain.Day) int {
	if _, known := p.days[d]; !known {
		p.Days = append(p.Days, storeDay(d, p.matrices(d.Roads)))
		p.days[d], p.rows = len(p.Days), p.rows+len(d.Vehicles)+len(d.Customers)+len(d.Orders)
	}
	return p.days[d]
}

func (p *packer) plan(pl *domain.Plan) int {
	if _, known := p.plans[pl]; !known {
		p.Plans = append(p.Plans, storePlan(pl))
		p.plans[pl], p.rows = len(p.Plans), p.rows+3*len(pl.Routes)
	}
	return p.plans[pl]
}

func (p *packer) matrices(r domain.Roads) int {
	var key matrices
	if len(r.Km) > 0 {
		key.km = &r.Km[0]
	}
	if len(r.Minutes) > 0 {
		key.minutes = &r.Minutes[0]
	}
	if _, known := p.roads[key]; !known {
		p.Roads = append(p.Roads, roads(r))
		p.roads[key] = len(p.Roads)
	}
	return p.roads[key]
}

// unpacker restores workdays, and notes whatever does not hold together.
type unpacker struct {
	days      []*domain.Day
	plans     []*domain.Plan
	malformed bool
}

func newUnpacker(t tables) *unpacker {
	u := &unpacker{plans: each(t.Plans, plan.restore)}
	u.days = each(t.Days, func(stored day) *domain.Day {
		d := stored.restore(entry(u, t.Roads, stored.Roads))
		u.require(d.Validate() == nil)
		return d
	})
	return u
}

func (u *unpacker) require(holds bool) { u.malformed = u.malformed || !holds }

func entry[T any](u *unpacker, table []T, position int) (value T) {
	if u.require(0 <= position && position <= len(table)); !u.malformed && position > 0 {
		value = table[position-1]
	}
	return value
}

func (u *unpacker) workday(stored workday) *domain.Workday {
	inHand := u.round(stored.InHand)
	w := &domain.Workday{
		Sheet: entry(u, u.days, stored.Sheet), Day: entry(u, u.days, stored.Day), Assumptions: domain.Assumptions(stored.Assumptions),
		Marks:  eachValue(stored.Marks, func(m mark) domain.Mark { return domain.Mark(m) }),
		Rounds: each(stored.Rounds, u.round), Away: stored.Away, Outdated: stored.Outdated,
		Start: inHand.Start, Plan: inHand.Plan, PlanDay: inHand.Day, Locked: inHand.Locked, Pins: inHand.Pins,
	}
	u.require(w.Sheet != nil && w.Day != nil)
	for _, r := range w.Rounds {
		u.require(r.Plan != nil)
	}
	return w
}

func (u *unpacker) round(stored round) domain.Round {
	r := domain.Round{
		Start: stored.Start, Day: entry(u, u.days, stored.Day), Plan: entry(u, u.plans, stored.Plan), Locked: stored.Locked, Pins: stored.Pins,
	}
	if u.require((r.Day == nil) == (r.Plan == nil)); u.malformed || r.Plan == nil {
		return r
	}
	x := r.Day.Index()
	for _, route := range r.Plan.Routes {
		for _, stop := range route.Stops {
			for _, load := range stop.Loads {
				u.require(x.Order(load.Order) != nil && x.Order(load.Order).Customer == stop.Customer)
			}
		}
	}
	for _, waiting := range r.Plan.Waiting {
		u.require(x.Order(waiting.Order) != nil)
	}
	return r
}
