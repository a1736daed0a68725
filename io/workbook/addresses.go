package workbook

import (
	"regexp"
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

// addressOf joins a row's street, number and complement.
func addressOf(row table.Row) string {
	address := row.Text(column.Address)
	if address == "" {
		return ""
	}
	if number := row.Text(column.HouseNumber); number != "" && number != "0" && !strings.HasSuffix(address, " "+number) {
		address += ", " + number
	}
	if complement := row.Text(column.Complement); complement != "" {
		address += " - " + complement
	}
	return address
}

func firstAddress(rows table.Layers) string {
	if row, given := rows.Giving(column.Address); given {
		return addressOf(row)
	}
	return ""
}

var sevenDigits = regexp.MustCompile(`^\d{7}$`)

// wholeCEP restores the zero that Excel drops from São Paulo's codes.
func wholeCEP(cep string) string { return sevenDigits.ReplaceAllString(cep, "0$0") }

// sameArea compares two CEPs by their first five digits. What is no CEP may be anywhere.
func sameArea(a, b string) bool {
	a, b = wholeCEP(cell.Key(a)), wholeCEP(cell.Key(b))
	return len(a) != 8 || len(b) != 8 || a[:5] == b[:5]
}

var (
	// streetWords come and go between two spellings of one address.
	streetWords = strings.Fields(`r rua av avda avenida al alameda est estr estrada rod rodovia tv trav travessa pc pca praca lg largo via
		de da do das dos e n no nr nro num numero s sn dr doutor prof professor professora gal gen general cel coronel pres presidente
		pe padre dep deputado sen senador ver vereador gov governador eng engenheiro mal marechal cap capitao sta sto santa santo sao`)
	ownAddress = strings.Fields(`mesmo omesmo mesmoendereco omesmoendereco idem cadastro docadastro enderecodocadastro conformecadastro
		loja naloja deposito nodeposito matriz sede principal padrao cliente nocliente same`)
	afterKm     = regexp.MustCompile(`\bkm\W*(\d+)`)
	joinedDigit = regexp.MustCompile(`(\pL)(\d)`)
	thousands   = regexp.MustCompile(`(\d)\.(\d{3})\b`)
)

// street is an address cut down to what tells it from another.
type street struct {
	name       []string
	number, km string
}

func streetOf(address string) (s street) {
	folded := thousands.ReplaceAllString(joinedDigit.ReplaceAllString(cell.Fold(address), "$1 $2"), "$1$2")
	if km := afterKm.FindStringSubmatch(folded); km != nil {
		s.km = cell.CodeKey(km[1])
	}
	for _, word := range cell.Words(folded) {
		if word[0] <= '9' && len(s.name) > 0 { // in "Rua 7 de Setembro" the first number is of the name
			s.number = cell.CodeKey(strings.TrimRight(word, "abcdefgh"))
			break
		}
		if word != "km" && !slices.Contains(streetWords, word) {
			s.name = append(s.name, word)
		}
	}
	isInitial := func(word string) bool { return len(word) == 1 && word[0] > '9' }
	if spelt := slices.DeleteFunc(slices.Clone(s.name), isInitial); len(spelt) > 0 { // but "Rua A" is a whole name
		s.name = spelt
	}
	return s
}

// sameAddress reports whether two texts may be one address, abbreviated or completed in another way.
func sameAddress(a, b string) bool {
	if cell.Key(a) == cell.Key(b) {
		return true
	}
	x, y := streetOf(a), streetOf(b)
	if len(x.name) > len(y.name) {
		x, y = y, x
	}
	agree := func(p, q string) bool { return p == q || p == "" || q == "" }
	return len(x.name) > 0 && 3*sharedWords(x.name, y.name) >= 2*len(x.name) && agree(x.number, y.number) && agree(x.km, y.km)
}

// sameTown reports whether two texts may be one town. A code, or a blank, may be any.
func sameTown(a, b string) bool {
	name := func(town string) []string {
		return slices.DeleteFunc(cell.Words(town), func(word string) bool {
			return len(word) <= 2 || word[0] <= '9' || slices.Contains(streetWords, word)
		})
	}
	x, y := name(a), name(b)
	if len(x) > len(y) {
		x, y, a = y, x, b
	}
	const cutAt = 10 // the fewest letters to which an ERP cuts a name
	return len(x) == 0 || sharedWords(x, y) == len(x) && (len(x) == len(y) || len(a) >= cutAt)
}

// namesSite reports whether an address is that of a building site, which a shop's own point is not.
func namesSite(address string) bool {
	return cell.Hints(address, "obra") && slices.Contains(cell.Words(address), "obra")
}

func namesBuilder(name string) bool {
	return cell.Hints(name, "obra", "construtora", "engenharia", "incorporadora", "empreiteira", "residencial")
}

// sameDistrict needs only one telling word in common, however it is cut short: "Jd. Europa" is "Jardim Europa II".
func sameDistrict(a, b string) bool {
	if a == b {
		return true
	}
	telling := func(name string) []string {
		return slices.DeleteFunc(cell.Words(name), func(word string) bool {
			return len(word) < 4 || slices.Contains([]string{"jardim", "vila", "parque", "bairro", "santa", "santo"}, word)
		})
	}
	ours, theirs := telling(a), telling(b)
	return len(ours) == 0 || len(theirs) == 0 || slices.ContainsFunc(ours, func(word string) bool {
		return slices.ContainsFunc(theirs, func(other string) bool { return word[:4] == other[:4] })
	})
}
