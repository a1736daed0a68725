package osrm

import (
	"context"
	"errors"
	"fmt"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"despacho/domain"
	"despacho/internal/fakeosrm"
)

// dayOf returns a day with the customers from first up to last, each always at the same point.
func dayOf(first, last int) *domain.Day {
	day := &domain.Day{Depot: domain.Depot{Point: &domain.Point{Lat: -23, Lon: -47}}}
	for i := first; i <= last; i++ {
		day.Customers = append(day.Customers, domain.Customer{ID: domain.CustomerID(fmt.Sprint("C", i)), Point: new(pointFor(i))})
	}
	return day
}

func pointFor(i int) domain.Point {
	return domain.Point{Lat: float64(-23500+i*37%997) / 1000, Lon: float64(-47500+i*91%991) / 1000}
}

func serve(t *testing.T, handler http.Handler) (Client, *httptest.Server) {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return Client{URL: server.URL, TruckFactor: 1.5, firstPause: time.Microsecond}, server
}

func wantRightRoads(t *testing.T, client Client, day *domain.Day) {
	t.Helper()
	roads, badPlaces, err := client.Roads(t.Context(), day)
	if err != nil || len(badPlaces) > 0 || roads.Source() != domain.RoadServer {
		t.Fatal(err, badPlaces, roads.Source())
	}
	for from := range domain.Site(len(day.Customers) + 1) {
		for to := range domain.Site(len(day.Customers) + 1) {
			metres, seconds := fakeosrm.Leg(*day.PointOf(from), *day.PointOf(to))
			km, minutes := float64(roads.Km[from][to]), float64(roads.Minutes[from][to])
			if math.Abs(km-metres/1000) > 1e-9 || math.Abs(minutes-seconds/60*client.TruckFactor) > 1e-4 {
				t.Fatalf("%d to %d: %v km and %v min, for %v m and %v s", from, to, km, minutes, metres, seconds)
			}
		}
	}
}

func wantFailure(t *testing.T, client Client, day *domain.Day, kind Failure) *Error {
	t.Helper()
	_, _, err := client.Roads(t.Context(), day)
	failure, ok := errors.AsType[*Error](err)
	if !ok || failure.Kind != kind {
		t.Fatalf("got %v, want %s", err, kind)
	}
	return failure
}

func TestALargeDayFromAServerThatFailsOneRequestInTen(t *testing.T) {
	fake := &fakeosrm.Server{FailEvery: 10}
	client, _ := serve(t, fake)
	wantRightRoads(t, client, dayOf(1, 250))
	if requests, cells := fake.Requests.Load(), fake.Cells.Load(); requests != 10 || cells != 251*251 {
		t.Errorf("%d requests for %d cells; want nine blocks, one retry and no cell twice", requests, cells)
	}
}

func TestBlocksShrinkToWhatTheServerTakes(t *testing.T) {
	client, _ := serve(t, &fakeosrm.Server{MostCells: 90, FailEvery: 10})
	var done, total int
	client.Progress = func(d, n int) { done, total = d, n }
	wantRightRoads(t, client, dayOf(1, 40))
	if done != 41*41 || total != done {
		t.Errorf("progress ended at %d of %d", done, total)
	}
}

func TestNoCustomersAndCustomersAtOnePoint(t *testing.T) {
	client, _ := serve(t, &fakeosrm.Server{})
	wantRightRoads(t, client, dayOf(1, 0))
	day := dayOf(1, 3)
	day.Customers[2].Point = day.Customers[0].Point
	wantRightRoads(t, client, day)
}

func TestBadPlacesAreNamed(t *testing.T) {
	depot := *dayOf(1, 0).Depot.Point
	toRoad := func(p domain.Point, metres float64) func(domain.Point) float64 {
		return func(q domain.Point) float64 { return map[domain.Point]float64{p: metres}[q] }
	}
	for want, fake := range map[string]*fakeosrm.Server{
		"C2 unreachable":    {NoRoute: func(a, b domain.Point) bool { return a == pointFor(2) || b == pointFor(2) }},
		"C3 unreachable":    {NoRoute: func(a, b domain.Point) bool { return a == depot && b == pointFor(3) }},
		"depot unreachable": {NoRoute: func(_, b domain.Point) bool { return b == depot }},
		"C1 unreachable, C4 unreachable": {
			NoRoute: func(a, b domain.Point) bool { return a == pointFor(1) && b == pointFor(4) },
		},
		"C5 off_the_map":   {ToRoad: toRoad(pointFor(5), 80_000)},
		"C1 far_from_road": {ToRoad: toRoad(pointFor(1), 1001)},
		"":                 {ToRoad: toRoad(pointFor(1), 1000)},
	} {
		client, _ := serve(t, fake)
		_, badPlaces, err := client.Roads(t.Context(), dayOf(1, 5))
		failure, refused := errors.AsType[*Error](err)
		if refused {
			badPlaces = failure.Strays
		}
		var got []string
		for _, s := range badPlaces {
			if s.Customer == nil {
				s.Customer = &domain.Customer{ID: "depot"}
			}
			got = append(got, fmt.Sprint(s.Customer.ID, " ", s.Kind))
		}
		if usable := want == "" || want == "C1 far_from_road"; strings.Join(got, ", ") != want || refused == usable {
			t.Errorf("got %q and %v, want %q", got, err, want)
		}
	}
}

func TestNothingIsSentForADayWithoutCoordinates(t *testing.T) {
	fake, day := &fakeosrm.Server{}, dayOf(1, 2)
	client, _ := serve(t, fake)
	day.Customers[1].Point = nil
	if badPlaces := wantFailure(t, client, day, BadPlaces).Strays; badPlaces[0].Kind != NoCoordinates || fake.Requests.Load() > 0 {
		t.Error(badPlaces, fake.Requests.Load())
	}
}

func TestBadServers(t *testing.T) {
	saying := func(status int, body string) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) {
			w.WriteHeader(status)
			fmt.Fprint(w, body)
		}
	}
	for _, c := range []struct {
		handler http.Handler
		kind    Failure
		detail  string
	}{
		{saying(400, `{"code":"NoSegment","message":"no match"}`), Refused, "NoSegment no match"},
		{saying(400, `{"code":"TooBig"}`), Refused, "TooBig"},
		{saying(404, "nothing here"), Refused, "HTTP 404 Not Found"},
		{&fakeosrm.Server{FailEvery: 1}, Refused, "HTTP 503 Service Unavailable"},
		{saying(200, "<html>"), BadAnswer, ""},
		{saying(200, `{"code":"Ok","durations":[[0,1],[1,0]]}`), BadAnswer, ""},
	} {
		client, _ := serve(t, c.handler)
		if got := wantFailure(t, client, dayOf(1, 1), c.kind).Detail; got != c.detail {
			t.Errorf("detail %q, want %q", got, c.detail)
		}
	}
}

func TestARedirectIsNotFollowed(t *testing.T) {
	elsewhere := &fakeosrm.Server{}
	other, _ := serve(t, elsewhere)
	client, _ := serve(t, http.RedirectHandler(other.URL, http.StatusFound))
	_ = wantFailure(t, client, dayOf(1, 1), Refused)
	if elsewhere.Requests.Load() > 0 {
		t.Error("the places went to an address that the user did not give")
	}
}

func TestAServerThatHangs(t *testing.T) {
	client, _ := serve(t, http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }))
	client.Timeout = 20 * time.Millisecond
	_ = wantFailure(t, client, dayOf(1, 1), TimedOut)

	ctx, cancel := context.WithCancel(t.Context())
	client.Timeout, client.Progress = time.Hour, func(int, int) { cancel() }
	if _, _, err := client.Roads(ctx, dayOf(1, 1)); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

func TestAddresses(t *testing.T) {
	for address, good := range map[string]bool{
		"http://localhost:5000": true, " localhost:5000/ ": true, "https://localhost/osrm": true,
		"": false, "ftp://localhost": false, "http://": false, "local host": false,
	} {
		if err := CheckURL(address); (err == nil) != good {
			t.Errorf("%q: %v", address, err)
		}
	}
}

func TestTheCacheAsksOnlyForNewCustomersAndWorksOffline(t *testing.T) {
	fake := &fakeosrm.Server{}
	client, server := serve(t, fake)
	client.CacheDir = filepath.Join(t.TempDir(), "roads")
	wantRightRoads(t, client, dayOf(1, 20))
	wantRightRoads(t, client, dayOf(11, 22))
	if cells := fake.Cells.Load(); cells != 23*23 {
		t.Errorf("%d cells asked for; want each pair once", cells)
	}
	fake.FailEvery = 1
	server.CloseClientConnections()
	requests := fake.Requests.Load()
	client.TruckFactor = 1.1
	wantRightRoads(t, client, dayOf(1, 22)) // C1 and C22 were never in one day
	if fake.Requests.Load() != requests {
		t.Error("a day of known places asked the server")
	}
	_ = wantFailure(t, client, dayOf(1, 23), Refused)
	wantRightRoads(t, client, dayOf(1, 22))
}

func TestADamagedCacheIsAskedForAgain(t *testing.T) {
	fake := &fakeosrm.Server{}
	client, _ := serve(t, fake)
	client.CacheDir = t.TempDir()
	wantRightRoads(t, client, dayOf(1, 5))
	path := cache{client.CacheDir, client.URL}.path()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, slices.Replace(data, len(data)/2, len(data)/2+1, ^data[len(data)/2]), 0o600); err != nil {
		t.Fatal(err)
	}
	wantRightRoads(t, client, dayOf(1, 5))
	if fake.Requests.Load() != 2 {
		t.Error(fake.Requests.Load(), "requests")
	}
}

func TestADroppedConnection(t *testing.T) {
	client, _ := serve(t, http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }))
	if detail := wantFailure(t, client, dayOf(1, 1), NoConnection).Detail; strings.Contains(detail, "table") {
		t.Errorf("the message quotes the request: %s", detail)
	}
}
