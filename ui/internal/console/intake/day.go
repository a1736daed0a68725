package intake

import (
	"time"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/typed"
)

// ChangeDay asks for the date of the deliveries and the round's start.
func (in *Intake) ChangeDay() {
	l, w := in.Lang, in.Now()
	var date time.Time
	shown := max(w.Start, w.Day.Depot.Open)
	start := shown
	days := []string{l.Date(in.Today()), l.Date(in.Today().AddDate(0, 0, 1))}
	in.Dialogs.Open(&dialog.Form{
		Title: l.Say("Data e início da rodada", "Date and the round's start"),
		Fields: []*dialog.Field{
			{
				Label: l.Say("Entregas de", "Deliveries of"), Value: l.Date(w.Day.Date), Choices: days, Free: true,
				Read: typed.Date(l, &date, in.Today()),
				Hint: l.Sayf(
					"Hoje é %s. Digite a data, ou aperte → para hoje e amanhã.",
					"Today is %s. Type the date, or press → for today and tomorrow.", days[0]),
			},
			{
				Label: l.Sayf("A rodada %d começa às", "Round %d starts at", len(w.Rounds)+1), Value: l.Clock(start),
				Read: typed.Sparing(&start, l.Clock(start), typed.Clock(l, &start)),
				Hint: l.Say(
					"Nenhum caminhão sai antes disso. Para lançar uma rodada que já saiu, digite a hora em que ela começou.",
					"No truck leaves before then. To enter a round that has already left, type the time at which it started."),
			},
		},
		Submit: func() string {
			switch {
			case !date.Equal(w.Day.Date) && start != shown:
				in.moveTo(date, in.StartingAt(date, start))
			case !date.Equal(w.Day.Date):
				in.MoveTo(date)
			case start != shown:
				in.Do(session.Start, "", in.StartingAt(date, start)(in.Now()))
				in.Tell(l.Sayf("A rodada começa às %s.", "The round starts at %s.", l.Clock(start)))
			}
			return ""
		},
	})
}

// MoveTo gives the open file another date. What has not left goes along.
func (in *Intake) MoveTo(date time.Time) { in.moveTo(date, nil) }

func (in *Intake) moveTo(date time.Time, start func(*domain.Workday) *domain.Workday) {
	r := in.request(in.current.file)
	r.options.Date, r.newDate, r.start = time.Time{}, date, start
	r.from = in.StartingAt(date, 0)(in.Now()) // the hour that one day had reached means nothing on another
	r.from.StartFixed = false
	in.load(r)
}

func (in *Intake) restart() {
	l := in.Lang
	in.Dialogs.Open(&dialog.Text{
		Title: l.Say("Recomeçar este dia?", "Start this day over?"), Verb: l.Say("recomeçar", "start over"),
		Paragraphs: []string{l.Say(
			"O dia volta a ser como na planilha: as alterações, o plano e as rodadas despachadas são esquecidos. "+
				"Ficam os pedidos que você digitou e as devoluções de outros dias. A tecla u desfaz.",
			"The day goes back to what the sheet says: the changes, the plan and the dispatched rounds are forgotten. "+
				"The orders that you typed and the returns of other days stay. Press u to undo.")},
		Do: func() {
			r := in.request(in.current.file)
			r.afresh = true
			in.load(r)
		},
	})
}
