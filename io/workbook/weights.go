package workbook

import (
	"cmp"
	"math"
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

// HeaviestLine is the most that one line of an order may weigh.
const HeaviestLine domain.Kg = 200_000

var (
	orderWeights = table.Range{Least: 1, Most: float64(HeaviestLine)}
	bagWeights   = table.Range{Least: 0, Most: 2000}
)

const (
	// lightestBag is the least that a bare number can be and surely mean kilograms.
	lightestBag = 20
	// cementBag is the least that an order of unknown bags weighs among truckloads, unless its number is tonnes.
	cementBag = 50
	// heaviestInTonnes is the most that an order's tonnes can be. A column of such numbers may not be kilograms.
	heaviestInTonnes = 100
)

// scale turns the weights and quantities of one table into kilograms.
type scale struct {
	least          float64 // for a number that nothing says is in kilograms
	tonnes         bool    // the numbers are light and broken, as tonnes are, whatever the header says
	uncounted      bool    // every row weighs one bag, and no column says how many there are
	mostlyHeavy    bool
	rounded, light table.Tally
}

// measure returns the field that gives a row's weight.
func measure(row table.Row) column.Field {
	if row.Gives(column.Quantity) && !row.Gives(column.Weight) || !row.Has(column.Weight) {
		return column.Quantity
	}
	return column.Weight
}

// newScale looks at the whole column, and adds a fault to the table if its unit cannot be told.
func newScale(t *table.Table, rows []table.Row) *scale {
	uncounted := !t.Has(column.Quantity) && allWeighOneBag(rows)
	if uncounted {
		t.BindCount()
	}
	if weighsBags(t, rows) {
		weight, _ := t.Column(column.Weight)
		count, _ := t.Column(column.Quantity)
		if !t.Reviewed() {
			t.Warnings = append(t.Warnings, rows[0].About(column.Weight, fault.Fault{
				Kind:   fault.WeightPerBag,
				Value:  weight.Header,
				Detail: count.Header,
			}))
		}
		t.ReadWeightAsBag()
	}
	s, field := &scale{least: lightestBag}, column.Weight
	if !t.Has(field) {
		field = column.Quantity
	}
	numbers, stated, light, heavy := 0, 0, 0, 0
	for _, row := range rows {
		value, suffix, ok := row.Into(new(fault.List)).Amount(field, plausibleWeight(field))
		unit, _, _ := unitOf(row, field, suffix)
		switch {
		case !ok || value <= 0:
			continue
		case suffix != "" || unit != column.Unstated && unit != column.Kilograms:
		case value < lightestBag:
			light++
			s.tonnes = s.tonnes || !isWhole(value)
		case value > heaviestInTonnes:
			heavy++
		}
		numbers++
		if unit != column.Unstated {
			stated++
		}
	}
	s.tonnes = s.tonnes && heavy == 0
	s.uncounted, s.mostlyHeavy = uncounted && !t.Has(column.Quantity), 2*heavy > numbers
	if light > heavy {
		s.least = heaviestInTonnes
	}
	couldBeTonnes := heavy == 0 && (light > 0 || numbers > 2)
	if numbers > 0 && stated == 0 && !t.Has(column.WeightUnit) && (field == column.Quantity || couldBeTonnes) {
		heading, _ := t.Column(field)
		t.Faults = append(t.Faults, fault.Fault{Kind: fault.NoUnit, Place: t.HeaderPlace(field), Field: field, Value: heading.Header})
	}
	return s
}

// unitOf returns a cell's unit: its own, else its row's, else its header's. It may also give the bag's weight.
func unitOf(row table.Row, field column.Field, suffix string) (unit column.Unit, bag domain.Kg, problem fault.Kind) {
	heading, _ := row.Column(field)
	written := row.Cell(column.WeightUnit)
	if field == column.Quantity && row.Has(column.Weight) { // the first column of units is the weights'
		written = append(row.Spares(column.WeightUnit), row.Cell(column.Ignored))[0]
	}
	if suffix != "" {
		written.Text = suffix
	} else if cell.Blank(written) {
		return heading.Unit, heading.Bag, ""
	}
	unit, bag, known := cell.WeightUnit(written.Text)
	switch {
	case suffix == "" && field == column.Weight && heading.Unit != column.Unstated && (!known || unit == column.Bags):
		return heading.Unit, bag, "" // the unit of sale, beside a weight that has its own
	case !known:
		problem = fault.UnknownUnit
	case suffix == "" && heading.Unit != column.Unstated && heading.Unit != unit:
		problem = fault.UnitClash
	}
	return unit, cmp.Or(bag, heading.Bag), problem
}

// bagOf returns the weight of a row's bags, or 0.
func bagOf(row table.Row) domain.Kg {
	if !row.Gives(column.Bag) {
		return 0
	}
	written := row.Cell(column.Bag).Text
	if _, kg, _ := cell.WeightUnit(written); kg > 0 || slices.Contains([]string{"granel", "agranel", "bulk"}, cell.Key(written)) {
		return kg
	}
	kg, _ := row.Whole(column.Bag, bagWeights, "kg", "kgs", "k", "quilos")
	return domain.Kg(kg)
}

// likelyBag falls back on the weight in the product's name.
func likelyBag(row table.Row, stated domain.Kg) domain.Kg {
	if stated > 0 {
		return stated
	}
	return row.NamedBag()
}

func perUnit(unit column.Unit, bag domain.Kg) float64 {
	switch unit {
	case column.Tonnes:
		return 1000
	case column.Bags:
		return float64(bag)
	}
	return 1
}

func isWhole(value float64) bool { return math.Abs(value-math.Round(value)) < 1e-6 }

// plausibleWeight tells 2.900 kg, which can only be 2900, from 2.900 t, which can only be 2.9.
func plausibleWeight(field column.Field) table.Plausible {
	return func(row table.Row, n cell.Number, value float64) bool {
		unit, bag, _ := unitOf(row, field, n.Suffix)
		bag = cmp.Or(bagOf(row.Into(new(fault.List))), bag, row.NamedBag())
		kg := value * perUnit(unit, bag)
		if unit == column.Bags && !isWhole(value) || kg < heaviestInTonnes && !isWhole(kg) {
			return false
		}
		return kg >= float64(cmp.Or(bag, lightestBag)) && kg <= orderWeights.Most
	}
}

// weigh returns a row's weight and its bag's, or 0 with a problem reported.
func (s *scale) weigh(row table.Row) (kg, bag domain.Kg) {
	field, before := measure(row), len(*row.Problems)
	bag = bagOf(row)
	value, suffix, _ := row.Amount(field, plausibleWeight(field))
	unit, unitBag, problem := unitOf(row, field, suffix)
	bag = cmp.Or(bag, unitBag)
	if len(*row.Problems) > before {
		return 0, bag
	}
	likelyBag := likelyBag(row, bag)
	exact := value * perUnit(unit, likelyBag)
	wholeBags := likelyBag > 0 && isWhole(value/float64(likelyBag))
	n, _ := cell.ParseNumber(row.Cell(field))
	bareKg := exact > 0 && perUnit(unit, 0) == 1 && (suffix == "" || n.InFormat)
	switch {
	case n.Money:
		row.Fail(field, fault.NotNumber)
	case problem == fault.UnknownUnit && suffix == "" && !row.Has(column.Weight):
		row.Fail(column.WeightUnit, problem)
	case problem != "":
		row.Report(field, fault.Fault{Kind: problem, Detail: row.Text(column.WeightUnit)})
	case unit == column.Unstated && (field == column.Quantity || row.Has(column.WeightUnit) && value <= heaviestInTonnes):
		row.Fail(field, fault.NoUnit)
	case unit == column.Bags && likelyBag == 0:
		row.Fail(field, fault.NoBagWeight)
	case unit == column.Bags && !isWhole(value):
		row.Fail(field, fault.NotWhole)
	case unit == column.Bags && suffix == "" && wholeBags && soldInBags(row, field):
		row.Report(field, fault.Fault{Kind: fault.UnitClash, Detail: row.Text(column.WeightUnit)})
	case bareKg && exact < float64(likelyBag), bareKg && exact < s.least && (unit == column.Unstated || s.tonnes) && !wholeBags:
		row.Report(field, fault.Fault{Kind: fault.TooLight, Amount: exact})
	case !orderWeights.Holds(exact):
		row.Report(field, orderWeights.Outside(exact))
	case field == column.Weight && weighsOne(row, exact, likelyBag):
		row.Report(field, fault.Fault{Kind: fault.WeightOfOne, Detail: row.Text(column.Quantity)})
	default:
		if !isWhole(exact) {
			s.rounded.Add(row.About(field, fault.Fault{Kind: fault.RoundedWeight}))
		}
		oddOne := !row.Gives(column.Quantity) && (s.mostlyHeavy && exact < cementBag || mayCountBags(row, exact, likelyBag))
		if bareKg && suffix == "" && (s.uncounted || (exact < lightestBag || oddOne) && !wholeBags) {
			heading, _ := row.Column(field)
			s.light.Add(row.About(field, fault.Fault{Kind: fault.LightOrders, Detail: heading.Header}))
		}
		if unit == column.Bags {
			bag = likelyBag
		}
		return domain.Kg(math.Round(exact)), bag
	}
	return 0, bag
}

// mayCountBags reports whether a small weight, on a row that is sold in bags, is likelier their number.
func mayCountBags(row table.Row, kg float64, bag domain.Kg) bool {
	unit, _, _ := cell.WeightUnit(row.Text(column.WeightUnit))
	return unit == column.Bags && bag > 0 && kg < 1000 && math.Mod(kg, float64(bag)) > 0.06*kg
}

// soldInBags reports whether a row's "SC" may be its unit of sale, beside a weight in kilograms.
func soldInBags(row table.Row, field column.Field) bool {
	heading, _ := row.Column(field)
	return field == column.Weight && heading.Unit != column.Bags
}
