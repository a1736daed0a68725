package intake

import (
	"slices"

	"despacho/domain"
	"despacho/io/state"
)

// fileRole is what a file that is new to a day does there.
type fileRole int

const (
	undecided fileRole = iota
	adds
	replaces
)

func (r *reading) isAmong(sources []domain.Source) bool {
	return slices.ContainsFunc(sources, func(s domain.Source) bool { return s.Path == r.file && !s.Replaced })
}

// withTheDaysFiles reads the other files that the day has, unless this one replaces them. If she resumes with a file
// that another has replaced, and it has not changed since, the day goes on without it.
func (r *reading) withTheDaysFiles(sources []domain.Source) (files []*reading) {
	outdone := !r.asked && slices.ContainsFunc(sources, func(s domain.Source) bool { return s.Replaced && stampOf(s) == r.stamp })
	if !outdone && !r.isAmong(sources) && r.role != adds {
		return []*reading{r}
	}
	var first string
	for _, source := range sources {
		if !source.Replaced && !source.Added {
			first = source.Path
		}
	}
	for _, source := range sources {
		file := r
		if source.Path != r.file {
			file = r.readBeside(source.Path, first)
		}
		if file != nil && !source.Replaced {
			file.added = source.Added
			files = append(files, file)
		}
	}
	if len(files) == 0 || !outdone && !slices.Contains(files, r) {
		r.added = r.role == adds
		files = append(files, r)
	}
	slices.SortStableFunc(files, func(a, b *reading) int { return rank(a) - rank(b) })
	return files
}

func rank(r *reading) int {
	if r.added {
		return 1
	}
	return 0
}

// readBeside reads another file of the same day. It gives nil if that is gone, or has become another day's.
func (r *reading) readBeside(file, first string) *reading {
	other := request{
		aids:         r.aids,
		file:         file,
		options:      r.options,
		assumptions:  r.assumptions,
		redated:      r.redated,
		stillRedated: r.isRedated,
		asked:        r.asked,
	}
	other.options.Today, other.lender = r.Day.Date, first
	if read := other.read(); read.err == nil && state.DepotOf(read.Day) == state.DepotOf(r.Day) && read.Day.Date.Equal(r.Day.Date) {
		return read
	}
	return nil
}
