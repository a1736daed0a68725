package export

import (
	"cmp"
	"errors"
	"slices"

	"despacho/domain"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
)

// ErrNoRoutes means that a workbook has no sheet of routes with the columns that a plan is read from.
var ErrNoRoutes = errors.New("no sheet of routes")

// Edited is a plan read back from a workbook, and what its reader should be told.
type Edited struct {
	Plan *domain.Plan
	// Dropped are the orders that wait although the sheet of waiting orders does not list them.
	Dropped []domain.OrderID
	// ByRows and ByNumbers are the trucks whose rows and stop numbers disagree, by which of the two was followed.
	ByRows, ByNumbers []domain.VehicleID
}

// ReadPlan takes trucks, stop order and loads from the sheet of routes, in either language, and times and prices
// them afresh. Whatever is on no truck waits. The error is ErrNoRoutes or a fault.List.
func ReadPlan(data []byte, day *domain.Day) (Edited, error) {
	sheets, err := grid.Read(data)
	if err != nil {
		return Edited{}, err
	}
	routes := findTable(sheets, routesSheet, vehicleColumn, orderColumn, weightColumn)
	if routes == nil {
		return Edited{}, ErrNoRoutes
	}
	rows, err := readDeliveries(routes, day)
	if err != nil {
		return Edited{}, err
	}
	edited := Edited{Plan: &domain.Plan{Method: domain.Manual}}
	edited.addRoutes(rows)
	edited.addWaiting(day, statedReasons(findTable(sheets, waitingSheet, orderColumn)))
	edited.Plan = domain.Schedule(day, edited.Plan)
	return edited, nil
}

func (e *Edited) addRoutes(rows []delivery) {
	var trucks []domain.VehicleID
	byTruck, scattered := map[domain.VehicleID][]delivery{}, false
	for i, row := range rows {
		if byTruck[row.truck] == nil {
			trucks = append(trucks, row.truck)
		} else if rows[i-1].truck != row.truck {
			scattered = true
		}
		byTruck[row.truck] = append(byTruck[row.truck], row)
	}
	for _, truck := range trucks {
		route := domain.Route{Vehicle: truck}
		for _, row := range e.inStopOrder(byTruck[truck], scattered) {
			if n := len(route.Stops); n == 0 || route.Stops[n-1].Customer != row.customer {
				route.Stops = append(route.Stops, domain.Stop{Customer: row.customer, Start: row.start})
			}
			stop := &route.Stops[len(route.Stops)-1]
			stop.Loads = append(stop.Loads, row.load)
		}
		e.Plan.Routes = append(e.Plan.Routes, route)
	}
}

// inStopOrder settles whether a truck's rows or its stop numbers give the order, where they disagree. Someone moved
// rows, unless the sheet was sorted or a truck retyped, which scatters the trucks' rows, or the numbers were
// changed, which leaves the exported times in order.
func (e *Edited) inStopOrder(rows []delivery, scattered bool) []delivery {
	for i := 1; i < len(rows); i++ {
		rows[i].stop = cmp.Or(rows[i].stop, rows[i-1].stop)
	}
	byNumber := func(a, b delivery) int { return cmp.Compare(a.stop, b.stop) }
	if slices.IsSortedFunc(rows, byNumber) {
		return rows
	}
	unmoved := slices.IsSortedFunc(rows, func(a, b delivery) int { return cmp.Compare(a.start, b.start) })
	if !scattered && !unmoved {
		e.ByRows = append(e.ByRows, rows[0].truck)
		return rows
	}
	e.ByNumbers = append(e.ByNumbers, rows[0].truck)
	slices.SortStableFunc(rows, byNumber)
	return rows
}

// statedReasons reads the sheet of waiting orders, by the key of each order's number.
func statedReasons(t *foundTable) map[string]domain.Reason {
	reasons := map[string]domain.Reason{}
	if t == nil {
		return reasons
	}
	for _, row := range t.rows {
		reason := domain.Reason(row.At(t.column(reasonColumn)).Text)
		if !reason.Known() {
			reason = domain.MethodFailed
		}
		reasons[cell.CodeKey(row.At(t.column(orderColumn)).Text)] = reason
	}
	return reasons
}

func (e *Edited) addWaiting(day *domain.Day, stated map[string]domain.Reason) {
	shipped := map[domain.OrderID]domain.Kg{}
	for _, route := range e.Plan.Routes {
		for _, stop := range route.Stops {
			for _, load := range stop.Loads {
				shipped[load.Order] += load.Kg
			}
		}
	}
	for _, order := range day.Orders {
		left := order.Kg - shipped[order.ID]
		if left <= 0 {
			continue
		}
		reason, listed := stated[cell.CodeKey(cmp.Or(order.Group, string(order.ID)))]
		if order.Held {
			reason = domain.Held
		} else if !listed {
			reason, e.Dropped = domain.MethodFailed, append(e.Dropped, order.ID)
		}
		e.Plan.Waiting = append(e.Plan.Waiting, domain.Waiting{Order: order.ID, Kg: left, Reason: reason})
	}
}
