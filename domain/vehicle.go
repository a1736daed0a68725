package domain

// VehicleID names a truck: a plate or a fleet number.
type VehicleID string

// Vehicle is a truck that can be hired for one route in a round.
type Vehicle struct {
	ID        VehicleID
	Type      string
	Driver    string
	Capacity  Kg
	Rate      Rate
	Available bool
	Ready     Clock // 0 if it can leave as soon as the depot opens
	Tariff    Tariff
	Axles     int     // from which Tariff.Floor was looked up; 0 if not given
	MaxDuty   Minutes // from departure to return; 0 means no limit
}

// AnswersTo reports whether a name in a customer's list means this truck: its id, type or driver.
func (v *Vehicle) AnswersTo(name string) bool {
	return name != "" && (name == string(v.ID) || name == v.Type || name == v.Driver)
}

// EarliestDeparture returns when the truck can leave the depot.
func (d *Day) EarliestDeparture(v *Vehicle) Clock { return max(d.Depot.Open, v.Ready) }
