package grid

import (
	"regexp"
	"strings"
)

// Format is what a number format shows beside the digits. The cells of one style share one Format.
type Format struct {
	Code     string // as Excel writes it, such as `#,##0 "kg"`
	Unit     string // the text after the digits, such as "sc" or "/km", without the currency
	Prefix   string // the text before the digits, without the currency
	Currency string // such as "R$"
	Percent  bool   // 0.25 is shown as 25%
}

// Format returns the format of a Number. It is zero for any other cell, for dates and times, and for bare digits.
func (c Cell) Format() Format {
	if c.format == nil {
		return Format{}
	}
	return *c.format
}

// Formatted returns the cell as a workbook would hold it under a number format.
func (c Cell) Formatted(code string) Cell {
	s := styleOf(code)
	s.struck = c.Struck
	return s.apply(c, c.From1904)
}

// style is what a workbook's style says of its cells.
type style struct {
	format *Format
	look   Look
	struck bool
}

func (s style) apply(c Cell, from1904 bool) Cell {
	c.Struck = s.struck
	if c.Kind == Number {
		c.Look, c.format, c.From1904 = s.look, s.format, from1904
	}
	return c
}

// builtinFormat returns a code that means what a format does which workbooks give by its number alone.
func builtinFormat(id int) string {
	switch {
	case id >= 5 && id <= 8, id == 42, id == 44:
		return `$#,##0.00` // in the currency of the computer that shows it
	case id == 9, id == 10:
		return "0%"
	case id >= 14 && id <= 17, id == 22:
		return "dd/mm/yyyy"
	case id >= 18 && id <= 21, id >= 45 && id <= 47:
		return "hh:mm"
	}
	return ""
}

var (
	// formatToken cuts a code into quoted text, escapes, spacers, brackets, and single characters.
	formatToken  = regexp.MustCompile(`(?is)"[^"]*"?|[\\_*].|\[[^\]]*\]|general|geral|standard|s\.0+|e[-+]|.`)
	elapsedTime  = regexp.MustCompile(`(?i)^\[(?:h+|m+|s+)\]$`)
	currencySign = regexp.MustCompile(`(?i)(?:R|US)?\$|€|£|\b(?:BRL|USD|EUR|reais)\b`)
	weightSuffix = regexp.MustCompile(`(?i)^(kg|ton|t)s?\.?$`)
)

// longestFormat is well over the 255 characters that Excel allows.
const longestFormat = 1024

// styleOf reads a number format, by its section for positive numbers.
func styleOf(code string) style {
	section := firstSection(code[:min(len(code), longestFormat)])
	switch {
	case section.digits:
		return section.numberStyle(code)
	case strings.ContainsAny(section.letters, "dy"):
		return style{look: AsDate}
	case strings.ContainsAny(section.letters, "hms"):
		return style{look: AsClock}
	}
	return style{}
}

// formatSection is the part of a code up to its first semicolon.
type formatSection struct {
	before, after string // the text shown on each side of the digits
	letters       string // those outside quotes, in lower case
	currency      string
	digits        bool
	percent       bool
	thousands     int // commas after the last digit, each of which divides the number shown by 1000
}

func firstSection(code string) formatSection {
	var s formatSection
	for _, token := range formatToken.FindAllString(code, -1) {
		lower := strings.ToLower(token)
		switch {
		case token == ";":
			return s
		case token == "0", token == "#", token == "?", lower == "general", lower == "geral", lower == "standard":
			if !s.digits {
				s.before = s.after
			}
			s.digits, s.after, s.thousands = true, "", 0
		case token == "," && s.digits && s.after == "":
			s.thousands++
		case token == "." && s.after == "", token == "@":
		case token == "%":
			s.percent = true
		case token[0] == '"':
			s.after += strings.Trim(token, `"`)
		case token[0] == '\\':
			s.after += token[1:]
		case token[0] == '_', token[0] == '*':
			s.after += " "
		case strings.HasPrefix(token, "[$"):
			sign, _, _ := strings.Cut(token[2:len(token)-1], "-")
			s.currency += sign
		case token[0] == '[' && !elapsedTime.MatchString(token): // a colour or a condition
		default:
			s.letters += lower
			s.after += token
		}
	}
	return s
}

func (s formatSection) numberStyle(code string) style {
	format := Format{Code: code, Currency: s.currency, Percent: s.percent}
	if format.Currency == "" {
		format.Currency = currencySign.FindString(s.before + " " + s.after)
	}
	format.Prefix, format.Unit = bareText(s.before), bareText(s.after)
	look := Plain
	if weight := weightSuffix.FindStringSubmatch(format.Unit); weight != nil {
		look = AsTonnes
		if strings.EqualFold(weight[1], "kg") {
			look = AsKg
		}
	}
	switch {
	case s.thousands == 1 && look == AsTonnes: // kilograms, shown as tonnes
		format.Unit, look = "kg", AsKg
	case s.thousands > 0: // the unit is not that of the number saved
		format.Unit, look = "", Plain
	}
	if format == (Format{Code: code}) {
		return style{}
	}
	return style{format: &format, look: look}
}

func bareText(shown string) string {
	text := strings.TrimSpace(currencySign.ReplaceAllString(invisible.Replace(shown), ""))
	if strings.Trim(text, "+-() ") == "" {
		return ""
	}
	return text
}
