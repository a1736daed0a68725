package state

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"despacho/io/safefile"
)

const (
	formatName    = "despacho-state/"
	formatVersion = 2
)

var errMalformed = errors.New("malformed saved state")

// Damage is a file that could not be used. It is left as it is.
type Damage struct {
	Path  string
	Newer bool // written by a later release, rather than broken
}

// header opens every file.
type header struct {
	Format string `json:"format"`
}

func currentHeader() header { return header{formatName + strconv.Itoa(formatVersion)} }

// old reports whether the file is of the first format, which reads as this one with fields left out.
func (h header) old() bool { return h.Format == formatName+"1" }

func (h header) known() bool { return h == currentHeader() || h.old() }

func (h header) newer() bool {
	version, err := strconv.Atoi(strings.TrimPrefix(h.Format, formatName))
	return err == nil && version > formatVersion
}

// generations returns the numbers of a folder's files, the highest first.
func generations(folder string) []int {
	entries, _ := os.ReadDir(folder) // a folder that cannot be listed has nothing to offer, and saving will say why
	var numbers []int
	for _, entry := range entries {
		if n, err := strconv.Atoi(strings.TrimSuffix(entry.Name(), ".json")); err == nil && entry.Name() == fileName(n) {
			numbers = append(numbers, n)
		}
	}
	slices.Sort(numbers)
	slices.Reverse(numbers)
	return numbers
}

func fileName(generation int) string { return fmt.Sprintf("%06d.json", generation) }

// load restores the folder's latest file that reads, and reports the later ones that do not. It notes which files
// later saves may remove: never those of the first format, which the release that wrote them may still want.
func load[Stored, Value any](s *Store, folder string, restore func(*Stored) (Value, error)) (value Value, damage []Damage) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	var good []string
	found := false
	for _, generation := range generations(folder) {
		path := filepath.Join(folder, fileName(generation))
		var head header
		restored, err := read(path, &head, restore)
		if err == nil && !head.old() {
			good = slices.Insert(good, 0, path)
		}
		switch {
		case found:
		case err == nil:
			value, found = restored, true
		case !errors.Is(err, fs.ErrNotExist): // another console may have just removed it
			damage = append(damage, Damage{path, head.newer()})
		}
	}
	s.good[folder] = good
	return value, damage
}

// peek is load for a reader that will not save. It stops at the first good file, and looks again if a console has
// removed them all meanwhile.
func peek[Stored, Value any](folder string, restore func(*Stored) (Value, error)) (value Value, damage []Damage) {
	const tries = 3
	for range tries {
		vanished := false
		damage = nil
		for _, generation := range generations(folder) {
			path := filepath.Join(folder, fileName(generation))
			var head header
			restored, err := read(path, &head, restore)
			switch {
			case err == nil:
				return restored, damage
			case errors.Is(err, fs.ErrNotExist):
				vanished = true
			default:
				damage = append(damage, Damage{path, head.newer()})
			}
		}
		if !vanished {
			break
		}
	}
	return value, damage
}

func read[Stored, Value any](path string, head *header, restore func(*Stored) (Value, error)) (value Value, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return value, err
	}
	var stored Stored
	if json.Unmarshal(data, head) != nil || !head.known() || json.Unmarshal(data, &stored) != nil {
		return value, errMalformed
	}
	return restore(&stored)
}

func save[Stored any](s *Store, folder string, stored Stored) error {
	data, err := json.Marshal(stored)
	if err != nil {
		return err
	}
	return s.write(folder, data)
}

// write writes the folder's next file. The one before it stays, as the last good copy.
func (s *Store) write(folder string, data []byte) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if err := s.claim(); err != nil {
		return err
	}
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return err
	}
	path := filepath.Join(folder, fileName(1+append(generations(folder), 0)[0]))
	if err := safefile.Write(path, append(data, '\n')); err != nil {
		return err
	}
	good := append(s.good[folder], path)
	for ; len(good) > 2; good = good[1:] {
		_ = os.Remove(good[0]) // if it stays, the next load finds it again
	}
	s.good[folder] = good
	return nil
}
