package pbf

import (
	"google.golang.org/protobuf/encoding/protowire"

	"despacho/internal/roadmap/internal/globe"
)

// decoder reads blocks of elements. The fields' numbers are those of the format's osmformat.proto.
type decoder struct {
	Visitor
	broken bool

	rawStrings                        [][]byte
	strings                           []string // made when first needed
	granularity, latOffset, lonOffset int64

	tags    Tags
	nodes   []int64
	members []Member
}

func (d *decoder) block(data []byte) (holds kinds) {
	d.rawStrings, d.granularity, d.latOffset, d.lonOffset = d.rawStrings[:0], 100, 0, 0
	var groups [][]byte
	m := message{rest: data}
	for m.next() {
		switch m.field {
		case 1:
			table := message{rest: m.bytes}
			for table.next() {
				d.rawStrings = append(d.rawStrings, table.bytes)
			}
			d.check(&table)
		case 2:
			groups = append(groups, m.bytes)
		case 17:
			d.granularity = int64(m.number)
		case 19:
			d.latOffset = int64(m.number)
		case 20:
			d.lonOffset = int64(m.number)
		}
	}
	d.check(&m)
	d.strings = append(d.strings[:0], make([]string, len(d.rawStrings))...)
	for _, group := range groups {
		holds |= d.group(group)
	}
	return holds
}

func (d *decoder) group(data []byte) (holds kinds) {
	m := message{rest: data}
	for !d.broken && m.next() {
		switch m.field {
		case 1:
			holds |= nodes
			d.node(m.bytes)
		case 2:
			holds |= nodes
			d.denseNodes(m.bytes)
		case 3:
			holds |= ways
			d.way(m.bytes)
		case 4:
			holds |= relations
			d.relation(m.bytes)
		}
	}
	d.check(&m)
	return holds
}

func (d *decoder) check(m *message) { d.broken = d.broken || m.broken }

// element holds the fields of a node, a way or a relation, by their numbers.
type element struct {
	numbers [11]uint64
	lists   [11]message
}

func (d *decoder) element(data []byte) (e element) {
	m := message{rest: data}
	for m.next() {
		if int(m.field) < len(e.lists) {
			e.numbers[m.field], e.lists[m.field].rest = m.number, m.bytes
		}
	}
	d.check(&m)
	return e
}

func (d *decoder) text(index uint64) string {
	if index >= uint64(len(d.strings)) {
		d.broken = true
		return ""
	}
	if d.strings[index] == "" {
		d.strings[index] = string(d.rawStrings[index])
	}
	return d.strings[index]
}

func (d *decoder) tagsOf(e *element) Tags {
	keys, values := &e.lists[2], &e.lists[3]
	d.tags = d.tags[:0]
	for keys.more() {
		d.tags = append(d.tags, Tag{d.text(keys.varint()), d.text(values.varint())})
	}
	d.check(values)
	return d.tags
}

func (d *decoder) point(lat, lon int64) globe.Point {
	lat, lon = (d.latOffset+d.granularity*lat)/100, (d.lonOffset+d.granularity*lon)/100
	if lat < -90e7 || lat > 90e7 || lon < -180e7 || lon > 180e7 {
		return globe.Nowhere
	}
	return globe.Point{Lat: int32(lat), Lon: int32(lon)}
}

func (d *decoder) node(data []byte) {
	if d.Node == nil {
		return
	}
	e := d.element(data)
	signed := func(field int) int64 { return protowire.DecodeZigZag(e.numbers[field]) }
	d.Node(signed(1), d.point(signed(8), signed(9)), d.tagsOf(&e))
}

func (d *decoder) denseNodes(data []byte) {
	if d.Node == nil {
		return
	}
	e := d.element(data)
	ids, lats, lons, pairs := &e.lists[1], &e.lists[8], &e.lists[9], &e.lists[10]
	var id, lat, lon int64
	for ids.more() {
		id += ids.signed()
		lat += lats.signed()
		lon += lons.signed()
		d.tags = d.tags[:0]
		for pairs.more() {
			key := pairs.varint()
			if key == 0 {
				break
			}
			d.tags = append(d.tags, Tag{d.text(key), d.text(pairs.varint())})
		}
		d.Node(id, d.point(lat, lon), d.tags)
	}
	d.broken = d.broken || ids.broken || lats.broken || lons.broken || pairs.broken
}

func (d *decoder) way(data []byte) {
	if d.Way == nil {
		return
	}
	e := d.element(data)
	refs := &e.lists[8]
	d.nodes = d.nodes[:0]
	var id int64
	for refs.more() {
		id += refs.signed()
		d.nodes = append(d.nodes, id)
	}
	d.check(refs)
	d.Way(int64(e.numbers[1]), d.nodes, d.tagsOf(&e))
}

func (d *decoder) relation(data []byte) {
	if d.Relation == nil {
		return
	}
	e := d.element(data)
	roles, ids, memberKinds := &e.lists[8], &e.lists[9], &e.lists[10]
	d.members = d.members[:0]
	var id int64
	for ids.more() {
		id += ids.signed()
		d.members = append(d.members, Member{MemberKind(memberKinds.varint()), id, d.text(roles.varint())})
	}
	d.broken = d.broken || roles.broken || ids.broken || memberKinds.broken
	d.Relation(d.members, d.tagsOf(&e))
}
