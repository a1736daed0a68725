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
	flowDepth          = int(env("flowDepth", 4))
	absentTries        = int(env("absentTries", 8))
	exchangeChance     = env("exchangeChance", 0.15)
	nearExchangeChance = env("nearExchangeChance", 0.3)
	longestString      = env("longestString", 10)
	meanRemoved        = env("meanRemoved", 3.5)
	removedPerStop     = env("removedPerStop", 0.4)
	focusChance        = env("focusChance", 0.3)
	wholeRouteChance   = env("wholeRouteChance", 0.05)
	wholeRouteLongest  = int(env("wholeRouteLongest", 15))
	spareChance        = env("spareChance", 0.5)
	spareEnd           = env("spareEnd", 0.1)
	orderWeights       = [6]int{4, 8, 10, 11, 0, int(env("orders", 13))}
	reassignRoutes     = int(env("reassignRoutes", 16))
	reassignWidth      = int(env("reassignWidth", 24))
	discountChance     = env("discountChance", 0.1)
	allRoutesUpTo      = int(env("allRoutesUpTo", 12))
	nearSites          = int(env("nearSites", 20))
	farRoutes          = int(env("farRoutes", 2))
	idleClasses        = int(env("idleClasses", 12))
	blinkChance        = env("blinkChance", 0.01)
	firstFine          = env("firstFine", 2)
	fineStep           = env("fineStep", 0.05)
	validShare         = env("validShare", 0.5)
	repairHeat         = env("repairHeat", 0.1)
	repairFine         = env("repairFine", 4)
	leewayShare        = env("leewayShare", 0.5)
	tollShare          = env("tollShare", 0.05)
	dazeChance         = env("dazeChance", 0.03)
	dazeBlink          = env("dazeBlink", 0.5)
	repairStep         = env("repairStep", 0.3)
	fineSpan           = env("fineSpan", 40)
	keptShare          = env("keptShare", 0.3)
	pilotShare         = env("pilotShare", 0.02)
	warm               = env("warm", 0.1)
	hotOnce            = env("hotOnce", 0.5)
	mostFounders       = env("mostFounders", 24)
	foundingShare      = env("foundingShare", 0.35)
	founderLength      = env("founderLength", 300)
	childLength        = env("childLength", 100)
	tooAlike           = env("tooAlike", 0.05)
	tailChance         = env("tailChance", 0.1)
	idleTailChance     = env("idleTailChance", 0.15)
	tailNeighbours     = int(env("tailNeighbours", 12))
	tailStops          = 4
	hot                = env("hot", 0.5)
	cold               = env("cold", 0.01)
	chains             = int(env("chains", 1))
)

const (
	firstAbsence  = 2
	absenceGrowth = 0.01
)
