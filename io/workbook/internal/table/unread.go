package table

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"despacho/io/column"
	"despacho/io/fault"
	"despacho/io/internal/cell"
	"despacho/io/internal/grid"
	"despacho/io/workbook/internal/header"
	"despacho/io/workbook/internal/status"
)

// unread returns the indexes of the columns that hold values and are not read. A copy of one that is read does not count.
func (t *Table) unread() []int {
	used := map[int]bool{}
	for _, c := range t.spares[column.WeightUnit] { // the quantity's
		used[c.Index] = true
	}
	for field, best := range t.columns {
		used[best.Index] = true
		for _, spare := range t.spares[field] {
			otherUnit := spare.Rank == best.Rank && slices.Contains(decisive, field)
			used[spare.Index] = t.readsSpares(field) || otherUnit || !t.differ(best, spare)
		}
	}
	var indexes []int
	for _, row := range t.rows {
		for i, c := range t.Rows[row].Cells {
			shifted := t.Rows[row].Fields > 0 && i >= t.Rows[t.top].Fields
			if !used[i] && !shifted && !cell.Blank(c) && c.Merge != grid.Beside {
				used[i], indexes = true, append(indexes, i)
			}
		}
	}
	slices.Sort(indexes)
	return indexes
}

func (t *Table) readsSpares(field column.Field) bool {
	return field.Repeats() || field == column.WeightUnit || field == column.Vehicle || field == column.Name
}

// mostNamed bounds the columns that one warning lists.
const mostNamed = 200

// NameUnread adds one warning for all the columns that are not read, unless a person has gone over them. It comes
// after Data, so that a total or a footer makes no column.
func (t *Table) NameUnread(date time.Time) {
	if t.reviewed || t.Exported() || len(t.Faults) > 0 {
		return
	}
	unread := t.unread()
	unread = unread[:min(len(unread), mostNamed)]
	var doubtful, others []string
	first := -1
	for _, i := range unread {
		name := cmp.Or(strings.Join(strings.Fields(t.header(i)), " "), "("+fault.Letter(i+1)+")")
		if !t.mayMatter(i, date) {
			others = append(others, name)
			continue
		}
		if first < 0 {
			first = i
		}
		doubtful = append(doubtful, name)
	}
	switch {
	case len(unread) == 0:
	case len(unread) == len(t.outranked):
		t.Warnings = append(t.Warnings, t.outranked...)
	case first < 0:
		t.Warnings = append(t.Warnings, fault.Fault{Kind: fault.UnreadColumns, Place: t.columnPlace(unread[0]), Value: strings.Join(others, "\n")})
	default:
		t.Warnings = append(t.Warnings, fault.Fault{
			Kind: fault.DoubtfulColumns, Place: t.columnPlace(first), Value: strings.Join(doubtful, "\n"), Detail: strings.Join(others, "\n"),
		})
	}
}

// The words of headers that may bear on a plan, and of those that are about money, papers or people instead.
var (
	planWords = strings.Fields(`peso kg t ton tonelada toneladas sc saco sacos quantidade saldo bonificacao palete paletes pallet pallets
		entrega entregar entregue agenda agendamento agendado previsao prazo urgente prioridade
		situacao status bloqueio bloqueado cancelado liberado retira retirada devolucao
		endereco local obra destino latitude longitude coordenada
		horario janela periodo turno abre fecha almoco intervalo sabado descarga recebe recebimento
		veiculo caminhao placa acesso restricao proibido permitido aceita entra altura eixo porte disponivel
		resta restam falta faltam saiu semana leva viagens inativo financeiro estreita largura comprimento manobra folga terca ter quinta qui`)
	// progressWords matter over amounts, and not over a date or a name.
	progressWords = strings.Fields("atendido faturado faturada faturar carregado separado")
	fleetWords    = strings.Fields("reais custo valor frete tarifa diaria pedagio km capacidade jornada regiao rodizio manutencao")
	officeWords   = strings.Fields(`valor preco reais desconto comissao icms ipi imposto pagamento pagto pgto vencimento validade cobranca
		boleto titulo nf nfe nota fiscal cte vendedor representante usuario email cadastro alteracao atualizacao ultima ultimo anterior`)
)

// mayMatter reports whether a column may bear on weight, date, status, place, hours or access, by its header or its values.
func (t *Table) mayMatter(index int, date time.Time) bool {
	text := t.header(index)
	_, namesTruck := header.SizeNamed(text)
	switch {
	case slices.ContainsFunc(t.outranked, func(f fault.Fault) bool { return f.Place.Column == index+1 }):
		return true
	case t.Role == column.Fleet && (header.Mentions(text, fleetWords...) || t.some(index, groundsTruck)):
		return true
	case header.Mentions(text, officeWords...): // but for "Status da nota"
		return t.Role == column.Orders && (header.Mentions(text, "situacao", "status", "bloqueio") || t.some(index, alarms))
	case namesTruck, header.Mentions(text, planWords...), header.Mentions(text, progressWords...) && t.mostly(index, isPlainAmount):
		return true
	case t.Role == column.Customers && t.some(index, namesTruckSize):
		return true
	case t.Role == column.Orders && (t.some(index, func(c grid.Cell) bool { return isAfter(c, date) }) || t.isMixedFlag(index)):
		return true
	}
	return t.mostly(index, isHours) && (t.Role != column.Orders || !header.Mentions(text, "faturamento", "liberacao")) ||
		t.mostly(index, isWeighed) || t.some(index, stopsOrder)
}

// isMixedFlag reports whether a column says yes of some orders and no of others.
func (t *Table) isMixedFlag(index int) bool {
	says := func(answer bool) func(grid.Cell) bool {
		return func(c grid.Cell) bool {
			yes, ok := cell.YesNo(c)
			return ok && yes == answer && !isFigure(c)
		}
	}
	return t.mostly(index, isAnswer) && t.some(index, says(true)) && t.some(index, says(false))
}

func isAfter(c grid.Cell, date time.Time) bool {
	if !cell.IsDate(c) {
		return false
	}
	written, _ := cell.ParseDate(c)
	day, _ := written.Time(date)
	return !day.Before(date.AddDate(0, 0, 1))
}

func isHours(c grid.Cell) bool {
	periods, ok := cell.Periods(c)
	return isBareTime(c) || ok && strings.ContainsAny(c.Text, ":hHrR") && periods[0] != cell.AnyTime
}

func isWeighed(c grid.Cell) bool {
	n, ok := cell.ParseNumber(c)
	return ok && n.Suffix != "" && isUnit(grid.Typed(n.Suffix))
}

func stopsOrder(c grid.Cell) bool {
	return c.Kind == grid.Text && len(c.Text) > 2 && (status.Forbids(c.Text) || strings.Contains(cell.Key(c.Text), "entregafutura"))
}

var offTheRoad = regexp.MustCompile(`\b(?:oficina|manutencao|quebr\w+|conserto|revisao|parado|ferias|folga|vendido|nao (?:vem|veio|usar)|so (?:de |a )?(?:manha|tarde))\b`)

func groundsTruck(c grid.Cell) bool { return offTheRoad.MatchString(cell.Fold(c.Text)) }

func alarms(c grid.Cell) bool { return c.Kind == grid.Text && status.Alarms(c.Text) }

func isPlainAmount(c grid.Cell) bool { return isBag(c) && !isMoney(c) && !cell.IsDate(c) }

func namesTruckSize(c grid.Cell) bool {
	_, named := header.SizeNamed(c.Text)
	return c.Kind == grid.Text && named
}

// bindAlarms reads as notes the unknown columns in which a cell says "Cancelado" or "Não entregar", so that it holds its order.
func (t *Table) bindAlarms() {
	for _, i := range t.unread() {
		if !header.Mentions(t.header(i), officeWords...) && t.some(i, alarms) {
			note := header.Match{Meaning: column.Meaning{Field: column.Note}, Rank: lastRank}
			t.offer(Column{Match: note, Index: i, Header: t.header(i)})
		}
	}
}
