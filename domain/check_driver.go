package domain

import "slices"

// checkDriver checks the meal, the duty time and the hour of return.
func (c *checker) checkDriver(written *Route) {
	if len(written.Stops) == 0 {
		return
	}
	route, meal := *written, c.day.Rules.Meal
	route.Stops = slices.Clone(route.Stops)
	if meal.Length == 0 {
		route.Meal = Period{}
	}
	c.index.Complete(&route)
	where := Violation{Vehicle: route.Vehicle}
	if route.HasMeal() {
		c.checkMeal(&route)
	} else if meal.dueBeyond(route.Depart, route.Return, writtenTimeSlack) {
		c.report(Violation{Kind: NoMeal, Vehicle: route.Vehicle})
	}
	limit := c.index.vehicleOrBlank(route.Vehicle).MaxDuty
	if excess := route.Return.Sub(route.Depart) - limit; limit > 0 && excess > 2*writtenTimeSlack {
		c.reportExcess(OverDuty, where, excess)
	}
	if c.day.Rules.ReturnByClose {
		c.reportExcess(ReturnsLate, where, route.Return.Sub(c.day.Depot.Close))
	}
}

// checkMeal needs a completed route, in which the first unloading to end after the meal starts has its arrival put off by it.
func (c *checker) checkMeal(route *Route) {
	where, meal, start := Violation{Vehicle: route.Vehicle}, c.day.Rules.Meal, route.Meal.From
	c.reportExcess(MealOutOfHours, where, max(meal.From.Sub(start), start.Sub(meal.Until)))
	lacking := route.Depart.Sub(start)
	if next := slices.IndexFunc(route.Stops, func(s Stop) bool { return start < s.End-writtenTimeSlack }); next >= 0 {
		lacking = max(lacking, route.Stops[next].Arrive.Sub(route.Stops[next].Start))
	}
	c.reportExcess(MealWhileBusy, where, lacking)
}
