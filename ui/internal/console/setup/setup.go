// Package setup is the first day: with only a sheet of orders, it asks for the depot, the trucks and a map, and keeps
// them in place of a depot book. The steps are a list, so each can be left for later or done again.
package setup

import (
	"path/filepath"
	"strings"

	"despacho/domain"
	"despacho/io/source"
	"despacho/io/state"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/maps"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// Sheet is the file that the set-up is for, with the means to open it.
type Sheet struct {
	File    string // empty if there is none yet
	Options source.Options
	// Day is the file's own depot and trucks, or its depot book's. It is nil if they are to be set up here.
	Day    *domain.Day
	Idle   []domain.Customer // the book's customers that have no order
	Opened bool              // it is the day in the session

	Open       func()            // reads the file again
	Columns    func()            // lets her say which column is which; may be nil
	UseBook    func(path string) // reads the file with a depot book
	ChooseFile func(Choice)
}

// Choice is a request to find a file.
type Choice struct {
	Title      string
	Intro      []string
	Extensions []string // nil for sheets
	Chosen     func(path string)
}

// Setup shows the steps.
type Setup struct {
	*session.Session
	saver *autosave.Saver
	maps  *maps.Maps

	sheet     Sheet
	customers []domain.Customer // of the sheet
	menu      *dialog.Menu
	changed   bool
	noted     noted
}

// New returns the set-up of a console.
func New(sess *session.Session, saver *autosave.Saver, m *maps.Maps) *Setup {
	return &Setup{Session: sess, saver: saver, maps: m}
}

// The steps, as keys of the menu.
const depotStep, trucksStep, customersStep, mapStep, openStep = "depot", "trucks", "customers", "map", "open"

// book returns a copy of what has been set up, to change.
func (s *Setup) book() *domain.Day {
	if book := s.saver.Setup().Book; book != nil {
		return book.Clone()
	}
	return &domain.Day{Rules: domain.DefaultRules(), Depot: domain.Depot{Open: domain.DefaultOpen, Close: domain.DefaultClose}}
}

// inUse returns the depot and the trucks that the sheet is read with.
func (s *Setup) inUse() *domain.Day {
	if s.sheet.Day != nil {
		return s.sheet.Day
	}
	return s.book()
}

func (s *Setup) keep(book *domain.Day) {
	s.changed = true
	s.saver.SetUp(func(setup *state.Setup) { setup.Book = book })
}

// Begin lists the steps for a sheet.
func (s *Setup) Begin(sheet Sheet) {
	s.readCustomers(sheet, func(customers []domain.Customer) {
		l := s.Lang
		s.sheet, s.customers, s.changed = sheet, customers, false
		s.menu = &dialog.Menu{
			Title: l.Say("Preparar o CD", "Set up the depot"), Columns: draw.Columns{{}, {Min: 15}}, Unmatched: s.dropped, Cancel: s.leave,
			Intro: []string{l.Say(
				"O que você disser aqui vale para os próximos dias. Pode pular um passo, e voltar a ele com a tecla l.",
				"What you say here holds for the days to come. You may skip a step, and come back to it with the key l.")},
		}
		s.Dialogs.Open(s.menu)
		s.show(s.next(""))
	})
}

// leave lets an open day follow what was changed.
func (s *Setup) leave() {
	if s.changed && s.sheet.Opened && s.inUse().Depot.Point != nil {
		s.sheet.Open()
	}
}

// dropped takes a path that was pasted or dropped on the list: a map's, or else a depot book's.
func (s *Setup) dropped(text string) {
	path := s.beside(typed.Path(text))
	if hasExtension(path, mapExtensions) {
		s.useMap(path)
	} else {
		s.sheet.UseBook(path)
	}
}

// beside completes a path that is relative to the sheet's folder.
func (s *Setup) beside(path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	path, _ = filepath.Abs(filepath.Join(filepath.Dir(s.sheet.File), path)) // without a working folder it stays empty
	return path
}

// next returns the first step after the one just done that still needs her.
func (s *Setup) next(after string) string {
	day := s.inUse()
	switch {
	case day.Depot.Point == nil && after != trucksStep:
		return depotStep
	case len(day.Vehicles) == 0 && after != trucksStep && after != mapStep:
		return trucksStep
	case s.maps.Files().Map == "" && after != mapStep:
		return mapStep
	}
	return openStep
}

func (s *Setup) show(at string) {
	l, day := s.Lang, s.inUse()
	step := func(key, title, done, missing string, do func()) dialog.Item {
		cells := []string{"[x] " + title, done}
		if done == "" {
			cells = []string{"[ ] " + title, s.Theme.Muted.Render(missing)}
		}
		if s.sheet.Day != nil && (key == depotStep || key == trucksStep) {
			do = s.comesFromFile
		}
		return dialog.Item{Key: key, Cells: cells, Stays: true, Do: do}
	}
	action := func(key, text string, do func()) dialog.Item {
		return dialog.Item{Key: key, Cells: []string{text}, Stays: true, Do: do}
	}
	items := []dialog.Item{
		step(depotStep, l.Say("1 Onde fica o CD", "1 Where the depot is"), s.depotStatus(day), l.Say("falta", "missing"), s.askDepot),
		step(trucksStep, l.Say("2 Caminhões", "2 Trucks"), s.trucksStatus(day), l.Say("falta", "missing"), s.askTrucks),
		step(customersStep, l.Say("3 Clientes", "3 Customers"), s.customersStatus(), l.Say("vêm da planilha", "they come from the sheet"),
			s.showCustomers),
		step(mapStep, l.Say(
			"4 Mapa",
			"4 Map"), s.mapStatus(), l.Say("acha os endereços e mede as estradas", "finds addresses, measures roads"),
			s.askMap),
		{Cells: []string{""}},
		action(openStep, l.Say("Abrir o dia", "Open the day"), s.open),
		action("book", l.Say("Já tenho um cadastro do CD…", "I have a depot book already…"), s.askBook),
	}
	if day.Depot.Point != nil {
		items = append(items, action("write", l.Say("Gravar tudo como cadastro do CD…", "Write it all out as a depot book…"), s.writeBook))
	}
	s.menu.Fill(items).At(at)
}

func (s *Setup) comesFromFile() {
	s.Refuse(s.Lang.Say(
		"Isto vem da planilha ou do cadastro do CD, e muda-se lá.",
		"This comes from the sheet or the depot book, and is changed there."))
}

func (s *Setup) open() {
	if s.inUse().Depot.Point != nil || s.sheet.Day != nil {
		s.sheet.Open()
		return
	}
	s.askDepot()
	s.Refuse(s.Lang.Say("Só falta dizer onde fica o CD: toda rota sai dele.", "Only the depot's place is still needed: every route starts there."))
}

func (s *Setup) askBook() {
	l := s.Lang
	s.sheet.ChooseFile(Choice{
		Title: l.Say("Onde está o cadastro do CD?", "Where is the depot book?"), Chosen: s.sheet.UseBook,
		Intro: []string{l.Say(
			"É a planilha com os clientes, a frota e o CD. A escolha fica lembrada.",
			"It is the workbook with the customers, the fleet and the depot. Your choice is remembered.")},
	})
}

func nameOf(path string) string { return words.Plain(filepath.Base(path)) }

func hasExtension(path string, extensions []string) bool {
	for _, extension := range extensions {
		if strings.EqualFold(filepath.Ext(path), extension) {
			return true
		}
	}
	return false
}
