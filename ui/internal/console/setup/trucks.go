package setup

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

func (s *Setup) trucksStatus(day *domain.Day) string {
	if len(day.Vehicles) == 0 {
		return ""
	}
	var capacity domain.Kg
	for _, v := range day.Vehicles {
		capacity += v.Capacity
	}
	return draw.Dotted(s.Lang.Trucks(len(day.Vehicles)), s.Lang.Tonnes(capacity))
}

// truckList is the menu of the trucks that have been set up.
type truckList struct {
	*Setup
	list *dialog.Menu
}

// truckActions is how many items come before the trucks.
const truckActions = 3

func (s *Setup) askTrucks() {
	l := s.Lang
	t := truckList{s, &dialog.Menu{
		Title:   l.Say("Quais são os caminhões?", "Which trucks are there?"),
		Columns: draw.Columns{{Min: 8}, {Min: 8}, {Right: true}, {Right: true}, {Min: 8}},
	}}
	t.list.More = keys.Table{{Keys: "x delete", Short: l.Say("remover", "remove"), Do: keys.Just(t.remove)}}
	t.list.Cancel = t.done
	s.Dialogs.Open(t.fill())
	if len(s.book().Vehicles) == 0 {
		t.add()
	}
}

func (t truckList) done() { t.show(t.next(trucksStep)) }

func (t truckList) fill() *dialog.Menu {
	l := t.Lang
	items := []dialog.Item{
		{Key: "done", Cells: []string{l.Say("Pronto", "Done")}, Do: t.done},
		{Key: "add", Cells: []string{l.Say("Adicionar caminhões de outro tipo…", "Add trucks of another type…")}, Stays: true, Do: t.add},
		{Cells: []string{""}},
	}
	for i, v := range t.book().Vehicles {
		cells := []string{words.Plain(v.ID), words.Plain(v.Type), l.Tonnes(v.Capacity), l.Rate(v.Rate), words.Plain(v.Driver)}
		items = append(items, dialog.Item{Cells: cells, Stays: true, Do: func() { t.edit(i) }})
	}
	return t.list.Fill(items)
}

func (t truckList) change(edit func(fleet []domain.Vehicle) []domain.Vehicle) {
	book := t.book()
	book.Vehicles = edit(book.Vehicles)
	t.keep(book)
	t.fill()
}

func (t truckList) remove() {
	if at, ok := t.list.Selected(); ok && at >= truckActions {
		t.change(func(fleet []domain.Vehicle) []domain.Vehicle {
			return slices.Delete(fleet, at-truckActions, at-truckActions+1)
		})
	}
}

func (t truckList) kindFields(v *domain.Vehicle) []*dialog.Field {
	const dearestRate = 1000
	l := t.Lang
	return []*dialog.Field{
		{Label: l.Say("Capacidade (t)", "Capacity (t)"), Value: typed.Spell(l, v.Capacity.Tonnes()), Read: typed.Capacity(l, &v.Capacity)},
		{
			Label: "R$/km", Value: typed.Spell(l, v.Rate), Read: typed.Number(l, &v.Rate, 0.01, dearestRate),
			Hint: l.Say("Quanto custa um km rodado, como 4,50. Uma estimativa serve.", "What a km costs, such as 4.50. An estimate will do."),
		},
		{Label: l.Say("Tipo", "Type"), Value: v.Type, Blank: l.Say("opcional, como Truck", "optional, such as Rigid"), Read: text(&v.Type)},
	}
}

func text(into *string) typed.Reader {
	return func(value string) string {
		*into = value
		return ""
	}
}

func (t truckList) add() {
	const most = 200
	l, v, count, fleet := t.Lang, domain.Vehicle{Available: true}, 0, t.book().Vehicles
	howMany := &dialog.Field{
		Label: l.Say("Quantos", "How many"), Value: "1",
		Hint: l.Say("Do mesmo tamanho e preço. Tab passa ao campo seguinte.", "Of one size and price. Tab goes to the next field."),
		Read: func(value string) string {
			count, _ = strconv.Atoi(value) // anything else is zero
			if count < 1 || count > most {
				return l.Sayf("Digite um número de 1 a %d.", "Type a number from 1 to %d.", most)
			}
			return ""
		},
	}
	plates := &dialog.Field{
		Label: l.Say("Placas", "Plates"), Blank: l.Say("opcional", "optional"),
		Hint: l.Say("Separadas por vírgula. Sem elas, ficam V01, V02…", "Apart by commas. Without them they are V01, V02…"),
	}
	t.Dialogs.Open(&dialog.Form{
		Title: l.Say("Adicionar caminhões", "Add trucks"), Verb: l.Say("adicionar", "add"),
		Fields: slices.Concat([]*dialog.Field{howMany}, t.kindFields(&v), []*dialog.Field{plates}),
		Submit: func() string {
			names := strings.FieldsFunc(plates.Value, func(r rune) bool { return r == ',' || r == ';' })
			longer, twin := withTrucks(fleet, v, max(count, len(names)), names)
			if twin != "" {
				return t.twin(twin)
			}
			t.change(func([]domain.Vehicle) []domain.Vehicle { return longer })
			t.list.At("done")
			return ""
		},
	})
}

func (t truckList) twin(id domain.VehicleID) string {
	return t.Lang.Sayf("%s já está na frota.", "%s is in the fleet already.", words.Plain(id))
}

func indexOf(fleet []domain.Vehicle, id domain.VehicleID) int {
	return slices.IndexFunc(fleet, func(v domain.Vehicle) bool { return strings.EqualFold(string(v.ID), string(id)) })
}

// withTrucks adds so many trucks like v, with the names as far as they go. It stops at a name that the fleet has.
func withTrucks(fleet []domain.Vehicle, v domain.Vehicle, count int, names []string) (longer []domain.Vehicle, twin domain.VehicleID) {
	longer = slices.Clone(fleet)
	for i := range count {
		v.ID = ""
		if i < len(names) {
			v.ID = domain.VehicleID(strings.TrimSpace(names[i]))
		}
		if indexOf(longer, v.ID) >= 0 {
			return nil, v.ID
		}
		for n := len(longer) + 1; v.ID == "" || indexOf(longer, v.ID) >= 0; n++ {
			v.ID = domain.VehicleID(fmt.Sprintf("V%02d", n))
		}
		longer = append(longer, v)
	}
	return longer, ""
}

func (t truckList) edit(at int) {
	l, fleet := t.Lang, t.book().Vehicles
	v := fleet[at]
	name := &dialog.Field{Label: l.Say("Placa ou nome", "Plate or name"), Value: string(v.ID), Read: func(value string) string {
		v.ID = domain.VehicleID(value)
		switch other := indexOf(fleet, v.ID); {
		case value == "":
			return l.Say("Digite uma placa ou um nome.", "Type a plate or a name.")
		case other >= 0 && other != at:
			return t.twin(v.ID)
		}
		return ""
	}}
	driver := &dialog.Field{Label: l.Say("Motorista", "Driver"), Value: v.Driver, Read: text(&v.Driver)}
	t.Dialogs.Open(&dialog.Form{
		Title:  l.Sayf("Caminhão %s", "Truck %s", words.Plain(v.ID)),
		Fields: slices.Concat([]*dialog.Field{name}, t.kindFields(&v), []*dialog.Field{driver}),
		Submit: func() string {
			t.change(func(fleet []domain.Vehicle) []domain.Vehicle { return slices.Replace(fleet, at, at+1, v) })
			return ""
		},
	})
}
