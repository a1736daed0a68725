package console

import (
	"strconv"

	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/pane"
)

// globalKeys are the keys of every tab. The last two are always in the footer.
func (a *app) globalKeys() keys.Table {
	l := a.Lang
	key := func(names, short, long string, do func()) keys.Binding {
		return keys.Binding{Keys: names, Short: short, Long: long, Settles: true, Do: keys.Just(do)}
	}
	always := keys.Table{
		key("o", l.Say("abrir", "open"), l.Say("abre outro arquivo, ou recomeça o dia", "opens another file, or starts the day over"), a.intake.Pick),
		key("n", l.Say("avisos", "notices"),
			l.Say("mostra problemas e avisos; corrige linhas e colunas", "shows problems and notices; fixes rows and columns"),
			a.intake.Notices),
		key("c", l.Say("configurar", "settings"),
			l.Say("configurações: idioma, cadastro, OSRM, velocidade…", "settings: language, depot book, OSRM, speed…"),
			a.configure),
		key("l", "", l.Say("prepara o CD: local, caminhões, clientes e mapa", "sets up the depot: place, trucks, customers and map"), a.intake.SetUp),
		{Keys: "? f1", Short: l.Say("ajuda", "help"), Long: l.Say("mostra todas as teclas", "shows all keys"), Do: keys.Just(a.help)},
		a.quitKey(),
	}
	if a.Scene == nil {
		return always
	}
	return append(keys.Table{
		{
			Keys:  "1 2 3 4 5 6 7",
			Label: "1 … 7",
			Long:  l.Say("vai a uma aba; Tab passa à seguinte", "goes to a tab; Tab goes to the next"),
			Do: func(key string) {
				number, _ := strconv.Atoi(key)
				a.tabs.open(number - 1)
			},
		},
		{Keys: "tab", Do: keys.Just(func() { a.tabs.at = (a.tabs.at + 1) % len(a.tabs.panes) })},
		{Keys: "shift+tab", Do: keys.Just(func() { a.tabs.at = (a.tabs.at + len(a.tabs.panes) - 1) % len(a.tabs.panes) })},
		key("p", l.Say("planejar", "plan"), l.Say("planeja; Esc para e fica com o melhor plano", "plans; Esc stops and keeps the best plan"), a.plan),
		key("e", l.Say("exportar", "export"),
			l.Say("exporta o plano: planilha, PDF ou CSV", "exports the plan: workbook, PDF or CSV"), a.rounds.Export),
		a.rounds.OpenKey(),
		key("d", l.Say("despachar", "dispatch"), l.Say("despacha a rodada", "dispatches the round"), a.rounds.Dispatch),
		key("u ctrl+z", l.Say("desfazer", "undo"), l.Say("desfaz", "undoes"), a.Undo),
		key("b ctrl+f", l.Say("buscar", "search"),
			l.Say("acha um pedido de qualquer dia: caminhão, hora, entrega", "finds an order of any day: truck, hour, outcome"),
			a.tracker.Search),
		key("m", l.Say("método", "method"), l.Say("escolhe o método", "chooses the method"), a.planner.ChooseMethod),
		key("y ctrl+y", l.Say("refazer", "redo"), l.Say("refaz", "redoes"), a.Redo),
		key("r f5", l.Say("reler", "reload"),
			l.Say("relê a planilha; as suas alterações ficam", "reads the sheet again; your changes stay"), a.intake.Reload),
		key("h", l.Say("histórico", "history"),
			l.Say("rodadas e viagens: devolução, quebra, troca; relatório", "rounds and trips: return, breakdown, swap; report"),
			a.rounds.History),
		key("t", l.Say("data", "date"), l.Say("muda a data, ou o início da rodada", "changes the date, or the round's start"), a.intake.ChangeDay),
	}, always...)
}

func (a *app) quitKey() keys.Binding {
	l := a.Lang
	return keys.Binding{
		Keys:    "q",
		Short:   l.Say("sair", "quit"),
		Long:    l.Say("sai; tudo já está salvo", "quits; everything is saved already"),
		Settles: true,
		Do:      keys.Just(a.quit),
	}
}

// stopKeys gives Esc to whatever is running.
func (a *app) stopKeys() keys.Table {
	switch {
	case a.planner.Running():
		return keys.Table{{Keys: "esc", Short: a.Lang.Say("parar e ficar com o melhor", "stop and keep the best"), Do: keys.Just(a.planner.Stop)}}
	case a.roads.Asking():
		return keys.Table{{Keys: "esc", Short: a.roads.StopVerb(), Do: keys.Just(a.roads.Stop)}}
	}
	return nil
}

func (a *app) plan() {
	if a.tabs.at < pane.RoutesTab || a.tabs.at == pane.CustomersTab {
		a.tabs.open(pane.RoutesTab)
	}
	a.roads.Then(a.planner.Plan)
}
