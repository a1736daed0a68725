package workbook

import (
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/table"
)

// appointment is an order's own hour or period.
type appointment struct {
	domain.Period      // either end may be cell.Unsaid
	exact         bool // unloading starts at From
	cell          table.Value
}

// grace is how late after an order's own hour its unloading may start.
const grace domain.Minutes = 30

// readAppointment also puts the hour in the order's note, which the driver reads.
func (r *orderReader) readAppointment(l *line) {
	v, _ := l.row.Value(column.Appointment)
	if !v.Says() || l.closed() || saysNone(l.row, column.Appointment) {
		return
	}
	clock, isClock := cell.Clock(v.Cell)
	periods, isPeriod := cell.Periods(v.Cell)
	switch {
	case isPeriod && periods[0] == cell.AnyTime, isClock && clock == 0:
		return
	case isPeriod && len(periods) == 1 && (periods[0].To == cell.Unsaid || periods[0].To > periods[0].From):
		l.appointment = &appointment{Period: periods[0], cell: v}
	case isClock:
		l.appointment = &appointment{Period: domain.Period{From: clock}, exact: true, cell: v}
	default:
		r.warnings.Add(v.Text, v.About(fault.Fault{Kind: fault.RuleInNote}))
	}
	l.Note = withRemark(l.Note, v.Column.Header+": "+cell.Shown(v.Cell))
}

// readHourInDate takes the hour of "03/03/2026 15:00". One that is not round, or that every row has, is an ERP's stamp.
func (r *orderReader) readHourInDate(l *line, v table.Value, due time.Time) {
	clock := domain.At(due.Hour(), due.Minute())
	if r.hoursVary == nil {
		r.hoursVary = new(v.Any(func(c grid.Cell) bool {
			date, ok := cell.ParseDate(c)
			return ok && date.Clock != clock
		}))
	}
	if clock > 0 && due.Minute()%15 == 0 && due.Second() == 0 && *r.hoursVary && !l.Due.Before(r.date) {
		v.Column.Field = column.Appointment
		l.appointment = &appointment{Period: domain.Period{From: clock}, exact: true, cell: v}
	}
}

// window returns the hours that the appointment gives a customer.
func (a *appointment) window(c *domain.Customer, rule domain.WindowRule) domain.Period {
	if a.exact {
		window := domain.Period{From: a.From, To: a.From.Add(grace)}
		if rule == domain.FinishBy {
			window.To = window.To.Add(c.Service)
		}
		return window
	}
	window := a.Period
	if a.From == cell.Unsaid {
		window.From = c.Open
	}
	if a.To == cell.Unsaid {
		window.To = c.Close
	}
	return window
}

// keepAppointments narrows a customer's hours to those that all its orders of today ask for. An hour outside the
// customer's own, or at odds with another order's, is only warned of: one of the two is wrong.
func (m *importer) keepAppointments(s *shop) {
	hours, first := domain.Period{From: s.Open, To: s.Close}, (*appointment)(nil)
	for _, l := range s.lines {
		a := l.appointment
		if a == nil || l.Held {
			continue
		}
		window := a.window(&s.Customer, m.day.Rules.Window)
		hours = domain.Period{From: max(hours.From, window.From), To: min(hours.To, window.To)}
		if !m.hasRoom(s.Customer, hours) {
			f := a.cell.About(fault.Fault{Kind: fault.HourOutside, Detail: span(s.Open, s.Close)})
			if first != nil {
				f.Kind, f.Other = fault.ClashingHours, first.cell.About(fault.Fault{}).Place
			}
			m.shopWarnings.Add(s.code, f)
			return
		}
		l.row.Explain(a.cell.Column)
		first = a
	}
	s.Open, s.Close = hours.From, hours.To
}

// hasRoom reports whether an unloading fits in these hours, around the customer's breaks.
func (m *importer) hasRoom(c domain.Customer, hours domain.Period) bool {
	c.Open, c.Close = hours.From, hours.To
	return c.EarliestStart(m.day.Depot.Open) <= m.day.LastStart(&c)
}
