package spelling

import "strings"

// sounds bring old and careless spellings together: Thomaz and Tomás, Moraes and Morais, Baptista and Batista.
var sounds = strings.NewReplacer(
	"ph", "f", "chr", "cr", "sch", "x", "sh", "x", "ch", "x", "lh", "lh", "nh", "nh", "h", "",
	"sce", "se", "sci", "si", "ce", "se", "ci", "si", "cy", "si", "ge", "je", "gi", "ji",
	"cao", "sao", "coes", "sois", "ct", "t", "pt", "t", "ck", "c", "qu", "c", "k", "c", "y", "i", "w", "v", "z", "s",
	"aes", "ais", "oes", "ois", "mb", "nb", "mp", "np",
)

func sound(text string) string {
	spoken := []byte(sounds.Replace(text))
	single := spoken[:0]
	for _, c := range spoken {
		if len(single) == 0 || single[len(single)-1] != c {
			single = append(single, c)
		}
	}
	if len(single) == 0 {
		return text
	}
	if single[len(single)-1] == 'm' {
		single[len(single)-1] = 'n'
	}
	return string(single)
}

// longestWord bounds the table in slips.
const longestWord = 32

// slips counts the letters added, dropped, changed or swapped between two words.
func slips(a, b string) int {
	if len(a) > longestWord || len(b) > longestWord {
		return max(len(a), len(b))
	}
	var rows [3][longestWord + 1]int
	older, old, row := &rows[0], &rows[1], &rows[2]
	for j := range len(b) + 1 {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, old, row = old, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			changed := 1
			if a[i-1] == b[j-1] {
				changed = 0
			}
			row[j] = min(old[j]+1, row[j-1]+1, old[j-1]+changed)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
