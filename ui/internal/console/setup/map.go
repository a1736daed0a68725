package setup

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/io/state"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/maps"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

var mapExtensions, addressExtensions = []string{".pbf", ".map"}, []string{".zip", ".csv"}

func (s *Setup) mapStatus() string {
	files := s.maps.Files()
	switch {
	case files.Map == "":
		return ""
	case len(files.Addresses) == 0:
		return nameOf(files.Map)
	}
	return draw.Dotted(nameOf(files.Map), s.Lang.Count(len(files.Addresses), "arquivo do IBGE", "arquivos do IBGE", "IBGE file", "IBGE files"))
}

// mapsAtHand returns the map files beside the sheet and among her downloads, the newest first.
func mapsAtHand(sheet string) (paths []string) {
	home, _ := os.UserHomeDir() // without one there are no downloads
	for _, folder := range slices.Compact([]string{filepath.Dir(sheet), filepath.Join(home, "Downloads")}) {
		entries, _ := os.ReadDir(folder)
		for _, entry := range entries {
			path, err := filepath.Abs(filepath.Join(folder, entry.Name()))
			if err == nil && (hasExtension(path, []string{".pbf"}) || hasExtension(path, []string{".map"}) && roadmap.IsBuilt(path)) {
				paths = append(paths, path)
			}
		}
	}
	slices.SortStableFunc(paths, func(a, b string) int { return cmp.Compare(state.StampOf(b).Modified, state.StampOf(a).Modified) })
	return paths
}

func (s *Setup) askMap() {
	sheet := s.sheet.File
	s.Jobs.Await("folder", func(context.Context, func(func())) func() {
		found := mapsAtHand(sheet)
		return func() { s.offerMaps(found) }
	})
}

func (s *Setup) offerMaps(found []string) {
	l, files := s.Lang, s.maps.Files()
	var items []dialog.Item
	add := func(text string, do func()) { items = append(items, dialog.Item{Cells: []string{text}, Do: do}) }
	for _, path := range found {
		add(l.Say("Usar ", "Use ")+nameOf(path), func() { s.useMap(path) })
	}
	if len(found) == 0 {
		add(l.Say("Já baixei: procurar de novo", "I have downloaded it: look again"), s.askMap)
	}
	add(l.Say("Procurar em outra pasta…", "Look in another folder…"), func() {
		s.sheet.ChooseFile(Choice{Title: l.Say("Onde está o mapa?", "Where is the map?"), Extensions: mapExtensions, Chosen: s.useMap})
	})
	if files.Map != "" && !hasExtension(files.Map, []string{".map"}) {
		add(l.Say("Acrescentar os endereços do IBGE (CNEFE) de um município…", "Add a town's addresses from IBGE (CNEFE)…"), s.askAddresses)
		add(l.Sayf("Mudar o alcance (%s em volta do CD)…", "Change the reach (%s around the depot)…",
			l.Number(float64(cmp.Or(files.Radius, roadmap.DefaultRadius)), 0)+" km"), s.askRadius)
	}
	add(l.Say("Seguir sem mapa", "Go on without a map"), func() {
		s.maps.Forget()
		s.changed = s.changed || files.Map != ""
		s.show(s.next(mapStep))
	})
	menu := &dialog.Menu{
		Title: l.Say("Mapa de estradas e endereços", "The map of roads and addresses"),
		Intro: []string{
			l.Say(
				"Baixe no navegador, uma só vez, o arquivo .osm.pbf da sua região:",
				"In a browser, download your region's .osm.pbf file, once:"),
			"  " + s.Theme.Accent.Render("https://"+words.ExtractSite),
			l.Say(
				"Ele acha os endereços e mede as estradas neste computador: nada é enviado. Sem ele, valem linhas retas e locais colados um a um.",
				"It finds addresses and measures roads on this computer: nothing is sent. Without it you get straight lines, and paste each place."),
		},
	}
	menu.Unmatched = func(text string) { s.useMap(s.beside(typed.Path(text))) }
	s.Dialogs.Open(menu.Fill(items))
}

func (s *Setup) useMap(path string) {
	files := s.maps.Files()
	files.Map = path
	s.tryMap(files)
}

func (s *Setup) askAddresses() {
	l := s.Lang
	s.sheet.ChooseFile(Choice{
		Title: l.Say("Onde está o arquivo do CNEFE?", "Where is the CNEFE file?"), Extensions: addressExtensions,
		Intro: []string{l.Sayf(
			"O IBGE dá o ponto de cada casa e loja, num zip por município. Baixe-o em https://%s, no Cadastro Nacional de Endereços de 2022.",
			"IBGE gives the point of every house and shop, in one zip for each town. Download it from https://%s, under "+
				"Cadastro Nacional de Endereços, 2022.", words.CNEFESite)},
		Chosen: func(path string) {
			files := s.maps.Files()
			files.Addresses = slices.Compact(slices.Sorted(slices.Values(append(slices.Clone(files.Addresses), path))))
			s.tryMap(files)
		},
	})
}

func (s *Setup) askRadius() {
	const least, most domain.Km = 10, 1000
	l, files := s.Lang, s.maps.Files()
	s.Dialogs.Open(&dialog.Form{
		Title: l.Say("Alcance do mapa", "The map's reach"),
		Fields: []*dialog.Field{{
			Label: "km", Value: typed.Spell(l, cmp.Or(files.Radius, roadmap.DefaultRadius)),
			Read: typed.Number(l, &files.Radius, float64(least), float64(most)),
			Hint: l.Say(
				"De um arquivo grande, só fica o que está até esta distância do CD. Mais alcance leva mais tempo e memória.",
				"Of a large file, only what lies within this distance of the depot is kept. More takes more time and memory."),
		}},
		Submit: func() string {
			s.tryMap(files)
			return ""
		},
	})
}

// tryMap goes back to the steps, with the map or with why it is no good.
func (s *Setup) tryMap(files maps.Files) {
	l := s.Lang
	s.Dialogs.CloseAll()
	s.Dialogs.Open(s.menu)
	s.maps.Open(files, s.inUse().Depot.Point, func(err error) {
		failure, _ := errors.AsType[*roadmap.Error](err)
		switch {
		case failure != nil && failure.Kind == roadmap.NoDepot:
			s.askDepot()
			s.Refuse(l.Say(
				"Este mapa é grande, e dele só ficam os arredores do CD. Diga antes onde ele fica.",
				"This map is large, and only the depot's surroundings are kept. Say first where it is."))
		case errors.Is(err, context.Canceled):
			s.Tell(l.MapFailure(err))
		case err != nil:
			s.Inform(l.Say("Este arquivo não serve", "This file will not do"), maps.Failure(l, err))
		default:
			s.changed = true
			s.show(s.next(mapStep))
			s.Tell(l.Say("Mapa pronto: ", "The map is ready: ") + l.MapSummary(s.maps.Atlas().Summary()) + ". " + l.NotCertified())
			if warnings := l.AddressFiles(s.maps.Atlas().AddressFiles); warnings != nil {
				s.Inform(l.Say("Endereços do IBGE", "IBGE's addresses"), warnings...)
			}
		}
	})
}

// MapFailed asks what to do about the saved map, which did not open for a sheet's day.
func (s *Setup) MapFailed(sheet Sheet, depot *domain.Point, err error) {
	l := s.Lang
	without := func() {
		s.maps.DoWithout(depot)
		sheet.Open()
	}
	menu := &dialog.Menu{Title: l.Say("Sem o mapa", "No map"), Intro: []string{maps.Failure(l, err)}, Cancel: without}
	s.Dialogs.Open(menu.Fill([]dialog.Item{
		{Cells: []string{l.Say("Abrir o dia sem o mapa, desta vez", "Open the day without the map, this time")}, Do: without},
		{Cells: []string{l.Say("Tentar de novo", "Try again")}, Do: sheet.Open},
		{Cells: []string{l.Say(
			"Escolher outro mapa, ou corrigir o CD…",
			"Choose another map, or correct the depot…")}, Do: func() { s.Begin(sheet) }},
	}))
}
