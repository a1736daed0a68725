package dayfile

import (
	"bytes"
	"strconv"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/internal/limit"
)

// liftMatrices reads the well-formed matrices and returns the file without them, its lines numbered as before.
// They are nearly all of a large file, and encoding/json takes several times as long over them.
func liftMatrices(data []byte) (rest []byte, roads domain.Roads) {
	start, copied := skipSpace(data, 0), 0
	if start == len(data) || data[start] != '{' {
		return data, roads
	}
	for name, value := range members(data, start) {
		raw, lifted := data[value.from:value.to], false
		switch name {
		case "km":
			roads.Km, lifted = parseMatrix[domain.Km](raw)
		case "minutes":
			roads.Minutes, lifted = parseMatrix[domain.Minutes](raw)
		}
		if lifted {
			rest = append(append(rest, data[copied:value.from]...), "[]"...)
			rest = append(rest, bytes.Repeat([]byte("\n"), bytes.Count(raw, []byte("\n")))...)
			copied = value.to
		}
	}
	return append(rest, data[copied:]...), roads
}

// parseMatrix reads a list of lists of amounts, and gives up on anything else.
func parseMatrix[T ~float64](raw []byte) ([][]T, bool) {
	count := bytes.Count(raw, []byte(",")) + 1
	if raw[0] != '[' || count > limit.Cells {
		return nil, false
	}
	var rows [][]T
	cells := make([]T, 0, count)
	for at := 0; at < len(raw); {
		at = skipSpace(raw, at+1)
		if at == len(raw) || raw[at] != '[' {
			return nil, false
		}
		first := len(cells)
		for raw[at] == ',' || len(cells) == first {
			amount, end, ok := parseAmount(raw, skipSpace(raw, at+1))
			at = skipSpace(raw, end)
			if !ok || at == len(raw) {
				return nil, false
			}
			cells = append(cells, T(amount))
		}
		rows = append(rows, cells[first:len(cells):len(cells)])
		if raw[at] != ']' {
			return nil, false
		}
		at = skipSpace(raw, at+1)
		if at < len(raw) && raw[at] != ',' {
			return rows, raw[at] == ']'
		}
	}
	return nil, false
}

// parseAmount reads a number of zero or more. Up to 15 digits, one division is exact to the last bit.
func parseAmount(raw []byte, from int) (amount float64, end int, ok bool) {
	digits, scale, plain := uint64(0), 0.0, true
	for end = from; end < len(raw); end++ {
		b := raw[end]
		if b-'0' <= 9 {
			digits, scale = digits*10+uint64(b-'0'), scale*10
		} else if b == '.' && scale == 0 {
			scale = 1
		} else if b == 'e' || b == 'E' || b == '-' || b == '+' {
			plain = false
		} else {
			break
		}
	}
	if plain && end > from && end-from <= 15 && raw[from] != '.' {
		return float64(digits) / max(scale, 1), end, true
	}
	amount, err := strconv.ParseFloat(string(raw[from:end]), 64)
	return amount, end, err == nil && amount >= 0 && amount <= largest
}

// checkMatrix reports why a matrix could not be lifted, or that it does not fit the day.
func checkMatrix[T ~float64](v value, rows [][]T, size int) {
	if !v.given() {
		return
	}
	if bytes.Count(v.raw(), []byte(",")) >= limit.Cells {
		v.report(fault.Fault{Kind: fault.TooManyCells, Amount: limit.Cells})
		return
	}
	wrongSize := fault.Fault{Kind: fault.WrongMatrixSize, Amount: float64(size)}
	before := len(v.file.faults)
	for row := range v.items() {
		for cell := range row.items() {
			cell.required().number(0, 0, largest)
			if len(v.file.faults) > before {
				return
			}
		}
	}
	if len(rows) != size {
		wrongSize.Value = strconv.Itoa(len(rows))
		v.report(wrongSize)
		return
	}
	for i, row := range rows {
		if len(row) != size {
			wrongSize.Value, v.name = strconv.Itoa(len(row)), v.name+"["+strconv.Itoa(i)+"]"
			v.report(wrongSize)
			return
		}
	}
}

func submatrix[T ~float64](rows [][]T, sites []int) [][]T {
	if rows == nil {
		return nil
	}
	kept := make([][]T, len(sites))
	for i, from := range sites {
		kept[i] = make([]T, len(sites))
		for j, to := range sites {
			kept[i][j] = rows[from][to]
		}
	}
	return kept
}
