package header

import (
	"strings"
	"testing"

	"despacho/io/column"
)

// Each meaning, then headers that have it.
var meanings = map[column.Role]map[string]string{
	column.Orders: {
		"order":         "Nº do Pedido|Núm. Pedido|Ped.|Nr. Ped.|Num Pedido Venda|Cód. Pedido|Pedido nº|Fornecimento|Documento de vendas|OV|Nota Fiscal|Order ID|Order #|Nº Doc|Pedido ERP",
		"customer":      "Cod Cli|Cód.do cliente|Cliente (código)|ID Cliente|Emissor ordem|Receb. merc.|Customer ID|Customer No|COD_CLIENTE|Nº cliente|Código Destinatário|Cod.Parceiro",
		"name":          "Nome Cliente|Nome do emissor da ordem|A1_NOME|FANTASIA|Razão Social|NOMEPARC|Nome Parceiro (Parceiro)|Customer name|Cliente (Nome Fantasia)|Nome recebedor",
		"weight":        "Peso|Peso Líq.|Peso do pedido|PESO_TOTAL|Gross weight|PESOLIQ|Peso a entregar|Peso Total Pedido",
		"weight kg":     "Peso [kg]|Peso em kg|KG|Peso Kg.|Peso (quilos)|Carga (kg)|Volume (kg)|Peso líq. (KG)",
		"weight t":      "Peso (ton)|Peso em toneladas|Toneladas|Peso (TO)|Tons|Weight (tonnes)|Volume (t)",
		"quantity":      "Qtd.remessa|Qtde.|QT|Quant.|QTDNEG|C6_QTDVEN|Quantidade da ordem|Qty|Qtd. Pedida",
		"quantity bags": "Sacos|Qtde (sc)|Nº de sacos|Qtd sacos|Total de sacos|Bags",
		"bag":           "Saco|Peso do saco|Peso unitário|Embalagem",
		"bag kg":        "Saco (kg)|Kg/saco|Peso unit. (kg)|Bag (kg)|Kg por saco",
		"unit":          "UM|U.M.|Unid.|Un. medida|UMB|Unidade de peso|C6_UM|Unit|UN",
		"entered":       "Data|Data do Pedido|Dt. Emissão|DTEMISSAO|Criado em|Data/Hora|Data de inclusão|Order date|Data Entrada|Dt. Neg.|Data doc.|Created at|Data de criação",
		"entered_time":  "Hora|Hora do pedido|Hora emissão|Hr. Entrada|Time",
		"due":           "Data de entrega|Previsão de entrega|Dt. Entrega|DTENTREGA|Entregar em|Data prevista|C6_ENTREG|Entrega programada|Prev. entrega|Due date|Data desejada de remessa",
		"balance":       "Saldo|Saldo a entregar|Qtde pendente|Peso em aberto|Qtd. saldo|Balance",
		"balance kg":    "Saldo (kg)|Pendente (kg)|A entregar (kg)|Falta (kg)",
		"delivered":     "Qtd. entregue|Peso já entregue|C6_QTDENT",
		"delivered kg":  "Entregue (kg)|Kg atendido",
		"held":          "Retido|Bloqueado?|Bloqueio de crédito|Bloq. financeiro|Motivo do bloqueio|On hold",
		"closed":        "Cancelado|Entregue|Cliente retira|Data cancelamento|Motivo de recusa",
		"released":      "Liberado|Crédito aprovado|Status do crédito|Situação financeira|Aprovação",
		"carriage":      "Frete|Tipo de frete|CIF/FOB|Incoterms|Tipo de entrega|Entrega/Retira",
		"note":          "Observação|Obs.|Observações do pedido|Instruções de entrega|Notes",
		"city":          "Cidade de Entrega|Município|MUNICENT|A1_MUN|Cidade/UF",
		"address":       "Endereço de Entrega|ENDERENT|A1_END|Logradouro",
		"": "Valor total|Total|Peso (lb)|Peso (g)|Peso cubado|Preço|Vendedor|Cód. vendedor|Nome do vendedor|" +
			"Pedido do cliente|Filial|CNPJ|Volume|Volume (m3)|Frete (R$)|Qtde itens pendentes|R$/t|Valor/kg|Desconto|Rota|Motivo|Data faturamento",
	},
	column.Customers: {
		"customer":      "Código|Cód.|ID|A1_COD|CODCLI|Cliente",
		"latitude":      "Lat.|Latitude (y)|LAT|A1_XLAT|Latitude do cliente|Y",
		"longitude":     "Lon.|lng|Long|Longitude (x)|A1_XLONG|X",
		"opens":         "Abertura|Início Ent.|janela_inicio|Hora Início|Horário de abertura|Abre às|Recebe das|Opening time|Início da janela|Window start|Hr. Ini. Receb.|Recebe a partir de",
		"closes":        "Fechamento|Fim Ent.|janela_fim|Hora Fim|Fecha às|Recebe até|Closing time|Término|Window end|Hr. Fim Receb.",
		"hours":         "Janela|Janela de entrega|Horário de funcionamento|Horário de recebimento|Time window|Opening hours",
		"service":       "Tempo de serviço|Tempo de descarga|Service time|Tempo de atendimento|T. descarga",
		"service min":   "Descarga (min)|Tempo descarga (minutos)|Service (min)|tempo_servico_min",
		"barred":        "Veículos proibidos|Caminhões proibidos|Restrições|Não entra|Barred vehicles|Veículos não permitidos|Restrição de veículos",
		"allowed":       "Veículos permitidos|Allowed vehicles|Veículos autorizados|Só entra",
		"":              "Data de abertura|Limite de crédito|Taxa de descarga|Preço/t|Altura máxima|Placa da carreta",
		"district":      "Bairro",
		"cep":           "CEP",
		"largest_truck": "Maior veículo|Veículo máximo|Porte máximo|Peso máximo",
		"takes":         "Aceita carreta?|Carreta|Não entra bitruck|Acesso p/ carreta (S/N)",
	},
	column.Fleet: {
		"vehicle":     "Placa|Veículo|Caminhão|Cód. veículo|Placa do veículo|Vehicle ID|Nº frota",
		"type":        "Tipo de Veículo|Descrição Veículo|Modelo|Vehicle type",
		"capacity":    "Capacidade|Cap.|Carga máxima|Capacidade de carga|Lotação",
		"capacity kg": "Capac. Kg|capacity_kg|Peso máx. (kg)",
		"rate":        "R$/km|Custo/km|Custo por km (R$)|Frete R$/km|Valor do km|cost_per_km|Tarifa (R$/km)|Custo km rodado",
		"available":   "Disponível|Disponível?|Ativo|Status|Situação|Disponível (S/N)",
		"ready":       "Pronto às|Disponível às|Disponível a partir de|Chegada|Ready at",
		"":            "Capacidade (m³)|Custo fixo|Km|Km/l|Tara|Valor",
	},
}

func TestFind(t *testing.T) {
	for role, fields := range meanings {
		for want, headers := range fields {
			for text := range strings.SplitSeq(headers, "|") {
				m, _ := Find(role, text)
				if got := strings.TrimSpace(string(m.Field) + " " + string(m.Unit)); got != want {
					t.Errorf("%s, %q: %q, want %q", role, text, got, want)
				}
			}
		}
	}
}

func TestSheet(t *testing.T) {
	for want, names := range map[column.Field]string{
		OrdersSheet: "PEDIDOS|Carteira|Pedidos 03-03|Orders", CustomersSheet: "Clientes|Cadastro de clientes", FleetSheet: "Frota|Veículos|Trucks",
		DepotSheet: "CD|Depot|Depósito|Parâmetros", column.Distance: "Distâncias|Distances (km)|km", column.DrivingTime: "Tempos|Tempos (min)|Times",
		column.Access: "Acesso|Acessos|Matriz R", PlanSheet: "Linha do tempo|Romaneios|Routes", WaitingSheet: "Pendentes|Waiting",
		column.Ignored: "Planilha1|Sheet1|Tempo de descarga|Depósitos|Códigos",
	} {
		for name := range strings.SplitSeq(names, "|") {
			if m, _ := Sheet(name); m.Field != want {
				t.Errorf("%q: %q, want %q", name, m.Field, want)
			}
		}
	}
}
