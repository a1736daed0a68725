package console

import (
	"testing"

	"despacho/domain"
)

func (s *story) wantFirstDeparture(want domain.Clock) *story {
	s.Helper()
	first := domain.LastClock
	for _, route := range s.Now().Plan.Routes {
		first = min(first, route.Depart)
	}
	if first.String() != want.String() {
		s.Fatalf("the first truck leaves at %v, want %v:\n%s", first, want, s.screen())
	}
	return s
}

func TestATruckThatIsBackLeavesNoEarlierThanNow(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;9000", "P2;CB;4000", "P3;CC;4000").oneTruck()
	w.pick("P2").press("enter tab tab 12:00 enter p d enter")
	w.at(monday, 14, 0).press("2 space p").wantFirstDeparture(domain.At(14, 0)).wantTrucks("CC", "V1").wantTrucks("CB")
	w.see("round 2 at 14:00", "misses the window")
}

func TestSheEntersARoundAfterwards(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000").at(monday, 15, 0)
	w.press("t tab 9:00 enter p").wantFirstDeparture(domain.At(9, 0)).press("d").seeNo("time it again").press("enter").see("round 2 at 15:00")
}

func TestALateDispatchOffersToTimeThePlanAgain(t *testing.T) {
	w := newWeek(t).morning(monday, "P1;CA;4000")
	w.press("p").wantFirstDeparture(domain.At(8, 0))
	w.at(monday, 8, 15).press("d").seeNo("time it again").press("esc")
	w.at(monday, 8, 16).press("d").see("a departure at 08:00, and it is 08:16").press("right enter").see("Timed again").wantFirstDeparture(domain.At(8, 16))
	w.at(monday, 17, 0).press("d right enter").see("break rules").press("u d enter").see("Round 1 dispatched")
}

func TestWhenTooLittleOfTodayIsLeftTomorrowIsOffered(t *testing.T) {
	w := newWeek(t).morning(saturday, "P1;CA;4000", "P2;CB;4000").at(saturday, 12, 30)
	w.press("m").choose("exact").press("p").see("Too little of today is left", "Plan for Monday, 2026-03-09?", "nothing ships").seeNo("optimal")
	w.press("esc").seeNo("optimal").press("p enter").see("Monday 2026-03-09").wantReady("P1 P2").press("p").wantFirstDeparture(domain.At(8, 0))
	w.press("d enter").wantBalance("P1", domain.Balance{Shipped: 4000})
}
