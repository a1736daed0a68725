package domain

// Method is a way of making a plan.
type Method string

// The methods. Manual marks a plan that a person made or changed; no solver goes by that name.
const (
	Search Method = "search"
	HCP    Method = "hcp"
	HSP    Method = "hsp"
	Exact  Method = "exact"
	MILP   Method = "milp"
	Manual Method = "manual"
)

// Weights are the eight parameters of H_sp and H_cp: Alpha weighs the terms of C1, Beta those of C2.
type Weights struct{ Alpha, Beta [4]float64 }

// PublishedWeights returns the weights that the thesis calibrated.
func PublishedWeights() Weights {
	return Weights{Alpha: [4]float64{0.6, 0.4, 0.7, 1}, Beta: [4]float64{0.9, 0.8, 0.4, 0.8}}
}
