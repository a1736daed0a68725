package exact

import (
	"time"

	"despacho/solve/internal/problem"
)

// Worthwhile reports whether Prove is likely to give a proof or a useful bound in this time.
func Worthwhile(p *problem.Problem, limit time.Duration) bool { return len(p.Sites) <= 21 }
