package console

import (
	"slices"
	"strconv"
	"strings"

	"despacho/io/state"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// headline has the day, the round and the tonnes at the left, and the plan's cost at the right.
func (a *app) headline() string {
	l, s := a.Lang, a.Scene
	if s == nil {
		return " " + a.Theme.Accent.Render("despacho") + a.Theme.Muted.Render(l.Say(
			" · planejamento das entregas do dia",
			" · the day's delivery planning"))
	}
	load := l.Sayf("%s de %s", "%s of %s", l.Tonnes(s.Day.Demand()), l.Tonnes(s.Day.Capacity()))
	if s.Day.Demand() > s.Day.Capacity() {
		load = a.Theme.Warn.Render(load + " !")
	}
	date, round := a.Theme.Strong.Render(l.Date(s.Day.Date)), l.Sayf("rodada %d", "round %d", len(s.Workday.Rounds)+1)
	weekday, start := l.Weekday(s.Day.Date)+" "+date, round
	if s.Workday.Start > s.Day.Depot.Open {
		start += l.Sayf(" às %s", " at %s", l.Clock(s.Workday.Start))
	}
	verdicts := a.verdicts()
	var left, right string
	for i, items := range [][]string{{words.Plain(s.Day.Depot.Name), weekday, start, load}, {weekday, start, load}, {date, start, load}, {date, round, load}} {
		left, right = " "+strings.Join(slices.DeleteFunc(items, func(item string) bool { return item == "" }), " · "), verdicts[min(i, len(verdicts)-1)]+" "
		if draw.Width(left+right)+2 <= a.width {
			break
		}
	}
	return draw.Pad(left, a.width-draw.Width(right)-1) + " " + right
}

// verdicts says how the plan stands, at length and in short.
func (a *app) verdicts() []string {
	l, s := a.Lang, a.Scene
	switch {
	case s.Plan == nil:
		return []string{a.Theme.Muted.Render(l.Say("sem plano", "no plan"))}
	case s.Outdated:
		return []string{a.Theme.Warn.Bold(true).Render(l.Say("! plano desatualizado", "! plan out of date"))}
	}
	if len(s.Plan.Routes) == 0 {
		return []string{a.Theme.Warn.Bold(true).Render(l.Say("! nada sai", "! nothing ships"))}
	}
	cost := a.Theme.Strong.Render(l.Money(s.Plan.Cost))
	switch proof := a.Theme.Good.Render(l.Proof(s.Plan)); {
	case len(s.Broken) > 0:
		return []string{cost + " " + a.Theme.Bad.Render(l.Say("! quebra regras", "! breaks rules"))}
	case s.Plan.Optimal:
		return []string{cost + " · " + proof}
	case s.Plan.LowerBound > 0:
		return []string{cost + " · " + proof, cost}
	}
	return []string{l.Method(s.Plan.Method) + " · " + cost, cost}
}

func (a *app) tabLabels() []string {
	labels := make([]string, len(a.tabs.panes))
	for i, p := range a.tabs.panes {
		labels[i] = " " + strconv.Itoa(i+1) + " " + p.Title() + " "
	}
	if draw.Width(strings.Join(labels, " ")) < a.width {
		for i := range labels[1:] {
			labels[i] += " "
		}
	}
	if draw.Width(strings.Join(labels, "")) >= a.width {
		for i := range labels {
			if i != a.tabs.at {
				labels[i] = " " + strconv.Itoa(i+1) + " "
			}
		}
	}
	return labels
}

func (a *app) tabBar() string {
	if a.Scene == nil {
		return ""
	}
	labels := a.tabLabels()
	for i, label := range labels {
		labels[i] = a.Theme.Muted.Render(label)
		if i == a.tabs.at {
			labels[i] = draw.Pad(a.Theme.Accent.Reverse(true).Render("["+strings.TrimSpace(label)+"]"), draw.Width(label))
		}
	}
	return " " + strings.Join(labels, "")
}

func (a *app) clickTab(x int) {
	for i, label := range a.tabLabels() {
		x -= draw.Width(label)
		if x < 1 {
			a.tabs.at = i
			return
		}
	}
}

// rule parts the header from the tab. It carries what needs her attention, and which distances are used.
func (a *app) rule() string {
	l, line := a.Lang, func(n int) string { return a.Theme.Faint.Render(strings.Repeat("─", max(0, n))) }
	if a.Scene == nil {
		return line(a.width)
	}
	var left string
	chip := func(text string) { left += line(1) + " " + text + " " }
	if n := len(a.LeftOut); n > 0 {
		chip(a.Theme.Bad.Render(l.Count(n, "linha de fora", "linhas de fora", "row left out", "rows left out") + " (n)"))
	} else if n := a.intake.Remarks(); n > 0 {
		chip(a.Theme.Warn.Render(l.Count(n, "aviso", "avisos", "notice", "notices") + " (n)"))
	}
	if n := a.Scene.Unlocated(); n > 0 {
		chip(a.Theme.Bad.Render(l.Sayf("%d sem local (7)", "%d not located (7)", n)))
	}
	if !a.Scene.Day.Date.Equal(a.Today()) {
		chip(a.Theme.Warn.Render(l.Say("não é hoje (t)", "not today (t)")))
	}
	right := " " + l.Roads(a.Scene.Day) + " "
	if named := l.Say(" distâncias:", " distances:") + right; draw.Width(left+named) < a.width-1 {
		right = named
	}
	return left + line(a.width-draw.Width(left+right)-1) + a.Theme.Muted.Render(right) + line(1)
}

// alarms stay on screen as long as the saved work or the day's file is in question.
func (a *app) alarms() (lines []string) {
	l := a.Lang
	alarm := func(text string) { lines = append(lines, a.Theme.Bad.Render(" ! "+text)) }
	switch failure := a.saver.Failure; {
	case a.saver.Second():
		alarm(l.Say(
			"Outro console já está aberto com estes dados. Aqui nada é salvo.",
			"Another console is already open on this state. Nothing is saved here."))
	case failure != nil:
		alarm(l.Say("Nada está sendo salvo. ", "Nothing is being saved. ") + a.saver.Trouble(failure))
	}
	if name := a.intake.Changed(); name != "" {
		lines = append(lines, a.Theme.Warn.Bold(true).Render(l.Sayf(
			" ! Aperte r para reler: %s mudou.",
			" ! Press r to read it again: %s has changed.", name)))
	}
	if slices.ContainsFunc(a.saver.Damage, func(d state.Damage) bool { return d.Newer }) {
		alarm(l.Say(
			"Há um arquivo salvo por versão mais nova. Ele foi mantido, sem uso (n).",
			"A saved file is from a newer version. It was kept, and not used (n)."))
	} else if len(a.saver.Damage) > 0 {
		alarm(l.Say(
			"Um arquivo salvo está danificado. Foi mantido; vale a última cópia boa (n).",
			"A saved file is damaged. It was kept; the last good copy is used (n)."))
	}
	return lines
}
