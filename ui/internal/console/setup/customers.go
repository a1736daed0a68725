package setup

import (
	"cmp"
	"context"
	"reflect"
	"time"

	"despacho/domain"
	"despacho/io/source"
	"despacho/io/state"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

func (s *Setup) readCustomers(sheet Sheet, then func([]domain.Customer)) {
	switch {
	case sheet.Day != nil:
		then(sheet.Day.Customers)
	case sheet.File == "":
		then(nil)
	default:
		s.Jobs.Await("customers", func(context.Context, func(func())) func() {
			customers, _, _ := source.Customers(sheet.File, sheet.Options) // what is wrong with the sheet shows when it is opened
			return func() { then(customers) }
		})
	}
}

func (s *Setup) customersStatus() string {
	l, unplaced := s.Lang, 0
	if len(s.customers) == 0 {
		return ""
	}
	for _, c := range s.customers {
		if c.Point == nil && c.FullAddress() == "" {
			unplaced++
		}
	}
	status := l.Sayf("%s, da planilha", "%s, from the sheet", l.Count(len(s.customers), "cliente", "clientes", "customer", "customers"))
	if unplaced > 0 {
		status += s.Theme.Warn.Render(l.Sayf("; %d sem endereço", "; %d with no address", unplaced))
	}
	return status
}

// showCustomers lets her see that the right columns were taken for the address.
func (s *Setup) showCustomers() {
	l := s.Lang
	back := func() { s.show(s.next(customersStep)) }
	items := []dialog.Item{{Cells: []string{l.Say("Está certo", "That is right")}, Do: back}}
	if s.sheet.Columns != nil {
		items = append(items, dialog.Item{Cells: []string{l.Say("Dizer qual coluna é qual…", "Say which column is which…")}, Do: s.sheet.Columns})
	}
	items = append(items, dialog.Item{Cells: []string{""}})
	for _, c := range s.customers {
		where := cmp.Or(words.Plain(c.FullAddress()), words.Coordinates(c.Point), s.Theme.Warn.Render(l.Say("sem endereço", "no address")))
		items = append(items, dialog.Item{Cells: []string{words.Plain(c.Label()), where}, Details: []string{}})
	}
	menu := &dialog.Menu{
		Title: l.Say("Clientes da planilha", "The sheet's customers"), Columns: draw.Columns{{Min: 15}, {Min: 30}},
		Intro: []string{l.Say(
			"Com o dia aberto, a aba Clientes (7) acerta o local, o horário e a observação de cada um.",
			"Once the day is open, the tab Customers (7) sets each one's place, hours and note.")},
	}
	s.Dialogs.Open(menu.Fill(items))
}

// noted is the workday as it was when its customers were last taken into the set-up.
type noted struct {
	sheet *domain.Day
	kept  []domain.KeptCustomer
}

// NoteCustomers takes the open day's customers, with her lasting changes, into what was set up. The depot book that
// she writes one day then has all that ever ordered.
func (s *Setup) NoteCustomers() {
	w := s.Now()
	if s.noted.sheet == w.Sheet && reflect.DeepEqual(s.noted.kept, w.Kept) {
		return
	}
	s.noted = noted{w.Sheet, w.Kept}
	book := s.book()
	book.Customers = withUsual(book.Customers, w)
	if saved := s.saver.Setup(); saved.Depot == "" || !reflect.DeepEqual(book, saved.Book) {
		s.saver.SetUp(func(setup *state.Setup) { setup.Book, setup.Depot = book, s.saver.Depot() })
	}
}

// withUsual writes a workday's customers, without the changes that hold for today only, over those of a list.
func withUsual(list []domain.Customer, w *domain.Workday) []domain.Customer {
	position, changed := map[domain.CustomerID]int{}, map[domain.CustomerID]bool{}
	for i, c := range list {
		position[c.ID] = i
	}
	for _, kept := range w.Kept {
		changed[kept.Saved.ID] = true
	}
	for _, c := range w.Sheet.Customers {
		if changed[c.ID] {
			c = w.Usual(c.ID)
		}
		c.Booked = nil
		at, known := position[c.ID]
		if !known {
			list = append(list, c)
			continue
		}
		if w.Day.Date.Weekday() == time.Saturday { // its hours are not the usual ones
			c.Open, c.Close = list[at].Open, list[at].Close
		}
		list[at] = c
	}
	return list
}
