package setup

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"despacho/domain"
	"despacho/io/export"
	"despacho/io/safefile"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/words"
)

// wholeBook returns the depot, the standard fleet and all known customers, with no orders. The settings'
// unloading time and speed go with them.
func (s *Setup) wholeBook() *domain.Day {
	book := s.inUse().Clone()
	book.Date, book.Orders, book.Roads = time.Time{}, nil, domain.Roads{}
	switch {
	case s.sheet.Opened:
		book.Customers = withUsual(append(book.Customers, s.sheet.Idle...), s.Now())
		book.Vehicles = domain.NewWorkday(book).WithStandard(s.saver.Fleet()).Day.Vehicles
	case len(book.Customers) == 0:
		book.Customers = s.customers
	}
	return domain.NewWorkday(book).Assume(s.saver.Settings().Assumptions()).Current()
}

func (s *Setup) writeBook() {
	l, book := s.Lang, s.wholeBook()
	name := &dialog.Field{
		Label: l.Say("Arquivo", "File"), Value: l.Say("cadastro.xlsx", "depot-book.xlsx"),
		Hint: l.Say("Na pasta ", "In the folder ") + words.Plain(s.beside(".")),
	}
	form := &dialog.Form{
		Title: l.Say("Gravar o cadastro do CD", "Write the depot book"), Verb: l.Say("gravar", "write"), Fields: []*dialog.Field{name},
		Intro: []string{l.Sayf(
			"Uma planilha com o CD, %s e %s, para guardar, editar no Excel ou levar a outro computador.",
			"A workbook with the depot, %s and %s, to keep, edit in Excel or take to another computer.",
			l.Trucks(len(book.Vehicles)), l.Count(len(book.Customers), "cliente", "clientes", "customer", "customers"))},
	}
	form.Submit = func() string {
		if name.Value == "" {
			return l.Say("Digite um nome para o arquivo.", "Type a name for the file.")
		}
		path := s.beside(typed.Path(name.Value))
		if !hasExtension(path, []string{".xlsx"}) {
			path += ".xlsx"
		}
		s.Jobs.Await("book", func(context.Context, func(func())) func() {
			err := writeNew(path, book, l)
			return func() { s.wroteBook(path, err, form) }
		})
		return ""
	}
	s.Dialogs.Open(form)
}

// writeNew never replaces a file, which may well be a book that someone has edited.
func writeNew(path string, book *domain.Day, l words.Lang) error {
	if _, err := os.Lstat(path); err == nil {
		return fs.ErrExist
	}
	data, err := export.Template(book, l)
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}

func (s *Setup) wroteBook(path string, err error, form *dialog.Form) {
	l := s.Lang
	switch {
	case os.IsExist(err):
		s.Dialogs.Open(form.Complain(l.Sayf(
			"%s já existe. Escolha outro nome.",
			"%s exists already. Choose another name.", words.Plain(filepath.Base(path)))))
	case err != nil:
		s.Dialogs.Open(form.Complain(l.SaveFailure(path, err)))
	default:
		s.Tell(l.Say("Gravado: ", "Written: ") + words.Plain(path))
	}
}
