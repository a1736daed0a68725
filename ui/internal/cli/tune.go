package cli

import (
	"context"
	"math"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"despacho/domain"
	"despacho/io/weightsfile"
	"despacho/solve/tune"
	"despacho/ui/internal/words"
)

type tuneRun struct {
	*app
	in      *input
	options tune.Options
	keepOut []string
	output  string
	paths   map[*domain.Day]string
}

func (a *app) tuneCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.Say("tune ARQUIVO...", "tune FILE..."),
		Short: a.Say("Calibra os pesos de H_cp ou H_sp com dias passados", "Calibrate the weights of H_cp or H_sp on past days"),
		Long: a.Say(
			"Calibra os oito pesos da heurística por corridas iteradas. Um terço dos dias fica de fora, para testar o resultado. "+
				"O arquivo só recebe os novos pesos se eles vencerem os publicados no conjunto de todos os dias.",
			"Calibrates the heuristic's eight weights by iterated racing. A third of the days are kept out, to test the result. "+
				"The file gets the new weights only if they beat the published ones over all the days together."),
		Example: a.Say(`despacho tune dias/*.xlsx -o pesos.json
despacho tune dias/*.xlsx --keep-out "dias/03-*" -o pesos.json
despacho solve dia.xlsx --method hcp --weights pesos.json`, `despacho tune days/*.xlsx -o weights.json
despacho tune days/*.xlsx --keep-out "days/03-*" -o weights.json
despacho solve day.xlsx --method hcp --weights weights.json`),
		Args: a.arguments(1, anyNumber),
	}
	r, flags := &tuneRun{app: a, options: tune.Options{Method: domain.HCP, Seed: 1}, paths: map[*domain.Day]string{}}, cmd.Flags()
	flags.StringVarP(&r.output, "output", "o", "", a.Say("grava os `PESOS` (.json)", "write the `WEIGHTS` (.json)"))
	choiceFlag(a, cmd, &r.options.Method, "method", a.Say("`MÉTODO`: hcp (padrão) ou hsp", "`METHOD`: hcp (default) or hsp"),
		[]domain.Method{domain.HCP, domain.HSP})
	flags.StringArrayVar(&r.keepOut, "keep-out", nil, a.Say(
		"`ARQUIVO` que fica de fora, ou um padrão entre aspas; pode se repetir", "`FILE` to keep out, or a pattern in quotes; may be repeated"))
	flags.Var(a.countValue(&r.options.Runs, math.MaxInt32), "iterations", a.Sayf(
		"roda a heurística cerca de `N` vezes (padrão: %d)", "run the heuristic about `N` times (default: %d)", tune.DefaultRuns))
	a.seedAndThreadsFlags(cmd, &r.options.Seed, &r.options.Threads)
	r.in = a.inputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return r.run(cmd.Context(), expand(args), expand(r.keepOut))
	}
	return cmd
}

func (r *tuneRun) run(ctx context.Context, paths, keepOut []string) error {
	inputs := slices.Concat(paths, keepOut, []string{r.in.Depot})
	if r.output != "" {
		if err := r.probe(r.output, inputs...); err != nil {
			return err
		}
		if !hasExtension(r.output, ".json") {
			return badInput(r.Sayf("%s: o nome dos pesos deve terminar em .json.", "%s: the weights' name must end in .json.", words.Plain(r.output)))
		}
	}
	training, keptOut, err := r.readDays(ctx, paths, keepOut)
	if err != nil {
		return err
	}
	line := r.progressLine()
	r.options.Progress = func(done float64) {
		line.show(done, r.Say("Ctrl-C fica com os melhores até aqui", "Ctrl-C keeps the best so far"))
	}
	result, err := tune.Calibrate(ctx, training, keptOut, r.options)
	line.clear()
	if err != nil {
		return err
	}
	if ctx.Err() != nil {
		r.tell(r.Say("Interrompido; estes são os melhores pesos até aqui.", "Interrupted; these are the best weights so far."))
	}
	if r.output != "" {
		err = r.save(r.output, weightsfile.Encode(result.Weights()), inputs...)
	}
	if failure := r.print(r.tuneReport(result, keptOut)...); failure != nil {
		return failure
	}
	return err
}

// readDays reads each file once, however often it is named, and reports the faults of all of them.
func (r *tuneRun) readDays(ctx context.Context, paths, keepOut []string) (training, keptOut []*domain.Day, err error) {
	var seen []os.FileInfo
	code := exitDone
	for i, path := range slices.Concat(keepOut, paths) {
		if info, err := os.Stat(path); err == nil {
			if slices.ContainsFunc(seen, func(other os.FileInfo) bool { return os.SameFile(info, other) }) {
				continue
			}
			seen = append(seen, info)
		}
		day, _, err := r.open(ctx, path, r.in)
		code, r.paths[day] = max(code, r.report(err)), path
		if i < len(keepOut) {
			keptOut = append(keptOut, day)
		} else {
			training = append(training, day)
		}
	}
	switch {
	case code != exitDone:
		return nil, nil, failure{code: code}
	case len(training) == 0:
		return nil, nil, badInput(r.Say("Todos os dias ficaram de fora. Deixe ao menos um para a calibração.",
			"Every day is kept out. Leave at least one to calibrate on."))
	case len(keptOut) == 0:
		training, keptOut = tune.Split(training, r.options.Seed)
	}
	return training, keptOut, nil
}
