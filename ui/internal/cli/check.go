package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"despacho/domain"
	"despacho/io/export"
	"despacho/io/planfile"
	"despacho/io/source"
	"despacho/ui/internal/words"
)

func (a *app) checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.Say("check ARQUIVO PLANO", "check FILE PLAN"),
		Short: a.Say("Calcula o custo de um plano e lista as regras que ele quebra", "Price a plan and list the rules that it breaks"),
		Long: a.Say(
			"Calcula o custo de PLANO para o dia de ARQUIVO e lista as regras que ele quebra. De um plano em JSON valem os horários escritos. "+
				"De uma planilha exportada valem os caminhões, a ordem das paradas e os pesos da aba Rotas; os horários são refeitos.",
			"Prices PLAN for the day in FILE and lists the rules that it breaks. A JSON plan's times count as written. "+
				"From an exported workbook it takes the trucks, stop order and loads of the Routes sheet, and works out the times afresh."),
		Example: a.Say(`despacho check dia.xlsx plano.xlsx
despacho check dia.xlsx plano.json`, `despacho check day.xlsx plan.xlsx
despacho check day.xlsx plan.json`),
		Args: a.arguments(2, 2),
	}
	in := a.inputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		day, _, err := a.open(cmd.Context(), args[0], in)
		if err != nil {
			return err
		}
		plan, err := a.openPlan(args[1], day)
		if err != nil {
			return err
		}
		return a.judge(day, plan)
	}
	return cmd
}

func (a *app) readPlan(path string, day *domain.Day) (export.Edited, error) {
	read, err := source.OpenPlan(path, day)
	switch {
	case errors.Is(err, planfile.ErrNotAPlan):
		return read, badInput(a.Sayf(
			`%s não é um arquivo de plano: deve ter "format": "despacho-plan/1" e "routes". O dia vem primeiro, depois o plano.`,
			`%s is not a plan file: it needs "format": "despacho-plan/1" and "routes". The day comes first, then the plan.`, words.Plain(path)))
	case errors.Is(err, export.ErrNoRoutes):
		return read, badInput(a.Sayf(
			"%s não tem a aba Rotas, com as colunas Veículo, Pedido e Peso (kg). Use uma planilha exportada pelo despacho.",
			"%s has no Routes sheet with the columns Vehicle, Order and Weight (kg). Use a workbook that despacho exported.", words.Plain(path)))
	}
	return read, err
}

// openPlan reads a plan, and says how it took the edits of a workbook.
func (a *app) openPlan(path string, day *domain.Day) (*domain.Plan, error) {
	read, err := a.readPlan(path, day)
	warn := func(ids []string, portuguese, english string) {
		if len(ids) > 0 {
			a.tell(a.warning() + a.Sayf(portuguese, english, words.Plain(strings.Join(ids, ", "))))
		}
	}
	warn(names(read.ByRows), "as linhas de %s mudaram de lugar; vale a ordem das linhas, não a coluna Parada.",
		"the rows of %s were moved; the order of the rows counts, not the Stop column.")
	warn(names(read.ByNumbers), "as linhas de %s não estão na ordem da coluna Parada; vale a coluna.",
		"the rows of %s are not in the order of the Stop column; the column counts.")
	warn(names(read.Dropped), "faltam em Rotas, no todo ou em parte, e contam como pendentes: %s.",
		"missing from Routes, in whole or in part, and counted as waiting: %s.")
	return read.Plan, err
}

// judge prints the plan at its true price, and the verdict last, where it stays in view.
func (a *app) judge(day *domain.Day, plan *domain.Plan) error {
	violations := domain.Check(day, plan)
	plan.Cost, plan.Km = domain.Price(day, plan)
	if len(violations) == 0 {
		return a.printPlan(day, plan, a.Sayf("O plano é válido e custa %s.", "The plan is valid and costs %s.", a.Money(plan.Cost)))
	}
	verdict := []string{a.Sayf("O plano custa %s e quebra %s:", "The plan costs %s and breaks %s:",
		a.Money(plan.Cost), a.Count(len(violations), "regra", "regras", "rule", "rules"))}
	for _, sentence := range a.Violations(day, violations) {
		verdict = append(verdict, "  "+sentence)
	}
	if err := a.printPlan(day, plan, verdict...); err != nil {
		return err
	}
	return failed()
}
