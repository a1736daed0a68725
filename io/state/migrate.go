package state

import (
	"slices"

	"despacho/domain"
	"despacho/internal/orderbook"
)

// migrate enters days of the first format into the order book, the earliest first. That format knew an order only
// within its day, so each day's orders are matched with those of the days before it.
func migrate(pages []*orderbook.Page, old []Day) (all []*orderbook.Page, migrated []Day) {
	for _, day := range old {
		ledger := ledgerFor(day.Now, pages)
		enrol := func(w *domain.Workday) *domain.Workday {
			w = w.Enrol(ledger)
			w.Sources = sourcesOf(day.Files)
			return w
		}
		step := func(s domain.Step) domain.Step { return domain.Step{Deed: s.Deed, Workday: enrol(s.Workday)} }
		day.Journal = domain.Journal{Now: enrol(day.Now), Past: each(day.Past, step), Future: each(day.Future, step)}
		page := orderbook.PageOf(day.Now, 0)
		pages, migrated = append(pages, &page), append(migrated, day)
	}
	return pages, migrated
}

// ledgerFor returns what the earlier days know of the orders of a day's customers.
func ledgerFor(w *domain.Workday, pages []*orderbook.Page) domain.Ledger {
	customers := map[domain.CustomerID]bool{}
	for _, order := range w.Day.Orders {
		customers[order.Customer] = true
	}
	var earlier []*orderbook.Page
	for _, page := range pages {
		if !page.Date.Before(w.Day.Date) {
			continue
		}
		part := orderbook.Page{Date: page.Date, Opening: page.Opening, Trips: page.Trips}
		for i := range page.Lines {
			if customers[page.Lines[i].Order.Customer] {
				part.Lines = append(part.Lines, page.Lines[i])
			}
		}
		if len(part.Lines) > 0 {
			earlier = append(earlier, &part)
		}
	}
	ledger := orderbook.Open(earlier).Ledger(w.Day.Date, 0)
	slices.Reverse(ledger.Entries) // of two orders with one number, the later is likelier
	return ledger
}

// sourcesOf has each file replace the one before, as it did in the first format.
func sourcesOf(files []Stamp) (sources []domain.Source) {
	for i, file := range files {
		if file.Path != "" {
			sources = append(sources, domain.Source{Path: file.Path, Size: file.Size, Modified: file.Modified, Replaced: i < len(files)-1})
		}
	}
	return sources
}
