package words

import "despacho/io/fault"

// crossFault words the faults that show only when one value is held against another.
func (l Lang) crossFault(f fault.Fault) string {
	switch subject, detail := l.subject(f), Plain(f.Detail); f.Kind {
	case fault.WeightDiffers:
		return l.Sayf(
			"%s não bate com a quantidade %s, que pesa %s kg. Corrija o peso ou a quantidade.",
			"%s does not agree with the quantity %s, which weighs %s kg. Correct the weight or the quantity.",
			subject, quoted(f.Detail), l.Short(f.Amount, 0))
	case fault.RepeatedTotal:
		return l.Sayf(
			"%s é o total do pedido, repetido em cada linha. Dê a cada linha o seu peso, ou deixe uma linha por pedido.",
			"%s is the order's total, repeated on each line. Give each line its own weight, or keep one row for each order.", subject)
	case fault.SampleCustomer:
		return l.Sayf(
			"o cliente %s só existe como exemplo do modelo, %s. Apague os clientes de exemplo e cadastre o verdadeiro.",
			"customer %s exists only as the template's sample, %s. Delete the sample customers and add the real one.",
			quoted(f.Value), quoted(f.Detail))
	case fault.NightHours:
		return l.Sayf(
			"%s termina antes de o CD abrir, às %s. Se é à tarde, escreva como 14:00-17:00; se é de madrugada, como 02:00-05:00.",
			"%s ends before the depot opens, at %s. For the afternoon, write it like 14:00-17:00; for the night, like 02:00-05:00.",
			subject, detail)
	case fault.MatrixSpeed:
		return l.Sayf(
			"lidos assim, os tempos dão %s km/h. Se estão em horas ou segundos, chame a aba de Tempos (h) ou Tempos (s).",
			"read so, the times give %s km/h. If they are hours or seconds, name the sheet Times (h) or Times (s).", l.Short(f.Amount, 1))
	case fault.NoTonneRate:
		return l.Sayf(
			"%s não tem frete por tonelada, e há veículo pago por tonelada. Dê o R$/t dele, da cidade ou da faixa de km na aba Fretes.",
			"%s has no rate per tonne, and a truck is paid by the tonne. Give its rate, its town's or its band's in the sheet Rates.", subject)
	case fault.NoTariff:
		return l.Say(
			"este veículo não tem preço, e os outros têm. Preencha R$/km, R$/viagem, Frete mínimo ou Peso pago.",
			"this truck has no price, and the others have. Fill in Cost per km, Cost per trip, Minimum cost or Paid weight.")
	case fault.NoAxleFloor:
		return l.Sayf(
			"%s: a tabela do piso não tem tão poucos eixos. Corrija o número ou inclua a linha na aba Piso.",
			"%s: the table of floors has no row for so few axles. Correct the number, or add the row to the sheet Floor.", subject)
	case fault.MealBeforeOpening:
		return l.Sayf(
			"%s: a refeição teria de começar antes de o CD abrir, às %s. Corrija até que hora ela pode começar.",
			"%s: the meal would have to start before the depot opens, at %s. Correct the time by which it must start.", subject, detail)
	default:
		return ""
	}
}

func (l Lang) crossWarning(f fault.Fault) string {
	rows := l.Count(int(f.Amount), "linha", "linhas", "row", "rows")
	switch subject, value, detail := l.subject(f), quoted(f.Value), Plain(f.Detail); f.Kind {
	case fault.OtherName:
		return l.Sayf(
			"%s não é o nome que este código tem no cadastro, %s (%s assim). Confira o código: a entrega segue o cadastro.",
			"%s is not the name that this code has in the list, %s (%s like it). Check the code: the delivery follows the list.",
			value, quoted(f.Detail), rows)
	case fault.OtherNames:
		return l.Sayf(
			"%s clientes têm outro nome no cadastro, como %s. Confira se o cadastro é o certo: as entregas seguem os códigos.",
			"%s customers have another name in the list, such as %s. Check that it is the right list: deliveries follow the codes.",
			l.Number(f.Amount, 0), value)
	case fault.OtherAddress:
		return l.Sayf(
			"%s %s não é o local do cliente, e o pedido começa retido (%s assim). Dê Latitude e Longitude na linha do pedido, "+
				"ou diga no console que é o mesmo lugar.",
			"%s %s is not the customer's place, so the order starts out held (%s like it). Give Latitude and Longitude on the order's row, "+
				"or say in the console that it is the same place.", detail, value, rows)
	case fault.AddressesDiffer:
		return l.Sayf(
			"a coluna %s difere do cadastro na maioria dos clientes, como em %s. As entregas seguem o cadastro.",
			"the column %s differs from the list for most customers, as in %s. Deliveries follow the list.", quoted(f.Detail), value)
	case fault.LightOrders:
		return l.Sayf(
			"%s foi lido em quilos, como diz a coluna, e é muito leve (%s assim). Confira se não são toneladas ou sacos.",
			"%s was read as kilograms, as its column says, and is very light (%s like it). Check that it is not tonnes or bags.", subject, rows)
	case fault.MaybeMonthFirst:
		return l.Sayf(
			"%s foi lida como dia/mês, e fica a semanas do dia da entrega (%s assim). Se o mês vem primeiro, exporte as datas como dia/mês/ano.",
			"%s was read as day/month, and lies weeks from the delivery day (%s like it). If the month comes first, export dates as day/month/year.",
			subject, rows)
	case fault.TotalLine:
		return l.Sayf(
			"%s é a soma das outras linhas do pedido, e esta linha não foi lida (%s assim).",
			"%s is the sum of the order's other lines, and this row was not read (%s like it).", subject, rows)
	case fault.SharedTotal:
		return l.Sayf(
			"%s é o total do pedido, repetido em cada linha. O peso de cada uma veio da quantidade.",
			"%s is the order's total, repeated on each line. Each line's weight was taken from its quantity.", subject)
	case fault.HourOutside:
		return l.Sayf(
			"%s não cabe no horário do cliente, %s, e o plano não a segue. Corrija um dos dois.",
			"%s does not fit the customer's hours, %s, and no plan follows it. Correct one of the two.", subject, detail)
	case fault.ClashingHours:
		return l.Sayf(
			"%s não combina com a de outro pedido do cliente, em %s, e o plano não segue nenhuma. Retenha um deles para outra rodada.",
			"%s is at odds with that of another order of the customer, at %s, and no plan follows either. Hold one for another round.",
			subject, l.other(f))
	case fault.OddHours:
		return l.Sayf(
			"%s fica fora do horário %s (%s assim). Confira; horas da tarde se escrevem como 14:00.",
			"%s lies outside the hours %s (%s like it). Check it; afternoon hours are written like 14:00.", subject, detail, rows)
	case fault.OddDistances:
		return l.Sayf(
			"as distâncias são %s vezes a linha reta entre os pontos. Confira a unidade, os códigos e as coordenadas.",
			"the distances are %s times the straight line between the points. Check the unit, the codes and the coordinates.", l.Short(f.Amount, 2))
	case fault.FastLeg:
		return l.Sayf(
			"o trecho %s daria %s km/h. Confira o tempo e a distância dele.",
			"the leg %s would be driven at %s km/h. Check its time and its distance.", value, l.Number(f.Amount, 0))
	case fault.SampleOrders:
		return l.Sayf(
			"%s é um exemplo do modelo, e entra no plano com os pedidos verdadeiros (%s assim). Apague os exemplos.",
			"%s is one of the template's samples, and is planned with the real orders (%s like it). Delete the samples.", subject, rows)
	default:
		return ""
	}
}
