package address

import (
	"slices"
	"strconv"

	"despacho/domain"
	"despacho/internal/roadmap/internal/globe"
)

// Found is a place that an address may mean.
type Found struct {
	globe.Circle
	Precision domain.Precision
	Street    string // with the number, if that was found; or the shop, CEP or district
	District  string
	Town      string
	State     string
}

// Answer is the outcome of a search.
type Answer struct {
	Best       Found   // its Precision is domain.NotLocated if there is none
	Candidates []Found // the best first
	Doubtful   bool    // the name was not typed as the map has it, or other places fit as well
}

// Thresholds on a street's likeness.
const (
	certain     = 0.93
	likely      = 0.81
	likelyThere = 0.70 // where the CEP, the district or a corner agrees
	tie         = 0.035
)

const mostCandidates = 5

// option is a candidate street with its ground and its spot.
type option struct {
	candidate
	site   *site
	clues  clues
	agrees bool // the rest of the address speaks for it
}

func (o *option) acceptable() bool {
	return o.likeness >= likely && o.score >= likelyThere-0.05 || o.agrees && o.likeness >= likelyThere
}

// Locate finds an address.
func (g *Gazetteer) Locate(q Query) Answer {
	t := g.parse(q)
	s := g.scopeOf(t)
	options := g.options(t, s)
	answer := Answer{Best: Found{Precision: domain.NotLocated}, Doubtful: true}
	var streets []Found
	for _, o := range options {
		streets = append(streets, g.describe(o))
	}
	areas := g.areas(t, s)
	switch {
	case len(options) > 0 && options[0].acceptable():
		answer = g.choose(options, streets, s)
	case len(areas) > 0:
		answer.Best = areas[0]
	}
	if answer.Best.Precision != domain.ToNumber && (answer.Doubtful || answer.Best.Precision != domain.ToStreet) {
		streets = append(streets[:min(len(streets), mostCandidates-1)], areas...)
	}
	if len(areas) > 0 && answer.Best == areas[0] && areas[0].Precision == domain.ToNumber {
		streets = slices.Insert(slices.DeleteFunc(streets, func(f Found) bool { return f == areas[0] }), 0, areas[0])
	}
	if len(s.named) > 1 && answer.Best.Precision == domain.NotLocated {
		for _, id := range s.named {
			streets = append(streets, g.townFound(id))
		}
	}
	answer.Candidates = streets[:min(len(streets), mostCandidates)]
	return answer
}

// choose takes the best street. Its radius reaches the namesakes that fit as well, unless one lies in another town.
func (g *Gazetteer) choose(options []*option, found []Found, s *scope) Answer {
	best := options[0]
	answer := Answer{Best: found[0], Doubtful: s.guessed || best.likeness < certain || best.score < best.likeness-2*tie}
	for i, rival := range options[1:] {
		// That the map knows the number in only one of two towns says nothing of which is meant.
		elsewhere := rival.town != best.town && rival.town != noTown && best.town != noTown
		if elsewhere && rival.acceptable() && rival.score >= best.score-tie-numberWeight {
			return Answer{Best: Found{Precision: domain.NotLocated}, Doubtful: true}
		}
		if rival.score < best.score-tie || !rival.acceptable() {
			continue
		}
		apart := answer.Best.Centre.MetresTo(found[i+1].Centre)
		answer.Best.Metres, answer.Doubtful = max(answer.Best.Metres, apart+found[i+1].Metres), true
		if answer.Best.Precision == domain.ToNumber {
			answer.Best.Precision = domain.ToStreet
		}
	}
	return answer
}

// options returns the streets that the address may mean, those that can be taken first, then the best first.
func (g *Gazetteer) options(t *typed, s *scope) (options []*option) {
	const mostWeighed, farBehind = 60, 0.3
	candidates := g.streetsLike(t, t.readings(), s.towns)
	candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return !g.mayBeIn(c.street, t, s) })
	crossing := map[int][]*site{}
	for i, c := range candidates {
		if c.likeness < candidates[0].likeness-farBehind || i >= mostWeighed && c.likeness < candidates[0].likeness {
			break
		}
		o := &option{candidate: c, site: g.siteOf(c.street)}
		if _, known := crossing[c.end]; !known {
			crossing[c.end] = nil
			for _, cross := range g.crossStreets(t, c.end, s.towns) {
				crossing[c.end] = append(crossing[c.end], g.siteOf(cross.street))
			}
		}
		g.weigh(o, t, s, crossing[c.end])
		options = append(options, o)
	}
	slices.SortStableFunc(options, func(a, b *option) int {
		if a.acceptable() != b.acceptable() {
			return boolOrder(a.acceptable())
		}
		if a.score != b.score {
			return boolOrder(a.score > b.score)
		}
		return 0
	})
	return g.joinParts(options)
}

func boolOrder(first bool) int {
	if first {
		return -1
	}
	return 1
}

// mayBeIn rules out a street in another state, and one in no town that lies far from the town named.
func (g *Gazetteer) mayBeIn(st *street, t *typed, s *scope) bool {
	if st.town != noTown || len(s.named) == 0 {
		return g.mayLieIn(st.town, t.state)
	}
	const outskirts = 5000
	at := g.siteOf(st).points[0]
	return slices.ContainsFunc(s.named, func(id townID) bool { return id == noTown || g.towns[id].beyond(at) < outskirts })
}

// joinParts makes one option of the best street and those nearly as good that touch it: a map often spells the parts
// of one street differently, and CNEFE differently again.
func (g *Gazetteer) joinParts(options []*option) []*option {
	if len(options) < 2 {
		return options
	}
	const touching, nearlyAsGood = 60, 0.09
	best, rest := options[0], options[1:]
	parts := []*street{best.street}
	for i := 0; i < len(rest); i++ {
		o := rest[i]
		if o.likeness < best.likeness-nearlyAsGood || o.end != best.end || !g.oneStreet(best, o, touching) {
			continue
		}
		parts = append(parts, o.street)
		best.site = g.siteOf(parts...)
		best.clues.shops = append(best.clues.shops, o.clues.shops...)
		rest, i = slices.Delete(rest, i, i+1), -1
	}
	return options[:1+len(rest)]
}

// oneStreet reports whether a rival is a part of the best street. One that fits as well need only touch it; any other
// must be of its kind or run along it, since a Travessa often leaves the Rua of the same name.
func (g *Gazetteer) oneStreet(best, rival *option, touching float64) bool {
	met := len(rival.site.meeting(best.site, touching))
	along := 2*met > len(rival.site.points) && (len(rival.site.lines) == 0 || len(best.site.lines) == 0)
	return met > 0 && (rival.score >= best.score-tie || rival.kind == best.kind && !best.generic) || along
}

func (g *Gazetteer) describe(o *option) Found {
	at := o.site.position(o.clues)
	found := g.found(at, o.town)
	found.Street = g.text(o.name)
	if at.precision == domain.ToNumber && o.clues.number != 0 && o.clues.metres == 0 {
		found.Street += ", " + strconv.Itoa(int(o.clues.number))
	}
	least := 0.0
	for _, d := range g.index(o.town).districts {
		if share := d.centre.MetresTo(at.Centre) / float64(d.metres); share <= 1 && (found.District == "" || share < least) {
			found.District, least = g.text(d.name), share
		}
	}
	return found
}

func (g *Gazetteer) found(at spot, id townID) Found {
	return Found{Circle: at.Circle, Precision: at.precision, Town: g.text(g.towns[id].name), State: g.text(g.towns[id].state)}
}
