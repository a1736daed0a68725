package planfile

import (
	"errors"
	"math"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/io/fault"
	"despacho/sample"
	"despacho/solve"
)

type noWords struct{}

func (noWords) Reasons(_ *domain.Day, plan *domain.Plan) []string {
	return make([]string, len(plan.Waiting))
}

func TestAWrittenPlanReadsBackValidAtTheSameCost(t *testing.T) {
	for seed := range uint64(150) {
		day := randomday.New(seed, randomday.Shape{Customers: int(seed % 12), Trucks: int(seed % 5), Wild: true})
		result, err := solve.Solve(t.Context(), day, solve.Options{Method: domain.HSP})
		if err != nil {
			t.Fatal(seed, err)
		}
		data, err := Encode(day, result.Plan, noWords{})
		if err != nil || strings.Contains(string(data), "null") {
			t.Fatal(seed, err, string(data))
		}
		plan, err := Decode(data, day)
		if err != nil {
			t.Fatal(seed, err)
		}
		if violations := domain.Check(day, plan); len(violations) > 0 || math.Abs(float64(plan.Cost-result.Plan.Cost)) > 0.0051 {
			t.Fatal(seed, violations, plan.Cost, result.Plan.Cost)
		}
	}
}

func TestABoundIsRoundedDownAndOnlyWrittenIfKnown(t *testing.T) {
	known, _ := Encode(sample.WorkedExample(), &domain.Plan{Cost: 20, LowerBound: 10.019}, noWords{})
	unknown, _ := Encode(sample.WorkedExample(), &domain.Plan{Cost: 20}, noWords{})
	if !strings.Contains(string(known), `"lower_bound": 10.01,`) || strings.Contains(string(unknown), "lower_bound") {
		t.Error(string(known), string(unknown))
	}
}

const typed = `{"format": "despacho-plan/1", "optimal": true,
 "routes": [{"vehicle": "V1", "depart": 480, "stops": [{"customer": "C4", "start": "10:00", "loads": [{"order": "P4", "kg": 6000.0}]}]}]}`

func TestTimesCountAsWrittenAndTheRestIsWorkedOut(t *testing.T) {
	plan, err := Decode([]byte(typed), sample.WorkedExample())
	if err != nil {
		t.Fatal(err)
	}
	stop := plan.Routes[0].Stops[0]
	if stop.Arrive.String() != "09:24:36" || stop.Start != 600 || stop.End != 690 || plan.Cost.Rounded() != 517.56 || plan.Optimal {
		t.Errorf("%+v", plan)
	}
}

func TestBadFilesAreRefused(t *testing.T) {
	for _, c := range []struct {
		old, new string
		want     fault.Kind
	}{
		{`"10:00"`, `"ten"`, fault.NotTime}, {`480`, `-1`, fault.NotTime}, {`"start"`, `"begin"`, fault.Missing},
		{`6000.0`, `0.5`, fault.NotWhole}, {`6000.0`, `"six"`, fault.WrongType}, {`]}]}]}`, ``, fault.Syntax},
	} {
		_, err := Decode([]byte(strings.Replace(typed, c.old, c.new, 1)), sample.WorkedExample())
		if faults, _ := errors.AsType[fault.List](err); !faults.Has(c.want) || c.want == fault.WrongType && faults[0].Value != "six" {
			t.Errorf("%s as %s: got %v", c.old, c.new, err)
		}
	}
	for _, other := range []string{`{}`, `{"format": "despacho-day/1", "km": [[0]]}`} {
		if _, err := Decode([]byte(other), sample.WorkedExample()); !errors.Is(err, ErrNotAPlan) {
			t.Errorf("%s: got %v", other, err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte(typed))
	day := sample.WorkedExample()
	f.Fuzz(func(t *testing.T, data []byte) {
		plan, err := Decode(data, day)
		if (plan == nil) == (err == nil) {
			t.Fatal(plan, err)
		}
		if err == nil {
			domain.Check(day, plan)
		}
	})
}
