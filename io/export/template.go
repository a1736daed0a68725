package export

import (
	"strings"

	"github.com/xuri/excelize/v2"

	"despacho/domain"
)

// Template returns an input workbook that holds the day, ready to be typed over. The day needs coordinates.
func Template(day *domain.Day, words Words) ([]byte, error) {
	b := newBook(words)
	orders := table{header: orderColumns()}
	for i := range day.Orders {
		orders.rows = append(orders.rows, b.orderCells(&day.Orders[i], day.Orders[i].Kg))
	}
	b.addForm(name{"Pedidos", "Orders"}, orders)
	b.addForm(name{"Clientes", "Customers"}, b.customerTable(day))
	b.addForm(name{"Frota", "Fleet"}, b.fleetTable(day)).offerYesOrNo("E2:E1001")
	b.addDepot(day)
	b.addInstructions()
	return b.bytes()
}

// addForm formats whole columns, so that the rows that people add keep their codes' zeros and show their times.
func (b *book) addForm(n name, t table) *sheet {
	s := b.addSheet(n)
	s.setPage(landscape)
	s.fit(t)
	for i := 0; len(t.rows) > 0 && i < len(t.header); i++ {
		b.keep(b.file.SetColStyle(s.name, s.columnName(i+1), b.style(t.rows[0][i].look)))
	}
	s.freeze(0, s.addTable(t))
	return s
}

func (s *sheet) offerYesOrNo(cells string) {
	choice := excelize.NewDataValidation(true)
	choice.Sqref = cells
	s.keep(choice.SetDropList([]string{s.yesOrNo(true).text, s.yesOrNo(false).text}))
	s.keep(s.file.AddDataValidation(s.name, choice))
}

func (b *book) yesOrNo(yes bool) entry {
	if yes {
		return b.label("Sim", "Yes")
	}
	return b.label("Não", "No")
}

func degrees(value float64) entry { return number(value, "0.00000") }

func optionalClock(c domain.Clock) entry {
	if c == 0 {
		return entry{look: clock(c).look}
	}
	return clock(c)
}

func (b *book) customerTable(day *domain.Day) table {
	t := table{header: []name{
		customerColumn, {"Nome", "Name"}, {"Cidade", "City"}, {"Latitude", "Latitude"}, {"Longitude", "Longitude"}, {"Abre", "Opens"},
		{"Fecha", "Closes"}, {"Descarga (min)", "Service (min)"}, {"Veículos proibidos", "Barred vehicles"},
		{"Veículos permitidos", "Allowed vehicles"}, {"Intervalo", "Break"}, {"Fecha sábado", "Closes Saturday"},
		{"Endereço", "Address"}, {"Telefone", "Phone"},
	}}
	for _, c := range day.Customers {
		var breaks []string
		for _, period := range c.Closed {
			breaks = append(breaks, strings.ReplaceAll(b.Period(period.From, period.To), "–", "-"))
		}
		t.rows = append(t.rows, []entry{
			code(c.ID), text(c.Name), text(c.City), degrees(c.Point.Lat), degrees(c.Point.Lon), clock(c.Open), clock(c.Close),
			number(c.Service, "General"), code(strings.Join(c.Barred, "; ")), code(strings.Join(c.Allowed, "; ")),
			code(strings.Join(breaks, "; ")), optionalClock(0), text(c.Address), code(c.Phone),
		})
	}
	return t
}

func (b *book) fleetTable(day *domain.Day) table {
	t := table{header: []name{
		vehicleColumn, {"Tipo", "Type"}, {"Capacidade (t)", "Capacity (t)"}, {"R$/km", "Cost per km"}, {"Disponível", "Available"},
		{"Motorista", "Driver"}, {"Pronto às", "Ready at"},
	}}
	for _, v := range day.Vehicles {
		t.rows = append(t.rows, []entry{
			code(v.ID), text(v.Type), number(v.Capacity.Tonnes(), "General"), number(v.Rate, "0.00"), b.yesOrNo(v.Available),
			text(v.Driver), optionalClock(v.Ready),
		})
	}
	return t
}

func (b *book) addDepot(day *domain.Day) {
	s := b.addSheet(name{"CD", "Depot"})
	s.setPage(portrait)
	s.setWidths(24, 24)
	row := func(portuguese, english string, value entry) {
		s.add(rowLook, b.label(portuguese, english).with(look{bold: true, colour: navy, ground: paleNavy}), value.aligned("left"))
	}
	row("Nome", "Name", text(day.Depot.Name))
	row("Latitude", "Latitude", degrees(day.Depot.Point.Lat))
	row("Longitude", "Longitude", degrees(day.Depot.Point.Lon))
	row("Abre", "Opens", clock(day.Depot.Open))
	row("Fecha", "Closes", clock(day.Depot.Close))
	row("Data", "Date", b.date(day.Date, ""))
	row("Fecha sábado", "Closes Saturday", optionalClock(0))
	row("Corte", "Cut-off", optionalClock(0))
	row("Máximo de visitas", "Max visits", number(day.Rules.MaxVisits, "General"))
	row("Um caminhão por vez", "One truck at a time", b.yesOrNo(day.Rules.OneTruckAtATime))
	row("Voltar até fechar", "Return by close", b.yesOrNo(day.Rules.ReturnByClose))
	row("Velocidade (km/h)", "Speed (km/h)", number(day.Rules.SpeedKmh, "General"))
	row("Fator de estrada", "Road factor", number(day.Rules.RoadFactor, "General"))
}
