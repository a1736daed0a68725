package domain

import (
	"reflect"
	"slices"
)

// merger joins three versions of a day's lists: the old sheet's, the operator's, and the fresh sheet's.
type merger struct {
	news      []News
	overruled bool
}

func (m *merger) tell(news News) {
	news.Overruled, m.overruled = m.overruled, false
	m.news = append(m.news, news)
}

// pick returns the operator's figure if she changed it, else the fresh one.
func pick[T comparable](m *merger, old, hers, fresh T) T {
	if hers == old {
		return fresh
	}
	m.overruled = m.overruled || fresh != old && fresh != hers
	return hers
}

// pickFields is pick for every field of a struct, so that a field that is added later cannot be left out.
func pickFields[T Vehicle | Customer](m *merger, old, hers, fresh T) T {
	before, mine, merged := reflect.ValueOf(old), reflect.ValueOf(hers), reflect.ValueOf(&fresh).Elem()
	same := func(a, b reflect.Value) bool { return reflect.DeepEqual(a.Interface(), b.Interface()) }
	for i := range merged.NumField() {
		o, h, f := before.Field(i), mine.Field(i), merged.Field(i)
		if !same(o, h) {
			m.overruled = m.overruled || !same(f, o) && !same(f, h)
			f.Set(h)
		}
	}
	return fresh
}

// pickNames returns the fresh list with her additions and without her removals.
func pickNames(old, hers, fresh []string) []string {
	if slices.Equal(old, fresh) {
		return hers
	}
	for _, name := range slices.Concat(old, hers) {
		if kept := slices.Contains(hers, name); kept != slices.Contains(old, name) {
			fresh = withMember(fresh, name, kept)
		}
	}
	return fresh
}

func (m *merger) fleet(old, hers, fresh []Vehicle) []Vehicle {
	before, mine, now := (&Day{Vehicles: old}).Index(), (&Day{Vehicles: hers}).Index(), (&Day{Vehicles: fresh}).Index()
	queue := slices.Concat(fresh, hers)
	if !slices.EqualFunc(old, hers, func(a, b Vehicle) bool { return a.ID == b.ID }) {
		queue = slices.Concat(hers, fresh)
	}
	var fleet []Vehicle
	seen := map[VehicleID]bool{}
	for _, v := range queue {
		if seen[v.ID] {
			continue
		}
		seen[v.ID] = true
		switch o, h, f := before.Vehicle(v.ID), mine.Vehicle(v.ID), now.Vehicle(v.ID); {
		case o == nil && h == nil:
			fleet = append(fleet, *f)
			m.tell(News{Kind: VehicleJoined, Vehicle: v.ID})
		case h == nil: // she removed it
		case o != nil && f == nil && *o == *h:
			m.tell(News{Kind: VehicleLeft, Vehicle: v.ID})
		case o == nil || f == nil || *o == *f:
			fleet = append(fleet, *h)
		default:
			fleet = append(fleet, pickFields(m, *o, *h, *f))
			m.tell(News{Kind: VehicleChanged, Vehicle: v.ID})
		}
	}
	return fleet
}

// customer returns the fresh customer with her changes. A window is one figure, and a list of names is many.
func (m *merger) customer(old, hers, fresh Customer) Customer {
	if reflect.DeepEqual(old, hers) {
		return fresh
	}
	window := pick(m, Period{old.Open, old.Close}, Period{hers.Open, hers.Close}, Period{fresh.Open, fresh.Close})
	barred, allowed := pickNames(old.Barred, hers.Barred, fresh.Barred), fresh.Allowed
	if len(allowed) > 0 || len(old.Allowed) == 0 {
		allowed = pickNames(old.Allowed, hers.Allowed, allowed)
	}
	hers.Barred, hers.Allowed = old.Barred, old.Allowed
	merged := pickFields(m, old, hers, fresh)
	if !reflect.DeepEqual(old.Point, hers.Point) || old.Precision != hers.Precision { // a place is hers or the sheet's as a whole
		merged.Point, merged.Precision, merged.Radius = hers.Point, hers.Precision, hers.Radius
	}
	merged.Open, merged.Close, merged.Barred, merged.Allowed = window.From, window.To, barred, allowed
	return merged
}
