package domain

// WindowRule says which end of an unloading must lie inside the customer's hours.
type WindowRule string

// The window rules.
const (
	FinishBy WindowRule = "finish_by" // unloading ends by closing time
	StartBy  WindowRule = "start_by"  // it only has to start by then, as in the public benchmarks
)

// The hours and unloading time that apply where a file gives none.
const (
	DefaultOpen    Clock   = 8 * 60
	DefaultClose   Clock   = 18 * 60
	SaturdayClose  Clock   = 13 * 60
	DefaultService Minutes = 90
)

// Rules are the settings that a day's plans obey.
type Rules struct {
	MaxVisits       int // per customer and day; 0 means no limit
	Window          WindowRule
	OneTruckAtATime bool
	ReturnByClose   bool
	SpeedKmh        float64 // used where the day has no matrix of times
	RoadFactor      float64 // road distance over great-circle distance, where the day has no matrix of distances
	MinPart         Kg      // the least that each of a customer's several visits brings, and that ships of an oversize order
	PayFloor        bool    // no trip costs less than its truck's legal floor
	Meal            Meal
	LeastWaiting    bool // each truck leaves as late as shortens its day
}

// DefaultRules returns the depot's usual rules.
func DefaultRules() Rules {
	return Rules{MaxVisits: 2, Window: FinishBy, OneTruckAtATime: true, SpeedKmh: 40, RoadFactor: 1}
}
