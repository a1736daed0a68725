package cli

import (
	"encoding/json"
	"fmt"
	"regexp"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// hasFlags is "hasflags FLAG...". The last output must be a help text that lists them all.
func hasFlags(ts *testscript.TestScript, _ bool, flags []string) {
	for _, flag := range flags {
		if !regexp.MustCompile(`(?m)^ +(-\w, )?` + flag + `[ ,]`).MatchString(ts.ReadFile("stdout")) {
			ts.Fatalf("the flag %s is gone", flag)
		}
	}
}

// covers is "covers OLD NEW". Every value of the first JSON file must be in the second, which may have more fields.
func covers(ts *testscript.TestScript, _ bool, files []string) {
	var old, current any
	ts.Check(json.Unmarshal([]byte(ts.ReadFile(files[0])), &old))
	ts.Check(json.Unmarshal([]byte(ts.ReadFile(files[1])), &current))
	if lost := firstLost("", old, current); lost != "" {
		ts.Fatalf("%s", lost)
	}
}

func firstLost(path string, old, current any) string {
	switch old := old.(type) {
	case map[string]any:
		fields, _ := current.(map[string]any)
		for name, value := range old {
			if lost := firstLost(path+"."+name, value, fields[name]); lost != "" {
				return lost
			}
		}
	case []any:
		items, _ := current.([]any)
		if len(items) != len(old) {
			return fmt.Sprintf("%s has %d items, and had %d", path, len(items), len(old))
		}
		for i := range old {
			if lost := firstLost(fmt.Sprintf("%s[%d]", path, i), old[i], items[i]); lost != "" {
				return lost
			}
		}
	default:
		if old != current {
			return fmt.Sprintf("%s is %v, and was %v", path, current, old)
		}
	}
	return ""
}

func TestALostFieldIsNoticed(t *testing.T) {
	old := map[string]any{"routes": []any{map[string]any{"km": 1.5}}}
	for want, route := range map[string]map[string]any{"": {"km": 1.5, "meal": "12:00"}, ".routes[0].km is <nil>, and was 1.5": {"kms": 1.5}} {
		if got := firstLost("", old, map[string]any{"routes": []any{route}}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
