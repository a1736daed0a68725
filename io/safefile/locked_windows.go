package safefile

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

// isLocked recognises how Windows refuses to replace an open file: the rename, not the writing, is denied.
func isLocked(err error) bool {
	_, renaming := errors.AsType[*os.LinkError](err)
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || renaming && errors.Is(err, windows.ERROR_ACCESS_DENIED)
}
