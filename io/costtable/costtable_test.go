package costtable

import (
	"errors"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/vrplib"
)

func TestRowsAreFoundByTheEndOfTheirPath(t *testing.T) {
	table, err := Decode([]byte("file\tnote\tbest\trounding\twaiting\r\n"+
		"north/a.json\tx\t10\t\tP9 P2\r\nsouth/a.json\tx\t20,5\r\nb\tx\t30\tnint\r\nc.json\tx\t\r\n"), "")
	if err != nil {
		t.Fatal(err)
	}
	for file, want := range map[string]domain.Money{
		"days/north/a.json": 10,
		"south/a.json":      20.5,
		"b.vrp":             30,
		"east/a.json":       0,
		"bb.vrp":            0,
		"c.json":            0,
	} {
		if row, _ := table.Find(file); row.Cost != want {
			t.Errorf("%s costs %v, want %v", file, row.Cost, want)
		}
	}
	north, _ := table.Find("north/a.json")
	if b, _ := table.Find("b.vrp"); b.Rounding != vrplib.Nint || !slices.Equal(north.Waiting, []domain.OrderID{"P2", "P9"}) {
		t.Error(b, north)
	}
}

func TestTheColumnOfCosts(t *testing.T) {
	for _, c := range [][3]string{{"day\tmodel\tCompany", "", "Company"}, {"day\tmodel\tcompany", "model", "model"}, {"dia\tcusto\tkm", "", "custo"}} {
		if table, err := Decode([]byte(c[0]), c[1]); err != nil || table.Column != c[2] {
			t.Errorf("%q: %v, %v", c, table, err)
		}
	}
}

func TestBadTablesAreRefused(t *testing.T) {
	if _, err := Decode([]byte("file\na"), ""); !errors.Is(err, ErrNotATable) {
		t.Error(err)
	}
	for row, want := range map[string]fault.Kind{
		"a\tcheap": fault.NotNumber,
		"a\tNaN":   fault.NotNumber,
		"a\t1,500": fault.AmbiguousNumber,
		"a\t0":     fault.NotPositive,
		"a\t1\tup": fault.NotChoice,
	} {
		_, err := Decode([]byte("file\tbest\trounding\n"+row), "")
		if faults, _ := errors.AsType[fault.List](err); !faults.Has(want) || faults[0].Place.Row != 2 {
			t.Errorf("%q: %v", row, err)
		}
	}
}
