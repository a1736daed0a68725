// Package state keeps what the console remembers: each depot's days, its standard fleet, and the settings.
//
// Nothing is ever overwritten. Each save writes a new numbered file, atomically and synced, and then removes the
// good ones before the last. Loading takes the highest number that reads, so a damaged file, or one of a newer
// release, stays where it is. So does every file of the first format.
package state

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"sync"

	"github.com/gofrs/flock"
)

// ErrInUse means that another console holds the folder.
var ErrInUse = errors.New("the saved state is in use by another console")

// Store is a folder of saved state. Its methods may be called from several goroutines.
type Store struct {
	dir  string
	lock *flock.Flock

	mutex  sync.Mutex
	second bool                // another console came first, so what this one has read is no ground to save on
	good   map[string][]string // by folder, the files that were read or written whole, oldest first
}

// DefaultDir returns the program's folder among the user's data.
func DefaultDir() (string, error) {
	var base string
	var err error
	switch data := os.Getenv("XDG_DATA_HOME"); {
	case runtime.GOOS == "windows":
		base, err = os.UserCacheDir() // %LocalAppData%, which does not roam between computers
	case runtime.GOOS == "darwin":
		base, err = os.UserConfigDir()
	case filepath.IsAbs(data):
		base = data
	default:
		base, err = os.UserHomeDir()
		base = filepath.Join(base, ".local", "share")
	}
	return filepath.Join(base, "despacho"), err
}

// Open takes the folder for this process. The store can be read even with an error. After ErrInUse it never saves;
// after any other, each save tries again.
func Open(dir string) (*Store, error) {
	s := &Store{dir: dir, lock: flock.New(filepath.Join(dir, "lock")), good: map[string][]string{}}
	return s, s.claim()
}

// View returns the folder for reading only. It takes no lock and makes nothing, so it works beside an open console.
func View(dir string) *Store {
	return &Store{dir: dir, lock: flock.New(filepath.Join(dir, "lock")), second: true, good: map[string][]string{}}
}

// Dir returns the store's folder.
func (s *Store) Dir() string { return s.dir }

// Close lets another console have the folder.
func (s *Store) Close() error { return s.lock.Close() }

func (s *Store) claim() error {
	if !s.second && !s.lock.Locked() {
		if err := os.MkdirAll(s.dir, 0o700); err != nil {
			return err
		}
		locked, err := s.lock.TryLock()
		if err != nil {
			return err
		}
		s.second = !locked
	}
	if s.second {
		return ErrInUse
	}
	return nil
}
