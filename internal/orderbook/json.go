package orderbook

import (
	"encoding/json"
	"math"
	"time"

	"despacho/domain"
)

const historyFormat = "despacho-history/1"

type historyFile struct {
	Format  string        `json:"format"`
	Trips   []tripEntry   `json:"trips"`
	Orders  []orderEntry  `json:"orders"`
	Returns []returnEntry `json:"returns"`
}

type tripEntry struct {
	Date    string           `json:"date"`
	Round   int              `json:"round"`
	Vehicle domain.VehicleID `json:"vehicle"`
	Driver  string           `json:"driver,omitzero"`
	Depart  string           `json:"depart"`
	Return  string           `json:"return"`
	Km      domain.Km        `json:"km"`
	Cost    domain.Money     `json:"cost"`
	Kg      domain.Kg        `json:"kg"`
	Stops   []stopEntry      `json:"stops"`
}

type stopEntry struct {
	Customer domain.CustomerID `json:"customer"`
	Start    string            `json:"start"`
	Loads    []loadEntry       `json:"loads"`
}

type loadEntry struct {
	Order domain.OrderID  `json:"order"`
	Ref   domain.OrderRef `json:"ref"`
	Kg    domain.Kg       `json:"kg"`
}

type orderEntry struct {
	ID       domain.OrderID    `json:"id"`
	Ref      domain.OrderRef   `json:"ref"`
	Customer domain.CustomerID `json:"customer"`
	Product  string            `json:"product,omitzero"`
	Ordered  string            `json:"ordered"`
	Kg       domain.Kg         `json:"kg"`
	Shipped  domain.Kg         `json:"shipped_kg"`
	Returned domain.Kg         `json:"returned_kg"`
	Open     domain.Kg         `json:"open_kg"`
	Closed   domain.Kg         `json:"closed_kg"`
	Hold     domain.HoldReason `json:"hold,omitzero"`
	Status   string            `json:"status,omitzero"`
	Due      string            `json:"due,omitzero"`
	Note     string            `json:"note,omitzero"`
}

type returnEntry struct {
	Date     string             `json:"date"`
	Round    int                `json:"round"`
	Vehicle  domain.VehicleID   `json:"vehicle"`
	Order    domain.OrderID     `json:"order"`
	Ref      domain.OrderRef    `json:"ref"`
	Kg       domain.Kg          `json:"kg"`
	Cause    domain.ReturnCause `json:"cause"`
	Closed   bool               `json:"closed"`
	Recorded string             `json:"recorded"`
}

func dateOf(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Format(time.DateOnly)
}

// JSON returns the report as a despacho-history/1 file.
func (r *Report) JSON() ([]byte, error) {
	file := historyFile{Format: historyFormat, Trips: []tripEntry{}, Orders: []orderEntry{}, Returns: []returnEntry{}}
	ids := make(map[domain.OrderRef]domain.OrderID, len(r.Orders))
	for _, s := range r.Orders {
		o := &s.Order
		ids[s.Mark.Ref] = o.ID
		entry := orderEntry{
			o.ID, s.Mark.Ref, o.Customer, o.Product, dateOf(s.Ordered()), s.Kg(), s.Shipped, s.Returned, s.Open, s.Closed,
			s.Hold, o.Status, dateOf(o.Due), o.Note,
		}
		if s.Open == 0 && s.Closed > 0 {
			entry.Hold = domain.HoldClosed
		}
		file.Orders = append(file.Orders, entry)
	}
	for _, trip := range r.Trips {
		entry := tripEntry{
			Date: dateOf(trip.Date), Round: trip.Round, Vehicle: trip.Vehicle, Driver: trip.Driver, Depart: trip.Depart.String(),
			Return: trip.Return.String(), Km: domain.Km(math.Round(float64(trip.Km)*1000) / 1000), Cost: trip.Cost.Rounded(), Kg: trip.Kg(),
		}
		for _, stop := range trip.Stops {
			unloading := stopEntry{Customer: stop.Customer, Start: stop.Start.String()}
			for _, load := range stop.Loads {
				unloading.Loads = append(unloading.Loads, loadEntry{ids[load.Order], load.Order, load.Kg})
			}
			entry.Stops = append(entry.Stops, unloading)
		}
		file.Trips = append(file.Trips, entry)
	}
	for _, back := range r.Returns {
		file.Returns = append(file.Returns, returnEntry{
			dateOf(back.Trip.Date), back.Trip.Round, back.Trip.Vehicle, back.Record.Order.ID, back.Order, back.Kg, back.Cause, back.Closed, dateOf(back.On),
		})
	}
	data, err := json.MarshalIndent(file, "", " ")
	return append(data, '\n'), err
}
