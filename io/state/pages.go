package state

import (
	"bufio"
	"bytes"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/segmentio/encoding/json" // several times faster than the standard one, and a console reads years at its start

	"despacho/internal/orderbook"
)

// Depots lists the folders of the depots that have saved days.
func (s *Store) Depots() (depots []Depot) {
	entries, _ := os.ReadDir(s.dir) // no folder, no depots
	for _, entry := range entries {
		if depot := Depot(entry.Name()); entry.IsDir() && len(s.dates(depot)) > 0 {
			depots = append(depots, depot)
		}
	}
	return depots
}

// dates lists a depot's saved days, the earliest first.
func (s *Store) dates(depot Depot) (dates []time.Time) {
	entries, _ := os.ReadDir(filepath.Join(s.dir, string(depot))) // no folder, no days
	for _, entry := range entries {
		if date, err := time.Parse(time.DateOnly, entry.Name()); err == nil {
			dates = append(dates, date)
		}
	}
	return dates
}

// Pages returns the pages of a depot's order book. It reads only the first line of each day's file, so years of
// days take a moment. Days of the first format have no page: they are read whole, and come back migrated, for the
// caller to save. Files that had to be passed over are reported, if they are recent or leave their day unknown.
func (s *Store) Pages(depot Depot) (pages []*orderbook.Page, migrated []Day, damage []Damage) {
	dates := s.dates(depot)
	found := make([]foundPage, len(dates))
	var readers sync.WaitGroup
	workers := runtime.GOMAXPROCS(0)
	for worker := range workers {
		readers.Go(func() {
			in := bufio.NewReaderSize(nil, 32<<10)
			for i := worker; i < len(dates); i += workers {
				found[i] = s.findPage(depot, dates[i], in)
			}
		})
	}
	readers.Wait()

	var old []Day
	for i, day := range found {
		switch {
		case day.page != nil:
			pages = append(pages, day.page)
		case day.old.Now != nil:
			old = append(old, day.old)
		}
		if lost := day.page == nil && day.old.Now == nil; len(dates)-i <= recentDays || lost && len(dates)-i <= lostDays {
			damage = append(damage, day.damage...)
		}
	}
	pages, migrated = migrate(pages, old)
	return pages, migrated, damage
}

// lostDays is for how many saved days one that cannot be read at all is reported.
const lostDays = 30

type foundPage struct {
	page   *orderbook.Page
	old    Day // of the first format
	damage []Damage
}

func (s *Store) findPage(depot Depot, date time.Time, in *bufio.Reader) foundPage {
	folder := s.dayFolder(depot, date)
	if numbers := generations(folder); len(numbers) > 0 {
		if stored, ok := readPage(filepath.Join(folder, fileName(numbers[0])), in); ok {
			return foundPage{page: stored.restore(date)}
		}
	}
	// The file is of the first format, or damaged, or laid out afresh by a tool, or a console has just replaced it.
	type either struct {
		Day
		old bool
	}
	day, damage := peek(folder, func(file *dayFile) (either, error) {
		restored, err := file.restore()
		return either{restored, file.old()}, err
	})
	switch {
	case day.Now == nil:
		return foundPage{damage: damage}
	case day.old:
		return foundPage{old: day.Day, damage: damage}
	}
	page := orderbook.PageOf(day.Now, day.Opening)
	return foundPage{page: &page, damage: damage}
}

// pageStart begins the first line of a day's file. The line ends with the page and a comma.
var pageStart = []byte(`{"format":"` + currentHeader().Format + `","page":`)

func readPage(path string, in *bufio.Reader) (stored page, ok bool) {
	file, err := os.Open(path)
	if err != nil {
		return stored, false
	}
	defer func() { _ = file.Close() }()
	in.Reset(file)
	first, err := in.ReadBytes('\n')
	text, starts := bytes.CutPrefix(first, pageStart)
	if err != nil || !starts || !endsWhole(file) {
		return stored, false
	}
	err = json.Unmarshal(bytes.TrimSuffix(text, []byte(",\n")), &stored)
	return stored, err == nil && !slices.ContainsFunc(stored.Lines, line.malformed)
}

func (l line) malformed() bool { return l.Ref == "" || l.Kg <= 0 }

// endsWhole tells a file that was cut short, whose day will come from the copy before it. So must its page.
func endsWhole(file *os.File) bool {
	info, err := file.Stat()
	end := make([]byte, 2)
	if err == nil {
		_, err = file.ReadAt(end, info.Size()-2)
	}
	return err == nil && string(end) == "}\n"
}
