package biff

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/richardlehane/mscfb"
)

const compoundMark = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

// mostDirectoryBytes allows some 2,000 streams and folders. mscfb takes memory by the square of their depth.
const mostDirectoryBytes = 256 << 10

// guardedFile stops mscfb, which trusts the counts and chains in a file, from working out of proportion to its size.
type guardedFile struct {
	data         *bytes.Reader
	reads, bytes int // how many are left
	pastEnd      bool
}

func (g *guardedFile) ReadAt(buffer []byte, offset int64) (int, error) {
	const linkSize = 4 // a step along a chain of sectors
	g.reads--
	if len(buffer) > linkSize {
		g.bytes -= len(buffer)
	}
	if g.reads < 0 || g.bytes < 0 {
		return 0, ErrDamaged
	}
	count, err := g.data.ReadAt(buffer, offset)
	g.pastEnd = g.pastEnd || errors.Is(err, io.EOF)
	return count, err
}

func (g *guardedFile) failure() error {
	if g.pastEnd {
		return ErrCutShort
	}
	return ErrDamaged
}

// workbookStream returns the records in a compound file.
func workbookStream(data []byte) (stream []byte, err error) {
	defer func() {
		if recover() != nil {
			stream, err = nil, ErrDamaged
		}
	}()
	file := &guardedFile{data: bytes.NewReader(data), reads: len(data)/8 + 1000, bytes: mostDirectoryBytes}
	compound, err := mscfb.New(file)
	if err != nil {
		return nil, file.failure()
	}
	entry, err := workbookEntry(compound)
	if err != nil {
		return nil, err
	}
	if entry.Size > int64(len(data)) {
		return nil, ErrCutShort
	}
	const piece = 32 << 10 // one read costs mscfb the square of its sectors
	stream, file.bytes = make([]byte, entry.Size), len(data)
	for at := 0; at < len(stream); at += piece {
		if _, err := io.ReadFull(entry, stream[at:min(at+piece, len(stream))]); err != nil {
			return nil, file.failure()
		}
	}
	return stream, nil
}

func workbookEntry(compound *mscfb.Reader) (*mscfb.File, error) {
	entries := map[string]*mscfb.File{}
	for _, entry := range compound.File {
		if len(entry.Path) == 0 { // deeper ones belong to embedded objects
			entries[strings.ToLower(entry.Name)] = entry
		}
	}
	switch {
	case entries["encryptedpackage"] != nil: // an xlsx file with a password
		return nil, ErrEncrypted
	case entries["workbook"] != nil:
		return entries["workbook"], nil
	case entries["book"] != nil:
		return entries["book"], nil
	case entries["worddocument"] != nil:
		return nil, ErrWord
	}
	return nil, ErrNoWorkbook
}
