package vrplib

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"despacho/io/fault"
	"despacho/io/internal/charset"
	"despacho/io/internal/limit"
)

// The sections, without their suffix.
const (
	nodeCoord      = "NODE_COORD"
	demand         = "DEMAND"
	timeWindow     = "TIME_WINDOW"
	serviceTime    = "SERVICE_TIME"
	capacity       = "CAPACITY"
	unitCost       = "VEHICLES_UNIT_DISTANCE_COST"
	fixedCost      = "VEHICLES_FIXED_COST"
	maxDuration    = "VEHICLES_MAX_DURATION"
	allowedClients = "VEHICLES_ALLOWED_CLIENTS"
	edgeWeight     = "EDGE_WEIGHT"
	displayData    = "DISPLAY_DATA"
	depot          = "DEPOT"

	sectionSuffix = "_SECTION"
	largest       = 1e9
	mostFaults    = 20
)

var (
	knownSections = []string{
		nodeCoord, edgeWeight, displayData, demand, timeWindow, serviceTime, depot, capacity, unitCost, fixedCost, maxDuration, allowedClients,
	}
	knownKeys = []string{
		"NAME", "COMMENT", "TYPE", "DIMENSION", "VEHICLES", capacity, serviceTime, maxDuration,
		"EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE",
	}
	weightTypes = []string{"EUC_2D", "EXPLICIT"}
	mark        = regexp.MustCompile(`(?im)^\s*(?:(?:NODE_COORD|EDGE_WEIGHT|DEMAND)_SECTION|EDGE_WEIGHT_TYPE\s*:)`)
)

// Recognise reports whether a text starts as a VRPLIB file does.
func Recognise(text []byte) bool { return mark.Match(text[:min(len(text), 4096)]) }

// entry is one line, and the key or section that it belongs to.
type entry struct {
	line       int
	name, text string
}

type row struct {
	entry
	values []float64 // without the row's number
}

type section struct {
	entry
	rows []row
}

type file struct {
	head     map[string]entry
	sections map[string]section
	weights  []float64 // the matrix's cells, whose lines may break anywhere
	faults   fault.List
}

func (f *file) report(at entry, problem fault.Fault) {
	problem.Place, problem.Value = fault.Place{Line: at.line, Path: at.name}, at.text
	f.faults = append(f.faults, problem)
}

// parse refuses every key and section that it does not know: ignoring one would solve another problem.
func parse(data []byte) *file {
	f := &file{head: map[string]entry{}, sections: map[string]section{}}
	current, number := "", 0
	for line := range strings.FieldsFuncSeq(numberable(data), func(r rune) bool { return r == '\n' }) {
		number++
		line = strings.TrimSpace(line)
		key, text, isKey := strings.Cut(line, ":")
		key = strings.ToUpper(strings.TrimSpace(key))
		name, isSection := strings.CutSuffix(key, sectionSuffix)
		switch at := (entry{number, key, strings.TrimSpace(text)}); {
		case line == "" || line[0] == '#':
		case key == "EOF" || len(f.faults) >= mostFaults:
			return f
		case number > limit.Rows:
			f.faults = limit.Refusal(fault.TooManyRows, limit.Rows, fault.Place{})
			return f
		case isSection && !slices.Contains(knownSections, name), isKey && !isSection && !slices.Contains(knownKeys, key),
			key == "EDGE_WEIGHT_TYPE" && !slices.Contains(weightTypes, strings.ToUpper(at.text)):
			f.report(entry{line: number, text: line}, fault.Fault{Kind: fault.Unsupported})
			return f
		case isSection:
			current, f.sections[name] = name, section{entry: at}
		case isKey:
			f.head[key] = at
		default:
			f.addRow(current, entry{number, current + sectionSuffix, line})
		}
	}
	return f
}

// numberable returns the text with every kind of line end as one, and no line empty.
func numberable(data []byte) string {
	return strings.NewReplacer("\r\n", " \n", "\r", " \n", "\n", " \n").Replace(string(charset.ToUTF8(data)))
}

func (f *file) addRow(name string, at entry) {
	s, fields := f.sections[name], strings.Fields(at.text)
	switch {
	case name == edgeWeight:
		for i := 0; i < len(fields) && len(f.faults) < mostFaults; i++ {
			f.weights = append(f.weights, f.amount(entry{at.line, at.name, fields[i]}, false))
		}
		return
	case name == displayData, name == depot && (at.text == "1" || at.text == "-1"):
		return
	case name == depot:
		f.report(at, fault.Fault{Kind: fault.Unsupported})
		return
	case name == "" || fields[0] != strconv.Itoa(len(s.rows)+1):
		f.report(entry{line: at.line, text: at.text}, fault.Fault{Kind: fault.Syntax})
	}
	if name != allowedClients {
		fields = fields[:min(len(fields), 4)] // enough to tell that a row is too long
	}
	r := row{entry: at}
	for i := 1; i < len(fields) && len(f.faults) < mostFaults; i++ {
		r.values = append(r.values, f.amount(entry{at.line, at.name, fields[i]}, name == nodeCoord))
	}
	s.rows = append(s.rows, r)
	f.sections[name] = s
}

func (f *file) amount(at entry, signed bool) float64 {
	switch value, err := strconv.ParseFloat(at.text, 64); {
	case err != nil || math.IsNaN(value):
		f.report(at, fault.Fault{Kind: fault.WrongType, Detail: "12.5"})
	case math.Abs(value) > largest:
		f.report(at, fault.Fault{Kind: fault.TooBig, Amount: largest})
	case value < 0 && !signed:
		f.report(at, fault.Fault{Kind: fault.TooSmall})
	default:
		return value
	}
	return 0
}

func (f *file) number(key string, absent float64) float64 {
	if at, given := f.head[key]; given {
		return f.amount(at, false)
	}
	return absent
}

// rows returns a section that must have so many rows of so many values. It adds nothing to earlier faults.
func (f *file) rows(name string, count, width int) []row {
	s := f.sections[name]
	odd := slices.IndexFunc(s.rows, func(r row) bool { return len(r.values) != width })
	switch {
	case len(f.faults) > 0:
	case len(s.rows) == 0:
		f.report(entry{name: name + sectionSuffix}, fault.Fault{Kind: fault.Missing})
	case odd >= 0:
		f.report(s.rows[odd].entry, fault.Fault{Kind: fault.Syntax})
	case len(s.rows) != count:
		f.report(s.entry, fault.Fault{Kind: fault.CutShort})
	}
	return s.rows
}

func (f *file) optionalRows(name string, count, width int) []row {
	if _, given := f.sections[name]; !given {
		return nil
	}
	return f.rows(name, count, width)
}
