package rounds

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"despacho/domain"
	"despacho/io/export"
	"despacho/io/safefile"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/jobs"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/words"
)

// Exporting reports whether a workbook is being written.
func (r *Rounds) Exporting() bool { return r.writing > 0 }

// Export offers to write the plan in hand or, just after a dispatch, the round that has left.
func (r *Rounds) Export() {
	if w := r.Now(); w.Plan == nil && len(w.Rounds) > 0 || r.hasPlan() {
		r.files.Verify(r.exportLatest, r.Export)
	}
}

func (r *Rounds) exportLatest() {
	w := r.Now()
	report := export.Report{Day: w.PlanDay, Plan: w.Plan, Round: len(w.Rounds) + 1}
	if w.Plan == nil {
		report = reportOf(w, len(w.Rounds))
	}
	report.LeftOut = r.Lang.LeftOut(r.LeftOut)
	r.propose(func() export.Report { return report })
}

func reportOf(w *domain.Workday, round int) export.Report {
	if w == nil || round > len(w.Rounds) {
		return export.Report{}
	}
	return export.Report{Day: w.Rounds[round-1].Day, Plan: w.Rounds[round-1].Plan, Round: round}
}

// propose finds a free name for a report and asks for her consent.
func (r *Rounds) propose(fetch func() export.Report) {
	l, input := r.Lang, r.files.Inputs()[0]
	r.withReport(fetch, func(report export.Report) func() {
		path := export.ProposeName(input, report, l)
		if absolute, err := filepath.Abs(path); err == nil {
			path = absolute
		}
		return func() { r.Dialogs.Open(r.exportForm(report, path)) }
	})
}

func (r *Rounds) exportForm(report export.Report, proposed string) *dialog.Form {
	l, folder := r.Lang, filepath.Dir(proposed)
	name := &dialog.Field{
		Label: l.Say("Arquivo", "File"), Value: filepath.Base(proposed), Hint: l.Say("Na pasta ", "In the folder ") + words.Plain(folder),
	}
	form := &dialog.Form{
		Title: l.Sayf("Exportar a rodada %d de %s", "Export round %d of %s", report.Round, l.Date(report.Day.Date)), Verb: l.Say("exportar", "export"),
		Intro: r.summary(report.Day, report.Plan, len(report.LeftOut)), Fields: []*dialog.Field{name},
	}
	form.Submit = func() string {
		path := typed.Path(name.Value)
		if path == "" {
			return l.Say("Digite um nome para o arquivo.", "Type a name for the file.")
		}
		write := func() {
			if report.Plan != r.Now().Plan || r.hasPlan() { // road distances may have arrived meanwhile
				r.exported = report.Plan
				r.writeFile(workbookPath(folder, path), false, form, func() ([]byte, error) { return export.Plan(report, l) })
			}
		}
		if report.Plan == r.Now().Plan {
			r.files.Verify(write, r.Export)
		} else {
			write()
		}
		return ""
	}
	return form
}

func workbookPath(folder, path string) string {
	if !filepath.IsAbs(path) {
		path = filepath.Join(folder, path)
	}
	if !strings.EqualFold(filepath.Ext(path), ".xlsx") {
		path += ".xlsx"
	}
	return path
}

// writeFile writes in the background. It asks before it replaces a file, and reopens the form if it fails.
func (r *Rounds) writeFile(path string, replace bool, form *dialog.Form, content func() ([]byte, error)) {
	l, inputs, plan := r.Lang, r.files.Inputs(), r.exported
	r.exports, r.writing = r.exports+1, r.writing+1
	r.Tell(l.Say("Exportando…", "Exporting…"))
	r.Jobs.Start(jobs.ID(fmt.Sprint("export ", r.exports)), func(context.Context, func(func())) func() {
		err := safefile.Probe(path, inputs...)
		_, absent := os.Lstat(path)
		taken := err == nil && absent == nil && !replace
		if err == nil && !taken {
			var data []byte
			data, err = content()
			if err == nil {
				err = safefile.Write(path, data, inputs...)
			}
		}
		return func() {
			r.writing--
			if err == nil && !taken {
				r.Tell(l.Say("Exportado: ", "Exported: ") + words.Plain(path))
				return
			}
			r.exported = nil
			r.Tell("")
			if err != nil {
				r.Dialogs.Open(form.Complain(l.SaveFailure(path, err)))
				return
			}
			r.Dialogs.Open(&dialog.Text{
				Title: l.Say("Substituir o arquivo?", "Replace the file?"), Paragraphs: []string{l.Sayf("%s já existe.", "%s exists already.", words.Plain(path))},
				Verb: l.Say("substituir", "replace"), Do: func() {
					r.exported = plan
					r.writeFile(path, true, form, content)
				},
			})
		}
	})
}
