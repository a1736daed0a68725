package export

import (
	"slices"
	"strings"

	"despacho/domain"
)

var perTonneColumn = name{"R$/t", "Cost per tonne"}

func (b *book) customerTable(customers []domain.Customer) table {
	t := table{header: []name{
		customerColumn, {"Nome", "Name"}, {"Cidade", "City"}, {"Latitude", "Latitude"}, {"Longitude", "Longitude"}, {"Abre", "Opens"},
		{"Fecha", "Closes"}, {"Descarga (min)", "Service (min)"}, {"Veículos proibidos", "Barred vehicles"},
		{"Veículos permitidos", "Allowed vehicles"}, {"Intervalo", "Break"}, {"Fecha sábado", "Closes Saturday"},
		{"Endereço", "Address"}, {"Bairro", "District"}, {"CEP", "Postcode"}, {"UF", "UF"}, {"Telefone", "Phone"}, {"Observação", "Note"},
	}}
	for i := range customers {
		t.rows = append(t.rows, b.customerCells(&customers[i]))
	}
	if slices.ContainsFunc(customers, func(c domain.Customer) bool { return c.PerTonne > 0 }) {
		addColumn(&t, perTonneColumn, customers, func(c *domain.Customer) entry { return optional(c.PerTonne, asPrice) })
	}
	if slices.ContainsFunc(customers, func(c domain.Customer) bool { return c.Precision != "" }) {
		addColumn(&t, name{"Precisão", "Precision"}, customers, func(c *domain.Customer) entry { return text(c.Precision) })
		addColumn(&t, name{"Raio (m)", "Radius (m)"}, customers, func(c *domain.Customer) entry { return optional(c.Radius, asWhole) })
	}
	return t
}

func (b *book) customerCells(c *domain.Customer) []entry {
	var breaks []string
	for _, period := range c.Closed {
		breaks = append(breaks, strings.ReplaceAll(b.Period(period.From, period.To), "–", "-"))
	}
	lat, lon := coordinates(c.Point)
	return []entry{
		code(c.ID), text(c.Name), text(c.City), lat, lon, clock(c.Open), clock(c.Close),
		number(c.Service, "General"), code(strings.Join(c.Barred, "; ")), code(strings.Join(c.Allowed, "; ")),
		code(strings.Join(breaks, "; ")), optionalClock(0),
		text(c.Address), text(c.District), code(c.CEP), text(c.State), code(c.Phone), text(c.Note),
	}
}
