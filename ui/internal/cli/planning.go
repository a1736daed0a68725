package cli

import (
	"context"
	"errors"
	"math"
	"time"

	"github.com/spf13/cobra"

	"despacho/domain"
	"despacho/io/weightsfile"
	"despacho/solve"
)

// mostThreads is far above any machine's cores, and keeps a slip of the finger from using up the memory.
const mostThreads = 1024

// planningFlags adds the flags that every method takes.
func (a *app) planningFlags(cmd *cobra.Command, timeUsage string) *solve.Options {
	options, flags := &solve.Options{Seed: 1}, cmd.Flags()
	flags.Var(a.durationValue(&options.Time), "time", timeUsage)
	flags.Var(a.countValue(&options.Iterations, math.MaxInt32), "iterations", a.Say(
		"para após `N` iterações; o plano então se repete a cada execução", "stop after `N` iterations; the plan is then the same on every run"))
	a.seedAndThreadsFlags(cmd, &options.Seed, &options.Threads)
	flags.Var(parsed(func(path string) error {
		weights, err := weightsfile.Read(path)
		if err != nil {
			return badInput(a.WeightsFailure(path, err))
		}
		options.Weights = &weights
		return nil
	}), "weights", a.Say("`ARQUIVO` de pesos de H_sp e H_cp, feito por tune", "`FILE` of weights for H_sp and H_cp, as tune writes it"))
	return options
}

func (a *app) seedAndThreadsFlags(cmd *cobra.Command, seed *uint64, threads *int) {
	cmd.Flags().Var(a.seedValue(seed), "seed", a.Say("semente `N` dos sorteios (padrão: 1)", "seed `N` of the random choices (default: 1)"))
	cmd.Flags().Var(a.countValue(threads, mostThreads), "threads", a.Say("usa `N` núcleos (padrão: todos)", "use `N` cores (default: all)"))
}

// plan solves the day, with the best cost so far on a terminal.
func (a *app) plan(ctx context.Context, day *domain.Day, options solve.Options) (solve.Result, error) {
	line := a.progressLine()
	defer line.clear()
	if line.terminal != nil {
		var best string
		options.Progress = func(p solve.Progress) {
			if p.Plan != nil {
				best = a.Money(p.Plan.Cost) + " · "
				if n := len(p.Plan.Waiting); n > 0 {
					best += a.Count(n, "pendente", "pendentes", "waits", "wait") + " · "
				}
			}
			line.show(p.Done, best+a.Say("Ctrl-C fica com este", "Ctrl-C keeps this one"))
		}
	}
	result, err := solve.Solve(ctx, day, options)
	if errors.Is(err, solve.ErrNoSolver) {
		err = failed(a.NoSolver())
	}
	return result, err
}

// timeLeft returns the solver's share of a run's wall time: what reading has left, less what writing will take.
// If reading took nearly all, the run ends late rather than with no plan.
func timeLeft(whole, spent time.Duration, day *domain.Day, workbook bool) time.Duration {
	orders := time.Duration(len(day.Orders))
	writing := 10*time.Millisecond + orders*50*time.Microsecond
	if workbook {
		writing += 40*time.Millisecond + orders*time.Millisecond
	}
	return max(whole-spent-writing, whole/4, time.Millisecond)
}
