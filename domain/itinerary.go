package domain

import "math"

// computedTimeSlack forgives the Instants that add up along a route.
const computedTimeSlack = 10 * Instant

var endless = Minutes(math.Inf(1))

// Itinerary is all that a route's times depend on.
type Itinerary struct {
	Ready, LeaveBy Clock   // the truck departs between these
	ReturnBy       Clock   // infinite where trucks may come back after closing
	MaxDuty        Minutes // infinite where there is no limit
	Meal           Meal
	Calls          []Call  // at least one
	Home           Minutes // the drive from the last call to the depot
}

// Call is one unloading of an itinerary.
type Call struct {
	Hours *Hours
	Drive Minutes // from the call before, or from the depot
	Dock  int     // calls with the same positive number must not overlap
	Start Clock
}

// Itinerary returns the limits on a truck's day, with no calls yet.
func (d *Day) Itinerary(v *Vehicle) Itinerary {
	it := Itinerary{Ready: d.EarliestDeparture(v), LeaveBy: d.Depot.Close, ReturnBy: Clock(endless), MaxDuty: endless, Meal: d.Rules.Meal}
	if d.Rules.ReturnByClose {
		it.ReturnBy = d.Depot.Close
	}
	if v.MaxDuty > 0 {
		it.MaxDuty = v.MaxDuty
	}
	return it
}

// Holds reports whether the truck can leave, eat and return within its limits, with the calls' starts as they are.
func (it *Itinerary) Holds() bool {
	_, holds := it.shift(computedTimeSlack)
	return holds
}

// mealLeg says where a meal is taken: on the leg to the call of this number, or on the way home if it is the number of calls.
type mealLeg int

const (
	noMeal       mealLeg = -1 // none so far
	mealOffDuty  mealLeg = -2 // the truck leaves so late that none is due
	firstMealLeg mealLeg = 0
)

// shift is a driver's day around the calls.
type shift struct {
	depart, back Clock
	leg          mealLeg
	meal         Clock // its start, if leg is a leg
}

func (s shift) duty() Minutes { return s.back.Sub(s.depart) }

func (c *Call) end() Clock { return c.Start.Add(c.Hours.Service) }

// after returns when a truck that would otherwise arrive at the given time does so, having eaten on the way.
func (m Meal) after(arrival Clock) Clock { return max(arrival, m.From).Add(m.Length) }

// startBy returns when to eat on a leg that would otherwise end at the given time: on arrival, if the hours allow.
func (m Meal) startBy(arrival Clock) Clock { return max(m.From, min(arrival, m.Until)) }

// mealGap is the least time from the start of an unloading to that of a meal. Without it, a plan written to the second
// could not tell whether the meal comes before or after an unloading that takes no time.
const mealGap = 3.0 / 60

// driveWithMeal returns how long a leg takes if the driver eats on it, the meal itself aside.
func (it *Itinerary) driveWithMeal(leg mealLeg) Minutes {
	drive := it.drive(leg)
	if leg == firstMealLeg {
		return drive
	}
	return max(drive, mealGap-it.Calls[leg-1].Hours.Service)
}

func (it *Itinerary) drive(leg mealLeg) Minutes {
	if int(leg) == len(it.Calls) {
		return it.Home
	}
	return it.Calls[leg].Drive
}

// shift fits the shortest day around the calls' starts, and reports whether it keeps the truck's limits. If none does,
// it still has a meal wherever there is time for one.
func (it *Itinerary) shift(slack Clock) (shift, bool) {
	meal, first, last := it.Meal, &it.Calls[0], &it.Calls[len(it.Calls)-1]
	plain := shift{depart: max(it.Ready, min(it.LeaveBy, first.Start.Add(-first.Drive))), back: last.end().Add(it.Home), leg: noMeal}
	holds := func(s shift) bool {
		return s.depart <= it.LeaveBy+slack && s.depart.Add(first.Drive) <= first.Start+slack &&
			s.back <= it.ReturnBy+slack && s.duty() <= it.MaxDuty+Minutes(slack)
	}
	if !meal.dueBeyond(plain.depart, plain.back, slack) {
		if meal.Length > 0 && plain.back > meal.Until+slack {
			plain.leg = mealOffDuty
		}
		return plain, holds(plain)
	}
	for i := 1; i < len(it.Calls); i++ {
		leave := it.Calls[i-1].end()
		arrival := leave.Add(it.driveWithMeal(mealLeg(i)))
		if leave <= meal.Until+slack && meal.after(arrival) <= it.Calls[i].Start+slack {
			between := shift{plain.depart, plain.back, mealLeg(i), meal.startBy(arrival)}
			return between, holds(between)
		}
	}
	best := plain
	if last.end() <= meal.Until+slack {
		home := mealLeg(len(it.Calls))
		start := meal.startBy(max(last.end(), last.Start+mealGap))
		best = shift{plain.depart, meal.after(last.end().Add(it.driveWithMeal(home))), home, start}
		if holds(best) {
			return best, true
		}
	}
	depart := min(it.LeaveBy, meal.Until, first.Start.Add(-first.Drive-meal.Length))
	if depart >= it.Ready-slack && meal.after(depart.Add(first.Drive)) <= first.Start+slack {
		outward := shift{max(depart, it.Ready), plain.back, firstMealLeg, meal.startBy(depart.Add(first.Drive))}
		return outward, holds(outward)
	}
	return best, false
}
