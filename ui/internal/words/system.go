package words

import (
	"os"
	"strings"
)

// Parse reads a language's code or a locale's name, such as "pt", "en-GB" or "pt_BR.UTF-8".
func Parse(name string) (lang Lang, ok bool) {
	if end := strings.IndexAny(name, "-_.@"); end >= 0 {
		name = name[:end]
	}
	lang = Lang(strings.ToLower(name))
	if lang == Portuguese || lang == English {
		return lang, true
	}
	return "", false
}

// System returns the language of the user's system, or Portuguese if that is neither of the two.
func System() Lang { return choose(os.Getenv, desktopLanguages) }

// choose follows gettext: the first locale variable that is set decides, and LANGUAGE may refine it. Programs
// started from the desktop of Windows or macOS have none of them.
func choose(getenv func(string) string, desktop func() []string) Lang {
	var names []string
	for _, variable := range [...]string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		if locale := getenv(variable); locale != "" {
			names = append(strings.Split(getenv("LANGUAGE"), ":"), locale)
			break
		}
	}
	if names == nil {
		names = append(strings.Split(getenv("LANGUAGE"), ":"), desktop()...)
	}
	for _, name := range names {
		if lang, ok := Parse(name); ok {
			return lang
		}
	}
	return Portuguese
}
