package console

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"despacho/io/state"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// tabsLine is the screen's line that holds the tabs.
const tabsLine = 1

func (a *app) View() string {
	const leastWidth, leastHeight = 30, 10
	if a.width < leastWidth || a.height < leastHeight {
		lines := draw.Wrap(a.Lang.Say("Aumente a janela.", "Enlarge the window."), a.width)
		return strings.Join(lines[:max(0, min(len(lines), a.height))], "\n")
	}
	head, foot := slices.Concat([]string{a.headline(), a.tabBar(), a.rule()}, a.alarms()), a.footer()
	height := max(1, a.height-len(head)-len(foot)-1)
	body := make([]string, height+1) // the last line is for the status
	if a.Scene != nil {
		copy(body[:height], a.tabs.current().View(a.width, height))
	} else if _, waiting := a.Jobs.Awaited(); a.Dialogs.Empty() && !waiting {
		body[min(1, height)] = a.Lang.Say("  Nenhum dia aberto. Aperte o para abrir um arquivo.", "  No day is open. Press o to open a file.")
	}
	status := a.status()
	if !a.Dialogs.Empty() {
		room := max(1, len(body)-len(status))
		copy(body, a.Dialogs.Over(a.Pen, body[:room], a.width))
	}
	copy(body[max(0, len(body)-len(status)):], status)
	lines := slices.Concat(head, body, foot)
	for i, line := range lines {
		lines[i] = draw.Clip(line, a.width)
	}
	return strings.Join(lines[:min(len(lines), a.height)], "\n")
}

// headline has the day, the round and the tonnes at the left, and the plan's cost at the right.
func (a *app) headline() string {
	l, s := a.Lang, a.Scene
	if s == nil {
		return " " + a.Theme.Accent.Render("despacho") + a.Theme.Muted.Render(l.Say(" · planejamento das entregas do dia", " · the day's delivery planning"))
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
		if draw.Width(left+right) < a.width {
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
	if draw.Width(strings.Join(labels, " ")) >= a.width {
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
		if labels[i] = a.Theme.Muted.Render(label); i == a.tabs.at {
			labels[i] = a.Theme.Accent.Reverse(true).Render("[" + strings.TrimSpace(label) + "]")
		}
	}
	return " " + strings.Join(labels, " ")
}

func (a *app) clickTab(x int) {
	for i, label := range a.tabLabels() {
		if x -= draw.Width(label) + 1; x < 1 {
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
	} else if n = a.intake.Remarks(); n > 0 {
		chip(a.Theme.Warn.Render(l.Count(n, "aviso", "avisos", "notice", "notices") + " (n)"))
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

// alarms stay on screen as long as the saved work is in question.
func (a *app) alarms() (lines []string) {
	l := a.Lang
	alarm := func(text string) { lines = append(lines, a.Theme.Bad.Render(" ! "+text)) }
	switch failure := a.keeper.Failure; {
	case a.keeper.Second():
		alarm(l.Say("Outro console já está aberto com estes dados. Aqui nada é salvo.", "Another console is already open on this state. Nothing is saved here."))
	case errors.Is(failure, syscall.ENOSPC):
		alarm(l.Say("Disco cheio: nada está sendo salvo. Libere espaço antes de sair.", "The disk is full: nothing is being saved. Free some space before you quit."))
	case failure != nil:
		alarm(l.Say("Nada está sendo salvo. ", "Nothing is being saved. ") + l.SaveFailure(a.keeper.Dir(), failure))
	}
	if slices.ContainsFunc(a.keeper.Damage, func(d state.Damage) bool { return d.Newer }) {
		alarm(l.Say("Há um arquivo salvo por versão mais nova. Ele foi mantido, sem uso (n).", "A saved file is from a newer version. It was kept, and not used (n)."))
	} else if len(a.keeper.Damage) > 0 {
		alarm(l.Say("Um arquivo salvo está danificado. Foi mantido; vale a última cópia boa (n).", "A saved file is damaged. It was kept; the last good copy is used (n)."))
	}
	return lines
}

// status returns the lines above the keys: work under way, or the answer to the last key.
func (a *app) status() []string {
	const mostLines = 3
	var lines []string
	if text, style := strings.TrimSpace(a.Notice.Text), a.Theme.Good; text != "" {
		if a.Notice.Bad {
			text, style = "! "+text, a.Theme.Warn
		}
		wrapped := draw.Wrap(text, a.width-4)
		if len(wrapped) > mostLines {
			wrapped = append(wrapped[:mostLines-1], wrapped[mostLines-1]+" …")
		}
		for _, line := range wrapped {
			lines = append(lines, " "+style.Render(line))
		}
	}
	if a.planner.Running() {
		return append(lines, " "+a.planner.Status(a.width))
	} else if a.roads.Asking() {
		return append(lines, " "+a.roads.Status(a.width))
	}
	return lines
}

func (a *app) footer() []string {
	local, global := a.bindings()
	if len(global) < 2 {
		return []string{local.Footer(a.Pen, a.width, global...)}
	}
	last := len(global) - 2
	return []string{local.Footer(a.Pen, a.width), global[:last].Footer(a.Pen, a.width, global[last:]...)}
}
