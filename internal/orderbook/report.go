package orderbook

import (
	"cmp"
	"slices"
	"time"

	"despacho/domain"
)

// Report is what the manager reads of a period.
type Report struct {
	From, To time.Time // zero where the period has no bound
	Trips    []*Trip
	// Orders are those that were first seen, shipped or returned in the period, and all that are still open. Their
	// figures are whole, whatever the period.
	Orders  []Standing
	Returns []Refusal

	Total                                Figures
	ByDay, ByTruck, ByDriver, ByCustomer []Row
	Waits                                []Wait
}

// Standing is an order line with where its weight is.
type Standing struct {
	*Record
	domain.Balance
	Hold domain.HoldReason // of what is open
}

// Refusal is a return with its order.
type Refusal struct {
	domain.Return
	Record *Record
}

// Figures add up trips, or a customer's shares of them.
type Figures struct {
	Trips        int
	Kg, Returned domain.Kg
	Km           domain.Km
	Cost         domain.Money
}

// PerTonne returns the freight for each tonne that left.
func (f Figures) PerTonne() domain.Money {
	if f.Kg == 0 {
		return 0
	}
	return f.Cost / domain.Money(f.Kg.Tonnes())
}

func (f *Figures) add(more Figures) {
	*f = Figures{f.Trips + more.Trips, f.Kg + more.Kg, f.Returned + more.Returned, f.Km + more.Km, f.Cost + more.Cost}
}

// Row is the figures of a day, a truck, a driver or a customer.
type Row struct {
	Date      time.Time
	Key, Name string
	Figures
}

// Wait is the weight that left so many days after it was ordered.
type Wait struct {
	Days, Loads int
	Kg          domain.Kg
}

// MeanWait returns the days from order to dispatch, weighted by the kilogram.
func (r *Report) MeanWait() float64 {
	var days, kg float64
	for _, wait := range r.Waits {
		days, kg = days+float64(wait.Days)*float64(wait.Kg), kg+float64(wait.Kg)
	}
	return days / max(1, kg)
}

// Ordered returns the day on which the order was entered or, if no sheet says, first seen.
func (r *Record) Ordered() time.Time {
	if r.Order.Entered.IsZero() {
		return r.Mark.Since
	}
	return r.Order.Entered.Truncate(24 * time.Hour)
}

// NewReport reports on the days from one date to another, both included, in one or more depots.
func NewReport(from, to time.Time, books ...*Book) *Report {
	t := tally{Report: &Report{From: from, To: to}, returned: map[*Stop]domain.Kg{}, waits: map[int]Wait{}}
	for _, book := range books {
		t.addOrders(book)
		for _, page := range book.Pages {
			for i := range page.Trips {
				if t.covers(page.Date) {
					t.Trips = append(t.Trips, &page.Trips[i])
				}
			}
		}
	}
	slices.SortStableFunc(t.Trips, func(a, b *Trip) int { return a.Date.Compare(b.Date) })
	slices.SortStableFunc(t.Returns, func(a, b Refusal) int { return a.Trip.Date.Compare(b.Trip.Date) })
	t.addUpTrips()
	for _, wait := range t.waits {
		t.Waits = append(t.Waits, wait)
	}
	slices.SortFunc(t.Waits, func(a, b Wait) int { return a.Days - b.Days })
	return t.Report
}

// tally is a report in the making.
type tally struct {
	*Report
	returned map[*Stop]domain.Kg
	waits    map[int]Wait
}

func (r *Report) covers(date time.Time) bool {
	return !date.Before(r.From) && (r.To.IsZero() || !date.After(r.To))
}

func (t *tally) addOrders(book *Book) {
	for _, record := range book.Records {
		standing := Standing{Record: record, Balance: record.Balance()}
		if standing.Open > 0 {
			standing.Hold = book.Hold(record, book.Pages[len(book.Pages)-1].Date)
		}
		shipped := t.addDeliveries(record)
		waiting := standing.Open > 0 && (t.To.IsZero() || !record.Mark.Since.After(t.To))
		touched := slices.ContainsFunc(record.Returns, func(r domain.Return) bool { return t.covers(r.On) })
		if shipped || waiting || touched || t.covers(record.Mark.Since) || standing.Closed > 0 && t.covers(record.Page.Date) {
			t.Orders = append(t.Orders, standing)
		}
	}
}

// addDeliveries reports whether the order has a delivery in the period. A return counts in the period of its trip.
func (t *tally) addDeliveries(record *Record) (some bool) {
	for _, delivery := range record.Deliveries {
		if !t.covers(delivery.Trip.Date) {
			continue
		}
		some = true
		days := max(0, int(delivery.Trip.Date.Sub(record.Ordered()).Hours()/24))
		t.waits[days] = Wait{days, t.waits[days].Loads + 1, t.waits[days].Kg + delivery.Kg}
		for _, back := range record.ReturnsOf(delivery) {
			back.Trip = delivery.Trip.TripID
			t.Returns = append(t.Returns, Refusal{back, record})
			t.returned[delivery.Stop] += back.Kg
		}
	}
	return some
}

// addUpTrips shares a trip's kilometres and freight among its customers by weight.
func (t *tally) addUpTrips() {
	var days, trucks, drivers, customers rows
	for _, trip := range t.Trips {
		whole := Figures{Trips: 1, Kg: trip.Kg(), Km: trip.Km, Cost: trip.Cost.Rounded()}
		for i := range trip.Stops {
			stop := &trip.Stops[i]
			share := float64(stop.Kg()) / float64(max(1, whole.Kg))
			customers.add(Row{Key: string(stop.Customer), Name: stop.Name},
				Figures{1, stop.Kg(), t.returned[stop], whole.Km * domain.Km(share), whole.Cost * domain.Money(share)})
			whole.Returned += t.returned[stop]
		}
		t.Total.add(whole)
		days.add(Row{Key: trip.Date.Format(time.DateOnly), Date: trip.Date}, whole)
		trucks.add(Row{Key: string(trip.Vehicle)}, whole)
		drivers.add(Row{Key: trip.Driver}, whole)
	}
	t.ByDay, t.ByTruck, t.ByDriver, t.ByCustomer = days.sorted(), trucks.sorted(), drivers.sorted(), customers.sorted()
	slices.SortStableFunc(t.ByCustomer, func(a, b Row) int { return cmp.Compare(b.Kg, a.Kg) })
}

type rows map[string]*Row

func (r *rows) add(row Row, figures Figures) {
	if *r == nil {
		*r = rows{}
	}
	if (*r)[row.Key] == nil {
		(*r)[row.Key] = &row
	}
	(*r)[row.Key].add(figures)
}

func (r rows) sorted() (list []Row) {
	for _, row := range r {
		list = append(list, *row)
	}
	slices.SortFunc(list, func(a, b Row) int { return cmp.Compare(a.Key, b.Key) })
	return list
}
