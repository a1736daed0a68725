package cell

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"despacho/domain"
	"despacho/io/internal/grid"
)

// Date is a date as written, before its column decides whether day or month comes first.
type Date struct {
	Day, Month, Year int  // Year is 0 if it was left out
	Swappable        bool // day and month are both numbers, in front of the year
	Timed            bool
	Clock            domain.Clock
}

// Swapped returns the date read with the month first.
func (d Date) Swapped() Date {
	if d.Swappable {
		d.Day, d.Month = d.Month, d.Day
	}
	return d
}

// Time returns the moment, and false if no such day exists. With no year, it takes the one nearest to a given day.
func (d Date) Time(near time.Time) (time.Time, bool) {
	year := d.Year
	if year == 0 {
		year = near.Year() + int(math.Round(float64(int(near.Month())-d.Month)/12))
	}
	day := time.Date(year, time.Month(d.Month), d.Day, 0, 0, 0, 0, time.UTC)
	exists := day.Day() == d.Day && int(day.Month()) == d.Month && year >= 1990 && year < 2100
	return day.Add(time.Duration(math.Round(float64(d.Clock)*60)) * time.Second), exists
}

const timePart = `(?:(?:t|,? - |,? as |,? at |,? |-|_)(.+?)(?:z|\s?[-+]\d\d:?\d\d| utc| brt)?)?$`

var (
	weekday   = regexp.MustCompile(`^(?:seg|ter|qua|qui|sex|sab|dom|mon|tue|wed|thu|fri|sat|sun)[a-z]*(?:[- ]feira)?\.?,? `)
	yearFirst = regexp.MustCompile(`^(\d{4})[-/.](\d\d?)[-/.](\d\d?)` + timePart)
	dayFirst  = regexp.MustCompile(`^(\d\d?)o?(?:[-/.]| de | )(\d\d?|[a-z]{3,9})\.?(?:(?:[-/.]| de |,? )(\d{4})|[-/.](\d\d))?` + timePart)
	nameFirst = regexp.MustCompile(`^([a-z]{3,9})\.? (\d\d?),? (\d{4})` + timePart)
	packed    = regexp.MustCompile(`^(\d{8})(?:[t ]?(\d{4}|\d{6}| ?\d\d?:.+))?$`)
	serial    = regexp.MustCompile(`^\d{5}(?:[.,]\d+)?$`)
	noDate    = regexp.MustCompile(`^[0/.: -]+$|^(?:30/12/1899|1899-12-30|01/01/1900|1900-01-01|0001-01-01|01/01/0001)[t0:. ]*$`)
	months    = [...]string{"jan", "fev feb", "mar", "abr apr", "mai may", "jun", "jul", "ago aug", "set sep", "out oct", "nov", "dez dec"}
)

// NoDate reports whether the cell is blank, or holds an ERP's null date such as 00.00.0000.
func NoDate(c grid.Cell) bool {
	return Blank(c) || !strings.Contains(c.Text, "202") && noDate.MatchString(Fold(c.Text)) // no null date is of these years
}

// IsDate reports whether the cell shows a day that exists. A bare number does not, though it could be one.
func IsDate(c grid.Cell) bool {
	if c.Look != grid.AsDate && (c.Kind != grid.Text || !strings.ContainsAny(c.Text, "/-. ") && len(c.Text) != len("20260302")) {
		return false
	}
	date, ok := ParseDate(c)
	near := time.Date(2024, time.July, 1, 0, 0, 0, 0, time.UTC) // a leap year, for dates that give none
	_, exists := date.Time(near)
	_, existsSwapped := date.Swapped().Time(near)
	return ok && (exists || existsSwapped)
}

// ParseDate reads a date, with or without a time.
func ParseDate(c grid.Cell) (Date, bool) {
	if date, ok := plainDate(c.Text); ok {
		return date, true
	}
	text := strings.TrimPrefix(Fold(c.Text), "'")
	if !serial.MatchString(text) {
		return parseDate(text)
	}
	days, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if c.From1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	t := epoch.Add(time.Duration(math.Round(days*minutesInDay*60)) * time.Second)
	clock := clockOf(t.Clock())
	return Date{Day: t.Day(), Month: int(t.Month()), Year: t.Year(), Timed: clock != 0, Clock: clock}, true
}

func parseDate(text string) (Date, bool) {
	var date Date
	var clock string
	text = text[len(weekday.FindString(text)):]
	if p := yearFirst.FindStringSubmatch(text); p != nil {
		date, clock = Date{Day: whole(p[3]), Month: whole(p[2]), Year: whole(p[1])}, p[4]
	} else if p := dayFirst.FindStringSubmatch(text); p != nil {
		date, clock = Date{Day: whole(p[1]), Month: month(p[2]), Year: whole(p[3]), Swappable: whole(p[2]) > 0}, p[5]
		if p[4] != "" {
			date.Year = 2000 + whole(p[4])
		}
	} else if p := nameFirst.FindStringSubmatch(text); p != nil {
		date, clock = Date{Day: whole(p[2]), Month: month(p[1]), Year: whole(p[3])}, p[4]
	} else if p := packed.FindStringSubmatch(text); p != nil {
		date, clock = unpack(p[1]), strings.TrimSpace(p[2])
	} else {
		return date, false
	}
	if clock != "" {
		date.Clock, date.Timed = parseClock(clock)
		if !date.Timed || date.Clock > midnight {
			return date, false
		}
	}
	return date, true
}

// unpack reads Protheus's 20260302, or else 02032026. No date of this century is valid both ways.
func unpack(digits string) Date {
	if month := whole(digits[4:6]); month <= 12 {
		return Date{Day: whole(digits[6:]), Month: month, Year: whole(digits[:4])}
	}
	return Date{Day: whole(digits[:2]), Month: whole(digits[2:4]), Year: whole(digits[4:])}
}

func month(text string) int {
	for i, names := range months {
		if len(text) >= 3 && strings.Contains(names, text[:3]) {
			return i + 1
		}
	}
	return whole(text)
}

// Shown returns a cell's value as a person would recognise it: a date or time as such, and not as Excel's number.
func Shown(c grid.Cell) string {
	if c.Kind != grid.Number || c.Look != grid.AsDate && c.Look != grid.AsClock {
		return c.Text
	}
	if date, ok := ParseDate(c); ok {
		if t, exists := date.Time(time.Time{}); exists {
			return strings.TrimSuffix(t.Format("02/01/2006 15:04"), " 00:00")
		}
	}
	if clock, ok := Clock(c); ok {
		return strings.TrimSuffix(clock.String(), ":00")
	}
	return c.Text
}
