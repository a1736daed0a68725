package roadmap

import (
	"cmp"
	"context"
	"io"
	"runtime"
	"runtime/debug"
	"sync"

	"despacho/domain"
	"despacho/internal/roadmap/internal/address"
	"despacho/internal/roadmap/internal/cnefe"
	"despacho/internal/roadmap/internal/extract"
	"despacho/internal/roadmap/internal/globe"
	"despacho/internal/roadmap/internal/network"
	"despacho/internal/roadmap/internal/pbf"
)

// DefaultRadius is how much of an extract is kept around a depot.
const DefaultRadius domain.Km = 150

// largeExtract is the size, in bytes, from which keeping all of a file costs more than some seconds.
const largeExtract = 40_000_000

// Options say how a map is built from an extract. The zero value keeps all of it.
type Options struct {
	// Around, if set, keeps only what lies within Radius of it, or within DefaultRadius.
	Around *domain.Point
	Radius domain.Km
	// OnlyIfLarge keeps all of an extract that is small enough, whatever Around says.
	OnlyIfLarge bool
	// Addresses are the paths of CNEFE files, CSV or zip.
	Addresses []string
	Progress  Progress
}

// OptionsFor returns the options that keep, of a large extract, the surroundings of a day's depot as far as its customers lie.
func OptionsFor(day *domain.Day) Options {
	const detours domain.Km = 40
	options := Options{Around: day.Depot.Point, Radius: DefaultRadius, OnlyIfLarge: true}
	for _, c := range day.Customers {
		if c.Point != nil && options.Around != nil {
			options.Radius = max(options.Radius, options.Around.DistanceTo(*c.Point)+detours)
		}
	}
	return options
}

func (o Options) clip() *globe.Circle {
	if o.Around == nil {
		return nil
	}
	return &globe.Circle{Centre: globe.At(*o.Around), Metres: 1000 * float64(cmp.Or(o.Radius, DefaultRadius))}
}

// The shares of a build's time at which its stages end, roughly.
const extractRead, addressesRead, namesIndexed = 0.25, 0.32, 0.4

func build(ctx context.Context, path string, source *io.SectionReader, options Options) (*Map, error) {
	if options.OnlyIfLarge && source.Size() < largeExtract {
		options.Around = nil
	}
	if source.Size() >= largeExtract/10 {
		defer collectOften()()
	}
	m := &Map{File: path, FromExtract: true}
	draft, err := m.gather(ctx, source, options)
	if err != nil {
		return nil, err
	}
	runtime.GC() // the region's memory is free now, and the hierarchy needs as much
	m.roads, err = draft.Finish(ctx, options.Progress.within(IndexingRoads, namesIndexed, 1))
	if err != nil {
		return nil, err
	}
	return m, nil
}

// oneLargeBuild keeps two large builds from sharing the memory, and the collector's setting.
var oneLargeBuild sync.Mutex

// collectOften keeps the heap near what is in use, where Go would let it double. It returns the way back.
func collectOften() (restore func()) {
	const percent = 25
	oneLargeBuild.Lock()
	usual := debug.SetGCPercent(percent)
	return func() {
		debug.SetGCPercent(usual)
		debug.FreeOSMemory()
		oneLargeBuild.Unlock()
	}
}

// gather reads all files, and leaves only the roads to finish.
func (m *Map) gather(ctx context.Context, source *io.SectionReader, options Options) (draft network.Draft, err error) {
	file, err := pbf.Open(source, source.Size())
	if err != nil {
		return draft, err
	}
	// A mistyped name should not cost the wait for the extract.
	for _, path := range options.Addresses {
		err = withFile(path, func(*io.SectionReader) error { return nil })
		if err != nil {
			return draft, blame(path, true, err)
		}
	}
	region, err := extract.Read(ctx, file, options.clip(), options.Progress.within(ReadingExtract, 0, extractRead))
	if err != nil {
		return draft, err
	}
	draft, err = network.NewDraft(ctx, region)
	switch {
	case err != nil:
		return draft, err
	case draft.Edges() == 0 && region.Outside:
		return draft, &Error{Kind: WrongRegion, File: m.File}
	case draft.Edges() == 0:
		return draft, &Error{Kind: NoRoads, File: m.File}
	}
	region.Roads, region.Restrictions = nil, nil
	runtime.GC()
	names := address.NewBuilder(region)
	err = m.readAddressFiles(ctx, names, draft.Bounds(), options)
	if err != nil {
		return draft, err
	}
	options.Progress.within(IndexingNames, addressesRead, namesIndexed)
	m.names, err = names.Finish(ctx)
	return draft, err
}

func (m *Map) readAddressFiles(ctx context.Context, names *address.Builder, roads globe.Box, options Options) error {
	clip := options.clip()
	share := (addressesRead - extractRead) / float64(max(1, len(options.Addresses)))
	for i, path := range options.Addresses {
		outcome := AddressFile{File: path, Elsewhere: true}
		start := extractRead + share*float64(i)
		reader := cnefe.Reader{Progress: options.Progress.within(ReadingAddresses, start, start+share)}
		reader.Visit = func(row cnefe.Row) {
			if clip == nil || clip.Holds(row.At) {
				names.AddRow(row)
				outcome.Kept++
				outcome.Elsewhere = outcome.Elsewhere && row.At.MetresTo(roads.Nearest(row.At)) > offTheMap
			}
		}
		err := withFile(path, func(file *io.SectionReader) error { return reader.Read(ctx, path, file, file.Size()) })
		if err != nil {
			return blame(path, true, err)
		}
		outcome.Unreadable = reader.Skipped
		m.AddressFiles = append(m.AddressFiles, outcome)
	}
	return nil
}
