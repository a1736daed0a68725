package roadmap_test

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"despacho/domain"
	"despacho/internal/osmtest"
	"despacho/internal/roadmap"
)

func failureOf(err error) roadmap.Failure {
	if failure, ok := errors.AsType[*roadmap.Error](err); ok {
		return failure.Kind
	}
	return ""
}

func TestABuiltMapAnswersAsItsExtract(t *testing.T) {
	fresh := mapOf(t, osmtest.Towns())
	stored := open(t, osmtest.WriteFile(t, "towns.map", fresh.Encode()), roadmap.Options{})
	points, customer := line(0, 0, 630, 410, 10_200, 0), domain.Customer{Address: "Rua das Flores, 300", City: "Vale Alto"}
	if !reflect.DeepEqual(table(t, fresh, points...), table(t, stored, points...)) ||
		!reflect.DeepEqual(fresh.Locate(customer, nil), stored.Locate(customer, nil)) {
		t.Error("the answers differ")
	}
	if !bytes.Equal(stored.Encode(), mapOf(t, osmtest.Towns()).Encode()) {
		t.Error("building twice gives two files")
	}
}

func TestBadFilesAreToldApart(t *testing.T) {
	extract, built := osmtest.Towns().Bytes(), mapOf(t, osmtest.Towns()).Encode()
	flipped := func(content []byte, at int) []byte {
		content = slices.Clone(content)
		content[at] ^= 0x55
		return content
	}
	footpath := &osmtest.Extract{}
	footpath.Line(line(0, 0, 100, 0), "highway=footway")
	for name, c := range map[string]struct {
		content []byte
		want    roadmap.Failure
	}{
		"an empty file":       {nil, roadmap.CutOff},
		"a web page":          {[]byte("<!DOCTYPE html><html>404</html>"), roadmap.Foreign},
		"half an extract":     {extract[:len(extract)/2], roadmap.CutOff},
		"an unfilled extract": {append(slices.Clone(extract), make([]byte, 500)...), roadmap.CutOff},
		"a damaged extract":   {flipped(extract, len(extract)-20), roadmap.Damaged},
		"half a map":          {built[:len(built)/2], roadmap.CutOff},
		"a damaged map":       {flipped(built, 100), roadmap.Damaged},
		"another version":     {flipped(built, len("despacho-map\n")), roadmap.OtherVersion},
		"no roads":            {footpath.Bytes(), roadmap.NoRoads},
	} {
		_, err := roadmap.Open(t.Context(), osmtest.WriteFile(t, "region", c.content), roadmap.Options{})
		if failureOf(err) != c.want {
			t.Errorf("%s: %v, want %s", name, err, c.want)
		}
	}
	if _, err := roadmap.Open(t.Context(), t.TempDir()+"/none", roadmap.Options{}); failureOf(err) != roadmap.NotFound {
		t.Errorf("no file: %v", err)
	}
}

func TestEveryDamageToABuiltMapIsNoticed(t *testing.T) {
	built, random := mapOf(t, osmtest.Towns()).Encode(), rand.New(rand.NewPCG(1, 1))
	for i := range 100 {
		content, at := slices.Clone(built), random.IntN(len(built))
		content[at] ^= byte(1 + random.IntN(255))
		if i%2 == 0 {
			content = content[:at]
		}
		if _, err := roadmap.Open(t.Context(), osmtest.WriteFile(t, "region", content), roadmap.Options{}); failureOf(err) == "" {
			t.Fatalf("damage at byte %d: %v", at, err)
		}
	}
}

func TestAMapOfAnotherRegion(t *testing.T) {
	path, elsewhere := osmtest.Towns().Write(t), at(400_000, 0)
	_, err := roadmap.Open(t.Context(), path, roadmap.Options{Around: &elsewhere})
	if failureOf(err) != roadmap.WrongRegion {
		t.Errorf("building: %v", err)
	}
	day := dayAt(elsewhere, at(0, 0))
	_, _, err = open(t, path, roadmap.OptionsFor(day)).Roads(t.Context(), day, nil)
	if failure, ok := errors.AsType[*roadmap.Error](err); !ok || failure.Kind != roadmap.WrongRegion || failure.Distance < 380 {
		t.Errorf("measuring: %+v", err)
	}
}

func TestOnlyTheSurroundingsAreKept(t *testing.T) {
	m := open(t, osmtest.Towns().Write(t), roadmap.Options{Around: new(at(0, 0)), Radius: 3})
	near := m.Locate(domain.Customer{Address: "Rua das Flores", City: "Vale Alto"}, nil)
	far := m.Locate(domain.Customer{Address: "Rua do Cais", City: "Porto Baixo"}, nil)
	if near.Precision != domain.ToStreet || far.Precision == domain.ToStreet {
		t.Errorf("near: %s, far: %s", near.Precision, far.Precision)
	}
}

func TestBuildingShowsProgressAndStopsAtEachStage(t *testing.T) {
	path := osmtest.Region{Towns: 2, Blocks: 12, Bends: 1}.Extract().Write(t)
	last, stages := 0.0, []roadmap.Stage{}
	open(t, path, roadmap.Options{Progress: func(stage roadmap.Stage, done float64) {
		if done < last || done > 1 {
			t.Errorf("progress went from %v to %v", last, done)
		}
		last, stages = done, slices.Compact(append(stages, stage))
	}})
	if len(stages) != 3 {
		t.Fatal(stages)
	}
	for _, stopAt := range stages {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := roadmap.Open(ctx, path, roadmap.Options{Progress: func(stage roadmap.Stage, _ float64) {
			if stage == stopAt {
				cancel()
			}
		}})
		cancel()
		if !errors.Is(err, context.Canceled) {
			t.Errorf("stopping at %s: %v", stopAt, err)
		}
	}
}

func TestZoomingInBringsLesserRoadsAndDistricts(t *testing.T) {
	m := mapOf(t, osmtest.Towns())
	whole := roadmap.Box{SouthWest: at(-20_000, -15_000), NorthEast: at(20_000, 15_000)}
	town := roadmap.Box{SouthWest: at(-100, -100), NorthEast: at(1100, 1100)}
	if far, near := m.RoadsIn(whole, 12), m.RoadsIn(town, 160); len(far) == 0 || !far[0].Main || len(near) < 50 || len(far) > 10 {
		t.Errorf("%d roads from afar, %d from near", len(far), len(near))
	}
	if far, near := m.NamesIn(whole), m.NamesIn(town); len(far) != 2 || far[0].Text != "Vale Alto" || len(near) != 3 {
		t.Errorf("from afar %v, from near %v", far, near)
	}
}
