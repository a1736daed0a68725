package globe

// Outline is the border of an area, holes and exclaves included.
type Outline struct {
	Box   Box
	bands [][][2]Point // the border's segments, by the band of latitude that they cross
}

// NewOutline takes the border's lines in any order and direction. It returns nil unless they close, as they do not
// where an extract cuts them.
func NewOutline(lines []Line) *Outline {
	looseEnds, box, segments := map[Point]bool{}, EmptyBox, 0
	for _, line := range lines {
		for _, end := range [...]Point{line[0], line[len(line)-1]} {
			if looseEnds[end] {
				delete(looseEnds, end)
			} else {
				looseEnds[end] = true
			}
		}
		box = box.Join(BoxOf(line))
		segments += len(line) - 1
	}
	if len(looseEnds) > 0 || segments < 3 {
		return nil
	}
	o := &Outline{Box: box, bands: make([][][2]Point, 1+segments/16)}
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			a, b := line[i-1], line[i]
			for band := o.band(min(a.Lat, b.Lat)); band <= o.band(max(a.Lat, b.Lat)); band++ {
				o.bands[band] = append(o.bands[band], [2]Point{a, b})
			}
		}
	}
	return o
}

func (o *Outline) band(lat int32) int64 {
	south, north := int64(o.Box.Min.Lat), int64(o.Box.Max.Lat)
	return (int64(lat) - south) * int64(len(o.bands)) / (north - south + 1)
}

// Holds reports whether the point lies inside: a ray to the east then crosses the border an odd number of times.
func (o *Outline) Holds(p Point) bool {
	if !o.Box.Holds(p) {
		return false
	}
	inside := false
	for _, segment := range o.bands[o.band(p.Lat)] {
		a, b := segment[0], segment[1]
		if (a.Lat > p.Lat) != (b.Lat > p.Lat) && a.Towards(b, float64(p.Lat-a.Lat)/float64(b.Lat-a.Lat)).Lon > p.Lon {
			inside = !inside
		}
	}
	return inside
}
