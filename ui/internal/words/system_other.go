//go:build !windows && !darwin

package words

func desktopLanguages() []string { return nil }
