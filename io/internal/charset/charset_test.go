package charset

import "testing"

func TestToUTF8(t *testing.T) {
	for data, want := range map[string]string{
		"Ipê":                           "Ipê",
		"\xef\xbb\xbfIpê\x1a":           "Ipê",
		"Ip\xea \x80":                   "Ipê €",
		"Ipê\nS\xe3o":                   "Ipê\nSão",
		"Ipê São \xff":                  "Ipê São ÿ",
		"\xff\xfeI\x00p\x00\xea\x00":    "Ipê",
		"\xfe\xff\x00I\x00p\x00\xea":    "Ipê",
		"I\x00p\x00\xea\x00":            "Ipê",
		"\xff\xfe\x00\x00I\x00\x00\x00": "I",
	} {
		if got := string(ToUTF8([]byte(data))); got != want {
			t.Errorf("%q: %q, want %q", data, got, want)
		}
	}
}
