package simplex

import "golang.org/x/sys/cpu"

// addTimes adds a multiple of one vector to another. Most of the method's time is spent here.
func addTimes(to []float64, factor float64, from []float64) {
	if cpu.X86.HasAVX {
		addTimesAVX(to, factor, from[:len(to)])
	} else {
		addTimesPlainly(to, factor, from)
	}
}

//go:noescape
func addTimesAVX(to []float64, factor float64, from []float64)
