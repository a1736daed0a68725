package fault

import (
	"time"

	"despacho/domain"
	"despacho/io/column"
)

// BadRow is an order or a truck that was left out of the day, with as much of it as could be read.
type BadRow struct {
	Role  column.Role // Orders or Fleet
	Place Place       // the row
	// Faults say why. They may lie in another sheet: an order is left out when its customer's row is bad.
	Faults List

	ID       string // the order's number, or the truck's id
	Customer string // the customer's code, as written
	Name     string // the customer's name, if known
	City     string
	Product  string
	Weight   string    // as written
	Kg       domain.Kg // 0 if the weight could not be read
	Bag      domain.Kg
	Entered  time.Time
}

// Causes returns the rows' faults, each once.
func Causes(rows []BadRow) List {
	var causes List
	seen := map[Fault]bool{}
	for i := range rows {
		for _, f := range rows[i].Faults {
			if !seen[f] {
				seen[f] = true
				causes = append(causes, f)
			}
		}
	}
	return causes
}
