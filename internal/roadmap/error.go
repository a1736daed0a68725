package roadmap

import (
	"context"
	"errors"
	"io/fs"

	"despacho/domain"
	"despacho/internal/roadmap/internal/cnefe"
	"despacho/internal/roadmap/internal/pbf"
	"despacho/internal/roadmap/internal/section"
)

// Error says why a file gives no map, or a map no distances.
type Error struct {
	Kind      Failure
	File      string
	Addresses bool      // the file was given as a CNEFE file
	Built     bool      // the file is a built map
	Distance  domain.Km // for WrongRegion, from the depot to the nearest road; 0 if unknown
	Detail    string    // the system's own words; not safe for a terminal
}

// Failure is the kind of an Error.
type Failure string

// The failures.
const (
	NotFound     Failure = "not_found"
	Unreadable   Failure = "unreadable"
	Foreign      Failure = "foreign" // another kind of file
	CutOff       Failure = "cut_off"
	Damaged      Failure = "damaged"
	Unsupported  Failure = "unsupported"   // an extract with history, or with a rare compression
	OtherVersion Failure = "other_version" // a built map, which must be built again
	AlreadyBuilt Failure = "already_built" // an extract is needed
	NoRoads      Failure = "no_roads"
	WrongRegion  Failure = "wrong_region"
	NoDepot      Failure = "no_depot" // the day's depot has no coordinates
)

func (e *Error) Error() string { return "map: " + e.File + ": " + string(e.Kind) + " " + e.Detail }

var failures = map[Failure][]error{
	NotFound:    {fs.ErrNotExist},
	Foreign:     {pbf.ErrForeign, cnefe.ErrForeign},
	CutOff:      {pbf.ErrCutOff, cnefe.ErrCutOff, section.ErrCutOff},
	Damaged:     {pbf.ErrDamaged, cnefe.ErrDamaged, section.ErrDamaged},
	Unsupported: {pbf.ErrUnsupported},
}

// blame returns the *Error for what went wrong with a file. It leaves nil, an *Error and a context's error as they are.
func blame(file string, isAddresses bool, err error) error {
	_, blamed := errors.AsType[*Error](err)
	if err == nil || blamed || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	for kind, causes := range failures {
		for _, cause := range causes {
			if errors.Is(err, cause) {
				return &Error{Kind: kind, File: file, Addresses: isAddresses}
			}
		}
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return &Error{Kind: Unreadable, File: file, Addresses: isAddresses, Detail: err.Error()}
}
