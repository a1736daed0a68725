package state

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"time"

	"despacho/domain"
)

// recentDays keeps an old damaged file from being reported every morning for ever.
const recentDays = 6

// Summary is what the history and the later days need of a saved day.
type Summary struct {
	Date      time.Time
	Planned   bool // it got further than being looked at
	Rounds    []RoundSummary
	Shipments []domain.Shipment
}

// RoundSummary holds the figures of a dispatched round.
type RoundSummary struct {
	Trucks int          `json:"trucks"`
	Kg     domain.Kg    `json:"kg"`
	Cost   domain.Money `json:"cost"`
}

type summary struct {
	Planned   bool           `json:"planned,omitzero"`
	Rounds    []RoundSummary `json:"rounds,omitzero"`
	Shipments []shipment     `json:"shipments,omitzero"`
}

type shipment struct {
	Date     time.Time         `json:"-"`
	Order    domain.OrderID    `json:"order"`
	Group    string            `json:"group,omitzero"`
	Customer domain.CustomerID `json:"customer"`
	Product  string            `json:"product,omitzero"`
	Left     domain.Kg         `json:"left_kg,omitzero"`
}

// Summarise returns the summary that saving the workday would leave.
func Summarise(w *domain.Workday) Summary { return summarise(w).restore(w.Day.Date) }

func summarise(w *domain.Workday) summary {
	return summary{
		Planned: w.Plan != nil || len(w.Rounds) > 0,
		Rounds: each(w.Rounds, func(r domain.Round) RoundSummary {
			return RoundSummary{len(r.Plan.Routes), r.Plan.Shipped(), r.Plan.Cost}
		}),
		Shipments: each(w.Shipments(), func(s domain.Shipment) shipment { return shipment(s) }),
	}
}

func (s summary) restore(date time.Time) Summary {
	return Summary{date, s.Planned, s.Rounds, each(s.Shipments, func(stored shipment) domain.Shipment {
		stored.Date = date
		return domain.Shipment(stored)
	})}
}

// History returns the summaries of a depot's saved days, the latest first. It reads only the start of each file,
// so years of days take a moment. Files of the latest days that had to be passed over are reported, since
// their dispatches are missing.
func (s *Store) History(depot Depot) (history []Summary, damage []Damage) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, date := range slices.Backward(s.dates(depot)) {
		for _, generation := range generations(s.dayFolder(depot, date)) {
			path := filepath.Join(s.dayFolder(depot, date), fileName(generation))
			head, found, ok := readSummary(path)
			if ok {
				history = append(history, found.restore(date))
				break
			}
			if len(history) < recentDays {
				damage = append(damage, Damage{path, head.newer()})
			}
		}
	}
	return history, damage
}

func readSummary(path string) (head header, found summary, ok bool) {
	file, err := os.Open(path)
	if err != nil {
		return head, found, false
	}
	defer func() { _ = file.Close() }()
	in := json.NewDecoder(file)
	next := func() json.Token {
		token, _ := in.Token() // an error gives no token, which matches nothing
		return token
	}
	if next() == json.Delim('{') && next() == "format" && in.Decode(&head.Format) == nil && head.known() &&
		(head.old() || next() == "page" && in.Decode(new(json.RawMessage)) == nil) && next() == "summary" && in.Decode(&found) == nil {
		return head, found, true
	}
	// A tool may have put the fields in another order.
	found, err = read(path, &head, func(file *dayFile) (summary, error) { return file.Summary, nil })
	return head, found, err == nil
}
