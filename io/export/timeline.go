package export

import (
	"slices"

	"despacho/domain"
)

// What the timeline's cells mean. The glyphs tell them apart in a grey print.
const (
	windowGround = "E6EAEE"
	bookedGround = "B8BEC6"
	closedGlyph  = "×"
	bookedGlyph  = "#"
	drivingGlyph = "›"
	waitingGlyph = "…"
	mealGlyph    = "≡"
	mealGround   = "DDEBD5"
)

func (w *planWriter) timeline() {
	s, slots := w.addPage(name{"Linha do tempo", "Timeline"}, landscape), w.slots()
	s.setWidths(append([]float64{28}, slices.Repeat([]float64{2.7}, slots.count)...)...)
	w.addTitle(s)
	legend := w.Say(
		"Em cor: descarga. Cinza: janela do cliente. × intervalo. # outra rodada. › em viagem. … espera.",
		"In colour: unloading. Grey: the customer's window. × break. # other round. › driving. … waiting.")
	if slices.ContainsFunc(w.Plan.Routes, func(route domain.Route) bool { return route.HasMeal() }) {
		legend += " " + mealGlyph + w.Say(" refeição.", " meal.")
	}
	s.paragraph(noteLook, legend)
	hours := []entry{{}}
	for i := 0; i < slots.count; i += slotsPerMark {
		hours = append(hours, clock(slots.from+domain.Clock(i)*slots.each).aligned("left").across(slotsPerMark))
	}
	s.add(headerLook, hours...)
	s.freeze(1, s.row)

	s.add(sectionLook, w.label("Por cliente", "By customer"))
	drawn := map[domain.CustomerID]bool{}
	for _, route := range w.Plan.Routes {
		for _, stop := range route.Stops {
			if !drawn[stop.Customer] {
				drawn[stop.Customer] = true
				w.addCustomerLane(s, slots, w.customer(stop.Customer))
			}
		}
	}
	const rowsOnAPage = 24
	s.skip()
	if s.row+len(w.Plan.Routes) > rowsOnAPage {
		s.breakPage()
	}
	s.add(sectionLook, w.label("Por caminhão", "By truck"))
	for i := range w.Plan.Routes {
		w.addTruckLane(s, slots, &w.Plan.Routes[i])
	}
}

func (w *planWriter) addCustomerLane(s *sheet, slots slots, c *domain.Customer) {
	l := slots.lane()
	l.shade(c.Open, c.Close, windowGround, "")
	for _, period := range c.Closed {
		l.shade(period.From, period.To, "", closedGlyph)
	}
	for _, period := range c.Booked {
		l.shade(period.From, period.To, bookedGround, bookedGlyph)
	}
	var queues [][]entry
	for _, visit := range w.visits[c.ID] {
		stop, truck := w.Plan.At(visit), w.Plan.Routes[visit.Route].Vehicle
		l.bar(stop, string(truck), w.ground(truck))
		if wait := stop.DockWait(c); wait > 0 {
			queue := slots.lane()
			queue.shade(min(stop.Start.Add(-wait), stop.Start-slots.each), stop.Start, paleGold, waitingGlyph)
			queues = append(queues, queue.after(text(string(truck)+w.Say(" espera a doca", " waits for the dock")).with(look{
				colour: grey,
				align:  "right",
			})))
		}
	}
	s.add(look{}, l.after(text(c.Label()))...)
	for _, queue := range queues {
		s.add(look{}, queue...)
	}
}

func (w *planWriter) addTruckLane(s *sheet, slots slots, route *domain.Route) {
	l := slots.lane()
	l.shade(route.Depart, route.Return, "", drivingGlyph)
	for _, stop := range route.Stops {
		l.shade(stop.Arrive, stop.Start, paleGold, waitingGlyph)
	}
	l.shade(route.Meal.From, route.Meal.To, mealGround, mealGlyph)
	for i, stop := range route.Stops {
		l.bar(&route.Stops[i], w.customer(stop.Customer).Label(), w.ground(route.Vehicle))
	}
	s.add(look{}, l.after(text(string(route.Vehicle)+" · "+w.Tonnes(route.Kg())).with(look{bold: true}))...)
}
