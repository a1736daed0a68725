package console

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// fakeDesktop keeps tests off the real clipboard.
type fakeDesktop struct {
	clipboard string
	opened    []string
	failure   error
}

func (d *fakeDesktop) Paste() (string, error) { return d.clipboard, d.failure }

func (d *fakeDesktop) Copy(text string) error {
	d.clipboard = text
	return d.failure
}

func (d *fakeDesktop) Open(path string) error {
	d.opened = append(d.opened, filepath.Base(path))
	return d.failure
}

func TestOneKeyCopiesATextForWhatsApp(t *testing.T) {
	s := begin(t, smallDay()).press("p z").see("Copied the route of V1")
	if text := s.desktop.clipboard; !strings.HasPrefix(text, "*V1 · 2026-03-03*") || strings.Count(text, "https://") != 2 {
		t.Error(text)
	}
	s.pick("Bravo").press("z").see("Copied the expected hour of Bravo")
	if text := s.desktop.clipboard; !strings.HasPrefix(text, "Hello, Bravo!") {
		t.Error(text)
	}
	s.desktop.failure = errors.New("no clipboard")
	s.press("z").see("Hello, Bravo!").press("esc 2 space 4 z").see("out of date. Press p before")
}

func TestTextsCanBeCopiedAfterTheDispatch(t *testing.T) {
	s := begin(t, smallDay()).press("p d enter z enter").see("Tell by WhatsApp", "Copied the route of V1").pick("Delta").press("enter")
	if text := s.desktop.clipboard; !strings.HasPrefix(text, "Hello, Delta!") {
		t.Error(text)
	}
}

func TestExportThenPrint(t *testing.T) {
	const stem = "plan-2026-03-03-round-1"
	s := begin(t, smallDay()).press("p i").see("Nothing has been exported").press("e").rush("enter i").settle()
	data, err := os.ReadFile(filepath.Join(s.dir, stem+".pdf"))
	if err != nil || !strings.HasPrefix(string(data), "%PDF-") || len(s.exports()) != 1 {
		t.Fatal(err, s.exports())
	}
	s.press("e tab left enter i").press("2 space p i").see("changed since the export")
	if want := []string{stem + ".pdf", stem + "-2.csv"}; !slices.Equal(s.desktop.opened, want) {
		t.Errorf("opened %v, want %v", s.desktop.opened, want)
	}
	s.desktop.failure = errors.New("no viewer")
	s.press("e enter i").see("No program opened")
}
