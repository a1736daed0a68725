package workbook

import (
	"regexp"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/status"
	"despacho/io/workbook/internal/table"
)

// holdStrength lists the reasons for a hold, the weakest first.
var holdStrength = []domain.HoldReason{
	"", domain.HoldCutoff, domain.HoldLater, domain.HoldUnlisted, domain.HoldOperator, domain.HoldStatus, domain.HoldClosed,
}

// hold keeps the line back, for this reason unless a stronger one holds, and adds the sheet's words for it.
func (l *line) hold(reason domain.HoldReason, words string) {
	if slices.Index(holdStrength, reason) > slices.Index(holdStrength, l.HeldFor) {
		l.Held, l.HeldFor = true, reason
	}
	l.Status = withRemark(l.Status, words)
}

func (l *line) closed() bool { return l.HeldFor == domain.HoldClosed }

func withRemark(text, remark string) string {
	if text == "" || strings.Contains(remark, text) {
		return remark
	}
	if strings.Contains(text, remark) {
		return text
	}
	return text + "; " + remark
}

// statusFields are the columns that can stop an order. A table may have several of each.
var statusFields = []column.Field{column.Status, column.Closed, column.Held, column.Released, column.Carriage}

func (r *orderReader) readHolds(l *line) {
	if l.row.Exported() && readExportedHold(l) {
		return
	}
	for _, field := range statusFields {
		for _, v := range l.row.Values(field) {
			r.obey(l, v, verdictOf(v))
		}
	}
	if v, under := l.row.Section(); under {
		r.obey(l, v, status.Blocked)
	}
	for _, field := range []column.Field{column.Order, column.Product, column.Name} {
		if v, _ := l.row.Value(field); cell.Hints(v.Text, "cancelad", "bloquead", "entregar") && scribbled.MatchString(v.Text) {
			r.obey(l, v, status.Blocked)
		}
	}
}

// scribbled finds a stop that someone typed into a cell meant for something else, as in "802 CANCELADO".
var scribbled = regexp.MustCompile(`(?i)\b(?:cancelad[oa]|bloquead[oa]|n[aã]o entregar)\b`)

// readExportedHold reads the reason that an exported plan gave a waiting order, and reports whether it gave one.
func readExportedHold(l *line) bool {
	reason := domain.HoldReason(l.row.Text(column.Held))
	if reason == "" || !slices.Contains(holdStrength, reason) {
		return false
	}
	if reason != domain.HoldCutoff && reason != domain.HoldLater { // those two follow from the dates
		l.hold(reason, l.row.Text(column.Status))
	}
	return true
}

func verdictOf(v table.Value) status.Verdict {
	switch {
	case v.Column.Field == column.Released:
		return releaseVerdict(v)
	case cell.Blank(v.Cell):
		return status.Open
	case v.Column.Field == column.Carriage:
		return status.Carriage(v.Text)
	case v.Column.Field == column.Held:
		return flagVerdict(v, status.Blocked)
	case v.Column.Field == column.Closed:
		return flagVerdict(v, status.Closed)
	}
	return status.Read(v.Text)
}

// flagVerdict reads a cell under a header such as "Bloqueado", which may hold a yes, a date or words.
func flagVerdict(v table.Value, ifYes status.Verdict) status.Verdict {
	said, key := status.Read(v.Text), cell.Key(v.Text)
	yes, isAnswer := cell.YesNo(v.Cell)
	switch {
	case cell.NoDate(v.Cell):
		return status.Open
	case key == "ok" && ifYes == status.Closed, cell.IsDate(v.Cell):
		return ifYes
	case said != status.Unknown && !strings.HasPrefix(key, "ativ"): // an active block, or an active order?
		return said
	case isAnswer && yes:
		return ifYes
	case isAnswer, key == "nenhum", key == "nenhuma":
		return status.Open
	case key == "2" && strings.Contains(cell.Key(v.Column.Header), "msblql"): // Protheus writes 1 for yes and 2 for no
		return status.Open
	}
	return status.Unknown
}

// releaseVerdict reads a cell under a header such as "Liberado" or "Crédito". Among releases, a blank is none.
func releaseVerdict(v table.Value) status.Verdict {
	said := status.Read(v.Text)
	yes, isAnswer := cell.YesNo(v.Cell)
	switch {
	case cell.Blank(v.Cell) && !v.Column.Ticked:
		return status.Open
	case cell.NoDate(v.Cell), strings.HasPrefix(cell.Key(v.Text), "pend"):
		return status.Blocked
	case said != status.Unknown:
		return said
	case yes, cell.IsDate(v.Cell):
		return status.Open
	case isAnswer:
		return status.Blocked
	}
	return status.Unknown
}

// obey holds the line as one of its cells says, or as the operator said of those words.
func (r *orderReader) obey(l *line, v table.Value, verdict status.Verdict) {
	if verdict == status.Open {
		r.readDateInStatus(l, v)
		return
	}
	f := v.About(fault.Fault{})
	words, topic := f.Value, statusKey(f)
	if cell.IsDate(v.Cell) {
		topic = v.Column.Header
	}
	if !status.Read(words).Stops() { // "Sim" says nothing without its header
		words = strings.TrimSuffix(v.Column.Header+": "+words, ": ")
	}
	if v.Column.Field == column.Status {
		words = f.Value
	}
	answer, answered := r.answers[statusKey(f)]
	switch {
	case answered && answer == "":
		return
	case answered:
		f.Kind = fault.HeldByStatus
		if answer == domain.HoldClosed {
			f.Kind = fault.ClosedByStatus
		}
		l.hold(answer, words)
	case verdict == status.Partial && l.row.GivesBalances():
		return
	case verdict == status.Partial:
		f.Kind = fault.PartlyDelivered
	case verdict == status.Closed:
		f.Kind = fault.ClosedByStatus
		l.hold(domain.HoldClosed, words)
	case verdict == status.Blocked:
		f.Kind = fault.HeldByStatus
		l.hold(domain.HoldStatus, words)
	default:
		f.Kind = fault.UnknownStatus
		l.hold(domain.HoldStatus, words)
	}
	r.warnings.Add(topic, f)
}
