package workbook

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/table"
)

// band is a range of distances from the depot. One that starts at 51 also takes the 50.4 that the band before leaves.
type band struct{ from, to float64 }

var anyDistance = band{0, math.Inf(1)}

func (b band) holds(km float64) bool { return b == anyDistance || km > b.from-1 && km <= b.to }

// rateScope is whom a row of rates is for: one customer, one town, or with neither, all.
type rateScope struct {
	shop *shop
	town string
}

type tonneRate struct {
	band
	rate domain.TonneRate
	row  table.Row
}

// applyTonneRates gives each customer its rate: that of its own row, else the table's for it, for its town, or for its
// distance. A customer with an order to ship needs one if a truck is paid by the tonne.
func (m *importer) applyTonneRates(shops *directory, roads *roads) {
	needed := slices.ContainsFunc(m.day.Vehicles, func(v domain.Vehicle) bool { return v.Available && v.Tariff.ByTonne })
	rates := m.readTonneRates(shops, needed)
	for _, s := range shops.all {
		problems := &s.faults
		if !needed {
			problems = new(fault.List)
		}
		if row, given := s.listed.Into(problems).Giving(column.PerTonne); given && !isZero(row.Cell(column.PerTonne)) {
			s.PerTonne = domain.TonneRate(readPrice(row, column.PerTonne))
		} else if rate, found := rateFor(s, rates, roads); found {
			s.PerTonne = rate
		}
		if needed && s.PerTonne == 0 && len(s.faults) == 0 && slices.ContainsFunc(s.lines, func(l *line) bool { return !l.Held }) {
			s.faults = append(s.faults, s.about(fault.Fault{Kind: fault.NoTonneRate}))
		}
	}
}

func rateFor(s *shop, rates map[rateScope][]tonneRate, roads *roads) (domain.TonneRate, bool) {
	if len(rates) == 0 {
		return 0, false
	}
	km := roads.fromDepot(s)
	for _, scope := range []rateScope{{shop: s}, {town: townKey(s.City)}, {}} {
		var best *tonneRate
		for i, r := range rates[scope] {
			if r.holds(km) && (best == nil || r.to < best.to || r.to == best.to && r.from > best.from) {
				best = &rates[scope][i]
			}
		}
		if best != nil {
			return best.rate, true
		}
	}
	return 0, false
}

var stateSuffix = regexp.MustCompile(`\s*[-/(,]\s*\pL\pL\)?$`)

func townKey(town string) string { return cell.Key(stateSuffix.ReplaceAllString(town, "")) }

// readTonneRates reads the sheet of rates. Its faults refuse the file only on a day that needs it.
func (m *importer) readTonneRates(shops *directory, needed bool) map[rateScope][]tonneRate {
	rates := map[rateScope][]tonneRate{}
	rows := m.list(header.TonneRates)
	for _, row := range rows {
		var problems fault.List
		row = row.Into(&problems)
		r := tonneRate{readBand(row), domain.TonneRate(readPrice(row, column.PerTonne)), row}
		for _, scope := range scopesOf(row, shops) {
			twin := slices.IndexFunc(rates[scope], func(other tonneRate) bool { return other.band == r.band })
			if twin >= 0 && rates[scope][twin].rate != r.rate {
				other := rates[scope][twin].row
				row.Report(column.PerTonne, fault.Fault{
					Kind:   fault.Contradiction,
					Other:  other.PlaceOf(column.PerTonne),
					Detail: other.Text(column.PerTonne),
				})
			} else if twin < 0 && len(problems) == 0 && len(rates[scope]) < mostBands {
				rates[scope] = append(rates[scope], r)
			}
		}
		if needed {
			m.faults = append(m.faults, problems...)
		} else if len(problems) > 0 {
			m.noteIdle(problems[0])
		}
	}
	if len(rows) > 0 && len(m.day.Vehicles) > 0 && !slices.ContainsFunc(m.day.Vehicles, func(v domain.Vehicle) bool { return v.Tariff.ByTonne }) {
		m.warnings = append(m.warnings, fault.Fault{Kind: fault.UnusedRates, Place: rows[0].Sheet.Place()})
	}
	return rates
}

// mostBands is one for each kilometre within reach of a depot, and as many again.
const mostBands = 1000

func scopesOf(row table.Row, shops *directory) (scopes []rateScope) {
	if !row.Gives(column.Customer, column.Name) {
		return []rateScope{{town: townKey(row.Text(column.City))}}
	}
	for _, s := range shops.matches(row.Code(column.Customer), row.Code(column.Store), row.Text(column.Name)) {
		scopes = append(scopes, rateScope{shop: s})
	}
	return scopes
}

var (
	bandNumber = regexp.MustCompile(`\d+(?:[.,]\d+)?`)
	bandAbove  = regexp.MustCompile(`acima|mais|alem|partir|over|above|[>+]`)
)

// readBand reads the two ends of a band, or "51 a 100", "até 50" and "acima de 100" in one cell.
func readBand(row table.Row) band {
	b := anyDistance
	if row.Gives(column.FromKm) {
		b.from, _ = row.Within(column.FromKm, legLengths, "km")
	}
	if row.Gives(column.ToKm) {
		b.to, _ = row.Within(column.ToKm, legLengths, "km")
	}
	if b.to < b.from {
		row.Report(column.ToKm, fault.Fault{Kind: fault.TooSmall, Amount: b.from})
	}
	if !row.Gives(column.Distance) || row.Gives(column.Customer, column.Name, column.City) { // there it only says how far the place is
		return b
	}
	written := cell.Fold(row.Text(column.Distance))
	var ends []float64
	for _, digits := range bandNumber.FindAllString(written, 3) {
		n, _ := cell.ParseNumber(grid.Typed(digits))
		ends = append(ends, n.With(cell.Comma))
	}
	switch {
	case len(ends) == 2 && ends[0] <= ends[1]:
		return band{ends[0], ends[1]}
	case len(ends) == 1 && bandAbove.MatchString(written):
		return band{ends[0], anyDistance.to}
	case len(ends) == 1 && !strings.HasPrefix(written, "-"):
		return band{0, ends[0]}
	}
	row.Fail(column.Distance, fault.NotNumber)
	return b
}
