package tune

import (
	"math"
	"math/rand/v2"

	"despacho/domain"
)

// stepsInOne makes the weights run from 0 to 1 in steps of 0.05.
const stepsInOne = 20

// steps are the eight weights, alpha then beta, counted in steps.
type steps [8]int

func onGrid(w domain.Weights) (s steps) {
	for i := range w.Alpha {
		s[i], s[4+i] = int(math.Round(w.Alpha[i]*stepsInOne)), int(math.Round(w.Beta[i]*stepsInOne))
	}
	return s
}

func (s steps) weights() (w domain.Weights) {
	for i := range w.Alpha {
		w.Alpha[i], w.Beta[i] = float64(s[i])/stepsInOne, float64(s[4+i])/stepsInOne
	}
	return w
}

func anywhere(random *rand.Rand) (s steps) {
	for i := range s {
		s[i] = random.IntN(stepsInOne + 1)
	}
	return s
}

// near draws each weight from a normal distribution around this one's, cut off at the ends of the range.
func (s steps) near(random *rand.Rand, spread float64) steps {
	for i, centre := range s {
		for s[i] = -1; s[i] < 0 || s[i] > stepsInOne; {
			s[i] = centre + int(math.Round(spread*random.NormFloat64()))
		}
	}
	return s
}
