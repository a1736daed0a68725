package cli

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/xuri/excelize/v2"

	"despacho/domain"
	"despacho/internal/fakeosrm"
	"despacho/internal/osmtest"
	"despacho/io/dayfile"
	"despacho/sample"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){
		"despacho": func() { os.Exit(Run(context.Background(), "1.2.3", os.Args[1:])) },
		// As if Ctrl-C came before the work began.
		"interrupted-despacho": func() {
			ctx, cancel := context.WithCancel(context.Background())
			cancel()
			os.Exit(Run(ctx, "1.2.3", os.Args[1:]))
		},
	})
}

// TestScripts runs the stories in testdata. Each starts in English, with sample.json and example.json at hand,
// a saved state in $WEEK, and the first release's files in $RELEASE.
func TestScripts(t *testing.T) {
	here, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": exits, "setcell": setCell, "osrm": startOSRM, "extract": writeExtract,
			"hasflags": hasFlags, "covers": covers,
		},
		Setup: func(env *testscript.Env) error {
			env.Setenv("LANG", "en_GB.UTF-8")
			env.Setenv("WEEK", filepath.Join(here, "../../../io/state/testdata/v1-week"))
			env.Setenv("RELEASE", filepath.Join(here, "testdata/release"))
			return errors.Join(writeDay(env.WorkDir+"/sample.json", sample.Day()), writeDay(env.WorkDir+"/example.json", sample.WorkedExample()))
		},
	})
}

func writeDay(path string, day *domain.Day) error {
	data, err := dayfile.Encode(day)
	return errors.Join(err, os.WriteFile(path, data, 0o600))
}

// exits is "exits CODE PROGRAM ARG...".
func exits(ts *testscript.TestScript, _ bool, args []string) {
	code := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d", code)
	}
}

// setCell is "setcell BOOK SHEET CELL VALUE".
func setCell(ts *testscript.TestScript, _ bool, args []string) {
	book, err := excelize.OpenFile(ts.MkAbs(args[0]))
	ts.Check(err)
	ts.Check(errors.Join(book.SetCellDefault(args[1], args[2], args[3]), book.Save(), book.Close()))
}

// writeExtract is "extract FILE". It writes the invented towns of osmtest.
func writeExtract(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), osmtest.Towns().Bytes(), 0o600))
}

// startOSRM is "osrm KIND". It starts a local server and sets $OSRM. A faulty one picks on the sample's customer 2003.
func startOSRM(ts *testscript.TestScript, _ bool, args []string) {
	victim := *sample.Day().Customers[2].Point
	toRoad := func(metres float64) func(domain.Point) float64 {
		return func(p domain.Point) float64 { return map[domain.Point]float64{victim: metres}[p] }
	}
	server := httptest.NewServer(map[string]http.Handler{
		"good":    &fakeosrm.Server{},
		"null":    &fakeosrm.Server{NoRoute: func(_, to domain.Point) bool { return to == victim }},
		"far":     &fakeosrm.Server{ToRoad: toRoad(1800)},
		"off-map": &fakeosrm.Server{ToRoad: toRoad(240_000)},
		"hanging": http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }),
	}[args[0]])
	ts.Defer(server.Close)
	ts.Setenv("OSRM", server.URL)
}
