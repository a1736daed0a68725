// Package typed reads what the operator types into a form: weights, numbers, times and dates, just as a sheet's
// cells are read. Each reader stores the value, or returns a complaint that shows a good spelling.
package typed

import (
	"strconv"
	"strings"
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/source"
	"despacho/io/workbook"
	"despacho/ui/internal/words"
)

// Reader reads one field.
type Reader = func(text string) (complaint string)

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

// reader stores what a sheet's parser makes of the text, so that a form and a cell never differ.
func reader[T any](into *T, parse func(string) (T, error), complain func(fault.Fault) string) Reader {
	return func(text string) string {
		value, err := parse(text)
		if err != nil {
			return complain(source.Faults(err)[0])
		}
		*into = value
		return ""
	}
}

func always(complaint string) func(fault.Fault) string {
	return func(fault.Fault) string { return complaint }
}

// orCause words a value that was understood and is out of bounds as a sheet's would be.
func orCause(l words.Lang, complaint string) func(fault.Fault) string {
	return func(f fault.Fault) string {
		if f.Kind == fault.TooBig || f.Kind == fault.TooSmall || f.Kind == fault.AmbiguousNumber {
			return l.FaultCause(f)
		}
		return complaint
	}
}

// Number reads a number within bounds, with a decimal comma or point.
func Number[T ~float64](l words.Lang, into *T, least, most float64) Reader {
	parse := func(text string) (T, error) {
		value, err := workbook.ParseNumber(text, least, most)
		return T(value), err
	}
	return reader(into, parse, always(l.Sayf("Digite um número de %s a %s.", "Type a number from %s to %s.", l.Short(least, 2), l.Short(most, 2))))
}

// Price reads a term of freight. A blank is zero.
func Price[T ~float64](l words.Lang, into *T, field column.Field) Reader {
	parse := func(text string) (T, error) {
		value, err := workbook.ParsePrice(field, text)
		return T(value), err
	}
	return reader(into, parse, orCause(l, l.Say("Digite um valor em reais, como 4,54 ou 260.", "Type a sum in reais, such as 4.54 or 260.")))
}

// Axles reads a truck's number of axles.
func Axles(l words.Lang, into *int) Reader {
	return reader(into, workbook.ParseAxles, orCause(l, l.Say("Digite o número de eixos, como 3.", "Type the number of axles, such as 3.")))
}

// Length reads an unloading time, a meal or a duty limit.
func Length(l words.Lang, into *domain.Minutes, field column.Field) Reader {
	parse := func(text string) (domain.Minutes, error) { return workbook.ParseLength(field, text) }
	return reader(into, parse, orCause(l, l.Say("Digite um tempo como 90 min, 10 h ou 1h30.", "Type a time such as 90 min, 10 h or 1h30.")))
}

// Spell writes a number as Number reads it, and zero as nothing.
func Spell[T ~float64](l words.Lang, value T) string {
	if value == 0 {
		return ""
	}
	return strings.Replace(strconv.FormatFloat(float64(value), 'f', -1, 64), ".", l.Say(",", "."), 1)
}

// Weight reads whole kilograms, or another unit if it is named, up to a limit.
func Weight(l words.Lang, into *domain.Kg, most domain.Kg) Reader {
	parse := func(text string) (domain.Kg, error) {
		kg, err := workbook.ParseWeight(text)
		if err == nil && kg > most {
			err = fault.List{{Kind: fault.TooBig}}
		}
		return kg, err
	}
	return reader(into, parse, always(l.Sayf(
		"Digite o peso em quilos (6000) ou em toneladas (6,5 t), até %s.",
		"Type the weight in kilograms (6000) or tonnes (6.5 t), up to %s.", l.Kg(min(most, workbook.HeaviestLine)))))
}

// Capacity reads a truck's tonnes. A number too large to be tonnes is kilograms.
func Capacity(l words.Lang, into *domain.Kg) Reader { return Load(l, into, column.Capacity) }

// Load reads a weight of a truck's size.
func Load(l words.Lang, into *domain.Kg, field column.Field) Reader {
	parse := func(text string) (domain.Kg, error) { return workbook.ParseLoad(field, text) }
	return reader(into, parse, orCause(l, l.Say("Digite em toneladas, como 14 ou 14,5.", "Type it in tonnes, such as 14 or 14.5.")))
}

// Clock reads 8, 8h, 8h30, 830 or 08:30.
func Clock(l words.Lang, into *domain.Clock) Reader {
	return reader(into, workbook.ParseClock, always(l.Say("Digite um horário como 08:30.", "Type a time such as 08:30.")))
}

// Date reads a date, day first unless the year is. Without a year it takes the one nearest to today.
func Date(l words.Lang, into *time.Time, today time.Time) Reader {
	parse := func(text string) (time.Time, error) { return workbook.ParseDate(text, today) }
	return reader(into, parse, always(l.Sayf("Digite uma data como %s.", "Type a date such as %s.", l.Date(today))))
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
