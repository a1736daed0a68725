package osmtest

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"despacho/domain"
)

const cnefeHeader = "COD_UNICO_ENDERECO;COD_UF;COD_MUNICIPIO;COD_DISTRITO;COD_SUBDISTRITO;COD_SETOR;NUM_QUADRA;NUM_FACE;CEP;" +
	"DSC_LOCALIDADE;NOM_TIPO_SEGLOGR;NOM_TITULO_SEGLOGR;NOM_SEGLOGR;NUM_ENDERECO;DSC_MODIFICADOR;NOM_COMP_ELEM1;VAL_COMP_ELEM1;" +
	"NOM_COMP_ELEM2;VAL_COMP_ELEM2;NOM_COMP_ELEM3;VAL_COMP_ELEM3;NOM_COMP_ELEM4;VAL_COMP_ELEM4;NOM_COMP_ELEM5;VAL_COMP_ELEM5;" +
	"LATITUDE;LONGITUDE;NV_GEO_COORD;COD_ESPECIE;DSC_ESTABELECIMENTO;COD_INDICADOR_ESTAB_ENDERECO;COD_INDICADOR_CONST_ENDERECO;" +
	"COD_INDICADOR_FINALIDADE_CONST;COD_TIPO_ESPECI\r\n"

// Address is a synthetic row of CNEFE.
type Address struct {
	Title, Street  string // of a Rua
	Number         int
	Modifier       string
	CEP, Locality  string
	Shop           string
	At             domain.Point
	GeocodingLevel int // 1 if zero
}

// CNEFE returns the content of a town's file.
func CNEFE(townCode string, addresses []Address) []byte {
	file := bytes.NewBufferString(cnefeHeader)
	for i, a := range addresses {
		fmt.Fprintf(file, "%d;%s;%s;;;;1;1;%s;%s;RUA;%s;%s;%d;%s;;;;;;;;;;;%.6f;%.6f;%d;1;%s;;;;\r\n", i+1, townCode[:2], townCode,
			a.CEP, a.Locality, a.Title, a.Street, a.Number, a.Modifier, a.At.Lat, a.At.Lon, cmp.Or(a.GeocodingLevel, 1), a.Shop)
	}
	return file.Bytes()
}

// WriteFile saves a file in a folder of the test's, and returns its path.
func WriteFile(t testing.TB, name string, content []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
