package domain

import (
	"cmp"
	"slices"
)

// Hours say when an unloading may start at a customer.
type Hours struct {
	Open, Last Clock // an unloading starts between these
	Service    Minutes
	// Breaks are the stretches, sorted and apart, strictly inside which no unloading may start.
	Breaks []Period
}

// Hours returns the customer's hours under the day's window rule, less its closed and booked periods.
func (d *Day) Hours(c *Customer) Hours {
	hours := Hours{Open: c.Open, Last: d.LastStart(c), Service: c.Service}
	for _, period := range slices.Concat(c.Closed, c.Booked) {
		hours = hours.Without(period)
	}
	return hours
}

// Without returns the hours in which no unloading overlaps the busy period.
func (h Hours) Without(busy Period) Hours {
	all := append(slices.Clone(h.Breaks), Period{From: busy.From.Add(-h.Service), To: busy.To})
	slices.SortFunc(all, func(a, b Period) int { return cmp.Compare(a.From, b.From) })
	h.Breaks = all[:1]
	for _, next := range all[1:] {
		if last := &h.Breaks[len(h.Breaks)-1]; next.From < last.To-Instant {
			last.To = max(last.To, next.To)
		} else {
			h.Breaks = append(h.Breaks, next)
		}
	}
	return h
}

// Earliest returns the first possible start at or after the arrival. It may lie after Last.
func (h *Hours) Earliest(arrival Clock) Clock {
	if arrival < h.Open {
		arrival = h.Open
	}
	for _, b := range h.Breaks {
		if arrival > b.From+Instant && arrival < b.To {
			arrival = b.To
		}
	}
	return arrival
}

// Latest returns the last possible start at or before the deadline. It may lie before Open.
func (h *Hours) Latest(deadline Clock) Clock {
	if deadline > h.Last {
		deadline = h.Last
	}
	for i := len(h.Breaks) - 1; i >= 0; i-- {
		if b := h.Breaks[i]; deadline > b.From && deadline < b.To-Instant {
			deadline = b.From
		}
	}
	return deadline
}
