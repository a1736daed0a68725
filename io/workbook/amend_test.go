package workbook_test

import (
	"encoding/json"
	"slices"
	"testing"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/workbook"
)

// stored returns the amendments as they come back from being saved.
func stored(t *testing.T, amendments workbook.Amendments) (back workbook.Amendments) {
	data, err := json.Marshal(amendments)
	must(t, err)
	must(t, json.Unmarshal(data, &back))
	return back
}

func TestCorrectionFollowsItsRow(t *testing.T) {
	const head = "Pedido;Cliente;Produto;Peso\n"
	options := withBook(t)
	got := read(t, csv(head+"1;10;Cal;doze\n2;20;;8000\n"), options)
	if row := got.BadRows[0]; row.ID != "1" || row.Name != "Ipê" || row.Product != "Cal" || row.Weight != "doze" || row.Place.Row != 2 {
		t.Errorf("%+v", row)
	}
	options.Amendments = stored(t, workbook.Amendments{Cells: map[fault.CellKey]string{got.faults[0].Place.Key: "12 t"}})
	read(t, csv(head+"3;30;;500\n1;10;Cal;doze\n"), options).expect(t, "3:30:500 1:10:12000", "", "")
	read(t, csv(head+"1;10;Cal;1200\n"), options).expect(t, "1:10:1200", "", "")
	read(t, csv(head+"4;10;Cal;doze\n"), options).expect(t, "", "not_number@D2", "")
}

func TestCorrectionsInTurn(t *testing.T) {
	options := withBook(t, "Clientes\nCódigo|Lat|Lon\n10|#-47.4|#-23.5\n20|#-23.6|#-47.2")
	options.Amendments.Cells = map[fault.CellKey]string{}
	file := csv("Pedido;Cliente;Peso\n1;10;2900\n2;20;8000\n2;20;8000\n3;20;\n")
	for _, step := range [][2]string{
		{"swapped_place@B2", "https://www.openstreetmap.org/#map=17/-23.5/-47.4"}, {"twin@A4", "4"}, {"missing@C5", "meia"}, {"not_number@C5", "500"},
	} {
		got := read(t, file, options)
		if spelt(got.faults[:1]) != step[0] {
			t.Fatalf("faults %q, want %s first", got.refused, step[0])
		}
		options.Amendments.Cells[got.faults[0].Place.Key] = step[1]
	}
	read(t, file, options).expect(t, usualOrders+" 4:20:8000 3:20:500", "", "")
}

func TestNewCustomer(t *testing.T) {
	options, file := withBook(t), csv("Pedido;Cliente;Nome;Peso\n1;0077;Loja Nova;500\n")
	got := read(t, file, options)
	if got.refused != "unknown_customer@B2" || got.faults[0].Value != "0077" || got.BadRows[0].Name != "Loja Nova" || got.BadRows[0].Kg != 500 {
		t.Fatalf("%+v", got.BadRows)
	}
	options.Amendments = stored(t, workbook.Amendments{Customers: []workbook.NewCustomer{{
		ID:  "0077",
		Lat: -23.2,
		Lon: -47.3,
	}, {ID: "10", Lat: 1, Lon: 1}}})
	got = read(t, file, options)
	if c := got.customer(t, "0077"); c.Name != "Loja Nova" || c.Point.Lat != -23.2 || hours(c) != "08:00-18:00" || got.Idle[0].Point.Lat != -23.5 {
		t.Errorf("%+v, %+v", c, got.Idle[0])
	}
}

func TestMappingUnknownColumns(t *testing.T) {
	options := withBook(t)
	got := read(t, csv("Relatório\nZZ1;ZZ2;Carga útil\n1;10;2,9\n"), options)
	table := got.Tables[0]
	if !slices.Equal(table.Unclear, []column.Field{column.Customer, column.Weight}) || table.Headers[2] != "Carga útil" || table.Rows[0][2] != "2,9" {
		t.Fatalf("%+v", table)
	}
	table.Mapping.Columns = []column.Meaning{{Field: column.Order}, {Field: column.Customer}, {Field: column.Weight, Unit: column.Tonnes}}
	options.Amendments = stored(t, workbook.Amendments{Mappings: map[column.Signature]column.Mapping{table.Signature: table.Mapping}})
	read(t, xlsx(t, "Outro dia\n\n|zz1|zz2|CARGA UTIL\n|1|10|#2.9\n|2|20|#8"), options).expect(t, usualOrders, "", "")
	read(t, csv("ZZ2;ZZ1;Carga útil\n10;1;2,9\n"), options).expect(t, "", "missing_column@1 missing_column@1", "")
}

func TestMappingAUnit(t *testing.T) {
	options, file := withBook(t), csv("Pedido;Cliente;Qtde;Saco\n1;10;58;50\n2;20;400;20\n")
	table := read(t, file, options).Tables[0]
	if !slices.Equal(table.Unclear, []column.Field{column.Quantity}) {
		t.Fatalf("%+v", table)
	}
	table.Mapping.Columns[2].Unit = column.Bags
	options.Amendments.Mappings = map[column.Signature]column.Mapping{table.Signature: table.Mapping}
	read(t, file, options).expect(t, usualOrders, "", "")
}
