package geo

import (
	"math"
	"testing"

	"despacho/domain"
	"despacho/io/fault"
)

var spellings = []string{
	"-23.5125, -47.4575", "-23.5125,-47.4575", "-23,5125 -47,4575", "-23,5125, -47,4575", "-23,5125;-47,4575", "(−23.5125, −47.4575)",
	"lat: -23.5125 lon: -47.4575", "lng=-47.4575, lat=-23.5125", `23°30'45.0"S 47°27'27.0"W`, `23º 30' 45'' S, 47º 27' 27'' O`,
	"S 23°30.75' W 47°27.45'", "47.4575 W 23.5125 S",
	"https://www.google.com/maps/place/Loja/@-23.4,-47.3,15z/data=!3m1!4b1!8m2!3d-23.5125!4d-47.4575",
	"https://www.google.com.br/maps/@-23.5125,-47.4575,17z", "https://maps.google.com/?q=-23.5125%2C-47.4575",
	"https://www.google.com/maps/search/?api=1&query=-23.5125,-47.4575", "https://www.google.com/maps/search/-23.5125,+-47.4575?entry=tts",
	"https://www.google.com/maps/dir/-23.1,-47.1/-23.5125,-47.4575/@-23.3,-47.3,12z",
	"https://www.google.com/maps/place/23%C2%B030'45.0%22S+47%C2%B027'27.0%22W",
	"https://www.openstreetmap.org/?mlat=-23.5125&mlon=-47.4575#map=12/-23.4/-47.3", "https://www.openstreetmap.org/#map=17/-23.5125/-47.4575",
	"https://waze.com/ul?ll=-23.5125%2C-47.4575&navigate=yes", "https://www.waze.com/live-map/directions?to=ll.-23.5125%2C-47.4575",
	"https://maps.apple.com/?ll=-23.5125,-47.4575", "https://www.bing.com/maps?cp=-23.5125~-47.4575",
	"geo:-23.5125,-47.4575;u=10", "geo:0,0?q=-23.5125,-47.4575(Loja)",
}

func TestPoint(t *testing.T) {
	for _, text := range spellings {
		if got, kind := Point(text); kind != "" || got.DistanceTo(domain.Point{Lat: -23.5125, Lon: -47.4575}) > 1e-6 {
			t.Errorf("%s: %v %s", text, got, kind)
		}
	}
	for text, want := range map[string]fault.Kind{
		"https://maps.app.goo.gl/AbC123": fault.ShortLink, "https://www.google.com/maps?q=Rua+Um": fault.NotPlace,
		"-23,5125":      fault.NotPlace,
		`23°30'45"S`:    fault.NotPlace,
		"23.5 S 47.4 S": fault.NotPlace,
		"-123.5, -47.4": fault.NotPlace,
		"":              fault.NotPlace,
	} {
		if got, kind := Point(text); kind != want {
			t.Errorf("%s: %v %q, want %s", text, got, kind, want)
		}
	}
}

func FuzzPoint(f *testing.F) {
	for _, text := range spellings {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if p, kind := Point(text); kind == "" && !(math.Abs(p.Lat) <= 90 && math.Abs(p.Lon) <= 180) {
			t.Errorf("off the globe: %v", p)
		}
	})
}
