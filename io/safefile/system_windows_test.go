package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sys/windows"
)

func TestNamesThatWindowsRefusesOrMisreads(t *testing.T) {
	folder := t.TempDir()
	for _, name := range []string{"plano 8:30.pdf", "plano?.xlsx", `a"b.csv`, "a*", "a|b", "<a>", "con.xlsx", "NUL", "plano.", `a?\b.pdf`} {
		path := folder + `\` + name
		for _, err := range []error{Probe(path), Write(path, []byte("new"))} {
			if !errors.Is(err, ErrBadName) {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
	if entries, _ := os.ReadDir(folder); len(entries) > 0 {
		t.Errorf("left behind: %v", entries)
	}
	for _, name := range []string{"São João & Cia (2).pdf", "contas.xlsx", "com10.csv"} {
		must(t, Write(filepath.Join(folder, name), []byte("new")))
		wantContent(t, filepath.Join(folder, name), "new")
	}
}

func TestAFileOpenInExcelIsKept(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, Write("plan.xlsx", []byte("first")))
	excel, err := windows.CreateFile(windows.StringToUTF16Ptr("plan.xlsx"), windows.GENERIC_READ|windows.GENERIC_WRITE,
		windows.FILE_SHARE_READ, nil, windows.OPEN_EXISTING, 0, 0)
	must(t, err)
	if err := Write("plan.xlsx", []byte("second")); !errors.Is(err, ErrInUse) {
		t.Error(err)
	}
	must(t, windows.CloseHandle(excel))
	wantContent(t, "plan.xlsx", "first")
	must(t, Write("plan.xlsx", []byte("third")))
	wantContent(t, "plan.xlsx", "third")
	if entries, _ := os.ReadDir("."); len(entries) != 1 {
		t.Errorf("left behind: %v", entries)
	}
}

func TestAnInputIsKnownInAnyCase(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("Dia.xlsx", []byte("the company's"), 0o600))
	if err := Write("DIA.XLSX", []byte("new"), "Dia.xlsx"); !errors.Is(err, ErrIsInput) {
		t.Error(err)
	}
	wantContent(t, "Dia.xlsx", "the company's")
}

func TestWindowsDiskErrors(t *testing.T) {
	failure := func(cause error) error {
		return naming("plan", &fs.PathError{Op: "write", Path: "temporary", Err: cause})
	}
	full, protected := failure(windows.ERROR_DISK_FULL), failure(windows.ERROR_WRITE_PROTECT)
	if !IsFull(full) || !IsFull(failure(windows.ERROR_HANDLE_DISK_FULL)) || IsFull(protected) || !IsReadOnly(protected) || IsReadOnly(full) {
		t.Error(full, protected)
	}
}
