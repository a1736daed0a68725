package workbook

import (
	"cmp"
	"slices"
	"time"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/geo"
	"despacho/io/workbook/internal/table"
)

// depot is what the depot's sheet says beyond the day's Depot and Rules.
type depot struct {
	rows    table.Layers
	cutoff  *domain.Clock
	service domain.Minutes // for customers that give none
	duty    domain.Minutes // for trucks that give none
}

// readDepot sets the day's date, rules and depot. The file's rows count before the book's.
func (m *importer) readDepot() depot {
	d := depot{service: domain.DefaultService}
	for _, file := range m.files {
		d.rows = append(d.rows, table.Layers(file.Forms).Into(&m.faults)...)
	}
	m.readDate(d.rows[:len(m.files[0].Forms)])
	m.day.Rules, m.day.Depot = domain.DefaultRules(), domain.Depot{Open: domain.DefaultOpen, Close: domain.DefaultClose}
	if m.BookDay != nil {
		m.day.Rules, m.day.Depot, m.day.Floors = m.BookDay.Rules, m.BookDay.Depot, m.BookDay.Floors
	}
	readRules(d.rows, &m.day.Rules)
	site := &m.day.Depot
	site.Name = cmp.Or(text(d.rows, column.Name), site.Name)
	hours, _ := readHours(d.rows, domain.Period{From: site.Open, To: site.Close}, m.day.Date)
	site.Open, site.Close = hours.From, hours.To
	m.placeDepot(d.rows)
	if row, given := d.rows.Giving(column.Cutoff); given {
		if clock, ok := row.Clock(column.Cutoff); ok {
			d.cutoff = new(cmp.Or(clock, midnight))
		}
	}
	if row, given := d.rows.Giving(column.Service); given {
		d.service = readLength(row, column.Service)
	}
	if row, given := d.rows.Giving(column.Duty); given {
		d.duty = readDuty(row)
	}
	readDriverRules(d.rows, &m.day.Rules)
	m.readFloors()
	return d
}

func (m *importer) readDate(own table.Layers) {
	date := m.Date
	if row, given := own.Giving(column.Date); given && date.IsZero() {
		date, _ = row.Date(column.Date, m.Today)
	}
	m.day.Date = cmp.Or(date, m.Today).Truncate(24 * time.Hour)
	if m.day.Date.Weekday() == time.Sunday {
		m.warnings = append(m.warnings, fault.Fault{Kind: fault.Sunday, Place: fault.Place{File: m.name}})
	}
}

func (m *importer) placeDepot(rows table.Layers) {
	row, given := rows.Giving(placeFields...)
	if !given {
		if m.day.Depot.Point == nil && (!m.hasDistances() || m.Locate) {
			m.fail(fault.NoDepot)
		}
		return
	}
	switch point := readPoint(row); {
	case point == nil:
	case point.Lat == 0 || point.Lon == 0:
		reportPlace(row, *point, domain.Point{Lat: 1, Lon: 1}, fault.Fault{Kind: fault.ZeroPlace})
	case !geo.InBrazil(*point) && geo.InBrazil(geo.Swapped(*point)):
		reportPlace(row, *point, *point, fault.Fault{Kind: fault.SwappedPlace})
	default:
		m.day.Depot.Point = point
	}
}

var (
	visitLimits = table.Range{Least: 0, Most: 1000}
	speeds      = table.Range{Least: 5, Most: 130}
	roadFactors = table.Range{Least: 0.5, Most: 5}
)

func readRules(rows table.Layers, rules *domain.Rules) {
	if row, given := rows.Giving(column.MaxVisits); given {
		rules.MaxVisits = 0
		if !saysUnlimited(row, column.MaxVisits) {
			rules.MaxVisits, _ = row.Whole(column.MaxVisits, visitLimits)
		}
	}
	if row, given := rows.Giving(column.WindowRule); given {
		rules.Window = readWindowRule(row)
	}
	if row, given := rows.Giving(column.OneAtATime); given {
		rules.OneTruckAtATime = row.Flag(column.OneAtATime, true)
	}
	if row, given := rows.Giving(column.ReturnByClose); given {
		rules.ReturnByClose = row.Flag(column.ReturnByClose, false)
	}
	if row, given := rows.Giving(column.Speed); given {
		rules.SpeedKmh, _ = row.Within(column.Speed, speeds, "kmh")
	}
	if row, given := rows.Giving(column.RoadFactor); given {
		rules.RoadFactor, _ = row.Within(column.RoadFactor, roadFactors, "x")
	}
}

func saysUnlimited(row table.Row, field column.Field) bool {
	return slices.Contains([]string{"semlimite", "ilimitado", "ilimitada", "nolimit", "unlimited"}, cell.Key(row.Text(field)))
}

func readWindowRule(row table.Row) domain.WindowRule {
	first := append(cell.Words(row.Text(column.WindowRule)), "")[0]
	switch first {
	case "finish", "terminar", "termina", "termino", "fim", "acabar":
		return domain.FinishBy
	case "start", "comecar", "comeca", "iniciar", "inicia", "inicio":
		return domain.StartBy
	}
	row.Report(column.WindowRule, fault.Fault{Kind: fault.NotChoice, Detail: "terminar (finish_by), começar (start_by)"})
	return domain.FinishBy
}

// text returns the first text that the rows give for a field.
func text(rows table.Layers, field column.Field) string {
	for _, row := range rows {
		if text := row.Text(field); text != "" {
			return text
		}
	}
	return ""
}
