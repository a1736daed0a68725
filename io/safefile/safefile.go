// Package safefile saves a file so that a crash, a full disk or a refusal leaves the old content whole.
package safefile

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/natefinch/atomic"
)

// Why a target is refused.
var (
	ErrInUse    = errors.New("open in another program")
	ErrIsInput  = errors.New("is an input file")
	ErrNotAFile = errors.New("not a regular file")
	ErrBadName  = errors.New("not a name that the system allows")
)

// IsFull reports whether an error says that the disk, or the user's share of it, has no room.
func IsFull(err error) bool { return isAny(err, fullDisk) }

// IsReadOnly reports whether an error says that the file, its folder or its disk may not be written to.
func IsReadOnly(err error) bool { return errors.Is(err, fs.ErrPermission) || isAny(err, readOnlyDisk) }

func isAny(err error, causes []error) bool {
	return slices.ContainsFunc(causes, func(cause error) bool { return errors.Is(err, cause) })
}

// Write replaces the file at path with data, all at once, and returns when both are on the disk. A file that
// exists keeps its permissions; a new one gets the usual ones. It refuses to replace any of the inputs, under
// whatever name. The error is a *fs.PathError that names path.
func Write(path string, data []byte, inputs ...string) error {
	return naming(path, write(path, data, inputs))
}

// Probe returns the error that Write would give for a bad target, so that long work need not end in a refusal.
func Probe(path string, inputs ...string) error {
	_, err := inspect(path, inputs)
	if err == nil {
		_, err = os.Stat(filepath.Dir(path))
	}
	return naming(path, err)
}

func naming(path string, err error) error {
	if err == nil {
		return nil
	}
	// The cause alone: the temporary file's name would only puzzle.
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: "save", Path: path, Err: err}
}

func write(path string, data []byte, inputs []string) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := inspect(path, inputs)
	if err != nil {
		return err
	}
	temporary := filepath.Join(filepath.Dir(path), ".despacho-"+rand.Text()[:10]+".tmp")
	err = create(temporary, data, old)
	if err == nil {
		err = atomic.ReplaceFile(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary)
		if isLocked(err) {
			return ErrInUse
		}
		return err
	}
	syncFolder(filepath.Dir(path))
	return nil
}

// inspect returns what is at path, if anything, or why it must not be replaced.
func inspect(path string, inputs []string) (fs.FileInfo, error) {
	if isBadName(path) {
		return nil, ErrBadName
	}
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, err
	case slices.ContainsFunc(inputs, func(input string) bool { return leadsTo(input, old) }):
		return nil, ErrIsInput
	case !old.Mode().IsRegular():
		return nil, ErrNotAFile
	case old.Mode().Perm()&0o200 == 0:
		return nil, fs.ErrPermission
	}
	return old, nil
}

func create(path string, data []byte, old fs.FileInfo) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // network drives may have no permissions to keep
	}
	_, err = file.Write(data)
	if err == nil {
		err = file.Sync()
	}
	if closing := file.Close(); err == nil {
		err = closing
	}
	return err
}

// syncFolder makes the rename survive a power cut. Windows cannot sync a folder, but writes the rename through.
func syncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_ = folder.Sync()
		_ = folder.Close()
	}
}

func leadsTo(path string, file fs.FileInfo) bool {
	found, err := os.Stat(path)
	return err == nil && os.SameFile(found, file)
}
