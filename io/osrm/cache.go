package osrm

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/gob"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"despacho/io/safefile"
)

// cache keeps one server's table on disk. It only saves asking again, so one that is missing, damaged or cannot be
// written counts as empty.
type cache struct{ folder, server string }

func (c cache) path() string {
	digest := sha256.Sum256([]byte(c.server))
	return filepath.Join(c.folder, fmt.Sprintf("roads-1-%x.gz", digest[:6]))
}

func (c cache) load() *table {
	if c.folder == "" {
		return &table{}
	}
	var t table
	if err := c.read(&t); err != nil || !t.whole() {
		return &table{}
	}
	return &t
}

func (c cache) read(t *table) error {
	packed, err := os.ReadFile(c.path())
	if err != nil {
		return err
	}
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return err
	}
	data, err := io.ReadAll(reader) // to the end, where gzip checks its sum
	if err != nil {
		return err
	}
	return gob.NewDecoder(bytes.NewReader(data)).Decode(t)
}

func (t *table) whole() bool {
	n := len(t.Points)
	ragged := func(row []tenths) bool { return len(row) != n }
	return len(t.Metres) == n && len(t.Seconds) == n && !slices.ContainsFunc(slices.Concat(t.Metres, t.Seconds), ragged) && !ragged(t.ToRoad)
}

func (c cache) save(t *table) {
	if c.folder == "" {
		return
	}
	var packed bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed) // a valid level
	if gob.NewEncoder(writer).Encode(t) == nil && writer.Close() == nil && os.MkdirAll(c.folder, 0o700) == nil {
		_ = safefile.Write(c.path(), packed.Bytes())
	}
}
