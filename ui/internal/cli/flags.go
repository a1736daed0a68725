package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
)

// parsed is a flag whose value goes through a function, so that a bad one is explained in the user's language.
type parsed func(text string) error

func (p parsed) Set(text string) error { return p(text) }
func (parsed) String() string          { return "" }
func (parsed) Type() string            { return "" }

// parsedInto makes a flag that stores what parse accepts, and otherwise says how to write it.
func parsedInto[T any](target *T, cure string, parse func(string) (T, bool)) parsed {
	return func(text string) error {
		value, ok := parse(strings.TrimSpace(text))
		if !ok {
			return errors.New(cure)
		}
		*target = value
		return nil
	}
}

func names[T ~string](choices []T) []string {
	list := make([]string, len(choices))
	for i, choice := range choices {
		list[i] = string(choice)
	}
	return list
}

func oneOf[T ~string](choices []T) func(string) (T, bool) {
	return func(text string) (T, bool) {
		choice := T(strings.ToLower(text))
		return choice, slices.Contains(choices, choice)
	}
}

// choiceFlag adds a flag that takes, and completes, one of the choices.
func choiceFlag[T ~string](a *app, cmd *cobra.Command, target *T, name, usage string, choices []T) {
	cmd.Flags().Var(parsedInto(target, a.useOneOf(names(choices)), oneOf(choices)), name, usage)
	completeWith(cmd, name, names(choices))
}

func (a *app) useOneOf(choices []string) string {
	return a.Say("use um destes: ", "use one of: ") + strings.Join(choices, ", ")
}

func completeWith(cmd *cobra.Command, flag string, choices []string) {
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
}

func (a *app) countValue(target *int, most int) parsed {
	cure := a.Sayf("use um número inteiro de 0 a %d", "use a whole number from 0 to %d", most)
	return parsedInto(target, cure, func(text string) (int, bool) {
		n, err := strconv.Atoi(text)
		return n, err == nil && 0 <= n && n <= most
	})
}

func (a *app) seedValue(target *uint64) parsed {
	return parsedInto(target, a.Say("use um número inteiro, de 0 para cima", "use a whole number, 0 or more"), func(text string) (uint64, bool) {
		n, err := strconv.ParseUint(text, 10, 64)
		return n, err == nil
	})
}

// durationValue takes a decimal comma, and a bare number as seconds.
func (a *app) durationValue(target *time.Duration) parsed {
	cure := a.Say("use um tempo acima de zero, como 3s, 0.5s ou 2m", "use a time above zero, such as 3s, 0.5s or 2m")
	return parsedInto(target, cure, func(text string) (time.Duration, bool) {
		text = strings.Replace(text, ",", ".", 1)
		d, err := time.ParseDuration(text)
		if err != nil {
			d, err = time.ParseDuration(text + "s")
		}
		return d, err == nil && d > 0
	})
}

func (a *app) factorValue(target *float64, least, most float64) parsed {
	cure := fmt.Sprintf(a.Say("use um número de %g a %g", "use a number from %g to %g"), least, most)
	return parsedInto(target, cure, func(text string) (float64, bool) {
		factor, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
		return factor, err == nil && least <= factor && factor <= most
	})
}

// dateValue takes the day first only in Portuguese, where 03/04 cannot mean March.
func (a *app) dateValue(target *time.Time) parsed {
	return parsedInto(target,
		a.Say("escreva a data como 2026-03-25 ou 25/03/2026", "write the date as 2026-03-25"),
		func(text string) (time.Time, bool) {
			date, err := time.Parse(time.DateOnly, text)
			if err != nil {
				date, err = time.Parse(a.Say("2/1/2006", time.DateOnly), text)
			}
			return date, err == nil
		})
}
