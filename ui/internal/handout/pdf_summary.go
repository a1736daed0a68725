package handout

import (
	"slices"
	"strconv"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/handout/paper"
)

// tableStart is the room for a table's header and first row.
const tableStart = 16

func (p *printer) summary() {
	d := p.doc
	d.Paragraph(smallFont, joined(" · ", p.Day.Depot.Name, p.Day.Name, p.Say("Distâncias: ", "Distances: ")+p.Roads(p.Day), p.quality()))
	for _, sentence := range p.Violations(p.Day, p.violations) {
		d.Paragraph(strongFont, sentence)
	}
	if len(p.Report.LeftOut) > 0 {
		d.Paragraph(strongFont, p.Say(
			"Há linhas da planilha fora do plano; a lista está no fim deste resumo.",
			"Rows of the sheet are left out of the plan; they are listed at the end of this summary."))
	}
	p.figures(
		figure{p.Say("Custo estimado", "Estimated cost"), p.Money(p.Plan.Cost)},
		figure{p.Say("Carga", "Load"), p.Tonnes(p.Plan.Shipped())},
		figure{p.Say("Percurso", "Distance"), p.Km(p.Plan.Km)},
		figure{p.Say("Caminhões", "Trucks"), strconv.Itoa(len(p.Plan.Routes))},
		figure{p.Say("Clientes", "Customers"), strconv.Itoa(len(p.visits))},
		figure{p.Say("Pedidos pendentes", "Orders waiting"), strconv.Itoa(len(p.Plan.Waiting))})
	d.Y += 3
	if len(p.Plan.Routes) == 0 {
		d.Paragraph(bodyFont, p.Say("Nenhum caminhão sai nesta rodada.", "No truck leaves in this round."))
	} else {
		p.truckTable()
		p.mapOfAll()
		p.timeline()
		p.freightTable()
	}
	p.waitingTable()
	if len(p.Report.LeftOut) > 0 {
		p.heading(p.Say("Linhas deixadas de fora", "Rows left out"), tableStart)
	}
	for _, sentence := range p.Report.LeftOut {
		d.Paragraph(bodyFont, sentence)
	}
}

func (p *printer) quality() string {
	if len(p.violations) > 0 {
		return ""
	}
	return p.Say("Método: ", "Method: ") + joined(", ", p.Method(p.Plan.Method), p.Proof(p.Plan))
}

func (p *printer) truckTable() {
	t := paper.Table{Columns: []paper.Column{
		numberColumn(p.Say("Rota", "Route")), {Title: p.Say("Veículo", "Vehicle")}, textColumn(p.Say("Tipo", "Type")),
		textColumn(p.Say("Motorista", "Driver")), numberColumn(p.Say("Saída", "Leaves")), numberColumn(p.Say("Volta", "Back")),
		numberColumn(p.Say("Paradas", "Stops")), numberColumn(p.Say("Carga", "Load")), numberColumn(p.Say("Ocup.", "Fill")),
		numberColumn("km"), numberColumn(p.Say("Custo", "Cost")),
	}}
	amounts := func(stops int, load, capacity domain.Kg, km domain.Km, cost domain.Money) []string {
		fill := p.Percent(float64(load)/float64(max(1, capacity)), 0)
		return []string{strconv.Itoa(stops), p.Tonnes(load), fill, p.Number(float64(km), 1), p.Money(cost)}
	}
	stops, capacity := 0, domain.Kg(0)
	for i, route := range p.Plan.Routes {
		v := p.vehicle(route.Vehicle)
		row := []string{strconv.Itoa(i + 1), string(v.ID), v.Type, v.Driver, p.Clock(route.Depart), p.Clock(route.Return)}
		t.Rows = append(t.Rows, append(row, amounts(len(route.Stops), route.Kg(), v.Capacity, route.Km, route.Cost)...))
		stops, capacity = stops+len(route.Stops), capacity+v.Capacity
	}
	t.Total = append([]string{"", "Total", "", "", "", ""}, amounts(stops, p.Plan.Shipped(), capacity, p.Plan.Km, p.Plan.Cost)...)
	p.doc.Table(t)
	var idle []string
	for _, v := range p.Day.Vehicles {
		if v.Available && !slices.ContainsFunc(p.Plan.Routes, func(r domain.Route) bool { return r.Vehicle == v.ID }) {
			idle = append(idle, string(v.ID))
		}
	}
	if len(idle) > 0 {
		p.doc.Y++
		p.doc.Paragraph(smallFont, p.Say("Ficam no pátio: ", "Staying in the yard: ")+strings.Join(idle, ", "))
	}
}

// freightTable shows how each trip's cost adds up, unless all are paid by the kilometre alone.
func (p *printer) freightTable() {
	t := paper.Table{Columns: []paper.Column{
		{Title: p.Say("Veículo", "Vehicle")}, numberColumn(p.Say("Viagem", "Trip")), numberColumn(p.Say("Por km", "By km")),
		numberColumn(p.Say("Paradas", "Stops")), numberColumn(p.Say("Por tonelada", "By tonne")), numberColumn(p.Say("Soma", "Sum")),
		numberColumn(p.Say("Mínimo", "Minimum")), numberColumn(p.Say("Piso ANTT", "Legal floor")), numberColumn(p.Say("Frete", "Freight")),
		textColumn(""),
	}}
	term := func(m domain.Money) string {
		if m == 0 {
			return ""
		}
		return p.Number(float64(m), 2)
	}
	tariffs, byAxles := false, false
	for i := range p.Plan.Routes {
		route := &p.Plan.Routes[i]
		if p.index.Vehicle(route.Vehicle) == nil {
			continue
		}
		f := p.index.Freight(route)
		tariffs = tariffs || p.vehicle(route.Vehicle).Tariff != domain.Tariff{}
		byAxles = byAxles || p.vehicle(route.Vehicle).Axles > 0
		t.Rows = append(t.Rows, []string{
			string(route.Vehicle), term(f.Trip), term(f.Distance), term(f.Stops), term(f.Tonnes), term(f.Agreed),
			term(f.Minimum), term(f.Floor), term(f.Cost), p.freightRemark(f),
		})
	}
	if tariffs {
		p.heading(p.Say("Como o frete se compõe (R$)", "How freight adds up (R$)"), tableStart)
		p.doc.Table(t)
	}
	if tariffs && byAxles {
		p.doc.Y++
		p.doc.Paragraph(smallFont, p.FloorTable(p.Day.FloorTable(), p.Day.Date))
	}
}

func (p *printer) freightRemark(f domain.Freight) string {
	var paid, verdict string
	if f.Tonnes > 0 {
		paid = p.Sayf("paga %s", "pays for %s", p.Tonnes(f.PaidKg))
	}
	switch {
	case f.BelowFloor():
		verdict = "! " + p.BelowFloor(f)
	case f.Cost > max(f.Agreed, f.Minimum):
		verdict = p.Say("vale o piso", "the floor applies")
	case f.Cost > f.Agreed:
		verdict = p.Say("vale o mínimo", "the minimum applies")
	}
	return joined("; ", paid, verdict)
}

func (p *printer) waitingTable() {
	if len(p.Plan.Waiting) == 0 {
		return
	}
	t := paper.Table{Columns: []paper.Column{
		{Title: p.Say("Pedido", "Order")}, textColumn(p.Say("Cliente", "Customer")), numberColumn("kg"), textColumn(p.Say("Motivo", "Reason")),
	}}
	for i, sentence := range p.Reasons(p.Day, p.Plan) {
		left := p.Plan.Waiting[i]
		t.Rows = append(t.Rows, []string{string(left.Order), p.customer(p.order(left.Order).Customer).Label(), p.Number(float64(left.Kg), 0), sentence})
	}
	p.heading(p.Say("Pedidos pendentes", "Orders waiting"), tableStart)
	p.doc.Table(t)
}
