// Package column names what a spreadsheet's tables and columns mean, so that a person can say so where the
// importer cannot tell. The string values are stored in saved mappings and never change.
package column

// Role is what a table lists.
type Role string

// The roles.
const (
	Orders    Role = "orders"
	Customers Role = "customers"
	Fleet     Role = "fleet"
)

// Field is the meaning of a column, or of a row of the depot's sheet.
type Field string

// Ignored is the meaning of a column that is not read.
const Ignored Field = ""

// The fields of an order.
const (
	Order       Field = "order"
	Item        Field = "item" // the line's number within its order
	Entered     Field = "entered"
	EnteredTime Field = "entered_time"
	Product     Field = "product"
	Weight      Field = "weight"
	Quantity    Field = "quantity"
	WeightUnit  Field = "unit"
	Bag         Field = "bag"
	Status      Field = "status"
	Held        Field = "held"
	Urgent      Field = "urgent"
	Closed      Field = "closed"      // yes if it was cancelled, delivered or collected
	Released    Field = "released"    // no if it must wait
	Carriage    Field = "carriage"    // CIF, or FOB if the customer collects
	Due         Field = "due"         // the day for which it was promised
	Balance     Field = "balance"     // what is still to ship
	Delivered   Field = "delivered"   // what has shipped already
	Note        Field = "note"        // also of a customer
	Appointment Field = "appointment" // the order's own hour or period
	// A second product on the same row.
	ExtraProduct Field = "extra_product"
	ExtraWeight  Field = "extra_weight"
)

// The fields of a customer. The depot shares its name, place and hours.
const (
	Customer      Field = "customer"
	Store         Field = "store" // the branch, which completes the customer's code
	Name          Field = "name"
	City          Field = "city"
	Address       Field = "address"
	Phone         Field = "phone"
	Latitude      Field = "latitude"
	Longitude     Field = "longitude"
	Location      Field = "location" // both coordinates, or a map link
	Opens         Field = "opens"
	Closes        Field = "closes"
	Hours         Field = "hours" // opening and closing in one cell
	Break         Field = "break"
	BreakFrom     Field = "break_from"
	BreakTo       Field = "break_to"
	SaturdayOpen  Field = "saturday_opens"
	SaturdayClose Field = "saturday_closes"
	Service       Field = "service"
	Barred        Field = "barred"
	Allowed       Field = "allowed"
	LargestTruck  Field = "largest_truck" // a type or a weight
	Takes         Field = "takes"         // yes or no, under a header that names a size of truck
	HouseNumber   Field = "house_number"
	Complement    Field = "complement"
	District      Field = "district"
	CEP           Field = "cep"
	State         Field = "state"
	Precision     Field = "precision" // how the coordinates were found
	Radius        Field = "radius"    // how far off they may be
	PerTonne      Field = "cost_per_t"
)

// The fields of a truck.
const (
	Vehicle   Field = "vehicle"
	Type      Field = "type"
	Driver    Field = "driver"
	Capacity  Field = "capacity"
	Rate      Field = "rate"
	Available Field = "available"
	Ready     Field = "ready"
	Count     Field = "count" // how many trucks the row stands for
)

// The terms of a truck's hire, beside its Rate.
const (
	PerTrip      Field = "cost_per_trip"
	PerStop      Field = "cost_per_stop"
	MinCost      Field = "min_cost"
	PaidWeight   Field = "paid_weight" // the least that is paid for, on a truck that is paid by the tonne
	Axles        Field = "axles"
	FloorPerTrip Field = "floor_per_trip"
	FloorPerKm   Field = "floor_per_km"
	Duty         Field = "max_duty" // also on the depot's sheet, for trucks that give none
)

// The fields of the tables of rates per tonne and of legal floors.
const (
	FromKm Field = "from_km"
	ToKm   Field = "to_km"
	Since  Field = "since"
)

// The fields of the depot's sheet and of its matrices.
const (
	Date          Field = "date"
	Cutoff        Field = "cutoff"
	MaxVisits     Field = "max_visits"
	WindowRule    Field = "window"
	OneAtATime    Field = "one_truck_at_a_time"
	ReturnByClose Field = "return_by_close"
	Speed         Field = "speed"
	RoadFactor    Field = "road_factor"
	Meal          Field = "meal"
	MealFrom      Field = "meal_from"
	MealUntil     Field = "meal_until"
	MinPart       Field = "min_part"
	PayFloor      Field = "pay_floor"
	LeastWaiting  Field = "least_waiting"
	Access        Field = "access"
	Distance      Field = "distance"
	DrivingTime   Field = "driving_time"
)

// Fields lists what a column of such a table can mean, the most needed first.
func (r Role) Fields() []Field {
	shop := []Field{
		Name, Store, Latitude, Longitude, Location, City, Address, Phone, Opens, Closes, Hours, Break, BreakFrom,
		BreakTo, SaturdayOpen, SaturdayClose, Service, Barred, Allowed, LargestTruck, Takes, Note,
		HouseNumber, Complement, District, CEP, State,
	}
	switch r {
	case Orders:
		return append([]Field{
			Order, Customer, Weight, Quantity, WeightUnit, Bag, Entered, EnteredTime, Product, Item, Status, Held, Urgent,
			Closed, Released, Carriage, Due, Appointment, Balance, Delivered, ExtraProduct, ExtraWeight,
		}, shop...)
	case Customers:
		return append(append([]Field{Customer}, shop...), PerTonne, Precision, Radius, Status, Held, Released)
	case Fleet:
		return []Field{
			Vehicle, Capacity, Rate, Type, Available, Driver, Ready, Count, WeightUnit,
			PerTrip, PerStop, MinCost, PaidWeight, Axles, FloorPerTrip, FloorPerKm, Duty,
		}
	}
	return nil
}

// Repeats reports whether several columns of one table can have this meaning, and all be read.
func (f Field) Repeats() bool {
	switch f {
	case Status, Held, Closed, Released, Carriage, Note, Barred, Allowed, Takes, ExtraProduct, ExtraWeight:
		return true
	}
	return false
}

// Unit is what a column's numbers count.
type Unit string

// The units. With Unstated, the unit comes from each cell or from a column of units.
const (
	Unstated  Unit = ""
	Kilograms Unit = "kg"
	Tonnes    Unit = "t"
	Bags      Unit = "bags"
	InMinutes Unit = "min"
	InHours   Unit = "h"
	InKm      Unit = "km"
	InMetres  Unit = "m"
	InSeconds Unit = "s"
)

// Units lists the units that a column of this field may be in, or nil if it has none to choose.
func (f Field) Units() []Unit {
	switch f {
	case Weight, Quantity, Balance, Delivered, ExtraWeight:
		return []Unit{Kilograms, Tonnes, Bags}
	case Capacity, PaidWeight, LargestTruck, MinPart:
		return []Unit{Tonnes, Kilograms}
	case Service, Duty, Meal:
		return []Unit{InMinutes, InHours}
	}
	return nil
}
