package table

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
)

// File is what a spreadsheet holds.
type File struct {
	// Forms are the depot's name and value rows, a Row for each sheet that has some.
	Forms []Row
	// Matrices are the sheets named for column.Access, column.Distance and column.DrivingTime.
	Matrices map[column.Field]*Sheet
	// Lists are the tables of rates per tonne and of legal floors, by header.TonneRates and header.Floors.
	Lists            map[column.Role]*Table
	Faults, Warnings fault.List

	found  [][]*Table // by sheet
	others []*finder  // the sheets in which nothing was found
}

// NewFile finds the tables in a file's sheets.
func NewFile(name string, sheets []*grid.Sheet, corrections map[fault.CellKey]string, mappings map[column.Signature]column.Mapping) *File {
	file := &File{Matrices: map[column.Field]*Sheet{}, Lists: map[column.Role]*Table{}}
	var finders []*finder
	exported := 0
	for _, cells := range sheets {
		f := &finder{newSheet(name, cells, corrections), mappings, map[lookup]header.Match{}}
		if f.Named.Field == header.PlanSheet || f.Named.Field == header.WaitingSheet {
			exported++
		}
		finders = append(finders, f)
	}
	for _, f := range finders {
		// An ERP may call its one report "Rotas"; only beside its fellows is that a sheet of an exported plan.
		if len(f.Rows) > 0 && (f.Named.Field != header.PlanSheet || exported < 2) {
			file.add(f)
		}
	}
	return file
}

func (file *File) add(f *finder) {
	switch kind := f.Named.Field; kind {
	case column.Access, column.Distance, column.DrivingTime:
		if first := file.Matrices[kind]; first != nil {
			file.Warnings = append(file.Warnings, fault.Fault{Kind: fault.SkippedSheet, Place: f.Place(), Other: first.Place()})
		} else {
			file.Matrices[kind] = f.Sheet
		}
		return
	case header.DepotSheet:
		file.addForm(f.form(len(f.Rows)))
		return
	case header.RatesSheet, header.FloorsSheet:
		if file.addList(f, column.Role(kind)) {
			return
		}
	}
	tables, above := f.tables(), len(f.Rows)
	if role := f.namedRole(); len(tables) == 0 && role != "" && f.Named.Rank < header.LooseRank {
		if guessed := f.guess(role); guessed != nil {
			tables = append(tables, guessed)
		}
	}
	if len(tables) > 0 {
		file.found, above = append(file.found, tables), tables[0].top
	}
	if form := f.formDown(min(above, sampleRows)); form.HasPlaces() {
		file.addForm(form)
	} else if len(tables) == 0 {
		file.others = append(file.others, f)
	}
}

// addList reports whether the sheet is the list that its name suggests. "Fretes" may as well list orders or trucks.
func (file *File) addList(f *finder, role column.Role) bool {
	t := f.guess(role)
	if t == nil || !t.complete() || file.Lists[role] != nil {
		return false
	}
	if other, _ := f.headerAt(t.top); other != nil && other.Role != column.Customers {
		return false
	}
	t.bind()
	file.Lists[role] = t
	return true
}

// UnreadSheets returns the sheets that hold a table of which nothing was understood.
func (file *File) UnreadSheets() (sheets []*Sheet) {
	for _, f := range file.others {
		if len(f.Rows) > 1 && f.Named.Field != header.HelpSheet {
			sheets = append(sheets, f.Sheet)
		}
	}
	return sheets
}

// GuessOrders returns a table that was taken for customers only because it lacks a weight, for a person to say which
// column has it, or nil.
func (file *File) GuessOrders() *Table {
	for i, tables := range file.found {
		t := tables[0]
		if t.Role != column.Customers || t.namedRole() == column.Customers || t.mapped {
			continue
		}
		orders := (&finder{t.Sheet, nil, map[lookup]header.Match{}}).newTable(column.Orders, t.top, t.headers)
		if t.HasPlaces() && !orders.Has(column.Order, column.Product, column.Entered, column.Due) && len(t.unknown()) == 0 {
			continue
		}
		orders.rows, file.found[i] = t.rows, tables[1:]
		orders.bind()
		return orders
	}
	return nil
}

// NameAfterFile lets a file of one sheet say by its own name that it is a matrix, a list of rates or the depot, as
// "distancias.csv" does.
func NameAfterFile(name string, sheets []*grid.Sheet) {
	if len(sheets) != 1 {
		return
	}
	stem := strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))
	_, named := header.Sheet(sheets[0].Name)
	switch m, _ := header.Sheet(stem); m.Field {
	case header.DepotSheet, header.RatesSheet, header.FloorsSheet, column.Access, column.Distance, column.DrivingTime:
		if !named && (m.Field != header.DepotSheet || len(sheets[0].Rows) == 2) {
			sheets[0].Name = stem
		}
	default:
	}
}

func (file *File) addForm(form *Table) {
	file.Forms = append(file.Forms, Row{Table: form})
	file.Faults, file.Warnings = append(file.Faults, form.Faults...), append(file.Warnings, form.Warnings...)
}

// Tables returns the tables of one role. They all lie in one sheet: the one so named, else the one best named for
// the role. Each role is asked for once.
func (file *File) Tables(role column.Role, sheet string) []*Table {
	var rivals [][]*Table
	for _, tables := range file.found {
		if own := slices.DeleteFunc(slices.Clone(tables), func(t *Table) bool { return t.Role != role }); len(own) > 0 {
			rivals = append(rivals, own)
		}
	}
	if len(rivals) == 0 {
		return nil
	}
	standing := func(tables []*Table) int { return tables[0].standing(sheet) }
	slices.SortStableFunc(rivals, func(a, b []*Table) int { return cmp.Compare(standing(a), standing(b)) })
	best := rivals[0]
	for _, rival := range rivals[1:] {
		switch f := (fault.Fault{Place: rival[0].Place(), Other: best[0].Place(), Detail: string(role)}); {
		case !rival[0].complete() || len(rival[0].rows) == 0:
		case standing(rival) == standing(best):
			f.Kind = fault.TwoSheets
			file.Faults = append(file.Faults, f)
		default:
			f.Kind = fault.SkippedSheet
			file.Warnings = append(file.Warnings, f)
		}
	}
	for _, t := range best {
		t.bind()
	}
	return best
}

// standing is lowest for the table that is most surely the one meant.
func (t *Table) standing(chosenSheet string) int {
	named := t.namedRole() == t.Role
	standing := 0
	for _, merit := range []bool{
		chosenSheet != "" && t.Name == chosenSheet,
		!t.Hidden,
		named && t.Named.Rank == 0 && t.Named.Field != header.WaitingSheet,
		named && t.Named.Rank < header.LooseRank,
		t.complete(),
		len(t.rows) > 0,
		named,
		t.Role != column.Customers || t.HasPlaces(),
		t.Role != column.Orders || t.Has(column.Order),
	} {
		standing *= 2
		if !merit {
			standing++
		}
	}
	return standing
}

// Guess returns a table whose headers are unknown, for a person to say what they mean, or nil.
func (file *File) Guess(role column.Role) *Table {
	for i, f := range file.others {
		if t := f.guess(role); t != nil && !f.Hidden && len(t.rows) > 0 {
			file.others = slices.Delete(file.others, i, i+1)
			t.bind()
			return t
		}
	}
	return nil
}
