package export

import (
	"fmt"
	"math"
	"slices"

	"github.com/xuri/excelize/v2"

	"despacho/domain"
	"despacho/internal/manifest"
)

// planWriter holds what the five sheets look up.
type planWriter struct {
	Report
	*book
	index      *domain.Index
	visits     map[domain.CustomerID][]domain.Visit
	violations []domain.Violation
}

// addPage adds a sheet whose printed pages say which plan they belong to, and whether it is broken.
func (w *planWriter) addPage(n name, orientation string) *sheet {
	s := w.addSheet(n)
	s.setPage(orientation)
	s.hideGrid()
	margins := &excelize.HeaderFooterOptions{OddFooter: "&L&A · " + w.when() + "&R&P / &N"}
	if len(w.violations) > 0 {
		margins.OddHeader = "&C&B" + w.Say("ESTE PLANO QUEBRA REGRAS", "THIS PLAN BREAKS RULES")
		s.properties.TabColorRGB = new(red)
	}
	w.keep(w.file.SetHeaderFooter(s.name, margins))
	return s
}

// addTitle writes a sheet's title and, under it, the mark of a broken plan.
func (w *planWriter) addTitle(s *sheet) {
	s.add(titleLook, text(s.name+" · "+w.when()))
	w.addAlarm(s)
}

func (w *planWriter) addAlarm(s *sheet) {
	if len(w.violations) > 0 {
		s.paragraph(alarmLook, w.Say("ATENÇÃO: este plano quebra regras. A lista está no Resumo.",
			"WARNING: this plan breaks rules. The Summary lists them."))
	}
}

// when names the day and the round.
func (w *planWriter) when() string {
	round := fmt.Sprintf(w.Say("rodada %d", "round %d"), w.Round)
	if w.Day.Date.IsZero() {
		return round
	}
	return w.Date(w.Day.Date) + " · " + round
}

// The next three stand in for what the day lacks, since a broken plan may name anything.

func (w *planWriter) vehicle(id domain.VehicleID) *domain.Vehicle {
	return orElse(w.index.Vehicle(id), domain.Vehicle{ID: id})
}

func (w *planWriter) customer(id domain.CustomerID) *domain.Customer {
	return orElse(w.index.Customer(id), domain.Customer{ID: id})
}

func (w *planWriter) order(id domain.OrderID) *domain.Order {
	return orElse(w.index.Order(id), domain.Order{ID: id})
}

func orElse[T any](found *T, standIn T) *T {
	if found != nil {
		return found
	}
	return &standIn
}

// ground returns a truck's colour, by its place in the fleet.
func (w *planWriter) ground(id domain.VehicleID) string {
	place := slices.IndexFunc(w.Day.Vehicles, func(v domain.Vehicle) bool { return v.ID == id })
	return truckGrounds[max(0, place)%len(truckGrounds)]
}

func (w *planWriter) truckCell(id domain.VehicleID) entry {
	return code(id).with(look{bold: true, ground: w.ground(id)})
}

// part says "1 of 2" for the first of a customer's two deliveries, and nothing for an only one.
func (w *planWriter) part(v domain.Visit) string {
	visits := w.visits[w.Plan.At(v).Customer]
	if len(visits) < 2 {
		return ""
	}
	return fmt.Sprintf(w.Say("%d de %d", "%d of %d"), slices.Index(visits, v)+1, len(visits))
}

// bags counts a load's bags. An odd remainder shows as a fraction.
func (w *planWriter) bags(load domain.Load) entry {
	bags := manifest.Bags(w.order(load.Order), load.Kg)
	if bags != math.Trunc(bags) {
		return number(bags, asTonnes)
	}
	return optional(bags, asWhole)
}

// hideEmptySheets keeps a printer from putting out pages that hold only a heading.
func (w *planWriter) hideEmptySheets() {
	for _, s := range w.sheets[1:] { // the summary always has something to say
		empty := len(w.Plan.Routes) == 0
		if s.name == w.call(waitingSheet) {
			empty = len(w.Plan.Waiting) == 0
		}
		if empty {
			w.keep(w.file.SetSheetVisible(s.name, false))
		}
	}
}
