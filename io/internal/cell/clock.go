package cell

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/internal/grid"
)

const (
	minutesInDay = 24 * 60
	midnight     = domain.Clock(minutesInDay)
)

var (
	clockPattern = regexp.MustCompile(`^(?:as |ate as |ate |das |a partir das |apos as |apos )?(\d{1,2})` +
		`(?:(?:\s?(?::|;|h|hs|hr|hrs|horas? e)\s?(\d\d))(?:\s?(?::|m|min)(\d\d)(?:[.,]\d+|s)?)?)?` +
		`\s?(?:h|hs|hr|hrs|horas?|m|min|minutos)?\.?\s?(am|pm|a\.m\.|p\.m\.|da manha|da tarde|da noite)?$`)
	decimalClock = regexp.MustCompile(`^(\d{1,2})[.,](\d\d?)\s?(?:h|hs|hrs)?$`)
	packedClock  = regexp.MustCompile(`^(\d{1,2})(\d\d)(\d\d)?\s?(?:h|hs)?$`)
	namedClocks  = map[string]domain.Clock{
		"meiodia":      12 * 60,
		"meiodiaemeia": 12*60 + 30,
		"noon":         12 * 60,
		"meianoite":    midnight,
		"midnight":     midnight,
	}
)

// Clock reads a time of day. Where a number could be two times, such as "8.50", it reads none.
func Clock(c grid.Cell) (domain.Clock, bool) {
	if c.Kind == grid.Number {
		switch days := c.Float(); {
		case days < 0:
			return 0, false
		case days < 1, days < 2 && c.Look == grid.AsClock, days == 1:
			return toSecond(days * minutesInDay), true
		case c.Look == grid.AsDate && days != math.Trunc(days), c.Look == grid.AsClock && days != math.Trunc(days):
			return toSecond(math.Mod(days, 1) * minutesInDay), true
		case c.Look == grid.AsDate:
			return 0, false
		}
	}
	text := strings.TrimPrefix(Fold(c.Text), "'")
	if clock, ok := parseClock(text); ok {
		return clock, true
	}
	if date, ok := parseDate(text); ok && date.Timed {
		return date.Clock, true
	}
	if days, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64); err == nil && days > 0 && days < 1 {
		return toSecond(days * minutesInDay), true // Excel's own number, saved as text
	}
	return 0, false
}

var exactClock = regexp.MustCompile(`^(\d{1,3}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$`)

// FileClock reads a time in a day file or a plan file. Written with colons, it may run for a week and have parts of a
// second. Bare digits are no time there, since a number counts minutes.
func FileClock(text string) (domain.Clock, bool) {
	parts := exactClock.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		_, err := strconv.Atoi(strings.TrimSpace(text))
		clock, ok := parseClock(Fold(text))
		return clock, ok && err != nil
	}
	second, _ := strconv.ParseFloat("0"+parts[3], 64)
	clock := domain.At(whole(parts[1]), whole(parts[2])) + domain.Clock(second/60)
	return clock, clock <= domain.LastClock
}

func toSecond(minutes float64) domain.Clock {
	seconds := int(math.Round(minutes * 60))
	return clockOf(0, seconds/60, seconds%60)
}

func clockOf(hour, minute, second int) domain.Clock {
	return domain.At(hour, minute) + domain.Clock(second)/60
}

func whole(digits string) int {
	n, _ := strconv.Atoi(digits) // an absent part is 0
	return n
}

func parseClock(text string) (domain.Clock, bool) {
	var hour, minute, second int
	latest := 24
	if parts := clockPattern.FindStringSubmatch(text); parts != nil {
		hour, minute, second = whole(parts[1]), whole(parts[2]), whole(parts[3])
		switch half := parts[4]; {
		case half == "" && parts[2] != "":
			latest = 47
		case half == "":
		case half[0] == 'a' && hour == 12:
			hour = 0
		case half[0] != 'a' && half != "da manha" && hour < 12:
			hour += 12
		}
	} else if parts := packedClock.FindStringSubmatch(text); parts != nil {
		hour, minute, second = whole(parts[1]), whole(parts[2]), whole(parts[3])
	} else if parts := decimalClock.FindStringSubmatch(text); parts != nil && whole(parts[1]) > 0 {
		hour, minute = whole(parts[1]), minutesAfterPoint(parts[2])
	} else {
		clock, ok := namedClocks[Key(text)]
		return clock, ok
	}
	return clockOf(hour, minute, second), hour <= latest && minute < 60 && second < 60
}

// minutesAfterPoint tells 8.30, a clock's, from 8.5, a decimal's. It returns 60 where it cannot.
func minutesAfterPoint(digits string) int {
	switch digits {
	case "0", "00":
		return 0
	case "15":
		return 15
	case "3", "30", "5":
		return 30
	case "45", "75":
		return 45
	}
	return 60
}

var (
	hoursAndMinutes = regexp.MustCompile(`^(\d{1,2})\s?(?::|h|hs|horas?)\s?(?:e )?(\d\d)(?::(\d\d))?\s?(?:h|m|min|minutos)?$`)
	namedLengths    = map[string]domain.Minutes{"meia hora": 30, "uma hora": 60, "uma hora e meia": 90, "1 hora e meia": 90, "duas horas": 120}
)

// Length reads a length of time that is written as a clock's or in words. Plain numbers are ParseNumber's.
func Length(c grid.Cell) (domain.Minutes, bool) {
	if c.Kind == grid.Number {
		return domain.Minutes(toSecond(c.Float() * minutesInDay)), c.Look == grid.AsClock && c.Float() < 1
	}
	text := Fold(c.Text)
	if parts := hoursAndMinutes.FindStringSubmatch(text); parts != nil {
		return domain.Minutes(clockOf(whole(parts[1]), whole(parts[2]), whole(parts[3]))), whole(parts[2]) < 60
	}
	length, ok := namedLengths[text]
	return length, ok
}

// PerUnit returns how many minutes or kilometres one of the unit is, or 0 for any other unit.
func PerUnit(unit column.Unit) float64 {
	return map[column.Unit]float64{
		column.InMinutes: 1, column.InHours: 60, column.InSeconds: 1.0 / 60, column.InKm: 1, column.InMetres: 0.001,
	}[unit]
}
