package truck

import (
	"cmp"
	"slices"
	"strings"

	"despacho/internal/roadmap/internal/pbf"
)

// access is ordered, so that the stricter of two is their minimum.
type access uint8

const (
	unstated access = iota
	closed
	destination
	open
)

var accessValues = map[string]access{
	"yes": open, "designated": open, "permissive": open, "official": open, "public": open, "discouraged": open,
	"destination": destination, "delivery": destination, "customers": destination, "local": destination,
	"no": closed, "private": closed, "agricultural": closed, "forestry": closed, "emergency": closed, "military": closed,
	"permit": closed, "residents": closed, "bus": closed, "psv": closed, "restricted": closed,
}

// accessKeys run from the most specific, which wins. A road closed to cars is closed to trucks too.
var accessKeys = []string{"hgv", "motorcar", "motor_vehicle", "vehicle", "access"}

func accessOf(tags pbf.Tags, suffix string) access { return accessBy(tags, accessKeys, suffix) }

// motorAccess leaves out the general key, which on a footway or a ferry speaks only of its usual users.
func motorAccess(tags pbf.Tags) access { return accessBy(tags, accessKeys[:len(accessKeys)-1], "") }

func accessBy(tags pbf.Tags, keys []string, suffix string) access {
	for _, key := range keys {
		best := unstated
		for value := range strings.SplitSeq(cmp.Or(directed(tags, key, suffix), tags.Get(key)), ";") {
			best = max(best, accessValues[strings.TrimSpace(value)])
		}
		if best != unstated {
			return best
		}
	}
	return unstated
}

// Passage is what a node of a road means to a truck.
type Passage uint8

// The passages.
const (
	Free  Passage = iota
	Gated         // only for a stop behind it
	Blocked
)

// openBarriers let a truck through unless a tag says otherwise. Any other barrier stops it unless a tag says otherwise.
var openBarriers = []string{
	"", "no", "gate", "lift_gate", "swing_gate", "sliding_gate", "bump_gate", "hampshire_gate", "sliding_beam", "entrance",
	"toll_booth", "border_control", "checkpoint", "cattle_grid", "height_restrictor", "sally_port", "arch", "kerb",
}

// PassageOf reads a node's barrier, access and limits.
func PassageOf(tags pbf.Tags) Passage {
	barrier := tags.Get("barrier")
	allowed := open
	switch {
	case !slices.Contains(openBarriers, barrier):
		allowed = cmp.Or(accessOf(tags, ""), closed)
	case barrier != "" || tags.Get("highway") == "" && tags.Get("amenity") == "": // a crossing's tags speak of those who cross
		allowed = cmp.Or(accessOf(tags, ""), open)
	}
	switch min(allowed, limitsOf(tags, "")) {
	case closed:
		return Blocked
	case destination:
		return Gated
	}
	return Free
}

// TurnRule says what a restriction does with the turn that it names.
type TurnRule uint8

// The rules.
const (
	NoRule TurnRule = iota
	Forbidden
	Mandatory
)

// TurnRuleOf reads a relation. One that binds only other vehicles, or only at certain hours, gives NoRule.
func TurnRuleOf(tags pbf.Tags) TurnRule {
	kind, vehicle, _ := strings.Cut(tags.Get("type"), ":")
	if kind != "restriction" || vehicle != "" && !slices.Contains(accessKeys, vehicle) {
		return NoRule
	}
	for exempt := range strings.SplitSeq(tags.Get("except"), ";") {
		if slices.Contains([]string{"hgv", "motor_vehicle", "vehicle"}, strings.TrimSpace(exempt)) {
			return NoRule
		}
	}
	rule := cmp.Or(tags.Get("restriction:hgv"), tags.Get("restriction:motorcar"), tags.Get("restriction:motor_vehicle"),
		tags.Get("restriction:vehicle"), tags.Get("restriction"))
	switch {
	case strings.HasSuffix(rule, "_on_red"):
		return NoRule
	case strings.HasPrefix(rule, "no_"):
		return Forbidden
	case strings.HasPrefix(rule, "only_"):
		return Mandatory
	}
	return NoRule
}
