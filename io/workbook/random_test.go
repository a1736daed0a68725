package workbook_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"despacho/io/workbook"
)

// Columns and values that offices use, to be mixed with no regard for sense.
var (
	anyHeaders = strings.Split("Produto|Qtde|UM|Saco|Saldo|Entregue|Situação|Obs|Data de entrega|Hora|Horário|Hora de entrega|Período|Endereço|Nº|"+
		"Cidade|CEP|Lat|Lon|Coordenadas|Nome|Loja|Produto 2|Peso 2|Peso do pedido|Aceita carreta|Maior veículo|Abre|Fecha|Descarga|Frete|Item|X", "|")
	anyValues = strings.Split("||||10|20|77|50|160|8000|0|-1|2.900|Sim|Não|x|Cancelado|CANCELADOS|Total do pedido|Cliente: 20|CP 50 kg|SC|15:00|"+
		"2 às 5|manhã|17/03|03/03/2026 10:00|Rua A, 1|Sítio|Itu|-23.2|-47.3|-23.3, -47.1|Ipê|toco|R$ 5|#N/A|ª|(|-", "|")
)

func FuzzMixedColumns(f *testing.F) {
	for seed := range uint64(300) {
		f.Add(seed)
	}
	books := []workbook.File{
		{Name: "yard.csv", Data: []byte("Latitude;-23.44\nLongitude;-47.41\nPlaca;Tipo;Capacidade;R$/km\nA;Toco;8;3\nB;Carreta;30;6\n")},
		{Name: "shops.csv", Data: []byte("Código;Nome;Lat;Lon;Endereço\n10;Ipê;-23.5;-47.4;Rua B, 2\n20;Cedro;-23.6;-47.2;\n")},
	}
	f.Fuzz(func(t *testing.T, seed uint64) {
		random := rand.New(rand.NewPCG(seed, 1))
		pick := func(from ...string) string { return from[random.IntN(len(from))] }
		rows, width := []string{"Pedido;" + pick("Cliente", "Cliente", "Rota") + ";Peso"}, random.IntN(6)
		for range width {
			rows[0] += ";" + pick(anyHeaders...)
		}
		for range 1 + random.IntN(6) {
			row := pick("1", "2", "3") + ";" + pick("10", "20", "77", "") + ";" + pick("50", "500", "1000", pick(anyValues...))
			for range width {
				row += ";" + pick(anyValues...)
			}
			rows = append(rows, pick(row, row, row, row, pick(anyValues...)))
		}
		text := strings.Join(rows, "\n") + "\n"
		t.Log(text)
		// read fails the test on an error that is no list of faults, and on a day that is not valid.
		read(t, csv(text), workbook.Options{Books: books[:1+random.IntN(2)], Today: tuesday, Locate: seed%4 == 0})
	})
}
