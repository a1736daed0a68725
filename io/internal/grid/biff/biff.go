// Package biff reads the cells of an .xls file: Excel 97-2003 (BIFF8), Excel 5 and 95 (BIFF5), and the single sheets
// of Excel 2 to 4 (BIFF2 to BIFF4), which old ERPs still write.
package biff

import (
	"bytes"
	"errors"
	"regexp"
)

// The reasons why a file cannot be read.
var (
	ErrCutShort    = errors.New("biff: the file is cut short")
	ErrDamaged     = errors.New("biff: the file is damaged")
	ErrEncrypted   = errors.New("biff: the file is encrypted")
	ErrUnsupported = errors.New("biff: an Excel 4 workbook, or an unknown code page")
	ErrWord        = errors.New("biff: a Word document")
	ErrNoWorkbook  = errors.New("biff: a compound file with no workbook")
)

// Kind is the type of a cell's value.
type Kind uint8

// The kinds.
const (
	Text Kind = iota
	Number
	Boolean // Number is 0 or 1
	Error   // Text is its name, such as #N/A
)

// Cell is a value, or a formula's saved result.
type Cell struct {
	Row, Column int // from 0
	Kind        Kind
	Text        string
	Number      float64
	Formula     bool
	Style       Style
}

// Style is how a cell is shown.
type Style struct {
	Format int // a key of the workbook's Formats, or else the number of a built-in format
	Struck bool
}

// Area is a merged cell, counted from 0, ends included.
type Area struct{ Top, Bottom, Left, Right int }

// Layout is what a sheet says beside its cells.
type Layout struct {
	HiddenRows map[int]bool
	Merged     []Area
}

// bareStart matches a BOF record that is in no compound file.
var bareStart = regexp.MustCompile(`^\x09[\x00\x02\x04\x08][\x04-\x14]\x00`)

// Recognise reports whether a file is a compound file or a bare stream of records.
func Recognise(data []byte) bool {
	const versionAt = 4 // its low byte is zero, which tells it from a tab in UTF-16
	bare := len(data) > versionAt && bareStart.Match(data[:versionAt]) && data[versionAt] <= 2
	return bare || bytes.HasPrefix(data, []byte(compoundMark))
}
