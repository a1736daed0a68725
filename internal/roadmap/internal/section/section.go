// Package section stores lists of plain values exactly as they lie in memory, so that a large map opens at the
// speed of the disk. Each list has its length before it and a checksum after it.
package section

import (
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"slices"
	"unsafe"
)

// Why lists cannot be read.
var (
	ErrCutOff  = errors.New("the file ends too soon")
	ErrDamaged = errors.New("the file is damaged")
)

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// List is one stored slice.
type List interface {
	bytes() []byte
	itemSize() int64
	resize(items int64)
}

// Of returns the list for a slice. T must hold no pointer, and no gap between its fields.
func Of[T any](slice *[]T) List { return list[T]{slice} }

type list[T any] struct{ slice *[]T }

func (l list[T]) itemSize() int64 { return int64(unsafe.Sizeof(*new(T))) }

func (l list[T]) resize(items int64) { *l.slice = make([]T, items) }

func (l list[T]) bytes() []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(*l.slice))), int64(len(*l.slice))*l.itemSize())
}

// Append appends the lists in order.
func Append(file []byte, lists []List) []byte {
	const lengthAndSum = 8 + 4
	size := 0
	for _, l := range lists {
		size += len(l.bytes()) + lengthAndSum
	}
	file = slices.Grow(file, size)
	for _, l := range lists {
		data := l.bytes()
		file = binary.NativeEndian.AppendUint64(file, uint64(len(data)))
		file = append(file, data...)
		file = binary.NativeEndian.AppendUint32(file, crc32.Checksum(data, castagnoli))
	}
	return file
}

// Read fills the lists from a reader that has this many bytes left.
func Read(r io.Reader, left int64, lists []List) error {
	for _, l := range lists {
		var length [8]byte
		var sum [4]byte
		err := fill(r, length[:])
		if err != nil {
			return err
		}
		size := int64(binary.NativeEndian.Uint64(length[:]))
		left -= int64(len(length) + len(sum))
		switch {
		case size < 0 || size%l.itemSize() != 0:
			return ErrDamaged
		case size > left:
			return ErrCutOff
		}
		left -= size
		l.resize(size / l.itemSize())
		err = errors.Join(fill(r, l.bytes()), fill(r, sum[:]))
		if err != nil {
			return err
		}
		if crc32.Checksum(l.bytes(), castagnoli) != binary.NativeEndian.Uint32(sum[:]) {
			return ErrDamaged
		}
	}
	if left > 0 {
		return ErrDamaged
	}
	return nil
}

func fill(r io.Reader, data []byte) error {
	_, err := io.ReadFull(r, data)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return ErrCutOff
	}
	return err
}
