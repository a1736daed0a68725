package roadmap_test

import (
	"math"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/internal/osmtest"
)

const street = "highway=residential"

// The ends of a bypass, and the lengths between them.
var west, east = at(-100, 0), at(1100, 0)

const direct, around = 1200, 2200

// bypass has a straight kilometre with the given tags, also on its middle node, and a plain street twice as long.
func bypass(wayTags, nodeTags string) *osmtest.Extract {
	e := &osmtest.Extract{}
	e.Node(at(500, 0), strings.Fields(nodeTags)...)
	e.Line(line(-200, 0, 0, 0), street)
	e.Line(line(1000, 0, 1200, 0), street)
	e.Line(line(0, 0, 0, 500, 1000, 500, 1000, 0), street)
	if !strings.Contains(wayTags, "highway=") {
		wayTags += " " + street
	}
	e.Line(line(0, 0, 500, 0, 1000, 0), strings.Fields(wayTags)...)
	return e
}

func TestWhatATruckObeys(t *testing.T) {
	for _, c := range []struct {
		way, node   string
		there, back float64
	}{
		{"", "", direct, direct},
		{"oneway=yes", "", direct, around},
		{"oneway=-1", "", around, direct},
		{"oneway=yes oneway:hgv=no", "", direct, direct},
		{"junction=roundabout", "", direct, around},
		{"highway=motorway", "", direct, around},
		{"highway=footway", "", around, around},
		{"highway=construction", "", around, around},
		{"access=private", "", around, around},
		{"access=no hgv=yes", "", direct, direct},
		{"motor_vehicle=no", "", around, around},
		{"hgv=no", "", around, around},
		{"hgv:forward=no", "", around, direct},
		{"access=destination", "", around, around},
		{"hgv=delivery", "", around, around},
		{"maxweight=10", "", around, around},
		{"maxweight=7,5t", "", around, around},
		{"maxweight=30", "", direct, direct},
		{"maxheight=3.5", "", around, around},
		{`maxheight=12'6"`, "", around, around},
		{"maxheight=4.5", "", direct, direct},
		{"maxheight=default", "", direct, direct},
		{"maxspeed=10", "", around, around},
		{"surface=mud", "", around, around},
		{"highway=track", "", around, around},
		{"", "barrier=bollard", around, around},
		{"", "barrier=toll_booth", direct, direct},
		{"", "barrier=gate", direct, direct},
		{"", "barrier=gate access=private", around, around},
		{"", "barrier=gate access=destination", around, around},
		{"", "barrier=height_restrictor maxheight=2.2", around, around},
	} {
		t.Run(c.way+" "+c.node, func(t *testing.T) {
			m := mapOf(t, bypass(c.way, c.node))
			wantDrive(t, m, west, east, c.there)
			wantDrive(t, m, east, west, c.back)
		})
	}
}

func TestADestinationRoadServesAStopOnIt(t *testing.T) {
	for _, tag := range []string{"access=destination", "hgv=delivery"} {
		m := mapOf(t, bypass(tag, ""))
		wantDrive(t, m, west, at(300, 0), 400)
		wantDrive(t, m, at(300, 0), east, 800)
	}
}

func TestTimeGoesByClassSurfaceAndLimit(t *testing.T) {
	for tags, kmh := range map[string]float64{
		"highway=trunk": 65, "highway=residential": 25, "highway=primary surface=dirt": 20, "highway=primary maxspeed=40": 34,
		"highway=trunk maxspeed=110 maxspeed:hgv=60": 51,
	} {
		e := &osmtest.Extract{}
		e.Line(line(0, 0, 10_000, 0), strings.Fields(tags)...)
		roads := table(t, mapOf(t, e), at(0, 0), at(10_000, 0))
		if got := float64(roads.Km[0][1]) / float64(roads.Minutes[0][1]) * 60; math.Abs(got-kmh) > 0.1 {
			t.Errorf("%s: %.1f km/h, want %.0f", tags, got, kmh)
		}
	}
}

func TestTheFasterRoadWinsOverTheShorter(t *testing.T) {
	e := bypass("", "")
	e.Line(line(0, 0, 0, -300, 1000, -300, 1000, 0), "highway=trunk")
	wantDrive(t, mapOf(t, e), west, east, 1800)
}

func TestAPlaceSnapsAlongARoadThatCanBeReachedAndLeft(t *testing.T) {
	e := bypass("oneway=yes", "")
	e.Line(line(200, 25, 400, 25), street)                          // an island
	e.Line(line(1000, 0, 700, -25, 600, -25), street, "oneway=yes") // no way out
	m := mapOf(t, e)
	wantDrive(t, m, west, at(300, 20), 400)
	wantDrive(t, m, west, at(650, -20), 750)
	wantDrive(t, m, at(100, 0), at(300, 0), 200)
	wantDrive(t, m, at(300, 0), at(100, 0), 2800)
}

func TestAWayWithAMissingNodeIsCutThere(t *testing.T) {
	e := bypass("highway=footway", "")
	e.Way([]osmtest.NodeID{e.Node(at(0, 0)), e.Node(at(400, 0)), 9999, e.Node(at(1000, 0))}, street)
	m := mapOf(t, e)
	wantDrive(t, m, west, east, around)
	wantDrive(t, m, west, at(300, 0), 400)
}

func TestPlacesOffTheRoadsAreEstimatedAndNamed(t *testing.T) {
	day := dayAt(west, at(1200, -2000), at(1200, -9000), east)
	day.Customers = append(day.Customers, domain.Customer{ID: "lost", Precision: domain.NotLocated})
	roads, far, err := mapOf(t, bypass("", "")).Roads(t.Context(), day, nil)
	if err != nil || roads.Source() != domain.RoadMap {
		t.Fatal(err, roads.Source())
	}
	if len(far) != 2 || far[0].Customer.ID != "1" || far[0].OffTheMap || !far[1].OffTheMap {
		t.Errorf("far places: %+v", far)
	}
	if want := 1.3 + 1.4*2; math.Abs(float64(roads.Km[0][1])-want) > 0.02 || roads.Km[4][3] != roads.Km[0][3] {
		t.Errorf("km: %v, want %v to the first", roads.Km, want)
	}
}
