package grid

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

// officeFile returns testdata/office.fods, or what LibreOffice saves it as once it has recalculated.
func officeFile(t testing.TB, extension string) []byte {
	data, err := os.ReadFile("testdata/office." + extension)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// describe writes all that is known of a sheet's cells, a row a line.
func describe(sheet *Sheet) string {
	looks := map[Look]string{AsDate: " date", AsClock: " clock", AsKg: " as-kg", AsTonnes: " as-t"}
	when := func(condition bool, word string) string { return map[bool]string{true: " " + word}[condition] }
	text := sheet.Name + when(sheet.Hidden, "hidden")
	for _, row := range sheet.Rows {
		var cells []string
		for _, c := range row.Cells {
			format := c.Format()
			cells = append(cells, c.Text+looks[c.Look]+when(format.Unit != "", format.Unit)+when(format.Currency != "", format.Currency)+
				when(format.Percent, "%")+when(c.Struck, "struck")+when(c.Merge != Own, "merged")+when(c.Kind == Error, "error"))
		}
		text += fmt.Sprintf("\n%d%s: %s", row.Number, when(row.Hidden, "hidden"), strings.Join(cells, " | "))
	}
	return text + "\n"
}

func TestEveryContainerGivesTheSameCells(t *testing.T) {
	const want = `Pedidos
1: Depósito São João | 46083.5 date | 0.354166666666667 clock
2: Depósito São João merged | 2900 as-kg kg | 58 sc
3 hidden: cancelado struck | 4.54 R$ | 0.25 %
5: 5800 | São João | #DIV/0! error
Antigos hidden
1: Łódź | -0.07
`
	for _, extension := range []string{"fods", "ods", "xls", "xlsx"} {
		sheets, err := Read(officeFile(t, extension))
		got := ""
		for _, sheet := range sheets {
			got += describe(sheet)
		}
		if err != nil || got != want {
			t.Errorf("%s: %v\n%s", extension, err, got)
		}
	}
}
