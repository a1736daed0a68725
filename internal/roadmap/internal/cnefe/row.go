package cnefe

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"despacho/domain"
	"despacho/internal/roadmap/internal/globe"
)

// The columns that are read, in the order of their headers below.
const (
	town = iota
	streetType
	streetTitle
	streetName
	number
	latitude
	longitude
	modifier // this one and those after it may be missing
	cep
	locality
	level
	company
)

var headers = [...]string{
	"COD_MUNICIPIO", "NOM_TIPO_SEGLOGR", "NOM_TITULO_SEGLOGR", "NOM_SEGLOGR", "NUM_ENDERECO", "LATITUDE", "LONGITUDE",
	"DSC_MODIFICADOR", "CEP", "DSC_LOCALIDADE", "NV_GEO_COORD", "DSC_ESTABELECIMENTO",
}

// layout is where a file has its columns.
type layout struct {
	separator byte
	width     int
	columns   [len(headers)]int
	cells     []string // of the line in hand
}

func decoded(line []byte) string {
	if utf8.Valid(line) {
		return string(line)
	}
	converted, _ := charmap.Windows1252.NewDecoder().Bytes(line) // every byte has a meaning
	return string(converted)
}

func layoutOf(header string) (l *layout, isCNEFE bool) {
	at := strings.IndexAny(header, ";,\t")
	if at < 0 {
		return nil, false
	}
	l = &layout{separator: header[at]}
	l.split(strings.ToUpper(strings.TrimLeft(header, "\ufeff")))
	for column, name := range headers {
		l.columns[column] = slices.Index(l.cells, name)
	}
	l.width = len(l.cells)
	for l.width > 0 && l.cells[l.width-1] == "" {
		l.width--
	}
	return l, !slices.Contains(l.columns[:modifier], -1)
}

// split cuts a line into cells. IBGE quotes nothing, so a quote counts only around a whole cell, as Excel writes it.
func (l *layout) split(line string) {
	l.cells = l.cells[:0]
	for more := true; more; {
		var cell string
		closing := 0
		if strings.HasPrefix(line, `"`) {
			closing = max(0, strings.Index(line[1:]+string(l.separator), `"`+string(l.separator)))
		}
		end := strings.IndexByte(line[closing:], l.separator)
		more = end >= 0
		if more {
			cell, line = line[:closing+end], line[closing+end+1:]
		} else {
			cell = line
		}
		l.cells = append(l.cells, strings.TrimSpace(strings.Trim(strings.TrimSpace(cell), `"`)))
	}
}

func (l *layout) cell(column int) string {
	if l.columns[column] < 0 {
		return ""
	}
	return strings.TrimSuffix(l.cells[l.columns[column]], ".0") // as some tools write whole numbers
}

func (l *layout) degrees(column int, most float64) (float64, bool) {
	value, err := strconv.ParseFloat(strings.Replace(l.cell(column), ",", ".", 1), 64)
	return value, err == nil && value != 0 && math.Abs(value) <= most
}

func (l *layout) row(line string) (Row, bool) {
	l.split(line)
	if len(l.cells) < l.width {
		return Row{}, false
	}
	lat, hasLat := l.degrees(latitude, 90)
	lon, hasLon := l.degrees(longitude, 180)
	row := Row{
		TownCode: l.cell(town), CEP: l.cell(cep), Locality: l.cell(locality), Company: l.cell(company),
		At: globe.At(domain.Point{Lat: lat, Lon: lon}), Rough: l.cell(level) == "5" || l.cell(level) == "6",
	}
	if name := l.cell(streetName); name != "" && !strings.HasPrefix(strings.ToUpper(name), "SEM DENOMINA") {
		row.Street = strings.Join(strings.Fields(l.cell(streetType)+" "+l.cell(streetTitle)+" "+name), " ")
	}
	row.Number, _ = strconv.Atoi(l.cell(number)) // anything else is no number
	switch strings.ToUpper(l.cell(modifier)) {
	case "SN":
		row.Number = 0
	case "SUCAM", "FNS", "FA", "FUNASA":
		row.Unordered = true
	case "KM":
		row.Kilometre = true
	}
	return row, hasLat && hasLon
}
