package milp

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// The files of a run, inside its own folder.
const (
	modelFile    = "day.lp"
	solutionFile = "day.sol"
	optionsFile  = "highs.txt"
)

// gap is the distance to the optimum, in reais, within which a solver may stop: a tenth of a centavo.
const gap = 0.001

// limits are what a solver is asked to keep to. Zero means no limit.
type limits struct {
	cutoff         float64
	seconds        float64
	threads, nodes int
}

// answer is what a solver reported.
type answer struct {
	values   map[string]float64 // empty without a solution
	finished bool               // it was not stopped by a limit
	bound    float64
}

// solver is a program and how to talk to it.
type solver struct {
	program   string
	arguments func(folder string, l limits) ([]string, error)
	read      func(solution string) answer
	bound     *regexp.Regexp // finds the lower bound in its log
}

var solvers = []solver{
	{"cbc", cbcArguments, readCBC, regexp.MustCompile(`(?:best possible|Lower bound:) +([0-9][0-9.e+-]*)`)},
	{"highs", highsArguments, readHiGHS, regexp.MustCompile(`Dual bound +([0-9][0-9.e+-]*)`)},
}

// Available reports whether a solver is on PATH.
func Available() bool { return installed() != nil }

func installed() *solver {
	for i := range solvers {
		if _, err := exec.LookPath(solvers[i].program); err == nil {
			return &solvers[i]
		}
	}
	return nil
}

// run solves the model in the folder. A solver that outlasts ctx is killed, and then only its log's bound is known.
func (s *solver) run(ctx context.Context, folder string, l limits) (answer, error) {
	arguments, err := s.arguments(folder, l)
	if err != nil {
		return answer{}, err
	}
	command := exec.CommandContext(ctx, s.program, arguments...)
	command.Dir, command.WaitDelay = folder, 20*time.Millisecond
	log, err := command.CombinedOutput()
	solution, missing := os.ReadFile(filepath.Join(folder, solutionFile))
	var a answer
	switch {
	case err != nil && ctx.Err() != nil:
	case missing == nil:
		a = s.read(strings.ReplaceAll(string(solution), "\r", ""))
	default:
		lines := bytes.Split(bytes.TrimSpace(log), []byte("\n"))
		return a, fmt.Errorf("%s wrote no solution (%v): %q", s.program, command.ProcessState, lines[len(lines)-1])
	}
	if found := s.bound.FindAllSubmatch(log, -1); found != nil {
		a.bound, _ = strconv.ParseFloat(string(found[len(found)-1][1]), 64)
	}
	return a, nil
}

func cbcArguments(_ string, l limits) ([]string, error) {
	line := fmt.Sprintf("%s -cutoff %f -ratioGap 0 -allowableGap %g -increment %g", modelFile, l.cutoff, gap, gap)
	if l.seconds > 0 {
		line += fmt.Sprintf(" -timeMode elapsed -seconds %f", l.seconds)
	}
	if l.nodes > 0 {
		line += fmt.Sprintf(" -maxNodes %d", l.nodes)
	}
	if l.threads > 1 {
		line += fmt.Sprintf(" -threads %d", min(l.threads, 99)) // hundreds choose other modes
	}
	return strings.Fields(line + " -solve -solution " + solutionFile), nil
}

// readCBC reads a status line, then "number name value cost" for each variable.
func readCBC(solution string) answer {
	status, rest, _ := strings.Cut(solution, "\n")
	a := answer{finished: !strings.HasPrefix(status, "Stopped")}
	if strings.HasPrefix(status, "Optimal") || !a.finished && !strings.Contains(status, "no integer solution") {
		a.values = readValues(strings.ReplaceAll(rest, "**", ""), 1)
	}
	return a
}

func highsArguments(folder string, l limits) ([]string, error) {
	options := fmt.Sprintf("objective_bound = %f\nmip_rel_gap = 0\nmip_abs_gap = %g\nthreads = %d\n", l.cutoff, gap, max(1, l.threads))
	if l.seconds > 0 {
		options += fmt.Sprintf("time_limit = %f\n", l.seconds)
	}
	if l.nodes > 0 {
		options += fmt.Sprintf("mip_max_nodes = %d\n", l.nodes)
	}
	arguments := []string{"--model_file", modelFile, "--options_file", optionsFile, "--solution_file", solutionFile}
	return arguments, os.WriteFile(filepath.Join(folder, optionsFile), []byte(options), 0o600)
}

// readHiGHS reads the model's status, then "name value" for each variable under the heading of the primal columns.
func readHiGHS(solution string) answer {
	head, rest, _ := strings.Cut(solution, "# Columns")
	a := answer{finished: strings.Contains(head, "status\nOptimal") || strings.Contains(head, "status\nInfeasible")}
	if strings.Contains(head, "values\nFeasible") {
		columns, _, _ := strings.Cut(rest, "# Rows")
		a.values = readValues(columns, 0)
	}
	return a
}

// readValues reads lines that have a name in the given field and its value in the next.
func readValues(table string, field int) map[string]float64 {
	values := map[string]float64{}
	for line := range strings.Lines(table) {
		if fields := strings.Fields(line); len(fields) > field+1 {
			values[fields[field]], _ = strconv.ParseFloat(fields[field+1], 64)
		}
	}
	return values
}
