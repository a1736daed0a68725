// Package table finds the tables in a file's sheets, says which column means what, and reads their cells with
// faults that name the place.
package table

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strconv"
	"strings"

	"despacho/io/fault"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
)

// Sheet is a sheet with its corrections applied.
type Sheet struct {
	*grid.Sheet
	File      string
	Named     header.Match    // what its name says that it holds
	keys      []string        // of each row as the file has it; made when first needed
	corrected map[[2]int]bool // by the indexes in Rows and Cells
}

func newSheet(file string, cells *grid.Sheet, corrections map[fault.CellKey]string) *Sheet {
	s := &Sheet{Sheet: cells, File: file}
	s.Named, _ = header.Sheet(s.Name)
	if len(corrections) == 0 {
		return s
	}
	s.corrected = map[[2]int]bool{}
	rows := make(map[string]int, len(s.Rows))
	for i := range s.Rows {
		rows[s.rowKey(i)] = i
	}
	for key, text := range corrections {
		rowKey, number, _ := strings.Cut(string(key), ":")
		at, found := rows[rowKey]
		if index, err := strconv.ParseUint(number, 10, 14); err == nil && found {
			row := &s.Rows[at]
			s.corrected[[2]int{at, int(index)}] = true
			row.Cells = append(row.Cells, make([]grid.Cell, max(0, int(index)+1-len(row.Cells)))...)
			row.Cells[index] = grid.Typed(text)
		}
	}
	return s
}

// rowKey is a digest of the row's content, and how many rows above have the same.
func (s *Sheet) rowKey(row int) string {
	if s.keys == nil {
		s.keys = make([]string, len(s.Rows))
		seen := map[string]int{}
		for i := range s.Rows {
			content := digest(s.Rows[i].Cells, func(c grid.Cell) string { return c.Text })
			s.keys[i] = content + "." + strconv.Itoa(seen[content])
			seen[content]++
		}
	}
	return s.keys[row]
}

func digest[T any](items []T, text func(T) string) string {
	var content []byte
	for _, item := range items {
		content = append(append(content, text(item)...), 0)
	}
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:8])
}

// Place returns the sheet's own place.
func (s *Sheet) Place() fault.Place { return fault.Place{File: s.File, Sheet: s.Name} }

// RowPlace returns the place of one of Rows.
func (s *Sheet) RowPlace(row int) fault.Place {
	return fault.Place{File: s.File, Sheet: s.Name, Row: s.Rows[row].Number}
}

// CellPlace returns the place of a cell, by its indexes in Rows and Cells.
func (s *Sheet) CellPlace(row, index int) fault.Place {
	place := s.RowPlace(row)
	if index == inHeadings {
		return place
	}
	place.Column, place.Key = index+1, fault.CellKey(s.rowKey(row)+":"+strconv.Itoa(index))
	return place
}

// filled returns the indexes of the row's cells that hold a value of their own.
func filled(row *grid.Row) []int {
	var indexes []int
	for i, c := range row.Cells {
		if c.Kind != grid.Empty && c.Merge == grid.Own {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// joined returns a row's values as one text.
func joined(row *grid.Row) string {
	var texts []string
	for _, i := range filled(row) {
		texts = append(texts, row.Cells[i].Text)
	}
	return strings.Join(texts, " | ")
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// wordy reports whether a row is nearly all words, as a header is and a row of data never.
func wordy(row *grid.Row) bool {
	words, figures := 0, 0
	for _, c := range row.Cells {
		switch {
		case c.Kind == grid.Empty || c.Merge == grid.Beside:
		case c.Kind != grid.Text || c.Text[0] >= '0' && c.Text[0] <= '9' || c.Text[0] == '-' && hasDigit(c.Text):
			figures++
		default:
			words++
		}
	}
	return words > 0 && figures*5 <= words
}

func sameCells(a, b *grid.Row) bool {
	return slices.EqualFunc(a.Cells, b.Cells, func(x, y grid.Cell) bool { return x.Text == y.Text })
}
