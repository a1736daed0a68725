package domain_test

import (
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"strings"
	"testing"
)

// compile type-checks the package's files, with or without those about the operator's day.
func compile(t *testing.T, keep func(name string) bool) error {
	names, err := filepath.Glob("*.go")
	if err != nil {
		t.Fatal(err)
	}
	set := token.NewFileSet()
	var files []*ast.File
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") || !keep(name) {
			continue
		}
		file, err := parser.ParseFile(set, name, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	_, err = (&types.Config{Importer: importer.Default()}).Check("domain", set, files, nil)
	return err
}

func TestTheRulesOfAPlanNeverUseTheOperatorsDay(t *testing.T) {
	isWorkday := func(name string) bool { return strings.HasPrefix(name, "workday") }
	if err := compile(t, func(name string) bool { return !isWorkday(name) }); err != nil {
		t.Errorf("without the workday files: %v", err)
	}
	if compile(t, isWorkday) == nil {
		t.Error("the workday files compile alone, so this test cannot tell which half uses which")
	}
}
