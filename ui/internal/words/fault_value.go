package words

import (
	"despacho/io/column"
	"despacho/io/fault"
)

func (l Lang) valueFault(f fault.Fault) string {
	switch subject := l.subject(f); f.Kind {
	case fault.Missing:
		if f.Field == "" {
			return l.Say("falta este valor. Preencha-o.", "this value is missing. Fill it in.")
		}
		if f.Value != "" {
			return l.Sayf("%s não é um valor. Preencha a célula.", "%s is no value. Fill in the cell.", subject)
		}
		return l.Sayf("%s está em branco. Preencha a célula.", "%s is blank. Fill in the cell.", l.Field(f.Field))
	case fault.ErrorCell:
		return l.Sayf(
			"%s é um erro de fórmula. Corrija a fórmula ou digite o valor.",
			"%s is a formula error. Mend the formula or type the value.", subject)
	case fault.BadFormula:
		return l.Sayf("%s é uma fórmula sem resultado. Abra no Excel e salve de novo, ou digite o valor.",
			"%s is a formula with no result. Open it in Excel and save again, or type the value.", subject)
	case fault.NotNumber:
		return l.Sayf(
			"%s não é um número. Escreva só em algarismos, como %s.",
			"%s is not a number. Write it in digits, such as %s.", subject, l.example(f.Field))
	case fault.NotWhole:
		return l.Sayf("%s não é um número inteiro. Tire as casas decimais.", "%s is not a whole number. Drop the decimals.", subject)
	case fault.NotTime:
		return l.Sayf("%s não é um horário claro. Escreva como 08:30.", "%s is not a clear time. Write it like 08:30.", subject)
	case fault.NotPeriod:
		return l.Sayf("%s não é um período claro. Escreva como %s.", "%s is not a clear period. Write it like %s.", subject, l.example(f.Field))
	case fault.NotDate:
		return l.Sayf(
			"%s não é uma data. Escreva dia/mês/ano, como 02/03/2026.",
			"%s is not a date. Write day/month/year, such as 02/03/2026.", subject)
	case fault.NotYesNo:
		return l.Sayf("%s não é sim nem não. Escreva Sim ou Não.", "%s is neither yes nor no. Write Yes or No.", subject)
	case fault.NotPlace:
		return l.Sayf(
			"%s não é uma coordenada válida. Escreva como %s.",
			"%s is not a valid coordinate. Write it like %s.", subject, l.example(f.Field))
	case fault.ShortLink:
		return l.Sayf("%s é um link curto, sem coordenadas. Abra-o no navegador e copie o endereço completo.",
			"%s is a shortened link, with no coordinates. Open it in a browser and copy the full address.", subject)
	case fault.NotChoice:
		return l.Sayf("%s não é uma das opções. Use uma destas: %s.", "%s is not one of the choices. Use one of: %s.", subject, f.Detail)
	case fault.MangledCode:
		return l.Sayf("%s é um código que o Excel transformou em número ou data. Formate a coluna como texto e digite-o de novo.",
			"%s is a code that Excel turned into a number or a date. Format the column as text and type it again.", subject)
	case fault.AmbiguousNumber:
		return l.Sayf("%s é ambíguo: o separador pode ser de milhar ou decimal. Escreva sem separador de milhar, como %s.",
			"%s is ambiguous: the separator may mark thousands or decimals. Write it with no thousands separator, such as %s.", subject, l.example(f.Field))
	case fault.UnknownUnit:
		return l.Sayf(
			"%s não está em uma unidade conhecida. Use kg, t ou sacos (KG, TO, SC).",
			"%s is in no known unit. Use kg, t or bags (KG, TO, SC).", subject)
	case fault.UnitClash:
		return l.Sayf("%s contradiz a unidade %s da mesma linha. Escreva o valor com a unidade certa, como 2900 kg.",
			"%s contradicts the unit %s in the same row. Write the value with the right unit, such as 2900 kg.", subject, quoted(f.Detail))
	case fault.NoBagWeight:
		return l.Sayf("%s está em sacos, mas falta o peso do saco. Preencha a coluna Saco (kg), ou escreva o peso, como 2900 kg.",
			"%s is in bags, but the bag's weight is missing. Fill in the column Bag (kg), or write the weight, such as 2900 kg.", subject)
	case fault.WeightOfOne:
		return l.Sayf("%s é o peso de um só saco, mas a quantidade é %s. Escreva o peso total, ou chame a coluna de Saco (kg).",
			"%s is the weight of one bag, but the quantity is %s. Write the total weight, or name the column Bag (kg).", l.subject(f), quoted(f.Detail))
	case fault.MergedWeight:
		return l.Sayf("%s está em uma célula mesclada sobre mais de um pedido. Dê a cada linha o seu peso.",
			"%s is in a cell merged over more than one order. Give each row its own weight.", subject)
	default:
		return ""
	}
}

func (l Lang) example(field column.Field) string {
	switch field {
	case column.Weight, column.Quantity, column.Balance, column.Delivered, column.MinPart:
		return "2900 kg"
	case column.Service, column.Meal:
		return "60 min"
	case column.Duty:
		return "10 h"
	case column.Axles:
		return "3"
	case column.Capacity, column.PaidWeight:
		return "14000 kg"
	case column.Rate:
		return l.Number(4.54, 2)
	case column.Latitude:
		return "-23.50167"
	case column.Longitude:
		return "-47.45806"
	case column.Location:
		return "-23.50167, -47.45806"
	case column.Hours:
		return "08:00-18:00"
	case column.Break:
		return "12:00-13:00"
	default:
		return l.Say("50 ou 1,5", "50 or 1.5")
	}
}

func (l Lang) senseFault(f fault.Fault) string {
	switch subject, amount := l.subject(f), l.Short(f.Amount, 3); f.Kind {
	case fault.NotPositive:
		return l.Sayf("%s deve ser maior que zero. Corrija o valor.", "%s must be more than zero. Correct the value.", subject)
	case fault.TooSmall:
		return l.Sayf(
			"%s é pequeno demais: o mínimo é %s. Confira o valor e a unidade.",
			"%s is too small: the least is %s. Check the value and its unit.", subject, amount+limitUnit(f.Field))
	case fault.TooBig:
		return l.Sayf(
			"%s é grande demais: o máximo é %s. Confira o valor e a unidade.",
			"%s is too large: the most is %s. Check the value and its unit.", subject, amount+limitUnit(f.Field))
	case fault.TooLight:
		return l.Sayf("%s daria só %s kg. Se são toneladas ou sacos, diga no título da coluna; se está certo, escreva kg depois do número.",
			"%s would be only %s kg. If it is tonnes or bags, say so in the header; if it is right, write kg after the number.", subject, amount)
	case fault.ClosesFirst:
		return l.Sayf(
			"%s: o fim não vem depois do início, %s. Corrija um dos dois horários.",
			"%s: it does not close after it opens, at %s. Correct one of the two times.", subject, Plain(f.Detail))
	case fault.Twin:
		return l.Sayf("%s está repetido: já aparece em %s. Corrija o código ou apague a linha repetida.",
			"%s is a duplicate: it already stands at %s. Correct the id or delete the repeated row.", subject, l.other(f))
	case fault.Contradiction:
		return l.Sayf(
			"%s difere de %s, que %s dá ao mesmo cliente. Deixe os dois iguais.",
			"%s differs from %s, which %s gives the same customer. Make them agree.", subject, quoted(f.Detail), l.other(f))
	case fault.UnknownCustomer:
		return l.Sayf("o cliente %s não está no cadastro. Corrija o código, ou cadastre o cliente com as coordenadas.",
			"customer %s is unknown. Correct the code, or add the customer with its coordinates.", quoted(f.Value))
	case fault.WhichCustomer:
		return l.Sayf("%s pode ser mais de um cliente ou loja (%s). Escreva o código completo, e cadastre cada loja.",
			"%s could be more than one customer or store (%s). Write the full code, and list each store.", quoted(f.Value), Plain(f.Detail))
	case fault.BadSibling:
		return l.Sayf(
			"o pedido %s só sai inteiro, e outra linha dele tem um problema. Corrija %s.",
			"order %s ships only whole, and another of its lines is bad. Mend %s.", quoted(f.Value), l.other(f))
	case fault.ZeroPlace:
		return l.Sayf(
			"%s: a coordenada é zero. Copie latitude e longitude de um mapa.",
			"%s: the coordinate is zero. Copy latitude and longitude from a map.", subject)
	case fault.SwappedPlace:
		return l.Sayf(
			"%s: latitude e longitude parecem trocadas. Inverta as duas.",
			"%s: latitude and longitude look swapped. Exchange them.", subject)
	case fault.FarPlace:
		return l.Sayf("%s: o ponto fica a %s km do CD. Confira latitude, longitude e o sinal de menos.",
			"%s: the point lies %s km from the depot. Check latitude, longitude and the minus sign.", subject, l.Number(f.Amount, 0))
	case fault.FarDepot:
		return l.Sayf("%s: o CD fica a %s km dos clientes. Confira latitude, longitude e o sinal de menos.",
			"%s: the depot lies %s km from the customers. Check latitude, longitude and the minus sign.", subject, l.Number(f.Amount, 0))
	case fault.NotInMatrix:
		return l.Sayf(
			"%s não está na matriz (%s). Inclua a linha e a coluna dele.",
			"%s is not in the matrix (%s). Add its row and its column.", subject, l.other(f))
	case fault.WrongMatrixSize:
		return l.Sayf(
			"a lista tem %s itens, e deve ter %s: o CD e cada cliente.",
			"the list has %s items, and must have %s: the depot and each customer.", Plain(f.Value), amount)
	default:
		return ""
	}
}

func limitUnit(field column.Field) string {
	switch field {
	case column.Weight, column.Quantity, column.Capacity, column.Bag, column.Balance, column.Delivered, column.PaidWeight, column.MinPart:
		return " kg"
	case column.Service, column.DrivingTime, column.Meal, column.Duty:
		return " min"
	case column.Distance, column.FromKm, column.ToKm:
		return " km"
	default:
		return ""
	}
}
