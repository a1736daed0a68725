package pane

import (
	"reflect"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/ordering"
	"despacho/ui/internal/console/places"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/words"
)

func (c *customers) Keys() keys.Table {
	l := c.Lang
	on := func(do func(customerRow)) func(string) {
		return keys.Just(func() {
			if row := c.selected(); row != nil {
				do(*row)
			}
		})
	}
	return append(keys.Table{
		{
			Keys: "enter", Short: l.Say("local", "place"), Settles: true, Do: on(c.askPlace),
			Long: l.Say("acerta o local: sugestões do mapa, ou um link colado", "sets its place: the map's candidates, or a pasted link"),
		},
		{
			Keys: "space", Short: l.Say("horário e nota", "hours and note"), Settles: true, Do: on(c.edit),
			Long: l.Say("muda o horário e a nota; o acesso muda-se na aba 3", "changes its hours and note; bars are changed in tab 3"),
		},
	}, c.table.Keys(l)...)
}

func (c *customers) askPlace(row customerRow) {
	places.Ask(c.Session, row.Customer, row.listed == nil, func(after domain.Customer, lasting bool) {
		if row.doubt != places.Sure && c.table.Filter() == "" {
			c.table.Forget() // its row moves down, and the next doubtful one comes under the cursor
		}
		c.change(row, after, lasting)
	})
}

func (c *customers) edit(row customerRow) {
	l, after, lasting := c.Lang, row.Customer, false
	form := &dialog.Form{
		Title:  words.Plain(row.Label()),
		Intro:  []string{words.Plain(row.FullAddress())},
		Fields: ordering.CustomerFields(c.Session, &after, &lasting),
		Submit: func() string {
			if after.Close <= after.Open {
				return l.Say("O cliente precisa fechar depois de abrir.", "The customer must close after it opens.")
			}
			c.change(row, after, lasting)
			return ""
		},
	}
	if row.listed != nil { // it has no today, so there is no span to choose
		form.Fields = form.Fields[:len(form.Fields)-1]
		for _, field := range form.Fields[:len(form.Fields)-1] {
			field.Hint = l.Say("Vale de hoje em diante.", "It holds from now on.")
		}
	}
	c.Dialogs.Open(form)
}

func (c *customers) change(row customerRow, after domain.Customer, lasting bool) {
	l, name := c.Lang, words.Plain(row.Label())
	if row.listed != nil && !reflect.DeepEqual(row.Customer, after) {
		next := *c.Now()
		next.Kept = listing(c.Now(), row.listed).KeepCustomer(row.Customer, after).Kept
		c.Do(session.Customer, name, &next)
		c.Tell(name + ": " + l.Say("a mudança vale de hoje em diante.", "the change holds from now on."))
		return
	}
	if next, told := ordering.ChangeCustomer(c.Session, c.Now(), row.Customer, after, lasting && row.listed == nil); told != "" {
		c.Do(session.Customer, name, next)
		c.Tell(name + ". " + told)
	}
}
