package export_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"despacho/domain"
	"despacho/internal/randomday"
	"despacho/io/export"
	"despacho/io/fault"
	"despacho/io/source"
	"despacho/sample"
	"despacho/solve"
)

// plainWords picks a language's own texts, and writes typed values as they are.
type plainWords struct{ english bool }

func (w plainWords) Say(portuguese, english string) string {
	if w.english {
		return english
	}
	return portuguese
}
func (plainWords) Date(t time.Time) string         { return t.Format(time.DateOnly) }
func (plainWords) Period(a, b domain.Clock) string { return a.String()[:5] + "–" + b.String()[:5] }
func (plainWords) Tonnes(kg domain.Kg) string      { return fmt.Sprint(kg.Tonnes()) }
func (plainWords) Method(m domain.Method) string   { return string(m) }
func (plainWords) Proof(p *domain.Plan) string     { return fmt.Sprint("proof ", p.Optimal) }
func (plainWords) Roads(d *domain.Day) string      { return string(d.Roads.Source()) }
func (plainWords) Reason(r domain.Reason) string   { return string(r) }
func (plainWords) Reasons(_ *domain.Day, p *domain.Plan) []string {
	return slices.Repeat([]string{"a sentence"}, len(p.Waiting))
}

func (plainWords) Violations(_ *domain.Day, violations []domain.Violation) (kinds []string) {
	for _, v := range violations {
		kinds = append(kinds, string(v.Kind))
	}
	return kinds
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func planOf(tb testing.TB, day *domain.Day) *domain.Plan {
	return must(solve.Solve(tb.Context(), day, solve.Options{Method: domain.HSP})).Plan
}

func exported(report export.Report) *excelize.File {
	return must(excelize.OpenReader(bytes.NewReader(must(export.Plan(report, plainWords{})))))
}

func textOf(file *excelize.File, sheet string) string {
	return fmt.Sprint(must(file.GetRows(sheet, excelize.Options{RawCellValue: true})))
}

func saved(t *testing.T, data []byte) string {
	path := filepath.Join(t.TempDir(), "book.xlsx")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestFiveSheetsFitToPrint(t *testing.T) {
	day := sample.Day()
	plan := planOf(t, day)
	file := exported(export.Report{Day: day, Plan: plan, Round: 2, LeftOut: []string{"a bad row"}})
	if got := file.GetSheetList(); !slices.Equal(got, []string{"Resumo", "Rotas", "Romaneios", "Linha do tempo", "Pendentes"}) {
		t.Fatal(got)
	}
	for _, sheet := range file.GetSheetList() {
		if fit := must(file.GetSheetProps(sheet)).FitToPage; fit == nil || !*fit || *must(file.GetPageLayout(sheet)).Size != 9 {
			t.Errorf("%s does not fit an A4 page", sheet)
		}
		if sheet != "Romaneios" && !must(file.GetPanes(sheet)).Freeze {
			t.Errorf("%s has no frozen header", sheet)
		}
	}
	summary := textOf(file, "Resumo")
	for _, want := range []string{"rodada 2", "straight", "proof false", "a bad row", fmt.Sprint(plan.Cost.Rounded())} {
		if !strings.Contains(summary, want) {
			t.Errorf("the summary lacks %q", want)
		}
	}
	if pages := strings.Count(textOf(file, "Romaneios"), "Romaneio · "); pages != len(plan.Routes) || strings.Contains(summary, "ATENÇÃO") {
		t.Error(pages, summary)
	}
}

func TestNoSheetPrintsEmpty(t *testing.T) {
	shown := func(day *domain.Day) []string {
		file := exported(export.Report{Day: day, Plan: planOf(t, day)})
		return slices.DeleteFunc(file.GetSheetList(), func(sheet string) bool { return !must(file.GetSheetVisible(sheet)) })
	}
	day := sample.Day()
	if got := shown(day); !slices.Equal(got, []string{"Resumo", "Rotas", "Romaneios", "Linha do tempo"}) {
		t.Errorf("when all ships: %v", got)
	}
	for i := range day.Orders {
		day.Orders[i].Held = true
	}
	if got := shown(day); !slices.Equal(got, []string{"Resumo", "Pendentes"}) {
		t.Errorf("when all waits: %v", got)
	}
}

func TestBagsComeFromTheProductsName(t *testing.T) {
	day := sample.Day()
	day.Orders = day.Orders[:1]
	day.Orders[0].Product, day.Orders[0].Kg, day.Orders[0].Bag = "CP II-E 32 50kg", 3000, 0
	file := exported(export.Report{Day: day, Plan: planOf(t, day)})
	if got := must(file.GetCellValue("Rotas", "I3", excelize.Options{RawCellValue: true})); got != "60" {
		t.Errorf("%q bags", got)
	}
}

func TestLegsAddUpAndTimesAreNumbers(t *testing.T) {
	day := sample.Day()
	plan := planOf(t, day)
	file := exported(export.Report{Day: day, Plan: plan})
	for formula, want := range map[string]string{
		"ROUND(SUM(N3:O99),2)": fmt.Sprintf("%.2f", plan.Km), "SUM(H3:H99)": fmt.Sprint(plan.Shipped()),
		"ROUND(L3*1440,0)": fmt.Sprintf("%.0f", plan.Routes[0].Stops[0].Start),
	} {
		if err := file.SetCellFormula("Rotas", "Z1", formula); err != nil {
			t.Fatal(err)
		}
		if got := must(file.CalcCellValue("Rotas", "Z1")); strings.TrimRight(got, "0") != strings.TrimRight(want, "0") {
			t.Errorf("%s = %s, want %s", formula, got, want)
		}
	}
}

func TestABrokenPlanIsMarkedOnEveryPage(t *testing.T) {
	day := sample.Day()
	plan := planOf(t, day)
	day.Index().Vehicle(plan.Routes[0].Vehicle).Capacity = 100
	plan.Routes[1].Stops[0].Customer = "nobody"
	file := exported(export.Report{Day: day, Plan: plan})
	for _, sheet := range file.GetSheetList() {
		if header := must(file.GetHeaderFooter(sheet)).OddHeader; !strings.Contains(header, "QUEBRA REGRAS") {
			t.Errorf("%s has the header %q", sheet, header)
		}
	}
	for _, sheet := range []string{"Resumo", "Romaneios"} {
		if !strings.Contains(textOf(file, sheet), string(domain.Overloaded)) {
			t.Errorf("%s does not name the rule", sheet)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	day := sample.WorkedExample()
	day.Customers[3].Name, day.Customers[3].Address = "=1+1\x1b[2J\nx", `Rua "A" & B#1`
	file := exported(export.Report{Day: day, Plan: must(solve.Solve(t.Context(), day, solve.Options{Iterations: 2000})).Plan})
	names, links := 0, 0
	for _, sheet := range file.GetSheetList() {
		for r, row := range must(file.GetRows(sheet)) {
			for c, value := range row {
				address := must(excelize.CoordinatesToCellName(c+1, r+1))
				if must(file.GetCellFormula(sheet, address)) != "" || strings.ContainsAny(value, "\x1b\n") {
					t.Errorf("%s!%s holds %q", sheet, address, value)
				}
				if _, link, _ := file.GetCellHyperLink(sheet, address); strings.HasSuffix(link, "query=Rua+%22A%22+%26+B%231") {
					links++
				}
				names += strings.Count(value, "=1+1 [2J x")
			}
		}
	}
	if names == 0 || links != 1 {
		t.Error(names, "names,", links, "links")
	}
}

func TestTheTemplateImportsAsTheSample(t *testing.T) {
	for _, words := range []plainWords{{}, {english: true}} {
		want := sample.Day()
		got := must(source.Open(saved(t, must(export.Template(want, words))), source.Options{}))
		want.Name = got.Day.Name
		if len(got.Warnings) > 0 || !reflect.DeepEqual(got.Day, want) {
			t.Errorf("warnings %v\n got %+v\nwant %+v", got.Warnings, got.Day, want)
		}
	}
}

func TestWaitingOrdersImportAsTheyAre(t *testing.T) {
	for _, words := range []plainWords{{}, {english: true}} {
		day := sample.Day()
		book := saved(t, must(export.Template(day, words)))
		day.Orders[5].ID, day.Orders[5].Group, day.Orders[6].ID, day.Orders[6].Group = "7106/1", "7106", "7106/2", "7106"
		for i, reason := range map[int]domain.HoldReason{1: domain.HoldOperator, 2: domain.HoldLater, 5: domain.HoldStatus, 6: domain.HoldStatus} {
			day.Orders[i].Held, day.Orders[i].HeldFor = true, reason
		}
		day.Orders[1].Note, day.Orders[1].Urgent = "ligar antes das 10h", true
		day.Orders[2].Due, day.Orders[5].Status = day.Date.AddDate(0, 0, 3), "Ver com Ana"
		data := must(export.Plan(export.Report{Day: day, Plan: planOf(t, day)}, words))
		got := must(source.Open(saved(t, data), source.Options{Depot: book, Date: day.Date})).Day.Orders
		want := []domain.Order{day.Orders[1], day.Orders[2], day.Orders[5], day.Orders[6]}
		if !slices.Equal(got, want) {
			t.Errorf("\n got %+v\nwant %+v", got, want)
		}
	}
}

func TestAProposedNameIsNew(t *testing.T) {
	input, report := filepath.Join(t.TempDir(), "a:b?.csv"), export.Report{Day: sample.Day(), Round: 2}
	for _, want := range []string{"plano-2026-03-03-rodada-2.xlsx", "plano-2026-03-03-rodada-2-2.xlsx", "plano-2026-03-03-rodada-2-3.xlsx"} {
		path := export.ProposeName(input, report, plainWords{})
		if err := os.WriteFile(path, nil, 0o600); err != nil || path != filepath.Join(filepath.Dir(input), want) {
			t.Fatal(path, err)
		}
	}
}

func BenchmarkPlan(b *testing.B) {
	for _, customers := range []int{40, 1000} {
		day := randomday.New(1, randomday.Shape{Customers: customers, Trucks: customers / 2})
		report := export.Report{Day: day, Plan: must(solve.Solve(b.Context(), day, solve.Options{Iterations: 10})).Plan}
		b.Run(fmt.Sprint(customers), func(b *testing.B) {
			for b.Loop() {
				must(export.Plan(report, plainWords{}))
			}
		})
	}
}

func TestANewDepotsTemplate(t *testing.T) {
	for _, words := range []plainWords{{}, {english: true}} {
		want := sample.Day()
		want.Floors.Rows = []domain.FloorRow{{Axles: 2, Floor: domain.Floor{PerTrip: 400, PerKm: 4.1234}}}
		want.Vehicles[0].Tariff = domain.Tariff{PerTrip: 260, PerStop: 40, Minimum: 500, Floor: want.Floors.Rows[0].Floor}
		want.Vehicles[0].Axles, want.Vehicles[0].MaxDuty = 3, 510
		want.Vehicles[1].Tariff, want.Vehicles[1].Rate = domain.Tariff{ByTonne: true, PaidKg: 12500, Floor: domain.Floor{PerKm: 5}}, 0
		for i := range want.Customers {
			want.Customers[i].PerTonne = domain.TonneRate(30 + i)
		}
		got := must(source.Open(saved(t, must(export.NewDepotTemplate(want, words))), source.Options{}))
		for i := 1; i < len(want.Vehicles); i++ {
			want.Vehicles[i].MaxDuty = 600
		}
		want.Name, want.Rules.MinPart, want.Rules.Meal = got.Day.Name, 1000, domain.Meal{Length: 60, From: domain.At(11, 0), Until: domain.At(14, 0)}
		if !reflect.DeepEqual(got.Day, want) || len(got.Warnings) > 0 {
			t.Errorf("\n got %+v\nwant %+v\nwarnings %v", got.Day, want, got.Warnings)
		}
	}
}

func TestSampleCustomersMatchNoRealOrder(t *testing.T) {
	day := sample.Day()
	options := source.Options{Depot: saved(t, must(export.Template(day, plainWords{}))), Date: day.Date, SkipBadRows: true}
	orders := "Pedido;Cliente;Peso;Lat;Lon\n"
	for i, c := range day.Customers {
		orders += fmt.Sprintf("%d;%s;500;;\n", i+1, c.ID)
	}
	got := must(source.Open(saved(t, []byte(orders)), options))
	if len(got.Day.Orders) > 0 || len(got.BadRows) != len(day.Customers) || got.BadRows[0].Faults[0].Kind != fault.SampleCustomer {
		t.Errorf("orders %v, bad rows %v", got.Day.Orders, got.BadRows)
	}
	got = must(source.Open(saved(t, []byte("Pedido;Cliente;Peso;Lat;Lon\n1;2002;500;-22.9;-47.1\n7101;2003;500;;\n")), options))
	if c := got.Day.Index().Customer("2002"); c.Name != "" || c.Close != domain.DefaultClose || !got.Warnings.Has(fault.SampleOrders) {
		t.Errorf("%+v, warnings %v", c, got.Warnings)
	}
}
