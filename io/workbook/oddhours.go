package workbook

import (
	"regexp"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

const (
	halfDay domain.Clock = 12 * 60
	// dawn is the hour before which a time is likelier to be the afternoon's, written on a clock of twelve hours.
	dawn domain.Clock = 4*60 + 30
)

func hhmm(c domain.Clock) string { return strings.TrimSuffix(c.String(), ":00") }

func span(from, to domain.Clock) string { return hhmm(from) + "-" + hhmm(to) }

// surelyMorning finds what shows an hour not to be the afternoon's: a leading zero, or words.
var surelyMorning = regexp.MustCompile(`(?:^|[^\d:h.])0\d|am\b|manha|madrugada`)

// checkHours holds a customer's hours against the depot's, and its breaks against its hours.
func (m *importer) checkHours(s *shop) {
	depot, rows := m.day.Depot, s.rows().Into(&s.faults)
	warn := func(from, to domain.Clock, fields ...column.Field) {
		if row, field, given := firstGiven(rows, fields...); given {
			m.shopWarnings.Add("", row.About(field, fault.Fault{Kind: fault.OddHours, Detail: span(from, to)}))
		}
	}
	switch {
	case len(s.faults) > 0, s.Close <= s.Open, depot.Close <= depot.Open:
		return
	case s.Close <= depot.Open:
		row, field, given := firstGiven(rows, column.Closes, column.Hours)
		if given && !surelyMorning.MatchString(cell.Fold(cell.Shown(row.Cell(field)))) && row.Cell(field).Text[0] != '0' {
			row.Report(field, fault.Fault{Kind: fault.NightHours, Detail: hhmm(depot.Open)})
		} else {
			warn(depot.Open, depot.Close, column.Closes, column.Hours)
		}
	case s.Open >= depot.Close, s.Open > 0 && s.Open < min(dawn, depot.Open) && s.Open+halfDay < s.Close:
		warn(depot.Open, depot.Close, column.Opens, column.Hours)
	}
	for _, period := range s.Closed {
		if period.To <= min(s.Open, dawn) {
			warn(s.Open, s.Close, column.Break, column.BreakFrom)
		}
	}
}

// firstGiven returns the first row that has a value for any of the fields, and that field.
func firstGiven(rows table.Layers, fields ...column.Field) (table.Row, column.Field, bool) {
	row, given := rows.Giving(fields...)
	for _, field := range fields {
		if given && row.Gives(field) {
			return row, field, true
		}
	}
	return row, column.Ignored, false
}
