package words

import (
	"context"
	"os/exec"
	"strings"
	"time"
)

// desktopLanguages reads a list printed as ("pt-BR", "en-US"). The system's own call for it would need cgo.
func desktopLanguages() []string {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	list, _ := exec.CommandContext(ctx, "/usr/bin/defaults", "read", "-g", "AppleLanguages").Output() // none, on failure
	return strings.FieldsFunc(string(list), func(r rune) bool { return strings.ContainsRune("(),\" \n", r) })
}
