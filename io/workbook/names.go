package workbook

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/workbook/internal/table"
)

// codeWithName finds the code in "100037 - Depósito Ipê" or "Depósito Ipê (100037)".
var codeWithName = regexp.MustCompile(`^([\w./-]*\d[\w./-]*)(\s+[-–:|]\s*|\s+)(\S.*)$|^(\d+)(-)(\pL.*)$|^(.*)\(([\w./-]+)\)$`)

// shortestSureCode is the length from which digits in front of a name are a code. Shops are called "3 Marias" and "100 Limites".
const shortestSureCode = 5

// splitCode parts a code from the name beside it, and reports whether the punctuation leaves no doubt that it is one.
func splitCode(text string) (code, name string, sure bool) {
	parts := codeWithName.FindStringSubmatch(text)
	// "10 (Sítio Alegre)" is the id of a place apart, and must not fall back on customer 10.
	if parts == nil || strings.HasPrefix(parts[3], "(") || !strings.ContainsFunc(text, func(r rune) bool { return r > '9' }) {
		return "", "", false
	}
	code, name = cmp.Or(parts[1], parts[4], parts[8]), cmp.Or(parts[3], parts[6], parts[7])
	return code, name, strings.TrimSpace(parts[2]) != "" || parts[8] != "" || len(code) >= shortestSureCode || code[0] == '0'
}

// tradeWords are in the names of so many shops that they tell none from another.
var tradeWords = strings.Fields(`deposito dep casa loja lojas materiais material mat mats construcao construcoes constr const comercio comercial
	com cia ltda me epp eireli sa de da do das dos e para p filial matriz ferragens madeireira distribuidora construtora sao santa santo`)

// resembles reports whether two names could be one shop's, though an ERP cuts, abbreviates or completes them.
func resembles(a, b string) bool {
	keyA, keyB := cell.Key(a), cell.Key(b)
	if keyA == "" || keyB == "" {
		return false
	}
	if strings.HasPrefix(keyA, keyB) || strings.HasPrefix(keyB, keyA) {
		return true
	}
	telling := func(name string) []string {
		return slices.DeleteFunc(cell.Words(name), func(word string) bool { return slices.Contains(tradeWords, word) })
	}
	wordsA, wordsB := telling(a), telling(b)
	if len(wordsA) > len(wordsB) {
		wordsA, wordsB = wordsB, wordsA
	}
	// "Lajes Curió" and "Lajes Tucano" share half their words, and are two shops. What sets a name apart comes last.
	shared := sharedWords(wordsA, wordsB)
	return 2*shared > len(wordsA) || len(wordsA) > 0 && 2*shared == len(wordsA) && sharedWords(wordsA[len(wordsA)-1:], wordsB) == 1
}

// sharedWords counts the words of a that b has too, whole, cut short or with one slip.
func sharedWords(a, b []string) (count int) {
	for _, word := range a {
		if slices.ContainsFunc(b, func(other string) bool { return sameWord(word, other) }) {
			count++
		}
	}
	return count
}

func sameWord(a, b string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	if a[0] <= '9' || b[0] <= '9' {
		return cell.CodeKey(a) == cell.CodeKey(b)
	}
	same := 0
	for same < len(a) && a[same] == b[same] {
		same++
	}
	return a == b || same == len(a) && same > 1 || len(a) >= 5 && (a[same:] == b[same+1:] || a[same+1:] == b[same+1:])
}

func (s *shop) resembles(name string) bool {
	return slices.ContainsFunc(s.names, func(own string) bool { return resembles(own, name) })
}

// nameCheck holds the names in a table of orders against those that their codes have in the list of customers.
type nameCheck struct {
	differing table.Tallies
	column    table.Tally // counts the customers
	seen      map[writtenName]bool
}

type writtenName struct {
	shop *shop
	name string
}

func (c *nameCheck) compare(row table.Row, s *shop, shops *directory) {
	field, name := column.Name, row.Text(column.Name)
	if name == "" {
		field = column.Customer
		_, name, _ = splitCode(row.Text(field))
	}
	if name == "" || len(s.names) == 0 {
		return
	}
	differs, seen := c.seen[writtenName{s, name}]
	if !seen {
		differs = isOtherName(row, name, s, shops)
		c.remember(writtenName{s, name}, differs)
	}
	if !differs {
		return
	}
	c.differing.Add(s.code, row.About(field, fault.Fault{Kind: fault.OtherName, Detail: s.names[0]}))
	if heading, _ := row.Column(field); !seen {
		c.column.Add(row.About(field, fault.Fault{Kind: fault.OtherNames, Detail: heading.Header}))
	}
}

func (c *nameCheck) remember(written writtenName, differs bool) {
	if c.seen == nil {
		c.seen = map[writtenName]bool{}
	}
	c.seen[written] = differs
}

func isOtherName(row table.Row, name string, s *shop, shops *directory) bool {
	if named := shops.byName[cell.Key(name)]; named != nil {
		return !slices.Contains(named, s)
	}
	for _, other := range row.Spares(column.Name) {
		if s.resembles(other.Text) {
			return false
		}
	}
	return !s.resembles(name)
}

// mostOtherNames is how many customers get a warning each. More suggest legal names against trade names, or the wrong list.
const mostOtherNames = 3

func (c *nameCheck) warnings() fault.List {
	if len(c.differing.List) > mostOtherNames {
		return fault.List(c.column)
	}
	return c.differing.List
}
