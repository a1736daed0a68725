package simplex

import "slices"

func zeros(s []float64, n int) []float64 {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// extend lengthens a slice by one without clearing what an earlier use left there.
func extend[T any](s []T) []T { return slices.Grow(s, 1)[:len(s)+1] }

// addTimesPlainly is addTimes for any processor. The conversion rounds the product, as the vector instructions do.
func addTimesPlainly(to []float64, factor float64, from []float64) {
	from = from[:len(to)]
	for i := range to {
		to[i] += float64(factor * from[i])
	}
}

// dot keeps four sums, so that the additions need not wait for each other.
func dot(a, b []float64) float64 {
	var s0, s1, s2, s3 float64
	for ; len(a) >= 4 && len(b) >= 4; a, b = a[4:], b[4:] {
		s0, s1, s2, s3 = s0+a[0]*b[0], s1+a[1]*b[1], s2+a[2]*b[2], s3+a[3]*b[3]
	}
	for i := range a {
		s0 += a[i] * b[i]
	}
	return s0 + s1 + s2 + s3
}

// line is a row of the matrix, by variable. It starts as a list of entries, and is written out once it is well filled.
type line struct {
	ids    []int32 // empty once it is written out
	values []float64
	dense  bool
}

// set gives a coefficient to a variable after all that have one.
func (l *line) set(id int, value float64) {
	if !l.dense && len(l.ids) > 16 && 6*len(l.ids) > id {
		listed := slices.Clone(l.values)
		l.values = zeros(l.values, id)
		for n, at := range l.ids {
			l.values[at] = listed[n]
		}
		l.ids, l.dense = l.ids[:0], true
	}
	if l.dense {
		l.values = append(l.values, make([]float64, id-len(l.values))...)
	} else {
		l.ids = append(l.ids, int32(id))
	}
	l.values = append(l.values, value)
}

// addTo adds a multiple of the line to a vector, and returns the work.
func (l *line) addTo(to []float64, factor float64) int {
	if l.dense {
		addTimes(to[:len(l.values)], factor, l.values)
		return 8 + len(l.values)/lanes
	}
	values := l.values[:len(l.ids)]
	for n, id := range l.ids {
		to[id] += factor * values[n]
	}
	return 8 + len(l.ids)
}
