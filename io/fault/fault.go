// Package fault describes what is wrong with an input file, and where. It holds no sentences: the words are chosen
// by whoever shows a fault.
package fault

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"despacho/io/column"
)

// Fault is one problem, or one warning.
type Fault struct {
	Kind  Kind
	Place Place
	Field column.Field // what the place should hold, in a spreadsheet
	Value string       // what it holds, as written; not safe for a terminal
	// Detail, Amount and Other complete some kinds, as each Kind says.
	Detail string
	Amount float64
	Other  Place
}

// Place is a spot in a file. What does not apply is zero.
type Place struct {
	File   string
	Sheet  string
	Row    int     // of a sheet, from 1
	Column int     // of a sheet, from 1
	Key    CellKey // set if a correction can replace this cell
	Line   int     // of a day file or VRPLIB file, from 1
	Path   string  // within a day file or VRPLIB file, such as orders[3].kg
}

// CellKey identifies a cell by its row's content, so that a correction follows the row to another position in a
// later export, and lapses once the row changes.
type CellKey string

// Cell returns the cell's name, such as E5, or "" if the place is not a cell.
func (p Place) Cell() string {
	if p.Row == 0 || p.Column == 0 {
		return ""
	}
	return Letter(p.Column) + strconv.Itoa(p.Row)
}

// Letter returns the name of a sheet's column, counted from 1.
func Letter(number int) string {
	if number <= 0 {
		return ""
	}
	return Letter((number-1)/26) + string(rune('A'+(number-1)%26))
}

// String describes the fault for a programmer.
func (f Fault) String() string {
	parts := []string{string(f.Kind), f.Place.File, f.Place.Sheet, f.Place.Cell(), f.Place.Path, string(f.Field), f.Detail}
	return fmt.Sprintf("%s %q", strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), " "), f.Value)
}

// List is all the faults that refuse a file. The readers return no other kind of error.
type List []Fault

func (l List) Error() string {
	lines := make([]string, len(l))
	for i, f := range l {
		lines[i] = f.String()
	}
	return strings.Join(lines, "\n")
}

// Has reports whether any fault is of this kind.
func (l List) Has(kind Kind) bool {
	return slices.ContainsFunc(l, func(f Fault) bool { return f.Kind == kind })
}

// Err returns the list as an error, or nil if it is empty.
func (l List) Err() error {
	if len(l) == 0 {
		return nil
	}
	return l
}

// InFile names the file in each fault that names none, and returns the list.
func (l List) InFile(name string) List {
	for i := range l {
		if l[i].Place.File == "" {
			l[i].Place.File = name
		}
	}
	return l
}
