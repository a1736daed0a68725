package cli

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"despacho/domain"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// benchSheet prints the rows as each day ends, and then each method's totals.
type benchSheet struct {
	*benchRun
	columns draw.Columns
	header  []string
	trials  []trial
}

func (r *benchRun) newBenchSheet(paths []string) *benchSheet {
	number := func(width int) draw.Column { return draw.Column{Width: width, Right: true} }
	s := &benchSheet{
		benchRun: r,
		columns:  draw.Columns{{}, number(0), {}, number(10), number(8), number(0), number(0), number(7), {Width: 5}},
		header: []string{
			r.Say("dia", "day"), r.Say("clientes", "shops"), r.Say("método", "method"), "R$", r.Say("dif.", "gap"),
			r.Say("cam.", "trucks"), r.Say("pend.", "wait"), r.Say("tempo", "time"), "",
		},
	}
	s.columns.Widen(s.header...)
	for _, path := range paths {
		s.columns.Widen(dayName(path))
	}
	s.columns[2].Width = 6
	if r.table == nil {
		s.columns[4].Width = 0
	}
	return s
}

func dayName(path string) string {
	return words.Plain(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
}

func (s *benchSheet) add(trials []trial) error {
	var lines []string
	if len(s.trials) == 0 {
		lines = []string{strings.TrimRight(s.columns.Row(s.header...), " ")}
		if s.tsv {
			lines[0] = "file\tcustomers\tmethod\tcost\tknown\tgap_percent\ttrucks\twaiting\tseconds\toptimal\tcomparable"
		}
	}
	for _, t := range trials {
		if s.tsv {
			lines = append(lines, tsvRow(t))
		} else {
			lines = append(lines, s.row(t))
		}
	}
	s.trials = append(s.trials, trials...)
	if len(trials) == 0 {
		return nil
	}
	return s.print(lines...)
}

func (s *benchSheet) row(t trial) string {
	var gap, mark string
	if t.hasGap() {
		gap = s.signedPercent(t.gap())
	}
	if !t.comparable {
		mark = "*"
	} else if t.plan.Optimal {
		mark = s.Proof(t.plan)
	}
	row := s.columns[:8].Row(dayName(t.path), strconv.Itoa(t.customers), string(t.method), s.Number(float64(t.plan.Cost), 2), gap,
		strconv.Itoa(len(t.plan.Routes)), strconv.Itoa(len(t.plan.Waiting)), s.Seconds(t.took))
	return strings.TrimRight(row+" "+mark, " ")
}

func tsvRow(t trial) string {
	var known, gap string
	if t.known > 0 {
		known = fmt.Sprintf("%.2f", t.known)
	}
	if t.hasGap() {
		gap = fmt.Sprintf("%.3f", 100*t.gap())
	}
	return fmt.Sprintf("%s\t%d\t%s\t%.2f\t%s\t%s\t%d\t%d\t%.3f\t%t\t%t", words.Plain(t.path), t.customers, t.method, t.plan.Cost, known, gap,
		len(t.plan.Routes), len(t.plan.Waiting), t.took.Seconds(), t.plan.Optimal, t.comparable)
}

func (s *benchSheet) signedPercent(share float64) string {
	if math.Round(share*1e4) > 0 {
		return "+" + s.Percent(share, 2)
	}
	return s.Percent(share, 2)
}

// finish prints the totals, a column for each method.
func (s *benchSheet) finish() error {
	if s.tsv || len(s.trials) == 0 {
		return nil
	}
	var rows [][]string
	for _, method := range s.methods {
		for i, figure := range s.totals(method) {
			if i == len(rows) {
				rows = append(rows, []string{figure.name})
			}
			rows[i] = append(rows[i], figure.meaning)
		}
	}
	columns := append(draw.Columns{{}}, slices.Repeat(draw.Columns{{Right: true}}, len(s.methods))...)
	for _, row := range rows {
		columns.Widen(row...)
	}
	lines := []string{""}
	for _, row := range rows {
		lines = append(lines, columns.Row(row...))
	}
	if slices.ContainsFunc(s.trials, func(t trial) bool { return !t.comparable }) {
		lines = append(lines, "", s.Say("* Fora dos totais: os planos comparados deixam pedidos diferentes pendentes.",
			"* Not in the totals: the plans compared leave different orders waiting."))
	}
	return s.print(lines...)
}

func (s *benchSheet) totals(method domain.Method) []entry {
	var days, counted, trucks, proved int
	var cost, known domain.Money
	var took time.Duration
	gaps, worst := 0.0, math.Inf(-1)
	for _, t := range s.trials {
		if t.method != method {
			continue
		}
		days++
		if !t.comparable || s.table != nil && !t.hasGap() {
			continue
		}
		counted, cost, known, trucks, took = counted+1, cost+t.plan.Cost.Rounded(), known+t.known, trucks+len(t.plan.Routes), took+t.took
		if t.hasGap() {
			gaps, worst = gaps+t.gap(), max(worst, t.gap())
		}
		if t.plan.Optimal {
			proved++
		}
	}
	figures := []entry{
		{"", string(method)},
		{s.Say("dias contados", "days counted"), fmt.Sprintf("%d/%d", counted, days)},
		{s.Say("custo total", "total cost"), s.Money(cost)},
	}
	if s.table != nil {
		gap := func(share float64) string {
			if counted == 0 {
				return "–"
			}
			return s.signedPercent(share)
		}
		figures = append(figures,
			entry{s.Sayf("total de \"%s\"", "total of \"%s\"", words.Plain(s.table.Column)), s.Money(known)},
			entry{s.Say("diferença dos totais", "gap of the totals"), gap(float64(cost/known) - 1)},
			entry{s.Say("diferença média", "mean gap"), gap(gaps / float64(counted))},
			entry{s.Say("pior diferença", "worst gap"), gap(worst)})
	}
	return append(figures,
		entry{s.Say("ótimos provados", "proved optimal"), strconv.Itoa(proved)},
		entry{s.Say("caminhões", "trucks"), strconv.Itoa(trucks)},
		entry{s.Say("tempo", "time"), s.Seconds(took)})
}
