package milp

import (
	"bufio"
	"fmt"
	"math"
	"strconv"
)

// termsPerLine keeps lines well under the 255 characters that some readers allow.
const termsPerLine = 4

type term struct {
	factor   float64
	variable string
}

// sum is a linear expression in which no variable appears twice.
type sum []term

func (s sum) plus(factor float64, variables ...string) sum {
	for i := 0; i < len(variables) && factor != 0; i++ {
		s = append(s, term{factor, variables[i]})
	}
	return s
}

func total(variables ...string) sum { return sum(nil).plus(1, variables...) }

// name joins a stem and indexes, as in x_0_3_1.
func name(stem string, indexes ...int) string {
	text := append(make([]byte, 0, 24), stem...)
	for _, index := range indexes {
		text = strconv.AppendInt(append(text, '_'), int64(index), 10)
	}
	return string(text)
}

// lpFile writes CPLEX LP format, and remembers the first error.
type lpFile struct {
	out *bufio.Writer
	err error
}

func (f *lpFile) printf(format string, args ...any) {
	if f.err == nil {
		_, f.err = fmt.Fprintf(f.out, format, args...)
	}
}

func (f *lpFile) comment(format string, args ...any) { f.printf(`\ `+format+"\n", args...) }

func (f *lpFile) expression(label string, s sum) {
	f.printf(" %s:", label)
	for i, t := range s {
		if i > 0 && i%termsPerLine == 0 {
			f.printf("\n   ")
		}
		sign := " +"
		if t.factor < 0 {
			sign = " -"
		}
		if size := math.Abs(t.factor); size == 1 {
			f.printf("%s %s", sign, t.variable)
		} else {
			f.printf("%s %.12g %s", sign, size, t.variable)
		}
	}
}

// row writes a constraint, unless it has no terms.
func (f *lpFile) row(label string, s sum, relation string, rhs float64) {
	if len(s) > 0 {
		f.expression(label, s)
		f.printf(" %s %.12g\n", relation, rhs)
	}
}

func (f *lpFile) section(heading string, variables []string) {
	if len(variables) > 0 {
		f.printf("%s\n", heading)
	}
	for _, variable := range variables {
		f.printf(" %s\n", variable)
	}
}
