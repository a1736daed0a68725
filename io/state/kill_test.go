package state

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strconv"
	"testing"
	"time"

	"despacho/domain"
)

const victimDir = "DESPACHO_TEST_VICTIM_DIR"

func TestMain(m *testing.M) {
	if dir := os.Getenv(victimDir); dir != "" {
		saveUntilKilled(dir)
	}
	os.Exit(m.Run())
}

// saveUntilKilled resumes the day and changes it for ever. The first order's weight counts the changes, and each
// is announced before it is saved.
func saveUntilKilled(dir string) {
	s, err := Open(dir)
	day, _ := s.LoadDay("d", wildDay(1).Now.Day.Date)
	for err == nil {
		changed := *day.Now
		changed.Day = changed.Day.Clone()
		changed.Day.Orders[0].Kg++
		day.Journal = day.Do(domain.Deed{}, &changed)
		fmt.Println(changed.Day.Orders[0].Kg)
		err = s.SaveDay("d", day)
	}
	panic(err)
}

func TestKilledWhileSaving(t *testing.T) {
	dir, random, day := t.TempDir(), rand.New(rand.NewPCG(1, 2)), wildDay(1)
	s := openStore(t, dir)
	must(t, s.SaveDay("d", day))
	must(t, s.Close())
	for kill := range 100 {
		victim := exec.CommandContext(t.Context(), os.Args[0])
		victim.Env, victim.Stderr = append(os.Environ(), victimDir+"="+dir), os.Stderr
		out, err := victim.StdoutPipe()
		must(t, err)
		must(t, victim.Start())
		var announced int
		for lines, n := bufio.NewScanner(out), 0; lines.Scan(); n++ {
			announced, _ = strconv.Atoi(lines.Text())
			if n == kill%2 {
				time.Sleep(time.Duration(random.IntN(8000)) * time.Microsecond)
				must(t, victim.Process.Kill())
			}
		}
		_ = victim.Wait() // it was killed

		s = openStore(t, dir)
		found, damage := s.LoadDay("d", day.Now.Day.Date)
		if found.Now == nil || damage != nil {
			t.Fatalf("kill %d: the state does not open: %v", kill, damage)
		}
		if behind := announced - int(found.Now.Day.Orders[0].Kg); behind != 0 && behind != 1 {
			t.Fatalf("kill %d: the state is %d changes behind", kill, behind)
		}
		must(t, s.Close())
	}
}
