package solve_test

import (
	"context"
	"fmt"
	"log"

	"despacho/sample"
	"despacho/solve"
)

// Plan a day from a program. source.Open reads a day from a file.
func ExampleSolve() {
	day := sample.WorkedExample()
	result, err := solve.Solve(context.Background(), day, solve.Options{Iterations: 5000, Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	for _, route := range result.Plan.Routes {
		fmt.Print(route.Vehicle, ":")
		for _, stop := range route.Stops {
			fmt.Printf(" %s at %s", stop.Customer, stop.Start)
		}
		fmt.Println()
	}
	fmt.Printf("R$ %.2f\n", result.Plan.Cost)
	// Output:
	// V1: C4 at 09:24:36 C5 at 10:57:00 C1 at 16:05:24
	// V2: C3 at 09:10:12 C1 at 13:35:24 C2 at 16:37:48
	// R$ 2267.81
}
