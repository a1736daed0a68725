package search

import (
	"os"
	"strconv"
)

func env(name string, def float64) float64 {
	if v, err := strconv.ParseFloat(os.Getenv(name), 64); err == nil {
		return v
	}
	return def
}

var (
	flowDepth          = int(env("flowDepth", 3))
	absentTries        = int(env("absentTries", 8))
	exchangeChance     = env("exchangeChance", 0.15)
	nearExchangeChance = env("nearExchangeChance", 0.3)
	longestString      = env("longestString", 10)
	meanRemoved        = env("meanRemoved", 8)
	focusChance        = env("focusChance", 0.3)
	wholeRouteChance   = env("wholeRouteChance", 0.05)
	wholeRouteLongest  = int(env("wholeRouteLongest", 15))
	spareChance        = env("spareChance", 0.5)
	spareEnd           = env("spareEnd", 0.1)
	orderWeights       = [6]int{4, 8, 10, 11, 0, int(env("orders", 13))}
	reassignRoutes     = int(env("reassignRoutes", 16))
	reassignWidth      = int(env("reassignWidth", 24))
	discountChance     = env("discountChance", 0.1)
	allRoutesUpTo      = int(env("allRoutesUpTo", 18))
	nearSites          = int(env("nearSites", 30))
	farRoutes          = int(env("farRoutes", 2))
	idleClasses        = int(env("idleClasses", 12))
	blinkChance        = env("blinkChance", 0.01)
	firstFine          = env("firstFine", 2)
	fineStep           = env("fineStep", 0.05)
	validShare         = env("validShare", 0.5)
	repairHeat         = env("repairHeat", 0.1)
	repairFine         = env("repairFine", 4)
	leewayShare        = env("leewayShare", 0.5)
	hot                = env("hot", 0.5)
	cold               = env("cold", 0.01)
	chains             = int(env("chains", 1))
)

const (
	firstAbsence  = 2
	absenceGrowth = 0.01
)
