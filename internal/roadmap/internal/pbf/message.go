package pbf

import "google.golang.org/protobuf/encoding/protowire"

// message steps through the fields of a protocol buffer.
type message struct {
	rest   []byte
	broken bool

	field  protowire.Number
	number uint64 // the value of a varint field
	bytes  []byte // the value of a field with a length
}

func (m *message) next() bool {
	if len(m.rest) == 0 {
		return false
	}
	field, wire, size := protowire.ConsumeTag(m.rest)
	if !m.skip(size) {
		return false
	}
	m.field, m.number, m.bytes = field, 0, nil
	switch wire {
	case protowire.VarintType:
		m.number, size = protowire.ConsumeVarint(m.rest)
	case protowire.BytesType:
		m.bytes, size = protowire.ConsumeBytes(m.rest)
	default:
		size = protowire.ConsumeFieldValue(field, wire, m.rest)
	}
	return m.skip(size)
}

func (m *message) skip(size int) bool {
	if size < 0 {
		m.rest, m.broken = nil, true
		return false
	}
	m.rest = m.rest[size:]
	return true
}

// varint returns the next value of a packed list.
func (m *message) varint() uint64 {
	value, size := protowire.ConsumeVarint(m.rest)
	m.skip(size)
	return value
}

func (m *message) signed() int64 { return protowire.DecodeZigZag(m.varint()) }

func (m *message) more() bool { return len(m.rest) > 0 }
