package table

import (
	"strings"
	"time"
	"unicode"

	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/geo"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/status"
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

func isFigure(c grid.Cell) bool {
	n, ok := cell.ParseNumber(c)
	return ok && n.Suffix == ""
}

// isAmount tells a weight or a sum from a flag's 0 and 1, and from a date.
func isAmount(c grid.Cell) bool {
	n, ok := cell.ParseNumber(c)
	return ok && (n.Suffix == "" || isUnit(grid.Typed(n.Suffix))) && n.With(cell.Comma) > 2 && !cell.IsDate(c)
}

func isMoney(c grid.Cell) bool {
	n, ok := cell.ParseNumber(c)
	return ok && n.Money
}

func isAnswer(c grid.Cell) bool {
	_, ok := cell.YesNo(c)
	return ok
}

func isStatus(c grid.Cell) bool { return status.Read(c.Text) != status.Unknown }

func isRelease(c grid.Cell) bool { return isStatus(c) || isAnswer(c) && !isFigure(c) || cell.IsDate(c) }

func isLength(c grid.Cell) bool {
	_, clock := cell.Length(c)
	n, number := cell.ParseNumber(c)
	return clock || number && !n.Money && (n.Suffix == "" || !hasDigit(n.Suffix))
}

const states = " ac al ap am ba ce df es go ma mt ms mg pa pb pr pe pi rj rn rs ro rr sc sp se to acre alagoas amapa amazonas bahia ceara " +
	"distritofederal espiritosanto goias maranhao matogrosso matogrossodosul minasgerais para paraiba parana pernambuco piaui " +
	"riodejaneiro riograndedonorte riograndedosul rondonia roraima santacatarina saopaulo sergipe tocantins "

func isState(c grid.Cell) bool { return strings.Contains(states, " "+cell.Key(c.Text)+" ") }
