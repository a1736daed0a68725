package header

import "despacho/io/column"

// NameRank is the rank from which a header of a customer's code may as well head its name, as "Cliente" does.
const NameRank = 3

var customerWords = []entry{
	{column.Customer, []string{
		"codigo|numero recebedor|destinatario mercadoria?, codigo cliente entrega, =kunwe, =c5client",
		"codigo|numero|conta|matricula cliente|parceiro|comprador|contato|pdv erp|sap?, =a1cod, =c6cli, =kunnr, =cardcode",
		"codigo emissor ordem?, =kunag",
		"recebedor mercadoria?, ship party?, =shipto",
		"cliente|parceiro|destinatario|comprador|pdv, emissor ordem?, sold party?, =soldto, cliente fornecedor, =clienteloja",
	}},
	{column.Store, []string{"loja entrega", "codigo|numero? loja cliente?"}},
	{column.Name, []string{
		"nome cliente|destinatario|parceiro|comprador|contato|loja?, nome recebedor mercadoria?, =nome1, =name1, =cardname",
		"nome emissor ordem?, nome? razao social? cliente|parceiro?, descricao cliente",
		"nome? fantasia cliente|parceiro?, cliente nome fantasia|razao social?, nome reduzido, =a1nreduz, estabelecimento|shop",
	}},
	{column.City, []string{"nome? cidade|municipio entrega", "nome? cidade|municipio|localidade cliente|destino|recebedor? uf?, =ort01"}},
	{column.Address, []string{
		"endereco|logradouro|local entrega|obra|descarga|destino, endereco entrega completo|alternativo, shipping|ship endereco",
		"endereco|logradouro|rua|street cliente|completo?, =stras",
	}},
	{column.HouseNumber, []string{"numero endereco|logradouro|casa|imovel|predial entrega?, house numero, =a1numero, =numeroent"}},
	{column.Complement, []string{"complemento|complement endereco|entrega?, =a1complem"}},
	{column.District, []string{"bairro entrega, =a1bairroe", "nome? bairro|district|neighbourhood|neighborhood cliente?, =ort02"}},
	{column.CEP, []string{"cep entrega, =a1cepe", "cep|postcode|zip cliente?, codigo postal|zip, =pstlz"}},
	{column.State, []string{"uf|estado entrega", "sigla? uf cliente|destino?, estado|state cliente?, =a1est, =regio"}},
	{column.LargestTruck, []string{
		"tipo|porte|tamanho? veiculo|caminhao maximo|maior|limite|largest permitido|aceito?, porte|tamanho maximo|limite permitido?, " +
			"capacidade|peso|carga maximo|limite veiculo|caminhao, aceita|entra|cabe ate, ate veiculo|caminhao",
	}},
	{column.Phone, []string{"telefone cliente|contato|entrega|comercial?", "celular|whatsapp|whats"}},
	{column.Break, []string{"horario|hora? intervalo|almoco|pausa, intervalo|pausa|fecha|fechado almoco, fechado|closed"}},
	{column.BreakFrom, []string{"inicio|saida intervalo|almoco|pausa"}},
	{column.BreakTo, []string{"fim|volta|retorno|endereco intervalo|almoco|pausa, almoco|intervalo ate"}}, // End reads as endereço
	{column.Barred, []string{
		"veiculo|caminhao|placa|tipo|motorista? proibido|vetado|barrado|impedido|restrito, veiculo|caminhao|placa|tipo|motorista bloqueado, " +
			"tipo veiculo proibido, veiculo|caminhao|tipo? nao permitido|entra|entram|aceita|aceito|recebe|autorizado, " +
			"restricao veiculo|caminhao|acesso|frota|veicular?",
	}},
	{column.Allowed, []string{"veiculo|caminhao|placa|tipo|motorista? permitido, veiculo|caminhao|placa|tipo|motorista autorizado|aceito|liberado, tipo veiculo permitido, so|somente|apenas entra|entram|aceita|recebe"}},
	{column.Note, []string{
		"observacao|observacoes|obs|observ|instrucao|instrucoes|comentario|recado|mensagem|anotacao|anotacoes|note|remark|comment|instruction " +
			"pedido|entrega|cliente|motorista|item|geral|gerais|interna|expedicao?, =notas, ponto referencia, informacoes adicionais|complementares, =c5mennota",
	}},
}

// customerListWords mean the customer only in a list of customers.
var customerListWords = []entry{
	{column.Customer, []string{"=a1cod", "codigo erp|sap|interno?", "numero|conta"}},
	{column.LargestTruck, []string{"capacidade|peso|carga|tonelagem maximo|limite permitido|entrega|descarga?, porte veiculo|caminhao"}},
	{column.PerTonne, []string{"frete|tarifa|custo|reais reais? t|ton|tonelada|tonne"}},
	{column.Status, []string{"situacao|status cliente|cadastro|cadastral|credito|financeiro|financeira?"}},
	{column.Held, []string{
		"cliente|cadastro? bloqueado|bloq|retido|suspenso|inativo|inadimplente|blocked|held|inactive credito|financeiro|venda|entrega?, " +
			"bloqueio credito|financeiro|venda|entrega?, =msblql",
	}},
	{column.Released, []string{"cliente|cadastro? ativo|active|liberado|released"}},
	{column.Precision, []string{"precisao|precision"}},
	{column.Radius, []string{"raio|radius (unit)"}},
}

// siteWords are shared by customers and the depot.
var siteWords = []entry{
	{column.Latitude, []string{"latitude entrega", "coordenada|geo|gps? latitude cliente|destino|codigo|y? graus|decimal?, coordenada? y, =xlat, =xlatitude"}},
	{column.Longitude, []string{"longitude entrega", "coordenada|geo|gps? longitude cliente|destino|codigo|x? graus|decimal?, coordenada? x, =xlon, =xlong, =xlongitude"}},
	{column.Location, []string{
		"coordenada|geolocalizacao|gps geografica|gps|entrega?, coordenada? latitude longitude",
		"localizacao|location|mapa|maps|map|waze link?, link? google maps",
	}},
	{column.SaturdayOpen, []string{"abre|abertura|inicio sabado hora|horario?"}},
	{column.SaturdayClose, []string{"fecha|fechamento|fim|ate sabado hora|horario|janela?, horario|janela|funcionamento? sabado"}},
	{column.Opens, []string{
		"hora|horario|time? abre|abertura loja|cliente|codigo?, hora|horario? inicio|from janela|entrega|recebimento|recebedor|atendimento|funcionamento|expediente|operacao|descarga, " +
			"inicio janela entrega|recebimento|horario|time, recebe|entrega|entregar partir|apos, nao entregar antes, =janelade, =recebede, =recebedas, =entregade, =horariode, earliest, ready time, tw inicio",
		"hora|horario|time? inicio, de|das|from, partir",
	}},
	{column.Closes, []string{
		"hora|horario|time? fecha|fechamento|encerramento loja|cliente|codigo?, hora|horario? fim|ate janela|entrega|recebimento|recebedor|atendimento|funcionamento|expediente|operacao|descarga, " +
			"fim janela entrega|recebimento|horario|time, recebe|entregar|horario ate, hora|horario limite entrega|recebimento?, janela|tw endereco time?, latest, due time",
		"hora|horario? fim, ate|as|to|until, endereco time",
	}},
	{column.Hours, []string{
		"janela entrega|recebimento|atendimento|tempo|time? horario?, horario|periodo|faixa|intervalo|turno entrega|recebimento|atendimento|funcionamento|operacao, " +
			"=openinghours, business|receiving horario, abre fecha, faixa|restricao horario",
		"horario|funcionamento|expediente",
	}},
	{column.Service, []string{
		"tempo|duracao|time|t? medio|padrao|estimado? descarga|servico, tempo|duracao medio|padrao|estimado? atendimento|parada|permanencia|entrega|cliente, " +
			"servico duration, tma, atendimento|permanencia",
	}},
}
