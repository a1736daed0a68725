package intake

import (
	"despacho/domain"
	"despacho/ui/internal/console/dialog"
)

// askRole asks what a second file does, when it lacks orders that are open.
func (in *Intake) askRole(read *reading, lacking []domain.News) {
	l := in.Lang
	var kg domain.Kg
	for _, order := range lacking {
		kg += order.Kg
	}
	choice := func(role fileRole, text, detail string) dialog.Item {
		return dialog.Item{Cells: []string{text}, Details: []string{detail}, Do: func() {
			r := read.request
			r.role = role
			in.load(r)
		}}
	}
	menu := &dialog.Menu{
		Title: l.Sayf("Somar %s ao dia?", "Add %s to the day?", in.nameOf(read.file)), Detail: 2,
		Intro: []string{l.Sayf(
			"Ele não traz %s em aberto deste dia (%s).",
			"It lacks %s that this day has open (%s).", l.Orders(len(lacking)), l.Tonnes(kg))},
	}
	in.Tell("")
	in.Dialogs.Open(menu.Fill([]dialog.Item{
		choice(adds, l.Say("Somar aos pedidos do dia", "Add it to the day's orders"),
			l.Say("Os pedidos dele entram, e os outros continuam como estão.", "Its orders join, and the others stay as they are.")),
		choice(replaces, l.Say("Pôr no lugar do arquivo anterior", "Let it replace the earlier file"),
			l.Say(
				"Os pedidos que ele não traz ficam retidos, até você os liberar ou encerrar.",
				"The orders that it lacks are held, until you release or close them.")),
	}))
}
