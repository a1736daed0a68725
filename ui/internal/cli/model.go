package cli

import (
	"bytes"
	"context"
	"errors"

	"github.com/spf13/cobra"

	"despacho/solve"
	"despacho/ui/internal/words"
)

func (a *app) modelCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.Say("model ARQUIVO", "model FILE"),
		Short: a.Say("Grava o modelo de PLIM do dia, no formato LP", "Write the day's MILP in LP format"),
		Long: a.Say(
			"Grava o modelo da dissertação no formato LP do CPLEX, que CBC e HiGHS também leem. A linha cN é a restrição N. "+
				"Os pedidos que ficariam pendentes não entram no modelo.",
			"Writes the thesis's model in CPLEX LP format, which CBC and HiGHS read too. Row cN is constraint N. "+
				"Orders that would wait are left out of the model."),
		Example: a.Say("despacho model dia.xlsx -o dia.lp\ncbc dia.lp solve", "despacho model day.xlsx -o day.lp\ncbc day.lp solve"),
		Args:    a.arguments(1, 1),
	}
	output := cmd.Flags().StringP("output", "o", "", a.Say(
		"grava o `MODELO` (.lp) em vez de mostrá-lo", "write the `MODEL` (.lp) instead of printing it"))
	in := a.inputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return a.writeModel(cmd.Context(), args[0], in, *output)
	}
	return cmd
}

func (a *app) writeModel(ctx context.Context, path string, in *input, output string) error {
	if output != "" {
		if err := a.probe(output, path, in.Depot); err != nil {
			return err
		}
		if !hasExtension(output, ".lp") {
			return badInput(a.Sayf("%s: o nome do modelo deve terminar em .lp.", "%s: the model's name must end in .lp.", words.Plain(output)))
		}
	}
	day, _, err := a.open(ctx, path, in)
	if err != nil {
		return err
	}
	var model bytes.Buffer
	waiting, err := solve.WriteModel(ctx, &model, day)
	switch {
	case errors.Is(err, solve.ErrModelTooLarge):
		return failed(a.Say("O dia tem clientes e caminhões demais para o modelo. Use despacho solve.",
			"The day has too many customers and trucks for the model. Use despacho solve."))
	case errors.Is(err, solve.ErrNothingShips):
		return failed(a.Say("Nenhum pedido pode seguir, então não há modelo. despacho solve diz por quê.",
			"No order can ship, so there is no model. despacho solve says why."))
	case errors.Is(err, context.Canceled):
		return failed(a.Say("Interrompido; nada foi gravado.", "Interrupted; nothing was written."))
	case err != nil:
		return err
	}
	for _, w := range waiting {
		a.tell(a.warning() + a.Sayf("pedido %s: %s pendentes, fora do modelo.", "order %s: %s waiting, left out of the model.",
			words.Plain(w.Order), a.Kg(w.Kg)))
	}
	if output == "" {
		return a.write(model.Bytes())
	}
	return a.save(output, model.Bytes(), path, in.Depot)
}
