package console

import (
	"image"
	"slices"
	"strings"

	"despacho/ui/internal/console/zone"
	"despacho/ui/internal/draw"
)

// tabsLine is the screen's line that holds the tabs.
const tabsLine = 1

func (a *app) View() string {
	lines, _ := a.frame()
	return zone.Strip(strings.Join(lines, "\n"))
}

// frame returns the screen's lines, with the marks of what can be clicked, and the part of it that the tab has.
func (a *app) frame() ([]string, image.Rectangle) {
	const leastWidth, leastHeight = 30, 10
	if a.width < leastWidth || a.height < leastHeight {
		lines := draw.Wrap(a.Lang.Say("Aumente a janela.", "Enlarge the window."), a.width)
		return lines[:max(0, min(len(lines), a.height))], image.Rectangle{}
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
	return lines[:min(len(lines), a.height)], image.Rect(0, len(head), a.width, len(head)+height)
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
	if len(global) <= 2 {
		return []string{local.Footer(a.Pen, a.width, global...)}
	}
	last := len(global) - 2
	return []string{local.Footer(a.Pen, a.width), global[:last].Footer(a.Pen, a.width, global[last:]...)}
}
