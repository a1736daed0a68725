package workbook

import (
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/table"
)

// barBySize returns the trucks that a customer's largest truck, or its no under "Aceita carreta", keeps out.
func (r shopReader) barBySize(rows table.Layers, warnings *fault.List) (barred []string) {
	if row, given := rows.Giving(column.LargestTruck); given && !saysNone(row, column.LargestTruck) && !saysAny(row.Cell(column.LargestTruck)) {
		v, _ := row.Value(column.LargestTruck)
		if tooLarge := r.largerThan(row); tooLarge != nil {
			row.Explain(v.Column)
			barred = namesOf(r.day.Vehicles, tooLarge)
		} else {
			*warnings = append(*warnings, row.About(column.LargestTruck, fault.Fault{Kind: fault.UnknownTruck}))
		}
	}
	at := slices.IndexFunc(rows, func(row table.Row) bool { return row.Has(column.Takes) })
	if at < 0 {
		return barred
	}
	for _, v := range rows[at].Values(column.Takes) {
		size, yesBars, _ := header.SizeIn(v.Column.Header)
		_, named := header.SizeNamed(v.Column.Header)
		yes, ok := cell.YesNo(v.Cell)
		if cell.Blank(v.Cell) { // among ticks, a blank is a no
			ok = v.Any(isTick) && !v.Any(func(c grid.Cell) bool { return !isTick(c) })
		} else if !ok {
			*rows[at].Problems = append(*rows[at].Problems, table.Sharpen(v.Cell, v.About(fault.Fault{Kind: fault.NotYesNo})))
		}
		if ok && yes == yesBars && named {
			rows[at].Explain(v.Column)
			barred = append(barred, namesOf(r.day.Vehicles, func(truck domain.Vehicle) bool { return header.SizeOf(truck) >= size })...)
		}
	}
	return barred
}

func isTick(c grid.Cell) bool {
	yes, _ := cell.YesNo(c)
	return yes && (cell.Key(c.Text) == "x" || cell.Key(c.Text) == "")
}

func saysAny(c grid.Cell) bool {
	return slices.Contains([]string{"todos", "all", "qualquer", "any", "livre", "semrestricao", "semlimite"}, cell.Key(c.Text))
}

// largerThan returns the test for trucks that exceed a weight, a truck or type of the fleet, or a class such as "toco".
// It is nil if the cell names none of these.
func (r shopReader) largerThan(row table.Row) func(domain.Vehicle) bool {
	written := row.Text(column.LargestTruck)
	var most domain.Kg
	for _, truck := range r.day.Vehicles {
		if slices.ContainsFunc(r.trucks[truckKey(written)], truck.AnswersTo) {
			most = max(most, truck.Capacity)
		}
	}
	if most == 0 {
		most = readLoad(row.Into(new(fault.List)), column.LargestTruck)
	}
	if most > 0 {
		return func(truck domain.Vehicle) bool { return truck.Capacity > most }
	}
	if size, named := header.SizeNamed(written); named {
		return func(truck domain.Vehicle) bool { return header.SizeOf(truck) > size }
	}
	return nil
}

// namesOf names the trucks that pass a test: by their type where all of it do, so that one that comes later is meant too.
func namesOf(fleet []domain.Vehicle, test func(domain.Vehicle) bool) (names []string) {
	mixed := map[string]bool{"": true}
	for _, truck := range fleet {
		mixed[truck.Type] = mixed[truck.Type] || !test(truck)
	}
	for _, truck := range fleet {
		name := truck.Type
		if mixed[name] {
			name = string(truck.ID)
		}
		if test(truck) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}
