package pane

import (
	"cmp"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/console/keys"
	"despacho/ui/internal/console/list"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/zone"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// access is the grid of customers by trucks.
type access struct {
	*session.Session
	list         list.List
	customers    []domain.CustomerID
	column, left int // the cursor's truck, and the first on screen
	nameWidth    int
}

func (a *access) Title() string    { return a.Lang.Say("Acesso", "Access") }
func (a *access) List() *list.List { return &a.list }

func (a *access) Home() {
	a.sort()
	a.list.Home()
	a.column = 0
}

// Refresh keeps the rows in their order, so that one does not jump away from the cursor when it is toggled.
func (a *access) Refresh() {
	unknown := func(id domain.CustomerID) bool { return a.Scene.Index.Customer(id) == nil }
	if len(a.customers) != len(a.Scene.Day.Customers) || slices.ContainsFunc(a.customers, unknown) {
		a.sort()
	}
	a.column = max(0, min(a.column, len(a.Scene.Day.Vehicles)-1))
}

func (a *access) sort() {
	a.customers, a.nameWidth = nil, 0
	var rows []list.Row
	for _, restricted := range [...]bool{true, false} {
		for i := range a.Scene.Day.Customers {
			if c := &a.Scene.Day.Customers[i]; c.Restricted() == restricted {
				a.customers, a.nameWidth = append(a.customers, c.ID), max(a.nameWidth, draw.Width(words.Plain(c.Label())))
				rows = append(rows, list.Row{Key: string(c.ID), Text: draw.Dotted(string(c.ID), c.Name, c.City)})
			}
		}
	}
	a.list.SetRows(rows)
}

func (a *access) selected() (*domain.Customer, *domain.Vehicle) {
	if row, ok := a.list.Selected(); ok && len(a.Scene.Day.Vehicles) > 0 {
		return a.Scene.Index.Customer(a.customers[row]), &a.Scene.Day.Vehicles[a.column]
	}
	return nil, nil
}

func (a *access) View(width, height int) []string {
	l, trucks := a.Lang, a.Scene.Day.Vehicles
	name, cell := min(max(a.nameWidth, 12), max(6, width*3/10)), 5
	for _, v := range trucks {
		cell = max(cell, min(9, draw.Width(words.Plain(v.ID))+1), draw.Width(l.Short(v.Capacity.Tonnes(), 1))+3)
	}
	count := max(1, min(len(trucks), (width-list.Margin-name-2)/cell))
	a.left = max(0, min(max(a.left, a.column-count+1), a.column, len(trucks)-count))
	shown := trucks[a.left:min(len(trucks), a.left+count)]
	across := func(first string, text func(column int, v *domain.Vehicle) string) string {
		line := draw.Pad(first, name) + "  "
		for i := range shown {
			line += zone.Numbered(zone.Column, a.left+i, draw.Pad(text(a.left+i, &shown[i]), cell))
		}
		return line
	}
	before, after := when(a.left > 0, "‹"), when(a.left+count < len(trucks), "›")
	head := []string{
		"  " + across(a.Theme.Muted.Render(l.Say("Pode entrar?", "May enter?")), func(_ int, v *domain.Vehicle) string {
			return " " + a.Theme.Truck(v.ID).Render(draw.Fit(v.ID, cell-1))
		}) + after,
		"  " + a.Theme.Muted.Render(across(draw.PadLeft(before, name), func(_ int, v *domain.Vehicle) string { return " " + l.Short(v.Capacity.Tonnes(), 1) + " t" })),
	}
	current, _ := a.list.Selected()
	yes, no := l.Say("sim", "yes"), l.Say("NÃO", "NO ")
	paintedYes, paintedNo := " "+a.Theme.Muted.Render(yes), " "+a.Theme.Bad.Render(no)
	return stack(height, head, func(height int) []string {
		return a.list.Render(a.Pen, width, height, func(row int) string {
			c := a.Scene.Index.Customer(a.customers[row])
			label := words.Plain(c.Label())
			if row == current {
				label = a.Theme.Strong.Render(label)
			}
			return across(label, func(column int, v *domain.Vehicle) string {
				switch picked, admits := row == current && column == a.column, c.Admits(v); {
				case picked && admits:
					return a.Theme.Selected.Render("[" + yes + "]")
				case picked:
					return a.Theme.Bad.Reverse(true).Render("[" + no + "]")
				case admits:
					return paintedYes
				}
				return paintedNo
			})
		})
	}, a.describe(width))
}

func (a *access) describe(width int) []string {
	c, v := a.selected()
	if c == nil {
		return nil
	}
	truck := draw.Dotted(a.Theme.Truck(v.ID).Render(words.Plain(v.ID)), words.Plain(v.Type), words.Plain(v.Driver))
	rules := cmp.Or(restrictions(a.Lang, c), a.Lang.Say("sem restrições", "no restrictions"))
	if a.onlyToday(c.ID) {
		truck = draw.Dotted(a.Theme.Warn.Render(a.Lang.Say("Mudado só para hoje; s mantém", "Changed for today only; s keeps it")), truck)
	}
	return details(a.Pen, width, draw.Clip(truck, width-4), a.Theme.Strong.Render(words.Plain(c.Label()))+": "+rules)
}

// onlyToday reports whether a customer's bars will be others tomorrow.
func (a *access) onlyToday(id domain.CustomerID) bool {
	usual, today := a.Now().Usual(id), a.Now().Day.Index().Customer(id)
	same := func(p, q []string) bool {
		return slices.Equal(slices.Sorted(slices.Values(p)), slices.Sorted(slices.Values(q)))
	}
	return !same(usual.Barred, today.Barred) || !same(usual.Allowed, today.Allowed)
}

func (a *access) keep(sess *session.Session, c *domain.Customer, _ *domain.Vehicle) {
	l, name := sess.Lang, words.Plain(c.Label())
	if !a.onlyToday(c.ID) {
		sess.Tell(l.Sayf("O acesso a %s já é o de todos os dias.", "The access to %s is that of every day already.", name))
		return
	}
	usual := sess.Now().Usual(c.ID)
	kept := usual
	kept.Barred, kept.Allowed = c.Barred, c.Allowed
	sess.Do(session.Access, name, sess.Now().KeepCustomer(usual, kept))
	sess.Tell(l.Sayf("O acesso a %s fica assim de hoje em diante.", "The access to %s stays like this from now on.", name))
}

func restrictions(l words.Lang, c *domain.Customer) string {
	return words.Plain(draw.Dotted(
		when(len(c.Allowed) > 0, l.Say("só aceita ", "takes only ")+strings.Join(c.Allowed, ", ")),
		when(len(c.Barred) > 0, l.Say("barra ", "bars ")+strings.Join(c.Barred, ", ")),
	))
}

func (a *access) Keys() keys.Table {
	l := a.Lang
	on := func(do func(*session.Session, *domain.Customer, *domain.Vehicle)) func(string) {
		return keys.Just(func() {
			if c, v := a.selected(); c != nil {
				do(a.Session, c, v)
			}
		})
	}
	return append(keys.Table{
		{
			Keys:    "space enter",
			Short:   l.Say("barrar ou liberar", "bar or admit"),
			Long:    l.Say("barra o caminhão neste cliente, ou o libera, só hoje", "bars the truck at this customer, or admits it, for today"),
			Settles: true,
			Do:      on(toggleAccess),
		},
		{
			Keys: "s", Short: l.Say("manter sempre", "keep always"), Settles: true, Do: on(a.keep),
			Long: l.Say("mantém o acesso deste cliente de hoje em diante", "keeps this customer's access from now on"),
		},
		{
			Keys:    "a",
			Short:   l.Say("o tipo todo", "the whole type"),
			Long:    l.Say("faz o mesmo com todos os caminhões do tipo", "does the same for all trucks of its type"),
			Settles: true,
			Do:      on(toggleType),
		},
		{
			Keys: "left right", Label: "← →", Short: l.Say("caminhão", "truck"), Long: l.Say("escolhe o caminhão", "picks the truck"),
			Do: func(key string) { a.column = max(0, min(len(a.Scene.Day.Vehicles)-1, a.column+keys.Sideways(key))) },
		},
	}, a.list.Keys(l)...)
}

func toggleAccess(sess *session.Session, c *domain.Customer, v *domain.Vehicle) {
	setAccess(sess, c, words.Plain(v.ID), !c.Admits(v), sess.Now().SetAccess(c.ID, v.ID, !c.Admits(v)))
}

func toggleType(sess *session.Session, c *domain.Customer, v *domain.Vehicle) {
	if v.Type == "" {
		sess.Refuse(sess.Lang.Sayf("%s não tem tipo. Dê-lhe um em Frota (2).", "%s has no type. Give it one in Fleet (2).", words.Plain(v.ID)))
		return
	}
	setAccess(sess, c, words.Plain(v.Type), !c.Admits(v), sess.Now().SetTypeAccess(c.ID, v.Type, !c.Admits(v)))
}

func setAccess(sess *session.Session, c *domain.Customer, who string, admitted bool, next *domain.Workday) {
	name := words.Plain(c.Label())
	sess.Do(session.Access, name, next)
	text := sess.Lang.Sayf("%s não pode entrar em %s", "%s may not enter %s", who, name)
	if admitted {
		text = sess.Lang.Sayf("%s pode entrar em %s", "%s may enter %s", who, name)
	}
	sess.Tell(text + sess.Lang.Say(", só hoje. Para valer de hoje em diante, aperte s.", ", today only. To keep that from now on, press s."))
}
