// Package cnefe streams IBGE's national register of addresses (CNEFE 2022), as a CSV file or in its zip.
package cnefe

import (
	"archive/zip"
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"path"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"despacho/internal/roadmap/internal/globe"
)

// Why a file cannot be read.
var (
	ErrForeign = errors.New("not a CNEFE file of addresses")
	ErrCutOff  = errors.New("the file ends too soon")
	ErrDamaged = errors.New("the file is damaged")
)

// Row is one address.
type Row struct {
	TownCode  string
	TownName  string // from the file's name, such as 2311900_SABOEIRO.csv, since no column has it; may be empty
	Street    string // empty if it has no name
	Number    int    // 0 if it has none
	Unordered bool   // a health campaign or the residents gave the number, which says nothing of its neighbours
	Kilometre bool   // the number counts kilometres along a road
	CEP       string
	Locality  string
	Company   string
	At        globe.Point
	Rough     bool // the point is only that of its locality or census tract
}

// Reader hands on the rows of files, and counts those that make no sense.
type Reader struct {
	Visit    func(Row)
	Progress func(done float64)
	Skipped  int
}

// Read reads one file, whose name tells the town's.
func (r *Reader) Read(ctx context.Context, name string, source io.ReaderAt, size int64) error {
	head := make([]byte, 4)
	_, _ = source.ReadAt(head, 0) // a shorter file is no zip
	if string(head) != "PK\x03\x04" {
		return r.table(ctx, io.NewSectionReader(source, 0, size), townsNamed(name), func(read int64) {
			r.Progress(float64(read) / float64(size))
		})
	}
	archive, err := zip.NewReader(source, size)
	if err != nil {
		return ErrCutOff // its directory comes last
	}
	result := ErrForeign
	for i, entry := range archive.File {
		err := r.entry(ctx, entry, townsNamed(name, entry.Name), func(read int64) {
			r.Progress((float64(i) + float64(read)/float64(max(1, entry.UncompressedSize64))) / float64(len(archive.File)))
		})
		switch {
		case err == nil:
			result = nil
		case !errors.Is(err, ErrForeign):
			return err
		}
	}
	return result
}

func (r *Reader) entry(ctx context.Context, entry *zip.File, towns map[string]string, progress func(read int64)) error {
	content, err := entry.Open()
	if err != nil {
		return ErrDamaged
	}
	defer func() { _ = content.Close() }()
	err = r.table(ctx, content, towns, progress)
	if err == nil || ctx.Err() != nil || errors.Is(err, ErrForeign) || errors.Is(err, ErrCutOff) {
		return err
	}
	return ErrDamaged
}

// townsNamed reads codes and names from files' names. A browser's "(1)" is left out.
func townsNamed(files ...string) map[string]string {
	towns := map[string]string{}
	for _, file := range files {
		base := path.Base(strings.ReplaceAll(file, `\`, "/"))
		base, _, _ = strings.Cut(strings.TrimSuffix(base, path.Ext(base)), "(")
		code, name, _ := strings.Cut(base, "_")
		towns[code] = strings.TrimSpace(strings.ReplaceAll(name, "_", " "))
	}
	return towns
}

// linesOf also reads a file that a spreadsheet has saved again, as UTF-16 or with other line ends.
func linesOf(source io.Reader) *bufio.Scanner {
	const longestLine = 1 << 20
	lines := bufio.NewScanner(transform.NewReader(source, unicode.BOMOverride(transform.Nop)))
	lines.Buffer(make([]byte, longestLine), longestLine)
	lines.Split(func(data []byte, atEnd bool) (int, []byte, error) {
		if end := bytes.IndexAny(data, "\r\n"); end >= 0 {
			return end + 1, data[:end], nil
		}
		return bufio.ScanLines(data, atEnd)
	})
	return lines
}

func findHeader(lines *bufio.Scanner) (l *layout, found bool) {
	const mostAbove = 20
	for tried := 0; !found && tried <= mostAbove && lines.Scan(); tried++ {
		l, found = layoutOf(decoded(lines.Bytes()))
	}
	return l, found
}

func (r *Reader) table(ctx context.Context, source io.Reader, towns map[string]string, progress func(read int64)) error {
	lines := linesOf(source)
	layout, isCNEFE := findHeader(lines)
	if !isCNEFE {
		return ErrForeign
	}
	var read int64
	rows, good, lastIsShort := 0, 0, false
	for lines.Scan() {
		read += int64(len(lines.Bytes()) + 1)
		if len(bytes.Trim(lines.Bytes(), " \t\r;,\x00\x1a")) == 0 {
			continue
		}
		if rows%4096 == 0 {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			progress(read)
		}
		rows++
		row, ok := layout.row(decoded(lines.Bytes()))
		lastIsShort = len(layout.cells) < layout.width
		if ok {
			row.TownName = towns[row.TownCode]
			r.Visit(row)
			good++
		}
	}
	r.Skipped += rows - good
	switch {
	case errors.Is(lines.Err(), bufio.ErrTooLong), lines.Err() == nil && !lastIsShort && 2*good < rows:
		return ErrDamaged
	case lines.Err() == nil && (lastIsShort || rows == 0):
		return ErrCutOff
	}
	return lines.Err()
}
