package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
)

// mayImport gives, for each top folder, the others that it may import. Data flows from sheet to day to plan to screen.
var mayImport = map[string][]string{
	".":        {"ui"},
	"domain":   {},
	"solve":    {"domain"},
	"io":       {"domain"},
	"sample":   {"domain", "io"},
	"ui":       {"domain", "solve", "io", "sample"},
	"internal": {"domain"}, // the order book, the road map, and helpers for tests
}

// allowed says whether a Go file may import a package. A test may also take days from sample and internal, and
// plans from solve.
func allowed(file, imported string) bool {
	folder, _, _ := strings.Cut(path.Dir(file), "/")
	isTest := strings.HasSuffix(file, "_test.go") || path.Dir(file) == "solve/internal/brute" // the tests' oracle
	inside, ours := strings.CutPrefix(imported, "despacho/")
	if !ours {
		host, _, _ := strings.Cut(imported, "/")
		return folder != "domain" || isTest || !strings.Contains(host, ".")
	}
	if folder == "ui" && inside == "internal/roadmap" || (folder == "ui" || folder == "io") && inside == "internal/orderbook" {
		return true
	}
	if (folder == "io" || folder == "ui") && inside == "internal/manifest" {
		return true
	}
	target, _, _ := strings.Cut(inside, "/")
	return target == folder || slices.Contains(mayImport[folder], target) ||
		isTest && slices.Contains([]string{"internal", "sample", "solve"}, target)
}

// It reads the files itself, so that those of other systems count too.
func TestImportsRunOneWay(t *testing.T) {
	files := 0
	err := fs.WalkDir(os.DirFS("."), ".", func(file string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(file, ".go") {
			return err
		}
		parsed, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		files++
		for _, spec := range parsed.Imports {
			if imported := strings.Trim(spec.Path.Value, `"`); !allowed(file, imported) {
				t.Errorf("%s must not import %s", file, imported)
			}
		}
		return nil
	})
	if err != nil || files == 0 {
		t.Fatalf("read %d files: %v", files, err)
	}
}

func TestWrongImportsAreCaught(t *testing.T) {
	for file, imported := range map[string]string{
		"domain/day.go":         "golang.org/x/text/language",
		"domain/plan.go":        "despacho/solve",
		"solve/solve.go":        "despacho/io/dayfile",
		"io/export/export.go":   "despacho/ui/internal/words",
		"io/export/any_test.go": "despacho/ui",
		"ui/ui.go":              "despacho/internal/randomday",
		"main.go":               "despacho/domain",
	} {
		if allowed(file, imported) {
			t.Errorf("%s may import %s", file, imported)
		}
	}
}
