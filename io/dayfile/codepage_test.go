package dayfile_test

import (
	"testing"

	"despacho/io/dayfile"
	"despacho/io/fault"
)

func TestAForeignCodePageGetsAWarning(t *testing.T) {
	for name, warned := range map[string]bool{
		"Москва": false,
		"Constru\xe7\xf5es S\xe3o Jo\xe3o, 1\xba andar": false, // Windows-1252
		"\xcc\xee\xf1\xea\xe2\xe0":                      true,  // Windows-1251
		"\xb1\xb1\xbe\xa9":                              true,  // GBK
		"Dep\xa8\xaesito":                               true,
	} {
		got, err := dayfile.Read([]byte(`{"format": "despacho-day/1", "name": "`+name+`", "depot": {"lat": -23.4, "lon": -47.4},
			"vehicles": [{"id": "V", "capacity_kg": 9000, "cost_per_km": 3}], "orders": []}`), nil)
		if err != nil || got.Warnings.Has(fault.GarbledText) != warned {
			t.Errorf("%q: %v %v", name, got.Warnings, err)
		}
	}
}
