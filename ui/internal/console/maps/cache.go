package maps

import (
	"context"
	"crypto/sha256"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"despacho/domain"
	"despacho/internal/roadmap"
	"despacho/io/safefile"
	"despacho/io/state"
)

// Everything in this file runs away from the console's goroutine.

// recipe is all that a map is built from.
type recipe struct {
	Files
	depot  *domain.Point // nil if it is not known yet
	folder string        // of the built maps
}

func (r recipe) options() roadmap.Options {
	options := roadmap.Options{Radius: r.Radius, OnlyIfLarge: true, Addresses: r.Addresses}
	if r.depot != nil && roadmap.IsLarge(r.Map) {
		// To about 10 km, so that correcting the depot's place costs no new build.
		options.Around = &domain.Point{Lat: math.Round(10*r.depot.Lat) / 10, Lon: math.Round(10*r.depot.Lon) / 10}
	}
	return options
}

func (r recipe) paths() []string { return append([]string{r.Map}, r.Addresses...) }

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf("%x", sum[:6])
}

// family starts the names of all maps that were built from files at these paths.
func (r recipe) family() string { return digest(strings.Join(r.paths(), "\n")) }

// builtPath names the map of the files as they are now.
func (r recipe) builtPath() string {
	var version string
	for _, path := range r.paths() {
		version += fmt.Sprint(state.StampOf(path))
	}
	if around := r.options().Around; around != nil {
		version += fmt.Sprint(*around, r.Radius)
	}
	return filepath.Join(r.folder, r.family()+"-"+digest(version)+".map")
}

// builtMaps returns the paths of the built maps, the newest first.
func (r recipe) builtMaps() (paths []string) {
	entries, _ := os.ReadDir(r.folder) // no folder, no maps
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) == ".map" {
			paths = append(paths, filepath.Join(r.folder, entry.Name()))
		}
	}
	slices.SortFunc(paths, func(a, b string) int { return int(state.StampOf(b).Modified - state.StampOf(a).Modified) })
	return paths
}

// openBuilt returns the map if that takes no long work, and else nil with no error. The map that was built still
// serves once she has cleared her downloads.
func (r recipe) openBuilt(ctx context.Context) (*roadmap.Map, error) {
	if roadmap.IsBuilt(r.Map) {
		return roadmap.Open(ctx, r.Map, roadmap.Options{})
	}
	path := r.builtPath()
	if slices.ContainsFunc(r.paths(), func(path string) bool { return state.StampOf(path).Modified == 0 }) {
		built := r.builtMaps()
		if at := slices.IndexFunc(built, func(path string) bool { return strings.HasPrefix(filepath.Base(path), r.family()) }); at >= 0 {
			path = built[at]
		}
	}
	atlas, err := roadmap.Open(ctx, path, roadmap.Options{})
	if err != nil { // missing, damaged or of another version: it is only a cache
		return nil, ctx.Err()
	}
	atlas.File = r.Map
	return atlas, nil
}

// build also returns why the map could not be kept for the next time, if it could not.
func (r recipe) build(ctx context.Context, progress roadmap.Progress) (atlas *roadmap.Map, unsaved, err error) {
	options, path := r.options(), r.builtPath()
	if options.Around == nil && roadmap.IsLarge(r.Map) {
		return nil, nil, &roadmap.Error{Kind: roadmap.NoDepot, File: r.Map}
	}
	options.Progress = progress
	atlas, err = roadmap.Open(ctx, r.Map, options)
	if err != nil {
		return nil, nil, err
	}
	unsaved = os.MkdirAll(r.folder, 0o700)
	if unsaved == nil {
		unsaved = safefile.Write(path, atlas.Encode())
	}
	const mostKept = 2 // each may take hundreds of megabytes
	built := r.builtMaps()
	for _, old := range built[min(len(built), mostKept):] {
		_ = os.Remove(old) // one that stays only takes room
	}
	return atlas, unsaved, nil
}
