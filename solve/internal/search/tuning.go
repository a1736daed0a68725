package search

// The search's parameters. One set serves every kind of day: each is a chance, a count, or a multiple of a figure
// of the day itself.

// Admission. Efforts are in iterations.
const (
	// Every lot in doubt gets firstEffort, and then four times as much, up to quickEffort.
	firstEffort, quickEffort = 32, 512
	// A further attempt takes hearingGrowth times all before it, and at least leastHearing.
	hearingGrowth, leastHearing = 1, 2000
	// What a lot has had counts (1 + fault/nearMiss)^missPower times, and youthHandicap more for each older lot in doubt.
	nearMiss, missPower, youthHandicap = 0.04, 2, 0.5
	// It counts up to settledHandicap times more where, beside one route, fewer than unsettledRoutes were at fault on average.
	settledHandicap, unsettledRoutes = 50.0, 1.5
	// A lot is given up when that passes finalEffort times the square of the number of sites.
	finalEffort = 4000
	// repairShare of an attempt goes to ruin and recreate, and the rest to the squeeze.
	repairShare = 0.1
)

// Ruin.
const (
	// A ruin takes about meanRemoved sites, and removedPerStop more for each stop of a usual route.
	meanRemoved, removedPerStop = 2, 0.8
	longestString               = 10
	wholeRouteChance            = 0.05
	wholeRouteLongest           = 15
	// A string may spare a run of stops in its middle, which ends at each further stop by spareEnd.
	spareChance, spareEnd = 0.5, 0.1
	// focusChance is that of ruining at an overload or an absent site, while there is one.
	focusChance = 0.3
	// admissionRemoved more sites are taken while looking for room for an order.
	admissionRemoved = 3
	// absentTries is how many absent sites an iteration tries to put in.
	absentTries = 8
)

// Changes made before a ruin.
const (
	exchangeChance = 0.2
	// The other truck comes from among the routes of the nearest sites by nearExchangeChance, else from anywhere.
	nearExchangeChance, exchangeNeighbours = 0.3, 30
	// Two routes do not exchange trucks if more than mostUnsuited of their visits would have to go.
	mostUnsuited = 4
	// Tails are swapped only where routes have more than tailStops stops on average.
	tailChance, tailStops = 0.1, 4
	tailNeighbours        = 12
	idleTailChance        = 0.15
)

// Recreation.
const (
	blinkChance = 0.01
	// An iteration of heavy blinks overlooks up to heavyBlink of the places. Without that, the first site to be put back always
	// takes the cheapest truck, and on a tiny day there is no other way round that.
	heavyBlinkChance, tinyHeavyBlinkChance, heavyBlink = 0.03, 0.18, 0.5
	// discountChance is that of making the first new route look cheaper than it is.
	discountChance = 0.1
	// Beyond allRoutesUpTo routes, a site asks those of its nearest neighbours and farRoutes random ones.
	allRoutesUpTo, farRoutes = 12, 2
	// Within these bounds, it takes as many neighbours as fill nearRoutes routes, or fewer if it would scan over nearStops stops.
	fewestNearSites, mostNearSites, nearRoutes, nearStops = 10, 24, 4, 300
	idleClasses                                           = 12
	// Bags are awkward to share out if the largest truck holds fewer than awkwardBags of them.
	awkwardBags = 50
	// flowDepth is through how many split sites in a row room is looked for.
	flowDepth = 3
	// packingEffort bounds the look for whole-bag loads where the weights at hand cut a bag.
	packingEffort = 30_000
	// timingEffort bounds the look for meals and dock orders of tied routes.
	timingEffort = 3000
	// reassignRoutes changed routes each look at the trucks of reassignWidth others.
	reassignRoutes, reassignWidth = 16, 24
	leewayShare                   = 0.5
)

// Local moves.
const (
	// They get localPerBatch iterations of a batch, once the temperature is down to hottestLocal.
	localPerBatch, hottestLocal = 28, 0.25
	// An iteration takes sitesPerIteration sites, and tries each next to neighbourMoves of its partnerCount nearest neighbours.
	sitesPerIteration, neighbourMoves, partnerCount = 6, 8, 16
	// Each also gets tradeMoves trades, or splitTradeMoves if its route has a split.
	tradeMoves, splitTradeMoves = 2, 5
	// Of these, some are with any site, and some with a route that visits it too.
	farTradePercent, tiedTradePercent = 25, 30
	// Beyond tollSites, a trade pays splitToll temperatures for a new split, or splits would tie all routes into one region.
	tollSites, splitToll = 70, 2.0
	longestReordered     = 3
	// Windows seldom allow stops to be turned round, and alike trucks are seldom worth exchanging.
	timedReverseOneIn, alikeTrucksOneIn = 6, 10
)

// wholeTail is more stops than any route has.
const wholeTail = 1 << 20

// spanLengths are the numbers of stops that a route may give and take in an exchange. Each entry is as likely as another.
var spanLengths = [...][2]int{
	{1, 0}, {1, 0}, {1, 0}, {2, 0}, {3, 0},
	{1, 1}, {1, 1}, {1, 1}, {1, 2}, {2, 1}, {2, 2}, {1, 3}, {3, 1}, {2, 3}, {3, 2}, {3, 3},
	{wholeTail, wholeTail}, {wholeTail, wholeTail}, {wholeTail, wholeTail}, {wholeTail, wholeTail},
}

// Shortcuts.
const (
	// Finding them takes time by the cube of the sites.
	mostShortcutSites = 400
	// shortcutShare of the budget is left for the true roads, at shortcutTemperature.
	shortcutShare, shortcutTemperature = 0.04, 0.005
)

// Penalties.
const (
	firstPenalty      = 2    // mean trips for a mean lot too much
	overloadBaseShare = 0.03 // of a mean lot, added to every overload
	// The penalty is steered to leave validShare of the iterations without an overload. Its logarithm moves by at least
	// penaltyStep a batch, and fast enough to cover penaltySpan in a run.
	validShare, penaltyStep, penaltySpan = 0.45, 0.05, 40
	// An absent site costs firstAbsence dearest trips, and absenceGrowth more for each iteration that it stays out.
	firstAbsence, absenceGrowth = 2, 0.02
	// The penalty on overtime is steered likewise. Every overtime counts overtimeBase minutes more.
	restedShare, overtimeBase = 0.4, 1
	// A repair steers faster. Its temperature is in mean trips.
	repairValidShare, repairStep, repairTemperature = 0.1, 0.3, 0.1
	// A repair by cost should change little: it is cooler, starts with a higher penalty and only ever raises it.
	gentlePenalty, gentleTemperature = 4, 0.1
)

// Temperature, as a share of the cost of a mean stop.
const (
	founderTemperature, childTemperature = 0.7, 0.15
	// A single long annealing starts at hotPerStop for each stop of a usual route, up to hottest, or at dutyTemperature.
	hotPerStop, hottest, dutyTemperature = 0.15, 6, 3
	// Every annealing ends at coldPerStop for each such stop, up to warmestEnd.
	coldPerStop, warmestEnd = 0.0025, 0.03
	// The mean stop leaves out charges by the trip, down to leastVariableShare of its cost.
	leastVariableShare = 0.25
)

// Population.
const (
	pilotShare, foundingShare    = 0.02, 0.5
	fewestFounders, mostFounders = 3, 16
	// Iterations for the square of a solution's size, in which a site counts one and a further visit splitWeight.
	founderLength, childLength, splitWeight = 3, 0.18, 5
	// Up to smallSites there are smallFounders, if each gets hastyLength iterations for each unit of the size.
	smallSites, smallFounders, hastyLength = 60, 8, 40
	// Founders need chargeWeight times as long where trips have a charge, since the choice of trucks settles slowly.
	chargeWeight = 2
	// keptShare is how much of a host's route must survive a crossing for the route to be kept.
	keptShare = 0.3
	// tooAlike is the share of legs in which two members should differ.
	tooAlike = 0.15
)

// Ties.
const tieIterationsPerStop, mostTieIterations = 200, 10_000

// Regions.
const (
	// A region has about regionStops stops or, to keep more threads busy, as few as fewestRegionStops.
	regionStops, fewestRegionStops, fewestRegionRoutes = 250, 100, 10
	// A stage has about stageLength iterations for each unit of the solution's size.
	stageLength, mostStages = 40, 60
)
