package milp

import (
	"reflect"
	"testing"
)

func TestReadHiGHS(t *testing.T) {
	const solution = "\n\n# Primal solution values\nFeasible\nObjective 80\n# Columns 2\nx_0_1_1 1\nb_1_1 540.5\n# Rows 1\nc2_1 1\n" +
		"\n# Dual solution values\nNone\n"
	const none = "\n\n# Primal solution values\nNone\n\n# Dual solution values\nNone\n"
	values := map[string]float64{"x_0_1_1": 1, "b_1_1": 540.5}
	for text, want := range map[string]answer{
		"Model status\nOptimal" + solution:            {values: values, finished: true},
		"Model status\nTime limit reached" + solution: {values: values},
		"Model status\nTime limit reached" + none:     {},
		"Model status\nInfeasible" + none:             {finished: true},
	} {
		if got := readHiGHS(text); !reflect.DeepEqual(got, want) {
			t.Errorf("%q gives %+v, want %+v", text, got, want)
		}
	}
}
