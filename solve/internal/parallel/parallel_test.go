package parallel

import (
	"fmt"
	"strings"
	"testing"
)

func TestAPanicReachesTheWaiter(t *testing.T) {
	var group Group
	finished := false
	group.Go(func() { panic("flat tyre") })
	group.Go(func() { finished = true })
	defer func() {
		if cause := fmt.Sprint(recover()); !finished || !strings.Contains(cause, "flat tyre") || !strings.Contains(cause, "parallel_test.go") {
			t.Errorf("finished %v, recovered %q", finished, cause)
		}
	}()
	group.Wait()
}
