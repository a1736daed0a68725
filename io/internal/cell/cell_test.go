package cell

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"despacho/domain"
	"despacho/io/internal/grid"
)

func TestNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"2900": "2900", "2.900,50": "2900.5", "2,900.50": "2900.5", "2,9": "2.9", "0.400": "0.4", "1.234.567": "1.234567e+06",
		"2 900": "2900", "2'900.5": "2900.5", "R$\u00a04,54": "4.54", "-R$ 4,54": "-4.54", "(500)": "-500", "500-": "-500", "−5": "-5",
		"2,9E+03": "2900", "1800kg": "1800 kg", "14 Ton.": "14 ton.", "２９": "29", ",5": "0.5", "'90": "90",
		"2.900": "2900 or 2.9", "2,900": "2.9 or 2900",
		"doze": "", "1.2.3": "", "12,34,56": "", "29 00": "", "": "", "NaN": "", "-": "",
	} {
		got := ""
		if n, ok := ParseNumber(grid.Typed(text)); n.Ambiguous() {
			got = fmt.Sprint(n.With(Comma), " or ", n.With(Point))
		} else if ok {
			got = strings.TrimSpace(fmt.Sprint(n.With(Comma), " ", n.Suffix))
		}
		if got != want {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}

func TestClocks(t *testing.T) {
	for want, texts := range map[string][]string{
		"08:00:00": {"8", "08", "8h", "8 hs", "8:00", "08h00", "8 horas", "às 8h", "8:00 AM", "800", "8,00", "8 da manhã", "08:00h", "8hrs."},
		"08:30:00": {"8h30", "8h30min", "08:30:00", "8.30", "8,5", "0830", "083000", "0,354166667", "8;30", "30/12/1899 08:30", "8 h 30"},
		"17:45:10": {"17:45:10", "5:45:10 p.m.", "17:45:10.000"},
		"12:00:00": {"meio-dia", "12 PM"},
		"24:00:00": {"24h", "meia-noite"},
		"":         {"8.50", "8,2", "25", "8:60", "480", "cedo", "-1", "02/03/2026", "8 às 18"},
	} {
		for _, text := range texts {
			if clock, ok := Clock(grid.Typed(text)); ok != (want != "") || ok && clock.String() != want {
				t.Errorf("%q: %v, %v; want %q", text, clock, ok, want)
			}
		}
	}
	if clock, _ := Clock(grid.Cell{Text: "0.354166666666666", Kind: grid.Number}); clock != domain.At(8, 30) {
		t.Errorf("Excel's 08:30 is %v", float64(clock))
	}
}

func TestPeriods(t *testing.T) {
	for want, texts := range map[string][]string{
		"[{08:00:00 17:30:00}]":                     {"8h às 17h30", "08:00-17:30", "das 8 as 17:30", "8 a 17.30", "entre 8h e 17h30", "8h/17h30", "seg a sex 8h – 17h30", "de 8 horas até 17:30"},
		"[{08:00:00 12:00:00} {13:00:00 18:00:00}]": {"8-12 / 13-18", "8h ao meio-dia e 13h às 18h", "08:00-12:00; 13:00-18:00", "8-12\n13-18"},
		"[]": {"8h", "segunda", "8-12-18", "sábado 8-12"},
	} {
		for _, text := range texts {
			if periods, _ := Periods(grid.Typed(text)); fmt.Sprint(periods) != want {
				t.Errorf("%q: %v, want %s", text, periods, want)
			}
		}
	}
	if periods, _ := Periods(grid.Typed("após as 14h")); len(periods) != 1 || periods[0] != (domain.Period{From: domain.At(14, 0), To: Unsaid}) {
		t.Errorf("an open end: %v", periods)
	}
}

func TestDates(t *testing.T) {
	near := time.Date(2026, time.January, 2, 0, 0, 0, 0, time.UTC)
	for want, texts := range map[string][]string{
		"2026-03-02 00:00:00": {"02/03/2026", "2/3/26", "02.03.2026", "2026-03-02", "20260302", "02032026", "2-mar-26", "segunda-feira, 2 de março de 2026", "Mar 2, 2026", "46083"},
		"2026-03-02 09:14:00": {"02/03/2026 09:14", "2026-03-02T09:14:00-03:00", "02/03/26 - 9h14", "02/03/2026 às 09:14", "202603020914", "02/03 09:14", "46083,3847222", "2026-03-02 09:14:00.000"},
		"2025-12-31 00:00:00": {"31/12"},
		"":                    {"31/02/2026", "ontem", "02/03/202", "02/03/2026 25:00", "12"},
	} {
		for _, text := range texts {
			date, ok := ParseDate(grid.Typed(text))
			moment, exists := date.Time(near)
			ok = ok && exists
			if ok != (want != "") || ok && moment.Format(time.DateTime) != want {
				t.Errorf("%q: %v, %v; want %q", text, moment, ok, want)
			}
		}
	}
}

func TestCodes(t *testing.T) {
	for text, want := range map[string]string{
		"0042":         "0042",
		"4.500.101":    "4500101",
		"4 500 101,00": "4500101",
		"42.0":         "42",
		"4.500117E+06": "4500117",
		"PV 12.5":      "PV 12.5",
		"4,5E+06":      "",
	} {
		if code, ok := Code(grid.Typed(text)); ok != (want != "") || ok && code != want {
			t.Errorf("%q: %q, %v", text, code, ok)
		}
	}
	if CodeKey("000") != "0" || CodeKey("00Ab1") != "ab1" {
		t.Error("a key keeps the last zero and drops the case")
	}
}

func FuzzValues(f *testing.F) {
	for _, seed := range []string{"2.900,00 kg", "das 8h às 12h e 13-18", "2 de março de 2026 9:14 pm", "58 sc de 50kg", "1-Sim", "46083.5", "4,5E+06"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		c := grid.Typed(text)
		if n, ok := ParseNumber(c); ok && (math.IsNaN(n.With(Comma)+n.With(Point)) || math.IsInf(n.With(Comma), 0)) {
			t.Errorf("number %v", n)
		}
		if clock, ok := Clock(c); ok && (clock < 0 || clock > domain.LastClock) {
			t.Errorf("clock %v", float64(clock))
		}
		if periods, ok := Periods(c); ok && len(periods) == 0 {
			t.Error("no periods")
		}
		if length, ok := Length(c); ok && length < 0 {
			t.Errorf("length %v", length)
		}
		date, _ := ParseDate(c)
		date.Time(time.Time{})
		code, _ := Code(c)
		CodeKey(code)
		YesNo(c)
		WeightUnit(text)
	})
}
