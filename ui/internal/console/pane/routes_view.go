package pane

import (
	"cmp"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

func (r *routes) View(width, height int) []string {
	if r.Scene.Plan == nil {
		return unplanned(r.Session, width)
	}
	if width < wideScreen {
		head := append(warning(r.Session, width), unrated(r.Session, width)...)
		for _, line := range slices.Concat(draw.Flow(r.totals(), " · ", width-2), draw.Flow(r.rivalsInLine(), " · ", width-2)) {
			head = append(head, "  "+line)
		}
		return r.body(head, width, height)
	}
	const leastSide, mostMain, leastMap = 52, 116, 10
	main := min(mostMain, width-leastSide-3)
	side := width - main - 4
	panel := r.panel(side)
	if room := height - len(panel) - 1; room >= leastMap && r.Scene.PlanDay.Depot.Point != nil {
		truck := r.selected().Vehicle
		picked := slices.IndexFunc(r.plan.Routes, func(route domain.Route) bool { return route.Vehicle == truck })
		panel = slices.Concat(panel, []string{""}, strings.Split(r.chart.Render(side, room, picked), "\n"))
	}
	return beside(r.Pen, r.body(append(warning(r.Session, main), unrated(r.Session, main)...), main, height), main, panel)
}

func (r *routes) body(head []string, width, height int) []string {
	const tagWidth = 10
	var texts []string
	if row := r.selected(); row.details != nil {
		texts = r.Lang.Violations(r.Scene.PlanDay, r.breaches(row.Target))
		if texts == nil {
			texts = row.details()
		}
	}
	room := width - list.Margin
	return stack(height, head, func(height int) []string {
		return r.list.Render(r.Pen, width, height, func(i int) string {
			if r.tagged && r.rows[i].Vehicle != "" {
				return draw.Pad(r.rows[i].draw(room-tagWidth), room-tagWidth) + " " + r.rows[i].tag
			}
			return r.rows[i].draw(room)
		})
	}, r.foot(width, texts))
}

// foot has two more lines on a day with tariffs, for how a trip's freight adds up.
func (r *routes) foot(width int, texts []string) []string {
	const tariffLines = 4
	foot := details(r.Pen, width, texts...)
	if !r.tariffs {
		return foot
	}
	lines := indented(width, texts...)
	if len(lines) > tariffLines {
		lines[tariffLines-1] += " …"
	}
	return append(foot[:1], append(lines, make([]string, tariffLines)...)[:tariffLines]...)
}

func (r *routes) totals() []string {
	l, plan := r.Lang, r.Scene.Plan
	items := []string{l.Trucks(len(plan.Routes)), l.Tonnes(plan.Shipped()), l.Km(plan.Km)}
	if plan.Shipped() > 0 {
		items = append(items, l.Money(plan.Cost/domain.Money(plan.Shipped().Tonnes()))+"/t")
	}
	if len(plan.Waiting) > 0 {
		var kg domain.Kg
		for _, waiting := range plan.Waiting {
			kg += waiting.Kg
		}
		items = append(items, r.Theme.Warn.Render(l.Count(len(plan.Waiting), "pendente", "pendentes", "waiting", "waiting")+" ("+l.Tonnes(kg)+")"))
	}
	return append(items, r.picture.BelowFloor(), when(l.Proof(plan) != "" && len(plan.Routes) > 0, r.Theme.Good.Render(l.Proof(plan))))
}

// rivals returns the plan on screen and those of the other methods.
func (r *routes) rivals() []*domain.Plan {
	plan := r.Scene.Plan
	others := slices.DeleteFunc(slices.Clone(r.Scene.Insight.Rivals), func(rival *domain.Plan) bool { return rival.Method == plan.Method })
	return append([]*domain.Plan{plan}, others...)
}

func (r *routes) rivalsInLine() []string {
	l, plans := r.Lang, r.rivals()
	items := []string{r.Theme.Strong.Render(l.Method(plans[0].Method) + " " + l.Money(plans[0].Cost))}
	for _, rival := range plans[1:] {
		items = append(items, l.Method(rival.Method)+" "+l.Money(rival.Cost)+when(rival.Shipped() != plans[0].Shipped(), " ("+l.Tonnes(rival.Shipped())+")"))
	}
	return append(items, r.difference(plans))
}

// difference sets the plan against the best of the others. Costs compare only between plans that ship as much. It is
// no saving: the depot never paid for the other plan.
func (r *routes) difference(plans []*domain.Plan) string {
	l, plan := r.Lang, plans[0]
	if len(plans) == 1 {
		return ""
	}
	best := slices.MinFunc(plans[1:], func(a, b *domain.Plan) int {
		return cmp.Or(cmp.Compare(b.Shipped(), a.Shipped()), cmp.Compare(a.Cost, b.Cost))
	})
	rival := l.Method(best.Method)
	switch more, less := plan.Shipped()-best.Shipped(), (best.Cost - plan.Cost).Rounded(); {
	case more > 0 && less > 0:
		return r.Theme.Good.Render(l.Sayf("%s a menos e %s a mais que %s", "%s less and %s more than %s", l.Money(less), l.Tonnes(more), rival))
	case more > 0:
		return r.Theme.Good.Render(l.Sayf("leva %s a mais", "ships %s more", l.Tonnes(more)))
	case more < 0 && r.servesOlder(plan, best):
		return r.Theme.Good.Render(l.Say("atende pedidos mais antigos", "serves older orders"))
	case more < 0:
		return r.Theme.Warn.Render(l.Sayf("%s leva %s a mais", "%s ships %s more", rival, l.Tonnes(-more)))
	case less < 0:
		return r.Theme.Warn.Render(l.Sayf("%s a mais que %s", "%s more than %s", l.Money(-less), rival))
	case less == 0:
		return l.Sayf("mesmo custo que %s", "same cost as %s", rival)
	default:
		return r.Theme.Good.Render(l.Sayf("%s a menos que %s", "%s less than %s", l.Money(less), rival))
	}
}

// servesOlder reports whether a plan ships more than its rival of the oldest order on which they differ.
func (r *routes) servesOlder(plan, rival *domain.Plan) bool {
	lead := map[domain.OrderID]domain.Kg{}
	for _, waiting := range rival.Waiting {
		lead[waiting.Order] += waiting.Kg
	}
	for _, waiting := range plan.Waiting {
		lead[waiting.Order] -= waiting.Kg
	}
	for _, consignment := range r.Scene.PlanDay.Consignments() {
		for _, line := range consignment.Lines {
			if kg := lead[r.Scene.PlanDay.Orders[line].ID]; kg != 0 {
				return kg > 0
			}
		}
	}
	return false
}

func (r *routes) panel(width int) []string {
	l, plans := r.Lang, r.rivals()
	rows := [][]string{{l.Say("Método", "Method"), l.Say("Custo", "Cost"), l.Say("Diferença", "Difference"), l.Say("Leva", "Ships"), l.Say("Rotas", "Routes")}}
	for i, plan := range plans {
		rows = append(rows, []string{
			l.Method(plan.Method), l.Money(plan.Cost), when(i > 0, l.MoneyChange(plan.Cost-plans[0].Cost)), l.Tonnes(plan.Shipped()), l.Number(float64(len(plan.Routes)), 0),
		})
	}
	methods := tabulate(draw.Columns{{}, {Right: true}, {Right: true}, {Right: true}, {Right: true, Spare: 1}}, width, rows)
	methods[0], methods[1] = r.Theme.Muted.Render(methods[0]), r.Theme.Strong.Render(methods[1])
	lines := slices.Concat([]string{r.Theme.Strong.Render(l.Say("Plano", "Plan"))}, draw.Flow(r.totals(), " · ", width), []string{""}, methods, []string{r.difference(plans)})
	if len(r.Scene.Insight.Helps) > 0 {
		lines = slices.Concat(lines, []string{"", r.Theme.Strong.Render(l.Say(
			"O que mais um caminhão faria",
			"What one more truck would do"))}, r.helpLines(width))
	}
	if len(r.Scene.Broken) > 0 {
		lines = append(lines, "", r.Theme.Bad.Render(l.Say("Regras quebradas", "Broken rules")))
		for _, sentence := range l.Violations(r.Scene.PlanDay, r.Scene.Broken) {
			lines = append(lines, draw.Wrap(sentence, width)...)
		}
	}
	return lines
}

func (r *routes) helpName(help session.Help) string {
	return draw.Dotted(r.Lang.Tonnes(help.Type.Capacity), words.Plain(help.Type.Name))
}

func (r *routes) helpLines(width int) []string {
	l := r.Lang
	var rows [][]string
	for _, help := range r.Scene.Insight.Helps {
		row := []string{r.helpName(help), r.Theme.Muted.Render(l.Say("não ajuda", "no help")), "", ""}
		if help.Kg > 0 {
			row = []string{row[0], r.Theme.Good.Render("+" + l.Tonnes(help.Kg)), when(help.Orders > 0, "+"+l.Orders(help.Orders)), l.MoneyChange(help.Cost)}
		}
		rows = append(rows, row)
	}
	return tabulate(draw.Columns{{Min: 14}, {Right: true}, {Right: true, Spare: 1}, {Right: true}}, width, rows)
}
