package cli

import (
	"os"
	"strings"

	"github.com/spf13/cobra"

	"despacho/sample"
	"despacho/solve"
	"despacho/ui/internal/words"
)

func (a *app) rootCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: a.Say("despacho [ARQUIVO]", "despacho [FILE]"),
		Long: a.Say(
			"despacho planeja as entregas do dia: qual caminhão leva cada pedido, em que ordem e a que horas. Sem comando, abre o console. "+
				"ARQUIVO é uma planilha, um CSV, um arquivo do dia (JSON) ou um arquivo VRPLIB.",
			"despacho plans the day's deliveries: which truck takes each order, in what sequence and when. With no command it opens the console. "+
				"FILE is a workbook, a CSV file, a day file (JSON) or a VRPLIB file."),
		Example: a.Say(`despacho demo
despacho template dia.xlsx
despacho dia.xlsx
despacho solve dia.xlsx -o plano.xlsx`, `despacho demo
despacho template day.xlsx
despacho day.xlsx
despacho solve day.xlsx -o plan.xlsx`),
		Args: a.fileOrNothing,
	}
	languages := names([]words.Lang{words.Portuguese, words.English})
	cmd.PersistentFlags().Var(parsedInto(&a.chosenLang, a.useOneOf(languages), words.Parse), "lang", a.Say(
		"`IDIOMA`: pt ou en (padrão: o do sistema, senão pt)", "`LANGUAGE`: pt or en (default: the system's, else pt)"))
	completeWith(cmd, "lang", languages)
	cmd.PersistentFlags().StringVar(&a.stateDir, "state", "",
		a.Say("`PASTA` onde o console guarda o trabalho", "`FOLDER` where the console saves its work"))
	in := a.dayFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if !a.hasTerminal() {
			return badInput(a.Say("O console precisa de um terminal. Para planejar sem ele, use despacho solve ARQUIVO; veja despacho --help.",
				"The console needs a terminal. To plan without one, use despacho solve FILE; see despacho --help."))
		}
		return a.openConsole(cmd.Context(), strings.Join(args, ""), in, false)
	}
	return cmd
}

// fileOrNothing takes a bare word that names no file for a mistyped command.
func (a *app) fileOrNothing(cmd *cobra.Command, args []string) error {
	if len(args) > 0 && !strings.ContainsAny(args[0], `./\`) {
		if _, err := os.Stat(args[0]); err != nil {
			return a.unknownCommand(cmd, args[0])
		}
	}
	return a.arguments(0, 1)(cmd, args)
}

func (a *app) hasTerminal() bool { return isTerminal(os.Stdin) && isTerminal(a.out) }

func (a *app) demoCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "demo",
		Short: a.Say("Abre o console com um dia de exemplo", "Open the console on a sample day"),
		Long: a.Say("Abre o console com um dia de exemplo, de dados sintéticos. Sem terminal, mostra o plano e a linha do tempo desse dia.",
			"Opens the console on a sample day of synthetic data. Without a terminal it prints that day's plan and timeline."),
		Example: "despacho demo\ndespacho demo --lang en > demo.txt",
		Args:    a.arguments(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if a.hasTerminal() {
				return a.openConsole(cmd.Context(), "", &input{}, true)
			}
			const iterations = 20_000 // not a time, so that every machine prints the same plan
			day := sample.Day()
			result, err := a.plan(cmd.Context(), day, solve.Options{Iterations: iterations, Seed: 1})
			if err != nil {
				return err
			}
			return a.printPlan(day, result.Plan)
		},
	}
}
