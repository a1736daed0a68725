package solve_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/solve"
)

func morning(customers int) *domain.Day {
	return randomday.New(2, randomday.Shape{Customers: customers, Trucks: customers * 45 / 100})
}

func BenchmarkHeuristicOn40Customers(b *testing.B) {
	day := morning(40)
	for _, method := range []domain.Method{domain.HSP, domain.HCP} {
		b.Run(string(method), func(b *testing.B) {
			for b.Loop() {
				result, err := solve.Solve(context.Background(), day, solve.Options{Method: method})
				if err != nil || len(result.Plan.Waiting) > 0 {
					b.Fatalf("the day is not served in full: %v", err)
				}
			}
		})
	}
}

// BenchmarkFirstPlanAndStop reports how long the first full plan takes, and how long the search takes to stop.
func BenchmarkFirstPlanAndStop(b *testing.B) {
	for _, customers := range []int{40, 1000} {
		b.Run(fmt.Sprint(customers, " customers"), func(b *testing.B) {
			day := morning(customers)
			var slowestPlan, slowestStop time.Duration
			for b.Loop() {
				ctx, stop := context.WithCancel(context.Background())
				begun, told, full := time.Now(), make(chan time.Time, 1), false
				_, err := solve.Solve(ctx, day, solve.Options{Time: time.Minute, Progress: func(p solve.Progress) {
					if !full && p.Plan != nil && len(p.Plan.Waiting) == 0 {
						full, slowestPlan = true, max(slowestPlan, time.Since(begun))
						time.AfterFunc(100*time.Millisecond, func() { told <- time.Now(); stop() })
					}
				}})
				stop()
				if err != nil || !full {
					b.Fatalf("no full plan: %v", err)
				}
				slowestStop = max(slowestStop, time.Since(<-told))
			}
			b.ReportMetric(slowestPlan.Seconds()*1000, "ms-to-full-plan")
			b.ReportMetric(slowestStop.Seconds()*1000, "ms-to-stop")
		})
	}
}
