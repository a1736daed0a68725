package pbf

import (
	"context"
	"runtime"
	"sync"

	"despacho/internal/roadmap/internal/globe"
)

// Tag is a key and its value.
type Tag struct{ Key, Value string }

// Tags describe a node, a way or a relation.
type Tags []Tag

// Get returns the key's value, or "".
func (t Tags) Get(key string) string {
	for _, tag := range t {
		if tag.Key == key {
			return tag.Value
		}
	}
	return ""
}

// MemberKind says what a relation's member is.
type MemberKind uint64

// The kinds, as the format numbers them.
const (
	NodeMember MemberKind = iota
	WayMember
)

// Member is a part of a relation.
type Member struct {
	Kind MemberKind
	ID   int64
	Role string
}

// Visitor hears of the elements for which it has a function, in the file's order and on the caller's goroutine.
// The slices are reused after each call; the strings may be kept.
type Visitor struct {
	Node     func(id int64, at globe.Point, tags Tags)
	Way      func(id int64, nodes []int64, tags Tags)
	Relation func(members []Member, tags Tags)
}

type kinds uint8

const (
	nodes kinds = 1 << iota
	ways
	relations
)

func (v Visitor) wants() (wanted kinds) {
	for kind, has := range map[kinds]bool{nodes: v.Node != nil, ways: v.Way != nil, relations: v.Relation != nil} {
		if has {
			wanted |= kind
		}
	}
	return wanted
}

type inflated struct {
	data []byte
	err  error
}

// Scan reads the file once. Blocks that an earlier scan found to hold nothing for this visitor are passed over.
func (f *File) Scan(ctx context.Context, visitor Visitor, progress func(done float64)) error {
	var due []*block
	wanted := visitor.wants()
	for i := range f.blocks {
		if f.blocks[i].holds&wanted != 0 {
			due = append(due, &f.blocks[i])
		}
	}
	var inflating sync.WaitGroup
	defer inflating.Wait()
	results, started := make([]chan inflated, len(due)), 0
	ahead := min(8, runtime.GOMAXPROCS(0)+1)
	d := decoder{Visitor: visitor}
	for i, b := range due {
		for ; started < min(len(due), i+ahead); started++ {
			result, next := make(chan inflated, 1), *due[started]
			results[started] = result
			inflating.Go(func() {
				data, err := f.inflate(next)
				result <- inflated{data, err}
			})
		}
		result := <-results[i]
		if result.err != nil {
			return result.err
		}
		b.holds = d.block(result.data)
		if d.broken {
			return ErrDamaged
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
		progress(float64(i+1) / float64(len(due)))
	}
	return nil
}
