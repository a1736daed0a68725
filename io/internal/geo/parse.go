package geo

import (
	"math"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"despacho/domain"
	"despacho/io/fault"
)

const (
	decimal = `([-+]?\d{1,3}(?:\.\d+)?)`
	pair    = decimal + `\s*,[\s+]*` + decimal
	part    = `(\d+(?:[.,]\d+)?)`
)

var (
	// The patterns of map links, best first: a pin says more than the centre of the view.
	links = []*regexp.Regexp{
		regexp.MustCompile(`.*!3d` + decimal + `!4d` + decimal),
		regexp.MustCompile(`[?&]mlat=` + decimal + `&mlon=` + decimal),
		regexp.MustCompile(`[?&](?:q|query|destination|daddr|to|coordinate|marker)=(?:loc:|ll\.)?\s*` + pair),
		regexp.MustCompile(`/(?:place|search|dir(?:/[^/@]*)*)/` + pair),
		regexp.MustCompile(`[?&](?:ll|latlng|center)=` + pair),
		regexp.MustCompile(`[?&]lat=` + decimal + `&(?:lon|lng)=` + decimal),
		regexp.MustCompile(`[?&]cp=` + decimal + `~` + decimal),
		regexp.MustCompile(`map=[\d.]+/` + decimal + `/` + decimal),
		regexp.MustCompile(`(?:/@|^geo:)` + pair),
	}
	link      = regexp.MustCompile(`^geo:|://|^www\.|\.(?:com|org|gl)(?:\.br)?/`)
	shortLink = regexp.MustCompile(`goo\.gl/|g\.co/|share\.google/|osm\.org/go/|waze\.com/ul/h|bit\.ly/|maps\.apple/p/`)
	angle     = regexp.MustCompile(`^([nsewol]?)\s*([-+]?)\s*` + part +
		`(?:\s*°|\s*(?:°|\s)\s*` + part + `(?:\s*'|\s*(?:'|\s)\s*` + part + `\s*"?)?)?\s*([nsewol]?)$`)
	labels  = regexp.MustCompile(`(?:latitude|longitude|lat|long|lon|lng)\.?\s*[:=]?`)
	symbols = strings.NewReplacer("−", "-", "–", "-", "º", "°", "˚", "°", "′", "'", "’", "'", "´", "'", "″", `"`, "”", `"`, "''", `"`,
		"\u00a0", " ", "(", "", ")", "", "[", "", "]", "")
)

// Point reads two coordinates or a map link. The kind is empty on success.
func Point(text string) (domain.Point, fault.Kind) {
	text = strings.ToLower(strings.TrimSpace(text))
	read := fromPair
	if link.MatchString(text) {
		read = fromLink
	}
	switch point, ok := read(text); {
	case ok && math.Abs(point.Lat) <= 90 && math.Abs(point.Lon) <= 180:
		return point, ""
	case shortLink.MatchString(text):
		return domain.Point{}, fault.ShortLink
	}
	return domain.Point{}, fault.NotPlace
}

func fromLink(text string) (domain.Point, bool) {
	if plain, err := url.PathUnescape(text); err == nil {
		text = plain
	}
	for _, pattern := range links {
		if found := pattern.FindStringSubmatch(text); found != nil {
			return domain.Point{Lat: number(found[1]), Lon: number(found[2])}, true
		}
	}
	_, place, _ := strings.Cut(text, "/place/")
	place, _, _ = strings.Cut(place, "/")
	return fromPair(strings.ReplaceAll(place, "+", " "))
}

// fromPair tries every cut, since a comma may be a decimal mark. The cuts that work must agree.
func fromPair(text string) (point domain.Point, ok bool) {
	if len(text) > 100 {
		return point, false
	}
	lonFirst := strings.HasPrefix(text, "lon") || strings.HasPrefix(text, "lng")
	text = labels.ReplaceAllString(symbols.Replace(text), " ")
	for i, r := range text {
		if !strings.ContainsRune(",; /\t\n", r) {
			continue
		}
		left, right := strings.Trim(text[:i], ",; "), strings.Trim(text[i+1:], ",; ")
		first, firstAxis, firstOK := Angle(left)
		second, secondAxis, secondOK := Angle(right)
		// Whole degrees are no address: "-23,5" is one number, not two.
		if !firstOK || !secondOK || first == math.Trunc(first) && !strings.Contains(left, ".") || firstAxis != Either && firstAxis == secondAxis {
			continue
		}
		found := domain.Point{Lat: first, Lon: second}
		if lonFirst || firstAxis == EastWest || secondAxis == NorthSouth {
			found = Swapped(found)
		}
		if ok && found != point {
			return point, false
		}
		point, ok = found, true
	}
	return point, ok
}

// Axis says which coordinate an angle's letter makes it.
type Axis int

// The axes.
const (
	Either Axis = iota
	NorthSouth
	EastWest
)

// Angle reads one coordinate, in decimal degrees or in degrees, minutes and seconds.
func Angle(text string) (degrees float64, axis Axis, ok bool) {
	parts := angle.FindStringSubmatch(strings.TrimSpace(symbols.Replace(strings.ToLower(text))))
	if parts == nil {
		return 0, Either, false
	}
	letter, minutes, seconds := parts[1]+parts[6], number(parts[4]), number(parts[5])
	degrees = number(parts[3])
	if len(letter) > 1 || minutes >= 60 || seconds >= 60 || parts[4] != "" && degrees != math.Trunc(degrees) {
		return 0, Either, false
	}
	degrees += minutes/60 + seconds/3600
	if parts[2] == "-" || strings.ContainsAny(letter, "swo") { // O is oeste, and L leste
		degrees = -degrees
	}
	switch {
	case strings.ContainsAny(letter, "ns"):
		axis = NorthSouth
	case letter != "":
		axis = EastWest
	}
	return degrees, axis, true
}

func number(text string) float64 {
	value, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64) // an absent part is 0
	return value
}
