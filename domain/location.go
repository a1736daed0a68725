package domain

import (
	"slices"
	"strings"
)

// vagueRadius is the error from which a point on the right street still deserves a look.
const vagueRadius Metres = 1000

// Unlocated reports whether nobody knows where the customer is. Its orders wait, and the others are planned.
func (c *Customer) Unlocated() bool { return c.Precision == NotLocated }

// InDoubt reports whether a person should check where the customer is: it has no point, a rough one or a vague one.
func (c *Customer) InDoubt() bool {
	return c.Unlocated() || c.Precision.Rough() || c.Radius > vagueRadius
}

// FullAddress writes the address as on an envelope: "Rua das Flores, 12 - Centro - Itu/SP - 13300-000".
func (c *Customer) FullAddress() string {
	return joinGiven(" - ", c.Address, c.District, joinGiven("/", c.City, c.State), c.CEP)
}

func joinGiven(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
