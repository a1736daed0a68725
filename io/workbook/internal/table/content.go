package table

import (
	"math"
	"regexp"
	"strings"
	"time"
	"unicode"

	"despacho/io/column"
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

func isPercentage(c grid.Cell) bool {
	n, ok := cell.ParseNumber(c)
	return ok && n.Suffix == "%"
}

var placeWord = regexp.MustCompile(`\b(?:rua|av|avenida|estrada|rodovia|travessa|alameda|obra|sitio|fazenda|chacara|condominio|loja|filial|mesmo)\b`)

func namesPlace(c grid.Cell) bool {
	return placeWord.MatchString(cell.Fold(c.Text)) && !status.Withdrawn(c.Text)
}

// isStanding reports whether a cell can say if a customer is blocked. Protheus writes 2 for no.
func isStanding(c grid.Cell) bool { return isStatus(c) || isAnswer(c) || c.Text == "2" }

func isAnswer(c grid.Cell) bool {
	_, ok := cell.YesNo(c)
	return ok
}

func isStatus(c grid.Cell) bool { return status.Read(c.Text) != status.Unknown }

func isRelease(c grid.Cell) bool { return isStatus(c) || isAnswer(c) && !isFigure(c) || cell.IsDate(c) }

func isLength(c grid.Cell) bool {
	_, clock := cell.Length(c)
	n, number := cell.ParseNumber(c)
	return clock || number && !n.Money && (n.Suffix == "" || cell.UnitNamed(cell.Key(n.Suffix)) != column.Unstated)
}

// hasCents tells a price such as 150,50 from minutes, and from 1,5 hours.
func hasCents(c grid.Cell) bool {
	n, ok := cell.ParseNumber(c)
	value := n.With(cell.Comma)
	return ok && n.Suffix == "" && value > 24 && value != math.Trunc(value)
}

// hasZeroCents finds "150,00", which may be a price, or minutes from an ERP that gives every number two decimals.
func hasZeroCents(c grid.Cell) bool {
	return strings.HasSuffix(c.Text, ",00") || strings.HasSuffix(c.Text, ".00")
}

const states = " ac al ap am ba ce df es go ma mt ms mg pa pb pr pe pi rj rn rs ro rr sc sp se to acre alagoas amapa amazonas bahia ceara " +
	"distritofederal espiritosanto goias maranhao matogrosso matogrossodosul minasgerais para paraiba parana pernambuco piaui " +
	"riodejaneiro riograndedonorte riograndedosul rondonia roraima santacatarina saopaulo sergipe tocantins "

func isState(c grid.Cell) bool { return strings.Contains(states, " "+cell.Key(c.Text)+" ") }
