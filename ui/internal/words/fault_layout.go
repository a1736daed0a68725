package words

import (
	"strings"

	"despacho/io/column"
	"despacho/io/fault"
)

// layoutWarning says which columns and sheets were not read, and how an unusual one was.
func (l Lang) layoutWarning(f fault.Fault) string {
	switch f.Kind {
	case fault.UnreadColumns:
		return l.Sayf("colunas não lidas: %s.", "columns not read: %s.", listed(f.Value))
	case fault.DoubtfulColumns:
		text := l.Sayf(
			"colunas não lidas que podem mudar o plano: %s. Diga no console o que são, ou mude o título.",
			"columns not read that may change the plan: %s. Say in the console what they are, or change the header.", listed(f.Value))
		if f.Detail != "" {
			text += l.Sayf(" Outras não lidas: %s.", " Others not read: %s.", listed(f.Detail))
		}
		return text
	case fault.UnreadSheets:
		if f.Value == "" {
			return l.Say("nada neste arquivo foi entendido nem lido.", "nothing in this file was understood or read.")
		}
		return l.Sayf("abas não lidas: %s.", "sheets not read: %s.", listed(f.Value))
	case fault.ReadAs:
		return l.Sayf("a coluna %s foi lida como %s.", "the column %s was read as %s.", quoted(f.Value), l.effect(f.Field))
	case fault.WeightPerBag:
		return l.Sayf(
			"a coluna %s é o peso de um saco: cada linha pesa isso vezes %s.",
			"the column %s is the weight of one bag: each row weighs that times %s.", quoted(f.Value), quoted(f.Detail))
	case fault.NoRates:
		return l.Say(
			"a frota não tem preços: o plano busca a menor distância, e cada R$ 1 de custo é 1 km. Para ver o frete, preencha R$/km.",
			"the fleet has no rates: the plan seeks the least distance, and each R$ 1 of cost is 1 km. To see the freight, fill in Cost per km.")
	case fault.UnusedRates:
		return l.Say(
			"nenhum veículo é pago por tonelada, e estes fretes não contam. Preencha Peso pago nos que são.",
			"no truck is paid by the tonne, so these rates do not count. Fill in Paid weight for those that are.")
	default:
		return ""
	}
}

// effect says what a column that is read does to the plan.
func (l Lang) effect(field column.Field) string {
	switch field {
	case column.Appointment:
		return l.Say(
			"a hora marcada do pedido: hoje o cliente só recebe nesse período, ou até 30 minutos depois dessa hora",
			"the order's own hour: today the customer receives only in that period, or up to 30 minutes after that hour")
	case column.Service:
		return l.Say("minutos de descarga, e não como uma taxa", "minutes of unloading, and not as a fee")
	case column.LargestTruck:
		return l.Say("o maior veículo do cliente: os maiores não entram", "the customer's largest truck: larger ones may not enter")
	case column.Takes:
		return l.Say(
			"regra de acesso: onde esse porte não entra, os maiores também não",
			"a rule of access: where that size may not enter, larger ones may not either")
	case column.ExtraWeight:
		return l.Say("mais uma linha do pedido, e soma ao peso dele", "a further line of the order, and adds to its weight")
	default:
		return l.Field(field)
	}
}

// listed quotes names that stand one on each line.
func listed(names string) string {
	var items []string
	for name := range strings.SplitSeq(names, "\n") {
		items = append(items, quoted(name))
	}
	return strings.Join(items, ", ")
}
