package dayfile_test

import (
	"errors"
	"fmt"
	"reflect"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/io/dayfile"
	"despacho/io/fault"
)

func freightDay(rules, truck string) []byte {
	return fmt.Appendf(nil, `{"format": "despacho-day/1", "rules": {%s}, "vehicles": [{"id": "V", "capacity_kg": 14000 %s}],
		"customers": [{"id": "C"}], "orders": [{"id": "P", "customer": "C", "kg": 50}], "km": [[0, 1], [1, 0]]}`, rules, truck)
}

func TestFreightTermsSurviveWritingAndReading(t *testing.T) {
	for seed := range uint64(30) {
		day := randomday.New(seed, randomday.Shape{Customers: 3, Trucks: 4, Freight: true})
		day.Floors.Rows, day.Vehicles[0].Axles = []domain.FloorRow{{Axles: 2, Floor: domain.Floor{PerKm: 4}}}, 3
		data, err := dayfile.Encode(day)
		if err != nil {
			t.Fatal(err)
		}
		if back, err := dayfile.Decode(data); err != nil || !reflect.DeepEqual(back, day) {
			t.Fatalf("seed %d: %v\n%s", seed, err, data)
		}
	}
}

func TestAxlesGiveTheFloor(t *testing.T) {
	day, err := dayfile.Decode(freightDay(`"pay_floor": true`, `, "axles": 6`))
	if err != nil || day.Vehicles[0].Tariff.Floor != (domain.Floor{PerTrip: 671.93, PerKm: 7.5347}) {
		t.Errorf("%+v, %v", day, err)
	}
}

func TestSenselessFreightTermsAreRefusedByName(t *testing.T) {
	const priced = `, "cost_per_km": 4`
	for _, c := range [][3]string{
		{"", "", "vehicles[0].cost_per_km"},
		{"", `, "cost_per_stop": -1` + priced, "vehicles[0].cost_per_stop"},
		{"", `, "max_duty_min": -1` + priced, "vehicles[0].max_duty_min"},
		{"", `, "paid_kg": 14001`, "vehicles[0].paid_kg"},
		{"", `, "paid_kg": 0`, "customers[0].cost_per_t"},
		{"", `, "axles": 1` + priced, "vehicles[0].axles"},
		{`"meal_min": 60, "meal_until": "10:00"`, priced, "rules.meal_until"},
		{`"meal_min": 60`, `, "max_duty_min": 60` + priced, "rules.meal_min"},
		{`"min_part_kg": 14001`, priced, "rules.min_part_kg"},
	} {
		_, err := dayfile.Decode(freightDay(c[0], c[1]))
		if faults, _ := errors.AsType[fault.List](err); len(faults) != 1 || faults[0].Place.Path != c[2] {
			t.Errorf("%q: %v", c, err)
		}
	}
}
