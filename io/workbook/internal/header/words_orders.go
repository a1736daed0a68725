package header

import "despacho/io/column"

var orderWords = []entry{
	{column.Order, []string{
		"numero|codigo? pedido venda|erp|sap?, =c5num, =c6num, =c9pedido, =nunota, numero unico, sales pedido numero?",
		"numero|codigo? remessa|fornecimento, numero? ordem venda, numero? ov|pv, numero? documento venda|sd, =vbeln",
		"numero|codigo? documento|ordem|venda|orcamento|shipment, numero|codigo entrega, entrega, numero? ordem carregamento|entrega",
		"numero? nf|nfe|nota fiscal?, =nfe, numero? invoice",
		"numero, referencia|ref|reference",
	}},
	{column.Item, []string{"numero|sequencia? item pedido|remessa?, sequencia|linha|line, =posnr"}},
	{column.Entered, []string{
		"data hora? entrada pedido?, entrada pedido?, entered, data entry",
		"data hora? emissao|pedido|criacao|inclusao|cadastro|digitacao|venda|negociacao|lancamento|registro|documento|ordem|recebido pedido?, " +
			"emissao|criado|emitido|incluido|cadastrado|digitado|criacao|inclusao|lancado|registrado|created|ordered|placed pedido|on?, " +
			"data created, =erdat, =audat, =dtneg",
		"data hora|time?, datetime, timestamp, dia",
	}},
	{column.EnteredTime, []string{
		"hora|horario|time entrada|emissao|pedido|criacao|inclusao|cadastro|digitacao|venda|registro|lancamento|entry|entered pedido?, =erzet",
		"hora|time",
	}},
	{column.Product, []string{
		"descricao|nome|denominacao? produto|mercadoria, descricao|nome|denominacao item|material, texto breve material?, =b1desc, =c6descri, =arktx, =maktx",
		"material|descricao|denominacao|artigo",
		"codigo|numero produto|material|mercadoria, codigo item, sku, =matnr, =b1cod",
	}},
	{column.Bag, []string{
		"peso|tamanho|size? saco|saca|sacaria, peso sc",
		"peso liquido? unitario|embalagem, =pesoporunidade, =pesounidade, embalagem, =b1peso",
	}},
	{column.Weight, []string{
		"peso liquido? total? item|pedido|carga|entrega|entregar|remessa|mercadoria|linha?, =ntgew, =c5pesol, =f2pliqui, =pesol",
		"peso bruto total? item|pedido|carga|entrega|remessa?, =brgew, =btgew, =c5pbruto, =f2pbruto, =pbruto",
		"total|carga|volume? (unit), tonelagem|massa|demanda|demand|load",
	}},
	{column.Quantity, []string{
		"quantidade remessa|entrega|entregar|liberada|fornecida|carregar, =lfimg, =c9qtdlib",
		"quantidade total? pedido|pedida|vendido|venda|item|produto|ordem|solicitada|negociacao|confirmada|ordered?, numero (unit), =kwmeng, =c6qtdven",
	}},
	{column.WeightUnit, []string{
		"unidade|um medida? peso, =gewei",
		"unidade medida|venda? basica?, um venda?, =um, =umv, =umb, uom, unitario measure?, =vrkme, =meins, =codvol",
	}},
	{column.Balance, []string{
		"saldo peso|quantidade? liquido? pedido|item|entrega|entregar|pendente|aberto|restante|expedir|carregar?, " +
			"peso|quantidade liquido? pendente|aberto|aberta|restante|faltante|falta|remanescente|expedir|remaining|outstanding|pending|abre entrega|entregar?, " +
			"pendente|aberto|restante|faltante|falta|resta|remaining|outstanding entregar? (unit), entregar (unit), falta|resta entregar, balance peso|quantidade?",
	}},
	{column.Delivered, []string{
		"peso|quantidade|total liquido? ja? entregue|atendido|atendida|expedido|expedida|enviado|enviada|retirado|retirada|delivered|shipped, " +
			"ja? entregue|atendido|expedido|enviado|retirado|delivered|shipped (unit), =c6qtdent",
	}},
	{column.Due, []string{
		"data|dia hora? prevista|programada|agendada|desejada|solicitada|combinada|prometida|requested? entrega pedido|cliente?, " +
			"previsao|programacao|agendamento|agenda data? entrega, entrega prevista|programada|agendada|desejada|solicitada|combinada|prometida|futura, " +
			"data hora? prevista|programada|agendada|desejada|solicitada|combinada|prometida|agendamento|programacao, " +
			"entregar dia|data, entregar|entrega partir|apos data|dia, =entregarem, =c6entreg, =vdatu, =edatu, =lfdat, due data?, deliver on, data prev entrega?, prev entrega",
		"data|dia prevista|desejada? remessa|saida|carregamento|expedicao|embarque|envio|ship, previsao saida|carregamento|expedicao|embarque|envio?, " +
			"agendamento|agendado|agenda|programado|programacao|entregar|quando",
	}},
	{column.Appointment, []string{
		"hora|time entrega|descarga|chegada prevista|desejada|agendada|marcada|combinada?, appointment, " +
			"hora|horario agendada|agendado|marcada|marcado|combinada|combinado|desejada|desejado|prevista|previsto|agendamento|agenda entrega?",
		"periodo|turno|period|shift preferencia|preferido|desejado?",
	}},
	{column.Status, []string{
		"situacao|status|posicao pedido|item|entrega|venda|remessa|ordem|expedicao|comercial|logistica|separacao|faturamento|linha? atual|geral|global?, " +
			"descricao situacao|status, =sit, =st",
		"estado|etapa|fase|andamento|estagio|state|stage pedido?",
	}},
	{column.Held, []string{
		"pedido|cliente? retido|reter|held|hold|segurar|bloqueado|bloqueada|bloquear|suspenso|blocked credito|financeiro|estoque?, on|credit hold, " +
			"motivo|tipo|codigo|status|situacao? bloqueio|bloq|retencao credito|financeiro|estoque|comercial|entrega|remessa|faturamento|pedido?, " +
			"nao entregar|carregar|enviar|liberado, pendencia financeira|credito?, inadimplente, entrega|credit block, =c5msblql, =c6blq, =c9blcred, =c9blest, =lifsk",
	}},
	{column.Closed, []string{
		"pedido|item|cliente? ja? cancelado|cancelada|cancelar|canc|excluido|eliminado|entregue|encerrado|baixado|atendido|expedido|despachado|" +
			"retira|retirado|retirada|cancelled|canceled|delivered|shipped|pickup, retira|retirada loja|balcao|local|codigo|deposito, fob, " +
			"data|motivo? cancelamento, motivo recusa, data entregue|baixa|retirada, data entrega realizada|efetiva|real, entrega realizada, =dtcancel, =abgru",
	}},
	{column.Released, []string{
		"pedido|credito? liberado|liberada|aprovado|aprovada|autorizado|confirmado|released|approved credito|financeiro|entrega|expedicao|faturamento?, " +
			"pode entregar|sair|carregar|enviar, =c5liberok",
		"situacao|status|analise? liberacao|aprovacao? credito|financeiro|financeira|credit, situacao|status? liberacao|aprovacao, credito ok, ativo",
	}},
	{column.Carriage, []string{
		"tipo|modalidade|mod|condicao|cond|responsavel|conta frete, frete conta? cif fob, cif fob, incoterm|incoterms|inco1, freight terms, =c5tpfrete, =modfrete",
		"frete|freight|modalidade|transporte|transportadora|transportador|envio, tipo|forma|modo|modalidade|metodo entrega|envio|transporte|expedicao|retirada, " +
			"entrega ou? retira|retirada, shipping|entrega method",
	}},
	{column.Urgent, []string{"urgente|urgent|urgencia|prioritario"}},
}
