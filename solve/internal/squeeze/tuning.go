package squeeze

// Times and the temperature are in direct trips.
const (
	// A minute of work costs workPrice minutes of lateness, which keeps routes short and so leaves time to spare.
	workPrice   = 0.3
	temperature = 0.06
	// Every fault counts a base more, so that one large fault is better than several small ones.
	timeBase, loadBase = 0.25, 0.03
	// lotFault is the lateness that is as bad as a usual lot too much.
	lotFault = 0.15
	// unknownFault stands for the lateness of a route that only its driver's meal or waiting makes impossible.
	unknownFault = 0.05
)

// Weights.
const (
	movesPerRound = 16
	// After each round the sites of late and of overloaded routes gain so much.
	timeGrowth, loadGrowth = 0.15, 0.025
	// Every reviseEvery rounds all weights lose a share.
	reviseEvery, fade = 64, 0.008
	// The price of overloads then moves by loadStep, up to loadRange times either way, towards overloadedPerLate overloaded
	// routes for each late one.
	overloadedPerLate, loadStep, loadRange = 5, 1.1, 30.0
)

// Moves.
const (
	// focusChance is that of starting from a faulty route.
	focusChance = 0.55
	// The other route is that of one of the nearSites nearest sites by nearChance, else any.
	nearChance, nearSites = 0.6, 25
	anyHourChance         = 0.1
	// alikeChance is that of trading heads between trucks of one class, which differ only in their bars.
	alikeChance = 0.3
	// swapChance is that of trying a swap where no route is at fault. It looks swapReach stops to either side.
	swapChance, swapReach = 0.4, 4
	splitChance           = 0.08
	rebalanceChance       = 0.4
)
