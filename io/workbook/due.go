package workbook

import (
	"regexp"
	"slices"
	"strings"
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/status"
	"despacho/io/workbook/internal/table"
)

var dateInText = regexp.MustCompile(`\b(?:\d\d?[/.]\d\d|\d\d/\d)(?:[/.]\d\d(?:\d\d)?)?\b`)

// readDateInStatus finds the day in "Agendado para 17/03".
func (r *orderReader) readDateInStatus(l *line, v table.Value) {
	date, ok := cell.ParseDate(grid.Typed(dateInText.FindString(v.Text)))
	day, exists := date.Time(r.date)
	if ok && exists && v.Column.Field == column.Status && day.After(r.date) && !l.row.Gives(column.Due) {
		r.setDue(l, v, day)
	}
}

// readDue reads the day for which the order was promised. Words that are no date hold the order, and ask.
func (r *orderReader) readDue(l *line) {
	v, given := l.row.Value(column.Due)
	if !given || cell.NoDate(v.Cell) || slices.Contains(atOnce, cell.Key(v.Text)) {
		return
	}
	var problems fault.List
	due, timed := l.row.Into(&problems).Date(column.Due, r.date)
	if weekday, named := weekdayOf(v.Text); named {
		r.setDue(l, v, r.date.AddDate(0, 0, int(weekday+7-r.date.Weekday())%7))
	} else if len(problems) == 0 {
		r.setDue(l, v, due.Truncate(24*time.Hour))
		if timed {
			r.readHourInDate(l, v, due)
		}
	} else if said := status.Read(v.Text); said.Stops() {
		r.obey(l, v, said)
	} else {
		r.obey(l, v, status.Unknown)
	}
}

// weekdayOf reads "quinta" or "sexta-feira".
func weekdayOf(text string) (time.Weekday, bool) {
	key := strings.TrimSuffix(cell.Key(text), "feira")
	for day, name := range []string{"domingo", "segunda", "terca", "quarta", "quinta", "sexta", "sabado"} {
		if key == name || key == name[:3] || key == strings.ToLower(time.Weekday(day).String()) {
			return time.Weekday(day), true
		}
	}
	return 0, false
}

var atOnce = []string{
	"hoje", "imediato", "imediata", "imediatamente", "urgente", "ja", "prontaentrega", "oquantoantes", "semdata", "livre", "normal",
	"qualquer", "qualquerdia", "today", "now", "asap", "any",
}

func (r *orderReader) setDue(l *line, v table.Value, day time.Time) {
	l.Due = day
	if day.After(r.date) && !l.closed() {
		l.hold(domain.HoldLater, "")
		r.warnings.Add("", v.About(fault.Fault{Kind: fault.HeldUntilDue}))
	}
}
