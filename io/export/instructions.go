package export

// addInstructions writes the template's last sheet, which the importer passes over.
func (b *book) addInstructions(hasSamples bool) {
	s := b.addSheet(name{"Instruções", "Instructions"})
	s.setPage(portrait)
	s.hideGrid()
	s.setWidths(74)
	s.add(titleLook, b.label("Como preencher", "How to fill this in"))
	if hasSamples {
		s.paragraph(look{}, b.Say(
			"Os dados desta planilha são sintéticos: lojas e pedidos inventados. Apague-os e escreva os seus, mantendo os títulos das colunas.",
			"The data in this workbook are synthetic: invented shops and orders. Delete them and write your own, keeping the columns' headers."))
	}
	for _, paragraph := range []name{
		{
			"Pedidos: uma linha por pedido e produto. Os mais antigos seguem primeiro. Com o peso do saco, um pedido só é dividido entre sacos.",
			"Orders: a row for each order and product. The oldest ship first. Given a bag's weight, an order is only divided between bags.",
		},
		{
			"Clientes: código, latitude e longitude são obrigatórios. Sem horário, vale das 08:00 às 18:00, e até 13:00 no sábado. Sem tempo de descarga, valem 90 minutos.",
			"Customers: code, latitude and longitude are required. With no hours, 08:00 to 18:00 applies, and 13:00 on a Saturday. With no service time, 90 minutes.",
		},
		{
			"Em veículos proibidos e permitidos, escreva placas, tipos ou motoristas, separados por ponto e vírgula.",
			"Under barred and allowed vehicles, write plates, types or drivers, separated by semicolons.",
		},
		{
			"Frota: um caminhão por linha, na ordem da fila dos motoristas.",
			"Fleet: a truck on each row, in the order of the drivers' queue.",
		},
		{
			"O frete de uma viagem soma R$/viagem, R$/km de ida e volta e R$/parada depois da primeira, e nunca fica abaixo do Frete mínimo. " +
				"Preencha só o que o CD paga.",
			"A trip's freight adds the cost per trip, per km there and back, and per stop after the first, and is never below the minimum cost. " +
				"Fill in only what the depot pays.",
		},
		{
			"Se o caminhão é pago por tonelada, escreva em Peso pago o mínimo que se paga (a capacidade, se há frete morto; 0, se vale só a carga). " +
				"Na aba Fretes, dê o R$/t por cliente, por cidade ou por faixa de km.",
			"If a truck is paid by the tonne, write under Paid weight the least that is paid for (its capacity, or 0 if only the load counts). " +
				"In the sheet Rates, give the cost per tonne by customer, by town or by band of km.",
		},
		{
			"Com Eixos, a viagem abaixo do piso da ANTT fica marcada; com Pagar o piso, ela custa o piso. " +
				"A aba Piso, se preenchida, substitui a tabela do programa.",
			"With Axles, a trip below ANTT's floor is marked; with Pay the floor, it costs the floor. " +
				"The sheet Floor, if filled in, replaces the program's table.",
		},
		{
			"Jornada limita o tempo da saída à volta, e a da aba CD vale para quem não tem a sua. A Refeição começa entre os dois horários. " +
				"Parte mínima é o menor peso de cada visita de um pedido dividido. Apague o valor para desligar cada regra.",
			"The duty limit runs from departure to return, and the Depot sheet's applies to trucks with none. The meal starts between its two times. " +
				"The least part is the lightest visit of a divided order. Clear a value to turn its rule off.",
		},
		{
			"CD: troque a data a cada dia, ou apague-a para valer sempre a de hoje. O fator de estrada multiplica a distância em linha reta. Pedidos que entram após o corte da véspera começam retidos.",
			"Depot: change the date each day, or clear it so that today's always applies. The road factor multiplies straight-line distances. Orders entered after the eve's cut-off start out held.",
		},
	} {
		s.paragraph(look{}, b.call(paragraph))
	}
}
