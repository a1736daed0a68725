package exact

import (
	"slices"

	"despacho/domain"
	"despacho/solve/internal/problem"
)

// admission is how far the proof has come that the best solution ships the right lots.
type admission struct {
	fleetRoom  *problem.FleetRoom // has the lots before next
	next, lots int
	doubtful   bool // some lot waits without a proof that it must
	outgrown   bool // the lots so far are too many for a proof, so later ones need not be tried
}

func (a *admission) finished() bool { return a.next == a.lots }
func (a *admission) proved() bool   { return a.finished() && !a.doubtful }

// admit takes the lots oldest first. Where the best solution ships less of one than would fit by weight, it finds a
// plan that ships more or proves that there is none. If it is stopped, a later call goes on from there.
func (pr *prover) admit(m *meter) {
	for a := &pr.admission; !a.finished(); a.next++ {
		if !a.outgrown && pr.best.Shipped[a.next] < pr.p.Lots[a.next].Kg {
			if room := a.fleetRoom.Room(a.next); room > pr.best.Shipped[a.next] {
				pr.enlarge(a.next, room, m)
				if m.stopped() {
					return
				}
			}
		}
		a.fleetRoom.Add(a.next, pr.best.Shipped[a.next])
	}
}

// enlarge ships as much of a lot as can go beside the older ones, up to its room.
func (pr *prover) enlarge(lot int, room domain.Kg, m *meter) {
	p, had := pr.p, pr.best.Shipped[lot]
	ships := func(kg domain.Kg) bool {
		if kg <= pr.best.Shipped[lot] {
			return true
		}
		shipped := slices.Clone(pr.best.Shipped)
		shipped[lot] = kg
		clear(shipped[lot+1:])
		t := tree{instance: newInstance(p, shipped), meter: m, threads: pr.options.Threads, firstOnly: true, improved: pr.keep}
		_, obstacle := t.run()
		if t.best == nil && obstacle != "" && !m.stopped() {
			pr.admission.doubtful, pr.admission.outgrown = true, t.workers == nil
		}
		return t.best != nil
	}
	if !p.Lots[lot].Divisible {
		ships(room)
		return
	}
	// The start is usually right, and then refusing one more bag is the whole proof.
	step := had + 1
	for p.Trim(lot, step) == had {
		step++
	}
	if ships(p.Trim(lot, step)) {
		p.Most(lot, room, ships)
	}
	if got := pr.best.Shipped[lot]; got < room && !lessAlwaysFits(p, lot, got, room) {
		pr.admission.doubtful = true
	}
}

// lessAlwaysFits reports whether a plan with up to room of a lot gives one with just a bag more than kg. Taking bags off
// can leave a visit empty, and dropping that visit makes a truck late if the site was a short cut.
func lessAlwaysFits(p *problem.Problem, lot int, kg, room domain.Kg) bool {
	l := &p.Lots[lot]
	bag, visits := max(1, p.Day.Orders[l.Lines[0]].Bag), min(p.Sites[l.Site].Visits, len(p.Trucks))
	bagForEach := len(l.Lines) == 1 && room%bag == 0 && int(kg/bag)+1 >= visits
	if least := p.Day.Rules.MinPart; least > 0 && visits > 1 {
		// Visits at the least part can spare nothing, so less may need another number of them.
		var largest domain.Kg
		for _, line := range l.Lines {
			largest = max(largest, p.Day.Orders[line].Bag, 1)
		}
		spares := kg >= domain.Kg(visits)*(least+largest)
		return spares && (len(l.Lines) == 1 && room%bag == 0 || !isShortCut(p, l.Site))
	}
	return visits == 1 || bagForEach || !isShortCut(p, l.Site)
}

// isShortCut reports whether some drive is faster with an unloading at the site on the way.
func isShortCut(p *problem.Problem, site int) bool {
	for from := range p.Sites {
		for to, direct := range p.LegsFrom(from) {
			if p.Leg(from, site).Drive+p.Sites[site].Service+p.Leg(site, to).Drive < direct.Drive-domain.Instant {
				return true
			}
		}
	}
	return false
}
