package setup

import (
	"cmp"
	"context"
	"strings"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/source"
	"despacho/io/state"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/places"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

func (s *Setup) depotStatus(day *domain.Day) string {
	if day.Depot.Point == nil {
		return ""
	}
	return draw.Dotted(words.Plain(day.Depot.Name), words.Coordinates(day.Depot.Point), s.Lang.Period(day.Depot.Open, day.Depot.Close))
}

func (s *Setup) askDepot() {
	l, depot := s.Lang, s.book().Depot
	shown, address := words.Coordinates(depot.Point), ""
	place := &dialog.Field{Label: l.Say("Local", "Place"), Value: shown, Hint: places.PasteHint(l)}
	if s.maps.Atlas() != nil {
		place.Hint = l.Say(
			"Digite o endereço com a cidade, ou cole as coordenadas ou o link do mapa.",
			"Type the address with its town, or paste the coordinates or the map's link.")
	}
	place.Read = func(text string) (complaint string) {
		address = ""
		switch {
		case text == "":
			return place.Hint
		case text == shown:
		case s.maps.Atlas() != nil && !places.LooksLikePoint(text):
			address = text
		default:
			depot.Point, complaint = s.readDepotPoint(text)
		}
		return complaint
	}
	name := &dialog.Field{Label: l.Say("Nome", "Name"), Value: depot.Name, Blank: l.Say("opcional", "optional")}
	opens := &dialog.Field{Label: l.Say("Abre", "Opens"), Value: l.Clock(depot.Open), Read: typed.Clock(l, &depot.Open)}
	closes := &dialog.Field{Label: l.Say("Fecha", "Closes"), Value: l.Clock(depot.Close), Read: typed.Clock(l, &depot.Close)}
	const longestService = 720
	service := cmp.Or(s.saver.Settings().Service, domain.DefaultService)
	unloading := &dialog.Field{
		Label: l.Say(
			"Descarga (min)",
			"Unloading (min)"), Value: typed.Spell(l, service), Read: typed.Number(l, &service, 1, longestService),
		Hint: l.Say("Quanto um caminhão costuma ficar em cada cliente.", "How long a truck usually stays at each customer."),
	}
	form := &dialog.Form{
		Title: l.Say("Onde fica o CD?", "Where is the depot?"), Fields: []*dialog.Field{place, name, opens, closes, unloading},
		Intro: []string{l.Say("É de onde os caminhões saem carregados.", "It is where the trucks leave from, loaded.")},
	}
	form.Submit = func() string {
		depot.Name = name.Value
		if depot.Close <= depot.Open {
			return l.Say("O CD deve fechar depois de abrir.", "The depot must close after it opens.")
		}
		if service != cmp.Or(s.saver.Settings().Service, domain.DefaultService) {
			s.saver.Set(func(settings *state.Settings) { settings.Service = service })
		}
		if address != "" {
			s.findDepot(depot, address, form)
		} else {
			s.keepDepot(depot)
		}
		return ""
	}
	s.Dialogs.Open(form)
}

// readDepotPoint refuses a pair that would lie in Brazil only if it were swapped.
func (s *Setup) readDepotPoint(text string) (*domain.Point, string) {
	l := s.Lang
	if !places.LooksLikePoint(text) {
		return nil, l.Say("Ainda não há mapa onde achar um endereço. ", "There is no map yet on which to find an address. ") + places.PasteHint(l)
	}
	point, err := source.ParsePoint(text, nil)
	if err != nil {
		return nil, l.FaultCause(source.Faults(err)[0])
	}
	swapped := point.Lat < -34 && point.Lat > -74 && point.Lon > -34 && point.Lon < 6
	switch {
	case swapped:
		return nil, l.Say(
			"Latitude e longitude parecem trocadas. A latitude vem primeiro.",
			"Latitude and longitude seem swapped. The latitude comes first.")
	case point.Lat == 0 || point.Lon == 0:
		return nil, l.FaultCause(fault.Fault{Kind: fault.ZeroPlace, Value: strings.TrimSpace(text)})
	}
	return &point, ""
}

func (s *Setup) findDepot(depot domain.Depot, address string, form *dialog.Form) {
	l, atlas := s.Lang, s.maps.Atlas()
	s.Jobs.Await("search", func(context.Context, func(func())) func() {
		var items []dialog.Item
		for _, found := range atlas.Search(address) {
			items = append(items, dialog.Item{
				Cells: []string{words.Plain(found.Label()), l.Located(found.Precision, found.Radius)},
				Do: func() {
					depot.Point = &found.Point
					s.keepDepot(depot)
				},
			})
		}
		return func() {
			if len(items) == 0 {
				s.Dialogs.Open(form.Complain(l.Say(
					"O mapa não tem esse endereço. ",
					"The map has no such address. ") + places.PasteHint(l)))
				return
			}
			menu := &dialog.Menu{
				Title: l.Say("Qual destes é o CD?", "Which of these is the depot?"), Columns: draw.Columns{{Min: 20}, {}},
				Cancel: func() { s.Dialogs.Open(form) },
			}
			s.Dialogs.Open(menu.Fill(items))
		}
	})
}

func (s *Setup) keepDepot(depot domain.Depot) {
	book := s.book()
	book.Depot = depot
	s.keep(book)
	s.show(s.next(depotStep))
}
