package roadmap

import (
	"context"
	"maps"
	"math"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/internal/roadmap/internal/address"
	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/spelling"
)

// Place is somewhere that an address may mean. Its texts are the map's, and not safe for a terminal.
type Place struct {
	Point     domain.Point
	Precision domain.Precision
	Radius    domain.Metres // how far off the point may be
	Street    string        // with the number if that was found; or a shop's name, or a CEP
	District  string
	Town      string
	State     string
}

// Label names the place in one line, as far as the map can.
func (p Place) Label() string {
	town := p.Town
	if town != "" && p.State != "" {
		town += "/" + p.State
	}
	return strings.Join(slices.DeleteFunc([]string{p.Street, p.District, town}, func(part string) bool { return part == "" }), " - ")
}

// Apply returns the customer standing at this place.
func (p Place) Apply(c domain.Customer) domain.Customer {
	c.Point, c.Precision, c.Radius = &p.Point, p.Precision, p.Radius
	if p.Precision == domain.NotLocated {
		c.Point = nil
	}
	return c
}

// Location is the outcome of looking for an address.
type Location struct {
	Place              // its Precision is domain.NotLocated if nothing fits
	Candidates []Place // up to five, the best first; there may be some even if nothing fits
	Doubtful   bool    // a person should look: it is rough or vague, its name was not typed as the map has it, or it has namesakes
}

// Locations are the outcomes for several customers.
type Locations map[domain.CustomerID]Location

// With returns a copy with more outcomes, which replace those of the same customers.
func (l Locations) With(more Locations) Locations {
	all := Locations{}
	maps.Copy(all, l)
	maps.Copy(all, more)
	return all
}

func placeOf(f address.Found) Place {
	if f.Precision == domain.NotLocated {
		return Place{Precision: domain.NotLocated}
	}
	const millionths = 1e6 // of a degree: a tenth of a metre
	at := f.Centre.Degrees()
	return Place{
		Point:     domain.Point{Lat: math.Round(at.Lat*millionths) / millionths, Lon: math.Round(at.Lon*millionths) / millionths},
		Precision: f.Precision, Radius: domain.Metres(5 * math.Ceil(f.Metres/5)),
		Street: f.Street, District: f.District, Town: f.Town, State: f.State,
	}
}

func placesOf(found []address.Found) (places []Place) {
	for _, f := range found {
		places = append(places, placeOf(f))
	}
	return places
}

// Locate looks for a customer's address, whether or not it has a point. The depot, which may be nil, tells towns of
// one name apart.
func (m *Map) Locate(c domain.Customer, depot *domain.Point) Location { return m.locate(c, depot, nil) }

func (m *Map) locate(c domain.Customer, depot *domain.Point, neighbours []globe.Point) Location {
	query := address.Query{
		Address: c.Address, District: c.District, CEP: c.CEP, Town: c.City, State: c.State, Company: c.Name, Neighbours: neighbours,
	}
	if depot != nil {
		query.Near = new(globe.At(*depot))
	}
	answer := m.names.Locate(query)
	best := placeOf(answer.Best)
	located := best.Apply(c)
	return Location{best, placesOf(answer.Candidates), answer.Doubtful || located.InDoubt()}
}

// LocateAll returns the customers with a point for each that had none and could be found, and the locations of all
// that had none. The only error is ctx's.
func (m *Map) LocateAll(ctx context.Context, customers []domain.Customer, depot *domain.Point, progress Progress) (
	[]domain.Customer, Locations, error,
) {
	located, locations := slices.Clone(customers), Locations{}
	report := progress.within(Locating, 0, 1)
	for i, c := range customers {
		if ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
		if c.Point == nil {
			locations[c.ID] = m.Locate(c, depot)
			located[i] = locations[c.ID].Apply(c)
		}
		report(float64(i+1) / float64(len(customers)))
	}
	// Where the map has no districts, the customers that were surely found show where each lies.
	sure := map[neighbourhood][]globe.Point{}
	for _, c := range located {
		for _, area := range neighbourhoodsOf(c) {
			const enough = 20
			if c.Point != nil && !locations[c.ID].Doubtful && len(sure[area]) < enough {
				sure[area] = append(sure[area], globe.At(*c.Point))
			}
		}
	}
	for i, c := range customers {
		if first := locations[c.ID]; !first.Doubtful || len(first.Candidates) < 2 || ctx.Err() != nil {
			continue
		}
		var neighbours []globe.Point
		for _, area := range neighbourhoodsOf(c) {
			neighbours = append(neighbours, sure[area]...)
		}
		if neighbours != nil {
			locations[c.ID] = m.locate(c, depot, neighbours)
			located[i] = locations[c.ID].Apply(c)
		}
	}
	return located, locations, ctx.Err()
}

// neighbourhood is a district, or the first five digits of a CEP, within a town.
type neighbourhood struct{ town, name string }

func neighbourhoodsOf(c domain.Customer) (areas []neighbourhood) {
	town := spelling.Key(spelling.Words(c.City))
	for _, name := range [...]string{spelling.Key(spelling.Words(c.District)), address.Sector(c.CEP)} {
		if name != "" {
			areas = append(areas, neighbourhood{town, name})
		}
	}
	return areas
}

// Search returns up to ten towns and addresses that a line of text may mean, the best first.
func (m *Map) Search(text string) []Place { return placesOf(m.names.Search(text)) }
