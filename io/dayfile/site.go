package dayfile

import (
	"strings"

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

var precisions = []string{
	string(domain.AsGiven), string(domain.ToNumber), string(domain.ToStreet), string(domain.ToCEP), string(domain.ToDistrict),
	string(domain.ToTown), string(domain.NotLocated),
}

// readPlace reads where a customer is, and how well that is known. Coordinates beside "none" were typed in, and win.
func (r *reader) readPlace(o *object, c *domain.Customer) {
	c.District, c.CEP, c.State = o.get("district").text(), o.get("cep").text(), o.get("state").text()
	precision := o.get("precision")
	c.Precision = domain.Precision(precision.text())
	if c.Precision != "" && !c.Precision.Known() {
		precision.report(fault.Fault{Kind: fault.NotChoice, Detail: strings.Join(precisions, ", ")})
	}
	c.Radius = domain.Metres(o.get("radius_m").number(0, 0, largest))
	lat, lon := o.get("lat"), o.get("lon")
	if !lat.given() && !lon.given() && (c.Unlocated() || r.locating) {
		c.Precision, c.Radius = domain.NotLocated, 0
		return
	}
	c.Point = r.point(o)
	if !c.Precision.FromMap() {
		c.Precision, c.Radius = "", 0
	}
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
