// Package costtable reads a table of known costs, to hold plans against: the best known, or what a company spent.
//
// The table is tab-separated text with a header. Its first column names the days' files. The columns "rounding",
// for VRPLIB files, and "waiting", with the orders that the known plan leaves behind, are optional.
package costtable

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"math"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/internal/charset"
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

// Decode reads the costs in the named column. With no name, that is "best", else "company", else the second.
// The error is a fault.List.
func Decode(data []byte, column string) (*Table, error) {
	reader := csv.NewReader(bytes.NewReader(charset.ToUTF8(data)))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = '\t', -1, true
	header, _ := reader.Read()
	find := func(name string) int {
		return slices.IndexFunc(header, func(h string) bool { return strings.EqualFold(strings.TrimSpace(h), name) })
	}
	costs := find(column)
	if column == "" {
		if costs = find("best"); costs < 0 {
			costs = max(1, find("company"))
		}
	}
	if len(header) < 2 {
		return nil, ErrNotATable
	}
	if costs < 1 {
		return nil, fault.List{{Kind: fault.NotChoice, Place: fault.Place{Line: 1}, Value: column, Detail: strings.Join(header[1:], ", ")}}
	}
	table := &Table{Column: strings.TrimSpace(header[costs])}
	var faults fault.List
	for {
		record, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return table, faults.Err()
		} else if err != nil {
			return nil, ErrNotATable
		}
		line, _ := reader.FieldPos(0)
		row, wrong := readRow(record, line, costs, find("rounding"), find("waiting"))
		table.rows, faults = append(table.rows, row), append(faults, wrong...)
	}
}

// ErrNotATable means that the text is not tab-separated columns under a header.
var ErrNotATable = errors.New("not a tab-separated table")

func readRow(record []string, line, costs, roundings, waiting int) (row Row, faults fault.List) {
	cell := func(i int) string {
		if i < 0 || i >= len(record) {
			return ""
		}
		return strings.TrimSpace(record[i])
	}
	report := func(kind fault.Kind, i int, detail string) {
		faults = append(faults, fault.Fault{Kind: kind, Place: fault.Place{Row: line, Column: i + 1}, Value: cell(i), Detail: detail})
	}
	row = Row{name: path.Clean(strings.ReplaceAll(cell(0), `\`, "/")), Rounding: vrplib.Rounding(cell(roundings))}
	if text := cell(costs); text != "" {
		cost, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
		switch _, decimals, comma := strings.Cut(text, ","); {
		case err != nil || math.IsInf(cost, 0) || math.IsNaN(cost):
			report(fault.NotNumber, costs, "")
		case comma && len(decimals) == 3:
			report(fault.AmbiguousNumber, costs, "")
		case cost <= 0:
			report(fault.NotPositive, costs, "")
		}
		row.Cost = domain.Money(cost)
	}
	if row.Rounding != "" && !slices.Contains(vrplib.Roundings(), row.Rounding) {
		report(fault.NotChoice, roundings, "exact, round3, nint, trunc1")
	}
	for _, id := range strings.Fields(cell(waiting)) {
		row.Waiting = append(row.Waiting, domain.OrderID(id))
	}
	slices.Sort(row.Waiting)
	return row, faults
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
