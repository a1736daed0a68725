package tracking

import (
	"cmp"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// ShowTrip opens a dispatched trip: its stops, and what she can record of it.
func (t *Tracker) ShowTrip(book *orderbook.Book, trip *orderbook.Trip) {
	l := t.Lang
	var items []dialog.Item
	for i := range trip.Stops {
		stop := &trip.Stops[i]
		var back domain.Kg
		for _, load := range stop.Loads {
			back += load.Kg - remaining(book.Record(load.Order), orderbook.Delivery{Trip: trip, Stop: stop, Kg: load.Kg})
		}
		var outcome string
		if back > 0 {
			outcome = t.Theme.Warn.Render(l.Sayf("voltaram %s", "%s came back", l.Kg(back)))
		}
		items = append(items, dialog.Item{
			Cells:   []string{l.Clock(stop.Start), stopName(stop), l.Kg(stop.Kg()), outcome},
			Details: []string{l.Say("Enter registra uma recusa ou devolução nesta parada.", "Enter records a refusal or a return at this stop.")},
			Stays:   true, Do: func() { t.askReturn(book, trip, stop, nil) },
		})
	}
	items = append(items, dialog.Item{Cells: []string{""}},
		dialog.Item{
			Cells: []string{l.Say("O caminhão quebrou, ou não saiu…", "The truck broke down, or never left…")},
			Stays: true,
			Do:    func() { t.askRecall(trip) },
		},
		dialog.Item{
			Cells: []string{l.Say("Foi outro caminhão ou motorista…", "Another truck or driver went…")},
			Stays: true,
			Do:    func() { t.askTruck(trip) },
		})
	menu := &dialog.Menu{
		Title: l.Trip(trip.TripID, trip.Driver), Detail: 1, Columns: draw.Columns{{}, {Min: 12}, {Right: true}, {}},
		Intro: []string{draw.Dotted(l.Period(trip.Depart, trip.Return), l.Tonnes(trip.Kg()), l.Km(trip.Km), l.Money(trip.Cost))},
	}
	t.Dialogs.Open(menu.Fill(items))
}

// askRecall has her mark the stops that were delivered.
func (t *Tracker) askRecall(trip *orderbook.Trip) {
	l := t.Lang
	delivered := make([]bool, len(trip.Stops))
	outcomes := []string{l.Say("não foi entregue", "not delivered"), l.Say("foi entregue", "delivered")}
	fields := make([]*dialog.Field, len(trip.Stops))
	for i := range trip.Stops {
		stop := &trip.Stops[i]
		fields[i] = &dialog.Field{
			Label:   l.Clock(stop.Start) + " " + stopName(stop),
			Value:   outcomes[0],
			Choices: outcomes,
			Chosen:  func(choice int) { delivered[i] = choice == 1 },
			Hint:    l.Say("Espaço muda. Marque as paradas que ele chegou a entregar.", "Space changes it. Mark the stops that it did deliver."),
		}
	}
	t.Dialogs.Open(&dialog.Form{
		Title:  l.Sayf("Cancelar a viagem de %s", "Recall the trip of %s", words.Plain(trip.Vehicle)),
		Verb:   l.Say("confirmar", "confirm"),
		Fields: fields,
		Intro: []string{l.Say(
			"O que não foi entregue fica de novo em aberto, e não conta como visita. O frete passa a ser o das paradas entregues.",
			"What was not delivered is open again, and uses up no visit. The freight becomes that of the stops that were delivered.")},
		Submit: func() string {
			var missed []domain.CustomerID
			var kg domain.Kg
			for i := range trip.Stops {
				if !delivered[i] {
					missed, kg = append(missed, trip.Stops[i].Customer), kg+trip.Stops[i].Kg()
				}
			}
			if len(missed) == 0 {
				return l.Say(
					"Se tudo foi entregue, não há o que cancelar. Aperte Esc.",
					"If all was delivered, there is nothing to recall. Press Esc.")
			}
			told := l.Sayf(
				"Viagem de %s cancelada: %s não foram entregues.",
				"Trip of %s recalled: %s were not delivered.", words.Plain(trip.Vehicle), l.Kg(kg))
			if trip.Date.Equal(t.Now().Day.Date) {
				told += l.Say(" Se o caminhão puder sair, marque-o em Frota (2).", " If the truck can go, tick it in Fleet (2).")
			}
			t.changeDay(trip.Date, session.RecallTrip, words.Plain(trip.Vehicle), told, func(w *domain.Workday, _ *orderbook.Book) (*domain.Workday, string) {
				return w.RecallTrip(trip.TripID, missed), ""
			})
			return ""
		},
	})
}

func (t *Tracker) askTruck(trip *orderbook.Trip) {
	l, fleet := t.Lang, t.Now().Day.Vehicles
	var ids []string
	for _, v := range fleet {
		ids = append(ids, string(v.ID))
	}
	if !slices.Contains(ids, string(trip.Vehicle)) {
		ids = append(ids, string(trip.Vehicle))
	}
	driver := &dialog.Field{Label: l.Say("Motorista", "Driver"), Value: trip.Driver}
	truck := &dialog.Field{
		Label: l.Say("Caminhão", "Truck"), Value: string(trip.Vehicle), Choices: ids, Free: true,
		Hint: l.Say(
			"Um caminhão que não está na lista se inclui antes, em Frota (2). Se o escolhido tem viagem nesta rodada, os dois trocam.",
			"A truck that is not listed is added first, in Fleet (2). If the chosen one has a trip in this round, the two change places."),
	}
	t.Dialogs.Open(&dialog.Form{
		Title: l.Say("Quem fez a viagem?", "Who made the trip?"), Fields: []*dialog.Field{truck, driver},
		Intro: []string{l.Say(
			"Os horários ficam como estão, e o frete passa a ser o do caminhão novo.",
			"The times stay as they are, and the freight becomes the new truck's.")},
		Submit: func() string {
			at := slices.IndexFunc(ids, func(id string) bool { return strings.EqualFold(id, truck.Value) })
			if at < 0 {
				return l.Say("Esse caminhão não está na frota. Inclua-o em Frota (2).", "That truck is not in the fleet. Add it in Fleet (2).")
			}
			t.correctTrip(trip, domain.VehicleID(ids[at]), driver.Value)
			return ""
		},
	})
}

func (t *Tracker) correctTrip(trip *orderbook.Trip, id domain.VehicleID, driver string) {
	l, today := t.Lang, t.Now().Day.Index().Vehicle(id)
	told := l.Sayf("A viagem agora é de %s.", "The trip is now that of %s.", words.Plain(id))
	if today != nil && today.Capacity < trip.Kg() {
		told += l.Sayf(
			" Atenção: ele leva %s, e a carga é de %s.",
			" Mind that it carries %s, and the load is %s.", l.Tonnes(today.Capacity), l.Tonnes(trip.Kg()))
	}
	t.changeDay(trip.Date, session.CorrectTrip, words.Plain(trip.Vehicle), told, func(w *domain.Workday, _ *orderbook.Book) (*domain.Workday, string) {
		truck := *cmp.Or(w.Day.Index().Vehicle(id), today, w.Rounds[trip.Round-1].Day.Index().Vehicle(id))
		if driver != trip.Driver || id == trip.Vehicle || truck.Driver == "" {
			truck.Driver = driver
		}
		return w.CorrectTrip(trip.TripID, truck), ""
	})
}
