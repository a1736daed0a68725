package autosave

import (
	"reflect"
	"slices"
	"time"

	"despacho/domain"
	"despacho/internal/orderbook"
	"despacho/io/state"
)

// Book returns a depot's order book, with the days that this console has changed as they are now.
func (a *Archive) Book(depot state.Depot) *orderbook.Book {
	if _, known := a.pages[depot]; !known {
		pages, migrated, damage := a.store.Pages(depot)
		a.pages[depot], a.Damage = pages, append(a.Damage, damage...)
		for _, day := range migrated {
			a.migrated[dayKey{depot, day.Now.Day.Date}] = day
		}
	}
	pages := slices.DeleteFunc(slices.Clone(a.pages[depot]), func(p *orderbook.Page) bool { return a.days[dayKey{depot, p.Date}].Now != nil })
	for key, day := range a.days {
		if key.depot == depot {
			page := orderbook.PageOf(day.Now, day.Opening)
			pages = append(pages, &page)
		}
	}
	return orderbook.Open(pages)
}

// Ledger returns what a book knows, for a day that was last open at the given opening.
func (a *Archive) Ledger(depot state.Depot, book *orderbook.Book, date time.Time, opening int) domain.Ledger {
	ledger, loaded := book.Ledger(date, opening), map[time.Time]*domain.Workday{}
	ledger.Saved = func(date time.Time) *domain.Workday {
		if _, tried := loaded[date]; !tried {
			loaded[date] = a.Day(depot, date).Now
		}
		return loaded[date]
	}
	if latest := book.Latest(); latest != nil && latest.Opening > max(0, opening) {
		ledger.Latest = ledger.Saved(latest.Date)
	}
	return ledger
}

// Follow brings a journal up to date with the other days. Undoing must never bring back what another day has
// shipped or closed, so if they have changed an order, the steps go. If they only add orders, each step gets those.
func Follow(journal domain.Journal, ledger domain.Ledger) (domain.Journal, []domain.News) {
	before := journal.Now
	now, news := before.Follow(ledger)
	if !keepsOrders(before, now) {
		return domain.Journal{Now: now}, news
	}
	var joined []domain.OrderRef
	for id, mark := range now.Marks {
		if before.Marks[id].Ref == "" {
			joined = append(joined, mark.Ref)
		}
	}
	follow := func(steps []domain.Step) []domain.Step {
		steps = slices.Clone(steps)
		for i := range steps {
			steps[i].Workday = steps[i].Workday.Recollect(ledger, joined...)
		}
		return steps
	}
	return domain.Journal{Now: now, Past: follow(journal.Past), Future: follow(journal.Future)}, news
}

// keepsOrders reports whether all that one workday knows of its orders and customers still stands in the other.
func keepsOrders(before, after *domain.Workday) bool {
	x, was, is := after.Day.Index(), before.Balances(), after.Balances()
	for _, order := range before.Day.Orders {
		same := x.Order(order.ID)
		if same == nil || *same != order || was[order.ID] != is[order.ID] || before.Marks[order.ID].Holds != after.Marks[order.ID].Holds {
			return false
		}
	}
	return reflect.DeepEqual(before.Kept, after.Kept)
}
