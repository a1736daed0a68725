package address

import (
	"strconv"
	"strings"

	"despacho/internal/roadmap/internal/spelling"
)

// federalUnit is a state of Brazil, with IBGE's code and the ranges of its CEPs' first five digits.
type federalUnit struct {
	letters, name, code string
	ceps                [][2]cep
}

var federalUnits = []federalUnit{
	{"RO", "Rondônia", "11", [][2]cep{{76800, 76999}}},
	{"AC", "Acre", "12", [][2]cep{{69900, 69999}}},
	{"AM", "Amazonas", "13", [][2]cep{{69000, 69299}, {69400, 69899}}},
	{"RR", "Roraima", "14", [][2]cep{{69300, 69399}}},
	{"PA", "Pará", "15", [][2]cep{{66000, 68899}}},
	{"AP", "Amapá", "16", [][2]cep{{68900, 68999}}},
	{"TO", "Tocantins", "17", [][2]cep{{77000, 77999}}},
	{"MA", "Maranhão", "21", [][2]cep{{65000, 65999}}},
	{"PI", "Piauí", "22", [][2]cep{{64000, 64999}}},
	{"CE", "Ceará", "23", [][2]cep{{60000, 63999}}},
	{"RN", "Rio Grande do Norte", "24", [][2]cep{{59000, 59999}}},
	{"PB", "Paraíba", "25", [][2]cep{{58000, 58999}}},
	{"PE", "Pernambuco", "26", [][2]cep{{50000, 56999}}},
	{"AL", "Alagoas", "27", [][2]cep{{57000, 57999}}},
	{"SE", "Sergipe", "28", [][2]cep{{49000, 49999}}},
	{"BA", "Bahia", "29", [][2]cep{{40000, 48999}}},
	{"MG", "Minas Gerais", "31", [][2]cep{{30000, 39999}}},
	{"ES", "Espírito Santo", "32", [][2]cep{{29000, 29999}}},
	{"RJ", "Rio de Janeiro", "33", [][2]cep{{20000, 28999}}},
	{"SP", "São Paulo", "35", [][2]cep{{1000, 19999}}},
	{"PR", "Paraná", "41", [][2]cep{{80000, 87999}}},
	{"SC", "Santa Catarina", "42", [][2]cep{{88000, 89999}}},
	{"RS", "Rio Grande do Sul", "43", [][2]cep{{90000, 99999}}},
	{"MS", "Mato Grosso do Sul", "50", [][2]cep{{79000, 79999}}},
	{"MT", "Mato Grosso", "51", [][2]cep{{78000, 78899}}},
	{"GO", "Goiás", "52", [][2]cep{{72800, 72999}, {73700, 76799}}},
	{"DF", "Distrito Federal", "53", [][2]cep{{70000, 72799}, {73000, 73699}}},
}

var statesByName = func() map[string]string {
	states := map[string]string{}
	for _, unit := range federalUnits {
		for _, name := range [...]string{unit.letters, unit.name, unit.code} {
			states[spelling.Fold(name)] = unit.letters
		}
	}
	return states
}()

// stateNamed returns the two letters of a state given by letters, name or code, or "".
func stateNamed(name string) string { return statesByName[spelling.Fold(strings.TrimSpace(name))] }

// stateOfTown reads the state from a town's IBGE code.
func stateOfTown(code string) string { return stateNamed(code[:min(2, len(code))]) }

func (c cep) sector() cep { return c / 1000 }

// Sector returns the first five digits of a CEP, or "" for one that is malformed or serves a whole town.
func Sector(text string) string {
	c := cepOf(text)
	if c%1000 == 0 {
		return ""
	}
	return c.String()[:5]
}

func (c cep) state() string {
	for _, unit := range federalUnits {
		for _, span := range unit.ceps {
			if c.sector() >= span[0] && c.sector() <= span[1] {
				return unit.letters
			}
		}
	}
	return ""
}

func (c cep) String() string {
	digits := strconv.Itoa(int(c) + 100_000_000)
	return digits[1:6] + "-" + digits[6:]
}

// cepOf reads eight digits, or seven where a spreadsheet dropped the leading zero. Fillers such as 99999-999 give 0.
func cepOf(text string) cep {
	value, digits := 0, 0
	for _, r := range text {
		if r >= '0' && r <= '9' && digits <= 8 {
			value, digits = 10*value+int(r-'0'), digits+1
		}
	}
	if digits < 7 || digits > 8 || value < 1_000_000 || value%11_111_111 == 0 {
		return 0
	}
	return cep(value)
}
