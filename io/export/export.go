// Package export writes the workbooks that people print and fill in: a plan's five sheets, and the template. It
// also reads a plan back from an exported workbook that was edited.
package export

import (
	"time"

	"despacho/domain"
)

// Words is the operator's language. Each method is that of words.Lang.
type Words interface {
	Say(portuguese, english string) string
	Date(time.Time) string
	Period(from, to domain.Clock) string
	Tonnes(domain.Kg) string
	Method(domain.Method) string
	Proof(*domain.Plan) string
	Roads(*domain.Day) string
	Reason(domain.Reason) string
	Reasons(*domain.Day, *domain.Plan) []string
	Violations(*domain.Day, []domain.Violation) []string
}

// Report is one round's plan, with what must be said beside it.
type Report struct {
	Day     *domain.Day
	Plan    *domain.Plan
	Round   int      // from 1; 0 counts as 1
	LeftOut []string // a sentence for each bad row of the input that the day lacks
}

// Plan returns the workbook of a plan. It checks the plan, and marks every printed page if a rule is broken.
func Plan(report Report, words Words) ([]byte, error) {
	report.Round = max(1, report.Round)
	w := &planWriter{
		Report: report, book: newBook(words),
		index: report.Day.Index(), visits: report.Plan.Visits(), violations: domain.Check(report.Day, report.Plan),
	}
	w.summary()
	w.routes()
	w.manifests()
	w.timeline()
	w.waiting()
	w.hideEmptySheets()
	return w.bytes()
}

// name is what a sheet or a column is called in both languages.
type name struct{ portuguese, english string }

// The names that a plan is read back by, or that the importer knows.
var (
	routesSheet    = name{"Rotas", "Routes"}
	waitingSheet   = name{"Pendentes", "Waiting"}
	vehicleColumn  = name{"Veículo", "Vehicle"}
	stopColumn     = name{"Parada", "Stop"}
	customerColumn = name{"Cód. cliente", "Customer code"}
	orderColumn    = name{"Pedido", "Order"}
	weightColumn   = name{"Peso (kg)", "Weight (kg)"}
	startColumn    = name{"Início", "Start"}
	reasonColumn   = name{"Motivo (sigla)", "Reason (short)"}
)
