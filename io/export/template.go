package export

import (
	"slices"

	"github.com/xuri/excelize/v2"

	"despacho/domain"
)

// The rules with which a new depot starts.
const (
	startingMeal    domain.Minutes = 60
	startingDuty    domain.Minutes = 10 * 60 // an employed driver's eight hours, and two more
	startingMinPart domain.Kg      = 1000
)

// Template returns an input workbook that holds the day, ready to be typed over. It holds no matrices.
func Template(day *domain.Day, words Words) ([]byte, error) { return template(day, 0, words) }

// NewDepotTemplate is Template with a meal, a duty limit and a least part, where the day has none. The day may be empty.
func NewDepotTemplate(day *domain.Day, words Words) ([]byte, error) {
	started := *day
	if started.Rules.Meal.Length == 0 {
		started.Rules.Meal = domain.Meal{Length: startingMeal, From: domain.DefaultMealFrom, Until: domain.DefaultMealUntil}
	}
	carriesPart := func(v domain.Vehicle) bool { return v.Capacity >= startingMinPart }
	if started.Rules.MinPart == 0 && (len(day.Vehicles) == 0 || slices.ContainsFunc(day.Vehicles, carriesPart)) {
		started.Rules.MinPart = startingMinPart
	}
	return template(&started, startingDuty, words)
}

// template gives the duty limit to the trucks that have none of their own.
func template(day *domain.Day, duty domain.Minutes, words Words) ([]byte, error) {
	b := newBook(words)
	orders := table{header: orderColumns()}
	for i := range day.Orders {
		orders.rows = append(orders.rows, b.orderCells(&day.Orders[i], day.Orders[i].Kg))
	}
	b.addForm(name{"Pedidos", "Orders"}, orders, b.orderCells(&domain.Order{}, 0))
	b.addForm(name{"Clientes", "Customers"}, b.customerTable(day.Customers), b.customerCells(&domain.Customer{}))
	b.addForm(name{"Frota", "Fleet"}, b.fleetTable(day), b.truckCells(&domain.Vehicle{})).offerYesOrNo("E2:E1001")
	b.addDepot(day, duty)
	b.addTonneRates()
	b.addFloors(day.Floors)
	b.addInstructions(len(day.Orders) > 0)
	return b.bytes()
}

// addForm formats whole columns like a specimen row, so that the rows that people add keep their codes' zeros and show
// their times.
func (b *book) addForm(n name, t table, specimen []entry) *sheet {
	s := b.addSheet(n)
	s.setPage(landscape)
	s.fit(t)
	if len(t.rows) == 0 {
		const roomToType = 17.0
		s.setWidths(slices.Repeat([]float64{roomToType}, len(t.header))...)
	}
	for i, c := range specimen {
		b.keep(b.file.SetColStyle(s.name, s.columnName(i+1), b.style(c.look)))
	}
	s.freeze(0, s.addTable(t))
	return s
}

func (s *sheet) offerYesOrNo(cells string) {
	choice := excelize.NewDataValidation(true)
	choice.Sqref = cells
	s.keep(choice.SetDropList([]string{s.yesOrNo(true).text, s.yesOrNo(false).text}))
	s.keep(s.file.AddDataValidation(s.name, choice))
}

func (b *book) yesOrNo(yes bool) entry {
	if yes {
		return b.label("Sim", "Yes")
	}
	return b.label("Não", "No")
}

func optionalClock(c domain.Clock) entry {
	if c == 0 {
		return entry{look: clock(c).look}
	}
	return clock(c)
}

// coordinates leaves both cells blank where there is no point.
func coordinates(point *domain.Point) (lat, lon entry) {
	const asDegrees = "0.00000"
	if point == nil {
		return optional(0, asDegrees), optional(0, asDegrees)
	}
	return number(point.Lat, asDegrees), number(point.Lon, asDegrees)
}

// addColumn adds a column that only some tables need.
func addColumn[T any](t *table, heading name, items []T, cellOf func(*T) entry) {
	t.header = append(t.header, heading)
	for i := range items {
		t.rows[i] = append(t.rows[i], cellOf(&items[i]))
	}
}
