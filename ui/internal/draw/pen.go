// Package draw turns days and plans into text for a terminal: routes, the timeline and the map, for the commands
// and the console alike.
//
// Each picture is prepared once for a plan and rendered for a size. No line is wider than the width asked for, and
// nothing is told by colour alone.
package draw

import "despacho/ui/internal/words"

// Pen draws in one theme and language.
type Pen struct {
	Theme *Theme
	Lang  words.Lang
	// Ground, if there is one, gives maps their roads and names.
	Ground *Ground
}
