// Package places lets the operator say where a customer is: by one of the map's candidates, by another spelling of its
// address, or by a pasted link.
package places

import (
	"regexp"
	"strings"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/io/source"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// PasteHint says where a point is to be had.
func PasteHint(l words.Lang) string {
	return l.Say(
		"Cole o link ou as coordenadas. No Google Maps, clique no lugar com o botão direito, e depois nos números.",
		"Paste the link or the coordinates. In Google Maps, right-click the place, and then click the numbers.")
}

var linkOrFigures = regexp.MustCompile(`://|^www\.|\.(?:com|org|gl|co|ly)(?:\.br)?/|^[-+(]?\d+[.,]\d+[^\pL]*$`)

// LooksLikePoint tells coordinates and links, good or bad, from an address.
func LooksLikePoint(text string) bool {
	_, err := source.ParsePoint(text, nil)
	return err == nil || linkOrFigures.MatchString(strings.TrimSpace(text))
}

// Change takes a customer at its new place.
type Change func(after domain.Customer, lasting bool)

// question is the dialog for one customer.
type question struct {
	*session.Session
	customer domain.Customer
	change   Change
	menu     *dialog.Menu
	lasting  bool
}

// Ask offers the map's best candidates for a customer, and takes a link or another address.
func Ask(sess *session.Session, c domain.Customer, todayToo bool, change Change) {
	l, q := sess.Lang, &question{Session: sess, customer: c, change: change, lasting: true}
	address, prompt := words.Plain(c.FullAddress()), l.Say("Link ou coordenadas", "Link or coordinates")
	if address == "" {
		address = l.Say("A planilha não traz o endereço.", "The sheet gives no address.")
	}
	if sess.Ground != nil {
		prompt = l.Say("Link, coordenadas ou endereço", "Link, coordinates or address")
	}
	now := draw.Dotted(l.Located(c.Precision, c.Radius), words.Coordinates(c.Point))
	q.menu = &dialog.Menu{
		Title: l.Sayf("Onde fica %s?", "Where is %s?", words.Plain(c.Label())), Verb: l.Say("usar", "use"), Prompt: prompt, Detail: 3,
		Intro:   []string{sess.Theme.Strong.Render(address), l.Say("Agora: ", "Now: ") + now},
		Columns: draw.Columns{{Min: 20}, {}, {Right: true, Spare: 1}},
	}
	q.menu.Search = func(text string) []dialog.Item {
		items := q.choices(strings.TrimSpace(text))
		if todayToo {
			items = append(items, q.span())
		}
		return items
	}
	sess.Dialogs.Open(q.menu.Refresh())
}

func (q *question) choices(text string) (items []dialog.Item) {
	l, atlas := q.Lang, q.Ground.Atlas()
	if text != "" && (atlas == nil || LooksLikePoint(text)) {
		point, err := source.ParsePoint(text, q.Scene.Day.Depot.Point)
		if err != nil {
			refusal := q.remark(l.Say("Isto não dá um local", "This gives no place"))
			refusal.Details = []string{l.FaultCause(source.Faults(err)[0])}
			return []dialog.Item{refusal}
		}
		return []dialog.Item{q.choice(l.Say("Usar o ponto ", "Use the point ")+words.Coordinates(&point), roadmap.Place{Point: point})}
	}
	if atlas == nil {
		return []dialog.Item{q.remark(l.Say(
			"Sem mapa, não há sugestões. A tecla l escolhe um.",
			"With no map there are no candidates. Press l to choose one."))}
	}
	found := q.find(atlas, text)
	switch {
	case len(found.Candidates) == 0:
		return []dialog.Item{q.remark(l.Say("O mapa não tem nada parecido", "The map has nothing like it"))}
	case found.Candidates[0] != found.Place && found.Precision != domain.ToStreet: // so that a hasty Enter takes no poor match
		items = append(items, q.remark(l.Say(
			"O mapa não achou essa rua. O mais parecido:",
			"The map found no such street. The most alike:")))
	}
	for _, candidate := range found.Candidates {
		items = append(items, q.choice(words.Plain(candidate.Label()), candidate))
	}
	return items
}

// find looks for what she typed in the customer's town, and failing that anywhere.
func (q *question) find(atlas *roadmap.Map, text string) roadmap.Location {
	c, depot := q.customer, q.Scene.Day.Depot.Point
	if text == "" {
		if found := q.Locations[c.ID]; found.Candidates != nil {
			return found
		}
		return atlas.Locate(c, depot)
	}
	found := atlas.Locate(domain.Customer{Address: text, District: c.District, City: c.City, State: c.State}, depot)
	if found.Precision == domain.NotLocated && len(found.Candidates) == 0 {
		found.Candidates = atlas.Search(text)
		if len(found.Candidates) > 0 {
			found.Place = found.Candidates[0]
		}
	}
	return found
}

func (q *question) remark(text string) dialog.Item {
	return dialog.Item{Cells: []string{q.Theme.Muted.Render(text)}, Details: []string{PasteHint(q.Lang)}, Stays: true, Do: func() {}}
}

func (q *question) choice(label string, place roadmap.Place) dialog.Item {
	l, distance := q.Lang, ""
	if depot := q.Scene.Day.Depot.Point; depot != nil {
		distance = l.Sayf("a %s do CD", "%s from the depot", l.Km(depot.DistanceTo(place.Point)))
	}
	return dialog.Item{
		Cells:   []string{label, l.Located(place.Precision, place.Radius), distance},
		Details: []string{words.Coordinates(&place.Point), q.Theme.Muted.Render(PasteHint(l))},
		Do: func() {
			after := place.Apply(q.customer)
			if !place.Precision.Rough() { // she has looked, so it is no longer the map's guess; an area stays marked
				after.Precision = domain.AsGiven
			}
			q.change(after, q.lasting)
		},
	}
}

func (q *question) span() dialog.Item {
	l := q.Lang
	text := l.Say("[x] Vale de hoje em diante", "[x] It holds from now on")
	if !q.lasting {
		text = l.Say("[ ] Vale de hoje em diante (agora: só hoje)", "[ ] It holds from now on (now: today only)")
	}
	return dialog.Item{Key: "span", Cells: []string{text}, Stays: true, Do: func() {
		q.lasting = !q.lasting
		q.menu.Refresh()
	}}
}
