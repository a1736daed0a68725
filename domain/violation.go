package domain

// Breach is the kind of a violation.
type Breach string

// The ways in which a plan can be wrong. A comment names the figure of Violation that comes with the kind.
const (
	UnknownVehicle     Breach = "unknown_vehicle"
	UnknownCustomer    Breach = "unknown_customer"
	UnknownOrder       Breach = "unknown_order"
	VehicleUnavailable Breach = "vehicle_unavailable"
	VehicleReused      Breach = "vehicle_reused"
	LeavesEarly        Breach = "leaves_early" // Minutes too early
	LeavesLate         Breach = "leaves_late"  // Minutes after the depot closes
	ReturnsLate        Breach = "returns_late" // Minutes after the depot closes
	Barred             Breach = "barred"
	Overloaded         Breach = "overloaded" // Kg too much
	TooManyVisits      Breach = "too_many_visits"
	RepeatedVisit      Breach = "repeated_visit" // one truck, twice
	EmptyVisit         Breach = "empty_visit"    // no load, or a load of nothing
	WrongCustomer      Breach = "wrong_customer"
	CutInsideBag       Breach = "cut_inside_bag"
	BeforeArrival      Breach = "before_arrival" // Minutes too early
	BeforeOpening      Breach = "before_opening" // Minutes too early
	AfterClosing       Breach = "after_closing"  // Minutes too late
	DockClash          Breach = "dock_clash"     // Minutes of overlap with Other
	DuringClosed       Breach = "during_closed"
	DuringBooked       Breach = "during_booked"
	Unaccounted        Breach = "unaccounted"   // Kg neither shipped nor waiting; negative if counted twice
	ShipsInPart        Breach = "ships_in_part" // Kg left waiting
	ShipsHeld          Breach = "ships_held"
	UnknownReason      Breach = "unknown_reason"
	WrongCost          Breach = "wrong_cost" // Cost is the true one
	NoMeal             Breach = "no_meal"
	MealOutOfHours     Breach = "meal_out_of_hours" // Minutes too early or too late
	MealWhileBusy      Breach = "meal_while_busy"   // Minutes that it lacks between two unloadings, or before the first
	OverDuty           Breach = "over_duty"         // Minutes too long
	SmallPart          Breach = "small_part"        // Kg short of the least part: of a Vehicle's visit, or of what ships of an Order
)

// Violation is one broken rule. Fields that do not apply to its kind are zero.
type Violation struct {
	Kind     Breach
	Vehicle  VehicleID
	Other    VehicleID
	Customer CustomerID
	Order    OrderID
	Kg       Kg
	Minutes  Minutes
	Cost     Money
}
