package workbook

import (
	"maps"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
)

// AnswerStatus says what the words in a warning about a status or an address mean under their header:
// domain.HoldStatus, domain.HoldClosed, or "" if such orders may ship. Copies of the amendments are not changed.
func (a *Amendments) AnswerStatus(warning fault.Fault, hold domain.HoldReason) {
	a.Statuses = with(a.Statuses, statusKey(warning), hold)
}

// Review says that a person has seen how the tables with these headers are read, and which columns are not.
func (a *Amendments) Review(signature column.Signature) {
	mapping := a.Mappings[signature]
	mapping.Reviewed = true
	a.Mappings = with(a.Mappings, signature, mapping)
}

// Dismiss silences a warning, and those like it in later files. It changes nothing of what is read.
func (a *Amendments) Dismiss(warning fault.Fault) {
	a.Dismissed = with(a.Dismissed, dismissalKey(warning), true)
}

func statusKey(f fault.Fault) string { return cell.Key(f.Detail) + ":" + cell.Key(f.Value) }

func dismissalKey(f fault.Fault) string {
	if f.Kind == fault.OtherNames || f.Kind == fault.AddressesDiffer || f.Kind == fault.LightOrders {
		f.Value = "" // it is only an example of the column
	}
	return string(f.Kind) + ":" + statusKey(f)
}

// with returns a copy of the map with one more entry.
func with[K comparable, V any](entries map[K]V, key K, value V) map[K]V {
	more := make(map[K]V, len(entries)+1)
	maps.Copy(more, entries)
	more[key] = value
	return more
}
