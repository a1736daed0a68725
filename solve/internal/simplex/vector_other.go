//go:build !amd64

package simplex

func addTimes(to []float64, factor float64, from []float64) { addTimesPlainly(to, factor, from) }
