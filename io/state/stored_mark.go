package state

import (
	"cmp"
	"time"

	"despacho/domain"
)

// date is a day as 2026-03-03.
type date string

func storeDate(t time.Time) date {
	if t.IsZero() {
		return ""
	}
	return date(t.Format(time.DateOnly))
}

func (d date) restore() time.Time {
	if d == "" {
		return time.Time{}
	}
	t, _ := time.Parse(time.DateOnly, string(d)) // a date that does not read is no date
	return t
}

type mark struct {
	Gone    domain.Kg `json:"gone_kg,omitzero"`
	GoneOn  time.Time `json:"gone_on,omitzero"`
	Again   bool      `json:"again,omitzero"`
	Carried bool      `json:"carried,omitzero"`
	Missing bool      `json:"missing,omitzero"`

	Ref     domain.OrderRef `json:"ref,omitzero"`
	Since   date            `json:"since,omitzero"`
	Typed   bool            `json:"typed,omitzero"`
	Holds   holds           `json:"holds,omitzero"`
	Listed  listing         `json:"listed,omitzero"`
	Refused domain.Kg       `json:"refused_kg,omitzero"`
	Why     string          `json:"why,omitzero"`
	File    int             `json:"file,omitzero"` // a position in the table of paths
	Settled bool            `json:"settled,omitzero"`
}

type holds struct {
	Sheet    domain.HoldReason `json:"sheet,omitzero"`
	Operator domain.HoldReason `json:"operator,omitzero"`
	Until    date              `json:"until,omitzero"`
	Unlisted date              `json:"unlisted,omitzero"`
	Doubt    domain.NewsKind   `json:"doubt,omitzero"`
	Twin     domain.OrderRef   `json:"twin,omitzero"`
}

type listing struct {
	On       date              `json:"on,omitzero"`
	Modified int64             `json:"modified,omitzero"`
	Aside    bool              `json:"aside,omitzero"`
	Kg       domain.Kg         `json:"kg,omitzero"`
	Beyond   domain.Kg         `json:"beyond_kg,omitzero"` // the whole order less what was listed
	Hold     domain.HoldReason `json:"hold,omitzero"`
	Until    date              `json:"until,omitzero"`
	Urgent   bool              `json:"urgent,omitzero"`
	Note     string            `json:"note,omitzero"`
}

func storeMark(m domain.Mark, file int) mark {
	h, l := m.Holds, m.Listed
	return mark{
		m.Gone, m.GoneOn, m.Again, m.Carried, m.Missing, m.Ref, storeDate(m.Since), m.Typed,
		holds{h.Sheet, h.Operator, storeDate(h.Until), storeDate(h.Unlisted), h.Doubt, h.Twin},
		listing{storeDate(l.On), l.Modified, l.Aside, l.Kg, l.Total - l.Kg, l.Hold, storeDate(l.Until), l.Urgent, l.Note},
		m.Refused, m.Why, file, m.Settled,
	}
}

func (m mark) restore(file string) domain.Mark {
	h, l := m.Holds, m.Listed
	return domain.Mark{
		Gone: m.Gone, GoneOn: m.GoneOn, Again: m.Again, Carried: m.Carried, Missing: m.Missing,
		Ref: m.Ref, Since: m.Since.restore(), Typed: m.Typed, Refused: m.Refused, Why: m.Why, File: file, Settled: m.Settled,
		Holds: domain.Holds{
			Sheet: h.Sheet, Operator: h.Operator, Until: h.Until.restore(), Unlisted: h.Unlisted.restore(), Doubt: h.Doubt, Twin: h.Twin,
		},
		Listed: domain.Listing{
			On: l.On.restore(), Modified: l.Modified, Aside: l.Aside, Kg: l.Kg, Total: l.Kg + l.Beyond,
			Hold: l.Hold, Until: l.Until.restore(), Urgent: l.Urgent, Note: l.Note,
		},
	}
}

type returned struct {
	Date    date               `json:"date"`
	Round   int                `json:"round"`
	Vehicle domain.VehicleID   `json:"vehicle"`
	Order   domain.OrderRef    `json:"order"`
	Kg      domain.Kg          `json:"kg"`
	Cause   domain.ReturnCause `json:"cause"`
	Closed  bool               `json:"closed,omitzero"`
	On      date               `json:"recorded"`
}

func storeReturn(r domain.Return) returned {
	return returned{storeDate(r.Trip.Date), r.Trip.Round, r.Trip.Vehicle, r.Order, r.Kg, r.Cause, r.Closed, storeDate(r.On)}
}

func (r returned) restore() domain.Return {
	return domain.Return{
		Trip:  domain.TripID{Date: r.Date.restore(), Round: r.Round, Vehicle: r.Vehicle},
		Order: r.Order, Kg: r.Kg, Cause: cmp.Or(r.Cause, domain.OtherCause), Closed: r.Closed, On: r.On.restore(),
	}
}

type source struct {
	Path     string `json:"path"`
	Size     int64  `json:"size"`
	Modified int64  `json:"modified"`
	Added    bool   `json:"added,omitzero"`
	Replaced bool   `json:"replaced,omitzero"`
}

type keptCustomer struct {
	Sheet customer `json:"sheet"`
	Saved customer `json:"saved"`
}

func storeKept(k domain.KeptCustomer) keptCustomer {
	return keptCustomer{storeCustomer(k.Sheet), storeCustomer(k.Saved)}
}

func (k keptCustomer) restore() domain.KeptCustomer {
	return domain.KeptCustomer{Sheet: k.Sheet.restore(), Saved: k.Saved.restore()}
}
