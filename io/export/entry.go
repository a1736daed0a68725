package export

import (
	"cmp"
	"math"
	"strings"
	"time"
	"unicode"

	"despacho/domain"
)

// entry is what a cell holds: a text, a number or nothing. None is ever a formula, whatever its text starts with.
type entry struct {
	text     string
	number   float64
	isNumber bool
	look     look
	span     int // how many columns it takes, if more than one
	link     string
}

func text[T ~string](value T) entry {
	// XML cannot hold most controls, and a line break would hide the rest of a one-line cell.
	return entry{text: strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, string(value))}
}

// code is an id: Excel must keep its leading zeros, also when someone types over it.
func code[T ~string](id T) entry { return text(id).with(look{format: asText}) }

func number[T ~int | ~int64 | ~float64](value T, format string) entry {
	return entry{number: float64(value), isNumber: true, look: look{format: format, align: "right"}}
}

// optional leaves a zero out.
func optional[T ~int | ~int64 | ~float64](value T, format string) entry {
	if value == 0 {
		return entry{look: number(value, format).look}
	}
	return number(value, format)
}

// clock rounds to the minute, as the screen does; Excel would cut the seconds off.
func clock(c domain.Clock) entry {
	return number(math.Round(float64(c))/(24*60), asTime).aligned("center")
}

func money(m domain.Money) entry { return number(m.Rounded(), asMoney) }

func (b *book) date(t time.Time, suffix string) entry {
	days := 0.0
	if epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC); t.After(epoch) {
		days = float64(t.Unix()-epoch.Unix()) / (24 * 60 * 60)
	}
	return optional(days, b.Say("dd/mm/yyyy", "yyyy-mm-dd")+suffix).aligned("center")
}

func (c entry) with(l look) entry {
	c.look = l.over(c.look)
	return c
}

func (c entry) aligned(side string) entry { return c.with(look{align: side}) }

func (c entry) across(columns int) entry {
	c.span = columns
	return c
}

var withoutPlaceholders = strings.NewReplacer("#", "", ",", "", `"`, "")

// width estimates the width of the column that shows the entry on one line.
func (c entry) width() float64 {
	if c.isNumber {
		if !strings.Contains(c.look.format, "0") {
			return float64(len(strings.Trim(c.look.format, "[]"))) - 1 // a date or a time
		}
		digits := math.Floor(math.Log10(max(1, math.Abs(c.number)))) + 1
		return 1.1*digits + float64(len(withoutPlaceholders.Replace(c.look.format)))
	}
	width := 0.0
	for _, r := range c.text {
		switch {
		case r > unicode.MaxLatin1 && unicode.IsLetter(r):
			width += 2
		case unicode.IsUpper(r):
			width += 1.2
		default:
			width += 0.9
		}
	}
	return width * cmp.Or(c.look.size, normalSize) / normalSize
}
