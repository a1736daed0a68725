package roadmap_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"despacho/domain"
	"despacho/internal/osmtest"
	"despacho/internal/roadmap"
)

// register has streets of Porto Baixo that the extract lacks.
func register() []byte {
	chapel := func(number int, modifier string, east float64) osmtest.Address {
		return osmtest.Address{
			Title: "MONSENHOR", Street: "JOAQUIM BENTO", Number: number, Modifier: modifier,
			CEP: "18200000", Locality: "CENTRO", At: at(east, 300),
		}
	}
	shop := chapel(0, "SN", 10_700)
	shop.Shop = "DEPOSITO IPE"
	return osmtest.CNEFE("3599902", []osmtest.Address{
		chapel(100, "", 10_100), chapel(300, "", 10_300), chapel(190, "SUCAM", 10_600), shop,
		{Street: "SEM DENOMINACAO", Number: 3, CEP: "18200000", Locality: "CORREGO FUNDO", At: at(12_000, 2000)},
		{Street: "DO ACUDE", Number: 5, CEP: "18200000", Locality: "SITIO NOVO", At: at(13_000, -2000), GeocodingLevel: 6},
	})
}

func zipped(t *testing.T, content []byte) []byte {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	entry, err := w.Create("3599902_PORTO_BAIXO.csv")
	if err == nil {
		_, err = entry.Write(content)
	}
	err = errors.Join(err, w.Close())
	if err != nil {
		t.Fatal(err)
	}
	return archive.Bytes()
}

func TestCNEFEFindsWhatTheExtractLacks(t *testing.T) {
	resaved, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(
		"Endereços\r" + strings.NewReplacer("\r\n", "\r", ";300;", "\t300.0\t", ";", "\t").Replace(string(register())))
	if err != nil {
		t.Fatal(err)
	}
	for name, content := range map[string][]byte{"ibge.csv": register(), "ibge.zip": zipped(t, register()), "excel.txt": []byte(resaved)} {
		m := open(t, osmtest.Towns().Write(t), roadmap.Options{Addresses: []string{osmtest.WriteFile(t, name, content)}})
		in := func(address string) domain.Customer { return domain.Customer{Address: address, City: "Porto Baixo"} }
		wantAt(t, m, in("R MONS JOAQUIM BENTO 300"), domain.ToNumber, at(10_300, 300))
		wantAt(t, m, in("R JOAQUIM BENTO 190"), domain.ToNumber, at(10_600, 300))
		wantAt(t, m, in("R JOAQUIM BENTO 200"), domain.ToNumber, at(10_200, 300)) // SUCAM's 190 is no neighbour
		wantAt(t, m, in("R JOAQUIM BENTO S/N"), domain.ToStreet, at(10_700, 300))
		wantAt(t, m, in("RUA DO ACUDE 5"), domain.ToDistrict, at(13_000, -2000))
		wantAt(t, m, in("RUA SEM DENOMINACAO 3"), domain.ToTown, at(10_200, 100))
		shop := in("R JOAQUIM BENTO S/N")
		shop.Name = "Ipê Materiais de Construção Ltda"
		if found := wantAt(t, m, shop, domain.ToNumber, at(10_700, 300)); found.Radius > 50 {
			t.Errorf("a shop is ±%.0f m", found.Radius)
		}
	}
}

func TestBadCNEFEFiles(t *testing.T) {
	extract, whole := osmtest.Towns().Write(t), zipped(t, register())
	for name, c := range map[string]struct {
		content []byte
		want    roadmap.Failure
	}{
		"another table": {[]byte("Pedido;Peso\n1;2\n"), roadmap.Foreign},
		"a cut-off CSV": {register()[:len(register())-40], roadmap.CutOff},
		"a cut-off zip": {whole[:len(whole)/2], roadmap.CutOff},
	} {
		_, err := roadmap.Open(t.Context(), extract, roadmap.Options{Addresses: []string{osmtest.WriteFile(t, "file", c.content)}})
		if failure, ok := errors.AsType[*roadmap.Error](err); !ok || failure.Kind != c.want || !failure.Addresses {
			t.Errorf("%s: %v", name, err)
		}
	}
	far := osmtest.CNEFE("2399901", []osmtest.Address{{Street: "UM", At: at(900_000, 900_000)}})
	m := open(t, extract, roadmap.Options{Addresses: []string{osmtest.WriteFile(t, "far.csv", far)}})
	if !m.AddressFiles[0].Elsewhere {
		t.Error("a town of another region is not noticed")
	}
}
