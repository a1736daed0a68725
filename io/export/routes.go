package export

import "despacho/domain"

// routes writes a row for each truck, stop and order. A leg stands only in its stop's first row, and the way back in
// the route's last, so that the two columns add up to the plan's length.
func (w *planWriter) routes() {
	t := table{header: []name{
		vehicleColumn, stopColumn, customerColumn, {"Cliente", "Customer"}, {"Cidade", "City"}, orderColumn, {"Produto", "Product"},
		weightColumn, {"Sacos", "Bags"}, {"Entrega", "Delivery"}, {"Chegada", "Arrival"}, startColumn, {"Fim", "End"},
		{"Trecho (km)", "Leg (km)"}, {"Volta (km)", "Back (km)"},
	}}
	for r, route := range w.Plan.Routes {
		at, truck := domain.DepotSite, w.truckCell(route.Vehicle)
		for s, stop := range route.Stops {
			c, site := w.customer(stop.Customer), w.index.Site(stop.Customer)
			for i, load := range stop.Loads {
				leg, back := optional(0, asTenths), optional(0, asTenths)
				if i == 0 {
					leg = w.leg(at, site)
				}
				if s == len(route.Stops)-1 && i == len(stop.Loads)-1 {
					back = w.leg(site, domain.DepotSite)
				}
				t.rows = append(t.rows, []entry{
					truck, number(s+1, "General").aligned("center"), code(c.ID), text(c.Name), text(c.City), code(load.Order),
					text(w.order(load.Order).Product), number(load.Kg, asWhole), w.bags(load),
					text(w.part(domain.Visit{Route: r, Stop: s})).aligned("center"), clock(stop.Arrive), clock(stop.Start), clock(stop.End),
					leg, back,
				})
			}
			at = site
		}
	}
	s := w.addPage(routesSheet, landscape)
	s.fit(t)
	w.addTitle(s)
	s.addList(t)
}

func (w *planWriter) leg(from, to domain.Site) entry {
	km, _ := w.Day.Leg(from, to)
	return number(km, asTenths)
}
