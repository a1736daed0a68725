// Package manifest works out what a driver is told of a stop, for the workbook, the PDF and the phone alike.
package manifest

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"despacho/domain"
)

// Notes returns what the driver must know at a stop, each once: the lines of one order often repeat its note.
func Notes(index *domain.Index, stop *domain.Stop) []string {
	var notes []string
	add := func(note string) {
		if note != "" && !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	if c := index.Customer(stop.Customer); c != nil {
		add(c.Note)
	}
	for _, load := range stop.Loads {
		if order := index.Order(load.Order); order != nil {
			add(order.Note)
		}
	}
	return notes
}

// longestAddress, in characters, keeps a link under the 2,048 bytes that Google Maps takes, and its QR code small.
const longestAddress = 150

// Destination returns where to drive: the coordinates, or the address if they are missing or in doubt. It
// returns "" if neither is known, since a town's name alone would lead to its centre.
func Destination(c *domain.Customer) string {
	hasAddress := strings.TrimSpace(c.Address) != ""
	switch {
	case c.Point != nil && (!c.InDoubt() || !hasAddress):
		return fmt.Sprintf("%.5f,%.5f", c.Point.Lat, c.Point.Lon)
	case hasAddress:
		address := []rune(strings.Join(strings.Fields(c.FullAddress()), " "))
		return string(address[:min(len(address), longestAddress)])
	}
	return ""
}

// NavigationLink returns the Google Maps URL that guides a phone from where it is to the customer, or "".
func NavigationLink(c *domain.Customer) string {
	destination := Destination(c)
	if destination == "" {
		return ""
	}
	return "https://www.google.com/maps/dir/?api=1&destination=" + url.QueryEscape(destination) + "&travelmode=driving&dir_action=navigate"
}
