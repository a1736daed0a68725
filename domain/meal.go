package domain

// The hours between which a meal starts, where a file gives none.
const (
	DefaultMealFrom  Clock = 11 * 60
	DefaultMealUntil Clock = 14 * 60
)

// Meal is the driver's break. It starts between From and Until, on any leg of the route and never during an
// unloading. The zero value is no meal.
type Meal struct {
	Length      Minutes
	From, Until Clock
}

// Due reports whether a driver who is out between these times must take the meal. One who leaves after a meal
// could have ended, or is back by the time the last one starts, eats off duty.
func (m Meal) Due(depart, back Clock) bool { return m.dueBeyond(depart, back, Instant) }

func (m Meal) dueBeyond(depart, back, margin Clock) bool {
	return m.Length > 0 && depart < m.From.Add(m.Length)-margin && back > m.Until+margin
}

// MealFlaw says why no route could take a day's meal.
type MealFlaw string

// The flaws.
const (
	MealHoursReversed MealFlaw = "hours_reversed" // Until is before From
	MealBeforeOpening MealFlaw = "before_opening" // Until is before the depot opens
	MealTooLong       MealFlaw = "too_long"       // it lasts LongestMeal or more
)

// MealFlaw returns what makes the day's meal senseless, or "". It is for file readers: a later round of a sound day
// may well start after the meal's hours.
func (d *Day) MealFlaw() MealFlaw {
	meal := d.Rules.Meal
	switch {
	case meal.Length == 0:
		return ""
	case meal.Until < meal.From:
		return MealHoursReversed
	case meal.Until < d.Depot.Open:
		return MealBeforeOpening
	case meal.Length >= d.LongestMeal():
		return MealTooLong
	}
	return ""
}

// LongestMeal returns the length at which a meal would fill the depot's hours, or the duty time of every truck.
func (d *Day) LongestMeal() Minutes {
	hours := d.Depot.Close.Sub(d.Depot.Open)
	var duty Minutes
	for i := range d.Vehicles {
		if d.Vehicles[i].MaxDuty == 0 {
			return hours
		}
		duty = max(duty, d.Vehicles[i].MaxDuty)
	}
	if duty == 0 {
		return hours
	}
	return min(hours, duty)
}
