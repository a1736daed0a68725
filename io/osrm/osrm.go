// Package osrm asks the user's own OSRM server for a day's road distances and driving times.
package osrm

import (
	"cmp"
	"context"
	"slices"
	"time"

	"despacho/domain"
)

// Defaults for a Client's zero fields.
const (
	DefaultTruckFactor = 1.25
	DefaultTimeout     = 10 * time.Second
)

// Client talks to one server, and to no other: it has no default and follows no redirect.
type Client struct {
	// URL is the server's address, such as http://localhost:5000.
	URL string
	// TruckFactor multiplies the server's times, which are usually a car's.
	TruckFactor float64
	// Timeout limits each request.
	Timeout time.Duration
	// CacheDir, if set, keeps the answers, so that a day of known places needs no server.
	CacheDir string
	// Progress, if set, hears how many pairs of places have been answered, and how many are being asked for.
	Progress func(done, total int)

	firstPause time.Duration // before a retry; tests shorten it
}

// Roads returns the day's matrices, and the places that lie more than 1 km from a road but still near one.
// Every error is an *Error, unless ctx ended.
func (c Client) Roads(ctx context.Context, day *domain.Day) (domain.Roads, []Stray, error) {
	server, err := c.server()
	if err != nil {
		return domain.Roads{}, nil, err
	}
	if missing := withoutCoordinates(day); len(missing) > 0 {
		return domain.Roads{}, nil, &Error{Kind: BadPlaces, Strays: missing}
	}
	t, rows := newTable(day)
	today := len(t.Points)
	store := cache{c.CacheDir, server.address.String()}
	t.recall(store.load())
	if !t.complete(today) {
		err = server.fill(ctx, t, today, c.Progress)
		store.save(t)
	}
	// Pairs with the places of other days are only asked for in advance; today does not fail for them.
	if !t.complete(today) {
		return domain.Roads{}, nil, err
	}
	badPlaces := farOrUnreachable(day, t, rows)
	if slices.ContainsFunc(badPlaces, func(s Stray) bool { return s.Kind != FarFromRoad }) {
		return domain.Roads{}, nil, &Error{Kind: BadPlaces, Strays: badPlaces}
	}
	return t.roads(rows, cmp.Or(c.TruckFactor, DefaultTruckFactor)), badPlaces, nil
}

// CheckURL returns the *Error that Roads would give for a malformed address. It sends nothing.
func CheckURL(address string) error {
	_, err := Client{URL: address}.server()
	return err
}

// Error says why there are no road distances.
type Error struct {
	Kind   Failure
	Server string  // its address, without any password
	Detail string  // the system's or the server's own words; not safe for a terminal
	Strays []Stray // for BadPlaces
}

// Failure is the kind of an Error.
type Failure string

// The failures.
const (
	BadAddress   Failure = "bad_address"
	NoConnection Failure = "no_connection"
	TimedOut     Failure = "timed_out"
	Refused      Failure = "refused"    // the server answered with an error
	BadAnswer    Failure = "bad_answer" // it did not answer as OSRM does
	BadPlaces    Failure = "bad_places"
)

func (e *Error) Error() string { return "osrm: " + string(e.Kind) + " " + e.Detail }
