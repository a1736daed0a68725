package words

import (
	"strings"

	"despacho/io/fault"
)

func (l Lang) warning(f fault.Fault) string {
	value, count := quoted(f.Value), int(f.Amount)
	rows := l.Count(count, "linha", "linhas", "row", "rows")
	switch f.Kind {
	case fault.HiddenRows:
		return l.Sayf("linhas ocultas ou filtradas também foram lidas (%s, a partir desta). Apague as que não devem entrar.",
			"hidden or filtered rows were read too (%s, from this one). Delete those that should not count.", rows)
	case fault.StruckRows:
		return l.Sayf("linhas riscadas também foram lidas (%s, a partir desta). Apague as que não devem entrar.",
			"struck-out rows were read too (%s, from this one). Delete those that should not count.", rows)
	case fault.SkippedRow:
		return l.Sayf("%s parece uma anotação e não foi lida (%s assim).", "%s looks like a note and was not read (%s like it).", value, rows)
	case fault.SkippedSheet:
		return l.Sayf("não foi lida; vale a %s.", "not read; %s counts instead.", l.other(f))
	case fault.SkippedColumn:
		return l.Sayf("a coluna %s não foi lida; vale %s.", "the column %s was not read; %s counts instead.", value, quoted(f.Detail))
	case fault.UnknownField:
		return l.Sayf(
			"%s não é um campo conhecido e não foi lido. Confira a grafia.",
			"%s is no known field and was not read. Check its spelling.", value)
	case fault.GarbledText:
		return l.Sayf(
			"%s parece vir de outra codificação, e foi lido como Windows-1252. Salve o arquivo em UTF-8.",
			"%s seems to be in another encoding, and was read as Windows-1252. Save the file as UTF-8.", value)
	case fault.UnknownTruck:
		return l.Sayf(
			"%s não é veículo, tipo nem motorista da frota. Confira a grafia.",
			"%s is no truck, type or driver of the fleet. Check its spelling.", value)
	case fault.NoAccessColumn:
		return l.Sayf(
			"não há coluna para %s nem para o tipo: pode entrar em todos os clientes.",
			"there is no column for %s or its type: it may enter every customer.", value)
	case fault.NoOrderNumbers:
		return l.Say("não há coluna Pedido: cada pedido leva o número da sua linha.", "there is no Order column: each order takes its row's number.")
	case fault.NothingToShip:
		return l.Say("a tabela não tem nenhum pedido.", "the table holds no orders.")
	case fault.TotalDiffers:
		return l.Sayf(
			"o total %s não bate com a soma das linhas, %s. Confira se faltam pedidos.",
			"the total %s is not the sum of the rows, %s. Check that no order is missing.", value, l.Short(f.Amount, 3))
	case fault.SameWeights:
		return l.Sayf("%s se repete em todas as linhas do pedido, e as linhas foram somadas. Confira se não é o peso do pedido inteiro.",
			"%s is repeated on every line of the order, and the lines were added up. Check that it is not the whole order's weight.", l.subject(f))
	case fault.MonthFirst:
		return l.Sayf(
			"por causa de %s, as datas da coluna foram lidas como mês/dia/ano.",
			"because of %s, the column's dates were read as month/day/year.", value)
	case fault.RoundedWeight:
		return l.Sayf("%s foi arredondado para quilos inteiros (%s assim).", "%s was rounded to whole kilograms (%s like it).", l.subject(f), rows)
	case fault.JoinedLines:
		return l.Sayf("o pedido %s se repete sem outro produto; as linhas foram lidas como itens dele (%s assim).",
			"order %s is repeated with no other product; the rows were read as its lines (%s like it).", value, rows)
	case fault.BlankAvailable:
		return l.Sayf("Disponível em branco foi lido como Sim (%s).", "a blank Available was read as Yes (%s).", rows)
	case fault.BlankAbsent:
		return l.Sayf(
			"Disponível em branco foi lido como Não, pois os outros têm x (%s).",
			"a blank Available was read as No, since the others have an x (%s).", rows)
	case fault.HeldByCutoff:
		return l.Sayf(
			"pedidos que entraram depois do corte, %s da véspera, começam retidos (%s).",
			"orders entered after the cut-off, %s on the eve, start out held (%s).", f.Detail, rows)
	case fault.FutureEntry:
		return l.Sayf("%s é posterior ao dia da entrega (%s assim). Confira a data do dia, e se o mês não veio antes do dia.",
			"%s is later than the delivery day (%s like it). Check the day's date, and that the month is not before the day.", l.subject(f), rows)
	case fault.UnlistedStore:
		return l.Sayf("o cadastro não distingue lojas; a loja %s recebe no único endereço do cliente (%s assim).",
			"the list of customers has no stores; store %s is served at its customer's one address (%s like it).", value, rows)
	case fault.SharedPlace:
		return l.Sayf(
			"%d clientes têm este mesmo ponto, que pode ser um valor padrão. Confira as coordenadas.",
			"%d customers share this very point, which may be a placeholder. Check their coordinates.", count)
	case fault.IdleBadRows:
		return l.Sayf(
			"%s precisa de correção, mas este dia não usa a linha (%s assim).",
			"%s needs mending, but this day does not use the row (%s like it).", strings.TrimSuffix(l.subject(f), ` ""`), rows)
	case fault.EstimatedRoads:
		return l.Sayf(
			"o cliente novo %s não está na matriz: as distâncias dele são em linha reta.",
			"the new customer %s is not in the matrix: its distances are straight lines.", value)
	case fault.Sunday:
		return l.Say(
			"a data é um domingo, e foram usados os horários de dia útil. Confira a data.",
			"the date is a Sunday, and weekday hours were used. Check the date.")
	default:
		return ""
	}
}
