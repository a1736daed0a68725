// Package limit holds the sizes past which every reader refuses a file.
package limit

import "despacho/io/fault"

// The limits.
const (
	FileBytes     = 50 << 20
	UnzippedBytes = 200 << 20
	Rows          = 200_000   // that hold a value, in one sheet or list
	Cells         = 8_000_000 // up to each row's last value, in one file
	Customers     = 2000      // with orders
	Trucks        = 1000
)

// Refusal returns the error for passing a limit.
func Refusal(kind fault.Kind, most int, place fault.Place) fault.List {
	return fault.List{{Kind: kind, Amount: float64(most), Place: place}}
}
