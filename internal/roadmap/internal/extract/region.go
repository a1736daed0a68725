// Package extract streams an OpenStreetMap file and keeps what a map needs of it: the roads that a truck may use,
// their turn restrictions, and the names of streets, houses and towns.
package extract

import (
	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/truck"
)

// Node is an index into a region's Points.
type Node uint32

// WayID is OpenStreetMap's number for a way.
type WayID int64

// Run is the nodes of one way.
type Run struct{ first, end uint32 }

// Region is what was kept of an extract.
type Region struct {
	Points       []globe.Point // globe.Nowhere for a node that the file lacks
	Roads        []Road
	Passages     map[Node]truck.Passage // those that are not free
	Restrictions []Restriction
	Streets      []Street
	Houses       []House
	Places       []Place
	Outside      bool // the file has roads beyond the clip
	nodes        []Node
}

// Road is a way that a truck may use.
type Road struct {
	truck.Road
	ID  WayID
	Run Run
}

// Restriction is a rule on turning through a node or through ways.
type Restriction struct {
	Rule     truck.TurnRule
	From, To []WayID
	ViaWays  []WayID
	ViaNode  Node // if there are no ViaWays
}

// Street is a named way or square, open to trucks or not.
type Street struct {
	Names []string // the usual one first
	CEP   string
	Run   Run
}

// House is a point with an address, a shop, or a kilometre post.
type House struct {
	At                                  globe.Point
	Street, Number, Kilometre           string
	CEP, District, Town, State, Company string
}

// PlaceKind ranks named places, the largest first.
type PlaceKind uint8

// The kinds.
const (
	State PlaceKind = iota
	Municipality
	City
	Town
	Village
	District
)

// Place is a named point or area.
type Place struct {
	Kind    PlaceKind
	Name    string
	State   string      // its two letters, if a tag gives them
	Code    string      // IBGE's, if a tag gives it
	At      globe.Point // globe.Nowhere for an area with no marked centre
	Outline *globe.Outline
}

// Nodes returns a way's nodes.
func (r *Region) Nodes(run Run) []Node { return r.nodes[run.first:run.end] }

// Lines returns a way's points, in pieces where the file lacks some.
func (r *Region) Lines(run Run) (lines []globe.Line) {
	var line globe.Line
	for _, n := range r.Nodes(run) {
		switch {
		case r.Points[n] != globe.Nowhere:
			line = append(line, r.Points[n])
		case line != nil:
			lines, line = append(lines, line), nil
		}
	}
	if line != nil {
		lines = append(lines, line)
	}
	return lines
}
