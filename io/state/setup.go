package state

import (
	"path/filepath"

	"despacho/domain"
)

// Setup is what the operator set up in the console. The zero value is nothing.
type Setup struct {
	// Book stands in for a depot book: the depot, the trucks, and the customers of the sheets so far. It may be nil.
	Book *domain.Day
	// Depot is where the book's days are saved. It stays when she corrects the depot's name or place.
	Depot Depot

	Map       string    // the path of an extract or of a built map
	Addresses []string  // the paths of CNEFE files
	Radius    domain.Km // how much of a large extract is kept; 0 is the usual
}

type setupFile struct {
	header
	Book      *day      `json:"book,omitzero"`
	Depot     Depot     `json:"depot,omitzero"`
	Map       string    `json:"map,omitzero"`
	Addresses []string  `json:"addresses,omitzero"`
	Radius    domain.Km `json:"radius_km,omitzero"`
}

// SaveSetup saves the set-up.
func (s *Store) SaveSetup(setup Setup) error {
	file := setupFile{currentHeader(), nil, setup.Depot, setup.Map, setup.Addresses, setup.Radius}
	if setup.Book != nil {
		file.Book = new(storeDay(setup.Book, 0))
	}
	return save(s, filepath.Join(s.dir, "setup"), file)
}

// LoadSetup returns the saved set-up.
func (s *Store) LoadSetup() (Setup, []Damage) {
	return load(s, filepath.Join(s.dir, "setup"), func(file *setupFile) (Setup, error) {
		setup := Setup{nil, file.Depot, file.Map, file.Addresses, file.Radius}
		if file.Book != nil {
			setup.Book = file.Book.restore(roads{})
		}
		if setup.Radius < 0 || setup.Depot != "" && !filepath.IsLocal(string(setup.Depot)) {
			return Setup{}, errMalformed
		}
		return setup, nil
	})
}
