package planner

import (
	"context"
	"maps"
	"reflect"
	"slices"
	"time"

	"despacho/domain"
	"despacho/solve"
	"despacho/ui/internal/console/session"
)

const (
	insightJob = "insight"
	// Each type of truck takes a run of its own, so a fleet of one-off trucks is tried only in part.
	mostTypes    = 6
	longestTrial = 3 * time.Second
)

var rivalMethods = [...]domain.Method{domain.Search, domain.HCP, domain.HSP}

// insight remembers the methods' plans for one day, so that editing a plan does not run them all again.
type insight struct {
	plan    *domain.Plan // the last one looked into
	day     *domain.Day
	weights string
	rivals  map[domain.Method]*domain.Plan
}

// Sync gives up a run whose day has changed, starts looking into a plan that is new, and gives up on one that is gone.
func (p *Planner) Sync() {
	if p.Running() && p.Now() != p.planned {
		p.abandon()
	}
	s, in, settings := p.Scene, &p.insight, p.saver.Settings()
	if s == nil || s.Plan == nil || s.Outdated || p.Running() {
		p.Jobs.Drop(insightJob)
		in.plan = nil
		return
	}
	if s.Plan == in.plan {
		return
	}
	in.plan = s.Plan
	if in.weights != settings.WeightsFile || !reflect.DeepEqual(in.day, s.PlanDay) {
		in.day, in.weights, in.rivals = s.PlanDay, settings.WeightsFile, map[domain.Method]*domain.Plan{}
	}
	in.rivals[s.Plan.Method] = s.Plan
	look := inquiry{Scene: s, options: p.limits, rivals: maps.Clone(in.rivals)}
	p.Jobs.Start(insightJob, func(ctx context.Context, report func(func())) func() {
		look.options.Weights, _ = readWeights(settings) // planning says what is wrong with the file
		show := func() func() {
			found := session.Insight{Rivals: look.inOrder(), Helps: slices.Clone(look.helps)}
			return func() {
				for _, rival := range found.Rivals {
					in.rivals[rival.Method] = rival
				}
				if p.Scene.Plan == s.Plan {
					p.ShowInsight(found)
				}
			}
		}
		look.run(ctx, func() { report(show()) })
		return show()
	})
}

// inquiry is the work of one insight job.
type inquiry struct {
	*session.Scene
	options solve.Options
	rivals  map[domain.Method]*domain.Plan
	helps   []session.Help
}

func (q *inquiry) inOrder() (plans []*domain.Plan) {
	for _, method := range rivalMethods {
		if plan := q.rivals[method]; plan != nil {
			plans = append(plans, plan)
		}
	}
	return plans
}

func (q *inquiry) solve(ctx context.Context, day *domain.Day, method domain.Method) *domain.Plan {
	if ctx.Err() != nil {
		return nil
	}
	options := q.options
	options.Method = method
	result, _ := solve.Solve(ctx, day, options) // a method that fails has nothing to show
	return result.Plan
}

func (q *inquiry) run(ctx context.Context, progress func()) {
	q.options.Locks = q.Workday.Locks()
	for _, method := range slices.Backward(rivalMethods[:]) { // the quick ones first
		if q.rivals[method] == nil {
			q.rivals[method] = q.solve(ctx, q.PlanDay, method)
		}
		progress()
	}
	// One more truck is set against the same method without it.
	method := q.Plan.Method
	if !slices.Contains(rivalMethods[:], method) {
		method = domain.Search
	}
	without := q.rivals[method]
	if without == nil || unplaced(q.Plan) == 0 || unplaced(without) == 0 {
		return
	}
	if q.options.Iterations == 0 {
		q.options.Time = min(longestTrial, solve.DefaultTime(q.PlanDay))
	}
	types := q.PlanDay.Profile()
	slices.SortStableFunc(types, func(a, b domain.TruckType) int { return b.Count - a.Count })
	for _, kind := range types[:min(mostTypes, len(types))] {
		day, extra := q.PlanDay.Clone(), kind.Truck("+")
		for extra.Ready = q.Workday.Start; q.Index.Vehicle(extra.ID) != nil; {
			extra.ID += "+"
		}
		day.Vehicles = append(day.Vehicles, extra)
		if with := q.solve(ctx, day, method); with != nil {
			q.helps = append(q.helps, session.Help{
				Type: kind, Kg: with.Shipped() - without.Shipped(), Orders: unplaced(without) - unplaced(with), Cost: with.Cost - without.Cost,
			})
			progress()
		}
	}
}
