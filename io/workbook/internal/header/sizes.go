package header

import (
	"slices"
	"strings"

	"despacho/domain"
	"despacho/io/internal/cell"
)

// Size is a class of truck, as shops speak of them. A larger one is a higher number.
type Size int

// sizes gives each class's names, and the most that such a truck usually carries.
var sizes = []struct {
	names string
	most  domain.Kg
}{
	{"vuc 3/4", 4500},
	{"toco", 10_000},
	{"truck trucado", 17_000},
	{"bitruck bitruque", 23_000},
	{"carreta semirreboque cavalo trailer articulado", 35_000},
	{"bitrem", 42_000},
	{"rodotrem", 100_000},
}

// SizeNamed returns the class that a text names, as "VC-TRUCK C SECA 14" does. Of two, the larger counts.
func SizeNamed(text string) (Size, bool) {
	folded := strings.NewReplacer("bi-", "bi", "bi t", "bit", "semi-r", "semirr").Replace(cell.Fold(text))
	words := cell.Words(folded)
	if strings.Contains(folded, "3/4") {
		words = append(words, "3/4")
	}
	for size, class := range slices.Backward(sizes) {
		if slices.ContainsFunc(words, func(word string) bool { return isOneOf(class.names, strings.TrimSuffix(word, "s")) }) {
			return Size(size), true
		}
	}
	return 0, false
}

// SizeOf returns a truck's class: that which its type names, else the one that its capacity suggests.
func SizeOf(v domain.Vehicle) Size {
	if size, named := SizeNamed(v.Type); named {
		return size
	}
	size := 0
	for size < len(sizes)-1 && v.Capacity > sizes[size].most {
		size++
	}
	return Size(size)
}

const (
	admitting = "aceita aceito recebe entra entrada permite permitido permitida acesso acessa cabe pode comporta suporta atende libera " +
		"liberado accepts takes allows allowed access ok"
	barring = "nao sem proibido proibida proibe restricao restrito restrita veta vetado vetada barred no"
	neutral = "de p para por a com c cliente loja local entrar receber caminhao veiculo tem bi semi reboque 3 4 s n sim"
)

// SizeIn reads a header that asks about one class of truck, such as "Aceita carreta" or "Bitruck proibido". It
// reports whether a yes under it bars the class.
func SizeIn(text string) (size Size, yesBars, ok bool) {
	size, ok = SizeNamed(text)
	if !ok {
		return 0, false, false
	}
	for _, word := range cell.Words(remark.ReplaceAllString(cell.Fold(text), " ")) {
		_, isSize := SizeNamed(word)
		yesBars = yesBars || isOneOf(barring, word)
		ok = ok && (isSize || word == "trem" || isOneOf(admitting, word) || isOneOf(barring, word) || isOneOf(neutral, word))
	}
	return size, yesBars, ok
}

func isOneOf(words, word string) bool { return slices.Contains(strings.Fields(words), word) }
