package cli

import (
	"github.com/spf13/cobra"

	"despacho/io/dayfile"
)

func (a *app) importCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.Say("import ARQUIVO", "import FILE"),
		Short: a.Say("Mostra o dia como foi lido, em JSON", "Print the day as it was read, in JSON"),
		Long: a.Say(
			"Mostra o arquivo do dia lido de ARQUIVO. Com --map ou --osrm, ele leva as distâncias por estrada e dispensa o mapa depois.",
			"Prints the day file read from FILE. With --map or --osrm it holds the road distances, and needs neither afterwards."),
		Example: a.Say(`despacho import dia.xlsx > dia.json
despacho import pedidos.csv --depot cadastro.xlsx --skip-bad-rows
despacho import dia.xlsx --osrm http://localhost:5000`, `despacho import day.xlsx > day.json
despacho import orders.csv --depot book.xlsx --skip-bad-rows
despacho import day.xlsx --osrm http://localhost:5000`),
		Args: a.arguments(1, 1),
	}
	in := a.inputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		day, _, err := a.open(cmd.Context(), args[0], in)
		if err != nil {
			return err
		}
		data, err := dayfile.Encode(day)
		if err != nil {
			return err
		}
		return a.write(data)
	}
	return cmd
}
