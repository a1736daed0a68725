package extract

import (
	"cmp"
	"slices"
	"strings"

	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/pbf"
)

// building is a house whose point is the middle of two of its corners.
type building struct {
	House
	corners Run
}

// streetNames returns every name that a street or a square goes by, and a highway's codes, such as BR-116.
func streetNames(tags pbf.Tags) (names []string) {
	highway := tags.Get("highway")
	isSquare := tags.Get("place") == "square" || tags.Get("leisure") == "park"
	if !isSquare && slices.Contains([]string{"", "proposed", "platform", "bus_stop", "cycleway", "corridor", "raceway"}, highway) {
		return nil
	}
	for _, key := range [...]string{"name", "official_name", "alt_name", "short_name", "loc_name", "old_name", "ref"} {
		for name := range strings.SplitSeq(tags.Get(key), ";") {
			name = strings.TrimSpace(name)
			bareNumber := key == "ref" && strings.Trim(name, "0123456789") == ""
			if name != "" && !bareNumber && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

func cepOf(tags pbf.Tags) string { return cmp.Or(tags.Get("addr:postcode"), tags.Get("postal_code")) }

func houseOf(tags pbf.Tags) (House, bool) {
	if tags.Get("highway") == "milestone" {
		post := House{Street: tags.Get("ref"), Kilometre: cmp.Or(tags.Get("distance"), tags.Get("pk"))}
		return post, post.Kilometre != ""
	}
	house := House{
		Street: cmp.Or(tags.Get("addr:street"), tags.Get("addr:place")), Number: tags.Get("addr:housenumber"), CEP: tags.Get("addr:postcode"),
		District: cmp.Or(tags.Get("addr:suburb"), tags.Get("addr:neighbourhood"), tags.Get("addr:district")),
		Town:     tags.Get("addr:city"), State: tags.Get("addr:state"),
	}
	if tags.Get("shop") != "" {
		house.Company = tags.Get("name")
	}
	return house, house.Street != "" || house.CEP != "" || house.Company != ""
}

var placeKinds = map[string]PlaceKind{
	"city": City, "town": Town, "village": Village,
	"suburb": District, "quarter": District, "neighbourhood": District, "hamlet": District, "borough": District, "locality": District,
}

// adminKinds are by admin_level, as Brazil uses it.
var adminKinds = map[string]PlaceKind{"4": State, "8": Municipality, "9": District, "10": District}

func placeOf(tags pbf.Tags) (Place, bool) {
	kind, isPlace := placeKinds[tags.Get("place")]
	if admin, known := adminKinds[tags.Get("admin_level")]; known && tags.Get("boundary") == "administrative" {
		kind, isPlace = admin, true
	}
	if !isPlace || tags.Get("name") == "" {
		return Place{}, false
	}
	state := cmp.Or(tags.Get("is_in:state_code"), tags.Get("addr:state"), tags.Get("is_in:state"))
	if kind == State {
		state = cmp.Or(strings.TrimPrefix(tags.Get("ISO3166-2"), "BR-"), tags.Get("short_name"), tags.Get("ref"), tags.Get("name"))
	}
	return Place{Kind: kind, Name: tags.Get("name"), State: state, Code: tags.Get("IBGE:GEOCODIGO"), At: globe.Nowhere}, true
}

func (r *reader) finishHouses() {
	for _, b := range r.buildings {
		if lines := r.Lines(b.corners); lines != nil {
			b.At = globe.BoxOf(lines[0]).Centre()
			r.Houses = append(r.Houses, b.House)
		}
	}
	if len(r.posts) == 0 {
		return
	}
	for _, street := range r.Streets {
		for _, n := range r.Nodes(street.Run) {
			kilometre, isPost := r.posts[n]
			if !isPost {
				continue
			}
			for _, name := range street.Names {
				r.Houses = append(r.Houses, House{At: r.Points[n], Street: name, Kilometre: kilometre})
			}
		}
	}
}
