package cli

import (
	"path/filepath"
	"slices"
	"strconv"

	"despacho/domain"
	"despacho/solve/tune"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

func (r *tuneRun) tuneReport(result tune.Result, keptOut []*domain.Day) []string {
	published, found := r.Say("Publicados", "Published"), r.Say("Novos", "New")
	lines := numberTable(
		[]string{r.Method(r.options.Method), "α1", "α2", "α3", "α4", "β1", "β2", "β3", "β4"},
		r.weightsRow(published, domain.PublishedWeights()), r.weightsRow(found, result.Found))
	lines = append(append(lines, ""), numberTable(
		[]string{"", r.Say("Dias", "Days"), published, found, r.Say("Variação", "Change"), r.Say("Leva +", "Ships +"), r.Say("Leva -", "Ships -")},
		r.comparisonRow(r.Say("Calibração", "Training"), result.Training),
		r.comparisonRow(r.Say("De fora", "Kept out"), result.KeptOut),
		r.comparisonRow(r.Say("Todos", "All"), result.All))...)

	note := r.Say(
		"Leva + e Leva - contam os dias em que os novos pesos levam mais ou menos pedidos; esses dias não entram nos custos.",
		"Ships + and Ships - count the days on which the new weights ship more or less; those days are not in the costs.")
	width := widthOf(r.out)
	for _, paragraph := range [][]string{draw.Wrap(note, width), r.keptOutNote(keptOut, width), draw.Wrap(r.verdict(result), width)} {
		lines = append(append(lines, ""), paragraph...)
	}
	return lines
}

func (r *tuneRun) weightsRow(label string, w domain.Weights) []string {
	row := []string{label}
	for _, weight := range slices.Concat(w.Alpha[:], w.Beta[:]) {
		row = append(row, r.Number(weight, 2))
	}
	return row
}

func (r *tuneRun) comparisonRow(label string, c tune.Comparison) []string {
	change := "-"
	if c.Published > 0 {
		change = r.Percent(float64(c.New/c.Published-1), 1)
		if c.New.Rounded() > c.Published.Rounded() {
			change = "+" + change
		}
	}
	return []string{label, strconv.Itoa(c.Days), r.Money(c.Published), r.Money(c.New), change, strconv.Itoa(c.ShipsMore), strconv.Itoa(c.ShipsLess)}
}

func (r *tuneRun) keptOutNote(days []*domain.Day, width int) []string {
	if len(days) == 0 {
		return draw.Wrap(r.Say("Com um só dia, nenhum fica de fora: nada mostra que o ganho vale para outros dias.",
			"With one day, none is kept out: nothing shows that the gain holds on other days."), width)
	}
	var files []string
	for _, day := range days {
		files = append(files, words.Plain(filepath.Base(r.paths[day])))
	}
	slices.Sort(files)
	return draw.Flow(slices.Insert(files, 0, r.Say("De fora:", "Kept out:")), "  ", width)
}

func (r *tuneRun) verdict(result tune.Result) string {
	text := r.Say("Os novos pesos vencem no conjunto dos dias.", "The new weights win over all the days together.")
	if result.All.ShipsLess > 0 {
		text = r.Say("Ficam os pesos publicados: os novos deixariam para trás pedidos que eles levam.",
			"The published weights stay: the new ones would leave behind orders that they ship.")
	} else if !result.All.Wins() {
		text = r.Say("Ficam os pesos publicados: os novos não custam menos no conjunto dos dias.",
			"The published weights stay: the new ones cost no less over all the days together.")
	}
	if r.output == "" {
		text += r.Say(" Use -o para gravá-los.", " Use -o to write them.")
	}
	return text
}

// numberTable lays out rows of a label and numbers.
func numberTable(rows ...[]string) (lines []string) {
	columns := slices.Repeat(draw.Columns{{Right: true}}, len(rows[0]))
	columns[0].Right = false
	for _, row := range rows {
		columns.Widen(row...)
	}
	for _, row := range rows {
		lines = append(lines, columns.Row(row...))
	}
	return lines
}
