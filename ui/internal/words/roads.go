package words

import (
	"errors"

	"despacho/io/osrm"
)

// RoadFailure says why the road server gave no distances: a sentence, and one more for each place at fault.
func (l Lang) RoadFailure(err error) []string {
	failure, ok := errors.AsType[*osrm.Error](err)
	if !ok {
		return []string{l.Say("A consulta ao servidor OSRM foi interrompida.", "Asking the OSRM server was interrupted.")}
	}
	sentences := []string{l.roadFailure(failure)}
	for _, place := range failure.Strays {
		sentences = append(sentences, l.BadPlace(place))
	}
	return sentences
}

func (l Lang) roadFailure(failure *osrm.Error) string {
	server, detail := Plain(failure.Server), Plain(failure.Detail)
	//exhaustive:enforce
	switch failure.Kind {
	case osrm.BadAddress:
		return l.Sayf("\"%s\" não é o endereço de um servidor OSRM. Escreva-o como http://localhost:5000.",
			"\"%s\" is not the address of an OSRM server. Write it as http://localhost:5000.", server)
	case osrm.NoConnection:
		return l.Sayf("Sem conexão com o servidor OSRM %s (%s). Confira o endereço e se ele está ligado.",
			"No connection to the OSRM server %s (%s). Check the address, and that it is running.", server, detail)
	case osrm.TimedOut:
		return l.Sayf("O servidor OSRM %s não respondeu a tempo (%s, duas vezes). Confira se ele está funcionando.",
			"The OSRM server %s did not answer in time (%s, twice). Check that it is working.", server, detail)
	case osrm.Refused:
		return l.Sayf("O servidor OSRM %s recusou a consulta (%s). Confira o endereço e o mapa do servidor.",
			"The OSRM server %s refused the request (%s). Check the address and the server's map.", server, detail)
	case osrm.BadAnswer:
		return l.Sayf("%s não respondeu com as distâncias e os tempos de um servidor OSRM. Confira o endereço e a versão do servidor.",
			"%s did not answer with an OSRM server's distances and times. Check the address and the server's version.", server)
	case osrm.BadPlaces:
		return l.Say(
			"Não há distâncias por estrada (OSRM) para todos os lugares do dia.",
			"There are no road distances (OSRM) for all of the day's places.")
	}
	return detail
}

// BadPlace names a place that the roads do not reach well, and says what to check.
func (l Lang) BadPlace(s osrm.Stray) string {
	who := l.site(s.Customer)
	//exhaustive:enforce
	switch s.Kind {
	case osrm.FarFromRoad:
		return l.Sayf("%s fica a %s da estrada mais próxima; esse trecho não foi contado. Confira as coordenadas.",
			"%s lies %s from the nearest road; that stretch is not counted. Check its coordinates.", who, l.Km(s.Distance))
	case osrm.OffTheMap:
		return l.Sayf("%s está fora do mapa do servidor, a %s da estrada mais próxima. Corrija as coordenadas ou use um mapa maior.",
			"%s is off the server's map, %s from the nearest road. Correct its coordinates or use a larger map.", who, l.Km(s.Distance))
	case osrm.Unreachable:
		return l.Sayf("%s não tem caminho por estrada até algum dos outros lugares. Confira as coordenadas.",
			"%s is unreachable by road from some of the other places. Check its coordinates.", who)
	case osrm.NoCoordinates:
		return l.Sayf("%s não tem coordenadas. Informe latitude e longitude.", "%s has no coordinates. Give its latitude and longitude.", who)
	}
	return who
}
