package workbook

import (
	"math"
	"slices"

	"despacho/domain"
	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

// sampleShops are the invented customers that templates hold, by code, with their orders. Templates that people have
// saved keep them, so an entry is never removed.
var sampleShops = map[string]struct {
	name   string
	lat    float64
	orders []string
}{
	"2001": {"Depósito Sabiá", -22.739, []string{"7108"}},
	"2002": {"Casa Bem-te-vi", -22.821, []string{"7104"}},
	"2003": {"Blocos Tucano", -22.565, []string{"7101"}},
	"2004": {"Lajes Curió", -22.588, []string{"7114"}},
	"2005": {"Obra Fácil Anu", -22.646, []string{"7112"}},
	"2006": {"Armazém Juriti", -22.573, []string{"7119"}},
	"2007": {"Ferragens Tiê", -22.705, []string{"7105"}},
	"2008": {"Depósito Araçari", -22.742, []string{"7115", "7116"}},
	"2009": {"Construir Gavião", -22.701, []string{"7102"}},
	"2010": {"Casa João-de-Barro", -22.432, []string{"7110"}},
	"2011": {"Telhas Andorinha", -22.633, []string{"7118"}},
	"2012": {"Pisos Maritaca", -22.971, []string{"7109"}},
	"2013": {"Depósito Seriema", -23.006, []string{"7113"}},
	"2014": {"Areia & Cal Socó", -23.186, []string{"7103"}},
	"2015": {"Reforma Canário", -23.03, []string{"7120"}},
	"2016": {"Atacado Tuiuiú", -23.09, []string{"7106", "7107"}},
	"2017": {"Tijolos Pica-pau", -22.947, []string{"7117"}},
	"2018": {"Casa Quero-quero", -22.995, []string{"7111"}},
}

// isSampleRow reports whether a row of customers is still as the template wrote it.
func isSampleRow(row table.Row) bool {
	sample, known := sampleShops[row.Text(column.Customer)]
	if !known || cell.Key(row.Text(column.Name)) != cell.Key(sample.name) {
		return false
	}
	point := readPoint(row.Into(new(fault.List)))
	return point != nil && math.Abs(point.Lat-sample.lat) < 0.001
}

// isSampleOrder reports whether an order means the invented customer: it is one of the template's, or gives that name.
func isSampleOrder(row table.Row, s *shop) bool {
	return slices.Contains(sampleShops[s.code].orders, row.Text(column.Order)) ||
		s.resembles(row.Text(column.Name)) || s.resembles(row.Text(column.Customer))
}

// makeReal hands a sample's code to the customer that an order describes.
func (s *shop) makeReal() {
	s.Customer, s.listed, s.names, s.sample = domain.Customer{}, nil, nil, false
}

// leftoverSamples warns of the template's orders among real ones.
func leftoverSamples(lines []*line) (samples table.Tally) {
	for _, l := range lines {
		if l.shop != nil && l.shop.sample {
			samples.Add(l.row.About(column.Order, fault.Fault{Kind: fault.SampleOrders}))
		}
	}
	if !slices.ContainsFunc(lines, func(l *line) bool { return l.shop != nil && !l.shop.sample }) {
		return nil
	}
	return samples
}
