package osrm

import (
	"context"
	"errors"
	"slices"
)

// blockSide keeps a request within the 10,000 cells that a server takes by default.
const blockSide = 100

// block is one request: rows and columns of the table.
type block struct{ from, to []int }

func (b block) cells() int { return len(b.from) * len(b.to) }

func (b block) halves() []block {
	if n := len(b.from); n >= len(b.to) {
		return []block{{b.from[:n/2], b.to}, {b.from[n/2:], b.to}}
	}
	return []block{{b.from, b.to[:len(b.to)/2]}, {b.from, b.to[len(b.to)/2:]}}
}

// blocks covers the table's unknown pairs, those among today's points first.
func (t *table) blocks(today int) []block {
	var fresh, settled []int
	for i := range t.Points {
		lacks := func(j int) bool { return t.Metres[i][j] == unknown || t.Metres[j][i] == unknown }
		if lacks(i) || slices.ContainsFunc(settled, lacks) {
			fresh = append(fresh, i)
		} else {
			settled = append(settled, i)
		}
	}
	var blocks []block
	for _, sides := range [...]block{{fresh, fresh}, {fresh, settled}, {settled, fresh}} {
		for from := range slices.Chunk(sides.from, blockSide) {
			for to := range slices.Chunk(sides.to, blockSide) {
				if b := (block{from, to}); t.lacks(b) {
					blocks = append(blocks, b)
				}
			}
		}
	}
	turn := func(b block) int { return min(1, max(b.from[0], b.to[0])/today) }
	slices.SortStableFunc(blocks, func(a, b block) int { return turn(a) - turn(b) })
	return blocks
}

func (t *table) lacks(b block) bool {
	return slices.ContainsFunc(b.from, func(i int) bool {
		return slices.ContainsFunc(b.to, func(j int) bool { return t.Metres[i][j] == unknown })
	})
}

// fill asks for the table's unknown pairs. Where the server finds a block too big, it goes on in smaller ones.
func (s *server) fill(ctx context.Context, t *table, today int, progress func(done, total int)) error {
	queue := t.blocks(today)
	done, total, most := 0, 0, blockSide*blockSide
	for _, b := range queue {
		total += b.cells()
	}
	if progress == nil {
		progress = func(int, int) {}
	}
	progress(0, total)
	for len(queue) > 0 {
		b := queue[0]
		queue = queue[1:]
		if b.cells() > most {
			queue = append(b.halves(), queue...)
			continue
		}
		switch err := s.ask(ctx, t, b); {
		case errors.Is(err, errTooBig):
			most, queue = b.cells()-1, append([]block{b}, queue...)
		case err != nil:
			return err
		default:
			done += b.cells()
			progress(done, total)
		}
	}
	return nil
}
