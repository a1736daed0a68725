package console

import (
	"math"
	"net/http"
	"net/http/httptest"
	"testing"

	"despacho/domain"
	"despacho/internal/fakeosrm"
)

func TestRoadDistancesAreAskedForOnce(t *testing.T) {
	fake := &fakeosrm.Server{}
	server := httptest.NewServer(fake)
	defer server.Close()
	s := begin(t, smallDay()).see("straight lines").press("c tab tab ftp://127.0.0.1 enter").see("not the address")
	s.pasteText(server.URL).press("enter p").see("by road (OSRM)")
	day := s.Scene.Day
	metres, _ := fakeosrm.Leg(*day.Depot.Point, *day.Customers[0].Point)
	if km, _ := day.Leg(domain.DepotSite, 1); math.Abs(float64(km)-metres/1000) > 0.01 {
		t.Errorf("the first leg is %v km, want %v m", km, metres)
	}

	asked := fake.Requests.Load()
	s.open(s.options.File).see("by road (OSRM)").seeNo("out of date")
	next := smallDay()
	next.Date = next.Date.AddDate(0, 0, 1)
	s.open(s.workbook("day.xlsx", next)).see("by road (OSRM)").press("p c tab tab delete enter").see("straight lines", "out of date")
	if again := fake.Requests.Load() - asked; asked == 0 || again > 0 {
		t.Errorf("the server got %d requests, and %d more for places that it had answered", asked, again)
	}
}

func TestAFailingServerOffersStraightLines(t *testing.T) {
	server := httptest.NewServer(&fakeosrm.Server{ToRoad: func(p domain.Point) float64 {
		if p == *smallDay().Customers[1].Point {
			return 80_000
		}
		return 0
	}})
	defer server.Close()
	s := newStory(t)
	s.options.Roads.URL = server.URL
	s.open(s.workbook("day.xlsx", smallDay())).see("(Bravo) is off the server's map", "› Use straight lines").press("enter p").see("straight lines", "Plan ready")
}

func TestKeysWorkWhileTheServerHangs(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }))
	defer server.Close()
	s := begin(t, smallDay()).press("c tab tab " + server.URL).rush("enter")
	s.until(s.roads.Asking).rush("2 space p").see("Asking OSRM", "the plan comes next", "16 t of 22 t")
	s.press("esc").see("Use straight lines").press("enter").see("Plan ready")
}
