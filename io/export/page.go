package export

import (
	"fmt"

	"github.com/xuri/excelize/v2"
)

const (
	portrait  = "portrait"
	landscape = "landscape"
)

// freeze keeps the first columns and rows in view, and repeats the last of those rows on each printed page.
func (s *sheet) freeze(columns, rows int) {
	pane := "bottomLeft"
	if columns > 0 {
		pane = "bottomRight"
	}
	s.keep(s.file.SetPanes(s.name, &excelize.Panes{
		Freeze: true, XSplit: columns, YSplit: rows, TopLeftCell: s.address(columns+1, rows+1), ActivePane: pane,
	}))
	s.keep(s.file.SetDefinedName(&excelize.DefinedName{
		Name: "_xlnm.Print_Titles", RefersTo: fmt.Sprintf("'%s'!$%d:$%d", s.name, rows, rows), Scope: s.name,
	}))
}

// setPage prints the sheet on A4, one page wide and as many long as it takes.
func (s *sheet) setPage(orientation string) {
	const a4 = 9
	s.properties.FitToPage = new(true)
	s.keep(s.file.SetPageLayout(s.name, &excelize.PageLayoutOptions{
		Size: new(a4), Orientation: &orientation, FitToWidth: new(1), FitToHeight: new(0),
	}))
	s.keep(s.file.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{
		Left: new(0.45), Right: new(0.45), Top: new(0.65), Bottom: new(0.65), Header: new(0.3), Footer: new(0.3),
	}))
}

func (s *sheet) hideGrid() {
	s.keep(s.file.SetSheetView(s.name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
}

// breakPage starts a new printed page at the next row.
func (s *sheet) breakPage() { s.keep(s.file.InsertPageBreak(s.name, s.address(1, s.row+1))) }
