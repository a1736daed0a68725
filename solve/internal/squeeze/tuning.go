package squeeze

// Times and the temperature are in direct trips.
const (
	// A minute of work costs workPrice minutes of lateness, which keeps routes short and so leaves time to spare.
	workPrice   = 0.5
	temperature = 0.07
	// Every fault counts faultBase more, so that one large fault is better than several small ones.
	faultBase = 0.25
	// lotFault is the lateness that is as bad as a usual lot too much.
	lotFault = 1.3
	// unknownFault stands for the lateness of a route that only its driver's meal or waiting makes impossible.
	unknownFault = 0.05
)

// After each round the sites of faulty routes gain weightGrowth. Every fadeEvery rounds all weights lose a share.
const (
	movesPerRound   = 16
	weightGrowth    = 0.2
	fadeEvery, fade = 64, 0.025
)

// Moves.
const (
	// focusChance is that of starting from a faulty route.
	focusChance = 0.4
	// The other route is that of one of the nearSites nearest sites by nearChance, else any.
	nearChance, nearSites = 0.75, 20
	anyHourChance         = 0.25
	// alikeChance is that of trading heads between trucks of one class, which differ only in their bars.
	alikeChance = 0.3
	// swapChance is that of trying a swap where no route is at fault. It looks swapReach stops to either side.
	swapChance, swapReach = 0.4, 4
	splitChance           = 0.1
	rebalanceChance       = 0.3
)
