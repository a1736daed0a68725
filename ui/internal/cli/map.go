package cli

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/io/source"
	"despacho/ui/internal/words"
)

func (a *app) mapCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.Say("map COMANDO", "map COMMAND"),
		Short: a.Say("Monta o mapa de estradas e endereços da região", "Build the region's map of roads and addresses"),
		Args:  cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.misuse(cmd, a.Say("COMANDO: ", "COMMAND: ")+a.useOneOf([]string{"build"})+".")
		},
	}
	cmd.AddCommand(a.mapBuildCommand())
	return cmd
}

func (a *app) mapBuildCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   a.Say("build REGIÃO.osm.pbf -o REGIÃO.map", "build REGION.osm.pbf -o REGION.map"),
		Short: a.Say("Monta um mapa que abre na hora", "Build a map that opens at once"),
		Long: a.Sayf(
			"Guarda as estradas e os endereços de um arquivo do OpenStreetMap, prontos para --map. Baixe o da sua região em %s.",
			"Keeps the roads and addresses of an OpenStreetMap extract, ready for --map. Download your region's from %s.", words.ExtractSite),
		Example: `despacho map build sudeste.osm.pbf --around -23.44,-47.40 --radius 200 -o cd.map
despacho map build sudeste.osm.pbf --around -23.44,-47.40 --addresses 3523909_ITU.zip -o cd.map`,
		Args: a.arguments(1, 1),
	}
	output := cmd.Flags().StringP("output", "o", "", a.Say("`ARQUIVO` do mapa a gravar", "`FILE` to write the map to"))
	options := a.extractFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *output == "" {
			return a.misuse(cmd, a.Say("Falta -o com o nome do mapa a gravar.", "-o is missing, with the name of the map to write."))
		}
		if err := a.checkExtractFlags(cmd, options); err != nil {
			return err
		}
		return a.buildMap(cmd.Context(), args[0], *output, *options)
	}
	return cmd
}

// extractFlags adds the flags that say what is kept of an extract.
func (a *app) extractFlags(cmd *cobra.Command) *roadmap.Options {
	options, flags := &roadmap.Options{}, cmd.Flags()
	point := func(text string) (*domain.Point, bool) {
		p, err := source.ParsePoint(text, nil)
		return &p, err == nil
	}
	flags.Var(parsedInto(&options.Around, a.Say("escreva o ponto como -23.44,-47.40", "write the point as -23.44,-47.40"), point),
		"around", a.Say("guarda só os arredores de `LAT,LON`", "keep only the surroundings of `LAT,LON`"))
	flags.Var(a.factorValue((*float64)(&options.Radius), 0.1, 5000), "radius", a.Sayf(
		"`KM` a guardar em volta de --around (padrão: %g)",
		"`KM` to keep around --around (default: %g)", float64(roadmap.DefaultRadius)))
	flags.StringArrayVar(&options.Addresses, "addresses", nil, a.Say(
		"`ARQUIVO` de endereços do CNEFE, CSV ou zip; pode repetir",
		"`FILE` of CNEFE addresses, CSV or zip; may be repeated"))
	return options
}

func (a *app) checkExtractFlags(cmd *cobra.Command, options *roadmap.Options) error {
	options.Addresses = expand(options.Addresses)
	if options.Radius > 0 && options.Around == nil {
		return a.misuse(cmd, a.Say("--radius precisa de --around.", "--radius needs --around."))
	}
	return nil
}

func (a *app) buildMap(ctx context.Context, extract, output string, options roadmap.Options) error {
	if strings.HasSuffix(strings.ToLower(output), ".pbf") {
		return badInput(a.Sayf("%s: dê ao mapa um nome terminado em .map.", "%s: give the map a name that ends in .map.", words.Plain(output)))
	}
	inputs := append([]string{extract}, options.Addresses...)
	if err := a.probe(output, inputs...); err != nil {
		return err
	}
	built, err := a.openMap(ctx, roadmap.Build, extract, options)
	if err != nil {
		return err
	}
	a.tell(a.MapSummary(built.Summary())+". "+roadmap.Credit+".", a.NotCertified())
	return a.save(output, built.Encode(), inputs...)
}

// mapOpener is roadmap.Open or roadmap.Build.
type mapOpener func(context.Context, string, roadmap.Options) (*roadmap.Map, error)

func (a *app) openMap(ctx context.Context, open mapOpener, path string, options roadmap.Options) (*roadmap.Map, error) {
	if options.Around == nil && roadmap.IsLarge(path) && !roadmap.IsBuilt(path) {
		a.tell(a.warning() + a.Say(
			"O arquivo é grande. Com --around LAT,LON, só ficam os arredores do CD, em menos tempo e memória.",
			"The file is large. With --around LAT,LON only the depot's surroundings are kept, in less time and memory."))
	}
	line := a.progressLine()
	options.Progress = a.mapProgress(line)
	opened, err := open(ctx, path, options)
	line.clear()
	if err != nil {
		return nil, a.mapFailure(err)
	}
	for _, warning := range a.AddressFiles(opened.AddressFiles) {
		a.tell(a.warning() + warning)
	}
	return opened, nil
}

func (a *app) mapProgress(line *progressLine) roadmap.Progress {
	return func(stage roadmap.Stage, done float64) { line.show(done, a.MapStage(stage)) }
}

func (a *app) mapFailure(err error) error {
	if _, ofFile := errors.AsType[*roadmap.Error](err); ofFile {
		return badInput(a.MapFailure(err))
	}
	return failed(a.MapFailure(err))
}
