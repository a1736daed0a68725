package search

import (
	"context"
	"despacho/domain"
	"despacho/solve/internal/brute"
	"despacho/solve/internal/exact"
	"despacho/solve/internal/problem"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"
)

func TestDump(t *testing.T) {
	for _, w := range strings.Fields(os.Getenv("S")) {
		n, _ := strconv.Atoi(w)
		d := brute.TinyDay(uint64(n))
		p := problem.New(d, domain.Locks{})
		s := New(p, uint64(n), 1)
		s.Run(context.Background(), Budget{Iterations: 6000}, func() {})
		fmt.Println("==", n, "short", s.terrain.shortcuts, "ret", p.ReturnBy, s.hopeful)
		for _, k := range p.Trucks {
			fmt.Print(" T", k.Capacity, " ", k.Rate, " ", float64(k.Ready))
		}
		fmt.Println()
		c := p.Cargoes(s.hopeful)
		for i, k := range p.Sites[1:] {
			fmt.Println(" ", i+1, float64(k.Open), float64(k.Last), k.Service, k.Breaks, k.Visits, k.Dock, k.Admits, c[i+1].Piles, int(p.Leg(0, i+1).Drive))
		}
		fmt.Println(" got", s.best.Shipped, s.best.Routes)
		e := exact.Prove(context.Background(), p, s.best, exact.Options{Threads: 1})
		fmt.Println(" exa", e.Best.Shipped, e.Best.Routes, e.Best.Cost)
	}
}
