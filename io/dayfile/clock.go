package dayfile

import (
	"despacho/domain"
	"despacho/io/internal/cell"
)

// ParseClock reads HH:MM or HH:MM:SS, as day files and plan files write a time, or a sheet's spellings such as 8h30.
func ParseClock(text string) (clock domain.Clock, ok bool) { return parseClock(text) }

func parseClock(text string) (domain.Clock, bool) { return cell.FileClock(text) }
