package state

import (
	"time"

	"despacho/domain"
	"despacho/internal/orderbook"
)

// page is a day's part of the order book. It follows from the workday, and is stored so that it can be read alone.
type page struct {
	Opening int               `json:"opening,omitzero"`
	Planned bool              `json:"planned,omitzero"`
	Lines   []line            `json:"orders,omitzero"`
	Trips   []trip            `json:"trips,omitzero"`
	Returns []returned        `json:"returns,omitzero"`
	Dropped []domain.OrderRef `json:"dropped,omitzero"`
}

type line struct {
	order
	mark
	Name   string `json:"name,omitzero"`
	City   string `json:"city,omitzero"`
	OnPlan bool   `json:"on_plan,omitzero"`
}

type trip struct {
	Round   int              `json:"round"`
	Vehicle domain.VehicleID `json:"vehicle"`
	Driver  string           `json:"driver,omitzero"`
	Depart  domain.Clock     `json:"depart"`
	Return  domain.Clock     `json:"return"`
	Km      domain.Km        `json:"km"`
	Cost    domain.Money     `json:"cost"`
	Stops   []tripStop       `json:"stops"`
}

type tripStop struct {
	Customer domain.CustomerID `json:"customer"`
	Name     string            `json:"name,omitzero"`
	Start    domain.Clock      `json:"start"`
	Loads    []tripLoad        `json:"loads"`
}

type tripLoad struct {
	Order domain.OrderRef `json:"ref"`
	Kg    domain.Kg       `json:"kg"`
}

func storePage(p orderbook.Page) page {
	storeLine := func(l orderbook.Line) line {
		return line{storeOrder(l.Order), storeMark(l.Mark, 0), l.Name, l.City, l.OnPlan}
	}
	storeStop := func(s orderbook.Stop) tripStop {
		return tripStop{s.Customer, s.Name, s.Start, each(s.Loads, func(l orderbook.Load) tripLoad { return tripLoad(l) })}
	}
	storeTrip := func(t orderbook.Trip) trip {
		return trip{t.Round, t.Vehicle, t.Driver, t.Depart, t.Return, t.Km, t.Cost, each(t.Stops, storeStop)}
	}
	return page{p.Opening, p.Planned, each(p.Lines, storeLine), each(p.Trips, storeTrip), each(p.Returns, storeReturn), p.Dropped}
}

func (p page) restore(day time.Time) *orderbook.Page {
	restoreLine := func(l line) orderbook.Line {
		return orderbook.Line{Order: l.order.restore(), Mark: l.mark.restore(""), Name: l.Name, City: l.City, OnPlan: l.OnPlan}
	}
	restoreStop := func(s tripStop) orderbook.Stop {
		loads := each(s.Loads, func(l tripLoad) orderbook.Load { return orderbook.Load(l) })
		return orderbook.Stop{Customer: s.Customer, Name: s.Name, Start: s.Start, Loads: loads}
	}
	restoreTrip := func(t trip) orderbook.Trip {
		return orderbook.Trip{
			TripID: domain.TripID{Date: day, Round: t.Round, Vehicle: t.Vehicle},
			Driver: t.Driver, Depart: t.Depart, Return: t.Return, Km: t.Km, Cost: t.Cost, Stops: each(t.Stops, restoreStop),
		}
	}
	return &orderbook.Page{
		Date: day, Opening: p.Opening, Planned: p.Planned,
		Lines: each(p.Lines, restoreLine), Trips: each(p.Trips, restoreTrip), Returns: each(p.Returns, returned.restore), Dropped: p.Dropped,
	}
}
