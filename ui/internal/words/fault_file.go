package words

import (
	"despacho/io/column"
	"despacho/io/fault"
)

func (l Lang) fileFault(f fault.Fault) string {
	saveAs := l.Say(" No Excel, use Arquivo > Salvar como > Pasta de Trabalho do Excel (.xlsx).",
		" In Excel, use File > Save As > Excel Workbook (.xlsx).")
	exportAgain := l.Say(" Exporte ou copie o arquivo de novo.", " Export or copy the file again.")
	onlyToday := l.Say(" Exporte só o que é do dia.", " Export only what the day needs.")
	switch most := l.Number(f.Amount, 0); f.Kind {
	case fault.NotFound:
		return l.Say("o arquivo não existe. Confira o nome e a pasta.", "there is no such file. Check its name and folder.")
	case fault.Unreadable:
		return l.Sayf("não foi possível ler (%s). Confira se é um arquivo, e feche-o se estiver aberto em outro programa.",
			"it cannot be read (%s). Check that it is a file, and close it if another program has it open.", Plain(f.Detail))
	case fault.EmptyFile:
		return l.Say("o arquivo está vazio.", "the file is empty.") + exportAgain
	case fault.OldExcel:
		return l.Say(
			"é um arquivo de um Excel muito antigo, que o despacho não lê.",
			"this file is from a very old Excel, which despacho does not read.") + saveAs
	case fault.Password:
		return l.Say(
			"o arquivo tem senha. Salve uma cópia sem ela: no Excel, apague-a em Arquivo > Informações > Proteger Pasta de Trabalho; "+
				"no LibreOffice, desmarque Salvar com senha em Salvar como.",
			"the file has a password. Save a copy without it: in Excel, clear it under File > Info > Protect Workbook; "+
				"in LibreOffice, untick Save with password under Save As.")
	case fault.OtherFormat:
		switch f.Detail {
		case "":
			return l.Say(
				"não é uma planilha (.xlsx, .xls, .ods ou CSV) nem um arquivo do dia.",
				"this is neither a spreadsheet (.xlsx, .xls, .ods or CSV) nor a day file.")
		case "NF-e", "CT-e", "MDF-e":
			return l.Sayf(
				"é o XML de um documento fiscal (%s), e não uma lista de pedidos. Exporte do ERP os pedidos em aberto, como planilha ou CSV.",
				"this is the XML of a tax document (%s), not a list of orders. Export the open orders from the ERP, as a spreadsheet or CSV.", f.Detail)
		}
		return l.Sayf("é um arquivo %s, que o despacho não lê. Salve ou exporte os dados como .xlsx ou CSV.",
			"this is a file in %s format, which despacho does not read. Save or export the data as .xlsx or CSV.", f.Detail)
	case fault.Damaged:
		return l.Say("o arquivo está danificado ou incompleto.", "the file is damaged or incomplete.") + exportAgain
	case fault.CutShort:
		return l.Say(
			"o arquivo foi cortado: está incompleto e podem faltar linhas.",
			"the file is cut short: it is incomplete and rows may be missing.") + exportAgain
	case fault.OpenQuote:
		return l.Say("há aspas que não se fecham, ou o arquivo foi cortado. Feche as aspas ou exporte de novo.",
			"a quote is never closed, or the file is cut short. Close the quote or export again.")
	case fault.TooLarge:
		return l.Sayf("o arquivo passa do limite de %s MB.", "the file is over the limit of %s MB.", l.Number(f.Amount/(1<<20), 0)) + onlyToday
	case fault.TooLargeUnzipped:
		return l.Sayf(
			"descompactado, o arquivo passa do limite de %s MB.",
			"unzipped, the file is over the limit of %s MB.", l.Number(f.Amount/(1<<20), 0)) + onlyToday
	case fault.TooManyRows:
		return l.Sayf("passa do limite de %s linhas.", "over the limit of %s rows.", most) + onlyToday
	case fault.TooManyCells:
		return l.Sayf("passa do limite de %s células.", "over the limit of %s cells.", most) + onlyToday
	case fault.TooManyCustomers:
		return l.Sayf(
			"passa do limite de %s clientes com pedidos. Divida o dia por região.",
			"over the limit of %s customers with orders. Divide the day by region.", most)
	case fault.TooManyTrucks:
		return l.Sayf("passa do limite de %s veículos. Deixe só a frota do dia.", "over the limit of %s trucks. Keep only the day's fleet.", most)
	default:
		return ""
	}
}

func (l Lang) layoutFault(f fault.Fault) string {
	orBook := l.Say(", ou indique o cadastro do CD (--depot).", ", or give the depot book (--depot).")
	switch field := l.Field(f.Field); f.Kind {
	case fault.NoOrders:
		return l.Say("não há uma tabela de pedidos. Ela precisa de um cabeçalho com Pedido, Cód. cliente e Peso (kg).",
			"there is no table of orders. It needs a header row with Order, Customer and Weight (kg).")
	case fault.NoCustomers:
		return l.Say("faltam os clientes. Inclua a aba Clientes, com Cód. cliente, Latitude e Longitude",
			"the customers are missing. Add a Customers sheet, with Customer, Latitude and Longitude") + orBook
	case fault.NoFleet:
		return l.Say("falta a frota. Inclua a aba Frota, com Veículo, Capacidade (t) e R$/km",
			"the fleet is missing. Add a Fleet sheet, with Vehicle, Capacity (t) and Cost per km") + orBook
	case fault.NoDepot:
		return l.Say("falta o local do CD. Inclua a aba CD, com as linhas Latitude e Longitude",
			"the depot's place is missing. Add a Depot sheet, with the rows Latitude and Longitude") + orBook
	case fault.MissingColumn:
		text := l.Sayf(
			"falta a coluna %s. Inclua-a, ou dê esse título à coluna certa.",
			"the column %s is missing. Add it, or give the right column that header.", field)
		if f.Value != "" {
			text += l.Say(" Títulos não reconhecidos: ", " Headers not understood: ") + quoted(f.Value) + "."
		}
		return text
	case fault.TwoColumns:
		return l.Sayf("%s e %s (%s) podem ser a coluna %s, e diferem. Apague ou renomeie uma delas.",
			"%s and %s (%s) could both be the column %s, and they differ. Delete or rename one.", quoted(f.Value), quoted(f.Detail), l.other(f), field)
	case fault.TwoSheets:
		return l.Sayf("esta aba e a %s têm o mesmo tipo de tabela. Chame a certa de %s.",
			"this sheet and %s hold the same kind of table. Name the right one %s.", l.other(f), l.Role(column.Role(f.Detail)))
	case fault.NoUnit:
		if f.Field == column.Service || f.Field == column.Meal {
			return l.Sayf(
				"%s pode estar em horas ou em minutos. Escreva a unidade, como 90 min.",
				"%s may be hours or minutes. Write the unit, such as 90 min.", l.subject(f))
		}
		return l.Sayf("%s não diz a unidade, e mais de uma é possível. Escreva (kg), (t) ou (sacos) no título da coluna.",
			"%s gives no unit, and more than one is possible. Put (kg), (t) or (bags) in the column's header.", l.subject(f))
	case fault.BadMatrix:
		if f.Field == column.Access {
			return l.Say("a matriz de acesso precisa de uma linha por cliente, com o código, e de uma coluna por veículo ou tipo.",
				"the access matrix needs a row per customer, with its code, and a column per truck or type.")
		}
		return l.Say("a matriz precisa de CD e dos códigos dos clientes na primeira linha e na primeira coluna.",
			"the matrix needs CD and the customers' codes in its first row and its first column.")
	case fault.ShiftedRow:
		return l.Sayf("a linha %s não tem o número de colunas do cabeçalho. Confira os separadores, e ponha entre aspas o valor que contém um.",
			"the row %s does not have as many columns as the header. Check its separators, and quote any value that holds one.", quoted(f.Value))
	default:
		return ""
	}
}

func (l Lang) dayFileFault(f fault.Fault) string {
	switch value := quoted(f.Value); f.Kind {
	case fault.Syntax:
		return l.Sayf(
			"erro de sintaxe em %s. Confira a pontuação ali e logo antes.",
			"syntax error at %s. Check the punctuation there and just before.", value)
	case fault.NotDayFile:
		return l.Sayf(
			`não é um arquivo do dia: o formato é %s, e deve ser "format": %s.`,
			`this is not a day file: its format is %s, and must be "format": %s.`, value, quoted(f.Detail))
	case fault.NewerFormat:
		return l.Sayf("o formato %s é de outra versão do despacho; esta lê %s. Atualize o programa.",
			"the format %s is of another version of despacho; this one reads %s. Update the program.", value, quoted(f.Detail))
	case fault.WrongType:
		return l.Sayf("%s não serve aqui. Escreva como em %s.", "%s does not fit here. Write it like %s.", value, f.Detail)
	case fault.Misspelt:
		return l.Sayf("o campo %s não existe. Escreva %s.", "there is no field %s. Write %s.", value, quoted(f.Detail))
	case fault.Repeated:
		return l.Say("o campo aparece duas vezes. Deixe só uma.", "the field appears twice. Keep only one.")
	case fault.Unsupported:
		return l.Sayf("o despacho não lê %s. Use um arquivo EUC_2D com um só depósito, o nó 1, e sem outras restrições.",
			"despacho does not read %s. Use an EUC_2D file with one depot, node 1, and no other constraints.", value)
	default:
		return ""
	}
}
