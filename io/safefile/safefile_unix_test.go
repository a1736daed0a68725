//go:build unix

package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

func TestReplacingKeepsPermissionsAndLinksAndLeavesNothingBehind(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, Write("plan", []byte("a long first version")))
	must(t, os.Chmod("plan", 0o640))
	must(t, os.Symlink("plan", "link"))
	must(t, Write("link", []byte("second")))
	wantContent(t, "plan", "second")
	info, err := os.Stat("plan")
	must(t, err)
	if entries, _ := os.ReadDir("."); info.Mode().Perm() != 0o640 || len(entries) != 2 {
		t.Error(info.Mode(), entries)
	}
}

func TestRefusalsChangeNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("input", []byte("the company's"), 0o600))
	must(t, os.WriteFile("locked", []byte("read only"), 0o400))
	must(t, os.Symlink("input", "soft"))
	must(t, os.Link("input", "hard"))
	must(t, os.Mkdir("folder", 0o700))
	for path, want := range map[string]error{
		"input": ErrIsInput, "folder/../input": ErrIsInput, "soft": ErrIsInput, "hard": ErrIsInput,
		"locked": fs.ErrPermission, "folder": ErrNotAFile, filepath.Join("absent", "plan"): fs.ErrNotExist,
	} {
		for _, err := range []error{Probe(path, "", "input"), Write(path, []byte("new"), "", "input")} {
			if failure, _ := errors.AsType[*fs.PathError](err); !errors.Is(err, want) || failure.Path != path {
				t.Errorf("%s: got %v, want %v", path, err, want)
			}
		}
	}
	wantContent(t, "input", "the company's")
	wantContent(t, "locked", "read only")
}
