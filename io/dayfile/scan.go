package dayfile

import (
	"encoding/json"
	"iter"
	"slices"
	"unicode/utf8"
)

// span is where a JSON value lies in the file. Walking spans, where encoding/json would fill structs, lets every
// fault name its line, and lets repeated and misspelt fields be seen.
type span struct{ from, to int }

func skipSpace(data []byte, at int) int {
	for at < len(data) && (data[at] == ' ' || data[at] == '\n' || data[at] == '\t' || data[at] == '\r') {
		at++
	}
	return at
}

// endOfValue returns where the value that starts at the offset ends. It checks no syntax.
func endOfValue(data []byte, at int) int {
	for depth, start := 0, at; at < len(data); at++ {
		switch data[at] {
		case '"':
			for at++; at < len(data) && data[at] != '"'; at++ {
				if data[at] == '\\' {
					at++
				}
			}
		case '[', '{':
			depth++
			continue
		case ']', '}':
			depth--
			if depth < 0 {
				return max(at, start+1)
			}
		case ',', ':', ' ', '\n', '\t', '\r':
			if depth == 0 {
				return max(at, start+1)
			}
		default:
			continue
		}
		if depth == 0 {
			return min(at+1, len(data))
		}
	}
	return len(data)
}

// children yields the items of the array, or the keys and values in turn of the object, that starts at the offset.
func children(data []byte, at int) iter.Seq[span] {
	return func(yield func(span) bool) {
		for at := skipSpace(data, at+1); at < len(data) && data[at] != ']' && data[at] != '}'; {
			child := span{at, endOfValue(data, at)}
			if !yield(child) {
				return
			}
			at = skipSpace(data, child.to)
			if at < len(data) && (data[at] == ',' || data[at] == ':') {
				at = skipSpace(data, at+1)
			}
		}
	}
}

// members yields the names and values of the object that starts at the offset.
func members(data []byte, at int) iter.Seq2[string, span] {
	return func(yield func(string, span) bool) {
		name, named := "", false
		for child := range children(data, at) {
			named = !named
			if named {
				name = unquote(data[child.from:child.to])
			} else if !yield(name, child) {
				return
			}
		}
	}
}

func unquote(raw []byte) string {
	if len(raw) >= 2 && !slices.Contains(raw, '\\') && utf8.Valid(raw) {
		return string(raw[1 : len(raw)-1])
	}
	var text string
	if json.Unmarshal(raw, &text) != nil {
		return ""
	}
	return text
}
