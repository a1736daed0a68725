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
	w := r.Now()
	report := export.Report{Day: w.PlanDay, Plan: w.Plan, Round: len(w.Rounds) + 1}
	if w.Plan == nil && len(w.Rounds) > 0 {
		report = reportOf(w, len(w.Rounds))
	} else if !r.hasPlan() {
		return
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
	l, input := r.Lang, r.inputs()[0]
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
		switch {
		case path == "":
			return l.Say("Digite um nome para o arquivo.", "Type a name for the file.")
		case report.Plan == r.Now().Plan && !r.hasPlan(): // road distances have arrived meanwhile
			return ""
		case !filepath.IsAbs(path):
			path = filepath.Join(folder, path)
		}
		if !strings.EqualFold(filepath.Ext(path), ".xlsx") {
			path += ".xlsx"
		}
		r.write(report, path, false, form)
		return ""
	}
	return form
}

func (r *Rounds) write(report export.Report, path string, replace bool, form *dialog.Form) {
	l, inputs := r.Lang, r.inputs()
	r.exports, r.writing, r.exported = r.exports+1, r.writing+1, report.Plan
	r.Tell(l.Say("Exportando…", "Exporting…"))
	r.Jobs.Start(jobs.ID(fmt.Sprint("export ", r.exports)), func(context.Context, func(func())) func() {
		err := safefile.Probe(path, inputs...)
		_, absent := os.Lstat(path)
		taken := err == nil && absent == nil && !replace
		if err == nil && !taken {
			var data []byte
			if data, err = export.Plan(report, l); err == nil {
				err = safefile.Write(path, data, inputs...)
			}
		}
		return func() {
			if r.writing--; err == nil && !taken {
				r.Tell(l.Say("Exportado: ", "Exported: ") + words.Plain(path))
				return
			}
			r.exported = nil
			if r.Tell(""); err != nil {
				r.Dialogs.Open(form.Complain(l.SaveFailure(path, err)))
				return
			}
			r.Dialogs.Open(&dialog.Text{
				Title: l.Say("Substituir o arquivo?", "Replace the file?"), Paragraphs: []string{l.Sayf("%s já existe.", "%s exists already.", words.Plain(path))},
				Verb: l.Say("substituir", "replace"), Do: func() { r.write(report, path, true, form) },
			})
		}
	})
}
