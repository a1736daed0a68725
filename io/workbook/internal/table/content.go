package table

import (
	"strings"
	"time"
	"unicode"

	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/geo"
	"despacho/io/internal/grid"
)

func isName(c grid.Cell) bool {
	letters := 0
	for _, r := range c.Text {
		if unicode.IsLetter(r) {
			letters++
		}
	}
	return letters >= 4 && (c.Text[0] < '0' || c.Text[0] > '9') && (strings.Contains(c.Text, " ") || !hasDigit(c.Text))
}

func isDayAndMonth(c grid.Cell) bool {
	if c.Look != grid.AsDate && !strings.ContainsAny(c.Text, "/-.") {
		return false
	}
	date, ok := cell.ParseDate(c)
	_, exists := date.Time(time.Time{})
	return ok && exists
}

func isBareTime(c grid.Cell) bool {
	_, clock := cell.Clock(c)
	_, date := cell.ParseDate(c)
	return clock && (!date || c.Kind == grid.Number && c.Float() < 1) && (strings.ContainsAny(c.Text, ":hH") || c.Look == grid.AsClock || strings.HasPrefix(c.Text, "0."))
}

func isUnit(c grid.Cell) bool {
	_, _, ok := cell.WeightUnit(c.Text)
	return ok
}

func isBag(c grid.Cell) bool {
	_, ok := cell.ParseNumber(c)
	_, kg, _ := cell.WeightUnit(c.Text)
	return ok || kg > 0
}

func isPlace(c grid.Cell) bool {
	_, kind := geo.Point(c.Text)
	return kind != fault.NotPlace
}
