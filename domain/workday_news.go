package domain

// NewsKind says what a newer sheet or an earlier day has brought.
type NewsKind string

// The kinds of news.
const (
	OrderJoined     NewsKind = "order_joined"
	OrderChanged    NewsKind = "order_changed" // Was is its former weight
	OrderMissing    NewsKind = "order_missing" // no longer in the sheet, and so held
	OrderCarried    NewsKind = "order_carried" // it waited on an earlier day
	OrderGone       NewsKind = "order_gone"    // Kg of it was dispatched on another day
	OrderDropped    NewsKind = "order_dropped" // there is no telling how far its customer is, so the day lacks it
	CustomerChanged NewsKind = "customer_changed"
	VehicleJoined   NewsKind = "vehicle_joined"
	VehicleChanged  NewsKind = "vehicle_changed"
	VehicleLeft     NewsKind = "vehicle_left"
	DepotChanged    NewsKind = "depot_changed" // its place, hours, rules or distances

	OrderClosed     NewsKind = "order_closed"      // the sheet closed Kg that was open
	OrderCameClosed NewsKind = "order_came_closed" // it was closed when first seen
	OrderHeld       NewsKind = "order_held"        // the sheet's status now holds it
	OrderReleased   NewsKind = "order_released"    // the sheet no longer holds it
	OrderRevived    NewsKind = "order_revived"     // one sheet closed it and another lists it as open, so it is held
	OrderExcess     NewsKind = "order_excess"      // Was has left, and the sheet now stands by only Kg
	OrderRaised     NewsKind = "order_raised"      // Was has left, and the sheet lists Kg, more than was to ship
	OrderMoved      NewsKind = "order_moved"       // Was has left for another customer than the sheet now names
	OrderTwin       NewsKind = "order_twin"        // it may be an order that the operator typed, so it is held
	OrderUnsent     NewsKind = "order_unsent"      // it was on a plan that was never dispatched, so it is held
	OrderStale      NewsKind = "order_stale"       // only an old sheet that was never planned lists it, so it is held
	OrderUnreadable NewsKind = "order_unreadable"  // its row can no longer be read, so it is held
	RoadsEstimated  NewsKind = "roads_estimated"   // the sheet's table lacks the Customer, whose distances are estimated
)

// News is one line of the list of changes. Fields that do not apply to its kind are zero.
type News struct {
	Kind      NewsKind
	Order     OrderID
	Customer  CustomerID
	Vehicle   VehicleID
	Kg, Was   Kg
	Overruled bool // the operator had changed the same figure, and hers stays
}
