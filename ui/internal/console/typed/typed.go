// Package typed reads what the operator types into a form: weights, numbers, times and dates, in the spellings of
// both languages. Each reader stores the value, or returns a complaint that shows a good spelling.
package typed

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"despacho/domain"
	"despacho/ui/internal/words"
)

// Reader reads one field.
type Reader = func(text string) (complaint string)

var (
	decimal = regexp.MustCompile(`^\d+([.,]\d+)?$`)
	grouped = regexp.MustCompile(`^[1-9]\d{0,2}([.,]\d{3})+$`)
	weight  = regexp.MustCompile(`^([\d.,]+) *(kg|t)?$`)
	clock   = regexp.MustCompile(`^(\d{1,3}?)(?:[:h.]?(\d\d)|h)?$`)
)

func number(text string) (float64, bool) {
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return value, err == nil && decimal.MatchString(text)
}

// Optional lets a field be left empty, which stores zero.
func Optional[T any](into *T, read Reader) Reader {
	return func(text string) string {
		if text == "" {
			*into = *new(T)
			return ""
		}
		return read(text)
	}
}

// Number reads a number within bounds, with a decimal comma or point.
func Number[T ~float64](l words.Lang, into *T, least, most float64) Reader {
	return func(text string) string {
		value, ok := number(strings.TrimSpace(strings.TrimPrefix(text, "R$")))
		if !ok || value < least || value > most {
			return l.Sayf("Digite um número de %s a %s.", "Type a number from %s to %s.", l.Short(least, 2), l.Short(most, 2))
		}
		*into = T(value)
		return ""
	}
}

// Spell writes a number as Number reads it, and zero as nothing.
func Spell[T ~float64](l words.Lang, value T) string {
	if value == 0 {
		return ""
	}
	return strings.Replace(strconv.FormatFloat(float64(value), 'f', -1, 64), ".", l.Say(",", "."), 1)
}

// Weight reads whole kilograms, or tonnes if they are named, up to a limit.
func Weight(l words.Lang, into *domain.Kg, most domain.Kg) Reader {
	return func(text string) string {
		kg, ok := kilograms(text, "kg")
		if !ok || kg > most {
			return l.Sayf("Digite o peso em quilos (6000) ou em toneladas (6,5 t), até %s.", "Type the weight in kilograms (6000) or tonnes (6.5 t), up to %s.", l.Kg(most))
		}
		*into = kg
		return ""
	}
}

// Capacity reads a truck's tonnes. A number too large to be tonnes is kilograms.
func Capacity(l words.Lang, into *domain.Kg) Reader {
	const mostTonnes = 100
	return func(text string) string {
		kg, ok := kilograms(text, "t")
		if ok && kg.Tonnes() >= 1000 {
			kg, ok = kilograms(text, "kg")
		}
		if !ok || kg.Tonnes() > mostTonnes {
			return l.Sayf("Digite a capacidade em toneladas, como 14 ou 14,5, até %d.", "Type the capacity in tonnes, such as 14 or 14.5, up to %d.", mostTonnes)
		}
		*into = kg
		return ""
	}
}

func kilograms(text, usualUnit string) (domain.Kg, bool) {
	parts := weight.FindStringSubmatch(strings.ToLower(text))
	if parts == nil {
		return 0, false
	}
	digits, scale := parts[1], 1.0
	if parts[2] == "t" || parts[2] == "" && usualUnit == "t" {
		scale = 1000
	} else if grouped.MatchString(digits) { // kilograms are whole, so three digits follow a thousands mark
		digits = strings.NewReplacer(".", "", ",", "").Replace(digits)
	}
	value, ok := number(digits)
	kg := math.Round(value * scale)
	return domain.Kg(kg), ok && kg >= 1 && kg < 1e12 && math.Abs(kg-value*scale) < 1e-6
}

// Clock reads 8, 8h, 8h30, 830 or 08:30.
func Clock(l words.Lang, into *domain.Clock) Reader {
	return func(text string) string {
		if parts := clock.FindStringSubmatch(strings.ToLower(text)); parts != nil {
			hour, _ := strconv.Atoi(parts[1])
			minute, _ := strconv.Atoi(parts[2])
			if latest := 47; minute < 60 && hour <= latest {
				*into = domain.At(hour, minute)
				return ""
			}
		}
		return l.Say("Digite um horário como 08:30.", "Type a time such as 08:30.")
	}
}

// Date reads a date, day first unless the year is. Without a year it takes that of today.
func Date(l words.Lang, into *time.Time, today time.Time) Reader {
	return func(text string) string {
		for _, spelling := range [...]string{text, text + today.Format("/2006")} {
			for _, layout := range [...]string{"2/1/2006", "2/1/06", "2006-1-2", "2-1-2006", "2.1.2006", "02012006"} {
				if date, err := time.Parse(layout, spelling); err == nil && date.Year() >= 2000 && date.Year() < 2100 {
					*into = date
					return ""
				}
			}
		}
		return l.Sayf("Digite uma data como %s.", "Type a date such as %s.", l.Date(today))
	}
}

// Sparing keeps the value of a field that shows its first text, so that a value is not rounded by being looked at.
func Sparing[T any](into *T, first string, read Reader) Reader {
	value := *into
	return func(text string) string {
		if text == first && text != "" {
			*into = value
			return ""
		}
		return read(text)
	}
}

// Path cleans a path that was pasted or dropped on the terminal, which may come in quotes.
func Path(text string) string {
	return strings.Trim(strings.TrimPrefix(strings.TrimSpace(text), "file://"), `"'`)
}
