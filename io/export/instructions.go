package export

// addInstructions writes the template's last sheet, which the importer passes over.
func (b *book) addInstructions() {
	s := b.addSheet(name{"Instruções", "Instructions"})
	s.setPage(portrait)
	s.hideGrid()
	s.setWidths(100)
	s.add(titleLook, b.label("Como preencher", "How to fill this in"))
	for _, paragraph := range []name{
		{
			"Os dados desta planilha são sintéticos: lojas e pedidos inventados. Apague-os e escreva os seus, mantendo os títulos das colunas.",
			"The data in this workbook are synthetic: invented shops and orders. Delete them and write your own, keeping the columns' headers.",
		},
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
			"CD: troque a data a cada dia, ou apague-a para valer sempre a de hoje. O fator de estrada multiplica a distância em linha reta. Pedidos que entram após o corte da véspera começam retidos.",
			"Depot: change the date each day, or clear it so that today's always applies. The road factor multiplies straight-line distances. Orders entered after the eve's cut-off start out held.",
		},
	} {
		s.paragraph(look{}, b.call(paragraph))
	}
}
