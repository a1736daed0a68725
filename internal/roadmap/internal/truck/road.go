// Package truck reads OpenStreetMap's tags as the driver of a loaded truck must: where he may go, and how fast.
package truck

import (
	"cmp"
	"strings"

	"despacho/internal/roadmap/internal/pbf"
)

// Class ranks roads, the most important first.
type Class uint8

// The classes.
const (
	Motorway Class = iota // and trunk roads
	Primary
	Secondary
	Tertiary
	Street
	Service // and tracks
	Ferry
)

// Kmh is a speed. Zero closes a direction.
type Kmh uint8

// Road is what a way means to a truck.
type Road struct {
	Class             Class
	Forward, Backward Kmh
	Destination       bool // it serves only a stop on it
}

// kind is a class with its mean speed, which allows for junctions and lights.
type kind struct {
	class Class
	speed Kmh
}

var kinds = map[string]kind{
	"motorway": {Motorway, 80}, "motorway_link": {Motorway, 40},
	"trunk": {Motorway, 65}, "trunk_link": {Motorway, 35},
	"primary": {Primary, 50}, "primary_link": {Primary, 30},
	"secondary": {Secondary, 42}, "secondary_link": {Secondary, 28},
	"tertiary": {Tertiary, 35}, "tertiary_link": {Tertiary, 25},
	"unclassified": {Street, 30}, "residential": {Street, 25}, "road": {Street, 20}, "living_street": {Street, 10},
	"service": {Service, 12}, "track": {Service, 8},
}

// footKinds are closed unless a tag lets trucks in, as shopping streets do for deliveries.
var footKinds = map[string]kind{"pedestrian": {Service, 5}}

// surfaceSpeeds are the most that a loaded truck makes on a surface.
var surfaceSpeeds = map[string]Kmh{
	"paving_stones": 35, "compacted": 35, "fine_gravel": 35, "sett": 30,
	"unpaved": 25, "gravel": 25, "cobblestone": 22, "unhewn_cobblestone": 20, "pebblestone": 20,
	"dirt": 20, "earth": 20, "ground": 20, "grass": 10, "sand": 10, "mud": 5,
}

// RoadOf returns the road that a way is, and whether a truck may use it at all.
func RoadOf(tags pbf.Tags) (Road, bool) {
	k, usual, isRoad := kindOf(tags)
	if !isRoad {
		return Road{}, false
	}
	forward, backward := directions(tags)
	road := Road{Class: k.class}
	speedTowards := func(suffix string, open bool) Kmh {
		access := min(cmp.Or(accessOf(tags, suffix), usual), limitsOf(tags, suffix))
		if !open || access == closed {
			return 0
		}
		road.Destination = road.Destination || access == destination
		return speed(tags, k, suffix)
	}
	road.Forward = speedTowards(":forward", forward)
	road.Backward = speedTowards(":backward", backward)
	return road, road.Forward > 0 || road.Backward > 0
}

// kindOf also returns the access of such a way where no tag speaks of it.
func kindOf(tags pbf.Tags) (k kind, usual access, isRoad bool) {
	highway := tags.Get("highway")
	if highway == "" {
		return kind{Ferry, 8}, closed, tags.Get("route") == "ferry" && motorAccess(tags) != unstated
	}
	if tags.Get("area") == "yes" || tags.Get("smoothness") == "impassable" || tags.Get("impassable") == "yes" {
		return kind{}, closed, false
	}
	k, isRoad = footKinds[highway]
	if isRoad {
		general := accessValues[tags.Get("access")]
		return k, closed, motorAccess(tags) != unstated || general == destination
	}
	k, isRoad = kinds[highway]
	if tags.Get("service") == "emergency_access" {
		return k, closed, isRoad
	}
	return k, open, isRoad
}

func directions(tags pbf.Tags) (forward, backward bool) {
	switch cmp.Or(tags.Get("oneway:hgv"), tags.Get("oneway:motor_vehicle"), tags.Get("oneway:vehicle"), tags.Get("oneway")) {
	case "yes", "true", "1":
		return true, false
	case "-1", "reverse":
		return false, true
	case "no", "false", "0", "alternating":
		return true, true
	case "reversible": // by the hour, which a table cannot know
		return false, false
	}
	junction := tags.Get("junction")
	return true, junction != "roundabout" && junction != "circular" && tags.Get("highway") != "motorway"
}

func speed(tags pbf.Tags, k kind, suffix string) Kmh {
	best := k.speed
	surface, _, _ := strings.Cut(tags.Get("surface"), ":")
	limit, slow := surfaceSpeeds[surface]
	if slow {
		// A rough street is slower than a paved one even where both lie below the surface's limit.
		best = min(limit, Kmh(int(best)*9/10))
	}
	for _, key := range [...]string{"maxspeed", "maxspeed:hgv"} {
		posted, known := postedSpeed(cmp.Or(directed(tags, key, suffix), tags.Get(key)))
		if known {
			const shareOfLimit = 0.85
			best = Kmh(min(float64(best), max(3, posted*shareOfLimit)))
		}
	}
	return best
}

// directed returns the value of a key with a suffix such as ":forward".
func directed(tags pbf.Tags, key, suffix string) string {
	for _, tag := range tags {
		if len(tag.Key) == len(key)+len(suffix) && strings.HasPrefix(tag.Key, key) && strings.HasSuffix(tag.Key, suffix) {
			return tag.Value
		}
	}
	return ""
}
