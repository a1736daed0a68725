package handout

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"despacho/domain"
	"despacho/internal/manifest"
	"despacho/internal/osmtest"
	"despacho/internal/randomday"
	"despacho/internal/roadmap"
	"despacho/io/export"
	"despacho/sample"
	"despacho/solve"
	"despacho/ui/internal/words"
)

func planned(tb testing.TB, day *domain.Day) export.Report {
	return export.Report{Day: day, Plan: must(solve.Solve(tb.Context(), day, solve.Options{Iterations: 50})).Plan}
}

func randomReport(tb testing.TB, seed uint64, customers int, wild bool) export.Report {
	return planned(tb, randomday.New(seed, randomday.Shape{Customers: customers, Trucks: 1 + customers*2/5, Wild: wild}))
}

var (
	pageStream = regexp.MustCompile(`(?s)/Contents \d+ 0 R>>\nendobj\n.*?stream\n`)
	shownText  = regexp.MustCompile(`(?s)BT (\S+) (\S+) Td \(((?:\\.|[^\\)])*)\) Tj`)
)

// pagesOf returns the text of each page of a report's PDF, all of which must lie where a printer reaches.
func pagesOf(t *testing.T, report export.Report, atlas *roadmap.Map) (pages []string) {
	t.Helper()
	data := must(PDF.Encode(report, words.Portuguese, atlas))
	unescape := strings.NewReplacer(`\\`, `\`, `\(`, "(", `\)`, ")", `\r`, "\r")
	for _, at := range pageStream.FindAllIndex(data, -1) {
		var texts []string
		for _, found := range shownText.FindAllStringSubmatch(string(must(io.ReadAll(must(zlib.NewReader(bytes.NewReader(data[at[1]:])))))), -1) {
			text := must(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().String(unescape.Replace(found[3])))
			x, y := must(strconv.ParseFloat(found[1], 64)), must(strconv.ParseFloat(found[2], 64))
			if x < 30 || x > 565 || y < 25 || y > 815 {
				t.Errorf("%q is off the page, at %v %v", text, x, y)
			}
			texts = append(texts, text)
		}
		pages = append(pages, strings.Join(texts, " "))
	}
	return pages
}

func wantTexts(t *testing.T, page string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(page, text) {
			t.Errorf("%q is not in:\n%s", text, page)
		}
	}
}

func TestASummaryThenAPageForEachDriver(t *testing.T) {
	pages := pagesOf(t, oneRoute(), nil)
	if len(pages) != 2 || strings.Contains(pages[0], "ATENÇÃO") || strings.Contains(pages[1], "R$") {
		t.Fatal(pages)
	}
	wantTexts(t, pages[0], "03/03/2026 · rodada 1", "R$ 360,00", "Mapa das rotas", "Linha do tempo por caminhão", "refeição")
	wantTexts(t, pages[1], "Romaneio · V1", `2 =1+1; "Cedro" 4500102 Granel 1.250 1 Depósito Ipê 4500101 CP II-E 32 50kg 3.000 60`,
		"Obs.: portão dos fundos Obs.: ligar antes Recebido por Hora Refeição 11:00–12:00 2 13:02–14:32", "Motorista Expedição", "folha 1 de 1")
}

func TestFreightAddsUpOnPaper(t *testing.T) {
	report := oneRoute()
	report.Day.Vehicles[0].Tariff = domain.Tariff{PerTrip: 100, PerStop: 20, Floor: domain.Floor{PerTrip: 600}}
	report.Plan.Cost, report.Plan.Routes[0].Cost = 480, 480
	wantTexts(t, strings.Join(pagesOf(t, report, nil), " "), "V1 100,00 360,00 20,00 480,00 600,00 480,00 ! R$ 120,00 abaixo do piso de R$ 600,00")
}

func TestABrokenPlanIsMarkedOnEveryPage(t *testing.T) {
	report := planned(t, sample.Day())
	report.Plan.Routes[0].Vehicle, report.Plan.Routes[1].Stops[0].Customer = "nothing", "nobody"
	for _, page := range pagesOf(t, report, nil) {
		wantTexts(t, page, "QUEBRA REGRAS")
	}
}

func TestLongAndForeignTextsAreKept(t *testing.T) {
	report := oneRoute()
	c := &report.Day.Customers[0]
	c.Name, c.Note = "Łódź Conceic\u0327a\u0303o 🚚 漢 \x1b(\\", strings.Repeat("Descarregar nos fundos. ", 400)+"FIM"
	c.Address, c.Point = strings.Repeat("ç", 3000), nil
	wantTexts(t, strings.Join(pagesOf(t, report, nil), " "), `Łódź Conceição ? ?  (\`, "FIM", "Romaneio · V1 (continuação)")
}

func TestEveryOrderIsOnPaper(t *testing.T) {
	for seed := range uint64(8) {
		report := randomReport(t, seed, int(seed)*4, true)
		text := strings.Join(pagesOf(t, report, nil), " ")
		for _, order := range report.Day.Orders {
			wantTexts(t, text, " "+string(order.ID)+" ")
		}
	}
}

func TestRoadsAreDrawnWithTheirCredit(t *testing.T) {
	report := oneRoute()
	report.Day.Depot.Point = new(osmtest.At(0, 0))
	report.Day.Customers[0].Point, report.Day.Customers[1].Point = new(osmtest.At(300, 0)), new(osmtest.At(300, 300))
	atlas := must(roadmap.Open(t.Context(), osmtest.Towns().Write(t), roadmap.OptionsFor(report.Day)))
	for _, page := range pagesOf(t, report, atlas) {
		wantTexts(t, page, roadmap.Credit)
	}
	if legs := newPrinter(newRound(report, words.English), atlas).legs(&report.Plan.Routes[0]); len(legs[2]) <= 2 {
		t.Errorf("the way back is a straight line: %v", legs[2])
	}
}

func TestAReaderFindsEachCodeAt150DPI(t *testing.T) {
	for _, program := range []string{"pdftoppm", "zbarimg"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skip("needs poppler-utils and zbar-tools")
		}
	}
	report, stem := oneRoute(), filepath.Join(t.TempDir(), "plan")
	c := &report.Day.Customers[0]
	c.Point, c.Address = nil, "Avenida São João da Conceição, 1.500, galpão 3"
	if err := os.WriteFile(stem+".pdf", must(PDF.Encode(report, words.English, nil)), 0o600); err != nil {
		t.Fatal(err)
	}
	must(exec.Command("pdftoppm", "-r", "150", "-gray", "-f", "2", "-singlefile", stem+".pdf", stem).Output())
	got := strings.Fields(string(must(exec.Command("zbarimg", "--nodbus", "-q", "--raw", stem+".pgm").Output())))
	slices.Sort(got)
	if want := []string{manifest.NavigationLink(&report.Day.Customers[1]), manifest.NavigationLink(c)}; !slices.Equal(got, want) {
		t.Errorf("got %v\nwant %v", got, want)
	}
}

func BenchmarkPDF(b *testing.B) {
	for _, customers := range []int{40, 400} {
		report := randomReport(b, 1, customers, false)
		b.Run(fmt.Sprint(customers), func(b *testing.B) {
			for b.Loop() {
				must(PDF.Encode(report, words.Portuguese, nil))
			}
		})
	}
}
