package rounds

import (
	"fmt"
	"os"
	"path/filepath"
	"time"

	"despacho/internal/orderbook"
	"despacho/io/export"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/words"
)

// askReport offers the manager's report, for the open day's month or any other period.
func (r *Rounds) askReport(book *orderbook.Book) {
	l, date := r.Lang, r.Now().Day.Date
	month := time.Date(date.Year(), date.Month(), 1, 0, 0, 0, 0, time.UTC)
	from, to := month, date
	folder, _ := filepath.Abs(filepath.Dir(r.files.Inputs()[0])) // without a working folder, the name alone will do
	first := &dialog.Field{Label: l.Say("De", "From"), Value: l.Date(from), Read: typed.Date(l, &from, date)}
	last := &dialog.Field{Label: l.Say("Até", "To"), Value: l.Date(to), Read: typed.Date(l, &to, date)}
	periods := [][2]time.Time{{month, date}, {month.AddDate(0, -1, 0), month.AddDate(0, 0, -1)}, {book.Pages[0].Date, date}}
	choices := []string{l.Say("este mês", "this month"), l.Say("o mês passado", "last month"), l.Say("desde o começo", "from the start")}
	period := &dialog.Field{Label: l.Say("Período", "Period"), Value: choices[0], Choices: choices, Chosen: func(i int) {
		first.Value, last.Value = l.Date(periods[i][0]), l.Date(periods[i][1])
	}}
	name := &dialog.Field{
		Label: l.Say("Arquivo", "File"),
		Blank: l.Say("nome automático", "named for you"),
		Hint:  l.Say("Na pasta ", "In the folder ") + words.Plain(folder),
	}
	form := &dialog.Form{
		Title:  l.Say("Relatório para a gerência", "Report for the manager"),
		Verb:   l.Say("exportar", "export"),
		Fields: []*dialog.Field{period, first, last, name},
		Intro: []string{l.Say(
			"Viagens, toneladas, km e frete por dia, caminhão, motorista e cliente; prazos, devoluções e o que está em aberto.",
			"Trips, tonnes, km and freight by day, truck, driver and customer; waits, returns and what is open.")},
	}
	form.Submit = func() string {
		if to.Before(from) {
			return l.Say("O fim do período vem antes do começo.", "The period ends before it starts.")
		}
		path := workbookPath(folder, typed.Path(name.Value))
		if name.Value == "" {
			path = freeName(folder, l.Say("relatorio-", "report-")+from.Format(time.DateOnly)+"-"+to.Format(time.DateOnly))
		}
		r.Dialogs.CloseAll()
		r.write(batch{paths: []string{path}, form: form, content: func(string) ([]byte, error) {
			return export.History(orderbook.NewReport(from, to, book), l)
		}})
		return ""
	}
	r.Dialogs.Open(form)
}

func freeName(folder, stem string) string {
	path := filepath.Join(folder, stem+".xlsx")
	for n := 2; ; n++ {
		if _, err := os.Lstat(path); err != nil {
			return path
		}
		path = filepath.Join(folder, fmt.Sprintf("%s (%d).xlsx", stem, n))
	}
}
