package roadmap_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"testing"
	"time"

	"despacho/domain"
	"despacho/internal/osmtest"
	"despacho/internal/roadmap"
)

var (
	towns   = flag.Int("towns", 20, "towns along a side of the synthetic region")
	blocks  = flag.Int("blocks", 50, "junctions along a side of each of its towns")
	uniform = flag.Bool("uniform", false, "make all its streets alike")
)

// BenchmarkRegion has, by default, a million junctions and 20.6 million nodes. Run it with -benchtime 1x.
func BenchmarkRegion(b *testing.B) {
	region := osmtest.Region{Towns: *towns, Blocks: *blocks, Bends: 10, Seed: 1, Uniform: *uniform}
	extract := region.Extract().Write(b)
	var content []byte
	b.Run("build", func(b *testing.B) {
		peak := watchMemory()
		for b.Loop() {
			content = open(b, extract, roadmap.Options{}).Encode()
		}
		b.ReportMetric(peak()/1e6, "peak-MB")
		b.ReportMetric(float64(len(content))/1e6, "file-MB")
	})
	built := osmtest.WriteFile(b, "region.map", content)
	content = nil
	var m *roadmap.Map
	b.Run("open", func(b *testing.B) {
		for b.Loop() {
			m = open(b, built, roadmap.Options{})
		}
	})
	for _, places := range []int{41, 1000} {
		random := rand.New(rand.NewPCG(1, 2))
		points := make([]domain.Point, places)
		for i := range points {
			points[i] = region.Place(random)
		}
		b.Run(fmt.Sprint("table of ", places), func(b *testing.B) {
			for b.Loop() {
				table(b, m, points...)
			}
		})
	}
	b.Run("draw", func(b *testing.B) {
		for b.Loop() {
			m.RoadsIn(m.Bounds(), 320)
		}
	})
}

// watchMemory returns a function that stops watching, and gives the most bytes that the program held of the system's.
func watchMemory() func() float64 {
	debug.FreeOSMemory()
	stop, peak := make(chan struct{}), make(chan uint64)
	go func() {
		samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
		var most uint64
		for tick := time.Tick(10 * time.Millisecond); ; {
			metrics.Read(samples)
			most = max(most, samples[0].Value.Uint64()-samples[1].Value.Uint64())
			select {
			case <-tick:
			case <-stop:
				peak <- most
				return
			}
		}
	}()
	return func() float64 {
		close(stop)
		return float64(<-peak)
	}
}

// BenchmarkCNEFE locates 1,000 customers, a third of them misspelt, in one synthetic town of a million addresses.
func BenchmarkCNEFE(b *testing.B) {
	const streets, houses = 10_000, 100
	var addresses []osmtest.Address
	for street := range streets {
		for house := range houses {
			addresses = append(addresses, osmtest.Address{
				Street: strings.ToUpper(osmtest.Name(street)), Number: 4 * (house + 1), CEP: fmt.Sprint(18_000_000 + 10*street),
				Locality: strings.ToUpper(osmtest.Name(street / 100)), At: osmtest.At(float64(street%25*450+4*house), float64(street/25*40)),
			})
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	var customers []domain.Customer
	var truth []domain.Point
	for i := range 1000 {
		a := addresses[random.IntN(len(addresses))]
		if i%3 == 0 {
			a.Street = a.Street[:3] + a.Street[4:]
		}
		id, address := domain.CustomerID(fmt.Sprint(i)), fmt.Sprint("R ", a.Street, ", ", a.Number)
		customers = append(customers, domain.Customer{ID: id, Address: address, District: a.Locality, CEP: a.CEP, City: "Vale Alto"})
		truth = append(truth, a.At)
	}
	options := roadmap.Options{Addresses: []string{osmtest.WriteFile(b, "3599901_VALE_ALTO.csv", osmtest.CNEFE("3599901", addresses))}}
	extract, built := osmtest.Towns().Write(b), ""
	b.Run("build", func(b *testing.B) {
		for b.Loop() {
			built = string(open(b, extract, options).Encode())
		}
	})
	path := osmtest.WriteFile(b, "town.map", []byte(built))
	b.Run("open and locate", func(b *testing.B) {
		right := 0
		for b.Loop() {
			located, _, err := open(b, path, roadmap.Options{}).LocateAll(b.Context(), customers, nil, nil)
			if err != nil {
				b.Fatal(err)
			}
			right = 0
			for i, c := range located {
				if c.Precision == domain.ToNumber && metres(*c.Point, truth[i]) < 5 {
					right++
				}
			}
		}
		b.ReportMetric(float64(right), "at-their-door")
	})
}
