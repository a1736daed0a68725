package manifest

import "despacho/domain"

// MealBefore returns the index of the stop that follows the driver's meal: the number of stops if the meal is on the
// way back, and -1 if the route has none.
func MealBefore(route *domain.Route) int {
	if !route.HasMeal() {
		return -1
	}
	for i, stop := range route.Stops {
		if stop.Start > route.Meal.From {
			return i
		}
	}
	return len(route.Stops)
}
