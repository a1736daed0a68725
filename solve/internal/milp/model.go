package milp

import (
	"bufio"
	"cmp"
	"errors"
	"io"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// maxArcs keeps the model's file under about 200 MB.
const maxArcs = 600_000

// Why there is no model.
var (
	ErrTooLarge = errors.New("the day is too large for the model")
	ErrNothing  = errors.New("no order can ship, so there is nothing to model")
)

// model is the formulation for one shipment. As in the thesis, node 0 is the depot, and customers and trucks count from 1.
type model struct {
	lpFile
	p       *problem.Problem
	shipped problem.Selection
	cargoes []problem.Cargo
	sites   []int // by node
	// costOnly leaves out the objective's second term, which could buy earlier unloadings with a dearer plan.
	costOnly bool

	binaries, integers []string
}

// Write writes the model of a shipment in CPLEX LP format.
func Write(w io.Writer, p *problem.Problem, shipped problem.Selection) error {
	m, err := newModel(p, shipped)
	if err != nil {
		return err
	}
	return m.write(w)
}

// Fits reports whether the problem is small enough for a model, whatever it ships.
func Fits(p *problem.Problem) bool { return len(p.Sites)*len(p.Sites)*len(p.Trucks) <= maxArcs }

func newModel(p *problem.Problem, shipped problem.Selection) (*model, error) {
	m := &model{p: p, shipped: shipped, cargoes: p.Cargoes(shipped), sites: []int{problem.Depot}}
	for site, cargo := range m.cargoes {
		if cargo.Kg > 0 {
			m.sites = append(m.sites, site)
		}
	}
	switch {
	case !Fits(p):
		return nil, ErrTooLarge
	case len(m.sites) == 1:
		return nil, ErrNothing
	}
	return m, nil
}

func (m *model) write(w io.Writer) error {
	m.out = bufio.NewWriterSize(w, 1<<16)
	m.legend()
	m.objective()
	m.printf("Subject To\n")
	m.routing()
	m.loads()
	m.times()
	m.docks()
	m.bags()
	m.breaks()
	m.returns()
	m.sequence()
	m.tariffs()
	m.leastParts()
	m.drivers()
	m.tightening()
	m.bounds()
	m.section("General", m.integers)
	m.section("Binary", m.binaries)
	m.printf("End\n")
	return cmp.Or(m.err, m.out.Flush())
}

func (m *model) legend() {
	m.comment("The SDHFFVRPTWSD model of Dutra (2023), section 4.2. Row cN is constraint N.")
	m.comment("Costs in R$, weights in kg, times in minutes after midnight.")
	m.comment("x_i_j_v: truck v drives from i to j.  f_j_v: its share of j's demand.")
	m.comment("b_j_v: it starts to unload at j, or leaves the depot (j = 0).  y_j_v_k: at j, v unloads before k.")
	if m.p.Tariffs {
		m.comment("z_v: the cost of truck v's trip.  t_v: the part of it that is paid by the tonne.")
	}
	if m.p.DriverRules {
		m.comment("r_v: truck v is back.  m_i_j_v: its driver eats between i and j.  late_v, early_v: no meal is due.")
	}
	for j := range m.customers {
		m.comment("node %d: customer %+.16q, %d kg", j, m.site(j).Customer.ID, m.cargo(j).Kg)
	}
	for v := range m.trucks {
		m.comment("truck %d: %+.16q", v, m.truck(v).Vehicle.ID)
	}
}

func (m *model) objective() {
	var cost sum
	var closings domain.Clock
	for j := range m.customers {
		closings += m.site(j).Customer.Close
	}
	for v := range m.trucks {
		if m.p.Tariffs {
			cost = cost.plus(1, z(v))
		}
		for i := range m.nodes {
			for j := range m.nodes {
				if i == j {
					continue
				}
				m.binaries = append(m.binaries, x(i, j, v))
				if !m.p.Tariffs {
					cost = append(cost, term{float64(m.truck(v).Rate.Over(m.leg(i, j).Km)), x(i, j, v)})
				}
			}
			if !m.costOnly {
				cost = cost.plus(1/(float64(len(m.p.Trucks))*max(1, float64(closings))), b(i, v))
			}
		}
	}
	m.printf("Minimize\n")
	m.expression("c1", cost)
	m.printf("\n")
}

// bounds are constraints 18 and 19; the lower bound of 0 is the format's default.
func (m *model) bounds() {
	m.printf("Bounds\n")
	for v := range m.trucks {
		m.printf(" %s >= %.12g\n", b(0, v), float64(m.truck(v).Ready))
		for j := range m.customers {
			m.printf(" %s <= 1\n", f(j, v))
		}
	}
}

func x(i, j, v int) string { return name("x", i, j, v) }
func b(j, v int) string    { return name("b", j, v) }
func f(j, v int) string    { return name("f", j, v) }
func y(j, v, k int) string { return name("y", j, v, k) }

// arrivals returns the variables whose sum says whether truck v enters node j.
func (m *model) arrivals(j, v int) (variables []string) {
	for i := range m.nodes {
		if i != j {
			variables = append(variables, x(i, j, v))
		}
	}
	return variables
}

func (m *model) departures(i, v int) (variables []string) {
	for j := range m.nodes {
		if i != j {
			variables = append(variables, x(i, j, v))
		}
	}
	return variables
}

func (m *model) site(j int) *problem.SiteRules { return &m.p.Sites[m.sites[j]] }
func (m *model) cargo(j int) *problem.Cargo    { return &m.cargoes[m.sites[j]] }
func (m *model) truck(v int) *problem.Truck    { return &m.p.Trucks[v-1] }
func (m *model) leg(i, j int) problem.Leg      { return m.p.Leg(m.sites[i], m.sites[j]) }

func (m *model) nodes(yield func(int) bool)     { m.count(0, len(m.sites)-1, yield) }
func (m *model) customers(yield func(int) bool) { m.count(1, len(m.sites)-1, yield) }
func (m *model) trucks(yield func(int) bool)    { m.count(1, len(m.p.Trucks), yield) }

// count ends early once writing has failed.
func (m *model) count(first, last int, yield func(int) bool) {
	for i := first; i <= last && m.err == nil && yield(i); i++ {
	}
}
