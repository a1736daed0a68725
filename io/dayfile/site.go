package dayfile

import (
	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/internal/geo"
)

// point reads coordinates. Odd ones are only warned of: a day file may describe a made-up world.
func (r *reader) point(o *object) *domain.Point {
	lat, lon := o.get("lat"), o.get("lon")
	if !r.needsPoints && !lat.given() && !lon.given() {
		return nil
	}
	before := len(r.file.faults)
	point := &domain.Point{Lat: lat.required().number(0, -90, 90), Lon: lon.required().number(0, -180, 180)}
	if len(r.file.faults) > before {
		return nil
	}
	if depot := r.day.Depot.Point; r.needsPoints && depot != nil {
		if doubt, doubtful := geo.Doubt(*point, *depot); doubtful {
			doubt.Other = lon.place()
			lat.warn(doubt)
		}
	}
	return point
}

func hours(o *object) (opens, closes domain.Clock) {
	before, closing := len(o.file.faults), o.get("close")
	opens, closes = o.get("open").clock(domain.DefaultOpen), closing.clock(domain.DefaultClose)
	if closes < opens && len(o.file.faults) == before {
		closing.report(fault.Fault{Kind: fault.ClosesFirst, Value: closes.String(), Detail: opens.String()})
	}
	return opens, closes
}

func (r *reader) trucks(list value) []string {
	names := list.texts()
	for _, name := range names {
		if !r.truckNames[name] {
			list.warn(fault.Fault{Kind: fault.UnknownTruck, Value: name})
		}
	}
	return names
}
