package cli

import (
	"cmp"
	"context"
	"errors"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"despacho/domain"
	"despacho/io/costtable"
	"despacho/io/fault"
	"despacho/solve"
	"despacho/ui/internal/words"
)

type benchRun struct {
	*app
	in              *input
	options         *solve.Options
	methods         []domain.Method
	against, column string
	tsv             bool
	table           *costtable.Table // nil without --against
}

func (a *app) benchCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.Say("bench ARQUIVO...", "bench FILE..."),
		Short: a.Say("Compara os métodos em muitos dias", "Compare the methods on many days"),
		Long: a.Say(
			"Roda os métodos em cada dia e mostra custos, tempos e caminhões. Um plano que deixa outros pedidos pendentes não é comparável: "+
				"leva um * e fica fora dos totais.",
			"Runs the methods on each day and prints costs, times and trucks used. A plan that leaves other orders waiting is not comparable: "+
				"it gets a * and stays out of the totals."),
		Example: a.Say(`despacho bench dias/*.xlsx
despacho bench dias/*.json --method search,exact --time 2s
despacho bench dias/*.json --against custos.tsv`, `despacho bench days/*.xlsx
despacho bench days/*.json --method search,exact --time 2s
despacho bench days/*.json --against costs.tsv`),
		Args: a.arguments(1, anyNumber),
	}
	r, flags := &benchRun{app: a}, cmd.Flags()
	flags.Var(parsed(r.addMethods), "method", a.Say(
		"`MÉTODOS`, separados por vírgulas (padrão: search,hcp,hsp)", "`METHODS`, separated by commas (default: search,hcp,hsp)"))
	completeWith(cmd, "method", names(solve.Methods()))
	flags.StringVar(&r.against, "against", "",
		a.Say("`TABELA` (TSV) de custos conhecidos, para comparar", "`TABLE` (TSV) of known costs to compare with"))
	flags.StringVar(&r.column, "column", "", a.Say(
		"`COLUNA` dos custos na tabela (padrão: best, company ou a segunda)",
		"`COLUMN` of the costs in the table (default: best, company or the second)"))
	flags.BoolVar(&r.tsv, "tsv", false, a.Say("mostra só as linhas, separadas por tabulações", "print only the rows, tab-separated"))
	r.options = a.planningFlags(cmd, a.Say("`TEMPO` de cada método em cada dia", "`TIME` for each method on each day"))
	r.in = a.inputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return r.run(cmd.Context(), expand(args)) }
	return cmd
}

func (r *benchRun) addMethods(list string) error {
	for name := range strings.SplitSeq(list, ",") {
		method, known := oneOf(solve.Methods())(strings.TrimSpace(name))
		if !known {
			return errors.New(r.useOneOf(names(solve.Methods())))
		}
		if !slices.Contains(r.methods, method) {
			r.methods = append(r.methods, method)
		}
	}
	return nil
}

// run goes on past a day that cannot be read, and fails at the end.
func (r *benchRun) run(ctx context.Context, paths []string) error {
	if r.methods == nil {
		r.methods = []domain.Method{domain.Search, domain.HCP, domain.HSP}
	}
	if err := r.readTable(); err != nil {
		return err
	}
	sheet, code := r.newBenchSheet(paths), exitDone
	for _, path := range paths {
		trials, err := r.tryDay(ctx, path)
		if ctx.Err() != nil {
			r.tell(r.Say("Interrompido; os totais são dos dias concluídos.", "Interrupted; the totals are of the days that were finished."))
			code = max(code, exitFailed)
			break
		}
		if _, unreadable := errors.AsType[fault.List](err); err != nil && !unreadable {
			return err
		}
		code = max(code, r.report(err))
		if err := sheet.add(trials); err != nil {
			return err
		}
	}
	if err := sheet.finish(); err != nil || code == exitDone {
		return err
	}
	return failure{code: code}
}

func (r *benchRun) readTable() error {
	if r.against == "" {
		return nil
	}
	data, err := os.ReadFile(r.against)
	if err != nil {
		return badInput(r.ReadFailure(r.against, err))
	}
	r.table, err = costtable.Decode(data, r.column)
	if faults, ok := errors.AsType[fault.List](err); ok {
		return faults.InFile(r.against)
	} else if err != nil {
		return badInput(r.Sayf("%s precisa de um cabeçalho e de duas colunas: primeiro o arquivo, depois o custo.",
			"%s needs a header and two columns: first the file, then its cost.", words.Plain(r.against)))
	}
	return nil
}

// trial is one method's plan for one day.
type trial struct {
	path       string
	customers  int
	method     domain.Method
	plan       *domain.Plan
	took       time.Duration
	known      domain.Money // 0 if the table has no cost for the day
	comparable bool
}

func (t trial) hasGap() bool { return t.comparable && t.known > 0 }

func (t trial) gap() float64 { return float64(t.plan.Cost.Rounded()/t.known) - 1 }

func (r *benchRun) tryDay(ctx context.Context, path string) ([]trial, error) {
	var known costtable.Row
	in := *r.in
	if r.table != nil {
		known, _ = r.table.Find(path)
		in.Rounding = cmp.Or(in.Rounding, known.Rounding)
	}
	day, _, err := r.open(ctx, path, &in)
	if err != nil {
		return nil, err
	}
	if r.table != nil && known.Cost == 0 {
		r.tell(r.warning() + r.Sayf("a tabela não tem um custo para %s.", "the table has no one cost for %s.", words.Plain(path)))
	}
	var trials []trial
	for _, method := range r.methods {
		options, begun := *r.options, time.Now()
		options.Method = method
		result, err := r.plan(ctx, day, options)
		if err != nil {
			return nil, err
		}
		trials = append(trials, trial{path, len(day.Customers), method, result.Plan, time.Since(begun), known.Cost, false})
	}
	r.markComparable(trials, known)
	return trials, nil
}

// markComparable keeps a plan from looking cheap because it ships less. Against a table it must leave the same
// orders waiting as the known plan. Without one, a day counts only if all methods leave the same.
func (r *benchRun) markComparable(trials []trial, known costtable.Row) {
	agree := !slices.ContainsFunc(trials, func(t trial) bool {
		return t.plan.Shipped() != trials[0].plan.Shipped() || !slices.Equal(leftWaiting(t.plan), leftWaiting(trials[0].plan))
	})
	for i := range trials {
		trials[i].comparable = agree
		if r.table != nil {
			trials[i].comparable = slices.Equal(leftWaiting(trials[i].plan), known.Waiting)
		}
	}
}

func leftWaiting(plan *domain.Plan) (orders []domain.OrderID) {
	for _, w := range plan.Waiting {
		if w.Reason != domain.Held {
			orders = append(orders, w.Order)
		}
	}
	slices.Sort(orders)
	return orders
}
