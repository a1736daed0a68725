package console

import (
	"context"
	"os"
	"path/filepath"

	"despacho/io/osrm"
	"despacho/io/state"
	"despacho/io/weightsfile"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/words"
)

func (a *app) configure() {
	l, s, client := a.Lang, a.saver.Settings(), a.roads.Client()
	lang := l
	s.DepotBook, s.OSRM, s.TruckFactor = a.intake.Book(), client.URL, client.TruckFactor
	none, asInSheet := l.Say("nenhum", "none"), l.Say("como na planilha", "as in the sheet")
	number := func(label string, into *float64, least, most float64, blank, hint string) *dialog.Field {
		return &dialog.Field{
			Label: label,
			Value: typed.Spell(l, *into),
			Blank: blank,
			Hint:  hint,
			Read:  typed.Optional(into, typed.Number(l, into, least, most)),
		}
	}
	file := func(label string, into *string, hint string) *dialog.Field {
		return &dialog.Field{Label: label, Value: *into, Blank: none, Hint: hint, Read: typed.Optional(into, func(text string) string {
			*into, _ = filepath.Abs(typed.Path(text)) // without a working folder it stays empty
			return ""
		})}
	}
	form := &dialog.Form{Title: l.Say("Configurações", "Settings"), Fields: []*dialog.Field{
		{
			Label: "Idioma / Language", Value: l.Say("Português", "English"), Choices: []string{"Português", "English"},
			Chosen: func(i int) { lang = []words.Lang{words.Portuguese, words.English}[i] },
		},
		file(l.Say("Cadastro do CD", "Depot book"), &s.DepotBook,
			l.Say(
				"A planilha com clientes, frota e CD, para arquivos que só têm pedidos.",
				"The workbook with customers, fleet and depot, for files that hold only orders.")),
		{
			Label: l.Say("Servidor OSRM", "OSRM server"), Value: s.OSRM, Blank: none,
			Hint: l.Say(
				"Como http://localhost:5000. As coordenadas dos clientes são enviadas a ele.",
				"Such as http://localhost:5000. The customers' coordinates are sent to it."),
			Read: func(text string) string {
				s.OSRM = text
				if text != "" && osrm.CheckURL(text) != nil {
					return l.RoadFailure(osrm.CheckURL(text))[0]
				}
				return ""
			},
		},
		number(l.Say("Fator do caminhão", "Truck factor"), &s.TruckFactor, 0.5, 5, typed.Spell(l, osrm.DefaultTruckFactor),
			l.Say("Multiplica os tempos do OSRM, que são de carro.", "Multiplies OSRM's times, which are a car's.")),
		number(l.Say("Velocidade (km/h)", "Speed (km/h)"), &s.SpeedKmh, 5, 130, asInSheet,
			l.Say("Vale quando não há tempos do OSRM nem do arquivo. O usual é 40.", "Used when neither OSRM nor the file gives times. Usually 40.")),
		number(l.Say("Fator de estrada", "Road factor"), &s.RoadFactor, 1, 5, asInSheet,
			l.Say("Multiplica as distâncias em linha reta: 1,3 são 30% a mais.", "Multiplies straight-line distances: 1.3 is 30% more.")),
		number(l.Say("Descarga (min)", "Unloading (min)"), (*float64)(&s.Service), 1, 720, asInSheet,
			l.Say(
				"Substitui os 90 minutos usuais. Quem tem outro tempo fica com o seu.",
				"Replaces the usual 90 minutes. A customer with another time keeps it.")),
		number(l.Say("Tempo de plano (s)", "Planning time (s)"), &s.PlanSeconds, 0.1, 3600, l.Say("automático", "automatic"),
			l.Say("Quanto o método pode levar. Esc sempre para antes.", "How long the method may take. Esc always stops it sooner.")),
		file(l.Say("Arquivo de pesos", "Weights file"), &s.WeightsFile,
			l.Say("Para H_sp e H_cp, feito por despacho tune.", "For H_sp and H_cp, made by despacho tune.")),
		glyphsField(l, &s.Glyphs),
	}}
	form.Submit = func() string {
		a.Jobs.Await("settings", func(context.Context, func(func())) func() {
			if complaint := checkFiles(l, s); complaint != "" {
				return func() { a.Dialogs.Open(form.Complain(complaint)) }
			}
			return func() { a.applySettings(s, lang) }
		})
		return ""
	}
	a.Dialogs.Open(form)
}

func checkFiles(l words.Lang, s state.Settings) (complaint string) {
	if _, err := os.Stat(s.DepotBook); s.DepotBook != "" && err != nil {
		return l.ReadFailure(s.DepotBook, err)
	}
	if _, err := weightsfile.Read(s.WeightsFile); s.WeightsFile != "" && err != nil {
		return l.WeightsFailure(s.WeightsFile, err)
	}
	return ""
}

func (a *app) applySettings(s state.Settings, lang words.Lang) {
	book, client := a.intake.Book(), a.roads.Client()
	if lang != a.Lang {
		a.Lang, s.Lang = lang, string(lang)
		if a.Scene != nil {
			a.Amend(a.Now()) // a new scene, so that every tab is worded afresh
		}
	}
	a.saver.Set(func(saved *state.Settings) { *saved = s })
	a.Tell(lang.Say("Configurações salvas.", "Settings saved."))
	client.URL, client.TruckFactor = s.OSRM, s.TruckFactor
	a.roads.Use(client)
	if s.DepotBook != book {
		a.intake.UseBook(s.DepotBook)
	}
}
