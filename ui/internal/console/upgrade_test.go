package console

import (
	"os"
	"testing"

	"despacho/domain"
)

// The saved week is told in io/state/migrate_test.go.
func TestWorkOfTheFirstFormatGoesOn(t *testing.T) {
	w := newWeek(t).at(wednesday, 6, 30)
	w.must(os.CopyFS(w.options.StateDir, os.DirFS("../../../io/state/testdata/v1-week")))
	w.options.Source.Depot = w.bookWithCutoff("21:00")
	w.open(w.save("orders.csv", "Pedido;Cód. cliente;Peso (kg);Entrada;Situação\n"+
		"P6;CA;1000;03/03/2026 09:00;\nP7;CB;3000;03/03/2026 10:00;Cancelado\nP8;CA;600;03/03/2026 22:00;\n"))
	w.see("5.5 t of 20 t", "R$ 136.46").wantReady("P3 F1 P6").wantHold("P5", domain.HoldUnlisted).wantHold("P7", domain.HoldClosed)
	w.press("u u").see("Undone: planning").wantHold("P5", domain.HoldUnlisted).press("y y d enter")
	w.morning(thursday, "P9;CB;100").wantReady("P8 P9").wantHold("P4", domain.HoldOperator).see("of 20 t")
	w.wantBalance("P3", domain.Balance{Shipped: 14000}).press("b P1").see("V1, 2026-03-02, round 1")
}
