package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/term"

	"despacho/domain"
	"despacho/io/safefile"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// write puts a result on standard output.
func (a *app) write(data []byte) error {
	if _, err := a.out.Write(data); err != nil {
		return failed(a.SaveFailure(a.Say("a saída", "the output"), err))
	}
	return nil
}

// print puts lines of a result on standard output.
func (a *app) print(lines ...string) error { return a.write([]byte(strings.Join(lines, "\n") + "\n")) }

// tell puts lines on standard error.
func (a *app) tell(lines ...string) {
	for _, line := range lines {
		fmt.Fprintln(a.err, line)
	}
}

func (a *app) warning() string { return a.Say("Aviso: ", "Warning: ") }

// save writes a file, never over one of the inputs, and says so.
func (a *app) save(path string, data []byte, inputs ...string) error {
	if err := safefile.Write(path, data, inputs...); err != nil {
		return a.saveFailure(path, err)
	}
	a.tell(a.Say("Gravado: ", "Written: ") + words.Plain(path))
	return nil
}

// probe fails as save would, so that long work need not end in a refusal.
func (a *app) probe(path string, inputs ...string) error {
	if err := safefile.Probe(path, inputs...); err != nil {
		return a.saveFailure(path, err)
	}
	return nil
}

func (a *app) saveFailure(path string, err error) error {
	if errors.Is(err, safefile.ErrIsInput) || errors.Is(err, safefile.ErrBadName) {
		return badInput(a.SaveFailure(path, err))
	}
	return failed(a.SaveFailure(path, err))
}

func isTerminal(stream *os.File) bool { return term.IsTerminal(stream.Fd()) }

// widthOf returns the terminal's width or, for a pipe, COLUMNS or 80.
func widthOf(stream *os.File) int {
	const narrowest, widest = 40, 240
	width, _, err := term.GetSize(stream.Fd())
	if err != nil || width == 0 {
		width, err = strconv.Atoi(os.Getenv("COLUMNS"))
		if err != nil {
			width = 80
		}
	}
	return max(narrowest, min(widest, width))
}

// withoutClosed returns a day and its plan as people read them: a closed order is not waiting for anything. In a
// plan file it still is, since that accounts for every order of the day.
func withoutClosed(day *domain.Day, plan *domain.Plan) (_ *domain.Day, _ *domain.Plan, closed int) {
	x, gone := day.Index(), map[domain.OrderID]bool{}
	day, plan = day.Clone(), plan.Clone()
	for _, left := range plan.Waiting {
		if order := x.Order(left.Order); order != nil && order.Hold() == domain.HoldClosed && order.Kg == left.Kg {
			gone[left.Order] = true
		}
	}
	plan.Waiting = slices.DeleteFunc(plan.Waiting, func(left domain.Waiting) bool { return gone[left.Order] })
	day.Orders = slices.DeleteFunc(day.Orders, func(order domain.Order) bool { return gone[order.ID] })
	return day, plan, len(gone)
}

// printPlan prints a checked plan: its figures, routes, waiting orders and timeline, and then the closing lines.
func (a *app) printPlan(day *domain.Day, plan *domain.Plan, closing ...string) error {
	day, plan, closed := withoutClosed(day, plan)
	if closed > 0 {
		closing = append([]string{a.Count(closed,
			"pedido está encerrado, e não vai.", "pedidos estão encerrados, e não vão.",
			"order is closed, and does not ship.", "orders are closed, and do not ship.")}, closing...)
	}
	pen, width := draw.Pen{Theme: draw.NewTheme(lipgloss.DefaultRenderer()), Lang: a.Lang}, widthOf(a.out)
	blocks := []string{pen.Summary(day, plan, width)}
	if routes := pen.Routes(day, plan).Print(width); routes != "" {
		blocks = append(blocks, routes)
	}
	if len(plan.Routes) > 0 {
		blocks = append(blocks, pen.Timeline(day, plan, draw.ByCustomer).Print(width))
	}
	if len(closing) > 0 {
		blocks = append(blocks, strings.Join(closing, "\n"))
	}
	return a.print(strings.Join(blocks, "\n\n"))
}
