package edge

import (
	"runtime"
	"strings"

	"golang.org/x/sys/windows"
)

func withLineEnds(text string) string { return strings.ReplaceAll(text, "\n", "\r\n") }

// open goes through no command line, in which a name's & or % would mean something.
func open(path string) error {
	name, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return err
	}
	runtime.LockOSThread() // some programs are started through COM, which belongs to a thread
	defer runtime.UnlockOSThread()
	if windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE) == nil {
		defer windows.CoUninitialize()
	}
	return windows.ShellExecute(0, nil, name, nil, nil, windows.SW_SHOWNORMAL)
}
