package dayfile

import (
	"iter"
	"math"
	"sort"
	"strconv"
	"strings"
	"time"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
)

// largest bounds every amount, so that no sum of them overflows.
const largest = 1e12

// file is a day file of valid syntax, and what has been found wrong with it.
type file struct {
	data     []byte
	breaks   []int // the offsets of the line ends, found at the first fault
	faults   fault.List
	warnings fault.List
}

func (f *file) lineAt(offset int) int {
	if f.breaks == nil {
		f.breaks = []int{}
		for i, b := range f.data {
			if b == '\n' {
				f.breaks = append(f.breaks, i)
			}
		}
	}
	return sort.SearchInts(f.breaks, offset) + 1
}

// value is one JSON value. An absent one is empty, at the start of the object that lacks it.
type value struct {
	span
	file         *file
	parent, name string
}

func (v value) raw() []byte { return v.file.data[v.from:v.to] }

func (v value) given() bool { return v.to > v.from && v.raw()[0] != 'n' }

func (v value) path() string {
	if v.parent == "" || strings.HasPrefix(v.name, "[") {
		return v.parent + v.name
	}
	return v.parent + "." + v.name
}

func (v value) place() fault.Place { return fault.Place{Line: v.file.lineAt(v.from), Path: v.path()} }

// written returns the value's text for a message.
func (v value) written() string {
	if v.given() && v.raw()[0] == '"' {
		return unquote(v.raw())
	}
	return v.excerpt()
}

func (v value) excerpt() string {
	return strings.ToValidUTF8(string(v.raw()[:min(v.to-v.from, 80)]), "")
}

func (v value) about(f fault.Fault) fault.Fault {
	f.Place = v.place()
	if f.Value == "" {
		f.Value = v.written()
	}
	return f
}

func (v value) report(f fault.Fault) { v.file.faults = append(v.file.faults, v.about(f)) }

func (v value) warn(f fault.Fault) { v.file.warnings = append(v.file.warnings, v.about(f)) }

func (v value) required() value {
	if !v.given() || string(v.raw()) == `""` {
		v.report(fault.Fault{Kind: fault.Missing})
		v.to = v.from
	}
	return v
}

// is reports whether the value is given and starts as its type does. Another type is a fault.
func (v value) is(starts, example string) bool {
	if v.given() && strings.IndexByte(starts, v.raw()[0]) < 0 {
		v.report(fault.Fault{Kind: fault.WrongType, Detail: example})
		return false
	}
	return v.given()
}

const numberStarts = "-0123456789"

func (v value) items() iter.Seq[value] {
	return func(yield func(value) bool) {
		if !v.is("[", "[…]") {
			return
		}
		index, path := 0, v.path()
		for item := range children(v.file.data, v.from) {
			if !yield(value{item, v.file, path, "[" + strconv.Itoa(index) + "]"}) {
				return
			}
			index++
		}
	}
}

// text also takes a number, since codes are often typed without quotes.
func (v value) text() string {
	if !v.is(`"`+numberStarts, `"abc"`) {
		return ""
	}
	return v.written()
}

func (v value) texts() []string {
	var texts []string
	for item := range v.items() {
		texts = append(texts, item.text())
	}
	return texts
}

func (v value) flag(absent bool) bool {
	if !v.is("tf", "true, false") {
		return absent
	}
	return v.raw()[0] == 't'
}

func (v value) number(absent, least, most float64) float64 {
	if !v.is(numberStarts, "12.5") {
		return absent
	}
	switch number, _ := strconv.ParseFloat(string(v.raw()), 64); { // out of range gives an infinity
	case number <= 0 && least > 0:
		v.report(fault.Fault{Kind: fault.NotPositive})
	case number < least:
		v.report(fault.Fault{Kind: fault.TooSmall, Amount: least})
	case number > most:
		v.report(fault.Fault{Kind: fault.TooBig, Amount: most})
	default:
		return number
	}
	return absent
}

func (v value) whole(absent, least float64) int64 {
	number := v.number(absent, least, largest)
	if number != math.Trunc(number) {
		v.report(fault.Fault{Kind: fault.NotWhole})
	}
	return int64(number)
}

func (v value) clock(absent domain.Clock) domain.Clock {
	if !v.given() || v.raw()[0] != '"' {
		return domain.Clock(v.number(float64(absent), 0, float64(domain.LastClock)))
	}
	clock, ok := parseClock(v.text())
	if !ok {
		v.report(fault.Fault{Kind: fault.NotTime})
		return absent
	}
	return clock
}

func (v value) periods() []domain.Period {
	var periods []domain.Period
	for item := range v.items() {
		var ends []domain.Clock
		before := len(v.file.faults)
		for end := range item.items() {
			ends = append(ends, end.required().clock(0))
		}
		switch {
		case len(v.file.faults) > before:
		case len(ends) != 2:
			item.report(fault.Fault{Kind: fault.WrongType, Detail: `["12:00", "13:00"]`})
		case ends[1] < ends[0]:
			item.report(fault.Fault{Kind: fault.ClosesFirst, Detail: ends[0].String()})
		default:
			periods = append(periods, domain.Period{From: ends[0], To: ends[1]})
		}
	}
	return periods
}

// moment keeps the wall clock as written and drops any time zone.
func (v value) moment() time.Time {
	text := strings.Replace(strings.TrimSpace(v.text()), " ", "T", 1)
	if text == "" {
		return time.Time{}
	}
	for _, layout := range [...]string{enteredLayout, time.DateOnly, "2006-01-02T15:04", time.RFC3339Nano} {
		if t, err := time.Parse(layout, text); err == nil {
			_, offset := t.Zone()
			return t.Add(time.Duration(offset) * time.Second).UTC()
		}
	}
	if t, ok := spelledMoment(v.text()); ok {
		return t
	}
	v.report(fault.Fault{Kind: fault.WrongType, Detail: `"2026-03-02", "2026-03-02T09:14:00"`})
	return time.Time{}
}

// spelledMoment reads a date as a sheet's cell is read. Programs of any country write day files, so it refuses one
// that has no year, or that means another day with the month first.
func spelledMoment(text string) (time.Time, bool) {
	date, ok := cell.ParseDate(grid.Typed(text))
	moment, exists := date.Time(time.Time{})
	other, otherExists := date.Swapped().Time(time.Time{})
	return moment, ok && exists && date.Year != 0 && (!otherExists || other.Equal(moment))
}
