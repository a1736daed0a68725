package rounds

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"despacho/domain"
	"despacho/io/safefile"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/jobs"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/words"
)

// batch is the files of one export.
type batch struct {
	paths   []string
	content func(path string) ([]byte, error)
	plan    *domain.Plan // that they show, if any
	replace bool         // she has agreed to replace those that exist
	form    *dialog.Form // opens again if one cannot be written
}

// printable is what the last export left to open.
type printable struct {
	written         string
	inHand          *domain.Plan // the plan in hand at the time, which an export from the history is not
	openWhenWritten bool
}

// outcome is how a batch ended: with the files that are in its way, with the one that failed, or with neither.
type outcome struct {
	existing []string
	failed   string
	err      error
}

// save writes nothing unless every name will do.
func (b batch) save(inputs []string) (o outcome) {
	for _, path := range b.paths {
		if err := safefile.Probe(path, inputs...); err != nil {
			return outcome{failed: path, err: err}
		}
		if _, absent := os.Lstat(path); absent == nil && !b.replace {
			o.existing = append(o.existing, path)
		}
	}
	if o.existing != nil {
		return o
	}
	for _, path := range b.paths {
		data, err := b.content(path)
		if err == nil {
			err = safefile.Write(path, data, inputs...)
		}
		if err != nil {
			return outcome{failed: path, err: err}
		}
	}
	return o
}

func (r *Rounds) write(b batch) {
	l, inputs := r.Lang, r.files.Inputs()
	r.exports, r.writing, r.exported = r.exports+1, r.writing+1, cmp.Or(b.plan, r.exported)
	r.inHand, r.written = r.Now().Plan, ""
	r.Tell(l.Say("Exportando…", "Exporting…"))
	r.Jobs.Start(jobs.ID(fmt.Sprint("export ", r.exports)), func(context.Context, func(func())) func() {
		o := b.save(inputs)
		return func() { r.finish(b, o) }
	})
}

func (r *Rounds) finish(b batch, o outcome) {
	l, openIt := r.Lang, r.openWhenWritten
	r.writing, r.openWhenWritten = r.writing-1, false
	if o.err == nil && o.existing == nil {
		r.written = b.paths[len(b.paths)-1]
		names := []string{b.paths[0]}
		for _, path := range b.paths[1:] {
			names = append(names, filepath.Ext(path))
		}
		r.Tell(l.Sayf("Exportado: %s. A tecla i abre para imprimir.", "Exported: %s. Press i to open and print.",
			words.Plain(strings.Join(names, l.Say(" e ", " and ")))))
		if openIt {
			r.open()
		}
		return
	}
	if r.exported == b.plan {
		r.exported = nil
	}
	r.Tell("")
	if o.err != nil {
		r.Dialogs.Open(b.form.Complain(l.SaveFailure(o.failed, o.err)))
		return
	}
	question := &dialog.Text{Title: l.Say("Substituir o arquivo?", "Replace the file?"), Verb: l.Say("substituir", "replace")}
	for _, path := range o.existing {
		question.Paragraphs = append(question.Paragraphs, l.Sayf("%s já existe.", "%s exists already.", words.Plain(path)))
	}
	b.replace = true
	question.Do = func() { r.write(b) }
	r.Dialogs.Open(question)
}

// OpenKey opens the last exported file. It enters the footer once there is one.
func (r *Rounds) OpenKey() keys.Binding {
	l := r.Lang
	key := keys.Binding{
		Keys: "i", Settles: true, Do: keys.Just(r.open),
		Long: l.Say("abre o arquivo exportado, para imprimir", "opens the exported file, to print it"),
	}
	if r.written != "" {
		key.Short = l.Say("imprimir", "print")
	}
	return key
}

// open refuses once another plan is in hand, so that the drivers never get the pages of an old one.
func (r *Rounds) open() {
	l, w, path := r.Lang, r.Now(), r.written
	switch {
	case r.Exporting():
		r.openWhenWritten = true
	case path == "":
		r.Refuse(l.Say("Nada foi exportado ainda. Aperte e para exportar.", "Nothing has been exported yet. Press e to export."))
	case w.Plan != nil && (w.Plan != r.inHand || w.Outdated && w.Plan == r.exported):
		r.Refuse(l.Say(
			"O plano mudou desde a exportação. Aperte e para exportar de novo.",
			"The plan has changed since the export. Press e to export again."))
	default:
		r.Tell(l.Say("Abrindo ", "Opening ") + words.Plain(path))
		r.Jobs.Start("open", func(context.Context, func(func())) func() {
			err := r.Desktop.Open(path)
			return func() {
				if err != nil {
					r.Refuse(l.Sayf("Nenhum programa abriu %s (%s). Abra-o pela pasta.", "No program opened %s (%s). Open it from its folder.",
						words.Plain(path), words.Plain(err.Error())))
				}
			}
		})
	}
}
