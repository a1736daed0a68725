// Despacho plans a cement depot's deliveries: the day's sheet in, routes and a timeline on screen, the plan out.
package main

import (
	"os"

	"despacho/ui"
)

// version is set by the release build.
var version string

func main() { os.Exit(ui.Run(version, os.Args[1:])) }
