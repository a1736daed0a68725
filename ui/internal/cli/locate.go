package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"strings"

	"github.com/spf13/cobra"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/io/export"
	"despacho/io/source"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// locating holds the flags of locate.
type locating struct {
	mapFile, output string
	asJSON          bool
	extract         *roadmap.Options
}

func (a *app) locateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.Say("locate PLANILHA --map MAPA", "locate SHEET --map MAP"),
		Short: a.Say("Acha as coordenadas dos clientes pelos endereços", "Find customers' coordinates from their addresses"),
		Long: a.Say(
			"Procura no mapa o endereço de cada cliente de PLANILHA, e diz com que precisão o achou. Quem já tem coordenadas fica com elas.",
			"Looks on the map for the address of each customer in SHEET, and says how precisely it was found. Given coordinates are kept."),
		Example: a.Say(`despacho locate clientes.xlsx --map cd.map
despacho locate clientes.csv --map cd.map -o localizados.xlsx`, `despacho locate customers.xlsx --map depot.map
despacho locate customers.csv --map depot.map -o located.xlsx`),
		Args: a.arguments(1, 1),
	}
	job, flags := &locating{extract: a.extractFlags(cmd)}, cmd.Flags()
	flags.StringVar(&job.mapFile, "map", "", a.mapUsage())
	flags.StringVarP(&job.output, "output", "o", "", a.Say(
		"grava a lista, com coordenadas, em `SAÍDA.xlsx`",
		"write the list, with coordinates, to `OUT.xlsx`"))
	flags.BoolVar(&job.asJSON, "json", false, a.Say("mostra a lista em JSON", "print the list in JSON"))
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := cmp.Or(a.checkExtractFlags(cmd, job.extract), a.checkLocating(cmd, args[0], job)); err != nil {
			return err
		}
		return a.locate(cmd.Context(), args[0], job)
	}
	return cmd
}

func (a *app) checkLocating(cmd *cobra.Command, sheet string, job *locating) error {
	switch {
	case job.mapFile == "":
		return a.misuse(cmd, a.Say("Falta --map com o arquivo do mapa.", "--map is missing, with the map's file."))
	case len(job.extract.Addresses) > 0 && roadmap.IsBuilt(job.mapFile):
		return a.misuse(cmd, a.Say(
			"Um mapa já montado não recebe --addresses. Passe-os a despacho map build.",
			"A built map takes no --addresses. Give them to despacho map build."))
	case job.output == "":
		return nil
	case !hasExtension(job.output, ".xlsx"):
		return badInput(a.Sayf(
			"%s: o nome da planilha deve terminar em .xlsx.",
			"%s: the workbook's name must end in .xlsx.", words.Plain(job.output)))
	}
	return a.probe(job.output, sheet, job.mapFile)
}

func (a *app) locate(ctx context.Context, sheet string, job *locating) error {
	customers, warnings, err := source.Customers(sheet, source.Options{})
	if err != nil {
		return err
	}
	a.tell(a.faultLines(a.warning(), warnings)...)
	atlas, err := a.openMap(ctx, roadmap.Open, job.mapFile, *job.extract)
	if err != nil {
		return err
	}
	customers, locations, err := a.locateAll(ctx, atlas, customers, job.extract.Around)
	if err != nil {
		return err
	}
	a.tell(a.LocatedCounts(customers))
	if job.output != "" {
		err = a.saveLocated(customers, job.output, sheet, job.mapFile)
	}
	switch {
	case err != nil:
		return err
	case job.asJSON:
		return a.printLocatedJSON(customers)
	case job.output == "":
		return a.print(a.locatedTable(customers, locations)...)
	}
	return nil
}

func (a *app) saveLocated(customers []domain.Customer, path string, inputs ...string) error {
	data, err := export.Customers(customers, a.Lang)
	if err != nil {
		return err
	}
	return a.save(path, data, inputs...)
}

// locatedJSON has null coordinates for a customer that was not located.
type locatedJSON struct {
	ID        domain.CustomerID `json:"id"`
	Lat       *float64          `json:"lat"`
	Lon       *float64          `json:"lon"`
	Precision domain.Precision  `json:"precision"`
	Radius    domain.Metres     `json:"radius_m"`
}

func (a *app) printLocatedJSON(customers []domain.Customer) error {
	lines := make([]string, len(customers))
	for i, c := range customers {
		entry := locatedJSON{ID: c.ID, Precision: cmp.Or(c.Precision, domain.AsGiven), Radius: c.Radius}
		if c.Point != nil {
			entry.Lat, entry.Lon = &c.Point.Lat, &c.Point.Lon
		}
		line, err := json.Marshal(entry)
		if err != nil {
			return err
		}
		lines[i] = "\n " + string(line)
	}
	return a.print("["+strings.Join(lines, ","), "]")
}

func (a *app) locatedTable(customers []domain.Customer, locations roadmap.Locations) (lines []string) {
	rows := [][]string{{
		a.Say("Cliente", "Customer"), a.Say("Endereço", "Address"), a.Say("Precisão", "Precision"),
		a.Say("Coordenadas", "Coordinates"), a.Say("No mapa", "On the map"),
	}}
	for _, c := range customers {
		found := locations[c.ID].Label()
		rows = append(rows, []string{
			words.Plain(c.ID), words.Plain(c.FullAddress()), a.Located(c.Precision, c.Radius), words.Coordinates(c.Point), words.Plain(found),
		})
	}
	columns := draw.Columns{{}, {Min: 20}, {}, {}, {Min: 20, Spare: 1}}
	for _, row := range rows {
		columns.Widen(row...)
	}
	columns = columns.Within(widthOf(a.out))
	for _, row := range rows {
		lines = append(lines, strings.TrimRight(columns.Row(row...), " "))
	}
	return lines
}
