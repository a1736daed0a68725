package intake

import (
	"maps"
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/source"
	"despacho/io/workbook"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/words"
)

func mendable(f fault.Fault) bool {
	if f.Kind == fault.NoTonneRate { // its place is the customer's code, and the cure another sheet
		return false
	}
	return f.Place.Key != "" || f.Kind == fault.UnknownCustomer && f.Place.Row > 0
}

// amend reads the file again with one more thing said about it. It is remembered once the file opens.
func (in *Intake) amend(read *reading, edit func(*workbook.Amendments)) {
	r := read.request
	if read == in.current {
		r = in.request(read.file)
	}
	old := r.options.Amendments
	a := old // its other maps are copied as they are changed
	a.Cells, a.Mappings, a.Customers = map[fault.CellKey]string{}, map[column.Signature]column.Mapping{}, slices.Clone(old.Customers)
	maps.Copy(a.Cells, old.Cells)
	maps.Copy(a.Mappings, old.Mappings)
	edit(&a)
	r.options.Amendments, r.mending = a, true
	in.load(r)
}

func (in *Intake) mend(read *reading, f fault.Fault, row fault.BadRow) {
	if f.Kind == fault.UnknownCustomer || f.Kind == fault.SampleCustomer {
		in.newCustomer(read, f, row)
		return
	}
	l := in.Lang
	cell := &dialog.Field{
		Label: l.Spot(f.Place), Value: f.Value,
		Hint: l.Say(
			"Digite como digitaria na célula. A correção fica lembrada; a planilha não é alterada.",
			"Type as you would in the cell. The correction is remembered; the sheet is not changed."),
	}
	if slices.Contains([]column.Field{column.Latitude, column.Longitude, column.Location}, f.Field) {
		cell.Hint = l.Say("Cole aqui latitude e longitude juntas, ou um link do mapa.", "Paste latitude and longitude together here, or a map link.")
	}
	intro := []string{l.Fault(f)}
	row.Faults = (fault.List{f})
	if row.Role != "" {
		intro = l.LeftOut([]fault.BadRow{row})
	}
	in.Dialogs.Open(&dialog.Form{
		Title: l.Say("Corrigir a célula", "Correct the cell"), Intro: intro, Fields: []*dialog.Field{cell},
		Submit: func() string {
			if cell.Value == f.Value && f.Value != "" {
				return l.Say("Digite o valor certo, ou aperte Esc para deixar como está.", "Type the right value, or press Esc to leave it.")
			}
			in.amend(read, func(a *workbook.Amendments) { a.Cells[f.Place.Key] = cell.Value })
			return ""
		},
	})
}

func (in *Intake) newCustomer(read *reading, f fault.Fault, row fault.BadRow) {
	l := in.Lang
	var point domain.Point
	var depot *domain.Point
	if read.Day != nil {
		depot = read.Day.Depot.Point
	}
	code := &dialog.Field{
		Label: l.Say("Código", "Code"), Value: f.Value,
		Hint: l.Say(
			"Se foi só um erro de digitação, corrija o código e deixe o local vazio.",
			"If it was only mistyped, correct the code and leave the place empty."),
	}
	place := &dialog.Field{
		Label: l.Say("Local", "Place"),
		Hint: l.Say(
			"Cole as coordenadas (-23.50, -47.45) ou o link do mapa. Se o código é que está errado, corrija-o abaixo.",
			"Paste the coordinates (-23.50, -47.45) or the map's link. If it is the code that is wrong, correct it below."),
	}
	place.Read = func(text string) (complaint string) {
		switch {
		case text == "" && code.Value != f.Value:
			return ""
		case text == "":
			return place.Hint
		}
		parsed, err := source.ParsePoint(text, depot)
		if err != nil {
			return l.FaultCause(source.Faults(err)[0])
		}
		point = parsed
		return ""
	}
	name, city := &dialog.Field{Label: l.Say("Nome", "Name"), Value: row.Name}, &dialog.Field{Label: l.Say("Cidade", "Town"), Value: row.City}
	fields := []*dialog.Field{place, name, city}
	if f.Place.Key != "" {
		fields = append(fields, code)
	}
	in.Dialogs.Open(&dialog.Form{
		Title: l.Sayf("Cliente novo: %s", "New customer: %s", words.Plain(f.Value)), Fields: fields,
		Intro: []string{l.Sayf("O pedido %s é de um cliente que não está no cadastro. Ele entra com o horário usual e fica lembrado para os próximos dias.",
			"Order %s is for a customer that the book lacks. It gets the usual hours and is remembered for the days to come.", words.Plain(row.ID))},
		Submit: func() string {
			in.amend(read, func(a *workbook.Amendments) {
				if code.Value != f.Value {
					a.Cells[f.Place.Key] = code.Value
				}
				if place.Value != "" {
					a.Customers = append(a.Customers, workbook.NewCustomer{
						ID:   domain.CustomerID(code.Value),
						Name: name.Value,
						City: city.Value,
						Lat:  point.Lat,
						Lon:  point.Lon,
					})
				}
			})
			return ""
		},
	})
}

// forget lets her take back what she said about her files on any day.
func (in *Intake) forget(read *reading) {
	l, said := in.Lang, read.options.Amendments
	var items []dialog.Item
	add := func(count int, text string, edit func(*workbook.Amendments)) {
		if count > 0 {
			items = append(items, dialog.Item{Cells: []string{text}, Do: func() { in.amend(read, edit) }})
		}
	}
	add(len(said.Cells),
		l.Sayf("As células corrigidas (%d)", "The corrected cells (%d)", len(said.Cells)),
		func(a *workbook.Amendments) { a.Cells = nil })
	add(len(said.Mappings),
		l.Say("O significado das colunas", "The columns' meanings"),
		func(a *workbook.Amendments) { a.Mappings, a.OrdersSheet = nil, "" })
	add(len(said.Statuses), l.Sayf("O que disse de situações e endereços (%d)", "What you said of statuses and addresses (%d)", len(said.Statuses)),
		func(a *workbook.Amendments) { a.Statuses = nil })
	add(len(said.Dismissed), l.Sayf("Os avisos dispensados (%d)", "The dismissed warnings (%d)", len(said.Dismissed)),
		func(a *workbook.Amendments) { a.Dismissed = nil })
	for i, c := range said.Customers {
		add(1, words.Plain(l.Sayf("O cliente %s %s (%.5f, %.5f)", "Customer %s %s (%.5f, %.5f)", c.ID, c.Name, c.Lat, c.Lon)),
			func(a *workbook.Amendments) { a.Customers = slices.Delete(a.Customers, i, i+1) })
	}
	in.Dialogs.Open((&dialog.Menu{Title: l.Say("Esquecer o quê?", "Forget what?"), Verb: l.Say("esquecer", "forget")}).Fill(items))
}
