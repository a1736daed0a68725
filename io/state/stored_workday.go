package state

import (
	"maps"
	"slices"

	"despacho/domain"
)

// tables hold the days, plans, matrices and marks that a journal's steps share. They are named by position, from 1; 0 is none.
type tables struct {
	Days  []day          `json:"days"`
	Plans []plan         `json:"plans,omitzero"`
	Roads []roads        `json:"roads,omitzero"`
	Marks []mark         `json:"marks,omitzero"`
	Kept  []keptCustomer `json:"kept,omitzero"`
	Paths []string       `json:"paths,omitzero"`
}

type workday struct {
	Sheet       int                     `json:"sheet"`
	Day         int                     `json:"day"`
	Assumptions assumptions             `json:"assumptions,omitzero"`
	OldMarks    map[domain.OrderID]mark `json:"marks,omitzero"` // the first format has no table of them
	Marks       map[domain.OrderID]int  `json:"marked,omitzero"`
	Rounds      []round                 `json:"rounds,omitzero"`
	Away        []domain.VehicleID      `json:"away,omitzero"`
	InHand      round                   `json:"in_hand"`
	Outdated    bool                    `json:"outdated,omitzero"`
	StartFixed  bool                    `json:"start_fixed,omitzero"`
	Sources     []source                `json:"sources,omitzero"`
	Returns     []returned              `json:"returns,omitzero"`
	Dropped     []domain.OrderRef       `json:"dropped,omitzero"`
	Kept        []int                   `json:"kept,omitzero"`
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
	marks map[domain.Mark]int
	kept  map[*domain.KeptCustomer]int
	rows  int // a measure of the tables' size
}

// matrices tells shared matrices by where they lie in memory.
type matrices struct {
	km      *[]domain.Km
	minutes *[]domain.Minutes
}

func newPacker() *packer {
	return &packer{
		days: map[*domain.Day]int{nil: 0}, plans: map[*domain.Plan]int{nil: 0}, roads: map[matrices]int{{}: 0},
		marks: map[domain.Mark]int{}, kept: map[*domain.KeptCustomer]int{},
	}
}

func (p *packer) workday(w *domain.Workday) workday {
	stored := workday{
		Sheet: p.day(w.Sheet), Day: p.day(w.Day), Assumptions: assumptions(w.Assumptions), Marks: p.marksOf(w),
		Rounds: each(w.Rounds, p.round), Away: w.Away,
		InHand:   round{w.Start, p.day(w.PlanDay), p.plan(w.Plan), w.Locked, w.Pins},
		Outdated: w.Outdated, StartFixed: w.StartFixed, Returns: each(w.Returns, storeReturn), Dropped: w.Dropped,
		Sources: each(w.Sources, func(s domain.Source) source { return source(s) }),
	}
	for i := range w.Kept {
		if p.kept[&w.Kept[i]] == 0 {
			p.Kept = append(p.Kept, storeKept(w.Kept[i]))
			p.kept[&w.Kept[i]], p.rows = len(p.Kept), p.rows+2
		}
		stored.Kept = append(stored.Kept, p.kept[&w.Kept[i]])
	}
	return stored
}

// marksOf goes through the marks in the order of their ids, so that one workday always gives the same file.
func (p *packer) marksOf(w *domain.Workday) map[domain.OrderID]int {
	positions := eachValue(w.Marks, func(domain.Mark) int { return 0 })
	for _, id := range slices.Sorted(maps.Keys(w.Marks)) {
		m := w.Marks[id]
		if p.marks[m] == 0 {
			if m.File != "" && !slices.Contains(p.Paths, m.File) {
				p.Paths = append(p.Paths, m.File)
			}
			p.Marks = append(p.Marks, storeMark(m, 1+slices.Index(p.Paths, m.File)))
			p.marks[m] = len(p.Marks)
		}
		positions[id] = p.marks[m]
	}
	p.rows += len(w.Marks) / marksInARow
	return positions
}

// marksInARow is how many positions of marks take the room of one customer or order.
const marksInARow = 10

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
	marks     []domain.Mark
	kept      []domain.KeptCustomer
	malformed bool
}

func newUnpacker(t tables) *unpacker {
	u := &unpacker{plans: each(t.Plans, plan.restore), kept: each(t.Kept, keptCustomer.restore)}
	u.marks = each(t.Marks, func(m mark) domain.Mark { return m.restore(entry(u, t.Paths, m.File)) })
	u.days = each(t.Days, func(stored day) *domain.Day {
		d := stored.restore(entry(u, t.Roads, stored.Roads))
		u.require(d.Validate() == nil)
		return d
	})
	return u
}

func (u *unpacker) require(holds bool) { u.malformed = u.malformed || !holds }

func entry[T any](u *unpacker, table []T, position int) (value T) {
	u.require(0 <= position && position <= len(table))
	if !u.malformed && position > 0 {
		value = table[position-1]
	}
	return value
}

func (u *unpacker) workday(stored workday) *domain.Workday {
	inHand := u.round(stored.InHand)
	w := &domain.Workday{
		Sheet: entry(u, u.days, stored.Sheet), Day: entry(u, u.days, stored.Day), Assumptions: domain.Assumptions(stored.Assumptions),
		Marks:  eachValue(stored.Marks, func(position int) domain.Mark { return entry(u, u.marks, position) }),
		Rounds: each(stored.Rounds, u.round), Away: stored.Away, Outdated: stored.Outdated,
		Start: inHand.Start, Plan: inHand.Plan, PlanDay: inHand.Day, Locked: inHand.Locked, Pins: inHand.Pins,
		StartFixed: stored.StartFixed, Returns: each(stored.Returns, returned.restore), Dropped: stored.Dropped,
		Sources: each(stored.Sources, func(s source) domain.Source { return domain.Source(s) }),
		Kept:    each(stored.Kept, func(position int) domain.KeptCustomer { return entry(u, u.kept, position) }),
	}
	if stored.OldMarks != nil {
		w.Marks = eachValue(stored.OldMarks, func(m mark) domain.Mark { return m.restore("") })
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
	u.require((r.Day == nil) == (r.Plan == nil))
	if u.malformed || r.Plan == nil {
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
