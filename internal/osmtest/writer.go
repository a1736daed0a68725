package osmtest

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"math"
	"strings"

	"google.golang.org/protobuf/encoding/protowire"

	"despacho/domain"
)

// blockSize is how many elements real extracts have in a block.
const blockSize = 8000

// blocks packs elements of one kind as the format's osmformat.proto says.
type blocks struct {
	done    []byte // whole blocks
	count   int    // elements in the open block
	strings map[string]uint64
	table   []byte
	group   []byte

	ids, lats, lons, tags []byte // of dense nodes
	last                  [3]int64
}

func appendBytes(message []byte, field protowire.Number, value []byte) []byte {
	return protowire.AppendBytes(protowire.AppendTag(message, field, protowire.BytesType), value)
}

func appendNumber(message []byte, field protowire.Number, value uint64) []byte {
	return protowire.AppendVarint(protowire.AppendTag(message, field, protowire.VarintType), value)
}

func appendBlob(file []byte, kind string, data []byte) []byte {
	var deflated bytes.Buffer
	w, _ := zlib.NewWriterLevel(&deflated, zlib.BestSpeed) // neither a valid level nor a buffer can fail
	_, _ = w.Write(data)
	_ = w.Close()
	blob := appendBytes(appendNumber(nil, 2, uint64(len(data))), 3, deflated.Bytes())
	header := appendNumber(appendBytes(nil, 1, []byte(kind)), 3, uint64(len(blob)))
	return append(append(binary.BigEndian.AppendUint32(file, uint32(len(header))), header...), blob...)
}

func fileHeader() []byte {
	return appendBlob(nil, "OSMHeader", appendBytes(appendBytes(nil, 4, []byte("OsmSchema-V0.6")), 4, []byte("DenseNodes")))
}

func (b *blocks) index(text string) uint64 {
	if b.strings == nil {
		b.strings, b.table = map[string]uint64{}, appendBytes(nil, 1, nil) // index 0 is reserved
	}
	if b.strings[text] == 0 {
		b.strings[text], b.table = uint64(len(b.strings)+1), appendBytes(b.table, 1, []byte(text))
	}
	return b.strings[text]
}

func (b *blocks) node(id NodeID, at domain.Point, tags []string) {
	now := [3]int64{int64(id), int64(math.Round(at.Lat * 1e7)), int64(math.Round(at.Lon * 1e7))}
	for i, list := range [...]*[]byte{&b.ids, &b.lats, &b.lons} {
		*list = binary.AppendVarint(*list, now[i]-b.last[i])
	}
	b.last = now
	for _, tag := range tags {
		key, value, _ := strings.Cut(tag, "=")
		b.tags = binary.AppendUvarint(binary.AppendUvarint(b.tags, b.index(key)), b.index(value))
	}
	b.tags = append(b.tags, 0)
	b.added()
}

// element adds a way or a relation, given the fields that it does not share with the other.
func (b *blocks) element(field protowire.Number, id int64, tags []string, own []byte) {
	var keys, values []byte
	for _, tag := range tags {
		key, value, _ := strings.Cut(tag, "=")
		keys, values = binary.AppendUvarint(keys, b.index(key)), binary.AppendUvarint(values, b.index(value))
	}
	message := appendBytes(appendBytes(appendNumber(nil, 1, uint64(id)), 2, keys), 3, values)
	b.group = appendBytes(b.group, field, append(message, own...))
	b.added()
}

func (b *blocks) added() {
	b.count++
	if b.count == blockSize {
		*b = blocks{done: b.appendOpen(b.done)}
	}
}

func (b *blocks) appendOpen(file []byte) []byte {
	if b.count == 0 {
		return file
	}
	group := b.group
	if b.ids != nil {
		group = appendBytes(nil, 2, appendBytes(appendBytes(appendBytes(appendBytes(nil, 1, b.ids), 8, b.lats), 9, b.lons), 10, b.tags))
	}
	b.index("type") // a block must have a table
	return appendBlob(file, "OSMData", appendBytes(appendBytes(nil, 1, b.table), 2, group))
}
