package words

import (
	"math"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"despacho/domain"
)

var (
	portuguesePrinter = message.NewPrinter(language.BrazilianPortuguese)
	englishPrinter    = message.NewPrinter(language.English)
)

// Number writes a number with grouped thousands and a fixed count of decimals: 1.234,50 or 1,234.50.
func (l Lang) Number(value float64, decimals int) string {
	scale := math.Pow10(decimals)
	value = math.Round(value*scale) / scale
	if value == 0 {
		value = 0 // drops the sign of a negative zero
	}
	printer := portuguesePrinter
	if l == English {
		printer = englishPrinter
	}
	return printer.Sprintf("%.*f", decimals, value)
}

// Short writes a number with at most that many decimals: 14 and 14,5.
func (l Lang) Short(value float64, decimals int) string {
	text := l.Number(value, decimals)
	if decimals == 0 {
		return text
	}
	return strings.TrimRight(strings.TrimRight(text, "0"), ",.")
}

// Count writes a number and its noun, given in the singular and the plural of both languages: "2 trucks".
func (l Lang) Count(n int, um, varios, one, many string) string {
	if n == 1 {
		return "1 " + l.Say(um, one)
	}
	return l.Number(float64(n), 0) + " " + l.Say(varios, many)
}

// Trucks writes "1 truck" or "2 trucks".
func (l Lang) Trucks(n int) string { return l.Count(n, "caminhão", "caminhões", "truck", "trucks") }

// Orders writes "1 order" or "2 orders".
func (l Lang) Orders(n int) string { return l.Count(n, "pedido", "pedidos", "order", "orders") }

// Money writes R$ 1.234,56, or -R$ 1.234,56.
func (l Lang) Money(m domain.Money) string {
	if m.Rounded() < 0 {
		return "-" + l.Money(-m)
	}
	return "R$ " + l.Number(float64(m), 2)
}

// MoneyChange writes a difference with its sign: +R$ 12,00.
func (l Lang) MoneyChange(m domain.Money) string {
	if m.Rounded() > 0 {
		return "+" + l.Money(m)
	}
	return l.Money(m)
}

// Rate writes R$ 4,54/km.
func (l Lang) Rate(r domain.Rate) string { return l.Money(domain.Money(r)) + "/km" }

// Kg writes 6.000 kg.
func (l Lang) Kg(kg domain.Kg) string { return l.Number(float64(kg), 0) + " kg" }

// Tonnes writes 14 t or 13,85 t. A weight too light to show in tonnes is written in kilograms.
func (l Lang) Tonnes(kg domain.Kg) string {
	if kg != 0 && kg > -1000 && kg < 1000 && kg%10 != 0 {
		return l.Kg(kg)
	}
	return l.Short(kg.Tonnes(), 2) + " t"
}

// Km writes 123,4 km.
func (l Lang) Km(km domain.Km) string { return l.Number(float64(km), 1) + " km" }

// Percent writes a share, where 1 is the whole: 12,5%.
func (l Lang) Percent(share float64, decimals int) string { return l.Number(100*share, decimals) + "%" }
