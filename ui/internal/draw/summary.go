package draw

import (
	"cmp"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/words"
)

// Summary returns a few lines that name the day and give the plan's figures, method and distances.
func (p Pen) Summary(day *domain.Day, plan *domain.Plan, width int) string {
	l, shipped := p.Lang, plan.Shipped()
	var title, perTonne, waiting string
	if name := cmp.Or(day.Name, day.Depot.Name); name != "" {
		title = p.Theme.strong.paint(words.Plain(name))
	}
	if shipped > 0 {
		perTonne = l.Money(plan.Cost/domain.Money(shipped.Tonnes())) + "/t"
	}
	if n := len(plan.Waiting); n > 0 {
		waiting = p.Theme.warn.paint(l.Count(n, "pedido pendente", "pedidos pendentes", "order waits", "orders wait"))
	}
	var lines []string
	for _, items := range [][]string{
		{title, l.Date(day.Date)},
		{p.Theme.strong.paint(l.Money(plan.Cost)), l.Km(plan.Km), l.Tonnes(shipped), perTonne, l.Trucks(len(plan.Routes)), waiting},
		{l.Method(plan.Method), l.Proof(plan), l.Say("distâncias: ", "distances: ") + l.Roads(day)},
	} {
		lines = append(lines, Flow(items, " · ", width)...)
	}
	return strings.Join(lines, "\n")
}
