package vrplib

import (
	"math"
	"strings"

	"despacho/domain"
	"despacho/io/fault"
)

// layouts say which cells of a matrix a file lists, row by row. A triangle by columns is the other one by rows.
var layouts = map[string]func(row, column int) bool{
	"FULL_MATRIX":    func(int, int) bool { return true },
	"LOWER_ROW":      func(r, c int) bool { return c < r },
	"UPPER_COL":      func(r, c int) bool { return c < r },
	"UPPER_ROW":      func(r, c int) bool { return c > r },
	"LOWER_COL":      func(r, c int) bool { return c > r },
	"LOWER_DIAG_ROW": func(r, c int) bool { return c <= r },
	"UPPER_DIAG_COL": func(r, c int) bool { return c <= r },
	"UPPER_DIAG_ROW": func(r, c int) bool { return c >= r },
	"LOWER_DIAG_COL": func(r, c int) bool { return c >= r },
}

func (f *file) explicit() bool {
	_, listed := f.sections[edgeWeight]
	return listed || strings.EqualFold(f.head["EDGE_WEIGHT_TYPE"].text, "EXPLICIT")
}

// lengths returns the arcs' lengths before rounding, as listed or between the nodes' points.
func (f *file) lengths(size int) [][]domain.Km {
	km := make([][]domain.Km, size)
	for i := range km {
		km[i] = make([]domain.Km, size)
	}
	if f.explicit() {
		f.fillFromList(km)
		return km
	}
	points := f.rows(nodeCoord, size, 2)
	for i := 0; i < size && len(f.faults) == 0; i++ {
		for j, to := range points {
			x, y := points[i].values[0]-to.values[0], points[i].values[1]-to.values[1]
			// Unlike math.Hypot, this is exact on whole distances, which truncation needs.
			km[i][j] = domain.Km(math.Sqrt(float64(x*x) + float64(y*y)))
		}
	}
	return km
}

func (f *file) fillFromList(km [][]domain.Km) {
	format, stated := f.head["EDGE_WEIGHT_FORMAT"]
	section, listed := f.sections[edgeWeight]
	lists, known := layouts[strings.ToUpper(format.text)]
	switch {
	case len(f.faults) > 0:
		return
	case !listed:
		f.report(entry{name: edgeWeight + sectionSuffix}, fault.Fault{Kind: fault.Missing})
		return
	case !stated:
		lists = layouts["FULL_MATRIX"]
	case !known:
		f.report(format, fault.Fault{Kind: fault.Unsupported})
		return
	}
	next := 0
	for r := range km {
		for c := range km {
			if !lists(r, c) {
				continue
			}
			if next < len(f.weights) && r != c {
				km[r][c] = domain.Km(f.weights[next])
			}
			if !lists(c, r) {
				km[c][r] = km[r][c]
			}
			next++
		}
	}
	if next > len(f.weights) {
		f.report(section.entry, fault.Fault{Kind: fault.CutShort})
	} else if next < len(f.weights) {
		f.report(section.entry, fault.Fault{Kind: fault.WrongMatrixSize, Amount: float64(len(km))})
	}
}

// roads gives a file without times no driving times, so that the depot's hours bind nothing.
func roads(km [][]domain.Km, round func(float64) float64, timed bool) domain.Roads {
	minutes := make([][]domain.Minutes, len(km))
	for i, row := range km {
		minutes[i] = make([]domain.Minutes, len(km))
		for j := range row {
			row[j] = domain.Km(round(float64(row[j])))
			if timed {
				minutes[i][j] = domain.Minutes(row[j])
			}
		}
	}
	return domain.Roads{Km: km, Minutes: minutes}
}
