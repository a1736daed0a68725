package edge

import "github.com/atotto/clipboard"

// Desktop is the other programs on her computer. Its calls may be slow.
type Desktop interface {
	Copy(text string) error
	Paste() (string, error)
	// Open shows a file in the program that a double click on it would start.
	Open(path string) error
}

// System is the real desktop.
type System struct{}

// Copy puts a text on the clipboard.
func (System) Copy(text string) error { return clipboard.WriteAll(withLineEnds(text)) }

// Paste returns the text on the clipboard.
func (System) Paste() (string, error) { return clipboard.ReadAll() }

// Open starts a file's program, and does not wait for it to end.
func (System) Open(path string) error { return open(path) }
