package export

import (
	"net/url"
	"slices"

	"despacho/domain"
	"despacho/internal/manifest"
)

// manifests writes the page that each driver takes along.
func (w *planWriter) manifests() {
	s := w.addPage(name{"Romaneios", "Manifests"}, portrait)
	s.setWidths(7, 27, 13, 25, 12, 12)
	if len(w.Plan.Routes) == 0 {
		s.paragraph(noteLook, w.Say("Nenhum caminhão sai nesta rodada.", "No truck leaves in this round."))
	}
	for r := range w.Plan.Routes {
		if r > 0 {
			s.breakPage()
		}
		route := &w.Plan.Routes[r]
		w.addManifestHead(s, route)
		w.addLoadingOrder(s, route)
		s.skip()
		s.add(sectionLook, w.label("Entregas", "Deliveries"))
		for i := range route.Stops {
			w.addMeal(s, route, i)
			w.addDelivery(s, domain.Visit{Route: r, Stop: i})
		}
		w.addMeal(s, route, len(route.Stops))
		line := entry{look: look{edges: closing}}
		s.add(look{}, line.across(2), entry{}, line.across(3))
		s.setHeight(44)
		s.add(noteLook, w.label("Motorista", "Driver").across(2), entry{}, w.label("Expedição", "Dispatcher").across(3))
	}
}

func (w *planWriter) addManifestHead(s *sheet, route *domain.Route) {
	v := w.vehicle(route.Vehicle)
	s.add(look{ground: w.ground(v.ID), wrap: true},
		text(w.Say("Romaneio · ", "Manifest · ")+string(v.ID)).with(look{size: 18, bold: true}).across(3),
		text(w.when()).with(look{size: 12, bold: true, align: "right"}).across(3))
	s.paragraph(noteLook, joined(" · ", w.Day.Depot.Name, v.Type, v.Driver))
	w.addAlarm(s)
	var own []domain.Violation
	for _, violation := range w.violations {
		if violation.Vehicle == v.ID || violation.Other == v.ID {
			own = append(own, violation)
		}
	}
	for _, sentence := range w.Violations(w.Day, own) {
		s.paragraph(alarmLook, sentence)
	}
	s.add(look{colour: grey, align: "center"}, w.label("Saída do CD", "Leaves the depot").across(2), w.label("Volta", "Back"),
		w.label("Carga (kg)", "Load (kg)"), text("km").across(2))
	s.add(look{size: 13, bold: true, edges: ruled}, clock(route.Depart).across(2), clock(route.Return),
		number(route.Kg(), asWhole).aligned("center"), number(route.Km, asTenths).aligned("center").across(2))
}

func (w *planWriter) addLoadingOrder(s *sheet, route *domain.Route) {
	s.skip()
	s.add(sectionLook, w.label("Ordem de carregamento: a última parada entra primeiro", "Loading order: the last stop goes in first"))
	s.add(headerLook, text(w.call(stopColumn)).aligned("center"), w.label("Cliente", "Customer"), text(w.call(orderColumn)),
		w.label("Produto", "Product"), text("kg").aligned("right"), w.label("Sacos", "Bags").aligned("right"))
	for i, stop := range slices.Backward(route.Stops) {
		for _, load := range stop.Loads {
			s.add(look{edges: ruled, wrap: true}, number(i+1, asWhole).aligned("center"), text(w.customer(stop.Customer).Label()),
				code(load.Order), text(w.order(load.Order).Product), number(load.Kg, asWhole), w.bags(load))
		}
	}
}

// addMeal writes the driver's meal if it comes just before this stop.
func (w *planWriter) addMeal(s *sheet, route *domain.Route, stop int) {
	if manifest.MealBefore(route) != stop {
		return
	}
	s.add(look{bold: true, ground: mealGround}, entry{}, w.label("Refeição", "Meal").across(3),
		text(w.Period(route.Meal.From, route.Meal.To)).aligned("right").across(2))
	s.add(look{})
	s.setHeight(6)
}

func (w *planWriter) addDelivery(s *sheet, visit domain.Visit) {
	stop := w.Plan.At(visit)
	c := w.customer(stop.Customer)
	title := c.Label()
	if c.Name != "" {
		title += " (" + string(c.ID) + ")"
	}
	if part := w.part(visit); part != "" {
		title += w.Say(" · entrega ", " · delivery ") + part
	}
	s.add(look{bold: true, ground: paleNavy, wrap: true}, number(visit.Stop+1, asWhole).aligned("center"), text(title).across(3),
		text(w.Say("Descarga ", "Unload ")+w.Period(stop.Start, stop.End)).aligned("right").across(2))
	hours := w.Say("Recebe ", "Open ") + w.Period(c.Open, c.Close)
	for _, period := range c.Closed {
		hours += w.Say("; fechado ", "; closed ") + w.Period(period.From, period.To)
	}
	s.add(look{wrap: true}, entry{}, text(joined(" · ", c.Address, c.District, c.City, c.CEP, c.Phone)).across(3), text(hours).aligned("right").across(2))
	for _, note := range w.notes(c, stop) {
		s.add(look{bold: true, wrap: true}, entry{}, text(w.Say("Obs.: ", "Note: ")+note).across(5))
	}
	for _, load := range stop.Loads {
		bags := w.bags(load)
		bags.look.format += w.Say(` "sacos"`, ` "bags"`)
		s.add(look{wrap: true}, entry{}, text(joined(" · ", string(load.Order), w.order(load.Order).Product)).across(3),
			number(load.Kg, asWhole+` "kg"`), bags)
	}
	s.add(look{}, entry{}, w.mapLink(c), w.label("Recebido por:", "Received by:").with(look{colour: grey, align: "right"}),
		entry{span: 3, look: look{edges: closing}})
	s.setHeight(26)
	s.add(look{})
	s.setHeight(6)
}

// notes returns what the driver must know at a stop.
func (w *planWriter) notes(c *domain.Customer, stop *domain.Stop) []string {
	notes := manifest.Notes(w.index, stop)
	if c.InDoubt() {
		return slices.Insert(notes, 0, w.Say("Local aproximado: siga o endereço.", "Approximate place: go by the address."))
	}
	return notes
}

// mapLink shows the coordinates, which still serve on paper. A customer without sure ones is looked up by address.
func (w *planWriter) mapLink(c *domain.Customer) entry {
	query, shown := manifest.Destination(c), w.Say("Abrir no mapa", "Open the map")
	if query == "" {
		return entry{}
	}
	if c.Point != nil && !c.InDoubt() {
		shown = w.Say("Mapa: ", "Map: ") + query
	}
	return entry{text: shown, link: "https://www.google.com/maps/search/?api=1&query=" + url.QueryEscape(query), look: look{colour: linkBlue}}
}
