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
