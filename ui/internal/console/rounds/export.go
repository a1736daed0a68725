package rounds

import (
	"path/filepath"
	"strings"

	"despacho/domain"
	"despacho/io/export"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/handout"
	"despacho/ui/internal/words"
)

// Exporting reports whether a file is being written.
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

// outputs are the choices of what to write. The last file of each is the one to open.
var outputs = [][]handout.Format{{handout.Workbook, handout.PDF}, {handout.PDF}, {handout.Workbook}, {handout.CSV}}

func (r *Rounds) exportForm(report export.Report, proposed string) *dialog.Form {
	l, folder, formats := r.Lang, filepath.Dir(proposed), outputs[0]
	name := &dialog.Field{
		Label: l.Say("Arquivo", "File"), Value: strings.TrimSuffix(filepath.Base(proposed), filepath.Ext(proposed)),
		Hint: l.Say("Na pasta ", "In the folder ") + words.Plain(folder),
	}
	choices := []string{
		l.Say("planilha e PDF", "workbook and PDF"), l.Say("só o PDF, para imprimir", "only the PDF, to print"),
		l.Say("só a planilha", "only the workbook"), l.Say("CSV, para o ERP", "CSV, for the ERP"),
	}
	kind := &dialog.Field{
		Label: l.Say("Formato", "Format"), Value: choices[0], Choices: choices, Chosen: func(i int) { formats = outputs[i] },
		Hint: l.Say(
			"Um nome terminado em .xlsx, .pdf ou .csv grava só esse arquivo.",
			"A name that ends in .xlsx, .pdf or .csv writes that file alone."),
	}
	form := &dialog.Form{
		Title: l.Sayf("Exportar a rodada %d de %s", "Export round %d of %s", report.Round, l.Date(report.Day.Date)),
		Verb:  l.Say("exportar", "export"),
		Intro: r.summary(report.Day, report.Plan, len(report.LeftOut)), Fields: []*dialog.Field{name, kind},
	}
	form.Submit = func() string {
		path := typed.Path(name.Value)
		if path == "" {
			return l.Say("Digite um nome para o arquivo.", "Type a name for the file.")
		}
		atlas := r.Ground.Atlas()
		b := batch{paths: pathsOf(within(folder, path), formats), plan: report.Plan, form: form, content: func(path string) ([]byte, error) {
			format, _ := handout.FormatOf(path)
			return format.Encode(report, l, atlas)
		}}
		write := func() {
			if report.Plan != r.Now().Plan || r.hasPlan() { // road distances may have arrived meanwhile
				r.write(b)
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

func pathsOf(name string, formats []handout.Format) (paths []string) {
	if _, named := handout.FormatOf(name); named {
		return []string{name}
	}
	for _, format := range formats {
		paths = append(paths, name+string(format))
	}
	return paths
}

func within(folder, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(folder, path)
}

func workbookPath(folder, path string) string {
	if format, _ := handout.FormatOf(path); format != handout.Workbook {
		path += string(handout.Workbook)
	}
	return within(folder, path)
}
