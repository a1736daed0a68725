package handout

import (
	"fmt"
	"math"
	"strings"

	"despacho/domain"
	"despacho/internal/manifest"
	"despacho/io/export"
	"despacho/ui/internal/words"
)

// DriverMessage returns one route as a text for WhatsApp, which shows what stands between asterisks in bold.
func DriverMessage(report export.Report, l words.Lang, route int) string {
	r := newRound(report, l)
	trip := &r.Plan.Routes[route]
	v := r.vehicle(trip.Vehicle)
	blocks := []string{lines(
		"*"+joined(" · ", string(v.ID), v.Driver, r.Date(r.Day.Date))+"*",
		r.Sayf("Saída às %s, com %s", "Leave at %s, with %s", r.Clock(trip.Depart), r.Tonnes(trip.Kg())),
	)}
	for s := range len(trip.Stops) + 1 {
		if s == manifest.MealBefore(trip) {
			blocks = append(blocks, r.meal(trip))
		}
		if s < len(trip.Stops) {
			blocks = append(blocks, r.stopMessage(s+1, &trip.Stops[s]))
		}
	}
	blocks = append(blocks, r.Sayf("Volta prevista às %s", "Back at about %s", r.Clock(trip.Return)))
	return strings.Join(blocks, "\n\n")
}

func (r *round) stopMessage(number int, stop *domain.Stop) string {
	c := r.customer(stop.Customer)
	texts := []string{
		fmt.Sprintf("*%d. %s*", number, c.Label()),
		r.Period(stop.Start, stop.End) + " · " + r.amount(stop.Loads...),
		joined(" · ", c.FullAddress(), c.Phone, r.roughly(c)),
	}
	for _, note := range manifest.Notes(r.index, stop) {
		texts = append(texts, r.Say("Obs.: ", "Note: ")+note)
	}
	return lines(append(texts, manifest.NavigationLink(c))...)
}

// roughly warns of a point that may be far from the door.
func (r *round) roughly(c *domain.Customer) string {
	if !c.InDoubt() {
		return ""
	}
	return r.Say("Local aproximado: siga o endereço.", "Approximate place: go by the address.")
}

// CustomerMessage tells a customer when each of its deliveries is expected. It returns "" if the plan has none.
// The notes are the depot's own, and stay out.
func CustomerMessage(report export.Report, l words.Lang, id domain.CustomerID) string {
	const step = 5 // minutes: nobody promises 09:47
	r := newRound(report, l)
	if len(r.visits[id]) == 0 {
		return ""
	}
	texts := []string{r.Sayf("Olá, %s!", "Hello, %s!", r.customer(id).Label())}
	for _, visit := range r.visits[id] {
		stop, v := r.Plan.At(visit), r.vehicle(r.Plan.Routes[visit.Route].Vehicle)
		delivery := joined(" ", r.Say("Sua entrega", "Your delivery"), r.part(visit))
		hour := r.Clock(domain.Clock(math.Round(float64(stop.Start)/step) * step))
		if !r.Day.Date.IsZero() {
			delivery += r.Say(" do dia ", " on ") + r.Date(r.Day.Date)
		}
		texts = append(texts,
			r.Sayf("%s deve chegar por volta das *%s*.", "%s should arrive at about *%s*.", delivery, hour),
			joined(" · ", r.amount(stop.Loads...), r.Say("caminhão ", "truck ")+string(v.ID), v.Driver))
	}
	return lines(append(texts, r.Day.Depot.Name)...)
}

// lines puts each text that is not empty on a line of its own.
func lines(texts ...string) string {
	for i, text := range texts {
		texts[i] = words.Plain(text)
	}
	return joined("\n", texts...)
}
