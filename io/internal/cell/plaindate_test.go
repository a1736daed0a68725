package cell

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

func TestPlainDatesAreReadAsThePatternsReadThem(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 1000 {
		text := fmt.Sprintf("%02d/%02d/%d %02d:%02d:%02d", r.IntN(40), r.IntN(20), 2000+r.IntN(99), r.IntN(24), r.IntN(60), r.IntN(60))
		text = text[:[]int{10, 16, 19}[r.IntN(3)]]
		got, ok := plainDate(text)
		if want, _ := parseDate(text); !ok || got != want {
			t.Fatalf("%s: %v %v, want %v", text, got, ok, want)
		}
	}
}
