package grid

import "sort"

// area is a merged cell. Rows count from 1 and columns from 0, ends included.
type area struct{ top, left, bottom, right int }

// merge repeats each merged cell's value in the cells that it covers, within the rows and columns that are in use.
func (s *Sheet) merge(areas []area, b *budget) error {
	width := 0
	for i := range s.Rows {
		width = max(width, len(s.Rows[i].Cells))
	}
	for _, a := range areas {
		first := sort.Search(len(s.Rows), func(i int) bool { return s.Rows[i].Number >= a.top })
		if first == len(s.Rows) || s.Rows[first].Number != a.top || s.Rows[first].At(a.left).Kind == Empty {
			continue
		}
		value, right := s.Rows[first].At(a.left), max(a.left, min(a.right, width-1))
		for i := first; i < len(s.Rows) && s.Rows[i].Number <= a.bottom; i++ {
			row := &s.Rows[i]
			lacking := max(0, right+1-len(row.Cells))
			if err := b.spend(max(lacking, right-a.left+1), s.Name); err != nil {
				return err
			}
			row.Cells = append(row.Cells, make([]Cell, lacking)...)
			for column := a.left; column <= right; column++ {
				value.Merge = Beside
				if column == a.left {
					value.Merge = Below
				}
				if i > first || column > a.left {
					row.Cells[column] = value
				}
			}
		}
	}
	return nil
}

// flow lays out a sheet whose cells come one after another and may span rows and columns.
type flow struct {
	sheet  *Sheet
	spent  *budget
	row    Row
	areas  []area
	blocks []int // for each column, the last row that a cell from above takes up
}

func (f *flow) endRow() error {
	err := f.sheet.add(f.row, f.spent)
	f.row = Row{Number: f.row.Number, Cells: f.row.Cells[:0]}
	return err
}

// skipTo leaves the row empty up to a column.
func (f *flow) skipTo(column int) {
	f.row.Cells = append(f.row.Cells, make([]Cell, max(0, min(column, mostColumns)-len(f.row.Cells)))...)
}

// nextColumn returns where the next cell goes.
func (f *flow) nextColumn() int {
	column := len(f.row.Cells)
	for column < len(f.blocks) && f.blocks[column] >= f.row.Number {
		column++
	}
	return column
}

func (f *flow) put(c Cell, rows, columns int) error {
	left := f.nextColumn()
	if left >= mostColumns {
		return nil
	}
	right := left + min(max(columns, 1), mostColumns-left) - 1
	skipped := right - len(f.row.Cells)
	f.skipTo(right + 1)
	f.row.Cells[left] = c
	if rows > 1 || right > left {
		a := area{f.row.Number, left, f.row.Number + min(max(rows, 1), mostRows) - 1, right}
		f.areas = append(f.areas, a)
		f.blocks = append(f.blocks, make([]int, max(0, right+1-len(f.blocks)))...)
		for column := left; column <= right; column++ {
			f.blocks[column] = a.bottom
		}
	}
	return f.spent.spend(skipped, f.sheet.Name)
}
