package export

import (
	"time"

	"despacho/domain"
)

// freightWords is what words.Lang says of tariffs. It stands apart from Words, which other programs may implement.
type freightWords interface {
	Freight(domain.Freight) string
	BelowFloor(domain.Freight) string
	FloorTable(domain.FloorTable, time.Time) string
}

// addFreight shows how each trip's freight adds up, and marks those below the legal floor. A plan paid by the kilometre
// alone has nothing to show.
func (w *planWriter) addFreight(s *sheet) {
	words, ok := w.Words.(freightWords)
	if !ok {
		return
	}
	var rows [][]entry
	byAxles := false
	for i := range w.Plan.Routes {
		route := &w.Plan.Routes[i]
		freight := w.index.Freight(route)
		byAxles = byAxles || w.vehicle(route.Vehicle).Axles > 0
		line := text(joined(" · ", words.Freight(freight), words.BelowFloor(freight))).across(len(s.widths) - 1)
		if freight.BelowFloor() {
			line = line.with(look{bold: true, ground: paleGold})
		}
		if line.text != "" {
			rows = append(rows, []entry{w.truckCell(route.Vehicle), line})
		}
	}
	if len(rows) == 0 && !byAxles {
		return
	}
	const headingColumns = 3
	heading := []entry{w.label("Composição do frete", "How the freight adds up").with(sectionLook).across(headingColumns)}
	if byAxles {
		date := text(words.FloorTable(w.Day.FloorTable(), w.Day.Date))
		heading = append(heading, date.with(noteLook).aligned("right").across(len(s.widths)-headingColumns))
	}
	s.skip()
	s.add(look{wrap: true}, heading...)
	for _, row := range rows {
		s.add(look{edges: ruled, wrap: true}, row...)
	}
}
