package workbook

import (
	"regexp"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/status"
	"despacho/io/workbook/internal/table"
)

// ruleInNote finds, in a folded note, what sounds like an hour, a day, a truck, another place or a stop.
var ruleInNote = regexp.MustCompile(`\b(?:ate|apos|depois d[aeo]s?|antes d[aeo]s?|partir d[aeo]s?|entre|as|das) (?:as |o )?(?:\d|meio.dia|almoco)|` +
	`\b\d\d?(?::\d\d|h\d\d)\b|\b\d\d? ?hs? ?(?:as|a|-) ?\d|\b\d\d?/\d\d\b|\bdia \d|` +
	`\b(?:manha|tarde|amanha|(?:segunda|terca|quarta|quinta|sexta|sabado)s?|(?:so|somente|apenas) \d+|metade|semana que vem|proxima semana|` +
	`carretas?|bitrem|bitruck|truck|toco|vuc|caminhao (?:grande|pequeno|menor)|(?:outro|novo) (?:endereco|local)|` +
	`(?:entreg\w+|descarregar|levar|deixar|mandar) (?:n[ao]|em|p(?:ara|ra)?(?: [ao])?) ` +
	`(?:obra|rua|av|avenida|estrada|rodovia|filial|sitio|fazenda|chacara|outr[ao])|(?:entregar|descarregar) em|` +
	`so (?:depois|apos|quando)|esperar|adiad[oa]|desist\w+|ja (?:foram|saiu|sairam|levou)|caminhao (?:dele|proprio|do cliente)|vem (?:buscar|pegar)|` +
	`cancel\w+|bloquead[oa]|suspens[oa]|segurar|aguard\w+|retirad?[ao]?|vai retirar|fob|ja (?:foi )?entregue|nao (?:entregar|enviar|carregar|mandar|liberar))\b`)

// readNotes joins a row's notes. One that sounds like a rule gets a warning, since no plan can follow it.
func readNotes(row table.Row, warn func(fault.Fault)) (notes string) {
	for _, v := range row.Values(column.Note) {
		if v.Says() {
			notes = withRemark(notes, cell.Shown(v.Cell))
			if ruleInNote.MatchString(cell.Fold(v.Text)) {
				warn(v.About(fault.Fault{Kind: fault.RuleInNote}))
			}
		}
	}
	return notes
}

// readOrderNotes also holds an order whose note only says that it must not leave. A note never closes one.
func (r *orderReader) readOrderNotes(l *line) {
	forbidden := false
	for _, v := range l.row.Values(column.Note) {
		if v.Says() && !l.closed() && !l.row.Exported() && status.Forbids(v.Text) {
			r.obey(l, v, status.Blocked)
			forbidden = true
		}
	}
	l.Note = readNotes(l.row, func(f fault.Fault) {
		if !forbidden && !l.closed() && !l.row.Exported() {
			r.warnings.Add(f.Value, f)
		}
	})
}

// readShopNotes warns of a customer's note only until the operator has gone over the list's columns: it is there every day.
func (m *importer) readShopNotes(s *shop) {
	for _, row := range s.listed {
		if row.Role != column.Customers || !row.Gives(column.Note) {
			continue
		}
		s.Note = readNotes(row, func(f fault.Fault) {
			if s.ordering && !row.Reviewed() {
				m.shopWarnings.Add(f.Value, f)
			}
		})
		return
	}
}
