package globe

import (
	"encoding/binary"
	"math"
)

// Line is a run of one or more points.
type Line []Point

// Metres returns the line's length.
func (l Line) Metres() float64 {
	plane, total := PlaneAt(l[len(l)/2]), 0.0
	for i := 1; i < len(l); i++ {
		total += plane.Metres(l[i-1], l[i])
	}
	return total
}

// Foot is the point of a line that is nearest to another point.
type Foot struct {
	Point
	Segment int     // it lies between this point of the line and the next
	Off     float64 // metres to the other point
}

// Foot returns the line's nearest point to p.
func (l Line) Foot(p Point) Foot {
	plane := PlaneAt(p)
	best := Foot{l[0], 0, plane.Metres(p, l[0])}
	for i := 1; i < len(l); i++ {
		foot := plane.Foot(p, l[i-1], l[i])
		off := plane.Metres(p, foot)
		if off < best.Off {
			best = Foot{foot, i - 1, off}
		}
	}
	return best
}

// MetresTo returns the length of the line up to a foot on it.
func (l Line) MetresTo(foot Foot) float64 {
	return l[:foot.Segment+1].Metres() + l[foot.Segment].MetresTo(foot.Point)
}

// Simplified returns the line without the points that move it by less than the tolerance (Douglas and Peucker).
func (l Line) Simplified(metres float64) Line {
	if len(l) < 2 {
		return append(Line{}, l...)
	}
	return l.appendSimplified(Line{l[0]}, PlaneAt(l[0]), metres)
}

func (l Line) appendSimplified(kept Line, plane Plane, tolerance float64) Line {
	last, farthest, most := len(l)-1, 0, tolerance
	for i := 1; i < last; i++ {
		off := plane.Metres(l[i], plane.Foot(l[i], l[0], l[last]))
		if off > most {
			farthest, most = i, off
		}
	}
	if farthest == 0 {
		return append(kept, l[last])
	}
	kept = l[:farthest+1].appendSimplified(kept, plane, tolerance)
	return l[farthest:].appendSimplified(kept, plane, tolerance)
}

// AppendSamples appends the line's points, and others between them so that no gap is longer than the step.
func (l Line) AppendSamples(samples []Point, step float64) []Point {
	samples = append(samples, l[0])
	for i := 1; i < len(l); i++ {
		parts := math.Ceil(l[i-1].MetresTo(l[i]) / step)
		for part := 1.0; part <= parts; part++ {
			samples = append(samples, l[i-1].Towards(l[i], part/parts))
		}
	}
	return samples
}

// Pack appends the line in a few bytes a point.
func (l Line) Pack(packed []byte) []byte {
	packed = binary.AppendUvarint(packed, uint64(len(l)))
	var last Point
	for _, p := range l {
		packed = binary.AppendVarint(packed, int64(p.Lat-last.Lat))
		packed = binary.AppendVarint(packed, int64(p.Lon-last.Lon))
		last = p
	}
	return packed
}

// Unpack reads one packed line into the buffer, and returns the bytes after it.
func Unpack(packed []byte, buffer Line) (line Line, rest []byte) {
	count, size := binary.Uvarint(packed)
	line, packed = buffer[:0], packed[size:]
	var last Point
	for range count {
		north, northSize := binary.Varint(packed)
		east, eastSize := binary.Varint(packed[northSize:])
		last = Point{last.Lat + int32(north), last.Lon + int32(east)}
		line, packed = append(line, last), packed[northSize+eastSize:]
	}
	return line, packed
}
