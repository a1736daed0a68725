package workbook

import (
	"cmp"
	"math"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

// readDuty returns a duty limit, or 0 for none.
func readDuty(row table.Row) domain.Minutes {
	if saysNone(row, column.Duty) || saysUnlimited(row, column.Duty) {
		return 0
	}
	return readLength(row, column.Duty)
}

// readDriverRules reads the depot's rules on the meal, on parts, on waiting and on the legal floor.
func readDriverRules(rows table.Layers, rules *domain.Rules) {
	meal := rules.Meal
	if meal.Length == 0 {
		meal.From, meal.Until = domain.DefaultMealFrom, domain.DefaultMealUntil
	}
	if row, given := rows.Giving(column.Meal); given {
		meal.Length = 0
		if !saysNone(row, column.Meal) {
			meal.Length = readLength(row, column.Meal)
		}
	}
	if row, given := rows.Giving(column.MealFrom); given {
		meal.From, _ = row.Clock(column.MealFrom)
	}
	if row, given := rows.Giving(column.MealUntil); given {
		meal.Until, _ = row.Clock(column.MealUntil)
	}
	rules.Meal = domain.Meal{}
	if meal.Length > 0 {
		rules.Meal = meal
	}
	if row, given := rows.Giving(column.MinPart); given {
		rules.MinPart = readMinPart(row)
	}
	if row, given := rows.Giving(column.PayFloor); given {
		rules.PayFloor = row.Flag(column.PayFloor, false)
	}
	if row, given := rows.Giving(column.LeastWaiting); given {
		rules.LeastWaiting = row.Flag(column.LeastWaiting, false)
	}
}

func readMinPart(row table.Row) domain.Kg {
	if saysNone(row, column.MinPart) {
		return 0
	}
	heading, _ := row.Column(column.MinPart)
	inKg := func(value float64, suffix string) float64 {
		unit, _, known := cell.WeightUnit(cmp.Or(suffix, string(heading.Unit)))
		if !known {
			return 0
		}
		return value * perUnit(unit, 0)
	}
	limits := table.Range{Least: lightestBag, Most: capacities.Most}
	value, suffix, ok := row.Amount(column.MinPart, func(_ table.Row, n cell.Number, v float64) bool { return limits.Holds(inKg(v, n.Suffix)) })
	switch kg := inKg(value, suffix); {
	case !ok:
	case kg == 0 && value != 0:
		row.Fail(column.MinPart, fault.UnknownUnit)
	case kg != 0 && !limits.Holds(kg):
		row.Report(column.MinPart, limits.Outside(kg))
	default:
		return domain.Kg(math.Round(kg))
	}
	return 0
}

// checkDriverRules refuses a meal that no route could take, and a least part that no truck could carry.
func (m *importer) checkDriverRules(d depot) {
	day := m.day
	report := func(f fault.Fault, fields ...column.Field) {
		if row, field, given := firstGiven(d.rows, fields...); given && len(m.faults) == 0 {
			row.Report(field, f)
		}
	}
	switch day.MealFlaw() {
	case domain.MealHoursReversed:
		report(closesFirst(day.Rules.Meal.From), column.MealUntil, column.MealFrom)
	case domain.MealBeforeOpening:
		report(fault.Fault{Kind: fault.MealBeforeOpening, Detail: hhmm(day.Depot.Open)}, column.MealUntil, column.Meal)
	case domain.MealTooLong:
		if day.Depot.Close > day.Depot.Open { // else it is a Saturday on which the depot stays shut
			report(fault.Fault{Kind: fault.TooBig, Amount: float64(day.LongestMeal() - 1)}, column.Meal)
		}
	}
	var biggest domain.Kg
	for _, v := range day.Vehicles {
		biggest = max(biggest, v.Capacity)
	}
	if biggest > 0 && day.Rules.MinPart > biggest {
		report(fault.Fault{Kind: fault.TooBig, Amount: float64(biggest)}, column.MinPart)
	}
}
