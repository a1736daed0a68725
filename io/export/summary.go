package export

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"despacho/domain"
)

func (w *planWriter) summary() {
	s := w.addPage(name{"Resumo", "Summary"}, landscape)
	trucks, capacity := w.truckTable()
	s.fit(trucks)
	s.add(titleLook, text(w.Say("Plano de entregas · ", "Delivery plan · ")+w.when()))
	s.freeze(0, 1)
	if where := joined(" · ", w.Day.Depot.Name, w.Day.Name); where != "" {
		s.paragraph(noteLook, where)
	}
	w.addFindings(s, alarmLook, w.Say("ATENÇÃO: este plano quebra regras", "WARNING: this plan breaks rules"), w.Violations(w.Day, w.violations))
	if len(w.LeftOut) > 0 {
		s.paragraph(look{bold: true, ground: paleGold}, w.Say("Há linhas da planilha fora do plano; a lista está no fim desta aba.",
			"Rows of the sheet are left out of the plan; they are listed at the end of this sheet."))
	}
	s.skip()
	w.addFigures(s, capacity)
	s.skip()
	s.addTable(trucks)
	w.addFreight(s)
	w.addFindings(s, look{bold: true, ground: paleGold}, w.Say("Linhas deixadas de fora", "Rows left out"), w.LeftOut)
}

func (w *planWriter) addFindings(s *sheet, heading look, title string, sentences []string) {
	if len(sentences) == 0 {
		return
	}
	s.skip()
	s.paragraph(heading, title)
	for _, sentence := range sentences {
		s.paragraph(rowLook, sentence)
	}
}

func (w *planWriter) addFigures(s *sheet, capacity domain.Kg) {
	const lines = 8
	var sides [2][lines][2]entry // the texts at the left, where they have room, and the amounts at the right
	side, line := 0, 0
	figure := func(portuguese, english string, value entry) {
		sides[side][line] = [2]entry{w.label(portuguese, english).with(noteLook), value.with(look{bold: true, align: "left"})}
		line++
	}
	shipped, idle := w.Plan.Shipped(), w.idleTrucks()
	var waiting domain.Kg
	for _, left := range w.Plan.Waiting {
		waiting += left.Kg
	}
	figure("Data", "Date", w.date(w.Day.Date, ""))
	figure("Rodada", "Round", number(w.Round, asWhole))
	figure("Método", "Method", text(w.Method(w.Plan.Method)))
	if proof := w.Proof(w.Plan); len(w.violations) == 0 {
		figure("Qualidade", "Quality", text(cmp.Or(proof, w.Say("válido; sem prova de ótimo", "valid; not proved optimal"))))
	}
	figure("Distâncias", "Distances", text(w.Roads(w.Day)))
	figure("Caminhões usados", "Trucks used", number(len(w.Plan.Routes), asWhole))
	figure("Caminhões parados", "Trucks idle", number(len(idle), asWhole))
	if len(idle) > 0 {
		const listed = 40
		if len(idle) > listed {
			idle = append(idle[:listed], fmt.Sprintf("+%d", len(idle)-listed))
		}
		figure("Ficam no pátio", "Staying in the yard", text(strings.Join(idle, ", ")))
	}
	side, line = 1, 0
	figure("Custo estimado", "Estimated cost", money(w.Plan.Cost))
	figure("Percurso (km)", "Distance (km)", number(w.Plan.Km, asTenths))
	figure("Carga (t)", "Load (t)", number(shipped.Tonnes(), asTonnes))
	figure("R$/t", "R$/t", costPerTonne(w.Plan.Cost, shipped))
	figure("Frete morto (t)", "Unused capacity (t)", number(w.unused().Tonnes(), asTonnes))
	figure("Ocupação", "Fill", share(shipped, capacity))
	figure("Pedidos pendentes", "Orders waiting", number(len(w.Plan.Waiting), asWhole))
	figure("Peso pendente (t)", "Weight waiting (t)", number(waiting.Tonnes(), asTonnes))
	for i := range lines {
		l, r := sides[0][i], sides[1][i]
		s.add(look{edges: ruled, wrap: true}, l[0].across(2), l[1].across(5), r[0].across(3), r[1].across(2))
	}
}

// truckTable has a line for each truck and one of totals. It also returns those trucks' capacity.
func (w *planWriter) truckTable() (t table, capacity domain.Kg) {
	t.header = []name{
		vehicleColumn, {"Tipo", "Type"}, {"Motorista", "Driver"}, {"Saída", "Leaves"}, {"Volta", "Back"}, {"Paradas", "Stops"},
		{"Carga (t)", "Load (t)"}, {"Livre (t)", "Free (t)"}, {"Ocupação", "Fill"}, {"km", "km"}, {"Custo", "Cost"}, {"R$/t", "R$/t"},
	}
	stops := 0
	figures := func(stops int, load, unused, capacity domain.Kg, km domain.Km, cost domain.Money) []entry {
		return []entry{
			number(stops, asWhole), number(load.Tonnes(), asTonnes), number(unused.Tonnes(), asTonnes), share(load, capacity),
			number(km, asTenths), money(cost), costPerTonne(cost, load),
		}
	}
	for _, route := range w.Plan.Routes {
		v := w.vehicle(route.Vehicle)
		t.rows = append(t.rows, append([]entry{w.truckCell(v.ID), text(v.Type), text(v.Driver), clock(route.Depart), clock(route.Return)},
			figures(len(route.Stops), route.Kg(), max(0, v.Capacity-route.Kg()), v.Capacity, route.Km, route.Cost)...))
		stops, capacity = stops+len(route.Stops), capacity+v.Capacity
	}
	total := append([]entry{text("Total"), {}, {}, {}, {}}, figures(stops, w.Plan.Shipped(), w.unused(), capacity, w.Plan.Km, w.Plan.Cost)...)
	for i := range total {
		total[i] = total[i].with(look{bold: true, ground: paleGrey})
	}
	t.rows = append(t.rows, total)
	return t, capacity
}

// unused is the room that is paid for and travels empty.
func (w *planWriter) unused() (total domain.Kg) {
	for _, route := range w.Plan.Routes {
		total += max(0, w.vehicle(route.Vehicle).Capacity-route.Kg())
	}
	return total
}

func (w *planWriter) idleTrucks() (ids []string) {
	for _, v := range w.Day.Vehicles {
		if v.Available && !slices.ContainsFunc(w.Plan.Routes, func(r domain.Route) bool { return r.Vehicle == v.ID }) {
			ids = append(ids, string(v.ID))
		}
	}
	return ids
}

func costPerTonne(cost domain.Money, load domain.Kg) entry {
	if load <= 0 {
		return entry{}
	}
	return money(cost / domain.Money(load.Tonnes()))
}

func share(load, capacity domain.Kg) entry {
	return number(float64(load)/float64(max(1, capacity)), asPercent)
}

// joined joins the parts that are not empty.
func joined(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
