package osmtest

import (
	"fmt"

	"despacho/domain"
)

// The streets of Vale Alto, in the order in which they lie from Origin, one Block apart.
var (
	EastWest = []string{
		"Avenida General Osório", "Rua Sete de Setembro", "Rua Nossa Senhora da Glória", "Rua Doutor Thomaz Moraes", "Rua das Flores",
		"Rua Dom Pedro II",
	}
	NorthSouth = []string{
		"Avenida Brasil", "Rua São João", "Rua Marechal Deodoro da Fonseca", "Rua Vinte e Quatro de Outubro", "Travessa do Comércio",
		"Rua Barão do Rio Branco",
	}
)

// Block is the side of a block, in metres.
const Block = 200

// Towns returns two invented towns of São Paulo, with their borders, and the highway between them.
//
// Vale Alto is a grid of EastWest and NorthSouth to the north-east of Origin, with the districts Centro and Jardim
// América. Along its EastWest streets, a number is the metres from the west end; 100, 500 and 900 are mapped, with the
// CEP 18100-0N0 for the Nth street. Porto Baixo lies 10 km east, and has a Rua das Flores too.
func Towns() *Extract {
	e := &Extract{}
	e.Border("Vale Alto", At(-3000, -3000), At(5000, 4000), "IBGE:GEOCODIGO=3599901")
	e.Border("Porto Baixo", At(5000, -3000), At(14000, 4000), "IBGE:GEOCODIGO=3599902")
	e.NewNode(At(500, 500), "place=town", "name=Vale Alto")
	e.NewNode(At(10200, 100), "place=town", "name=Porto Baixo")
	e.NewNode(At(200, 200), "place=suburb", "name=Centro")
	e.NewNode(At(900, 900), "place=suburb", "name=Jardim América")
	for i := range EastWest {
		var across, up []domain.Point
		for j := range EastWest {
			across, up = append(across, At(float64(j*Block), float64(i*Block))), append(up, At(float64(i*Block), float64(j*Block)))
		}
		class := "highway=residential"
		if i == 0 {
			class = "highway=primary"
		}
		e.Line(across, class, "name="+EastWest[i])
		e.Line(up, class, "name="+NorthSouth[i])
		for _, number := range [...]int{100, 500, 900} {
			e.NewNode(At(float64(number), float64(i*Block+10)),
				"addr:street="+EastWest[i], fmt.Sprint("addr:housenumber=", number), fmt.Sprintf("addr:postcode=18100-0%d0", i+1))
		}
	}
	e.Line([]domain.Point{At(1000, 0), At(4000, -1500), At(7000, -1500), At(10000, 0)},
		"highway=trunk", "name=Rodovia dos Tropeiros", "ref=SP-999")
	e.Line([]domain.Point{At(10000, 0), At(10400, 0)}, "highway=residential", "name=Rua das Flores")
	e.Line([]domain.Point{At(10000, 0), At(10000, 400)}, "highway=residential", "name=Rua do Cais")
	return e
}
