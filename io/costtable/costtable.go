// Package costtable reads a table of known costs, to hold plans against: the best known, or what a company spent.
//
// The table has a header, in TSV, CSV or a workbook. Its first column names the days' files. The columns "rounding",
// for VRPLIB files, and "waiting", with the orders that the known plan leaves behind, are optional.
package costtable

import (
	"cmp"
	"errors"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/vrplib"
)

// Table holds one column of costs.
type Table struct {
	Column string
	rows   []Row
}

// Row is what the table knows of one day.
type Row struct {
	Cost     domain.Money // 0 if its cell is empty
	Rounding vrplib.Rounding
	Waiting  []domain.OrderID // sorted
	name     string
}

// ErrNotATable means that the file has no header over a column of names and one of costs.
var ErrNotATable = errors.New("not a table of costs")

// Decode reads the costs in the named column. With no name, that is "best", else "company", else the second.
// The error is ErrNotATable or a fault.List.
func Decode(data []byte, column string) (*Table, error) {
	sheets, err := grid.Read(data)
	if err != nil {
		return nil, err
	}
	if len(sheets) == 0 || len(sheets[0].Rows) == 0 {
		return nil, ErrNotATable
	}
	var header []string
	for _, c := range sheets[0].Rows[0].Cells {
		header = append(header, c.Text)
	}
	find := func(name string) int {
		return slices.IndexFunc(header, func(h string) bool { return strings.EqualFold(h, name) })
	}
	r := reader{costs: find(cmp.Or(column, "best")), roundings: find("rounding"), waiting: find("waiting")}
	if column == "" && r.costs < 0 {
		r.costs = max(1, find("company"))
	}
	switch {
	case len(header) < 2 || r.costs == 0:
		return nil, ErrNotATable
	case r.costs < 0:
		return nil, fault.List{{Kind: fault.NotChoice, Place: fault.Place{Line: 1}, Value: column, Detail: strings.Join(header[1:], ", ")}}
	}
	rows := sheets[0].Rows[1:]
	for _, row := range rows {
		if n, ok := cell.ParseNumber(row.At(r.costs)); ok {
			r.marks.Add(n, anyAmount)
		}
	}
	table := &Table{Column: header[r.costs]}
	for i := range rows {
		table.rows = append(table.rows, r.read(&rows[i]))
	}
	return table, r.faults.Err()
}

type reader struct {
	costs, roundings, waiting int // columns; -1 if absent
	marks                     cell.Evidence
	faults                    fault.List
}

func anyAmount(float64) bool { return true }

func (r *reader) read(cells *grid.Row) Row {
	report := func(kind fault.Kind, i int, detail string) {
		r.faults = append(r.faults, fault.Fault{
			Kind:   kind,
			Place:  fault.Place{Row: cells.Number, Column: i + 1},
			Value:  cells.At(i).Text,
			Detail: detail,
		})
	}
	row := Row{name: path.Clean(strings.ReplaceAll(cells.At(0).Text, `\`, "/")), Rounding: vrplib.Rounding(cells.At(r.roundings).Text)}
	if c := cells.At(r.costs); c.Kind != grid.Empty {
		n, isNumber := cell.ParseNumber(c)
		switch cost, certain := r.marks.Value(n, anyAmount); {
		case !isNumber || n.Suffix != "":
			report(fault.NotNumber, r.costs, "")
		case !certain:
			report(fault.AmbiguousNumber, r.costs, "")
		case cost <= 0:
			report(fault.NotPositive, r.costs, "")
		default:
			row.Cost = domain.Money(cost)
		}
	}
	if row.Rounding != "" && !slices.Contains(vrplib.Roundings(), row.Rounding) {
		report(fault.NotChoice, r.roundings, "exact, round3, nint, trunc1")
	}
	for _, id := range strings.Fields(cells.At(r.waiting).Text) {
		row.Waiting = append(row.Waiting, domain.OrderID(id))
	}
	slices.Sort(row.Waiting)
	return row
}

// Find returns the row of a day's file: the one whose name, with or without the extension, agrees with the most of
// the end of the file's path. It finds none where two agree equally.
func (t *Table) Find(file string) (row Row, found bool) {
	if absolute, err := filepath.Abs(file); err == nil {
		file = absolute
	}
	file = filepath.ToSlash(file)
	best := 0
	for _, candidate := range t.rows {
		switch n := max(agreement(file, candidate.name), agreement(strings.TrimSuffix(file, path.Ext(file)), candidate.name)); {
		case n > best:
			best, row, found = n, candidate, true
		case n == best:
			row, found = Row{}, false
		}
	}
	return row, found
}

// agreement counts the last elements that two paths share.
func agreement(a, b string) (n int) {
	for ; a != "/" && a != "." && path.Base(a) == path.Base(b); a, b = path.Dir(a), path.Dir(b) {
		n++
	}
	return n
}
