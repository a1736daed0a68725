package osrm

import (
	"errors"
	"math"
	"testing"

	"despacho/domain"
	"despacho/internal/fakeosrm"
)

func TestANegativeCellTakesTheWayBackAndIsCached(t *testing.T) {
	server := &fakeosrm.Server{Negative: func(a, b domain.Point) bool { return a == pointFor(1) && b == pointFor(2) }}
	client, _ := serve(t, server)
	client.CacheDir = t.TempDir()
	for range 2 {
		roads, _, err := client.Roads(t.Context(), dayOf(1, 3))
		if err != nil {
			t.Fatal(err)
		}
		back, _ := fakeosrm.Leg(pointFor(2), pointFor(1))
		if math.Abs(float64(roads.Km[1][2])-back/1000) > 1e-9 || roads.Minutes[1][2] != roads.Minutes[2][1] {
			t.Errorf("%v km and %v min, and back %v km and %v min", roads.Km[1][2], roads.Minutes[1][2], back/1000, roads.Minutes[2][1])
		}
	}
	if requests := server.Requests.Load(); requests != 1 {
		t.Errorf("%d requests", requests)
	}
}

func TestAPairThatIsNegativeBothWaysIsEstimated(t *testing.T) {
	client, _ := serve(t, &fakeosrm.Server{Negative: func(_, _ domain.Point) bool { return true }})
	day := dayOf(1, 1)
	roads, _, err := client.Roads(t.Context(), day)
	if err != nil {
		t.Fatal(err)
	}
	want := 1.4 * day.Depot.Point.DistanceTo(pointFor(1))
	if math.Abs(float64(roads.Km[0][1]-want)) > 0.001 || roads.Minutes[0][1] <= 0 {
		t.Errorf("%v km in %v min, want %v km", roads.Km[0][1], roads.Minutes[0][1], want)
	}
	_, _, err = client.Roads(t.Context(), dayOf(1, 5))
	if failure, ok := errors.AsType[*Error](err); !ok || failure.Kind != BadAnswer {
		t.Errorf("a table of negative cells gave %v", err)
	}
}

func TestACustomerThatWasNotLocatedBlocksNobody(t *testing.T) {
	client, _ := serve(t, &fakeosrm.Server{})
	day := dayOf(1, 2)
	day.Customers[0].Point, day.Customers[0].Precision = nil, domain.NotLocated
	roads, badPlaces, err := client.Roads(t.Context(), day)
	if err != nil || len(badPlaces) > 0 || roads.Km[0][2] == 0 || roads.Km[1][2] != roads.Km[0][2] {
		t.Error(err, badPlaces, roads.Km)
	}
}
