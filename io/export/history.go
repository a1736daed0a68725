package export

import (
	"cmp"

	"despacho/domain"
	"despacho/internal/orderbook"
)

// HistoryWords is the operator's language, as the manager's report needs it.
type HistoryWords interface {
	Words
	HoldReason(domain.HoldReason) string
	ReturnCause(domain.ReturnCause) string
}

// History returns the workbook of the manager's report.
func History(report *orderbook.Report, words HistoryWords) ([]byte, error) {
	w := historyWriter{Report: report, book: newBook(words), words: words}
	w.summary()
	w.list(name{"Por dia", "By day"}, w.rows(report.ByDay, func(row orderbook.Row) []entry { return []entry{w.date(row.Date, "")} }, name{"Data", "Date"}))
	w.list(name{"Por caminhão", "By truck"}, w.rows(report.ByTruck, func(row orderbook.Row) []entry { return []entry{code(row.Key)} }, vehicleColumn))
	w.list(name{"Por motorista", "By driver"}, w.rows(report.ByDriver, func(row orderbook.Row) []entry {
		return []entry{text(cmp.Or(row.Key, w.Say("(sem nome)", "(not named)")))}
	}, name{"Motorista", "Driver"}))
	w.list(name{"Por cliente", "By customer"}, w.rows(report.ByCustomer, func(row orderbook.Row) []entry {
		return []entry{code(row.Key), text(row.Name)}
	}, customerColumn, name{"Cliente", "Customer"}))
	w.list(name{"Viagens", "Trips"}, w.trips())
	w.list(name{"Devoluções", "Returns"}, w.returns())
	w.list(name{"Em aberto", "Open"}, w.open())
	return w.bytes()
}

type historyWriter struct {
	*orderbook.Report
	*book
	words HistoryWords
}

// period names the days that the report covers.
func (w historyWriter) period() string {
	from, to := w.From, w.To
	if len(w.Trips) > 0 {
		from, to = cmp.Or(from, w.Trips[0].Date), cmp.Or(to, w.Trips[len(w.Trips)-1].Date)
	}
	return joined(" – ", w.Date(from), w.Date(to))
}

func (w historyWriter) page(title name, orientation string, t table) *sheet {
	s := w.addSheet(title)
	s.setPage(orientation)
	s.hideGrid()
	s.fit(t)
	s.add(titleLook, text(joined(" · ", w.call(title), w.period())))
	return s
}

func (w historyWriter) list(title name, t table) {
	orientation := portrait
	if len(t.header) > 8 {
		orientation = landscape
	}
	s := w.page(title, orientation, t)
	if len(t.rows) == 0 {
		s.paragraph(noteLook, w.Say("Nada neste período.", "Nothing in this period."))
		return
	}
	s.addList(t)
}

func (w historyWriter) summary() {
	var open, held domain.Kg
	for _, order := range w.Orders {
		open += order.Open
		if order.Hold != "" {
			held += order.Open
		}
	}
	figures := table{header: []name{{"No período", "In the period"}, {"Total", "Total"}}}
	figure := func(portuguese, english string, value entry) {
		figures.rows = append(figures.rows, []entry{w.label(portuguese, english), value})
	}
	figure("Dias com despacho", "Days with a dispatch", number(len(w.ByDay), asWhole))
	figure("Viagens", "Trips", number(w.Total.Trips, asWhole))
	figure("Carga (t)", "Load (t)", number(w.Total.Kg.Tonnes(), asTonnes))
	figure("Percurso (km)", "Distance (km)", number(w.Total.Km, asTenths))
	figure("Frete", "Freight", money(w.Total.Cost))
	figure("R$/t", "R$/t", money(w.Total.PerTonne()))
	figure("Devolvido (t)", "Returned (t)", number(w.Total.Returned.Tonnes(), asTonnes))
	figure("Dias do pedido ao despacho, em média", "Days from order to dispatch, on average", number(w.MeanWait(), asTenths))
	figure("Em aberto agora (t)", "Open now (t)", number(open.Tonnes(), asTonnes))
	figure("Disso, retido (t)", "Of that, held (t)", number(held.Tonnes(), asTonnes))
	waits := table{header: []name{{"Dias do pedido ao despacho", "Days from order to dispatch"}, {"Carga (t)", "Load (t)"}, {"Parcela", "Share"}}}
	for _, wait := range w.Waits {
		waits.rows = append(waits.rows, []entry{
			number(wait.Days, asWhole).aligned("center"), number(wait.Kg.Tonnes(), asTonnes), share(wait.Kg, w.Total.Kg),
		})
	}
	s := w.page(name{"Resumo", "Summary"}, portrait, figures)
	s.setWidths(42, 18, 12)
	s.addTable(figures)
	s.skip()
	s.addTable(waits)
	s.skip()
	s.paragraph(noteLook, w.Say(
		"Frete e km são os planejados. Por cliente, os de cada viagem são repartidos pelo peso. Uma devolução conta no dia da viagem.",
		"Freight and km are as planned. By customer, those of each trip are shared by weight. A return counts on the day of its trip."))
}

func (w historyWriter) rows(rows []orderbook.Row, key func(orderbook.Row) []entry, keyHeader ...name) table {
	t := table{header: append(keyHeader,
		name{"Viagens", "Trips"}, name{"Carga (t)", "Load (t)"}, name{"Devolvido (t)", "Returned (t)"}, name{"km", "km"}, name{"Frete", "Freight"}, name{"R$/t", "R$/t"})}
	for _, row := range rows {
		t.rows = append(t.rows, append(key(row),
			number(row.Trips, asWhole), number(row.Kg.Tonnes(), asTonnes), optional(row.Returned.Tonnes(), asTonnes),
			number(row.Km, asTenths), money(row.Cost), money(row.PerTonne())))
	}
	return t
}

func (w historyWriter) trips() table {
	t := table{header: []name{
		{"Data", "Date"}, {"Rodada", "Round"}, vehicleColumn, {"Motorista", "Driver"}, {"Saída", "Leaves"}, {"Clientes", "Customers"},
		{"Carga (t)", "Load (t)"}, {"km", "km"}, {"Frete", "Freight"}, {"R$/t", "R$/t"},
	}}
	for _, trip := range w.Trips {
		var customers []string
		for _, stop := range trip.Stops {
			customers = append(customers, cmp.Or(stop.Name, string(stop.Customer)))
		}
		t.rows = append(t.rows, []entry{
			w.date(trip.Date, ""), number(trip.Round, asWhole).aligned("center"), code(trip.Vehicle), text(trip.Driver), clock(trip.Depart),
			text(joined("; ", customers...)), number(trip.Kg().Tonnes(), asTonnes), number(trip.Km, asTenths), money(trip.Cost), costPerTonne(trip.Cost, trip.Kg()),
		})
	}
	return t
}

func (w historyWriter) returns() table {
	t := table{header: []name{
		{"Data da viagem", "Date of the trip"}, vehicleColumn, orderColumn, {"Cliente", "Customer"}, weightColumn, {"Motivo", "Cause"}, {"Destino", "Then"},
	}}
	for _, back := range w.Returns {
		then := w.label("reaberto", "reopened")
		if back.Closed {
			then = w.label("encerrado", "closed")
		}
		t.rows = append(t.rows, []entry{
			w.date(back.Trip.Date, ""), code(back.Trip.Vehicle), code(back.Record.Order.ID), text(back.Record.Customer()), number(back.Kg, asWhole),
			text(w.words.ReturnCause(back.Cause)), then,
		})
	}
	return t
}

func (w historyWriter) open() table {
	t := table{header: []name{
		orderColumn, {"Cliente", "Customer"}, {"Produto", "Product"}, {"Pedido em", "Ordered on"}, {"Para", "Due"}, {"Pedido (kg)", "Ordered (kg)"},
		{"Em aberto (kg)", "Open (kg)"}, {"Por quê", "Why"}, {"Nota", "Note"},
	}}
	for _, order := range w.Orders {
		if order.Open == 0 {
			continue
		}
		why := w.Say("aguarda caminhão", "waits for a truck")
		if order.Hold != "" {
			why = joined(": ", w.Say("retido", "held"), w.words.HoldReason(order.Hold))
		}
		if order.Hold == domain.HoldStatus {
			why = joined(" · ", why, order.Order.Status)
		}
		t.rows = append(t.rows, []entry{
			code(order.Order.ID), text(order.Customer()), text(order.Order.Product), w.date(order.Ordered(), ""), w.date(order.Order.Due, ""),
			number(order.Kg(), asWhole), number(order.Open, asWhole), text(why), text(order.Order.Note),
		})
	}
	return t
}
