package safefile

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"

	"golang.org/x/sys/windows"
)

// isLocked recognises how Windows refuses to replace an open file: the rename, not the writing, is denied.
func isLocked(err error) bool {
	_, renaming := errors.AsType[*os.LinkError](err)
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || renaming && errors.Is(err, windows.ERROR_ACCESS_DENIED)
}

// Windows has its own numbers for these. It never returns the two that package syscall invents for it, but a library may.
var (
	fullDisk     = []error{syscall.ENOSPC, windows.ERROR_DISK_FULL, windows.ERROR_HANDLE_DISK_FULL, windows.ERROR_DISK_QUOTA_EXCEEDED}
	readOnlyDisk = []error{syscall.EROFS, windows.ERROR_WRITE_PROTECT, windows.ERROR_NETWORK_ACCESS_DENIED}
)

// deviceName matches what Windows takes for a device, in any folder and with any extension.
var deviceName = regexp.MustCompile(`(?i)^(?:con|prn|aux|nul|com[1-9]|lpt[1-9]) *(?:\.|$)`)

// isBadName also catches what Windows would accept and misread: "plano 8:30.pdf" names a hidden stream of "plano 8".
func isBadName(path string) bool {
	forbidden := func(r rune) bool { return r < ' ' || strings.ContainsRune(`<>:"|?*`, r) }
	name := filepath.Base(path)
	return strings.ContainsFunc(path[len(filepath.VolumeName(path)):], forbidden) || deviceName.MatchString(name) ||
		strings.Trim(name, ".") != "" && strings.TrimRight(name, ". ") != name
}
