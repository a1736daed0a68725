// Package edge mends what passes between the console and a terminal, so that the rest sees one kind of keyboard and
// draws with one set of glyphs.
package edge

import (
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf16"

	tea "github.com/charmbracelet/bubbletea"
)

// Keyboard turns what bubbletea reports into single keys and whole pastes.
type Keyboard struct {
	// Windows is for its console, which reports Ctrl, Alt, Caps Lock and dead keys as characters, and sends a paste or
	// a dropped file as if it were typed.
	Windows bool

	burst []rune // came too close together to tell yet whether they were typed
}

const (
	// quickestFinger is longer than bubbletea's pause between looks at a Windows console, and shorter than the time
	// from one key of a typist to the next.
	quickestFinger = 35 * time.Millisecond
	// slowestPaste is how long the rest of a paste may take, once its start is known for one.
	slowestPaste = 150 * time.Millisecond
	// slowestPath is longer still, since half a path is of no use and nobody types on after dropping a file.
	slowestPath = 400 * time.Millisecond
	// shortestPaste is more keys than pile up while a slow computer draws the screen.
	shortestPaste = 5
)

var pathStart = regexp.MustCompile(`^(?:"|[A-Za-z]:|\\\\)`)

// Take returns the keys that are ready once this one has come. It may keep some back: see Patience.
func (k *Keyboard) Take(key tea.KeyMsg) []tea.KeyMsg {
	if key.Type == tea.KeyRunes && !key.Paste {
		key.Runes = slices.DeleteFunc(slices.Clone(key.Runes), unicode.IsControl)
		if len(key.Runes) == 0 {
			return nil
		}
	}
	if !k.Windows {
		return apart(key)
	}
	// Alt with a letter is a shortcut for a menu that we do not have. With anything else it is AltGr, as in the ? and
	// the / of a Brazilian laptop.
	if key.Alt && (key.Type != tea.KeyRunes || isPlain(key.Runes[0])) {
		return nil
	}
	switch {
	case key.Type == tea.KeyRunes && !key.Paste:
		k.burst = append(k.burst, key.Runes...)
	case isBreak(key) && k.pasting():
		k.burst = append(k.burst, ' ') // a cell copied from Excel ends in Enter, which must confirm nothing
	default:
		return append(k.Flush(), key)
	}
	return nil
}

func isPlain(r rune) bool {
	return r == ' ' || r <= unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r))
}

// mayStartPath is true of a drive's letter as Windows writes it, which alone would be a command.
func mayStartPath(r rune) bool { return 'A' <= r && r <= 'Z' || r == '"' || r == '\\' }

func isBreak(key tea.KeyMsg) bool {
	return key.Type == tea.KeyEnter || key.Type == tea.KeyTab || key.Type == tea.KeyCtrlJ
}

// pasting reports whether the burst is a path, or more than fingers type. A key held down is no paste, nor is a text
// for the filter.
func (k *Keyboard) pasting() bool {
	if len(k.burst) < shortestPaste {
		return len(k.burst) > 1 && pathStart.MatchString(string(k.burst))
	}
	return k.burst[0] != '/' && slices.ContainsFunc(k.burst, func(r rune) bool { return r != k.burst[0] })
}

// Patience returns how long to wait for another key before calling Flush, or 0 if none is kept back.
func (k *Keyboard) Patience() time.Duration {
	switch {
	case len(k.burst) == 0:
		return 0
	case pathStart.MatchString(string(k.burst)) && k.pasting():
		return slowestPath
	case k.pasting():
		return slowestPaste
	case len(k.burst) == 1 && mayStartPath(k.burst[0]):
		return 2 * quickestFinger
	case len(k.burst) >= shortestPaste && k.burst[0] != '/':
		return time.Nanosecond // a key held down must show its effect as it goes
	}
	return quickestFinger
}

// Flush returns what was kept back, as one paste or as keys.
func (k *Keyboard) Flush() []tea.KeyMsg {
	pasted, units := k.pasting(), make([]uint16, 0, len(k.burst))
	for _, r := range k.burst {
		if utf16.IsSurrogate(r) { // Windows sends each half as a key
			units = append(units, uint16(r))
		} else {
			units = utf16.AppendRune(units, r)
		}
	}
	k.burst = nil
	if pasted {
		return []tea.KeyMsg{Paste(string(utf16.Decode(units)))}
	}
	return apart(tea.KeyMsg{Type: tea.KeyRunes, Runes: utf16.Decode(units)})
}

// Paste returns the key that stands for a pasted text.
func Paste(text string) tea.KeyMsg {
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(strings.TrimRight(text, " \t\r\n")), Paste: true}
}

// apart splits what a terminal joins: keys typed fast, and Esc with the next key, which looks like Alt.
func apart(key tea.KeyMsg) (keys []tea.KeyMsg) {
	if key.Alt {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyEsc})
	}
	key.Alt = false
	if key.Type != tea.KeyRunes || key.Paste {
		return append(keys, key)
	}
	for _, letter := range key.Runes {
		keys = append(keys, Named(string(letter)))
	}
	return keys
}

var namedKeys = map[string]tea.KeyType{
	"enter": tea.KeyEnter, "esc": tea.KeyEsc, "tab": tea.KeyTab, "delete": tea.KeyDelete, "f1": tea.KeyF1,
	"up": tea.KeyUp, "down": tea.KeyDown, "left": tea.KeyLeft, "right": tea.KeyRight, "ctrl+v": tea.KeyCtrlV,
}

// Named returns the key that a table of keys calls by this name.
func Named(name string) tea.KeyMsg {
	if name == "space" || name == " " {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune(" ")}
	}
	if kind, known := namedKeys[name]; known {
		return tea.KeyMsg{Type: kind}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
}
