package dayfile

import (
	"cmp"
	"slices"
	"time"

	"despacho/domain"
	"despacho/io/fault"
)

const mostAxles = 99

func (v value) money() domain.Money { return domain.Money(v.number(0, 0, largest)) }

func (v value) minutes() domain.Minutes {
	return domain.Minutes(v.number(0, 0, float64(domain.LastClock)))
}

// readTariff reads what a truck costs. It needs the truck's capacity and the day's table of floors.
func (r *reader) readTariff(o *object, v *domain.Vehicle) {
	rate, paid, axles := o.get("cost_per_km"), o.get("paid_kg"), o.get("axles")
	v.Tariff = domain.Tariff{
		PerTrip: o.get("cost_per_trip").money(),
		PerStop: o.get("cost_per_stop").money(),
		Minimum: o.get("min_cost").money(),
		ByTonne: paid.given(),
		PaidKg:  domain.Kg(paid.whole(0, 0)),
	}
	if v.Capacity > 0 && v.Tariff.PaidKg > v.Capacity {
		paid.report(fault.Fault{Kind: fault.TooBig, Amount: float64(v.Capacity)})
	}
	v.Axles = int(min(axles.whole(0, 0), mostAxles))
	listed, found := r.day.FloorTable().For(v.Axles)
	if v.Axles > 0 && !found {
		fewest := slices.MinFunc(r.day.FloorTable().Rows, func(a, b domain.FloorRow) int { return a.Axles - b.Axles })
		axles.report(fault.Fault{Kind: fault.TooSmall, Amount: float64(fewest.Axles)})
	}
	v.Tariff.Floor = readFloor(o, listed)
	paysFloor := r.day.Rules.PayFloor && v.Tariff.Floor != domain.Floor{}
	if v.Tariff == (domain.Tariff{Floor: v.Tariff.Floor}) && !paysFloor {
		rate = rate.required()
	}
	v.Rate = domain.Rate(rate.number(0, 0, largest))
}

func readFloor(o *object, absent domain.Floor) domain.Floor {
	return domain.Floor{
		PerTrip: domain.Money(o.get("floor_per_trip").number(float64(absent.PerTrip), 0, largest)),
		PerKm:   domain.Rate(o.get("floor_per_km").number(float64(absent.PerKm), 0, largest)),
	}
}

func (r *reader) readFloorTable(v value) {
	if !v.given() {
		if r.book != nil {
			r.day.Floors = r.book.Floors
		}
		return
	}
	o, seen := v.object(), ids{}
	r.day.Floors.Since = o.get("since").moment().Truncate(24 * time.Hour)
	for item := range o.get("rows").required().items() {
		row := item.object()
		axles := row.get("axles")
		seen.take(axles)
		r.day.Floors.Rows = append(r.day.Floors.Rows, domain.FloorRow{
			Axles: int(min(axles.whole(0, 1), mostAxles)),
			Floor: readFloor(row, domain.Floor{}),
		})
		row.close()
	}
	o.close()
}

// readTonneRate asks a rate of every customer with an order, if an available truck is paid by the tonne.
func (r *reader) readTonneRate(rate value, ordering bool) domain.TonneRate {
	if ordering && paysByTonne(r.day) {
		rate = rate.required()
	}
	return domain.TonneRate(rate.number(0, 0, largest))
}

func paysByTonne(day *domain.Day) bool {
	return slices.ContainsFunc(day.Vehicles, func(v domain.Vehicle) bool { return v.Available && v.Tariff.ByTonne })
}

// driverRules are the rules whose sense depends on the depot and the trucks, which are read after them.
type driverRules struct{ mealLength, mealUntil, minPart value }

func (r *reader) readDriverRules(o *object, rules *domain.Rules) {
	length, until, minPart := o.get("meal_min"), o.get("meal_until"), o.get("min_part_kg")
	r.driverRules = driverRules{length, until, minPart}
	rules.MinPart = domain.Kg(minPart.whole(float64(rules.MinPart), 0))
	rules.PayFloor = o.get("pay_floor").flag(rules.PayFloor)
	rules.LeastWaiting = o.get("least_waiting").flag(rules.LeastWaiting)
	meal := domain.Meal{Length: length.minutes(), From: o.get("meal_from").clock(domain.DefaultMealFrom), Until: until.clock(domain.DefaultMealUntil)}
	if meal.Length > 0 {
		rules.Meal = meal
	}
}

func (r *reader) checkDriverRules() {
	day, at := r.day, r.driverRules
	if len(r.file.faults) > 0 {
		return
	}
	until := day.Rules.Meal.Until.String()
	switch day.MealFlaw() {
	case domain.MealHoursReversed:
		at.mealUntil.report(fault.Fault{Kind: fault.ClosesFirst, Value: until, Detail: day.Rules.Meal.From.String()})
	case domain.MealBeforeOpening:
		at.mealUntil.report(fault.Fault{Kind: fault.MealBeforeOpening, Value: until, Detail: day.Depot.Open.String()})
	case domain.MealTooLong:
		at.mealLength.report(fault.Fault{Kind: fault.TooBig, Amount: float64(day.LongestMeal() - 1)})
	}
	if len(day.Vehicles) == 0 {
		return
	}
	biggest := slices.MaxFunc(day.Vehicles, func(a, b domain.Vehicle) int { return cmp.Compare(a.Capacity, b.Capacity) })
	if day.Rules.MinPart > biggest.Capacity {
		at.minPart.report(fault.Fault{Kind: fault.TooBig, Amount: float64(biggest.Capacity)})
	}
}
