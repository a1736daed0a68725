package header

import "despacho/io/column"

var fleetWords = []entry{
	{column.Vehicle, []string{
		"codigo|numero|identificacao? veiculo|caminhao, numero|codigo? frota, prefixo, =da3cod",
		"placa|plate veiculo|caminhao|cavalo|license|licence?",
		"codigo|numero|identificacao|identificador|equipamento|carro, nome veiculo?",
	}},
	{column.Type, []string{
		"tipo veiculo|caminhao|frota|equipamento?, descricao tipo veiculo?, =da3tipvei",
		"categoria|modelo|classe|perfil|porte|model|category veiculo|caminhao?, tipo? carroceria",
		"descricao veiculo|caminhao?",
	}},
	{column.Driver, []string{"nome? motorista|condutor", "freteiro|carreteiro, codigo motorista"}},
	{column.Capacity, []string{
		"capacidade maximo|total|util|nominal|liquido? carga|peso? veiculo?, =da3capacn",
		"carga|peso maximo|util|limite, carga|lotacao|tonelagem|payload, peso carga, maximo load, =da3capacm",
		"peso, (unit)",
	}},
	{column.Rate, []string{
		"custo|valor|preco|tarifa|frete|rate|price|reais reais? km rodado?, custo|valor|preco|tarifa frete|variavel|medio reais? km",
		"tarifa|rate",
	}},
	{column.Available, []string{"disponivel|disponibilidade|availability|presente|veio|escalado hoje|today?", "ativo|active|liberado|usar, situacao|status veiculo?"}},
	{column.Ready, []string{
		"hora|horario|time? pronto|ready|chegada|chega|liberacao|apresentacao, disponivel|pronto|liberado partir|apos|from|hora|horario, =disponivelas, =availableat",
		"hora|horario? inicio|saida jornada?",
	}},
	{column.Count, []string{"quantidade veiculo|caminhao|disponivel?, veiculo? count"}},
	{column.WeightUnit, []string{"unidade medida|capacidade|peso?, um, unitario"}},
	{column.PerTrip, []string{
		"custo|valor|preco|tarifa|frete|reais|taxa reais? fixo|fixa? viagem|saida", // a bare "Custo fixo" is as often the month's
	}},
	{column.PerStop, []string{
		"custo|valor|preco|tarifa|frete|reais|taxa|adicional reais? parada|entrega adicional|extra?",
	}},
	{column.MinCost, []string{"custo|valor|preco|tarifa|frete|reais minimo|min reais? viagem?, minimo viagem|reais"}},
	{column.PaidWeight, []string{"peso|carga|lotacao|tonelagem pago|paga|paid|garantido|garantida minimo?, pago|paga|paid t|tonelada|ton|kg"}},
	{column.Axles, []string{"numero|quantidade? eixo"}},
	{column.FloorPerTrip, []string{"piso antt? reais? viagem|fixo|cc, =cc"}},
	{column.FloorPerKm, []string{"piso antt? reais? km|ccd, =ccd"}},
	{column.Duty, []string{dutyPhrases}},
}

const dutyPhrases = "jornada|duty maximo|limite|limit? motorista|diaria|trabalho|time?"

var depotWords = []entry{
	{column.Name, []string{"nome? codigo|deposito|depot|filial|unidade|empresa?, nome? centro distribuicao"}}, // CD reads as código
	{column.Address, []string{"endereco|cidade|municipio|telefone|uf|cep|cnpj|observacao|obs|campo|parametro|field|setting|key|chave|item|dado"}},
	{column.Date, []string{"data|dia|day entrega|plano|planejamento|operacao|expedicao|roteirizacao|saida|carregamento?"}},
	{column.Cutoff, []string{"hora|horario|time? corte|cutoff pedido?, cut off time?"}},
	{column.MaxVisits, []string{"numero? maximo|limite? visita|visit|entrega cliente? dia?"}},
	{column.WindowRule, []string{"regra|tipo|rule|criterio janela, =window"}},
	{column.OneAtATime, []string{"um|1 caminhao|veiculo? cada? vez cliente|doca?, one|1 caminhao|veiculo time, doca unica|exclusiva"}},
	{column.ReturnByClose, []string{"voltar|volta|retorno|retornar ate|antes fechar|fechamento|fecha codigo?, return|back by|before fecha"}},
	{column.Speed, []string{"velocidade|vel|speed medio? km|kmh? h?"}},
	{column.RoadFactor, []string{"fator|factor estrada|rodoviario|road|rota|correcao|desvio|sinuosidade|distancia|circuito|via?"}},
	{column.Meal, []string{"tempo|duracao? refeicao motorista?, tempo|duracao almoco motorista?, almoco motorista, almoco (unit)"}},
	{column.MealFrom, []string{"refeicao partir|inicio|from|apos, almoco partir motorista?"}},
	{column.MealUntil, []string{"refeicao ate|until|limite comeca|inicio?, almoco ate motorista"}},
	{column.Duty, []string{dutyPhrases}},
	{column.MinPart, []string{"parte|fracao|parcela minimo|min|menor|least"}},
	{column.PayFloor, []string{"pagar|paga|pay|aplicar piso antt|legal|minimo?"}},
	{column.LeastWaiting, []string{"menor|minimo|least|reduzir|evitar espera|waiting"}},
}

var tonneRateWords = []entry{
	{column.PerTonne, []string{"frete|tarifa|custo|valor|preco|reais|rate reais? frete? t|ton|tonelada|tonne", "frete|tarifa|valor|rate"}},
	{column.FromKm, []string{"de|from|partir|acima|inicio|minimo|min distancia|faixa? km?, =dekm, =kmde"}},
	{column.ToKm, []string{"ate|until|fim|maximo distancia|faixa? km?, =tokm, =uptokm"}},
	{column.Distance, []string{"faixa|band distancia? km?, distancia km?, km"}},
	{column.City, []string{"destino|praca"}},
}

var floorWords = []entry{
	{column.Axles, []string{"numero|quantidade? eixo carregado?"}},
	{column.FloorPerKm, []string{"piso? reais|custo km ccd?, piso km, deslocamento? ccd, deslocamento ccd? reais? km?"}},
	{column.FloorPerTrip, []string{"piso? reais|custo viagem cc?, piso viagem, cc reais?, carga descarga cc? reais?"}},
	{column.Since, []string{"data? vigencia|desde|since inicio?, vigente|vigor desde, data"}},
}
