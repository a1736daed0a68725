package words

import (
	"strings"

	"despacho/io/fault"
)

// orderWarning says what a cell does to its order.
func (l Lang) orderWarning(f fault.Fault) string {
	cell := strings.TrimSpace(Plain(f.Detail) + " " + quoted(f.Value))
	if f.Value == "" {
		cell = Plain(f.Detail) + l.Say(" em branco", " left blank")
	}
	rows := l.Count(int(f.Amount), "linha", "linhas", "row", "rows")
	switch f.Kind {
	case fault.HeldByStatus:
		return l.Sayf(
			"%s: o pedido começa retido (%s assim).",
			"%s: the order starts out held (%s like it).", cell, rows)
	case fault.ClosedByStatus:
		return l.Sayf(
			"%s: o pedido está encerrado e não sai (%s assim).",
			"%s: the order is closed and will not ship (%s like it).", cell, rows)
	case fault.UnknownStatus:
		return l.Sayf(
			"%s não diz se o pedido pode sair, e ele começa retido (%s assim). Diga no console o que significa, ou corrija a célula.",
			"%s does not say whether the order may ship, so it starts out held (%s like it). Say in the console what it means, or mend the cell.",
			cell, rows)
	case fault.PartlyDelivered:
		return l.Sayf(
			"%s, mas não há coluna Saldo: sai o peso inteiro da linha (%s assim). Confira se é só o que falta entregar.",
			"%s, but there is no Balance column: the row's whole weight ships (%s like it). Check that it is only what is left.", cell, rows)
	case fault.HeldUntilDue:
		return l.Sayf(
			"%s: o pedido espera até esse dia (%s com data futura).",
			"%s: the order waits until that day (%s with a later date).", cell, rows)
	case fault.BalanceShips:
		return l.Sayf(
			"%s: parte do pedido já saiu, e só o saldo entra no plano (%s assim).",
			"%s: part of the order has left, and only the balance is planned (%s like it).", cell, rows)
	case fault.NotCargo:
		return l.Sayf(
			"%s não é carga, e a linha fica fora do plano (%s assim). Se vai no caminhão, mude o nome do produto.",
			"%s is not cargo, and its row is left out of the plan (%s like it). If it goes on the truck, change the product's name.", cell, rows)
	case fault.RuleInNote:
		return l.Sayf(
			"%s vai para o romaneio, mas o plano não segue observações (%s assim). Se é uma regra, ajuste o pedido ou o cliente.",
			"%s goes on the manifest, but no plan follows a note (%s like it). If it is a rule, adjust the order or the customer.", cell, rows)
	default:
		return ""
	}
}
