package dayfile

import (
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
)

// reader fills a day from the file's entries.
type reader struct {
	book        *domain.Day
	file        *file
	day         *domain.Day
	needsPoints bool
	locating    bool // a map will give the customers their points
	truckNames  map[string]bool
	customers   map[domain.CustomerID]fault.List // each customer's faults
	badRows     []fault.BadRow
	driverRules driverRules
}

// entry reads one object of a list and takes its faults off the file's.
func (r *reader) entry(item value, read func(*object)) fault.List {
	before := len(r.file.faults)
	if item.required().is("{", "{…}") {
		o := item.object()
		read(o)
		o.close()
	}
	faults := slices.Clone(r.file.faults[before:])
	r.file.faults = r.file.faults[:before]
	return faults
}

// ids finds twins.
type ids map[string]value

func (seen ids) take(v value) string {
	id := v.required().text()
	if first, twin := seen[id]; twin && id != "" {
		v.report(fault.Fault{Kind: fault.Twin, Other: first.place()})
	} else {
		seen[id] = v
	}
	return id
}

func (r *reader) readRules(v value) {
	rules, o := domain.DefaultRules(), v.object()
	if !v.given() && r.book != nil {
		rules = r.book.Rules
	}
	rules.MaxVisits = int(o.get("max_visits").whole(float64(rules.MaxVisits), 0))
	rules.OneTruckAtATime = o.get("one_truck_at_a_time").flag(rules.OneTruckAtATime)
	rules.ReturnByClose = o.get("return_by_close").flag(rules.ReturnByClose)
	rules.SpeedKmh = o.get("speed_kmh").number(rules.SpeedKmh, 1e-3, largest)
	rules.RoadFactor = o.get("road_factor").number(rules.RoadFactor, 1e-3, 1e3)
	if window := o.get("window"); window.given() {
		rules.Window = domain.WindowRule(window.written())
		if rules.Window != domain.FinishBy && rules.Window != domain.StartBy {
			window.report(fault.Fault{Kind: fault.NotChoice, Detail: string(domain.FinishBy + ", " + domain.StartBy)})
		}
	}
	r.readDriverRules(o, &rules)
	o.close()
	r.day.Rules = rules
}

func (r *reader) readDepot(v value) {
	if !v.given() && r.book != nil && (r.book.Depot.Point != nil || !r.needsPoints) {
		r.day.Depot = r.book.Depot
		return
	}
	o, depot := v.object(), &r.day.Depot
	depot.Name, depot.Point = o.get("name").text(), r.point(o)
	depot.Open, depot.Close = hours(o)
	o.close()
}

func (r *reader) readVehicles(list value) {
	if !list.given() && r.book != nil {
		r.day.Vehicles = slices.Clone(r.book.Vehicles)
	} else {
		list = list.required()
	}
	seen := ids{}
	for item := range list.items() {
		var v domain.Vehicle
		faults := r.entry(item, func(o *object) {
			v = domain.Vehicle{
				ID: domain.VehicleID(seen.take(o.get("id"))), Type: o.get("type").text(), Driver: o.get("driver").text(),
				Capacity:  domain.Kg(o.get("capacity_kg").required().whole(0, 1)),
				Available: o.get("available").flag(true), Ready: o.get("ready").clock(0),
				MaxDuty: o.get("max_duty_min").minutes(),
			}
			r.readTariff(o, &v)
		})
		if len(faults) > 0 {
			r.badRows = append(r.badRows, fault.BadRow{Role: column.Fleet, Place: item.place(), Faults: faults, ID: string(v.ID)})
		} else {
			r.day.Vehicles = append(r.day.Vehicles, v)
		}
	}
	r.truckNames = map[string]bool{}
	for _, v := range r.day.Vehicles {
		r.truckNames[string(v.ID)], r.truckNames[v.Type], r.truckNames[v.Driver] = true, true, true
	}
}

func (r *reader) readCustomers(list value, ordering map[string]bool) {
	r.customers = map[domain.CustomerID]fault.List{}
	seen := ids{}
	for item := range list.items() {
		var c domain.Customer
		faults := r.entry(item, func(o *object) {
			c = domain.Customer{
				ID: domain.CustomerID(seen.take(o.get("id"))), Name: o.get("name").text(), City: o.get("city").text(),
				Address: o.get("address").text(), Phone: o.get("phone").text(), Note: o.get("note").text(),
				Service: domain.Minutes(o.get("service_min").number(float64(domain.DefaultService), 0, float64(domain.LastClock))),
				Barred:  r.trucks(o.get("barred")), Allowed: r.trucks(o.get("allowed")),
				Closed: o.get("closed").periods(), Booked: o.get("booked").periods(),
			}
			r.readPlace(o, &c)
			c.Open, c.Close = hours(o)
			c.PerTonne = r.readTonneRate(o.get("cost_per_t"), ordering[string(c.ID)])
		})
		r.customers[c.ID] = append(r.customers[c.ID], faults...)
		r.day.Customers = append(r.day.Customers, c)
	}
}
