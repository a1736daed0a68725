package cli

import (
	"bytes"
	"os"

	"github.com/spf13/cobra"

	"despacho/domain"
	"despacho/io/export"
	"despacho/sample"
	"despacho/ui/internal/words"
)

func (a *app) templateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.Say("template SAÍDA.xlsx", "template OUT.xlsx"),
		Short: a.Say("Grava uma planilha para preencher, com o dia de exemplo", "Write a workbook to fill in, holding the sample day"),
		Example: a.Say(`despacho template dia.xlsx
despacho dia.xlsx
despacho template cadastro.xlsx --empty`, `despacho template day.xlsx
despacho day.xlsx
despacho template book.xlsx --empty`),
		Args: a.arguments(1, 1),
	}
	force := cmd.Flags().Bool("force", false, a.Say("substitui um arquivo que já existe", "replace a file that exists"))
	empty := cmd.Flags().Bool("empty", false, a.Say("só os títulos, sem o dia de exemplo", "only the headers, without the sample day"))
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		path := args[0]
		if !hasExtension(path, ".xlsx") {
			return badInput(a.Sayf("%s: o nome da planilha deve terminar em .xlsx.", "%s: the workbook's name must end in .xlsx.", words.Plain(path)))
		}
		day := sample.Day()
		if *empty {
			day = &domain.Day{Rules: domain.DefaultRules(), Depot: domain.Depot{Open: domain.DefaultOpen, Close: domain.DefaultClose}}
		}
		data, err := export.NewDepotTemplate(day, a.Lang)
		if err != nil {
			return err
		}
		if err := a.probe(path); err != nil {
			return err
		}
		// A file of that name is most likely a template that someone has filled in.
		if old, _ := os.ReadFile(path); len(old) > 0 && !bytes.Equal(old, data) && !*force {
			return badInput(a.Sayf("%s já existe. Escolha outro nome, ou use --force para substituí-lo.",
				"%s exists already. Choose another name, or use --force to replace it.", words.Plain(path)))
		}
		return a.save(path, data)
	}
	return cmd
}
