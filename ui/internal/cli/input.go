package cli

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/io/fault"
	"despacho/io/osrm"
	"despacho/io/source"
	"despacho/io/vrplib"
)

// input holds the flags that say how FILE is read.
type input struct {
	source.Options
	roads   osrm.Client
	mapFile string
	atlas   *roadmap.Map // the map of mapFile, once a day has been opened
}

// dayFlags adds the flags that the console shares with the commands.
func (a *app) dayFlags(cmd *cobra.Command) *input {
	in, flags := &input{}, cmd.Flags()
	flags.Func("depot", a.Say(
		"`CADASTRO` com os clientes, a frota e o CD que faltam no arquivo; pode ser repetido",
		"`BOOK` with the customers, fleet and depot that the file lacks; may be repeated"), in.addBook)
	flags.Var(a.dateValue(&in.Date), "date", a.Say(
		"`DATA` das entregas (padrão: a do arquivo, senão hoje)", "`DATE` of the deliveries (default: the file's, else today)"))
	choiceFlag(a, cmd, &in.Rounding, "rounding", a.Say(
		"`MODO` de arredondar arcos VRPLIB: exact (padrão), round3, nint ou trunc1",
		"`MODE` of rounding VRPLIB arcs: exact (default), round3, nint or trunc1"), vrplib.Roundings())
	flags.StringVar(&in.mapFile, "map", "", a.mapUsage())
	address := func(text string) (string, bool) { return text, text == "" || osrm.CheckURL(text) == nil }
	flags.Var(parsedInto(&in.roads.URL,
		a.Say("escreva o endereço como http://localhost:5000", "write the address as http://localhost:5000"), address),
		"osrm", a.Say("`URL` do seu servidor OSRM, para distâncias por estrada", "`URL` of your OSRM server, for road distances"))
	flags.Var(a.factorValue(&in.roads.TruckFactor, 0.5, 5), "truck-factor", a.Sayf(
		"`FATOR` que multiplica os tempos do OSRM (padrão: %g)", "`FACTOR` that multiplies OSRM's times (default: %g)", osrm.DefaultTruckFactor))
	return in
}

func (in *input) addBook(path string) error {
	if in.Depot == "" {
		in.Depot = path
	} else {
		in.Books = append(in.Books, path)
	}
	return nil
}

// inputFlags adds the flags of a command that reads days.
func (a *app) inputFlags(cmd *cobra.Command) *input {
	in := a.dayFlags(cmd)
	cmd.Flags().Var(a.durationValue(&in.roads.Timeout), "osrm-timeout", a.Sayf(
		"`TEMPO` de espera por cada resposta do OSRM (padrão: %s)", "`TIME` to wait for each answer of OSRM (default: %s)", osrm.DefaultTimeout))
	cmd.Flags().BoolVar(&in.SkipBadRows, "skip-bad-rows", false, a.Say(
		"deixa de fora as linhas com erro, em vez de recusar o arquivo", "leave bad rows out instead of refusing the file"))
	return in
}

// open reads a day as the flags say, and prints its warnings. It also returns a sentence for each row left out.
func (a *app) open(ctx context.Context, path string, in *input) (day *domain.Day, leftOut []string, err error) {
	options := in.Options
	options.Locate = in.mapFile != ""
	opened, err := source.Open(path, options)
	if err != nil {
		return nil, nil, err
	}
	a.tell(a.faultLines(a.warning(), opened.Warnings)...)
	if n := len(opened.BadRows); n > 0 {
		a.tell(a.warning() + a.Count(n, "linha ficou de fora:", "linhas ficaram de fora:", "row was left out:", "rows were left out:"))
		a.tell(a.faultLines("  ", fault.Causes(opened.BadRows))...)
	}
	if in.mapFile != "" {
		err = a.useMap(ctx, opened.Day, in)
	}
	if in.roads.URL != "" && err == nil {
		opened.Day.Roads, err = a.askRoads(ctx, opened.Day, in.roads)
	}
	return opened.Day, a.LeftOut(opened.BadRows), err
}

func (a *app) askRoads(ctx context.Context, day *domain.Day, client osrm.Client) (domain.Roads, error) {
	line := a.progressLine()
	client.Progress = func(done, total int) {
		line.show(float64(done)/float64(total), a.Say("distâncias por estrada", "road distances"))
	}
	roads, farPlaces, err := client.Roads(ctx, day)
	line.clear()
	for _, place := range farPlaces {
		a.tell(a.warning() + a.BadPlace(place))
	}
	if err == nil {
		return roads, nil
	}
	lines := append(a.RoadFailure(err), a.Say("Sem --osrm, valem as distâncias do arquivo ou em linha reta.",
		"Without --osrm, the file's distances or straight lines are used."))
	if cause, ok := errors.AsType[*osrm.Error](err); ok && cause.Kind == osrm.BadPlaces {
		return roads, badInput(lines...)
	}
	return roads, failed(lines...)
}

// expand matches patterns such as days/*.json, which the shells of Windows pass on as they are.
func expand(patterns []string) (paths []string) {
	for _, pattern := range patterns {
		matches := []string{pattern}
		if _, err := os.Lstat(pattern); err != nil && strings.ContainsAny(pattern, "*?") {
			if found, _ := filepath.Glob(pattern); len(found) > 0 {
				matches = found
			}
		}
		paths = append(paths, matches...)
	}
	return paths
}
