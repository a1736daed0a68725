// Package fakeosrm is a stand-in for OSRM's table service, for tests. Its distances are synthetic and asymmetric.
package fakeosrm

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"net/http"
	"strconv"
	"strings"
	"sync/atomic"

	"despacho/domain"
)

// Server answers as OSRM's documentation says. Serve it with httptest.
type Server struct {
	MostCells int                          // 10,000 if zero
	FailEvery int64                        // if not zero, the first request of every so many gets an error 503
	NoRoute   func(a, b domain.Point) bool // pairs that get a null cell
	Negative  func(a, b domain.Point) bool // pairs whose distance and time get a minus sign
	ToRoad    func(p domain.Point) float64 // metres from a point to the nearest road

	Requests, Cells atomic.Int64 // received, and answered
}

// Leg returns the answer for a pair. Going north is longer than going south, and going east is slower than west.
func Leg(from, to domain.Point) (metres, seconds float64) {
	metres = float64(from.DistanceTo(to)) * 1300
	if to.Lat > from.Lat {
		metres *= 1.1
	}
	seconds = metres / 20
	if to.Lon > from.Lon {
		seconds *= 1.2
	}
	return math.Round(metres*10) / 10, math.Round(seconds*10) / 10
}

type waypoint struct {
	Distance float64    `json:"distance"`
	Location [2]float64 `json:"location"`
}

type answer struct {
	Code         string       `json:"code"`
	Message      string       `json:"message,omitempty"`
	Durations    [][]*float64 `json:"durations,omitempty"`
	Distances    [][]*float64 `json:"distances,omitempty"`
	Sources      []waypoint   `json:"sources,omitempty"`
	Destinations []waypoint   `json:"destinations,omitempty"`
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if n := s.Requests.Add(1); s.FailEvery > 0 && (n-1)%s.FailEvery == 0 {
		http.Error(w, "try again", http.StatusServiceUnavailable)
		return
	}
	a := s.answer(r)
	if a.Code != "Ok" {
		w.WriteHeader(http.StatusBadRequest)
	}
	_ = json.NewEncoder(w).Encode(a)
}

func (s *Server) answer(r *http.Request) answer {
	coordinates, ok := strings.CutPrefix(r.URL.Path, "/table/v1/driving/")
	var points []domain.Point
	for pair := range strings.SplitSeq(coordinates, ";") {
		var p domain.Point
		if _, err := fmt.Sscanf(pair, "%f,%f", &p.Lon, &p.Lat); err != nil || !ok {
			return answer{Code: "InvalidUrl", Message: "URL string malformed"}
		}
		points = append(points, p)
	}
	options := map[string]string{}
	for option := range strings.SplitSeq(r.URL.RawQuery, "&") { // url.ParseQuery refuses semicolons
		name, value, _ := strings.Cut(option, "=")
		options[name] = value
	}
	from, to := pick(points, options["sources"]), pick(points, options["destinations"])
	switch {
	case len(points) < 2 || from == nil || to == nil:
		return answer{Code: "InvalidOptions"}
	case len(from)*len(to) > cmp.Or(s.MostCells, 10_000):
		return answer{Code: "TooBig", Message: "Too many table coordinates"}
	}
	a := s.table(from, to)
	if !strings.Contains(options["annotations"], "distance") {
		a.Distances = nil
	}
	return a
}

func pick(points []domain.Point, indexes string) (picked []domain.Point) {
	if indexes == "" {
		return points
	}
	for text := range strings.SplitSeq(indexes, ";") {
		i, err := strconv.Atoi(text)
		if err != nil || i < 0 || i >= len(points) {
			return nil
		}
		picked = append(picked, points[i])
	}
	return picked
}

func (s *Server) table(from, to []domain.Point) answer {
	s.Cells.Add(int64(len(from) * len(to)))
	a := answer{Code: "Ok", Sources: s.waypoints(from), Destinations: s.waypoints(to)}
	for _, p := range from {
		distances, durations := make([]*float64, len(to)), make([]*float64, len(to))
		for j, q := range to {
			metres, seconds := Leg(p, q)
			if s.Negative != nil && s.Negative(p, q) {
				metres, seconds = -metres, -seconds
			}
			if p == q || s.NoRoute == nil || !s.NoRoute(p, q) {
				distances[j], durations[j] = &metres, &seconds
			}
		}
		a.Distances, a.Durations = append(a.Distances, distances), append(a.Durations, durations)
	}
	return a
}

func (s *Server) waypoints(points []domain.Point) []waypoint {
	waypoints := make([]waypoint, len(points))
	for i, p := range points {
		waypoints[i].Location = [2]float64{p.Lon, p.Lat}
		if s.ToRoad != nil {
			waypoints[i].Distance = s.ToRoad(p)
		}
	}
	return waypoints
}
