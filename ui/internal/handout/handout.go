// Package handout puts a plan in other people's hands: a PDF for the drivers, a CSV file for the ERP, and short texts
// for a phone.
package handout

import (
	"math"
	"path/filepath"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/internal/manifest"
	"despacho/internal/roadmap"
	"despacho/io/export"
	"despacho/ui/internal/words"
)

// Format is a kind of file that a plan is exported as, by its extension.
type Format string

// The formats.
const (
	Workbook Format = ".xlsx"
	PDF      Format = ".pdf"
	CSV      Format = ".csv"
)

// FormatOf returns the format that a file's name asks for.
func FormatOf(path string) (format Format, ok bool) {
	format = Format(strings.ToLower(filepath.Ext(path)))
	return format, format == Workbook || format == PDF || format == CSV
}

// Encode checks a plan and returns its file. The atlas, which may be nil, puts roads on the PDF's maps.
func (f Format) Encode(report export.Report, l words.Lang, atlas *roadmap.Map) ([]byte, error) {
	switch f {
	case PDF:
		return newPrinter(newRound(report, l), atlas).print()
	case CSV:
		return newRound(report, l).csv()
	}
	return export.Plan(report, l)
}

// round is a report, with what every handout looks up in it.
type round struct {
	export.Report
	words.Lang
	index      *domain.Index
	visits     map[domain.CustomerID][]domain.Visit
	violations []domain.Violation
}

func newRound(report export.Report, l words.Lang) *round {
	report.Round = max(1, report.Round)
	return &round{report, l, report.Day.Index(), report.Plan.Visits(), domain.Check(report.Day, report.Plan)}
}

// when names the day and the round.
func (r *round) when() string {
	return joined(" · ", r.Date(r.Day.Date), r.Sayf("rodada %d", "round %d", r.Round))
}

// The next three stand in for what the day lacks, since a broken plan may name anything.

func (r *round) vehicle(id domain.VehicleID) *domain.Vehicle {
	return orElse(r.index.Vehicle(id), domain.Vehicle{ID: id})
}

func (r *round) customer(id domain.CustomerID) *domain.Customer {
	return orElse(r.index.Customer(id), domain.Customer{ID: id})
}

func (r *round) order(id domain.OrderID) *domain.Order {
	return orElse(r.index.Order(id), domain.Order{ID: id})
}

func orElse[T any](found *T, standIn T) *T {
	if found != nil {
		return found
	}
	return &standIn
}

// part says "1 of 2" for the first of a customer's two deliveries, and nothing for an only one.
func (r *round) part(v domain.Visit) string {
	visits := r.visits[r.Plan.At(v).Customer]
	if len(visits) < 2 {
		return ""
	}
	return r.Sayf("%d de %d", "%d of %d", slices.Index(visits, v)+1, len(visits))
}

func (r *round) bags(load domain.Load) float64 { return manifest.Bags(r.order(load.Order), load.Kg) }

// amount writes "3.000 kg (60 sacos)". Bags are counted only if every load has them.
func (r *round) amount(loads ...domain.Load) string {
	var kg domain.Kg
	bags, fewest := 0.0, math.Inf(1)
	for _, load := range loads {
		kg, bags, fewest = kg+load.Kg, bags+r.bags(load), min(fewest, r.bags(load))
	}
	switch {
	case bags == 0 || fewest == 0:
		return r.Kg(kg)
	case bags == 1:
		return r.Kg(kg) + r.Say(" (1 saco)", " (1 bag)")
	}
	return r.Kg(kg) + r.Sayf(" (%s sacos)", " (%s bags)", r.Short(bags, 2))
}

func (r *round) meal(route *domain.Route) string {
	return r.Say("Refeição ", "Meal ") + r.Period(route.Meal.From, route.Meal.To)
}

// joined joins the parts that are not empty.
func joined(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
