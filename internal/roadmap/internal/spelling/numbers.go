package spelling

import (
	"strconv"
	"strings"
)

// numberWords are by sound, so that "dezeseis" and "cincoenta" count too. numberNames is their inverse.
var numberWords, numberNames = func() (map[string]int, map[int][]string) {
	values, names := map[string]int{}, map[int][]string{}
	for step, lists := range map[int][]string{
		1: {
			"um dois tres quatro cinco seis sete oito nove dez onze doze treze quatorze quinze dezesseis dezessete dezoito dezenove",
			"hum duas - - - - - - - - - - - catorze - dezasseis dezassete - dezanove",
			"primeiro segundo terceiro quarto quinto sexto setimo oitavo nono decimo",
			"primeira segunda terceira quarta quinta sexta setima oitava nona decima",
		},
		10:   {"- vinte trinta quarenta cinquenta sessenta setenta oitenta noventa cem", "- vigesimo trigesimo - cincoenta"},
		100:  {"cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos novecentos"},
		1000: {"mil"},
	} {
		for _, list := range lists {
			for i, name := range strings.Fields(list) {
				value := step * (i + 1)
				values[numberKey(name)], names[value] = value, append(names[value], name)
			}
		}
	}
	delete(values, "-")
	return values, names
}()

// misspeltNumber says how surely a word that was not read as a number means one: "primero", "prim.".
func misspeltNumber(typed, known *Word) (like float64) {
	const shortest = 4
	if typed.role != plain || known.role != numeral || len(typed.Text) < shortest {
		return 0
	}
	for _, name := range numberNames[known.Number] {
		if len(name) > shortest+1 {
			like = max(like, mistyped(typed.Text, name), shortened(typed, &Word{Text: name, Sound: name}))
		}
	}
	return like
}

// numberKey keeps short words as typed: "sem" is not "cem", nor "des" "dez".
func numberKey(text string) string {
	if len(text) <= 5 {
		return text
	}
	return "~" + sound(text)
}

// romanNumbers holds each value plus one, so that a missing word gives -1.
var romanNumbers = func() map[string]int {
	values := map[string]int{}
	for n := 1; n < 40; n++ {
		units := [...]string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}
		values[strings.Repeat("x", n/10)+units[n%10]] = n + 1
	}
	return values
}()

// spelledNumber reads a number at the start of the words, such as "24" or "vinte e quatro", and says how many it took.
func spelledNumber(words []Word) (value, length int) {
	if words[0].Digits {
		const longest = 9
		value, _ = strconv.Atoi(words[0].Text[:min(len(words[0].Text), longest)])
		return value, 1
	}
	room := 10_000 // what the next part must stay below
	for i, w := range words {
		if i > 0 && w.Text == "e" && length == i {
			continue
		}
		part := numberWords[numberKey(w.Text)]
		switch {
		case i > 0 && w.Gap > Hyphen, part == 0:
			return value, length
		case part == 1000 && value > 0 && value < 10:
			value *= part
		case part >= room:
			return value, length
		default:
			value += part
		}
		length, room = i+1, 1
		for part%(10*room) == 0 && w.Text != "dez" {
			room *= 10
		}
	}
	return value, length
}
