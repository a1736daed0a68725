// Package osmtest writes synthetic OpenStreetMap extracts (.osm.pbf) and CNEFE files for tests.
package osmtest

import (
	"encoding/binary"
	"math"
	"testing"

	"despacho/domain"
)

// Origin is where At counts from.
var Origin = domain.Point{Lat: -23.45, Lon: -47.4}

// At returns the point so many metres east and north of Origin.
func At(east, north float64) domain.Point {
	metresPerDegree := 1000 * float64(domain.Point{}.DistanceTo(domain.Point{Lat: 1}))
	return domain.Point{
		Lat: Origin.Lat + north/metresPerDegree,
		Lon: Origin.Lon + east/metresPerDegree/math.Cos(Origin.Lat*math.Pi/180),
	}
}

// NodeID numbers a node, from 1.
type NodeID int64

// WayID numbers a way, from 1.
type WayID int64

// Member is a part of a relation: a node or a way.
type Member struct {
	Role string
	Node NodeID
	Way  WayID
}

// Extract gathers elements, whose tags are written "key=value". The zero value is empty.
type Extract struct {
	nodes, ways, relations blocks
	lastNode               NodeID
	lastWay                WayID
	lastRelation           int64
	shared                 map[domain.Point]NodeID
}

// NewNode adds a node that no line will share.
func (e *Extract) NewNode(at domain.Point, tags ...string) NodeID {
	e.lastNode++
	e.nodes.node(e.lastNode, at, tags)
	return e.lastNode
}

// Node returns the node at a point, which lines through that point share. Only the first call gives it tags.
func (e *Extract) Node(at domain.Point, tags ...string) NodeID {
	if e.shared == nil {
		e.shared = map[domain.Point]NodeID{}
	}
	if e.shared[at] == 0 {
		e.shared[at] = e.NewNode(at, tags...)
	}
	return e.shared[at]
}

// Way adds a way. Its nodes need not exist.
func (e *Extract) Way(nodes []NodeID, tags ...string) WayID {
	var refs []byte
	var last NodeID
	for _, id := range nodes {
		refs, last = binary.AppendVarint(refs, int64(id-last)), id
	}
	e.lastWay++
	e.ways.element(3, int64(e.lastWay), tags, appendBytes(nil, 8, refs))
	return e.lastWay
}

// Line adds a way through points. It meets the other lines that have one of them.
func (e *Extract) Line(points []domain.Point, tags ...string) WayID {
	nodes := make([]NodeID, len(points))
	for i, p := range points {
		nodes[i] = e.Node(p)
	}
	return e.Way(nodes, tags...)
}

// Relation adds a relation.
func (e *Extract) Relation(members []Member, tags ...string) {
	var roles, ids, kinds []byte
	var last int64
	for _, m := range members {
		id, kind := int64(m.Node), byte(0)
		if m.Way != 0 {
			id, kind = int64(m.Way), 1
		}
		roles, kinds = binary.AppendUvarint(roles, e.relations.index(m.Role)), append(kinds, kind)
		ids, last = binary.AppendVarint(ids, id-last), id
	}
	e.lastRelation++
	e.relations.element(4, e.lastRelation, tags, appendBytes(appendBytes(appendBytes(nil, 8, roles), 9, ids), 10, kinds))
}

// Border adds a municipality whose border is a rectangle.
func (e *Extract) Border(name string, southWest, northEast domain.Point, tags ...string) {
	southEast, northWest := domain.Point{Lat: southWest.Lat, Lon: northEast.Lon}, domain.Point{Lat: northEast.Lat, Lon: southWest.Lon}
	members := []Member{
		{Role: "outer", Way: e.Line([]domain.Point{southWest, southEast, northEast})},
		{Role: "outer", Way: e.Line([]domain.Point{southWest, northWest, northEast})},
	}
	e.Relation(members, append([]string{"type=boundary", "boundary=administrative", "admin_level=8", "name=" + name}, tags...)...)
}

// Bytes returns the file's content.
func (e *Extract) Bytes() []byte {
	file := fileHeader()
	for _, b := range [...]*blocks{&e.nodes, &e.ways, &e.relations} {
		file = b.appendOpen(append(file, b.done...))
	}
	return file
}

// Write saves the extract in a folder of the test's, and returns its path.
func (e *Extract) Write(t testing.TB) string {
	t.Helper()
	return WriteFile(t, "region.osm.pbf", e.Bytes())
}
