package workbook_test

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/workbook"
)

// A sheet is written as its name, then its rows with | between cells. A cell that starts with # is a number, one
// that starts with = a formula with no result, and any other a text.
const (
	orders = `Pedidos
Pedido|Cód. cliente|Peso (kg)
1|10|#2900
2|20|#8000`
	customers = `Clientes
Cód. cliente|Nome|Latitude|Longitude
10|Ipê|#-23.5|#-47.4
20|Cedro|#-23.6|#-47.2
30|Peroba|#-23.3|#-47.6`
	fleet = `Frota
Veículo|Tipo|Capacidade (t)|R$/km|Motorista
V01|Truck|#14|#4.54|João
V02|Truck|#14|#4.54
V03|Bitruck 3/4|#22|#2.57`
	depot = `CD
Nome|Sorocaba
Latitude|#-23.44
Longitude|#-47.41`

	usualOrders = "1:10:2900 2:20:8000"
)

var (
	tuesday  = time.Date(2026, time.March, 3, 0, 0, 0, 0, time.UTC)
	saturday = tuesday.AddDate(0, 0, 4)
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func build(t testing.TB, sheets ...string) *excelize.File {
	t.Helper()
	book := excelize.NewFile()
	for i, sheet := range sheets {
		lines := strings.Split(sheet, "\n")
		if i == 0 {
			must(t, book.SetSheetName("Sheet1", lines[0]))
		}
		_, err := book.NewSheet(lines[0])
		must(t, err)
		for row, line := range lines[1:] {
			for index, text := range strings.Split(line, "|") {
				name := fault.Place{Row: row + 1, Column: index + 1}.Cell()
				if number, err := strconv.ParseFloat(strings.TrimPrefix(text, "#"), 64); err == nil && text[0] == '#' {
					must(t, book.SetCellFloat(lines[0], name, number, -1, 64))
				} else if formula, is := strings.CutPrefix(text, "="); is {
					must(t, book.SetCellFormula(lines[0], name, formula))
				} else if text != "" {
					must(t, book.SetCellStr(lines[0], name, text))
				}
			}
		}
	}
	return book
}

func saved(t testing.TB, name string, book *excelize.File) workbook.File {
	t.Helper()
	var data bytes.Buffer
	must(t, book.Write(&data))
	return workbook.File{Name: name, Data: data.Bytes()}
}

func xlsx(t testing.TB, sheets ...string) workbook.File {
	return saved(t, "day.xlsx", build(t, sheets...))
}

func csv(text string) workbook.File { return workbook.File{Name: "day.csv", Data: []byte(text)} }

// withBook returns options with a depot book of the usual sheets, but for those given.
func withBook(t testing.TB, sheets ...string) workbook.Options {
	return workbook.Options{Book: new(saved(t, "book.xlsx", build(t, filledOut(sheets, customers, fleet, depot)...))), Today: tuesday}
}

func filledOut(sheets []string, usual ...string) []string {
	for _, sheet := range usual {
		name, _, _ := strings.Cut(sheet, "\n")
		if !slices.ContainsFunc(sheets, func(s string) bool { return strings.HasPrefix(s, name+"\n") }) {
			sheets = append(sheets, sheet)
		}
	}
	return sheets
}

// outcome is an import with its faults, bad rows and warnings spelt as "kind@cell".
type outcome struct {
	workbook.Result
	faults          fault.List
	refused, warned string
}

func spelt(faults fault.List) string {
	var texts []string
	for _, f := range faults {
		at := f.Place.Cell()
		if at == "" && f.Place.Row > 0 {
			at = strconv.Itoa(f.Place.Row)
		}
		texts = append(texts, strings.TrimSuffix(string(f.Kind)+"@"+at, "@"))
	}
	return strings.Join(texts, " ")
}

func read(t testing.TB, file workbook.File, options workbook.Options) outcome {
	t.Helper()
	result, err := workbook.Read(file, options)
	faults, refused := errors.AsType[fault.List](err)
	if !refused {
		must(t, err)
		must(t, result.Day.Validate())
		faults = fault.Causes(result.BadRows)
	}
	return outcome{result, faults, spelt(faults), spelt(result.Warnings)}
}

// readSheets imports a workbook of the usual sheets, but for those given.
func readSheets(t testing.TB, sheets ...string) outcome {
	t.Helper()
	return read(t, xlsx(t, filledOut(sheets, orders, customers, fleet, depot)...), workbook.Options{Today: tuesday})
}

func (o outcome) orders() string {
	if o.Day == nil {
		return ""
	}
	var texts []string
	for _, order := range o.Day.Orders {
		texts = append(texts, fmt.Sprintf("%s:%s:%d", order.ID, order.Customer, order.Kg))
	}
	return strings.Join(texts, " ")
}

func (o outcome) customer(t testing.TB, id domain.CustomerID) *domain.Customer {
	t.Helper()
	if o.Day == nil || o.Day.Index().Customer(id) == nil {
		t.Fatalf("no customer %s: %v", id, o.faults)
	}
	return o.Day.Index().Customer(id)
}

func (o outcome) expect(t testing.TB, orders, refused, warned string) {
	t.Helper()
	if o.orders() != orders || o.refused != refused || o.warned != warned {
		t.Errorf("orders %q, faults %q, warnings %q\n  want %q, faults %q, warnings %q", o.orders(), o.refused, o.warned, orders, refused, warned)
	}
}

// ordersCase is a sheet of orders, read with the usual book.
type ordersCase struct{ name, rows, orders, refused, warned string }

func runOrders(t *testing.T, cases []ordersCase) {
	options := withBook(t)
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			read(t, xlsx(t, "Plan1\n"+c.rows), options).expect(t, c.orders, c.refused, c.warned)
		})
	}
}
