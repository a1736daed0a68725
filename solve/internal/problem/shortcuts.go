package problem

import (
	"context"
	"slices"
)

// WithShortcuts returns the problem with each road as short as the shortest way through some of the given sites. It returns
// nil if that shortens none, or if ctx ends first.
func (p *Problem) WithShortcuts(ctx context.Context, through []int) *Problem {
	short, shortened := *p, false
	short.legs = slices.Clone(p.legs)
	for _, via := range through {
		if ctx.Err() != nil {
			return nil
		}
		onward := short.LegsFrom(via)
		for from := range p.Sites {
			legs := short.LegsFrom(from)
			for to := range legs {
				if km := legs[via].Km + onward[to].Km; km < legs[to].Km-KmNoise {
					legs[to].Km, shortened = km, true
				}
			}
		}
	}
	if !shortened {
		return nil
	}
	return &short
}
