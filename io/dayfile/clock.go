package dayfile

import "despacho/domain"

// ParseClock reads HH:MM or HH:MM:SS, as day files and plan files write a time.
func ParseClock(text string) (clock domain.Clock, ok bool) { return parseClock(text) }
