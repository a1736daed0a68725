package roads

import (
	"context"

	"despacho/domain"
	"despacho/internal/roadmap"
)

// measure works out the day's distances on the map. First it looks for the customers that joined the day from
// elsewhere than its sheet, and have no place.
func (r *Roads) measure() {
	day, atlas, asked := r.Now().Day, r.Ground.Atlas(), r.Locations
	var newcomers []domain.Customer
	for _, c := range day.Customers {
		if _, known := asked[c.ID]; c.Unlocated() && !known {
			newcomers = append(newcomers, c)
		}
	}
	r.due, r.done = false, 0
	r.Jobs.Start(roadsJob, func(ctx context.Context, report func(func())) func() {
		progress := func(_ roadmap.Stage, done float64) { report(func() { r.done = done }) }
		if newcomers != nil {
			_, locations, err := atlas.LocateAll(ctx, newcomers, day.Depot.Point, progress)
			return r.unlessFailed(err, func() { r.place(locations) })
		}
		roads, far, err := atlas.Roads(ctx, day, progress)
		return r.unlessFailed(err, func() {
			r.take(day, roads, func() []string { return each(far, r.Lang.FarPlace) })
		})
	})
}

func (r *Roads) unlessFailed(err error, finish func()) func() {
	if err == nil {
		return finish
	}
	return func() {
		r.stopped, r.then = true, nil
		r.Refuse(r.Lang.MapFailure(err))
	}
}

func (r *Roads) place(locations roadmap.Locations) {
	w := r.Now()
	for _, c := range w.Day.Customers {
		if found, asked := locations[c.ID]; asked && c.Unlocated() {
			w = w.CorrectCustomer(found.Apply(c))
		}
	}
	r.Locations, r.due = r.Locations.With(locations), true
	r.Amend(w)
}
