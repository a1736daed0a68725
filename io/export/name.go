package export

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// ProposeName returns a path for the report's workbook, in the folder of the input file, that no file has yet:
// plano-2026-03-03-rodada-1.xlsx, then …-rodada-1-2.xlsx. It holds no text of the user's, so it is legal everywhere.
func ProposeName(input string, report Report, words Words) string {
	stem := words.Say("plano", "plan")
	if !report.Day.Date.IsZero() {
		stem += "-" + report.Day.Date.Format(time.DateOnly)
	}
	stem = filepath.Join(filepath.Dir(input), fmt.Sprintf("%s-%s-%d", stem, words.Say("rodada", "round"), max(1, report.Round)))
	free := stem
	for n := 2; taken(free); n++ {
		free = fmt.Sprintf("%s-%d", stem, n)
	}
	return free + ".xlsx"
}

// taken also counts the PDF and the CSV file, so that one export's files share a name.
func taken(stem string) bool {
	return slices.ContainsFunc([]string{".xlsx", ".pdf", ".csv"}, func(extension string) bool {
		_, err := os.Lstat(stem + extension)
		return err == nil
	})
}
