package words

import (
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/fault"
)

// LeftOut returns a sentence for each bad row: which order or truck it was, and what is wrong with it.
func (l Lang) LeftOut(rows []fault.BadRow) []string {
	var sentences []string
	for _, row := range rows {
		what := l.Say("Pedido ", "Order ")
		if row.Role == column.Fleet {
			what = l.Say("Veículo ", "Truck ")
		}
		parts := []string{strings.TrimSpace(what + row.ID), strings.TrimSpace(row.Customer + " " + row.Name)}
		if row.Kg > 0 {
			parts = append(parts, l.Kg(row.Kg))
		}
		sentence := Plain(strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")) + "."
		for _, f := range row.Faults {
			sentence += " " + l.Fault(f)
		}
		sentences = append(sentences, sentence)
	}
	return sentences
}
