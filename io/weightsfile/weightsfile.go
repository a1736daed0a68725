// Package weightsfile reads and writes the eight weights of the heuristics, in the format despacho-weights/1.
package weightsfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"despacho/domain"
	"despacho/io/internal/charset"
)

const (
	format   = "despacho-weights/1"
	maxBytes = 1 << 20
)

// Why a file is refused.
var (
	ErrFormat = errors.New("not a file of the format " + format)
	ErrValues = errors.New("alpha and beta need four numbers each, from 0 to 1")
)

type file struct {
	Format string     `json:"format"`
	Alpha  []*float64 `json:"alpha"`
	Beta   []*float64 `json:"beta"`
}

// Encode returns the weights as a file's content.
func Encode(w domain.Weights) []byte {
	return fmt.Appendf(nil, "{\"format\": %q, \"alpha\": %s, \"beta\": %s}\n", format, list(w.Alpha), list(w.Beta))
}

func list(v [4]float64) string { return fmt.Sprintf("[%g, %g, %g, %g]", v[0], v[1], v[2], v[3]) }

// Read reads the weights file at path.
func Read(path string) (domain.Weights, error) {
	f, err := os.Open(path)
	if err != nil {
		return domain.Weights{}, err
	}
	defer func() { _ = f.Close() }()
	data, err := io.ReadAll(io.LimitReader(f, maxBytes))
	if err != nil {
		return domain.Weights{}, err
	}
	return Decode(data)
}

// Decode reads a file's content.
func Decode(data []byte) (domain.Weights, error) {
	var f file
	err := json.Unmarshal(charset.ToUTF8(data), &f)
	if f.Format != format {
		return domain.Weights{}, ErrFormat
	}
	outOfRange := func(v *float64) bool { return v == nil || *v < 0 || *v > 1 }
	if err != nil || len(f.Alpha) != 4 || len(f.Beta) != 4 || slices.ContainsFunc(slices.Concat(f.Alpha, f.Beta), outOfRange) {
		return domain.Weights{}, ErrValues
	}
	var w domain.Weights
	for i := range w.Alpha {
		w.Alpha[i], w.Beta[i] = *f.Alpha[i], *f.Beta[i]
	}
	return w, nil
}
