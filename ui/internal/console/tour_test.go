package console

import (
	"regexp"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

// tour passes through every tab and dialog, starting from a sheet that needs its columns named.
const tour = `enter enter enter book enter enter esc down enter esc end enter esc esc esc
	? end esc 4 5 6 e esc h esc 1 enter x enter esc f esc ! / zz enter esc 2 enter esc a enter enter s esc 3 right
	m esc c down down esc t esc o down down down enter esc esc
	p enter esc k esc space down enter esc f enter s enter enter j esc x enter v end enter n esc w enter esc s esc 5 space 6 space
	2 space down space down down space 4 e esc p w end 1 2 e enter d enter 1 2 4 h v esc x esc esc u y r o down down enter esc`

// visit takes the tour and looks at each screen on the way.
func visit(t *testing.T, lang words.Lang, theme *draw.Theme, look func(s *story, key string)) {
	s := newStory(t)
	s.options.Lang, s.around.theme = lang, theme
	s.workbook("book.xlsx", smallDay())
	s.open(s.file("orders.csv", strings.ReplaceAll(messyOrders, "4000", "9000")+"P5;CD;6000\nP6;CB;5000\n"))
	look(s, "the start")
	for _, key := range strings.Fields(tour) {
		look(s.press(key), key)
	}
	if len(s.Now().Rounds) != 1 || len(s.exports()) != 1 {
		t.Fatalf("the tour has lost its way:\n%s", s.screen())
	}
}

func TestEveryScreenFitsAnyWindow(t *testing.T) {
	for lang, theme := range map[words.Lang]*draw.Theme{words.Portuguese: theme(termenv.ANSI256, false), words.English: theme(termenv.Ascii, true)} {
		visit(t, lang, theme, func(s *story, key string) {
			for _, size := range []tea.WindowSizeMsg{{
				Width:  200,
				Height: 50,
			}, {Width: 30, Height: 10}, {Width: 20, Height: 5}, {Width: 1, Height: 1}, {Width: 80, Height: 24}} {
				s.send(size)
				lines := strings.Split(s.View(), "\n")
				for _, line := range lines {
					if draw.Width(line) > size.Width || len(lines) > size.Height {
						t.Fatalf("after %s, the screen overflows %v:\n%s", key, size, s.screen())
					}
				}
			}
			if lang == words.English && strings.Contains(s.View(), "\x1b") {
				t.Fatalf("after %s there are colours where none are wanted:\n%q", key, s.View())
			}
		})
	}
}

func TestNoScreenMixesTheLanguages(t *testing.T) {
	for lang, foreign := range map[words.Lang]*regexp.Regexp{
		words.Portuguese: regexp.MustCompile(`(?i)\b(the|of|is|to|and|truck|trucks|order|plan|round)\b|%!`),
		words.English:    regexp.MustCompile(`(?i)[ãõçéá]|\b(de|para|pedidos|plano|rodada|sair)\b|%!`),
	} {
		visit(t, lang, theme(termenv.Ascii, true), func(s *story, key string) {
			s.send(tea.WindowSizeMsg{Width: 200, Height: 50})
			if word := foreign.FindString(strings.ReplaceAll(s.screen(), "Cód. cliente", "")); word != "" {
				t.Errorf("after %s, %q is on the screen:\n%s", key, word, s.screen())
			}
		})
	}
}
