package console

import (
	"flag"
	"fmt"
	"html"
	"image/color"
	"os"
	"regexp"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/cellbuf"

	"despacho/sample"
	"despacho/ui/internal/words"
)

var update = flag.Bool("update", false, "write docs/console.svg and the screens of docs/guia.md")

const docs = "../../../docs/"

// TestPictures plays the guide's morning on the sample day. With -update it puts the screens into the docs.
func TestPictures(t *testing.T) {
	s := newStory(t)
	s.options.Lang, s.around.limits.Iterations = words.Portuguese, 100_000
	s.open(s.workbook("pedidos.xlsx", sample.Day()))
	guide, err := os.ReadFile(docs + "guia.md")
	s.must(err)
	for _, step := range []struct{ name, keys, shows string }{
		{"pedidos", "", "20 pedidos"}, {"frota", "2 down space", "V02 fica fora"}, {"rotas", "p", "a menos que H_"},
		{"tempo", "5", "janela"}, {"mover", "4 down down v", "Mover"},
	} {
		screen := regexp.MustCompile(` +(\n|$)`).ReplaceAllString(s.press(step.keys).see(step.shows).screen(), "$1")
		place := regexp.MustCompile("(?s)<!-- tela: " + step.name + " -->\n```text\n.*?```")
		if !place.Match(guide) {
			t.Errorf("the guide has no place for the screen %q", step.name)
		}
		guide = place.ReplaceAllLiteral(guide, []byte("<!-- tela: "+step.name+" -->\n```text\n"+screen+"\n```"))
	}

	s.options.Lang, s.options.Demo = words.English, true
	s.open("").send(tea.WindowSizeMsg{Width: 124, Height: 30})
	picture := svg(s.press("p 5").see("Depósito Sabiá", "unloading").View(), s.width, s.height, "#16181d", "#d7dae0")
	if *update {
		s.must(os.WriteFile(docs+"guia.md", guide, 0o644))
		s.must(os.WriteFile(docs+"console.svg", []byte(picture), 0o644))
	}
}

// blocks are drawn as rectangles of this opacity, since fonts leave seams between them.
var blocks = map[string]float64{"█": 1, "▐": 1, "▓": 0.8, "▒": 0.55, "░": 0.3}

// svg draws a screen cell by cell.
func svg(view string, width, height int, paper, ink string) string {
	const w, h, margin = 9, 19, 14
	buffer := cellbuf.NewBuffer(width, height)
	cellbuf.SetContent(buffer, view)
	var grounds, letters strings.Builder
	for y := range height {
		for x := 0; x < width; {
			first, text, from := buffer.Cell(x, y), "", x
			for ; x < width && sameRun(first, buffer.Cell(x, y)); x++ {
				text += buffer.Cell(x, y).String()
			}
			front, back := hex(first.Style.Fg, ink), hex(first.Style.Bg, paper)
			if first.Style.Attrs&cellbuf.ReverseAttr != 0 {
				front, back = back, front
			}
			left, top, length := margin+from*w, margin+y*h, (x-from)*w
			rectangle := func(fill string, opacity float64) {
				fmt.Fprintf(&grounds, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s" opacity="%g"/>`+"\n", left, top+1, length, h-2, fill, opacity)
			}
			if back != paper {
				rectangle(back, 1)
			}
			if first.String() == "▐" {
				left, length = left+w/2, length-w/2
			}
			if opacity := blocks[first.String()]; opacity > 0 {
				rectangle(front, opacity)
			} else if strings.TrimSpace(text) != "" {
				weight := map[bool]string{true: ` font-weight="bold"`}[first.Style.Attrs&cellbuf.BoldAttr != 0]
				fmt.Fprintf(&letters, `<text x="%d" y="%d" textLength="%d" fill="%s"%s>%s</text>`+"\n", left, top+14, length, front, weight, html.EscapeString(text))
			}
		}
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d" font-size="15" `+
		`font-family="DejaVu Sans Mono, Menlo, Consolas, monospace">`+"\n"+`<rect width="100%%" height="100%%" rx="8" fill="%s"/>`+"\n"+
		`<g shape-rendering="crispEdges">`+"\n%s</g>\n%s</svg>\n", width*w+2*margin, height*h+2*margin, paper, &grounds, &letters)
}

// sameRun keeps words, blanks and each kind of block apart, so that every word stands in its own cells.
func sameRun(a, b *cellbuf.Cell) bool {
	isGlyph := func(c *cellbuf.Cell) bool { return c.String() != " " && blocks[c.String()] == 0 }
	return a.Style.Equal(&b.Style) && (a.String() == b.String() || isGlyph(a) && isGlyph(b))
}

func hex(c color.Color, otherwise string) string {
	if c == nil {
		return otherwise
	}
	r, g, b, _ := c.RGBA()
	return fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8)
}
