package intake

import (
	"path/filepath"
	"slices"
)

// furtherBooks returns the files that complete the depot book: those of the command line, else the remembered ones.
func (in *Intake) furtherBooks() []string {
	if in.options.Depot != "" {
		return in.options.Books
	}
	return in.saver.Settings().MoreBooks
}

// askFurtherBook is for an office whose customers, fleet and depot are in separate files.
func (in *Intake) askFurtherBook(read *reading) {
	l := in.Lang
	p := &picker{
		Intake: in, title: l.Say("Onde está o que falta?", "Where is what it lacks?"),
		intro: []string{l.Sayf(
			"Este arquivo será lido junto com %s. A escolha fica lembrada.",
			"This file will be read together with %s. Your choice is remembered.", in.nameOf(read.options.Depot))},
		choose: func(path string) {
			r := read.request
			r.options.Books = append(slices.Clip(r.options.Books), path)
			in.load(r)
		},
	}
	p.visit(filepath.Dir(read.options.Depot))
}
