package cli

import (
	"context"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"despacho/io/export"
	"despacho/io/planfile"
	"despacho/solve"
	"despacho/ui/internal/handout"
	"despacho/ui/internal/words"
)

const timePerQRCode = 5 * time.Millisecond

type solveRun struct {
	*app
	in      *input
	options *solve.Options
	json    bool
	output  string
	keep    string
}

func (a *app) solveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.Say("solve ARQUIVO", "solve FILE"),
		Short: a.Say("Planeja o dia e mostra as rotas e a linha do tempo", "Plan the day and print the routes and the timeline"),
		Long: a.Say("Planeja o dia sem abrir o console. Ctrl-C encerra a busca e fica com o melhor plano até ali.",
			"Plans the day without the console. Ctrl-C ends the search and keeps the best plan so far."),
		Example: a.Say(`despacho solve dia.xlsx
despacho solve dia.xlsx -o plano.xlsx
despacho solve dia.xlsx -o plano.pdf
despacho solve pedidos.csv --depot cadastro.xlsx --date 2026-03-03
despacho solve dia.xlsx --method exact --time 10s --json`, `despacho solve day.xlsx
despacho solve day.xlsx -o plan.xlsx
despacho solve day.xlsx -o plan.pdf
despacho solve orders.csv --depot book.xlsx --date 2026-03-03
despacho solve day.xlsx --method exact --time 10s --json`),
		Args: a.arguments(1, 1),
	}
	r := &solveRun{app: a}
	cmd.Flags().StringVarP(&r.output, "output", "o", "", a.Say(
		"grava o `PLANO`: planilha (.xlsx), para imprimir (.pdf), para o ERP (.csv) ou arquivo do plano (.json)",
		"write the `PLAN`: a workbook (.xlsx), to print (.pdf), for the ERP (.csv) or the plan file (.json)"))
	cmd.Flags().BoolVar(&r.json, "json", false, a.Say("mostra o arquivo do plano em vez das rotas", "print the plan file instead of the routes"))
	cmd.Flags().StringVar(&r.keep, "keep", "", a.Say(
		"`PLANO` anterior, cujas rotas ficam nos mesmos caminhões se isso não custar mais",
		"an earlier `PLAN`, whose routes keep their trucks unless that costs more"))
	r.options = a.planningFlags(cmd, a.Say(
		"`TEMPO` total da execução, como 3s (padrão: conforme o tamanho do dia)",
		"`TIME` for the whole run, such as 3s (default: to suit the day's size)"))
	choiceFlag(a, cmd, &r.options.Method, "method", a.Say(
		"`MÉTODO`: search (padrão), hcp, hsp, exact ou milp", "`METHOD`: search (default), hcp, hsp, exact or milp"), solve.Methods())
	r.in = a.inputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return r.run(cmd.Context(), args[0]) }
	return cmd
}

func hasExtension(path, extension string) bool {
	return strings.EqualFold(filepath.Ext(path), extension)
}

func (r *solveRun) run(ctx context.Context, path string) error {
	if err := r.checkOutput(path); err != nil {
		return err
	}
	day, leftOut, err := r.open(ctx, path, r.in)
	if err != nil {
		return err
	}
	if r.keep != "" {
		kept, err := r.readPlan(r.keep, day)
		if err != nil {
			return err
		}
		r.options.Keep = kept.Plan
	}
	if r.options.Time > 0 {
		spent := time.Since(r.started)
		if hasExtension(r.output, ".pdf") {
			spent += time.Duration(len(day.Customers)) * timePerQRCode
		}
		r.options.Time = timeLeft(r.options.Time, spent, day, hasExtension(r.output, ".xlsx") || hasExtension(r.output, ".pdf"))
	}
	result, err := r.plan(ctx, day, *r.options)
	if err != nil {
		return err
	}
	if ctx.Err() != nil {
		r.tell(r.Say("Interrompido; este é o melhor plano até aqui.", "Interrupted; this is the best plan so far."))
	} else if result.Obstacle != "" {
		r.tell(r.Obstacle(result.Obstacle))
	}
	report := export.Report{Day: day, Plan: result.Plan, LeftOut: leftOut}
	// The file first: a reader of the output that stops early, such as head, must not cost it.
	saving := r.saveOutput(report, path)
	if err := r.printReport(report); err != nil {
		return err
	}
	return saving
}

func (r *solveRun) checkOutput(path string) error {
	if r.output == "" {
		return nil
	}
	if err := r.probe(r.output, path, r.in.Depot); err != nil {
		return err
	}
	_, known := handout.FormatOf(r.output)
	if !known && !hasExtension(r.output, ".json") {
		return badInput(r.Sayf(
			"%s: o nome do plano deve terminar em .xlsx, .pdf, .csv ou .json.",
			"%s: the plan's name must end in .xlsx, .pdf, .csv or .json.", words.Plain(r.output)))
	}
	return nil
}

func (r *solveRun) saveOutput(report export.Report, path string) (err error) {
	var data []byte
	switch {
	case r.output == "":
		return nil
	case hasExtension(r.output, ".json"):
		data, err = planfile.Encode(report.Day, report.Plan, r.Lang)
	default:
		format, _ := handout.FormatOf(r.output)
		report.Day, report.Plan, _ = withoutClosed(report.Day, report.Plan)
		data, err = format.Encode(report, r.Lang, r.in.atlas)
	}
	if err != nil {
		return err
	}
	return r.save(r.output, data, path, r.in.Depot)
}

func (r *solveRun) printReport(report export.Report) error {
	if !r.json {
		return r.printPlan(report.Day, report.Plan)
	}
	data, err := planfile.Encode(report.Day, report.Plan, r.Lang)
	if err != nil {
		return err
	}
	return r.write(data)
}
