package header

import (
	"slices"

	"despacho/io/column"
)

// sheets is the role under which the names of sheets are looked up.
const sheets column.Role = "sheets"

// What a sheet's name can say that it holds, beside column.Access, column.Distance and column.DrivingTime.
const (
	OrdersSheet    = column.Field(column.Orders)
	CustomersSheet = column.Field(column.Customers)
	FleetSheet     = column.Field(column.Fleet)
	DepotSheet     = column.Field(Depot)
	RatesSheet     = column.Field(TonneRates)
	FloorsSheet    = column.Field(Floors)
	// HelpSheet holds words for people.
	HelpSheet column.Field = "help"
	// WaitingSheet and PlanSheet are the sheets of an exported plan.
	WaitingSheet column.Field = "waiting"
	PlanSheet    column.Field = "plan"
)

var sheetWords = []entry{
	{PlanSheet, []string{"resumo|summary|rota|route|romaneio|manifest|timeline, linha tempo"}},
	{WaitingSheet, []string{"pendente|pending|waiting"}},
	{OrdersSheet, []string{"pedido", "lista|relatorio|carteira? pedido|remessa|entrega|deliveries|venda|ordens venda|dia|hoje|aberto|pendente?, carteira"}},
	{CustomersSheet, []string{"cliente", "cadastro|cad|lista|base? cliente|loja|destinatario|parceiro|shop, =sa1"}},
	{FleetSheet, []string{"frota|fleet", "cadastro|cad|lista? frota|veiculo|caminhao dia|hoje|disponivel?, =da3"}},
	{DepotSheet, []string{"=cd, =deposito, depot, centro distribuicao, dado codigo|deposito, regra|rule|parametro|configuracao|configuracoes|config|setting"}},
	{RatesSheet, []string{"tabela? frete|freight|tarifa|rate|tariff tonelada?"}},
	{FloorsSheet, []string{"tabela? piso antt|minimo|legal?, tabela? antt"}},
	{HelpSheet, []string{"instrucoes|instruction|ajuda|help|leiame|readme|legenda|capa|sobre, leia me, como usar|preencher"}},
	{column.Access, []string{"matriz|matrix? acesso|access|acessibilidade|compatibilidade, =matrizr"}},
	{column.Distance, []string{"matriz|matrix? distancia|distance|km"}},
	{column.DrivingTime, []string{"matriz|matrix? tempo|time|minutos|minutes|duracoes|duration viagem|deslocamento|percurso|travel|driving?"}},
}

// LooseRank is the rank of a sheet's name that only mentions what it holds, as "Pedidos de ontem" does.
const LooseRank = 2

// Sheet returns what a sheet's name says that it holds.
func Sheet(name string) (Match, bool) {
	if m, ok := Find(sheets, name); ok || len(name) > longest {
		return m, ok
	}
	for _, word := range normalise(name) {
		if m, ok := vocabularies()[sheets][word]; ok && slices.Contains([]column.Field{OrdersSheet, CustomersSheet, FleetSheet}, m.Field) {
			m.Rank = LooseRank
			return m, true
		}
	}
	return Match{}, false
}

// MarksExport reports whether a header is one that only an exported plan has.
func MarksExport(text string) bool { return text == "Motivo (sigla)" || text == "Reason (short)" }
