package network

import (
	"bytes"
	"container/heap"
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"despacho/internal/osmtest"
	"despacho/internal/roadmap/internal/extract"
	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/hierarchy"
	"despacho/internal/roadmap/internal/pbf"
)

var extracts = flag.String("extracts", "", "a pattern of real extracts on which to test the table too")

func TestTheTableEqualsDijkstra(t *testing.T) {
	files := map[string][]byte{
		"towns":   osmtest.Towns().Bytes(),
		"region":  osmtest.Region{Towns: 3, Blocks: 16, Bends: 1, Seed: 1}.Extract().Bytes(),
		"one big": osmtest.Region{Towns: 1, Blocks: 48, Seed: 2}.Extract().Bytes(),
	}
	paths, err := filepath.Glob(*extracts)
	if err != nil || *extracts != "" && paths == nil {
		t.Fatal("no extracts: ", err)
	}
	for _, path := range paths {
		files[filepath.Base(path)], err = os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
	}
	for name, content := range files {
		t.Run(name, func(t *testing.T) { compareWithDijkstra(t, networkOf(t, content)) })
	}
}

func networkOf(t *testing.T, content []byte) *Network {
	file, err := pbf.Open(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		t.Fatal(err)
	}
	region, err := extract.Read(t.Context(), file, nil, func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	draft, err := NewDraft(t.Context(), region)
	if err != nil {
		t.Fatal(err)
	}
	n, err := draft.Finish(t.Context(), func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func compareWithDijkstra(t *testing.T, n *Network) {
	random, stops := rand.New(rand.NewPCG(1, 2)), make([]Stop, 40)
	for i := range stops {
		line := n.line(uint32(random.IntN(len(n.edges))), nil)
		stops[i] = n.Snap(globe.Point{Lat: line[0].Lat + random.Int32N(9000), Lon: line[0].Lon + random.Int32N(9000)})
	}
	legs, err := n.Table(t.Context(), stops, func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	out := map[hierarchy.Node][]hierarchy.Arc{}
	for _, a := range n.arcs() {
		out[a.Tail] = append(out[a.Tail], a)
	}
	for i, from := range stops {
		reached := dijkstra(out, endsOf(n.departures(from)))
		for j, to := range stops {
			best := n.alongOneEdge(from, to).weight
			for _, end := range n.arrivals(to) {
				if weight, found := reached[end.Node]; found {
					best = min(best, weight+end.Weight)
				}
			}
			if best == hierarchy.Unreached || legs[i][j] != legOf(best) {
				t.Fatalf("from %v to %v: %v, and by Dijkstra %v", from.At, to.At, legs[i][j], legOf(best))
			}
			if drawn := n.Route(from, to).Metres(); drawn < 0.99*legs[i][j].Metres-2 || drawn > 1.01*legs[i][j].Metres+2 {
				t.Fatalf("from %v to %v: the line is %.0f m of %.0f", from.At, to.At, drawn, legs[i][j].Metres)
			}
		}
	}
}

func dijkstra(out map[hierarchy.Node][]hierarchy.Arc, starts []hierarchy.End) map[hierarchy.Node]hierarchy.Weight {
	settled, open := map[hierarchy.Node]hierarchy.Weight{}, frontier(starts)
	heap.Init(&open)
	for open.Len() > 0 {
		at := heap.Pop(&open).(hierarchy.End)
		if _, done := settled[at.Node]; done {
			continue
		}
		settled[at.Node] = at.Weight
		for _, a := range out[at.Node] {
			heap.Push(&open, hierarchy.End{Node: a.Head, Weight: at.Weight + a.Weight})
		}
	}
	return settled
}

type frontier []hierarchy.End

func (f frontier) Len() int           { return len(f) }
func (f frontier) Less(i, j int) bool { return f[i].Weight < f[j].Weight }
func (f frontier) Swap(i, j int)      { f[i], f[j] = f[j], f[i] }
func (f *frontier) Push(end any)      { *f = append(*f, end.(hierarchy.End)) }

func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}
