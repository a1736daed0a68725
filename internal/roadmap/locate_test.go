package roadmap_test

import (
	"testing"

	"despacho/domain"
	"despacho/internal/osmtest"
	"despacho/internal/roadmap"
)

// wantAt checks the precision, and that the true point lies within the stated radius.
func wantAt(t *testing.T, m *roadmap.Map, c domain.Customer, precision domain.Precision, truth domain.Point) roadmap.Location {
	t.Helper()
	found := m.Locate(c, nil)
	if off := metres(found.Point, truth); found.Precision != precision || precision != domain.NotLocated && off > float64(found.Radius) {
		t.Errorf("%s: %s, %s ±%.0f m and %.0f m off; want %s", c.FullAddress(), found.Label(), found.Precision, found.Radius, off, precision)
	}
	return found
}

func TestAddressesAsClerksTypeThem(t *testing.T) {
	m := mapOf(t, osmtest.Towns())
	for address, truth := range map[string]domain.Point{
		"Avenida General Osório, 500":                             at(500, 10),
		"AV GEN OSORIO 500":                                       at(500, 10),
		"av.gal.osorio,nº500 loja 2":                              at(500, 10),
		"AV OSORIO, 300":                                          at(300, 10),
		"R 7 DE SETEMBRO 100":                                     at(100, 210),
		"RUA SETE SETEMBRO, 900 - JD AMERICA":                     at(900, 210),
		"R N S DA GLORIA 700":                                     at(700, 410),
		"R NOSSA SENHORA DA GL, 700":                              at(700, 410),
		"RUA DR TOMAS MORAIS, 500":                                at(500, 610),
		"RUA THOMAZ MOREAS, 500":                                  at(500, 610),
		"R THOMAZ MORAES MORRO AZUL, 500":                         at(500, 610),
		"R D PEDRO SEGUNDO 100":                                   at(100, 1010),
		"R D PEDRO SEGNDO 100":                                    at(100, 1010),
		"Rua das Flores, 500 - Centro, Vale Alto - SP, 18100-050": at(500, 810),
	} {
		wantAt(t, m, domain.Customer{Address: address, City: "Vale Alto"}, domain.ToNumber, truth)
	}
	for address, truth := range map[string]domain.Point{
		"R 24 DE OUTUBRO S/N":              at(600, 900),
		"R MAL DEODORO, 77":                at(400, 100),
		"TV COMERCIO":                      at(800, 0),
		"ROD SP 999 KM 12":                 at(7000, -1500),
		"RUA S JOAO C/ SETE DE SETEMBRO":   at(200, 200),
		"RUA SAO JOAO ESQ. COM R. FLORES":  at(200, 800),
		"RUA SAO JOAO C THOMAZ MORAES S/N": at(200, 600),
	} {
		wantAt(t, m, domain.Customer{Address: address}, domain.ToStreet, truth)
	}
	if corner := m.Locate(domain.Customer{Address: "RUA S JOAO C/ SETE DE SETEMBRO"}, nil); corner.Radius > 200 {
		t.Errorf("a corner is ±%.0f m", corner.Radius)
	}
}

func TestWithoutTheStreetComeTheCEPTheDistrictAndTheTown(t *testing.T) {
	m := mapOf(t, osmtest.Towns())
	c := domain.Customer{Address: "Rua Inexistente, 5", CEP: "18100050", District: "JD AMERICA", City: "VALE ALTO/SP"}
	wantAt(t, m, c, domain.ToCEP, at(500, 810))
	c.CEP = ""
	wantAt(t, m, c, domain.ToDistrict, at(900, 900))
	c.District = ""
	if found := wantAt(t, m, c, domain.ToTown, at(500, 500)); !found.Doubtful {
		t.Error("a town alone is not in doubt")
	}
}

func TestANamesakeInAnotherTownIsNoAnswer(t *testing.T) {
	m := mapOf(t, osmtest.Towns())
	wantAt(t, m, domain.Customer{Address: "Rua das Flores", City: "Porto Baixo"}, domain.ToStreet, at(10_200, 0))
	wantAt(t, m, domain.Customer{Address: "Rua das Flores, 20, Porto Baixo"}, domain.ToStreet, at(10_020, 0))
	wantAt(t, m, domain.Customer{Address: "Avenida Brasil", City: "Porto Baixo"}, domain.ToTown, at(10_200, 100))
	wantAt(t, m, domain.Customer{Address: "Avenida Brasil", City: "Serra Funda"}, domain.NotLocated, at(0, 0))
	wantAt(t, m, domain.Customer{Address: "Avenida Brasil", City: "Vale Alto", State: "MG"}, domain.NotLocated, at(0, 0))
	wantAt(t, m, domain.Customer{Address: "Rua das Flores, 100"}, domain.NotLocated, at(0, 0))
	if found := wantAt(t, m, domain.Customer{Address: "Rua das Flores"}, domain.NotLocated, at(0, 0)); len(found.Candidates) < 2 {
		t.Errorf("candidates: %v", found.Candidates)
	}
}

// townless has two streets of one name, 3 km apart, and no town or district.
func townless(t *testing.T) *roadmap.Map {
	e := &osmtest.Extract{}
	e.Line(line(0, 0, 3000, 0), street, "name=Avenida Longa")
	e.Line(line(0, 0, 0, 300), street, "name=Rua das Palmeiras")
	e.Line(line(3000, 0, 3000, 200), street, "name=Rua das Palmeiras")
	e.Line(line(3000, 0, 3200, 0), street, "name=Rua do Moinho")
	return mapOf(t, e)
}

func TestAMapWithoutTownsIsSearchedWhole(t *testing.T) {
	m := townless(t)
	wantAt(t, m, domain.Customer{Address: "R MOINHO 10", City: "Qualquer"}, domain.ToStreet, at(3010, 0))
	for _, truth := range line(0, 100, 3000, 100) {
		wantAt(t, m, domain.Customer{Address: "R PALMEIRAS 10", City: "Qualquer"}, domain.ToStreet, truth)
	}
}

func TestGivenPointsWinAndTellNamesakesApart(t *testing.T) {
	given := at(3100, 50)
	customers := []domain.Customer{
		{ID: "1", Address: "Rua das Palmeiras", District: "Alto"},
		{ID: "2", Address: "Avenida Longa", District: "ALTO", Point: &given},
		{ID: "3", Address: "Rua Inexistente"},
	}
	located, locations, err := townless(t).LocateAll(t.Context(), customers, nil, nil)
	if err != nil || metres(*located[0].Point, at(3000, 100)) > 100 || !locations["1"].Doubtful {
		t.Errorf("%v, %+v", err, locations["1"])
	}
	if *located[1].Point != given || located[1].Precision != "" || !located[2].Unlocated() || located[2].Point != nil {
		t.Errorf("%+v", located[1:])
	}
}

func TestSearchFindsTownsAndAddresses(t *testing.T) {
	m := mapOf(t, osmtest.Towns())
	for text, want := range map[string]string{"porto": "Porto Baixo/SP", "r cais porto baixo sp": "Rua do Cais - Porto Baixo/SP"} {
		if found := m.Search(text); len(found) == 0 || found[0].Label() != want {
			t.Errorf("%s: %v", text, found)
		}
	}
}
