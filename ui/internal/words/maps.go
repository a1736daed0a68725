package words

import (
	"errors"
	"path/filepath"

	"despacho/internal/roadmap"
)

// Where the files of a map are to be had.
const (
	ExtractSite = "download.geofabrik.de/south-america/brazil.html"
	CNEFESite   = "ftp.ibge.gov.br"
)

// MapFailure says why a file gives no map, or a map no distances, and what to do.
func (l Lang) MapFailure(err error) string {
	failure, ok := errors.AsType[*roadmap.Error](err)
	switch {
	case !ok:
		return l.Say("O trabalho com o mapa foi interrompido.", "The work on the map was stopped.")
	case failure.Addresses:
		return Plain(failure.File) + ": " + l.addressFileFailure(failure)
	}
	return Plain(failure.File) + ": " + l.mapFileFailure(failure)
}

func (l Lang) mapFileFailure(failure *roadmap.Error) string {
	download := l.Sayf(" Baixe o arquivo .osm.pbf da sua região em %s.", " Download your region's .osm.pbf file from %s.", ExtractSite)
	again := l.Say(" Baixe-o de novo.", " Download it again.")
	rebuild := l.Say(" Monte-o de novo a partir do arquivo .osm.pbf.", " Build it again from the .osm.pbf file.")
	if failure.Built {
		again = rebuild
	}
	//exhaustive:enforce
	switch failure.Kind {
	case roadmap.NotFound:
		return l.Say("o arquivo do mapa não existe. Confira o nome e a pasta.", "the map file does not exist. Check its name and folder.")
	case roadmap.Unreadable:
		return l.Sayf("não foi possível ler o mapa (%s).", "the map could not be read (%s).", Plain(failure.Detail))
	case roadmap.Foreign:
		return l.Say(
			"não é um mapa do OpenStreetMap (.osm.pbf) nem um mapa montado pelo despacho.",
			"it is neither an OpenStreetMap extract (.osm.pbf) nor a map built by despacho.") + download
	case roadmap.CutOff:
		return l.Say(
			"o arquivo está incompleto, como quando o download ou a cópia para no meio.",
			"the file is cut off, as when a download or a copy stops halfway.") + again
	case roadmap.Damaged:
		return l.Say("o arquivo está danificado.", "the file is damaged.") + again
	case roadmap.Unsupported:
		return l.Say(
			"este .osm.pbf traz o histórico de edições ou uma compressão que o despacho não lê.",
			"this .osm.pbf holds the history of edits, or a compression that despacho does not read.") + download
	case roadmap.OtherVersion:
		return l.Say("o mapa foi montado por outra versão do despacho.", "the map was built by another version of despacho.") + rebuild
	case roadmap.AlreadyBuilt:
		return l.Say("este mapa já está montado. Indique o arquivo .osm.pbf.", "this map is built already. Name the .osm.pbf file.")
	case roadmap.NoRoads:
		return l.Say("o mapa não tem estradas para caminhão.", "the map has no roads for a truck.") + download
	case roadmap.WrongRegion:
		return l.wrongRegion(failure) + download
	case roadmap.NoDepot:
		return l.Say(
			"para usar o mapa, o CD precisa de latitude e longitude.",
			"to use the map, the depot needs a latitude and a longitude.")
	}
	return Plain(failure.Detail)
}

func (l Lang) wrongRegion(failure *roadmap.Error) string {
	if failure.Distance == 0 {
		return l.Say(
			"o mapa é de outra região: não tem estradas em volta do CD. Confira as coordenadas do CD.",
			"the map is of another region: it has no roads around the depot. Check the depot's coordinates.")
	}
	return l.Sayf(
		"o mapa é de outra região: a estrada mais próxima fica a %s do CD. Confira as coordenadas do CD.",
		"the map is of another region: its nearest road lies %s from the depot. Check the depot's coordinates.", l.Km(failure.Distance))
}

func (l Lang) addressFileFailure(failure *roadmap.Error) string {
	switch failure.Kind {
	case roadmap.NotFound:
		return l.Say(
			"o arquivo de endereços não existe. Confira o nome e a pasta.",
			"the file of addresses does not exist. Check its name and folder.")
	case roadmap.Foreign:
		return l.Sayf(
			"não é um arquivo de endereços do CNEFE 2022. Baixe o CSV ou o zip do município em %s.",
			"it is not a file of CNEFE 2022 addresses. Download the town's CSV or zip from %s.", CNEFESite)
	case roadmap.Unreadable:
		return l.Sayf("não foi possível ler os endereços (%s).", "the addresses could not be read (%s).", Plain(failure.Detail))
	}
	return l.mapFileFailure(failure)
}

// MapStage names a step of the work on a map.
func (l Lang) MapStage(stage roadmap.Stage) string {
	//exhaustive:enforce
	switch stage {
	case roadmap.ReadingExtract:
		return l.Say("lendo o mapa", "reading the map")
	case roadmap.ReadingAddresses:
		return l.Say("lendo os endereços", "reading the addresses")
	case roadmap.IndexingNames:
		return l.Say("organizando as ruas", "sorting the streets")
	case roadmap.IndexingRoads:
		return l.Say("preparando as estradas", "preparing the roads")
	case roadmap.Locating:
		return l.Say("localizando os clientes", "locating the customers")
	case roadmap.Measuring:
		return l.Say("medindo as distâncias", "measuring the distances")
	}
	return Plain(stage)
}

// MapSummary counts what a map holds.
func (l Lang) MapSummary(s roadmap.Summary) string {
	return l.Sayf("%s km de estradas, %s, %s, %s", "%s km of roads, %s, %s, %s", l.Number(float64(s.Roads), 0),
		l.Count(s.Towns, "cidade", "cidades", "town", "towns"),
		l.Count(s.Streets, "rua", "ruas", "street", "streets"),
		l.Count(s.Houses, "endereço com número", "endereços com número", "numbered address", "numbered addresses"))
}

// AddressFiles returns a warning for each CNEFE file that was of no use, or of less than it should be.
func (l Lang) AddressFiles(files []roadmap.AddressFile) (warnings []string) {
	for _, file := range files {
		name := Plain(filepath.Base(file.File))
		if file.Elsewhere {
			warnings = append(warnings, l.Sayf(
				"%s: nenhum endereço fica perto das estradas do mapa. Confira se o município é desta região.",
				"%s: none of its addresses lies near the map's roads. Check that the town is in this region.", name))
		}
		if file.Unreadable > 0 {
			warnings = append(warnings, name+": "+l.Count(file.Unreadable,
				"linha sem coordenadas ficou de fora.", "linhas sem coordenadas ficaram de fora.",
				"row without coordinates was left out.", "rows without coordinates were left out."))
		}
	}
	return warnings
}

// FarPlace names a place that the map's roads do not reach.
func (l Lang) FarPlace(far roadmap.FarPlace) string {
	if far.OffTheMap {
		return l.Sayf(
			"%s está fora do mapa, a %s da estrada mais próxima; esse trecho foi estimado. Confira o local ou use um mapa maior.",
			"%s is off the map, %s from the nearest road; that stretch is estimated. Check its place or use a larger map.",
			l.site(far.Customer), l.Km(far.Distance))
	}
	return l.Sayf(
		"%s fica a %s da estrada mais próxima; esse trecho foi estimado. Confira o local.",
		"%s lies %s from the nearest road; that stretch is estimated. Check its place.", l.site(far.Customer), l.Km(far.Distance))
}

// NotCertified says how far a map's routes can be trusted.
func (l Lang) NotCertified() string {
	return l.Say(
		"O mapa não traz todas as restrições a caminhões: a rota não é garantia de trânsito permitido.",
		"The map lacks many limits on trucks: a route is not certified legal.")
}
