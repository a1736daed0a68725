package osmtest

import (
	"fmt"
	"math/rand/v2"

	"despacho/domain"
)

// Region is a synthetic region: a square of towns, each a grid of streets, joined to its neighbours by highways.
// Every stretch between two junctions bends at several nodes, one street in five is one-way, and some turns are banned.
type Region struct {
	Towns  int // along one side
	Blocks int // junctions along one side of a town
	Bends  int // nodes between two junctions
	Seed   uint64
	// Uniform makes all streets alike, which is the hardest case for a hierarchy.
	Uniform bool
}

const regionBlock, betweenTowns = 120, 6000 // metres

func (r Region) pitch() float64 { return float64(r.Blocks*regionBlock + betweenTowns) }

// Place returns a random point in one of the towns.
func (r Region) Place(random *rand.Rand) domain.Point {
	along := func() float64 {
		return float64(random.IntN(r.Towns))*r.pitch() + random.Float64()*float64((r.Blocks-1)*regionBlock)
	}
	return At(along(), along())
}

// Extract draws the region.
func (r Region) Extract() *Extract {
	d := &drawing{Region: r, Extract: &Extract{}, random: rand.New(rand.NewPCG(r.Seed, 1))}
	towns := make([][][]junction, r.Towns*r.Towns)
	for i := range towns {
		column, row := i%r.Towns, i/r.Towns
		towns[i] = d.town(float64(column)*r.pitch(), float64(row)*r.pitch(), i)
		middle, last := r.Blocks/2, r.Blocks-1
		if column > 0 {
			d.road([]junction{towns[i-1][middle][last], towns[i][middle][0]}, highwayClass(row))
		}
		if row > 0 {
			d.road([]junction{towns[i-r.Towns][last][middle], towns[i][0][middle]}, highwayClass(column))
		}
	}
	return d.Extract
}

func highwayClass(line int) string {
	return [...]string{"highway=trunk", "highway=primary", "highway=secondary"}[line%3]
}

type drawing struct {
	Region
	*Extract
	random *rand.Rand
}

type junction struct {
	node        NodeID
	east, north float64
}

// town returns its junctions by row and column.
func (d *drawing) town(east, north float64, number int) [][]junction {
	half := float64(d.Blocks*regionBlock) / 2
	d.NewNode(At(east+half, north+half), "place=town", "name="+Name(number))
	rows, columns := make([][]junction, d.Blocks), make([][]junction, d.Blocks)
	for i := range d.Blocks {
		for j := range d.Blocks {
			at := junction{east: east + float64(j*regionBlock) + d.jitter(), north: north + float64(i*regionBlock) + d.jitter()}
			at.node = d.NewNode(At(at.east, at.north))
			rows[i], columns[j] = append(rows[i], at), append(columns[j], at)
		}
	}
	across, up := d.streets(rows), d.streets(columns)
	for range d.Blocks / 8 {
		i, j := d.random.IntN(d.Blocks), d.random.IntN(d.Blocks)
		members := []Member{{Role: "from", Way: across[i][j]}, {Role: "via", Node: rows[i][j].node}, {Role: "to", Way: up[j][i]}}
		d.Relation(members, "type=restriction", "restriction=no_left_turn")
	}
	return rows
}

func (d *drawing) jitter() float64 { return 30 * (d.random.Float64() - 0.5) }

// streets draws each line of junctions as several ways, and returns a way that passes each junction.
func (d *drawing) streets(lines [][]junction) [][]WayID {
	const blocksAWay = 6
	ways := make([][]WayID, len(lines))
	for i, line := range lines {
		tags := []string{"highway=residential", "name=Rua " + Name(d.random.IntN(1_000_000))}
		switch {
		case d.Uniform:
		case i == len(lines)/2:
			tags[0] = "highway=primary"
		case i%8 == 0:
			tags[0] = "highway=tertiary"
		case d.random.IntN(5) == 0:
			tags = append(tags, [...]string{"oneway=yes", "oneway=-1"}[i%2])
		}
		ways[i] = make([]WayID, len(line))
		for first := 0; first < len(line)-1; first += blocksAWay {
			end := min(len(line), first+blocksAWay+1)
			way := d.road(line[first:end], tags...)
			for j := first; j < end; j++ {
				ways[i][j] = way
			}
		}
	}
	return ways
}

func (d *drawing) road(through []junction, tags ...string) WayID {
	nodes := []NodeID{through[0].node}
	for i, to := range through[1:] {
		from := through[i]
		for bend := range d.Bends {
			share := float64(bend+1) / float64(d.Bends+1)
			east, north := from.east+share*(to.east-from.east), from.north+share*(to.north-from.north)
			nodes = append(nodes, d.NewNode(At(east+d.jitter()/10, north+d.jitter()/10)))
		}
		nodes = append(nodes, to.node)
	}
	return d.Way(nodes, tags...)
}

// Name returns an invented name of two words, another for each number below a million.
func Name(number int) string {
	syllables := [...]string{"ba", "cor", "di", "fen", "gua", "ju", "lor", "mi", "pe", "tan"}
	word := func(n int) string { return syllables[n%10] + syllables[n/10%10] + syllables[n/100%10] }
	scrambled := number * 7919 % 1_000_000
	return fmt.Sprintf("A%s I%s", word(scrambled), word(scrambled/1000))
}
