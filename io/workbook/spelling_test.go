package workbook_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/io/workbook"
)

// speller writes a day's tables in random spellings.
type speller struct{ *rand.Rand }

func pick[T any](s speller, choices ...T) T { return choices[s.IntN(len(choices))] }

// numbers returns one column's way to write numbers. Only a workbook has true ones.
func (s speller) numbers(decimals int, typed bool) func(float64) string {
	locale, grouped := pick(s, language.BrazilianPortuguese, language.English), s.IntN(2) == 0
	return func(value float64) string {
		text := strconv.FormatFloat(value, 'f', -1, 64)
		switch {
		case typed && s.IntN(3) == 0:
			return "#" + text
		case grouped:
			return message.NewPrinter(locale).Sprintf("%.*f", decimals, value)
		case locale == language.English:
			return text
		}
		return strings.Replace(text, ".", ",", 1)
	}
}

func (s speller) clock(c domain.Clock) string {
	h, m := int(c)/60, int(c)%60
	return pick(s, fmt.Sprintf("%02d:%02d", h, m), fmt.Sprintf("%dh%02d", h, m), fmt.Sprintf(" %d:%02d:00", h, m), fmt.Sprint("#", float64(c)/1440))
}

func (s speller) code(id domain.CustomerID) string { return pick(s, "", "000", " ") + string(id) }

// table shuffles the columns, changes the headers' case, and adds a title, a margin and empty rows.
func (s speller) table(rows [][]string) [][]string {
	order, margin, recase := s.Perm(len(rows[0])), make([]string, s.IntN(3)), pick(s, strings.ToUpper, strings.ToLower, strings.TrimSpace)
	table := pick(s, nil, [][]string{{"Relatório de expedição"}, {"Emitido em 02/03/2026"}, {}})
	for i, row := range rows {
		cells := slices.Clone(margin)
		for _, index := range order {
			cells = append(cells, row[index])
			if i == 0 {
				cells[len(cells)-1] = recase(row[index])
			}
		}
		table = append(table, cells)
		if s.IntN(8) == 0 {
			table = append(table, nil)
		}
	}
	return table
}

func (s speller) orders(day *domain.Day, typed bool) [][]string {
	type unit struct {
		header string
		kg     float64
		places int
	}
	u := pick(s, unit{"Peso (kg)", 1, 2}, unit{"TOTPESO", 1, 3}, unit{"Peso líquido (t)", 1000, 3}, unit{"Weight", 1, 1})
	weight, layout := s.numbers(u.places, typed), pick(s, "02/01/2006 15:04:05", "2.1.06 15:04:05", time.RFC3339, "02-Jan-2006 3:04:05 PM")
	rows := [][]string{{pick(s, "Pedido", "Nº Pedido", "Remessa"), pick(s, "Cód. cliente", "CODCLI", "Cliente"), u.header, pick(s, "Entrada", "Data Emissão"), "Produto", "Saco (kg)"}}
	for _, o := range day.Orders {
		rows = append(rows, []string{string(o.ID), s.code(o.Customer), weight(float64(o.Kg) / u.kg), o.Entered.Format(layout), o.Product, fmt.Sprint(o.Bag)})
	}
	return s.table(rows)
}

func (s speller) book(day *domain.Day) []string {
	angle, amount, size := s.numbers(5, true), s.numbers(2, true), pick(s, 1.0, 1000)
	shops := [][]string{{"Código", pick(s, "Nome", "Razão Social"), "Município", "Lat.", pick(s, "lng", "Longitude"), pick(s, "Abre", "Início Ent."), "Fecha", "Tempo de serviço", "Veículos proibidos"}}
	for _, c := range day.Customers {
		shops = append(shops, []string{
			string(c.ID), c.Name, c.City, angle(c.Point.Lat), angle(c.Point.Lon), s.clock(c.Open), s.clock(c.Close), fmt.Sprint(c.Service, pick(s, "", " min")),
			strings.ToLower(strings.Join(c.Barred, pick(s, ";", ", "))),
		})
	}
	trucks := [][]string{{pick(s, "Veículo", "Placa"), "Tipo de Veículo", "Capacidade", pick(s, "R$/km", "Custo por km"), "Disponível"}}
	for _, v := range day.Vehicles {
		available := map[bool]string{true: pick(s, "Sim", "s", "ATIVO", "#1"), false: pick(s, "Não", "nao", "N", "#0")}[v.Available]
		trucks = append(trucks, []string{string(v.ID), v.Type, amount(float64(v.Capacity) / size), amount(float64(v.Rate)), available})
	}
	d := day.Depot
	return []string{
		sheetOf(pick(s, "Clientes", "CLIENTES ", "Plan2"), s.table(shops)), sheetOf(pick(s, "Frota", "veículos", "Plan3"), s.table(trucks)),
		sheetOf("cd", [][]string{{"Nome", d.Name}, {"LATITUDE", angle(d.Point.Lat)}, {"Lon", angle(d.Point.Lon)}, {"Abre", s.clock(d.Open)}, {"Fecha:", s.clock(d.Close)}}),
	}
}

func lines(rows [][]string, before, between, after string) string {
	var text strings.Builder
	for _, row := range rows {
		text.WriteString(before + strings.Join(row, between) + after)
	}
	return text.String()
}

func sheetOf(name string, rows [][]string) string { return name + lines(rows, "\n", "|", "") }

func (s speller) text(t *testing.T, rows [][]string) workbook.File {
	text := pick(s, lines(rows, "", ";", "\r\n"), lines(rows, "", "\t", "\n"), lines(rows, `"`, `","`, "\"\n"), lines(rows, "|", " | ", "|\n"),
		"<table>"+lines(rows, "<tr><td>", "</td><td>", "</td></tr>")+"</table>")
	text, err := pick[encoding.Encoding](s, unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)).NewEncoder().String(text)
	must(t, err)
	return csv(text)
}

// sheetDay returns a random day that holds only what a sheet can say.
func sheetDay(seed uint64, shape randomday.Shape) *domain.Day {
	day := randomday.New(seed, shape)
	round := func(p *domain.Point) *domain.Point {
		return &domain.Point{Lat: math.Round(p.Lat*1e5) / 1e5, Lon: math.Round(p.Lon*1e5) / 1e5}
	}
	day.Name, day.Date, day.Rules, day.Depot.Point = "", tuesday, domain.DefaultRules(), round(day.Depot.Point)
	for i := range day.Customers {
		day.Customers[i].Point = round(day.Customers[i].Point)
	}
	day.Vehicles[0].Available = seed%2 == 0
	return day
}

func TestRandomDaysInRandomSpellings(t *testing.T) {
	for seed := range uint64(120) {
		day, s := sheetDay(seed, randomday.Shape{Customers: 3 + int(seed%10), Trucks: 2 + int(seed%5)}), speller{rand.New(rand.NewPCG(seed, 0))}
		book, options := s.book(day), workbook.Options{Today: tuesday}
		var file workbook.File
		if seed%3 == 0 {
			file = xlsx(t, append(book, sheetOf("Plan1", s.orders(day, true)))...)
		} else {
			file, options.Book = s.text(t, s.orders(day, false)), new(xlsx(t, book...))
		}
		if got := read(t, file, options); got.refused != "" || !reflect.DeepEqual(got.Day, day) {
			t.Fatalf("seed %d: %v\n got %+v\nwant %+v", seed, got.faults, got.Day, day)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(orders, customers, fleet, depot)
	f.Add("P\nNº|A1_COD|A1_LOJA|Qtde|UM|Produto|Data|Hora|Lat|Lon|Janela\n1|10|2|58|SC|CP 50kg|2/3|9h|-23,5|-47,4|8-12 e 13-18\n1|10|2|2,5|TO|Cal\nTotal|||60",
		"Acesso\nCliente|V01|Truck\n10|1|0", "Frota\nTipo|Qtde|Capacidade|R$/km\nTruck|2|14|4,5", depot+"\nCorte|21h\nData|07/03/2026")
	f.Add(orders, "Distâncias\n|CD|10|20\nCD|0|1,5|2\n10|1|0|3\n20|2|3|0", fleet, "Clientes\nCódigo|Proibidos|Sábado|Intervalo\n10|V01, Truck|9-11|12-13\n20")
	f.Fuzz(func(t *testing.T, a, b, c, d string) {
		// XML Spreadsheet 2003 holds several sheets, and is much quicker to write than a zip.
		text := "<Workbook>"
		for _, sheet := range []string{a, b, c, d} {
			name, rows, _ := strings.Cut(strings.ReplaceAll(sheet, "#", ""), "\n")
			rows = strings.NewReplacer("|", "</Data></Cell><Cell><Data>", "\n", "</Data></Cell></Row><Row><Cell><Data>").Replace(rows)
			text += `<Worksheet Name="` + name + `"><Row><Cell><Data>` + rows + "</Data></Cell></Row></Worksheet>"
		}
		got := read(t, csv(text+"</Workbook>"), workbook.Options{Today: tuesday})
		for _, row := range got.BadRows {
			if len(row.Faults) == 0 {
				t.Errorf("left out with no reason: %+v", row)
			}
		}
	})
}
