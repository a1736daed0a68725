package source

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"despacho/io/fault"
	"despacho/io/internal/charset"
	"despacho/io/internal/limit"
	"despacho/io/vrplib"
	"despacho/io/workbook"
)

func load(path string) (workbook.File, Format, error) {
	data, err := readLimited(path)
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = fault.List{{Kind: fault.Unreadable, Detail: pathError.Err.Error()}}
		if errors.Is(pathError, fs.ErrNotExist) {
			err = fault.List{{Kind: fault.NotFound}}
		}
	}
	return workbook.File{Name: path, Data: data}, formatOf(path, data), err
}

func readLimited(path string) ([]byte, error) {
	file, err := os.Open(filepath.Clean(path))
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	var data bytes.Buffer
	if info.Size() <= limit.FileBytes {
		data.Grow(int(info.Size()) + bytes.MinRead)
		_, err = data.ReadFrom(io.LimitReader(file, limit.FileBytes+1)) // a pipe has no size
	}
	if info.Size() > limit.FileBytes || data.Len() > limit.FileBytes {
		return nil, limit.Refusal(fault.TooLarge, limit.FileBytes, fault.Place{})
	}
	return data.Bytes(), err
}

func formatOf(path string, data []byte) Format {
	head := bytes.TrimSpace(charset.ToUTF8(data[:min(len(data), 8192)]))
	switch {
	case bytes.HasPrefix(head, []byte("{")) && !bytes.HasPrefix(head, []byte(`{\rtf`)):
		return DayFile
	case vrplib.Recognise(head):
		return VRPLIB
	case strings.EqualFold(filepath.Ext(path), ".json") && bytes.ContainsAny(head, "{["):
		return DayFile
	}
	return Spreadsheet
}
