package console

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"despacho/internal/randomday"
)

// The keys that choose files or a server are left out, so that the run stays in its own folder.
const randomKeys = `1 2 3 4 4 4 4 5 6 p p p m d u y r h t ? ! a f g j k s v v w x + - tab
	space space space enter enter enter enter enter esc esc down down down down up end left right`

func TestRandomKeysNeverBreakTheConsole(t *testing.T) {
	t.Setenv("PATH", "") // no MILP solver
	keys := strings.Fields(randomKeys)
	for seed := range uint64(8) {
		s, random := newStory(t), rand.New(rand.NewPCG(seed, 9))
		s.around.limits.Iterations = 20
		s.open(s.dayFile(randomday.New(seed, randomday.Shape{Customers: int(seed), Trucks: int(seed % 5), Wild: true})))
		for range 250 {
			if err := s.press(keys[random.IntN(len(keys))]).Scene.Day.Validate(); err != nil || strings.Contains(s.View(), "%!") {
				t.Fatalf("seed %d: %v\n%s", seed, err, s.screen())
			}
		}
		before := s.Scene
		s.open(s.options.File)
		if s.saver.Damage != nil || !reflect.DeepEqual(s.Scene.Plan, before.Plan) || s.Scene.Outdated != before.Outdated {
			t.Fatalf("seed %d: the day does not resume as it was:\n%s", seed, s.screen())
		}
	}
}
