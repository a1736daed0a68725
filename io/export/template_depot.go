package export

import (
	"cmp"
	"slices"

	"despacho/domain"
)

const (
	asPrice     = "0.00"
	asFinePrice = "0.0000"
)

var axlesColumn = name{"Eixos", "Axles"}

func (b *book) fleetTable(day *domain.Day) table {
	t := table{header: []name{
		vehicleColumn, {"Tipo", "Type"}, {"Capacidade (t)", "Capacity (t)"}, {"R$/km", "Cost per km"}, {"Disponível", "Available"},
		{"Motorista", "Driver"}, {"Pronto às", "Ready at"}, {"R$/viagem", "Cost per trip"}, {"R$/parada", "Cost per stop"},
		{"Frete mínimo", "Minimum cost"}, {"Peso pago (t)", "Paid weight (t)"}, axlesColumn, {"Jornada (h)", "Duty limit (h)"},
	}}
	for i := range day.Vehicles {
		t.rows = append(t.rows, b.truckCells(&day.Vehicles[i]))
	}
	hasOwnFloor := func(v domain.Vehicle) bool {
		floor, _ := day.FloorTable().For(v.Axles)
		return v.Tariff.Floor != floor
	}
	if slices.ContainsFunc(day.Vehicles, hasOwnFloor) {
		addColumn(&t, name{"Piso por viagem", "Floor per trip"}, day.Vehicles, func(v *domain.Vehicle) entry {
			return number(v.Tariff.Floor.PerTrip, asPrice)
		})
		addColumn(&t, name{"Piso por km", "Floor per km"}, day.Vehicles, func(v *domain.Vehicle) entry {
			return number(v.Tariff.Floor.PerKm, asFinePrice)
		})
	}
	return t
}

func (b *book) truckCells(v *domain.Vehicle) []entry {
	paid := optional(0, "General")
	if v.Tariff.ByTonne {
		paid = number(v.Tariff.PaidKg.Tonnes(), "General")
	}
	return []entry{
		code(v.ID), text(v.Type), number(v.Capacity.Tonnes(), "General"), optional(v.Rate, asPrice), b.yesOrNo(v.Available),
		text(v.Driver), optionalClock(v.Ready), optional(v.Tariff.PerTrip, asPrice), optional(v.Tariff.PerStop, asPrice),
		optional(v.Tariff.Minimum, asPrice), paid, optional(v.Axles, "General"), optional(v.MaxDuty/60, "General"),
	}
}

func (b *book) addDepot(day *domain.Day, duty domain.Minutes) {
	s := b.addSheet(name{"CD", "Depot"})
	s.setPage(portrait)
	s.setWidths(24, 24)
	row := func(portuguese, english string, value entry) {
		s.add(rowLook, b.label(portuguese, english).with(look{bold: true, colour: navy, ground: paleNavy}), value.aligned("left"))
	}
	rules := day.Rules
	lat, lon := coordinates(day.Depot.Point)
	row("Nome", "Name", text(day.Depot.Name))
	row("Latitude", "Latitude", lat)
	row("Longitude", "Longitude", lon)
	row("Abre", "Opens", clock(day.Depot.Open))
	row("Fecha", "Closes", clock(day.Depot.Close))
	row("Data", "Date", b.date(day.Date, ""))
	row("Fecha sábado", "Closes Saturday", optionalClock(0))
	row("Corte", "Cut-off", optionalClock(0))
	row("Máximo de visitas", "Max visits", number(rules.MaxVisits, "General"))
	row("Um caminhão por vez", "One truck at a time", b.yesOrNo(rules.OneTruckAtATime))
	row("Voltar até fechar", "Return by close", b.yesOrNo(rules.ReturnByClose))
	row("Velocidade (km/h)", "Speed (km/h)", number(rules.SpeedKmh, "General"))
	row("Fator de estrada", "Road factor", number(rules.RoadFactor, "General"))
	row("Jornada (h)", "Duty limit (h)", optional(duty/60, "General"))
	row("Refeição (min)", "Meal (min)", optional(rules.Meal.Length, "General"))
	row("Refeição a partir de", "Meal from", clock(cmp.Or(rules.Meal.From, domain.DefaultMealFrom)))
	row("Refeição até", "Meal until", clock(cmp.Or(rules.Meal.Until, domain.DefaultMealUntil)))
	row("Parte mínima (kg)", "Least part (kg)", optional(rules.MinPart, "General"))
	row("Menor espera", "Least waiting", b.yesOrNo(rules.LeastWaiting))
	row("Pagar o piso", "Pay the floor", b.yesOrNo(rules.PayFloor))
	if rules.Window == domain.StartBy {
		row("Regra da janela", "Window rule", text(rules.Window))
	}
}

// addTonneRates writes only the header: a day knows each customer's rate, and not the table that it came from.
func (b *book) addTonneRates() {
	t := table{header: []name{customerColumn, {"Cidade", "City"}, {"De km", "From km"}, {"Até km", "To km"}, perTonneColumn}}
	b.addForm(name{"Fretes", "Rates"}, t, []entry{code(""), text(""), optional(0, "General"), optional(0, "General"), optional(0, asPrice)})
}

// addFloors leaves the built-in table out, so that a newer program's takes its place.
func (b *book) addFloors(floors domain.FloorTable) {
	cells := func(row domain.FloorRow) []entry {
		return []entry{
			number(row.Axles, "General"), number(row.Floor.PerKm, asFinePrice), number(row.Floor.PerTrip, asPrice), b.date(floors.Since, ""),
		}
	}
	t := table{header: []name{axlesColumn, {"R$/km (CCD)", "Cost per km (CCD)"}, {"R$/viagem (CC)", "Cost per trip (CC)"}, {"Vigência", "Since"}}}
	for _, row := range floors.Rows {
		t.rows = append(t.rows, cells(row))
	}
	b.addForm(name{"Piso", "Floor"}, t, cells(domain.FloorRow{}))
}
