package cell

import (
	"regexp"
	"strconv"
	"strings"

	"despacho/domain"
	"despacho/io/column"
)

var (
	weightUnit = regexp.MustCompile(`^([a-z]+)\.?(?:\s*(?:de|of|c/|com|x|-|/)?\s*(\d{1,4})\s*(?:kg|k)?\.?)?$`)
	pieces     = set("un, und, unid, unidade, unidades, pc, pca, peca, ea, pct")
)

// WeightUnit reads a unit such as "KG", "TO" or "sacos de 50 kg", with the bag's weight if it gives one. Pieces
// count as bags.
func WeightUnit(text string) (unit column.Unit, bag domain.Kg, ok bool) {
	if text == "" {
		return column.Unstated, 0, true
	}
	parts := weightUnit.FindStringSubmatch(strings.Trim(Fold(text), "() "))
	if parts == nil {
		return column.Unstated, 0, false
	}
	unit = UnitNamed(parts[1])
	if unit == column.Bags || pieces[parts[1]] {
		kg, _ := strconv.Atoi(parts[2]) // 0 if there is none
		return column.Bags, domain.Kg(kg), true
	}
	return unit, 0, parts[2] == "" && (unit == column.Kilograms || unit == column.Tonnes)
}
