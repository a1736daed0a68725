package words

import (
	"os"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/workbook"
)

func TestEveryFaultHasSafeWordsInBothLanguages(t *testing.T) {
	declarations, err := os.ReadFile("../../../io/fault/kind.go")
	kinds := regexp.MustCompile(`Kind = "(\w+)"`).FindAllStringSubmatch(string(declarations), -1)
	if err != nil || len(kinds) == 0 {
		t.Fatal("no kinds found:", err)
	}
	for _, kind := range kinds {
		const nasty = "a\x1b[2J\nb"
		place := fault.Place{File: nasty, Sheet: nasty, Row: 5, Column: 5}
		f := fault.Fault{Kind: fault.Kind(kind[1]), Place: place, Other: place, Field: column.Weight, Value: nasty, Detail: "d", Amount: 2}
		pt, en := Portuguese.Fault(f), English.Fault(f)
		if pt == en || !strings.Contains(pt, "!E5: ") || strings.Contains(pt+en, "%!") || strings.ContainsFunc(pt+en, unicode.IsControl) {
			t.Errorf("%s:\n%q\n%q", f.Kind, pt, en)
		}
	}
}

func TestFaultNamesSheetCellValueAndCure(t *testing.T) {
	f := fault.Fault{
		Kind:  fault.NotNumber,
		Place: fault.Place{File: "pasta/dia.xlsx", Sheet: "Pedidos", Row: 5, Column: 5},
		Field: column.Weight,
		Value: "doze",
	}
	if got, want := Portuguese.Fault(f), `dia.xlsx, Pedidos!E5: Peso "doze" não é um número. Escreva só em algarismos, como 2900 kg.`; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

// A message tells her what to call a column, so the importer must know each of those names.
func TestFieldNamesAreHeaders(t *testing.T) {
	for _, lang := range []Lang{Portuguese, English} {
		for _, role := range []column.Role{column.Orders, column.Customers, column.Fleet} {
			var names []string
			for _, field := range role.Fields() {
				names = append(names, lang.Field(field))
			}
			result, _ := workbook.Read(workbook.File{Data: []byte(strings.Join(names, ";"))}, workbook.Options{})
			if len(result.Tables) != 1 {
				t.Fatalf("%s %s: %d tables", lang, role, len(result.Tables))
			}
			for i, meaning := range result.Tables[0].Mapping.Columns {
				if meaning.Field != role.Fields()[i] {
					t.Errorf("%q means %q, not %s", names[i], meaning.Field, role.Fields()[i])
				}
			}
		}
	}
}
