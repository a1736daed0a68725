// Package sample holds the days that come with the program.
package sample

import (
	_ "embed"

	"despacho/domain"
	"despacho/io/dayfile"
)

var (
	//go:embed day.json
	day []byte
	//go:embed worked-example.json
	workedExample []byte
)

// Day returns a synthetic morning: 18 invented shops in real towns around Campinas, with a mixed fleet, barred
// trucks, narrow windows, lunch breaks and an order that no truck carries alone. Every method serves it in full.
func Day() *domain.Day { return mustDecode(day) }

// WorkedExample returns the five customers and two trucks of section 4.3.1 of Dutra (2023), whose optimum is
// R$ 2,267.81. As printed, its Table 4 admits no plan; here customer 3 opens at 08:00, as the text says, and
// customer 1 closes at 19:00.
func WorkedExample() *domain.Day { return mustDecode(workedExample) }

func mustDecode(data []byte) *domain.Day {
	decoded, err := dayfile.Decode(data)
	if err != nil {
		panic("an embedded day is damaged: " + err.Error())
	}
	return decoded
}
