//go:build !windows

package safefile

import (
	"errors"
	"syscall"
)

// isLocked recognises a file that is open on a Windows share. Local files can be replaced while open.
func isLocked(err error) bool { return errors.Is(err, syscall.EBUSY) }

var (
	fullDisk     = []error{syscall.ENOSPC, syscall.EDQUOT}
	readOnlyDisk = []error{syscall.EROFS}
)

func isBadName(string) bool { return false }
