package pane

import (
	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/words"
)

func (f *fleet) Keys() keys.Table {
	l := f.Lang
	at, selected := f.table.Selected()
	on := func(do func(v domain.Vehicle)) func(string) {
		return keys.Just(func() {
			if selected {
				do(f.Now().Day.Vehicles[at])
			}
		})
	}
	tick := l.Say("marcar", "tick")
	if selected && f.Scene.Day.Vehicles[at].Available {
		tick = l.Say("desmarcar", "untick")
	} else if selected && f.Now().Trip(f.Scene.Day.Vehicles[at].ID) != nil {
		tick = l.Say("voltou", "is back")
	}
	table := keys.Table{
		{
			Keys:  "space",
			Short: tick,
			Long:  l.Say("marca quem está no pátio, ou voltou de uma rodada", "ticks who is in the yard, or back from a round"),
			Do:    on(f.tick),
		},
		{
			Keys:  "enter",
			Short: l.Say("editar", "edit"),
			Long:  l.Say("edita o caminhão e a hora em que fica pronto", "edits the truck and its ready time"),
			Do:    on(func(v domain.Vehicle) { editTruck(f.Session, v) }),
		},
		{
			Keys:  "a",
			Short: l.Say("adicionar", "add"),
			Long:  l.Say("adiciona um caminhão que apareceu", "adds a truck that turned up"),
			Do:    keys.Just(f.add),
		},
		{
			Keys: "+ = shift+up", Label: "+ -", Short: l.Say("fila", "queue"), Do: on(func(v domain.Vehicle) { f.queue(v, -1) }),
			Long: l.Say(
				"adianta ou atrasa na fila; entre iguais, o primeiro carrega",
				"moves it up or down the queue; of two alike, the first loads"),
		},
		{Keys: "- shift+down", Do: on(func(v domain.Vehicle) { f.queue(v, 1) })},
		{
			Keys:  "s",
			Short: l.Say("frota padrão", "standard fleet"),
			Long:  l.Say("salva a frota de hoje como padrão, ou volta à padrão", "saves today's fleet as the standard, or goes back to it"),
			Do:    keys.Just(f.standardMenu),
		},
		{
			Keys:  "x delete",
			Short: l.Say("remover", "remove"),
			Long:  l.Say("remove o caminhão da lista", "removes the truck from the list"),
			Do:    on(f.remove),
		},
	}
	for i := range table {
		table[i].Settles = true
	}
	return append(table, f.table.Keys(l)...)
}

func (f *fleet) tick(v domain.Vehicle) {
	l, id, away := f.Lang, words.Plain(v.ID), f.Now().Trip(v.ID) != nil
	f.Do(session.Tick, id, f.Now().SetAvailable(v.ID, away || !v.Available))
	switch {
	case away:
		f.Tell(l.Sayf(
			"%s voltou e fica pronto às %s. Enter muda a hora.",
			"%s is back and ready at %s. Enter changes the time.", id, l.Clock(f.Scene.Index.Vehicle(v.ID).Ready)))
	case v.Available:
		f.Tell(l.Sayf("%s fica fora do plano.", "%s stays out of the plan.", id))
	default:
		f.Tell(l.Sayf("%s está disponível.", "%s is available.", id))
	}
}

func (f *fleet) add() {
	var kind domain.TruckType
	if at, ok := f.table.Selected(); ok {
		v := f.Now().Day.Vehicles[at]
		kind = domain.TruckType{Name: v.Type, Capacity: v.Capacity, Rate: v.Rate, Tariff: v.Tariff, Axles: v.Axles, MaxDuty: v.MaxDuty}
	}
	addTruck(f.Session, kind, func(id domain.VehicleID) {
		f.Refresh()
		f.table.Find(string(id))
	})
}

func (f *fleet) queue(v domain.Vehicle, places int) {
	if at, _ := f.table.Selected(); 0 <= at+places && at+places < len(f.Scene.Day.Vehicles) {
		f.Do(session.Queue, words.Plain(v.ID), f.Now().MoveInQueue(v.ID, places))
		f.Tell(f.Lang.Sayf("%s é o %dº da fila.", "%s is number %d in the queue.", words.Plain(v.ID), at+places+1))
	}
}

func (f *fleet) remove(v domain.Vehicle) {
	id := words.Plain(v.ID)
	if f.Now().Trip(v.ID) != nil {
		f.Refuse(f.Lang.Sayf("%s está em rota e não pode ser removido.", "%s is away and cannot be removed.", id))
		return
	}
	f.Do(session.Truck, id, f.Now().RemoveVehicle(v.ID))
	f.Tell(f.Lang.Sayf("%s removido. A tecla u desfaz.", "%s removed. Press u to undo.", id))
}

func (f *fleet) standardMenu() {
	l, saved := f.Lang, f.standard.Fleet()
	back := func(standard domain.StandardFleet) func() {
		return func() {
			f.Do(session.Standard, "", f.Now().WithStandard(standard))
			f.Tell(l.Sayf("A frota agora tem %s.", "The fleet now has %s.", l.Trucks(len(f.Scene.Day.Vehicles))))
		}
	}
	items := []dialog.Item{{Cells: []string{l.Say("Salvar a frota de hoje como padrão", "Save today's fleet as the standard")}, Do: func() {
		f.standard.SetFleet(f.Now().AsStandard())
		f.Tell(l.Say("Frota padrão salva: os próximos dias começam com ela.", "Standard fleet saved: the next days start with it."))
	}}}
	if saved.Saved != nil {
		items = append(items, dialog.Item{
			Cells: []string{l.Sayf("Voltar à frota padrão (%s)", "Go back to the standard fleet (%s)", l.Trucks(len(saved.Saved)))},
			Do:    back(saved),
		})
	}
	items = append(items, dialog.Item{
		Cells: []string{l.Sayf("Voltar à frota da planilha (%s)", "Go back to the sheet's fleet (%s)", l.Trucks(len(f.Now().Sheet.Vehicles)))},
		Do:    back(domain.StandardFleet{}),
	})
	f.Dialogs.Open((&dialog.Menu{Title: l.Say("Frota padrão", "Standard fleet")}).Fill(items))
}
