// Package pbf streams the nodes, ways and relations of an OpenStreetMap extract (.osm.pbf), a block at a time.
package pbf

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"io"
)

// Why a file cannot be read.
var (
	ErrForeign     = errors.New("not an OpenStreetMap PBF file")
	ErrCutOff      = errors.New("the file ends too soon")
	ErrDamaged     = errors.New("the file is damaged")
	ErrUnsupported = errors.New("the file uses a feature of the format that is not read")
)

// The format's own limits.
const (
	largestHeader = 64 << 10
	largestBlock  = 32 << 20
)

// File is an extract whose blocks have been found.
type File struct {
	source io.ReaderAt
	blocks []block
}

type block struct {
	offset int64
	size   int
	holds  kinds // all of them, until it has been read once
}

// recognise reports whether a file's first bytes are those of an extract.
func recognise(head []byte) bool {
	return len(head) > 4 && head[0] == 0 && head[1] == 0 && bytes.Contains(head[4:min(len(head), 64)], []byte("OSMHeader"))
}

// Open walks the blocks' headers, so that a cut-off download is refused before any long work.
func Open(source io.ReaderAt, size int64) (*File, error) {
	f := &File{source: source}
	head, err := f.read(0, int(min(size, 64)))
	if err != nil {
		return nil, err
	}
	const shortestStart = 15 // four bytes of length, two of a field's, and the word OSMHeader
	if size < shortestStart && bytes.HasPrefix([]byte{0, 0, 0}, head[:min(size, 3)]) {
		return nil, ErrCutOff
	}
	if !recognise(head) {
		return nil, ErrForeign
	}
	for offset := int64(0); offset < size; {
		kind, b, err := f.header(offset)
		offset = b.offset + int64(b.size)
		switch {
		case err != nil:
			return nil, err
		case offset > size:
			return nil, ErrCutOff
		case kind == "OSMData":
			f.blocks = append(f.blocks, b)
		case kind == "OSMHeader":
			err = f.checkFeatures(b)
		}
		if err != nil {
			return nil, err
		}
	}
	return f, nil
}

func (f *File) read(offset int64, size int) ([]byte, error) {
	data := make([]byte, size)
	n, err := f.source.ReadAt(data, offset)
	switch {
	case n == size:
		return data, nil
	case errors.Is(err, io.EOF):
		return nil, ErrCutOff
	}
	return nil, err
}

// header returns the kind and the place of the block whose header starts at the offset.
func (f *File) header(offset int64) (kind string, b block, err error) {
	prefix, err := f.read(offset, 4)
	if err != nil {
		return "", b, err
	}
	size := binary.BigEndian.Uint32(prefix)
	switch {
	case size == 0: // a download that reserved its room and never filled it
		return "", b, ErrCutOff
	case size > largestHeader:
		return "", b, ErrDamaged
	}
	data, err := f.read(offset+4, int(size))
	if err != nil {
		return "", b, err
	}
	b = block{offset: offset + 4 + int64(size), holds: nodes | ways | relations}
	m := message{rest: data}
	for m.next() {
		switch m.field {
		case 1:
			kind = string(m.bytes)
		case 3:
			b.size = int(min(m.number, largestBlock+1))
		}
	}
	if m.broken || kind == "" || b.size > largestBlock {
		return "", b, ErrDamaged
	}
	return kind, b, nil
}

func (f *File) checkFeatures(header block) error {
	data, err := f.inflate(header)
	m := message{rest: data}
	for m.next() {
		const requiredFeature = 4
		if m.field == requiredFeature && string(m.bytes) != "OsmSchema-V0.6" && string(m.bytes) != "DenseNodes" {
			return ErrUnsupported
		}
	}
	return err
}

func (f *File) inflate(b block) ([]byte, error) {
	blob, err := f.read(b.offset, b.size)
	if err != nil {
		return nil, err
	}
	var deflated []byte
	var size uint64
	m := message{rest: blob}
	for m.next() {
		switch m.field {
		case 1:
			return m.bytes, nil
		case 2:
			size = m.number
		case 3:
			deflated = m.bytes
		case 4, 5, 6, 7: // lzma, bzip2, lz4 and zstd, which no public extract uses
			return nil, ErrUnsupported
		}
	}
	reader, err := zlib.NewReader(bytes.NewReader(deflated))
	if err != nil || m.broken || size > largestBlock {
		return nil, ErrDamaged
	}
	// Reading on to the end is what checks the sum.
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = data.ReadFrom(io.LimitReader(reader, int64(size)+1))
	if err != nil || data.Len() != int(size) {
		return nil, ErrDamaged
	}
	return data.Bytes(), nil
}
