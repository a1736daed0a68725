package search

// marks is a set of small numbers that is emptied in constant time.
type marks struct {
	stamps []uint64
	now    uint64
}

func newMarks(size int) marks { return marks{stamps: make([]uint64, size), now: 1} }

func (m *marks) reset()         { m.now++ }
func (m *marks) has(i int) bool { return m.stamps[i] == m.now }

// add reports whether i is new to the set.
func (m *marks) add(i int) bool {
	fresh := m.stamps[i] != m.now
	m.stamps[i] = m.now
	return fresh
}

// journal remembers the routes and sites that an iteration changes, so that undoing it costs what it touched.
type journal struct {
	totals     totals
	absent     []int32
	routes     []int
	oldRoutes  []route // parallel to routes
	routeMarks marks
	sites      []int32
	oldVisits  [][]int32 // parallel to sites
	siteMarks  marks
}

func newJournal(sites, routes int) journal {
	return journal{
		oldRoutes: make([]route, routes), routeMarks: newMarks(routes),
		oldVisits: make([][]int32, sites), siteMarks: newMarks(sites),
	}
}

// begin keeps all changes so far.
func (j *journal) begin(s *state) {
	j.totals, j.absent = s.totals, append(j.absent[:0], s.absent...)
	j.routes, j.sites = j.routes[:0], j.sites[:0]
	j.routeMarks.reset()
	j.siteMarks.reset()
}

// touch returns a route that is about to change.
func (s *state) touch(r int) *route {
	if j := &s.journal; j.routeMarks.add(r) {
		j.oldRoutes[len(j.routes)].copyFrom(&s.routes[r])
		j.routes = append(j.routes, r)
	}
	return &s.routes[r]
}

// touchSite comes before any change to a site's visitors.
func (s *state) touchSite(site int32) {
	if j := &s.journal; j.siteMarks.add(int(site)) {
		j.oldVisits[len(j.sites)] = append(j.oldVisits[len(j.sites)][:0], s.visitors[site]...)
		j.sites = append(j.sites, site)
	}
}

// undo takes back everything since the journal began.
func (s *state) undo() {
	j := &s.journal
	for i, r := range j.routes {
		s.routes[r], j.oldRoutes[i] = j.oldRoutes[i], s.routes[r]
		s.index(r)
	}
	for i, site := range j.sites {
		s.visitors[site], j.oldVisits[i] = j.oldVisits[i], s.visitors[site]
	}
	s.totals, s.absent = j.totals, append(s.absent[:0], j.absent...)
	j.begin(s)
}
