package workbook

import (
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/table"
)

// prices bounds each term of freight, in reais.
var prices = map[column.Field]table.Range{
	column.Rate:         {Least: 0.01, Most: 100},
	column.FloorPerKm:   {Least: 0.01, Most: 100},
	column.PerTonne:     {Least: 1, Most: 1000},
	column.PerStop:      {Least: 1, Most: 5000},
	column.PerTrip:      {Least: 5, Most: 50_000},
	column.MinCost:      {Least: 5, Most: 50_000},
	column.FloorPerTrip: {Least: 5, Most: 50_000},
}

var (
	axleCounts = table.Range{Least: 2, Most: 12}
	// terms are the columns that put a price on a trip.
	terms = []column.Field{column.Rate, column.PerTrip, column.PerStop, column.MinCost, column.PaidWeight}
	// priceUnits are what may follow each price.
	priceUnits = map[column.Field][]string{
		column.Rate: {"km", "porkm", "rkm", "perkm"}, column.FloorPerKm: {"km", "porkm"}, column.PerTonne: {"t", "ton", "port", "portonelada"},
		column.PerTrip: {"viagem", "porviagem"}, column.PerStop: {"parada", "porparada", "entrega", "porentrega"},
	}
)

func readPrice(row table.Row, field column.Field) float64 {
	price, _ := row.Within(field, prices[field], slices.Concat(priceUnits[field], []string{"reais", "r"})...)
	return price
}

func readAxles(row table.Row) (int, bool) {
	return row.Whole(column.Axles, axleCounts, "eixos", "axles")
}

func isZero(c grid.Cell) bool {
	n, ok := cell.ParseNumber(c)
	return ok && n.With(cell.Comma) == 0
}

// optionalPrice reads a term that a blank or a zero leaves out.
func optionalPrice(row table.Row, field column.Field) float64 {
	if !row.Gives(field) || isZero(row.Cell(field)) {
		return 0
	}
	return readPrice(row, field)
}

// hasPrices reports whether any truck has a term. The legal floor is one where the depot pays it.
func (m *importer) hasPrices(rows []table.Row) bool {
	return slices.ContainsFunc(rows, func(row table.Row) bool {
		return m.day.Rules.PayFloor && row.Gives(column.Axles, column.FloorPerKm, column.FloorPerTrip) ||
			slices.ContainsFunc(terms, func(field column.Field) bool {
				return row.Gives(field) && !isZero(row.Cell(field)) && !saysNo(row, field)
			})
	})
}

// readTariff sets what a truck's trip costs. A truck needs some term, unless none of the fleet has one.
func (m *importer) readTariff(row table.Row, v *domain.Vehicle) {
	before := len(*row.Problems)
	v.Rate = domain.Rate(optionalPrice(row, column.Rate))
	v.Tariff = domain.Tariff{
		PerTrip: domain.Money(optionalPrice(row, column.PerTrip)),
		PerStop: domain.Money(optionalPrice(row, column.PerStop)),
		Minimum: domain.Money(optionalPrice(row, column.MinCost)),
	}
	readPaidWeight(row, v)
	priced := v.Rate > 0 || v.Tariff != domain.Tariff{}
	m.readFloor(row, v)
	switch {
	case m.unpriced:
		v.Rate = 1
	case priced, len(*row.Problems) > before, m.day.Rules.PayFloor && v.Tariff.Floor != domain.Floor{}:
	case row.Has(column.Rate) && !row.Filled(terms[1:]...):
		readPrice(row, column.Rate) // to say that it is blank, or zero
	default:
		field := terms[max(0, slices.IndexFunc(terms, func(field column.Field) bool { return row.Has(field) }))]
		row.Fail(field, fault.NoTariff)
	}
}

// readPaidWeight reads the least weight that a truck paid by the tonne is paid for. A yes is the full truck.
func readPaidWeight(row table.Row, v *domain.Vehicle) {
	_, isNumber := cell.ParseNumber(row.Cell(column.PaidWeight))
	switch {
	case !row.Gives(column.PaidWeight), !isNumber && saysNo(row, column.PaidWeight):
		return
	case !isNumber && saysYes(row, column.PaidWeight):
		v.Tariff.PaidKg = v.Capacity
	case !isZero(row.Cell(column.PaidWeight)):
		v.Tariff.PaidKg = readLoad(row, column.PaidWeight)
	}
	v.Tariff.ByTonne = true
	if v.Tariff.PaidKg > v.Capacity && v.Capacity > 0 {
		row.Report(column.PaidWeight, fault.Fault{Kind: fault.TooBig, Amount: float64(v.Capacity)})
	}
}

// readFloor looks a truck's floor up by its axles. Its own columns count before the table.
func (m *importer) readFloor(row table.Row, v *domain.Vehicle) {
	floor := &v.Tariff.Floor
	if row.Gives(column.Axles) && !isZero(row.Cell(column.Axles)) {
		var known bool
		v.Axles, _ = readAxles(row)
		*floor, known = m.day.FloorTable().For(v.Axles)
		if !known && v.Axles > 0 {
			row.Fail(column.Axles, fault.NoAxleFloor)
		}
	}
	if row.Gives(column.FloorPerTrip) {
		floor.PerTrip = domain.Money(optionalPrice(row, column.FloorPerTrip))
	}
	if row.Gives(column.FloorPerKm) {
		floor.PerKm = domain.Rate(optionalPrice(row, column.FloorPerKm))
	}
}

// list returns the rows of the first file's table of rates or of floors that has any.
func (m *importer) list(role column.Role) []table.Row {
	for _, file := range m.files {
		if t := file.Lists[role]; t != nil {
			m.tables = append(m.tables, t)
			if rows := t.Data(); len(rows) > 0 {
				return rows
			}
		}
	}
	return nil
}

// readFloors reads the depot's own table of legal floors, which replaces the built-in one.
func (m *importer) readFloors() {
	var floors domain.FloorTable
	first := map[int]table.Row{}
	for _, row := range m.list(header.Floors) {
		row = row.Into(&m.faults)
		axles, ok := readAxles(row)
		if twin, taken := first[axles]; taken && ok {
			row.Report(column.Axles, fault.Fault{Kind: fault.Twin, Other: twin.PlaceOf(column.Axles)})
		}
		first[axles] = row
		floor := domain.Floor{PerTrip: domain.Money(readPrice(row, column.FloorPerTrip)), PerKm: domain.Rate(readPrice(row, column.FloorPerKm))}
		floors.Rows = append(floors.Rows, domain.FloorRow{Axles: axles, Floor: floor})
		if since, _ := row.Date(column.Since, m.day.Date); since.After(floors.Since) {
			floors.Since = since
		}
	}
	if len(floors.Rows) > 0 {
		m.day.Floors = floors
	}
}
