package words

import (
	"path/filepath"
	"strconv"
	"strings"

	"despacho/io/fault"
)

// longestQuote is how many characters of a cell a message repeats.
const longestQuote = 60

// Fault says where a file is wrong, what stands there and how to mend it, on one line that is safe for a terminal.
func (l Lang) Fault(f fault.Fault) string {
	if place := l.Place(f.Place); place != "" {
		return place + ": " + l.FaultCause(f)
	}
	return l.FaultCause(f)
}

// FaultCause is Fault without the place.
func (l Lang) FaultCause(f fault.Fault) string {
	for _, sentence := range []func(fault.Fault) string{
		l.fileFault, l.layoutFault, l.valueFault, l.senseFault, l.dayFileFault, l.warning, l.orderWarning,
		l.crossFault, l.crossWarning, l.layoutWarning,
	} {
		if text := sentence(f); text != "" {
			return text
		}
	}
	return Plain(f.String())
}

// Place names a spot in a file, such as "dia.xlsx, Pedidos!E5".
func (l Lang) Place(p fault.Place) string {
	if p.File == "" {
		return l.Spot(p)
	}
	return strings.TrimSuffix(Plain(filepath.Base(p.File))+", "+l.Spot(p), ", ")
}

// Spot is Place without the file.
func (l Lang) Spot(p fault.Place) string {
	var parts []string
	switch {
	case p.Cell() != "" && p.Sheet != "":
		return Plain(p.Sheet) + "!" + p.Cell()
	case p.Cell() != "":
		return l.Say("célula ", "cell ") + p.Cell()
	case p.Sheet != "":
		parts = append(parts, l.Say("aba ", "sheet ")+Plain(p.Sheet))
	}
	if line := max(p.Row, p.Line); line > 0 {
		parts = append(parts, l.Say("linha ", "line ")+strconv.Itoa(line))
	}
	if p.Path != "" {
		parts = append(parts, Plain(p.Path))
	}
	return strings.Join(parts, ", ")
}

// other names the second place of a fault, with its file only if that is another.
func (l Lang) other(f fault.Fault) string {
	if f.Other.File == f.Place.File {
		return l.Spot(f.Other)
	}
	return l.Place(f.Other)
}

func quoted(text string) string {
	runes := []rune(Plain(text))
	if len(runes) > longestQuote {
		runes = append(runes[:longestQuote-1], '…')
	}
	return `"` + string(runes) + `"`
}

// subject names a faulty value with its field, such as `Peso "doze"`.
func (l Lang) subject(f fault.Fault) string {
	if f.Field == "" {
		return quoted(f.Value)
	}
	return l.Field(f.Field) + " " + quoted(f.Value)
}
