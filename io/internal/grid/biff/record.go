package biff

import (
	"encoding/binary"
	"math"
)

// recordID is a record's type. A digit in a name is the version that the type belongs to.
type recordID uint16

const (
	idBOF2, idBOF3, idBOF4, idBOF recordID = 0x0009, 0x0209, 0x0409, 0x0809
	idEOF                         recordID = 0x000A
	idContinue                    recordID = 0x003C

	idFilePass          recordID = 0x002F
	idCodePage          recordID = 0x0042
	idDate1904          recordID = 0x0022
	idRecalcID          recordID = 0x01C1
	idBoundSheet        recordID = 0x0085
	idSST               recordID = 0x00FC
	idFont, idFont3     recordID = 0x0031, 0x0231
	idFormat2, idFormat recordID = 0x001E, 0x041E

	idXF3, idXF4, idXF recordID = 0x0243, 0x0443, 0x00E0

	idRow                             recordID = 0x0208
	idMergeCells                      recordID = 0x00E5
	idInteger2                        recordID = 0x0002
	idNumber2, idNumber               recordID = 0x0003, 0x0203
	idRK, idMulRK                     recordID = 0x027E, 0x00BD
	idLabel2, idLabel                 recordID = 0x0004, 0x0204
	idRichLabel, idLabelSST           recordID = 0x00D6, 0x00FD
	idBoolErr2, idBoolErr             recordID = 0x0005, 0x0205
	idFormula, idFormula3, idFormula4 recordID = 0x0006, 0x0206, 0x0406
	idString2, idString               recordID = 0x0007, 0x0207
)

func (id recordID) isBOF() bool { return id == idBOF || id == idBOF2 || id == idBOF3 || id == idBOF4 }

const headerSize = 4

// record reads the fields of one record, and on into the CONTINUE records behind it. Past the end it gives zeros and
// sets short, so that a record is checked once and not at each field.
type record struct {
	id        recordID
	data      []byte // unread, up to the next CONTINUE
	continued []byte // the CONTINUE records, with their headers
	short     bool
}

// cut splits off the body of the record that a stream starts with.
func cut(stream []byte) (id recordID, body, rest []byte, ok bool) {
	if len(stream) < headerSize {
		return 0, nil, nil, false
	}
	end := headerSize + int(binary.LittleEndian.Uint16(stream[2:]))
	if end > len(stream) {
		return 0, nil, nil, false
	}
	return recordID(binary.LittleEndian.Uint16(stream)), stream[headerSize:end], stream[end:], true
}

// nextRecord returns the record that a stream starts with, and the stream behind it.
func nextRecord(stream []byte) (record, []byte, error) {
	id, body, tail, ok := cut(stream)
	if !ok {
		return record{}, nil, ErrCutShort
	}
	for rest := tail; ; {
		following, _, after, ok := cut(rest)
		if !ok || following != idContinue {
			return record{id: id, data: body, continued: tail[:len(tail)-len(rest)]}, rest, nil
		}
		rest = after
	}
}

// more reports whether a byte is left, and moves on to the CONTINUE record that holds it.
func (r *record) more() bool {
	for len(r.data) == 0 && len(r.continued) > 0 {
		_, r.data, r.continued, _ = cut(r.continued)
	}
	return len(r.data) > 0
}

// take returns up to count bytes, stopping at the next CONTINUE. It returns none only at the end.
func (r *record) take(count int) []byte {
	if !r.more() {
		r.short = true
	}
	taken := r.data[:min(count, len(r.data))]
	r.data = r.data[len(taken):]
	return taken
}

func (r *record) skip(count int) {
	for count > 0 && !r.short {
		count -= len(r.take(count))
	}
}

// unsigned reads an integer of up to eight bytes.
func (r *record) unsigned(size int) uint64 {
	var field [8]byte
	for at := 0; at < size && !r.short; {
		at += copy(field[at:], r.take(size-at))
	}
	return binary.LittleEndian.Uint64(field[:])
}

func (r *record) uint8() int  { return int(r.unsigned(1)) }
func (r *record) uint16() int { return int(r.unsigned(2)) }

// count reads four bytes as a size or an index, which no file under the limits takes past 31 bits.
func (r *record) count() int { return int(min(r.unsigned(4), math.MaxInt32)) }

// rk reads Excel's short form of a number: 30 bits of an integer or of a float, which may count hundredths.
func (r *record) rk() float64 {
	const hundredths, integer = 1, 2
	bits := r.unsigned(4)
	value := math.Float64frombits(bits &^ (hundredths | integer) << 32)
	if bits&integer != 0 {
		value = float64(int32(bits) >> 2)
	}
	if bits&hundredths != 0 {
		value /= 100
	}
	return value
}

func (r *record) err() error {
	if r.short {
		return ErrDamaged
	}
	return nil
}
