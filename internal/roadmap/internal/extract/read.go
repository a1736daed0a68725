package extract

import (
	"context"
	"encoding/binary"
	"slices"

	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/idset"
	"despacho/internal/roadmap/internal/pbf"
	"despacho/internal/roadmap/internal/truck"
)

// townMargin is how far outside the clip a town's centre may lie and still name the streets inside.
const townMargin = 25_000

// reader goes through the file three times, each time learning what to keep of the next: relations, ways, nodes.
type reader struct {
	*Region
	clip   *globe.Circle // nil keeps everything
	inside idset.Set     // the nodes in the clip
	needed idset.Set     // the nodes of what is kept

	refs     []byte // the ids of the kept ways' nodes, each as a step from the one before
	refCount uint32
	lastRef  int64

	memberRuns map[WayID]Run // the ways of kept relations
	viaNodes   []int64       // by restriction
	areas      []area
	squares    []square
	buildings  []building
	posts      map[Node]string // kilometre posts that stand on a way
}

// Read keeps the ways that have a node in the clip, or all if it is nil. Memory grows with what is kept, not with the file.
func Read(ctx context.Context, file *pbf.File, clip *globe.Circle, progress func(done float64)) (*Region, error) {
	r := &reader{Region: &Region{Passages: map[Node]truck.Passage{}}, clip: clip, memberRuns: map[WayID]Run{}, posts: map[Node]string{}}
	first := pbf.Visitor{Relation: r.relation}
	if clip != nil {
		first.Node = r.noteInside
	}
	err := file.Scan(ctx, first, func(done float64) { progress(0.4 * done) })
	if err != nil {
		return nil, err
	}
	r.inside.Seal()
	err = file.Scan(ctx, pbf.Visitor{Way: r.way}, func(done float64) { progress(0.4 + 0.25*done) })
	if err != nil {
		return nil, err
	}
	r.numberNodes()
	err = file.Scan(ctx, pbf.Visitor{Node: r.node}, func(done float64) { progress(0.65 + 0.35*done) })
	if err != nil {
		return nil, err
	}
	r.finishAreas()
	r.finishHouses()
	return r.Region, nil
}

func (r *reader) noteInside(id int64, at globe.Point, _ pbf.Tags) {
	if r.clip.Holds(at) {
		r.inside.Add(id)
	}
}

func (r *reader) relation(members []pbf.Member, tags pbf.Tags) {
	rule := truck.TurnRuleOf(tags)
	if rule == truck.NoRule {
		r.areaRelation(members, tags)
		return
	}
	restriction := Restriction{
		Rule: rule, From: waysIn(members, "from"), To: waysIn(members, "to"), ViaWays: waysIn(members, "via"),
	}
	via := slices.IndexFunc(members, func(m pbf.Member) bool { return m.Kind == pbf.NodeMember && m.Role == "via" })
	var viaNode int64
	switch {
	case via >= 0:
		viaNode = members[via].ID
		r.needed.Add(viaNode)
	case restriction.ViaWays == nil:
		return
	}
	r.Restrictions, r.viaNodes = append(r.Restrictions, restriction), append(r.viaNodes, viaNode)
}

func waysIn(members []pbf.Member, roles ...string) (ids []WayID) {
	for _, m := range members {
		if m.Kind == pbf.WayMember && slices.Contains(roles, m.Role) {
			ids = append(ids, WayID(m.ID))
		}
	}
	return ids
}

func (r *reader) way(id int64, nodes []int64, tags pbf.Tags) {
	if len(nodes) < 2 {
		return
	}
	var kept Run
	run := func() Run {
		if kept.end == 0 {
			kept = r.keep(nodes)
		}
		return kept
	}
	if _, isMember := r.memberRuns[WayID(id)]; isMember {
		r.memberRuns[WayID(id)] = run()
	}
	road, isRoad := truck.RoadOf(tags)
	names := streetNames(tags)
	house, isHouse := houseOf(tags)
	place, isPlace := placeOf(tags)
	if !isRoad && names == nil && !isHouse && !isPlace {
		return
	}
	if r.clip != nil && !slices.ContainsFunc(nodes, r.inside.Has) {
		r.Outside = r.Outside || isRoad
		return
	}
	if isRoad {
		r.Roads = append(r.Roads, Road{road, WayID(id), run()})
	}
	if names != nil {
		r.Streets = append(r.Streets, Street{names, cepOf(tags), run()})
	}
	if isHouse && tags.Get("highway") == "" {
		r.buildings = append(r.buildings, building{house, r.keep([]int64{nodes[0], nodes[len(nodes)/2]})})
	}
	if isPlace && nodes[0] == nodes[len(nodes)-1] {
		r.memberRuns[WayID(id)] = run()
		r.areas = append(r.areas, area{Place: place, border: []WayID{WayID(id)}})
	}
}

func (r *reader) keep(nodes []int64) Run {
	for _, id := range nodes {
		r.needed.Add(id)
		r.refs, r.lastRef = binary.AppendVarint(r.refs, id-r.lastRef), id
	}
	r.refCount += uint32(len(nodes))
	return Run{r.refCount - uint32(len(nodes)), r.refCount}
}

// numberNodes turns OpenStreetMap's ids into indexes, now that all which are needed are known.
func (r *reader) numberNodes() {
	r.inside = idset.Set{}
	r.needed.Seal()
	r.nodes = make([]Node, r.refCount)
	var id int64
	for i := range r.nodes {
		step, size := binary.Varint(r.refs)
		id, r.refs = id+step, r.refs[size:]
		r.nodes[i] = r.nodeOf(id)
	}
	r.refs = nil
	for i, via := range r.viaNodes {
		r.Restrictions[i].ViaNode = r.nodeOf(via)
	}
	r.Points = slices.Repeat([]globe.Point{globe.Nowhere}, r.needed.Len())
}

func (r *reader) nodeOf(id int64) Node {
	index, _ := r.needed.Index(id)
	return Node(index)
}

func (r *reader) node(id int64, at globe.Point, tags pbf.Tags) {
	index, needed := r.needed.Index(id)
	if needed {
		r.Points[index] = at
	}
	if len(tags) == 0 || at == globe.Nowhere {
		return
	}
	if passage := truck.PassageOf(tags); needed && passage != truck.Free {
		r.Passages[Node(index)] = passage
	}
	if place, isPlace := placeOf(tags); isPlace && r.within(at, townMargin) && (place.Kind < District || r.within(at, 0)) {
		place.At = at
		r.Places = append(r.Places, place)
	}
	house, isHouse := houseOf(tags)
	switch {
	case !isHouse || !r.within(at, 0):
	case house.Kilometre != "" && needed:
		r.posts[Node(index)] = house.Kilometre
	default:
		house.At = at
		r.Houses = append(r.Houses, house)
	}
}

func (r *reader) within(at globe.Point, margin float64) bool {
	return r.clip == nil || globe.Circle{Centre: r.clip.Centre, Metres: r.clip.Metres + margin}.Holds(at)
}
