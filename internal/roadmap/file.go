package roadmap

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"despacho/internal/roadmap/internal/address"
	"despacho/internal/roadmap/internal/network"
	"despacho/internal/roadmap/internal/section"
)

// A built map starts with the magic words and the version, in the machine's byte order like the rest. The version
// must rise with any change to what is stored or to how it is built.
const (
	magic          = "despacho-map\n"
	version uint32 = 1
)

func header() []byte { return binary.NativeEndian.AppendUint32([]byte(magic), version) }

func (m *Map) sections() []section.List { return append(m.roads.Sections(), m.names.Sections()...) }

// Open reads a built map, or builds one from an extract as the options say. Every error is an *Error, unless ctx ended.
func Open(ctx context.Context, path string, options Options) (m *Map, err error) {
	built := false
	err = withFile(path, func(file *io.SectionReader) error {
		built = isBuilt(file)
		if built {
			m, err = read(path, file)
		} else {
			m, err = build(ctx, path, file, options)
		}
		return err
	})
	err = blame(path, false, err)
	if failure, ok := errors.AsType[*Error](err); ok {
		failure.Built = built
	}
	return m, err
}

// Build is Open for an extract alone.
func Build(ctx context.Context, path string, options Options) (*Map, error) {
	if IsBuilt(path) {
		return nil, &Error{Kind: AlreadyBuilt, File: path}
	}
	return Open(ctx, path, options)
}

// IsBuilt reports whether a file begins as a built map does, of any version.
func IsBuilt(path string) (built bool) {
	err := withFile(path, func(file *io.SectionReader) error {
		built = isBuilt(file)
		return nil
	})
	return built && err == nil
}

// IsLarge reports whether an extract is one that Options.OnlyIfLarge clips.
func IsLarge(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Size() >= largeExtract
}

func withFile(path string, use func(*io.SectionReader) error) error {
	file, err := os.Open(filepath.Clean(path))
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	return use(io.NewSectionReader(file, 0, info.Size()))
}

func headOf(file *io.SectionReader) []byte {
	head := make([]byte, len(header()))
	n, _ := file.ReadAt(head, 0) // a failure shows again when the rest is read
	return head[:n]
}

func isBuilt(file *io.SectionReader) bool {
	head := string(headOf(file))
	return strings.HasPrefix(head, magic) || head != "" && strings.HasPrefix(magic, head)
}

func read(path string, file *io.SectionReader) (*Map, error) {
	head := headOf(file)
	switch {
	case len(head) < len(header()):
		return nil, section.ErrCutOff
	case !bytes.Equal(head, header()):
		return nil, &Error{Kind: OtherVersion, File: path}
	}
	m := &Map{File: path, roads: network.Empty(), names: &address.Gazetteer{}}
	rest := io.NewSectionReader(file, int64(len(head)), file.Size()-int64(len(head)))
	err := section.Read(rest, rest.Size(), m.sections())
	if err != nil {
		return nil, err
	}
	return m, nil
}

// Encode returns the content of the built map's file.
func (m *Map) Encode() []byte { return section.Append(header(), m.sections()) }
