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
	{column.Status, []string{"situacao|status|posicao pedido?"}},
	{column.Held, []string{"retido|reter|held|hold|segurar|bloqueado|cancelado"}},
	{column.Urgent, []string{"urgente|urgent|urgencia|prioritario"}},
}
