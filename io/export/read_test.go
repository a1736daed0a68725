package export_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/io/export"
	"despacho/io/fault"
	"despacho/sample"
)

func TestAnExportedPlanReadsBackValidAtTheSameCost(t *testing.T) {
	for seed := range uint64(40) {
		day := randomday.New(seed, randomday.Shape{Customers: int(seed % 12), Trucks: int(seed % 7), Wild: true})
		plan := planOf(t, day)
		read := must(export.ReadPlan(must(export.Plan(export.Report{Day: day, Plan: plan}, plainWords{english: seed%2 == 0})), day))
		if violations := domain.Check(day, read.Plan); len(violations) > 0 || math.Abs(float64(read.Plan.Cost-plan.Cost)) > 1e-6 {
			t.Fatal(seed, violations, read.Plan.Cost, plan.Cost)
		}
		strange := slices.ContainsFunc(read.Plan.Waiting, func(w domain.Waiting) bool { return !slices.Contains(plan.Waiting, w) })
		if strange || len(read.Dropped)+len(read.ByRows)+len(read.ByNumbers) > 0 {
			t.Fatalf("seed %d: %+v, waiting %v, want %v", seed, read, read.Plan.Waiting, plan.Waiting)
		}
	}
}

// editedExample exports the worked example's optimum and edits Rotas, whose rows 3 to 8 are V1's stops at C4, C5 and
// C1, and V2's at C3, C1 and C2. An edit is "A3=text" or "3<>4", which swaps two rows.
func editedExample(edits string) (export.Edited, error) {
	day := sample.WorkedExample()
	stop := func(n string, kg domain.Kg) domain.Stop {
		return domain.Stop{Customer: domain.CustomerID("C" + n), Loads: []domain.Load{{Order: domain.OrderID("P" + n), Kg: kg}}}
	}
	file := exported(export.Report{Day: day, Plan: domain.Schedule(day, &domain.Plan{Routes: []domain.Route{
		{Vehicle: "V1", Stops: []domain.Stop{stop("4", 6000), stop("5", 4000), stop("1", 3600)}},
		{Vehicle: "V2", Stops: []domain.Stop{stop("3", 800), stop("1", 14400), stop("2", 800)}},
	}})})
	for edit := range strings.FieldsSeq(edits) {
		var a, b int
		if address, value, typed := strings.Cut(edit, "="); typed {
			must(0, file.SetCellStr("Rotas", address, value))
			continue
		}
		must(fmt.Sscanf(edit, "%d<>%d", &a, &b))
		rows := must(file.GetRows("Rotas", excelize.Options{RawCellValue: true}))
		for c := range 13 {
			must(0, file.SetCellDefault("Rotas", must(excelize.CoordinatesToCellName(c+1, a)), rows[b-1][c]))
			must(0, file.SetCellDefault("Rotas", must(excelize.CoordinatesToCellName(c+1, b)), rows[a-1][c]))
		}
	}
	return export.ReadPlan(must(file.WriteToBuffer()).Bytes(), day)
}

func TestEditsByHand(t *testing.T) {
	for _, c := range []struct {
		what, edits, routes, notes string
		breaks                     domain.Breach
	}{
		{"nothing", "", "V1 C4 C5 C1 V2 C3 C1 C2", "[] [] []", ""},
		{"ids and a weight retyped", "A3=v1 F3=p4 C3= H3=6.000 H10=29600", "V1 C4 C5 C1 V2 C3 C1 C2", "[] [] []", ""},
		{"rows moved", "3<>4", "V1 C5 C4 C1 V2 C3 C1 C2", "[] [V1] []", ""},
		{"stops renumbered", "B3=2 B4=1", "V1 C5 C4 C1 V2 C3 C1 C2", "[] [] [V1]", ""},
		{"the sheet sorted", "3<>7", "V2 C3 C1 C2 V1 C4 C5 C1", "[] [] [V2 V1]", ""},
		{"a truck retyped", "A4=V2 B4=1,5", "V1 C4 C1 V2 C3 C5 C1 C2", "[] [] [V2]", domain.Barred},
		{"an order deleted", "A8= C8= F8= H8=", "V1 C4 C5 C1 V2 C3 C1", "[P2] [] []", ""},
		{"part of an order deleted", "H5=3000", "V1 C4 C5 C1 V2 C3 C1 C2", "[P1] [] []", domain.ShipsInPart},
		{"a load shifted", "H5=3500 H7=14500", "V1 C4 C5 C1 V2 C3 C1 C2", "[] [] []", domain.Overloaded},
		{"an unknown truck", "A8=V9", "V1 C4 C5 C1 V2 C3 C1 V9 C2", "[] [] []", domain.UnknownVehicle},
	} {
		read := must(editedExample(c.edits))
		var routes []string
		for _, route := range read.Plan.Routes {
			routes = append(routes, string(route.Vehicle))
			for _, stop := range route.Stops {
				routes = append(routes, string(stop.Customer))
			}
		}
		if got, notes := strings.Join(routes, " "), fmt.Sprint(read.Dropped, read.ByRows, read.ByNumbers); got != c.routes || notes != c.notes {
			t.Errorf("%s: got %s, %s", c.what, got, notes)
		}
		violations := domain.Check(sample.WorkedExample(), read.Plan)
		found := slices.ContainsFunc(violations, func(v domain.Violation) bool { return v.Kind == c.breaks })
		if c.breaks == "" && len(violations) > 0 || c.breaks != "" && !found {
			t.Errorf("%s: breaks %v", c.what, violations)
		}
	}
}

func TestBadCellsAreAllNamed(t *testing.T) {
	_, err := editedExample("H3=seis H4=-1 H5=1,5 A6= B7=first H8=6t")
	faults, _ := errors.AsType[fault.List](err)
	var got []string
	for _, f := range faults {
		got = append(got, fmt.Sprint(f.Place.Cell(), " ", f.Kind))
	}
	if want := "H3 not_number, H4 not_positive, H5 not_whole, A6 missing, B7 not_number, H8 not_number"; strings.Join(got, ", ") != want {
		t.Error(got)
	}
	if _, err := editedExample("H2=kilos"); !errors.Is(err, export.ErrNoRoutes) {
		t.Error(err)
	}
}
