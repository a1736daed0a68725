package dayfile_test

import (
	"reflect"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/io/dayfile"
)

const addressed = `{"format": "despacho-day/1", "depot": {"lat": -23.4, "lon": -47.4},
"vehicles": [{"id": "V1", "capacity_kg": 200, "cost_per_km": 1}],
"customers": [{"id": "A", "address": "Rua Um, 2", "district": "Centro", "cep": "13300-000", "state": "SP", PLACE}],
"orders": [{"id": "P1", "customer": "A", "kg": 1}]}`

func TestHowACustomerIsLocatedSurvivesTheFile(t *testing.T) {
	for place, want := range map[string]domain.Precision{
		`"precision": "none"`:                                             domain.NotLocated,
		`"precision": "none", "lat": -23.5, "lon": -47.5`:                 "",
		`"precision": "cep", "radius_m": 900, "lat": -23.5, "lon": -47.5`: domain.ToCEP,
	} {
		day, err := dayfile.Decode([]byte(strings.Replace(addressed, "PLACE", place, 1)))
		if err != nil || day.Validate() != nil || day.Customers[0].Precision != want {
			t.Fatalf("%s: %v, %+v", place, err, day)
		}
		again, err := dayfile.Decode(encoded(t, day))
		if err != nil || !reflect.DeepEqual(again, day) || again.Customers[0].FullAddress() != "Rua Um, 2 - Centro - SP - 13300-000" {
			t.Errorf("%s: %v, %+v", place, err, again)
		}
	}
}

func TestACustomerWithoutCoordinatesNeedsAMap(t *testing.T) {
	data := []byte(strings.Replace(addressed, "PLACE", `"name": "Ipê"`, 1))
	if _, err := dayfile.Decode(data); err == nil {
		t.Error("it was read without a map")
	}
	result, err := dayfile.ReadToLocate(data, nil)
	if err != nil || len(result.BadRows) > 0 || !result.Day.Customers[0].Unlocated() {
		t.Errorf("%v, %+v", err, result)
	}
}
