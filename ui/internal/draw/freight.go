package draw

import (
	"slices"

	"despacho/domain"
)

// glyphBelowFloor marks the cost of a trip that pays less than the legal floor.
const glyphBelowFloor = "▼"

func (s *scene) cost(route *domain.Route) string {
	if s.index.Freight(route).BelowFloor() {
		return s.Theme.warn.paint(glyphBelowFloor + " " + s.Lang.Money(route.Cost))
	}
	return s.Theme.strong.paint(s.Lang.Money(route.Cost))
}

// Floor says by how much a trip is below the legal floor, or gives "".
func (r *Routes) Floor(route *domain.Route) string {
	text := r.Lang.BelowFloor(r.index.Freight(route))
	if text == "" {
		return ""
	}
	return r.Theme.warn.paint(glyphBelowFloor + " " + text)
}

// BelowFloor counts the trips that are below the legal floor, or gives "".
func (r *Routes) BelowFloor() string {
	below := 0
	for i := range r.plan.Routes {
		if r.index.Freight(&r.plan.Routes[i]).BelowFloor() {
			below++
		}
	}
	if below == 0 {
		return ""
	}
	return r.Theme.warn.paint(glyphBelowFloor + r.Lang.Sayf(" %d abaixo do piso", " %d below the floor", below))
}

// freightLines say how a trip's freight adds up, and whether it is below the floor.
func (r *Routes) freightLines(route *domain.Route, width int) (lines []string) {
	for _, line := range Wrap(r.Lang.Freight(r.index.Freight(route)), width-5) {
		if line != "" {
			lines = append(lines, Clip("     "+r.Theme.muted.paint(line), width))
		}
	}
	if floor := r.Floor(route); floor != "" {
		lines = append(lines, Clip("     "+floor, width))
	}
	return lines
}

// floorNote dates the table of floors, if a truck of the plan took its floor from it.
func (r *Routes) floorNote(width int) []string {
	byAxles := func(route domain.Route) bool {
		v := r.index.Vehicle(route.Vehicle)
		return v != nil && v.Axles > 0
	}
	if !slices.ContainsFunc(r.plan.Routes, byAxles) {
		return nil
	}
	return Wrap(r.Lang.FloorTable(r.day.FloorTable(), r.day.Date), width)
}
