package weightsfile

import (
	"errors"
	"strings"
	"testing"

	"despacho/domain"
)

const published = `{"format": "despacho-weights/1", "alpha": [0.6, 0.4, 0.7, 1], "beta": [0.9, 0.8, 0.4, 0.8]}` + "\n"

func TestThePublishedWeightsBothWays(t *testing.T) {
	if got := string(Encode(domain.PublishedWeights())); got != published {
		t.Error(got)
	}
	// In UTF-16, as PowerShell saves it.
	if got, err := Decode([]byte("\xFF\xFE" + strings.Join(strings.Split(published, ""), "\x00") + "\x00")); err != nil || got != domain.PublishedWeights() {
		t.Error(got, err)
	}
}

func TestBadFilesAreRefused(t *testing.T) {
	for _, c := range []struct {
		old, new string
		want     error
	}{
		{"weights/1", "day/1", ErrFormat}, {"}", "", ErrFormat},
		{"0.6, ", "", ErrValues}, {"0.6", "0.6, 0.6", ErrValues}, {"0.6", "-0.6", ErrValues}, {"0.6", "6", ErrValues},
		{"0.6", "null", ErrValues}, {"0.6", `"0.6"`, ErrValues}, {"beta", "gamma", ErrValues},
	} {
		if _, err := Decode([]byte(strings.Replace(published, c.old, c.new, 1))); !errors.Is(err, c.want) {
			t.Errorf("%s as %s: got %v", c.old, c.new, err)
		}
	}
}
