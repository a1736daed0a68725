package export

import (
	"fmt"
	"os"
	"path/filepath"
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
	path := stem + ".xlsx"
	for n := 2; exists(path); n++ {
		path = fmt.Sprintf("%s-%d.xlsx", stem, n)
	}
	return path
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
