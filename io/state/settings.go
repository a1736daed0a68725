package state

import (
	"math"
	"os"
	"path/filepath"
	"time"

	"despacho/domain"
	"despacho/io/workbook"
)

// Settings are the operator's choices that outlast a day. Zero means that she has made none.
type Settings struct {
	Lang        string         `json:"lang,omitzero"`
	DepotBook   string         `json:"depot_book,omitzero"`
	MoreBooks   []string       `json:"more_books,omitzero"` // read after DepotBook
	OSRM        string         `json:"osrm,omitzero"`
	TruckFactor float64        `json:"truck_factor,omitzero"`
	SpeedKmh    float64        `json:"speed_kmh,omitzero"`
	RoadFactor  float64        `json:"road_factor,omitzero"`
	Service     domain.Minutes `json:"service_min,omitzero"`
	PlanSeconds float64        `json:"plan_seconds,omitzero"`
	WeightsFile string         `json:"weights_file,omitzero"`
	Method      domain.Method  `json:"method,omitzero"`
	Glyphs      string         `json:"glyphs,omitzero"` // "full" or "simple"

	LastFile   string              `json:"last_file,omitzero"`
	Redated    Redated             `json:"redated,omitzero"`
	Amendments workbook.Amendments `json:"amendments,omitzero"`
}

// Redated is a date that the operator gave to one version of a file, in place of the file's own.
type Redated struct {
	File Stamp     `json:"file"`
	From time.Time `json:"from"`
	Date time.Time `json:"date"`
}

// Stamp tells one version of a file from the next.
type Stamp struct {
	Path     string `json:"path"`
	Size     int64  `json:"size"`
	Modified int64  `json:"modified"` // Unix nanoseconds
}

// StampOf returns the stamp of the file as it is now.
func StampOf(path string) Stamp {
	info, err := os.Stat(path)
	if err != nil {
		return Stamp{Path: path}
	}
	return Stamp{path, info.Size(), info.ModTime().UnixNano()}
}

// Assumptions returns the settings that replace a sheet's figures.
func (s Settings) Assumptions() domain.Assumptions {
	return domain.Assumptions{SpeedKmh: s.SpeedKmh, RoadFactor: s.RoadFactor, Service: s.Service}
}

// PlanTime returns how long planning may take, or zero to leave that to the method.
func (s Settings) PlanTime() time.Duration {
	return time.Duration(math.Round(s.PlanSeconds * float64(time.Second)))
}

type settingsFile struct {
	header
	Settings
}

// SaveSettings saves the settings.
func (s *Store) SaveSettings(settings Settings) error {
	return save(s, filepath.Join(s.dir, "settings"), settingsFile{currentHeader(), settings})
}

// LoadSettings returns the saved settings.
func (s *Store) LoadSettings() (Settings, []Damage) {
	return load(s, filepath.Join(s.dir, "settings"), func(file *settingsFile) (Settings, error) {
		if min(file.TruckFactor, file.SpeedKmh, file.RoadFactor, float64(file.Service), file.PlanSeconds) < 0 {
			return Settings{}, errMalformed
		}
		return file.Settings, nil
	})
}
