package state

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"despacho/domain"
	"despacho/internal/orderbook"
)

// Undoing outlives the program for so many steps, or fewer once they have filled so many rows, since the whole
// file is written at every change.
const (
	keptSteps = 30
	keptRows  = 12_000
)

// Depot names a depot's folder.
type Depot string

// SampleDepot keeps the sample day apart from a real depot that began as a copy of it.
const SampleDepot Depot = "sample"

// DepotOf tells depots apart by their name and, to about a kilometre, their place.
func DepotOf(day *domain.Day) Depot {
	name := strings.ToLower(strings.Join(strings.Fields(day.Depot.Name), " "))
	identity := cmp.Or(name, day.Name)
	if at := day.Depot.Point; at != nil {
		identity = fmt.Sprintf("%s %.2f %.2f", name, at.Lat, at.Lon)
	}
	sum := sha256.Sum256([]byte(identity))
	return Depot(fmt.Sprintf("depot-%x", sum[:5]))
}

// Day is a saved day.
type Day struct {
	domain.Journal
	Files []Stamp // the files that a day of the first format was read from, the latest last
	// Opening counts the depot's days in the order in which they were last opened.
	Opening int
}

type dayFile struct {
	header
	Page    page    `json:"page"` // these two come first, so that they can be read alone
	Summary summary `json:"summary"`
	Files   []Stamp `json:"files,omitzero"`
	tables
	Now    workday `json:"now"`
	Past   []step  `json:"undo,omitzero"`
	Future []step  `json:"redo,omitzero"`
}

type step struct {
	Deed    string  `json:"deed"`
	Subject string  `json:"subject,omitzero"`
	Workday workday `json:"workday"`
}

func (s *Store) dayFolder(depot Depot, date time.Time) string {
	return filepath.Join(s.dir, string(depot), date.Format(time.DateOnly))
}

// SaveDay saves a workday under its date, with its nearest steps to undo and redo.
func (s *Store) SaveDay(depot Depot, d Day) error {
	p := newPacker()
	file := dayFile{
		header: currentHeader(), Page: storePage(orderbook.PageOf(d.Now, d.Opening)), Summary: summarise(d.Now),
		Files: d.Files, Now: p.workday(d.Now),
	}
	file.Past, file.Future = p.steps(d.Past), p.steps(d.Future)
	file.tables = p.tables
	data, err := json.Marshal(file)
	if err != nil {
		return err
	}
	// The page gets a line of its own. No text can look like this, since a text's quotes are escaped.
	data = bytes.Replace(data, []byte(`},"summary":{`), []byte("},\n"+`"summary":{`), 1)
	return s.write(s.dayFolder(depot, d.Now.Day.Date), data)
}

func (p *packer) steps(steps []domain.Step) []step {
	var kept []step
	for _, s := range slices.Backward(steps) {
		if len(kept) == keptSteps || len(kept) > 0 && p.rows > keptRows {
			break
		}
		kept = append(kept, step{s.Deed.Kind, s.Deed.Subject, p.workday(s.Workday)})
	}
	slices.Reverse(kept)
	return kept
}

// LoadDay returns a saved day. If there is none that reads, its Now is nil.
func (s *Store) LoadDay(depot Depot, date time.Time) (Day, []Damage) {
	return load(s, s.dayFolder(depot, date), (*dayFile).restore)
}

func (f *dayFile) restore() (Day, error) {
	u := newUnpacker(f.tables)
	restore := func(s step) domain.Step {
		return domain.Step{Deed: domain.Deed{Kind: s.Deed, Subject: s.Subject}, Workday: u.workday(s.Workday)}
	}
	journal := domain.Journal{Now: u.workday(f.Now), Past: each(f.Past, restore), Future: each(f.Future, restore)}
	if u.malformed {
		return Day{}, errMalformed
	}
	return Day{journal, f.Files, f.Page.Opening}, nil
}

type fleetFile struct {
	header
	Sheet []vehicle `json:"sheet,omitzero"`
	Saved []vehicle `json:"saved,omitzero"`
}

// SaveFleet saves a depot's standard fleet.
func (s *Store) SaveFleet(depot Depot, fleet domain.StandardFleet) error {
	file := fleetFile{currentHeader(), each(fleet.Sheet, storeVehicle), each(fleet.Saved, storeVehicle)}
	return save(s, filepath.Join(s.dir, string(depot), "fleet"), file)
}

// LoadFleet returns a depot's standard fleet, which is zero if none was saved.
func (s *Store) LoadFleet(depot Depot) (domain.StandardFleet, []Damage) {
	return load(s, filepath.Join(s.dir, string(depot), "fleet"), func(file *fleetFile) (domain.StandardFleet, error) {
		if slices.ContainsFunc(file.Saved, func(v vehicle) bool { return v.ID == "" || v.Capacity <= 0 || v.Rate < 0 }) {
			return domain.StandardFleet{}, errMalformed
		}
		return domain.StandardFleet{Sheet: each(file.Sheet, vehicle.restore), Saved: each(file.Saved, vehicle.restore)}, nil
	})
}
