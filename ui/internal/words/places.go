package words

import (
	"fmt"
	"strings"

	"despacho/domain"
	"despacho/internal/roadmap"
)

// site names a customer, or the depot for nil, at the start of a sentence.
func (l Lang) site(c *domain.Customer) string {
	switch {
	case c == nil:
		return l.Say("O CD", "The depot")
	case c.Name == "":
		return l.Say("O cliente ", "Customer ") + Plain(c.ID)
	}
	return l.Say("O cliente ", "Customer ") + Plain(c.ID) + " (" + Plain(c.Name) + ")"
}

// Precision says, in a word or two, how well a customer is located.
func (l Lang) Precision(p domain.Precision) string {
	//exhaustive:enforce
	switch p {
	case domain.AsGiven, "":
		return l.Say("informado", "given")
	case domain.ToNumber:
		return l.Say("no número", "at the number")
	case domain.ToStreet:
		return l.Say("na rua", "on the street")
	case domain.ToCEP:
		return l.Say("só o CEP", "CEP only")
	case domain.ToDistrict:
		return l.Say("só o bairro", "district only")
	case domain.ToTown:
		return l.Say("só a cidade", "town only")
	case domain.NotLocated:
		return l.Say("não localizado", "not located")
	}
	return Plain(p)
}

// Radius writes how far off a point may be: "±180 m", "±2,4 km", or nothing for zero.
func (l Lang) Radius(radius domain.Metres) string {
	switch {
	case radius <= 0:
		return ""
	case radius < 1000:
		return "±" + l.Number(float64(radius), 0) + " m"
	}
	return "±" + l.Km(domain.Km(radius/1000))
}

// Located joins a precision and its radius: "na rua ±180 m".
func (l Lang) Located(p domain.Precision, radius domain.Metres) string {
	return strings.TrimSpace(l.Precision(p) + " " + l.Radius(radius))
}

// PlaceDoubt says what is in doubt about where a customer is, or nothing. The location is the map's answer, if it was asked.
func (l Lang) PlaceDoubt(c *domain.Customer, found roadmap.Location) string {
	address := Plain(c.FullAddress())
	switch {
	case c.Unlocated() && address == "":
		return l.Sayf(
			"%s não tem endereço nem coordenadas. Seus pedidos esperam.",
			"%s has neither an address nor coordinates. Its orders wait.", l.site(c))
	case c.Unlocated():
		return l.Sayf(
			"%s não foi localizado (%s). Seus pedidos esperam.",
			"%s could not be located (%s). Its orders wait.", l.site(c), address)
	case c.InDoubt():
		return l.Sayf(
			"%s tem local aproximado: %s (%s).",
			"%s has an approximate place: %s (%s).", l.site(c), l.Located(c.Precision, c.Radius), address)
	case found.Doubtful && c.Precision.FromMap():
		return l.Sayf(
			"%s: \"%s\" foi entendido como %s. Confira.",
			"%s: \"%s\" was taken for %s. Check it.", l.site(c), address, Plain(found.Label()))
	}
	return ""
}

// Coordinates writes a point as map sites take it, or nothing for nil.
func Coordinates(p *domain.Point) string {
	if p == nil {
		return ""
	}
	return fmt.Sprintf("%.5f, %.5f", p.Lat, p.Lon)
}

// LocatedCounts says how many customers were located how well: "30 clientes: 4 no número, 25 na rua, 1 sem local."
func (l Lang) LocatedCounts(customers []domain.Customer) string {
	var given, number, street, rough, none int
	for i := range customers {
		switch p := customers[i].Precision; {
		case p == domain.ToNumber:
			number++
		case p == domain.ToStreet:
			street++
		case p.Rough():
			rough++
		case p == domain.NotLocated:
			none++
		default:
			given++
		}
	}
	var parts []string
	add := func(count int, how string) {
		if count > 0 {
			parts = append(parts, l.Number(float64(count), 0)+" "+how)
		}
	}
	add(given, l.Say("com local informado", "with a given place"))
	add(number, l.Precision(domain.ToNumber))
	add(street, l.Precision(domain.ToStreet))
	add(rough, l.Say("com local aproximado", "roughly located"))
	add(none, l.Say("sem local", "not located"))
	total := l.Count(len(customers), "cliente", "clientes", "customer", "customers")
	return strings.TrimSuffix(total+": "+strings.Join(parts, ", "), ": ") + "."
}
