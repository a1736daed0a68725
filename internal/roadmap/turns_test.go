package roadmap_test

import (
	"strings"
	"testing"

	"despacho/internal/osmtest"
)

// crossroads has four arms of 200 m. A loop of 400 m joins the ends of the eastern and the northern one.
func crossroads(to string, tags ...string) *osmtest.Extract {
	e := &osmtest.Extract{}
	arms := map[string]osmtest.WayID{
		"west": e.Line(line(-200, 0, 0, 0), street), "south": e.Line(line(0, -2000, 0, 0), street),
		"east": e.Line(line(0, 0, 200, 0), street), "north": e.Line(line(0, 0, 0, 200), street),
	}
	e.Line(line(200, 0, 200, 200, 0, 200), street)
	members := []osmtest.Member{{Role: "from", Way: arms["west"]}, {Role: "via", Node: e.Node(at(0, 0))}, {Role: "to", Way: arms[to]}}
	e.Relation(members, append(tags, "type=restriction")...)
	return e
}

func TestTurnRestrictionsThroughANode(t *testing.T) {
	const turning, looping = 200, 800
	for _, c := range []struct {
		to, tags string
		want     float64
	}{
		{"north", "restriction=no_left_turn", looping},
		{"east", "restriction=only_straight_on", looping},
		{"north", "restriction:hgv=no_left_turn", looping},
		{"north", "restriction=only_left_turn", turning},
		{"south", "restriction=no_right_turn", turning},
		{"north", "restriction=no_left_turn except=hgv", turning},
		{"north", "restriction:bicycle=no_left_turn", turning},
	} {
		t.Run(c.tags, func(t *testing.T) {
			m := mapOf(t, crossroads(c.to, strings.Fields(c.tags)...))
			wantDrive(t, m, at(-100, 0), at(0, 100), c.want)
			wantDrive(t, m, at(0, -100), at(0, 100), turning)
		})
	}
}

// An avenue has two carriageways, 40 m apart, with a link at each end and one in the middle.
func TestTurnRestrictionsThroughAWay(t *testing.T) {
	avenue := func(restriction string) *osmtest.Extract {
		e, oneWay := &osmtest.Extract{}, []string{street, "oneway=yes"}
		from, to := e.Line(line(0, 0, 500, 0), oneWay...), e.Line(line(500, 40, 0, 40), oneWay...)
		onward := e.Line(line(500, 0, 1000, 0, 1000, 40, 500, 40), oneWay...)
		e.Line(line(0, 40, 0, 0), oneWay...)
		link, side := e.Line(line(500, 0, 500, 40), street), e.Line(line(500, 40, 500, 3000), street)
		e.Line(line(500, -3000, 500, 0), street)
		target := map[string]osmtest.WayID{"no_u_turn": to, "only_left_turn": side, "no_entry": onward}[restriction]
		members := []osmtest.Member{{Role: "from", Way: from}, {Role: "via", Way: link}, {Role: "to", Way: target}}
		e.Relation(members, "type=restriction", "restriction="+restriction)
		return e
	}
	m := mapOf(t, avenue("no_u_turn"))
	wantDrive(t, m, at(400, 0), at(400, 40), 1240)
	wantDrive(t, m, at(400, 0), at(500, 140), 240)   // the same link, to another street
	wantDrive(t, m, at(500, -100), at(400, 40), 240) // and from another
	m = mapOf(t, avenue("only_left_turn"))
	wantDrive(t, m, at(400, 0), at(500, 140), 240)
	wantDrive(t, m, at(400, 0), at(400, 40), 240+2*2960)
	wantDrive(t, mapOf(t, avenue("no_entry")), at(400, 0), at(400, 40), 240) // its ways do not join that way round
}
