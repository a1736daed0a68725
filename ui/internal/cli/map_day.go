package cli

import (
	"context"

	"despacho/domain"
	"despacho/internal/roadmap"
)

func (a *app) mapUsage() string {
	return a.Say(
		"`MAPA` de estradas e endereços: um .osm.pbf, ou o .map de despacho map build",
		"`MAP` of roads and addresses: an .osm.pbf, or the .map of despacho map build")
}

// useMap locates the day's customers on the map of --map and, unless a server is to give them, measures its distances.
func (a *app) useMap(ctx context.Context, day *domain.Day, in *input) (err error) {
	if day.Depot.Point == nil {
		return a.mapFailure(&roadmap.Error{Kind: roadmap.NoDepot, File: in.mapFile})
	}
	// Commands that read many days open the map once, unless it was cut to another depot's surroundings.
	if in.atlas == nil || in.atlas.Covers(*day.Depot.Point) != nil {
		in.atlas, err = a.openMap(ctx, roadmap.Open, in.mapFile, roadmap.OptionsFor(day))
		if err != nil {
			return err
		}
	}
	err = in.atlas.Covers(*day.Depot.Point)
	if err != nil {
		return a.mapFailure(err)
	}
	located, locations, err := a.locateAll(ctx, in.atlas, day.Customers, day.Depot.Point)
	if err != nil {
		return err
	}
	day.Customers = located
	a.warnOfPlaces(located, locations)
	if in.roads.URL != "" {
		return nil
	}
	day.Roads, err = a.measure(ctx, in.atlas, day)
	return err
}

func (a *app) locateAll(ctx context.Context, atlas *roadmap.Map, customers []domain.Customer, depot *domain.Point) (
	[]domain.Customer, roadmap.Locations, error,
) {
	line := a.progressLine()
	defer line.clear()
	located, locations, err := atlas.LocateAll(ctx, customers, depot, a.mapProgress(line))
	if err != nil {
		return nil, nil, a.mapFailure(err)
	}
	return located, locations, nil
}

func (a *app) warnOfPlaces(customers []domain.Customer, locations roadmap.Locations) {
	for _, c := range customers {
		if doubt := a.PlaceDoubt(&c, locations[c.ID]); doubt != "" {
			a.tell(a.warning() + doubt)
		}
	}
}

func (a *app) measure(ctx context.Context, atlas *roadmap.Map, day *domain.Day) (domain.Roads, error) {
	line := a.progressLine()
	roads, farPlaces, err := atlas.Roads(ctx, day, a.mapProgress(line))
	line.clear()
	if err != nil {
		return roads, a.mapFailure(err)
	}
	for _, far := range farPlaces {
		a.tell(a.warning() + a.FarPlace(far))
	}
	return roads, nil
}
