package words

import (
	"strings"
	"time"

	"despacho/domain"
)

// Freight shows how a trip's cost adds up: "R$ 260,00 viagem + R$ 310,20 km = R$ 570,20". It gives "" for a trip that is
// paid by the kilometre alone.
func (l Lang) Freight(f domain.Freight) string {
	if f.Cost == f.Distance {
		return ""
	}
	var terms []string
	add := func(amount domain.Money, name string) {
		if amount > 0 {
			terms = append(terms, l.Money(amount)+" "+name)
		}
	}
	add(f.Trip, l.Say("viagem", "trip"))
	add(f.Distance, "km")
	add(f.Stops, l.Say("paradas", "stops"))
	add(f.Tonnes, l.Sayf("por %s", "for %s", l.Tonnes(f.PaidKg)))
	text := strings.Join(terms, " + ")
	if len(terms) > 1 {
		text += " = " + l.Money(f.Agreed)
	}
	if f.Cost == f.Agreed {
		return text
	}
	if text != "" {
		text += "; "
	}
	if f.Cost == f.Minimum {
		return text + l.Sayf("paga o mínimo, %s", "pays the minimum, %s", l.Money(f.Cost))
	}
	return text + l.Sayf("paga o piso, %s", "pays the floor, %s", l.Money(f.Cost))
}

// BelowFloor says by how much a trip pays less than the legal floor, or gives "".
func (l Lang) BelowFloor(f domain.Freight) string {
	if !f.BelowFloor() {
		return ""
	}
	return l.Sayf("%s abaixo do piso de %s", "%s below the floor of %s", l.Money(f.Floor.Rounded()-f.Cost.Rounded()), l.Money(f.Floor))
}

// FloorTable gives the table's date, and says if a newer one is likely in force on the given day.
func (l Lang) FloorTable(table domain.FloorTable, date time.Time) string {
	if table.Since.IsZero() {
		return l.Say("Piso pela tabela do cadastro, sem data.", "Floor by the depot book's table, which has no date.")
	}
	text := l.Sayf("Piso pela tabela de %s.", "Floor by the table of %s.", l.Date(table.Since))
	if table.Outdated(date) {
		text += l.Say(
			" A ANTT a revê em janeiro e julho: provavelmente há outra mais nova.",
			" ANTT revises it in January and July: there is likely a newer one.")
	}
	return text
}

// Terms says how a truck is paid and how long its driver may work: "R$ 260,00/viagem + R$ 3,10/km · 3 eixos". It gives
// "" for a truck that has only a rate per kilometre.
func (l Lang) Terms(v domain.Vehicle) string {
	if v.Tariff == (domain.Tariff{}) && v.MaxDuty == 0 {
		return ""
	}
	var prices, terms []string
	add := func(to *[]string, given bool, text string) {
		if given {
			*to = append(*to, text)
		}
	}
	tariff := v.Tariff
	add(&prices, tariff.PerTrip > 0, l.Money(tariff.PerTrip)+l.Say("/viagem", "/trip"))
	add(&prices, v.Rate > 0, l.Rate(v.Rate))
	add(&prices, tariff.PerStop > 0, l.Money(tariff.PerStop)+l.Say("/parada", "/stop"))
	add(&prices, tariff.ByTonne && tariff.PaidKg == 0, l.Say("por tonelada", "by the tonne"))
	add(&prices, tariff.PaidKg > 0, l.Sayf("por tonelada, ao menos %s", "by the tonne, at least %s", l.Tonnes(tariff.PaidKg)))
	add(&terms, len(prices) > 0, strings.Join(prices, " + "))
	add(&terms, tariff.Minimum > 0, l.Say("mínimo ", "minimum ")+l.Money(tariff.Minimum))
	add(&terms, v.Axles > 0, l.Sayf("%d eixos", "%d axles", v.Axles))
	add(&terms, v.MaxDuty > 0, l.Say("jornada ", "duty ")+l.Minutes(v.MaxDuty))
	return strings.Join(terms, " · ")
}

// Unrated names the customers that a truck paid by the tonne would seem to serve for nothing, or gives "".
func (l Lang) Unrated(day *domain.Day) string {
	unrated := day.Unrated()
	if len(unrated) == 0 {
		return ""
	}
	who := Plain(day.Index().Customer(unrated[0]).Label())
	if len(unrated) > 1 {
		who += l.Sayf(" e mais %d", " and %d more", len(unrated)-1)
	}
	return l.Sayf(
		"Há caminhão pago por tonelada, e falta o R$/t de %s. Preencha a aba Fretes da planilha.",
		"A truck is paid by the tonne, and there is no rate per tonne for %s. Fill in the workbook's sheet Rates.", who)
}
