package intake

import (
	"cmp"
	"path/filepath"
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/ui/internal/console/places"
	"despacho/ui/internal/console/setup"
)

// SetUp lists the first day's steps, for the open day or for the file that is waiting for them.
func (in *Intake) SetUp() {
	switch {
	case in.waiting != nil:
		in.setup.Begin(in.sheetOf(in.waiting))
	case in.current != nil && in.current.file != "":
		in.setup.Begin(in.sheetOf(in.current))
	default:
		in.setup.Begin(setup.Sheet{Open: in.Pick, UseBook: in.UseBook, ChooseFile: in.chooser("")})
	}
}

func (in *Intake) sheetOf(read *reading) setup.Sheet {
	again := func() request {
		if read == in.current {
			return in.request(read.file)
		}
		return read.request
	}
	sheet := setup.Sheet{
		File: read.file, Options: read.options, Opened: read == in.current, ChooseFile: in.chooser(read.file),
		Open: func() { in.load(again()) },
		UseBook: func(path string) {
			r := again()
			r.options.Depot, r.options.Books = path, nil
			in.load(r)
		},
	}
	if !read.fromSetup {
		sheet.Day, sheet.Idle = read.Day, read.Idle
	}
	if at := slices.IndexFunc(read.Tables, func(t column.Table) bool { return t.Mapping.Role == column.Orders }); at >= 0 {
		sheet.Columns = func() { in.mapColumns(read, read.Tables[at]) }
	}
	return sheet
}

func (in *Intake) chooser(beside string) func(setup.Choice) {
	return func(c setup.Choice) {
		p := &picker{Intake: in, title: c.Title, intro: c.Intro, choose: c.Chosen, extensions: c.Extensions}
		p.visit(absolute(filepath.Dir(cmp.Or(beside, in.saver.Settings().LastFile))))
	}
}

// askSetUp is for a sheet of orders with nothing else to go by.
func (in *Intake) askSetUp(read *reading) {
	in.waiting = read
	in.Dialogs.CloseAll()
	in.setup.Begin(in.sheetOf(read))
}

// openMap opens the map for a sheet's depot, and then reads the sheet with it.
func (in *Intake) openMap(read *reading) {
	sheet, depot := in.sheetOf(read), read.Day.Depot.Point
	in.maps.Open(in.maps.Files(), depot, func(err error) {
		if err == nil {
			sheet.Open()
			return
		}
		in.Tell("")
		in.setup.MapFailed(sheet, depot, err)
	})
}

// tellOfPlaces adds to a new day's greeting the customers that need her.
func (in *Intake) tellOfPlaces() {
	l, missing, doubtful := in.Lang, 0, 0
	for _, doubt := range places.Doubts(in.Session) {
		if doubt == places.Missing {
			missing++
		} else {
			doubtful++
		}
	}
	switch count := l.Count(missing, "cliente sem local", "clientes sem local", "customer has no place", "customers have no place"); {
	case missing > 0 && in.Ground == nil:
		in.Notice.Text += " " + count + l.Say(": escolha um mapa (l), ou cole cada local (7).", ": choose a map (l), or paste each place (7).")
	case missing > 0:
		in.Notice.Text += " " + count + l.Say(": veja Clientes (7).", ": see Customers (7).")
	case doubtful > 0 && in.current.aids.setup.Depot == "" && in.current.fromSetup: // on later days they are no news
		in.Notice.Text += " " + l.Count(doubtful, "local a conferir", "locais a conferir", "place to check", "places to check") +
			l.Say(" em Clientes (7).", " in Customers (7).")
	}
}

// withoutThoseOf returns the customers of a list that a day lacks.
func withoutThoseOf(day *domain.Day, customers []domain.Customer) []domain.Customer {
	x := day.Index()
	return slices.DeleteFunc(slices.Clone(customers), func(c domain.Customer) bool { return x.Customer(c.ID) != nil })
}
