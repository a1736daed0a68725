package truck

import (
	"cmp"
	"strconv"
	"strings"

	"despacho/internal/roadmap/internal/pbf"
)

// The truck for which roads are chosen: a loaded three-axle rigid.
const (
	Tonnes       = 23.0
	HeightMetres = 4.0
	widthMetres  = 2.5
	lengthMetres = 10.0
)

type limit struct {
	key   string
	needs float64
	units map[string]float64
}

var (
	weightUnits = map[string]float64{"": 1, "t": 1, "ton": 1, "tons": 1, "kg": 0.001, "st": 0.907, "lbs": 0.000454}
	lengthUnits = map[string]float64{"": 1, "m": 1, "metros": 1, "cm": 0.01, "ft": 0.3048, "'": 0.3048}
	speedUnits  = map[string]float64{"": 1, "km/h": 1, "kmh": 1, "kph": 1, "mph": 1.609}

	limits = []limit{
		{"maxweight", Tonnes, weightUnits}, {"maxweight:hgv", Tonnes, weightUnits},
		{"maxweightrating", Tonnes, weightUnits}, {"maxweightrating:hgv", Tonnes, weightUnits},
		{"maxheight", HeightMetres, lengthUnits}, {"maxheight:physical", HeightMetres, lengthUnits},
		{"maxwidth", widthMetres, lengthUnits}, {"maxlength", lengthMetres, lengthUnits},
	}
)

// limitsOf holds the truck against the posted weight and size. A limit may except those who deliver.
func limitsOf(tags pbf.Tags, suffix string) access {
	allowed := open
	for _, l := range limits {
		most, known := measure(cmp.Or(directed(tags, l.key, suffix), tags.Get(l.key)), l.units)
		if !known || most >= l.needs {
			continue
		}
		exception := directed(tags, l.key, ":conditional")
		excepted := strings.HasPrefix(exception, "no") && (strings.Contains(exception, "destination") || strings.Contains(exception, "delivery"))
		if !excepted && directed(tags, l.key, ":destination") != "none" {
			return closed
		}
		allowed = destination
	}
	return allowed
}

// measure reads "3.5", "3,5 t" or 12'6". Of several values, the first counts.
func measure(text string, units map[string]float64) (value float64, known bool) {
	if text == "" {
		return 0, false
	}
	text, _, _ = strings.Cut(text, ";")
	unit := strings.TrimLeft(text, "0123456789., ")
	digits := strings.ReplaceAll(strings.TrimSpace(text[:len(text)-len(unit)]), ",", ".")
	value, err := strconv.ParseFloat(digits, 64)
	inches, inFeet := strings.CutPrefix(unit, "'")
	if inFeet {
		extra, _ := strconv.ParseFloat(strings.Trim(inches, `"' `), 64)
		value, unit = value+extra/12, "'"
	}
	factor, known := units[strings.ToLower(strings.TrimSpace(unit))]
	return value * factor, known && err == nil && value > 0
}

func postedSpeed(text string) (kmh float64, known bool) {
	switch {
	case text == "walk":
		return 6, true
	case strings.HasSuffix(text, ":urban"):
		return 50, true
	}
	return measure(text, speedUnits)
}
