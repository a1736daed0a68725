package search

// Temperatures here are shares of the cost of a mean stop.

// soloTemperature is where one long annealing starts. It rises with the length of the routes, whose shape one stop's cost
// says little about, and under duty limits, which settle early on which part of the day each route works in.
func (s *Search) soloTemperature() float64 {
	if s.instance.DriverRules {
		return dutyTemperature
	}
	return min(hottest, hotPerStop*s.stopsPerRoute())
}

// finalTemperature is lower for short routes, where most of a stop's cost is the way from the depot and not at stake.
func (s *Search) finalTemperature() float64 {
	return min(warmestEnd, coldPerStop*s.stopsPerRoute())
}

func (s *Search) stopsPerRoute() float64 {
	return float64(stopsOf(s.best.Routes)) / float64(len(s.best.Routes))
}
