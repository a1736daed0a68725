package roadmap_test

import (
	"fmt"
	"math"
	"testing"

	"despacho/domain"
	"despacho/internal/osmtest"
	"despacho/internal/roadmap"
)

var at = osmtest.At

func open(t testing.TB, path string, options roadmap.Options) *roadmap.Map {
	t.Helper()
	m, err := roadmap.Open(t.Context(), path, options)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func mapOf(t testing.TB, e *osmtest.Extract) *roadmap.Map {
	return open(t, e.Write(t), roadmap.Options{})
}

// dayAt has its depot at the first point, and a customer at each other.
func dayAt(points ...domain.Point) *domain.Day {
	day := &domain.Day{Depot: domain.Depot{Point: &points[0]}}
	for i := range points[1:] {
		day.Customers = append(day.Customers, domain.Customer{ID: domain.CustomerID(fmt.Sprint(i + 1)), Point: &points[i+1]})
	}
	return day
}

func table(t testing.TB, m *roadmap.Map, points ...domain.Point) domain.Roads {
	t.Helper()
	roads, _, err := m.Roads(t.Context(), dayAt(points...), nil)
	if err != nil {
		t.Fatal(err)
	}
	return roads
}

func metres(a, b domain.Point) float64 { return 1000 * float64(a.DistanceTo(b)) }

// wantDrive checks the length of a drive, in the table and along its line.
func wantDrive(t *testing.T, m *roadmap.Map, from, to domain.Point, want float64) {
	t.Helper()
	const slack = 5
	got := 1000 * float64(table(t, m, from, to).Km[0][1])
	if math.Abs(got-want) > slack {
		t.Errorf("the drive is %.0f m, want %.0f", got, want)
	}
	line, drawn := m.Path(from, to), 0.0
	for i := 1; i < len(line); i++ {
		drawn += metres(line[i-1], line[i])
	}
	const besideTheRoad = 60
	if drawn < got-slack || drawn > got+besideTheRoad {
		t.Errorf("its line is %.0f m, and the table says %.0f", drawn, got)
	}
}

// line returns the points at so many metres east and north, in pairs.
func line(metres ...float64) (points []domain.Point) {
	for i := 0; i < len(metres); i += 2 {
		points = append(points, at(metres[i], metres[i+1]))
	}
	return points
}
