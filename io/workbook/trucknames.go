package workbook

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/table"
)

// truckNames gives the ids, types and drivers of the fleet, as the fleet spells them, by any other spelling.
type truckNames map[string][]string

var paddedNumber = regexp.MustCompile(`(^|\D)0+(\d)`)

// truckKey makes one name of "ABC-1234" and "abc1234", and of "V01" and "v1".
func truckKey(name string) string { return paddedNumber.ReplaceAllString(cell.Key(name), "$1$2") }

func (n truckNames) add(v domain.Vehicle) {
	for _, name := range []string{string(v.ID), v.Type, v.Driver} {
		n.alias(name, name)
	}
}

// addSizes lets "carreta" stand for the type "Carreta LS 30 t", where no truck has that very name.
func (n truckNames) addSizes(fleet []domain.Vehicle) {
	bySize := truckNames{}
	for _, v := range fleet {
		size, _ := header.SizeNamed(v.Type)
		for _, word := range cell.Words(v.Type) {
			if own, named := header.SizeNamed(word); named && own == size && n[word] == nil {
				bySize.alias(word, v.Type)
			}
		}
	}
	maps.Copy(n, bySize)
}

func (n truckNames) alias(alias, name string) {
	if key := truckKey(alias); key != "" && name != "" && !slices.Contains(n[key], name) {
		n[key] = append(n[key], name)
	}
}

var (
	betweenTrucks = regexp.MustCompile(`[;\n|]`)
	// lesserMarks may also be part of a name, as in "Toco 3/4" or "Truck 14,5", so they part only what is no name.
	lesserMarks = []*regexp.Regexp{regexp.MustCompile(`,\s`), regexp.MustCompile(`,`), regexp.MustCompile(`(?i)\s(?:e|and|ou|or|-|\+|/)\s`)}
	leastMarks  = regexp.MustCompile(`[/\s+.]+`)
)

// The words with which a cell lists the trucks that may enter, and those that may not.
var (
	onlyThese = regexp.MustCompile(`(?i)^(?:s[oó]|somente|apenas|only)\s+(?:(?:entram?|aceita|recebe)\s+)?`)
	notThese  = regexp.MustCompile(`(?i)^(?:(?:todos\W+)?(?:menos|exceto)|sem|proibid[oa]|n[aã]o(?:\s+(?:entram?|aceita|recebe|pode|cabe))?)\s+`)
)

// read returns the trucks that a list names, and apart from them those of which its words say the opposite: "só toco"
// under "Restrição", or "todos menos carreta" under "Veículos permitidos".
func (n truckNames) read(row table.Row, field column.Field, warnings *fault.List) (names, opposite []string) {
	for i, v := range row.Values(field) {
		switch {
		case cell.Blank(v.Cell), i == 0 && saysNone(row, field) && field == column.Barred:
		case v.Kind == grid.Error || v.Kind == grid.Formula:
			row.Report(field, table.Sharpen(v.Cell, fault.Fault{Value: v.Text}))
		case field == column.Allowed && saysAny(v.Cell):
		default:
			for _, item := range betweenTrucks.Split(v.Text, -1) {
				list, reversed := n.cutLeadIn(strings.TrimSpace(item), v.Column)
				if reversed {
					opposite = append(opposite, n.resolve(list, lesserMarks)...)
				} else {
					names = append(names, n.resolve(list, lesserMarks)...)
				}
			}
		}
	}
	return n.distinct(names, row, field, warnings), n.distinct(opposite, row, field, warnings)
}

// cutLeadIn takes the words off the front of a list, and reports whether they reverse its column's meaning. Words
// before a truck that the fleet lacks are left, to be warned of.
func (n truckNames) cutLeadIn(item string, c table.Column) (list string, reversed bool) {
	only, not := onlyThese.FindString(item), notThese.FindString(item)
	list = item[len(only)+len(not):]
	known := func(name string) bool { return n[truckKey(name)] != nil }
	if list == item || known(item) || !slices.ContainsFunc(n.resolve(list, lesserMarks), known) {
		return item, false
	}
	if c.Field == column.Allowed {
		return list, not != ""
	}
	return list, only != "" && header.Mentions(c.Header, "restricao")
}

// distinct keeps the names that the fleet lacks, since such a truck may turn up later, and warns of them.
func (n truckNames) distinct(names []string, row table.Row, field column.Field, warnings *fault.List) []string {
	var distinct []string
	seen := map[string]bool{}
	for _, name := range names {
		if !seen[name] {
			seen[name], distinct = true, append(distinct, name)
			if n[truckKey(name)] == nil {
				*warnings = append(*warnings, row.About(field, fault.Fault{Kind: fault.UnknownTruck, Value: name}))
			}
		}
	}
	return distinct
}

func (n truckNames) resolve(item string, marks []*regexp.Regexp) []string {
	item = strings.TrimSpace(item)
	parts := leastMarks.Split(strings.ReplaceAll(item, ",", " "), -1)
	listed := len(parts) > 1 && !slices.ContainsFunc(parts, func(part string) bool { return n[truckKey(part)] == nil })
	var names []string
	switch key := truckKey(item); {
	case key == "":
	case n[key] != nil && (!listed || slices.Contains(n[key], item)):
		return n[key]
	case listed:
		for _, part := range parts {
			names = append(names, n[truckKey(part)]...)
		}
	case len(marks) == 0:
		return []string{item}
	default:
		for _, part := range marks[0].Split(item, -1) {
			names = append(names, n.resolve(part, marks[1:])...)
		}
	}
	return names
}
