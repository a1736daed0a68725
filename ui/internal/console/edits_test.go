package console

import (
	"reflect"
	"strings"
	"testing"

	"despacho/domain"
)

// planned has V1 go north to Alfa and Bravo, and V2 south to Charlie and Delta.
func planned(t *testing.T) *story {
	s := begin(t, smallDay()).press("p")
	if s.trucksOf("CA")[0] != "V1" {
		s.press("k").pick("V2").press("enter 4")
	}
	return s.wantTrucks("CB", "V1").wantTrucks("CC", "V2").wantTrucks("CD", "V2")
}

func TestMovingAStopShowsItsPriceFirst(t *testing.T) {
	s := planned(t)
	before := s.Now().Plan
	s.pick("alfa").press("v").see("! 2 t too much").pick("V3")
	screen := s.flat()
	s.press("enter").wantTrucks("CA", "V3").see("Manual R$")
	if change := s.Lang.MoneyChange(s.Now().Plan.Cost - before.Cost); !strings.Contains(screen, change+" ok") {
		t.Errorf("the move cost %s, and showed: %s", change, screen)
	}
	s.see("› 1 08:17–09:47 Alfa") // the cursor has followed the stop
	s.press("u").wantTrucks("CA", "V1").press("y").wantTrucks("CA", "V3")
}

func TestChangingAStopsPosition(t *testing.T) {
	s := planned(t)
	first := s.Now().Plan.Routes[0].Stops[0].Customer
	s.press("down v").see("› V1 8 t / 10 t 2 of 2").press("left").see("1 of 2").press("right enter")
	if got := s.Now().Plan.Routes[0].Stops[1].Customer; got != first {
		t.Errorf("the second stop is %s, want %s", got, first)
	}
}

func TestABrokenPlanIsKeptButMarked(t *testing.T) {
	s := planned(t).pick("alfa").press("v").pick("V2").see("V2 carries 2,000 kg over its capacity").press("enter")
	s.see("! breaks rules", "V2 carries 2,000 kg over its capacity").press("e").see("breaks 1 rule").press("enter")
	if !strings.Contains(s.exportedText(), "V2 carries 2,000 kg over its capacity") {
		t.Error("the export is not marked")
	}
}

func TestSwapSplitJoinTakeOffPutOn(t *testing.T) {
	s := planned(t)
	cost := s.Now().Plan.Cost.Rounded()
	s.pick("delta").press("k").see("may not enter").pick("V1").press("enter").wantTrucks("CD", "V1").wantTrucks("CA", "V2")
	s.pick("alfa").press("s 1020 enter").pick("V3").press("enter").wantTrucks("CA", "V2", "V3").see("1,000 kg", "3,000 kg", "1/2", "2/2")
	s.pick("V3 space alfa").press("j enter").wantTrucks("CA", "V2")
	s.pick("bravo").press("x").see("-R$").press("enter").wantTrucks("CB").see("PB · Bravo · 4,000 kg · held")
	s.press("p").wantTrucks("CB").press("w v enter").seeNo("Waiting")
	if got := s.Now().Plan.Cost.Rounded(); got != cost || len(s.Scene.Broken) > 0 {
		t.Errorf("the plan costs %v, want %v, and breaks %v", got, cost, s.Scene.Broken)
	}
}

func TestLocksAndPinsSurvivePlanning(t *testing.T) {
	s := planned(t).press("k").pick("V3").press("enter").pick("V3").press("space").see("locked")
	s.press("p").wantTrucks("CA", "V3").wantTrucks("CB", "V3").see("locked")
	s.press("4").pick("V3").press("space 1").pick("charlie").press("f").pick("V3").press("enter").see("plan out of date")
	s.press("p").wantTrucks("CC", "V3").see("pinned").pick("charlie").press("f enter p").seeNo("pinned").seeNo("V3")
}

func TestAPlanOutOfDateCanBeEditedOntoANewTruck(t *testing.T) {
	s := planned(t).press("2 a V4 enter enter 4").pick("alfa").press("v").see("fits it to the day").pick("V4").press("enter")
	s.wantTrucks("CA", "V4").seeNo("out of date")
	s.press("2 space 4").pick("bravo").press("v").see("no longer holds")
}

func TestAPlanIsKeptThroughACorrectedWeight(t *testing.T) {
	s := planned(t).press("1 enter 4500 enter 4 a").seeNo("out of date").see("8.5 t / 10 t").wantTrucks("CA", "V1")
	s.press("space 1 enter 7000 enter 4 p").see("A locked route breaks rules", "V1 carries 1,000 kg over")
}

func TestEverythingIsUndoneAndRedone(t *testing.T) {
	s := begin(t, smallDay())
	var steps []*domain.Workday
	for _, action := range []string{"space", "!", "enter 3000 enter", "2 -", "3 space", "p", "4 space", "down x enter", "t tab 9h enter", "p", "d enter", "h x enter"} {
		before := s.Now()
		steps = append(steps, before)
		if reflect.DeepEqual(before, s.press(action).Now()) {
			t.Fatalf("%q changed nothing:\n%s", action, s.screen())
		}
	}
	last := s.Now()
	for i := range steps {
		if !reflect.DeepEqual(s.press("u").see("Undone:").Now(), steps[len(steps)-1-i]) {
			t.Fatalf("undo %d went wrong", i+1)
		}
	}
	s.press("u").see("nothing to undo").press(strings.Repeat("y ", len(steps)))
	if !reflect.DeepEqual(s.Now(), last) {
		t.Error("redo went wrong")
	}
}
