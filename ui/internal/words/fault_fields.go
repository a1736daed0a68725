package words

import "despacho/io/column"

// Each name is also a header that the importer knows, so that a message can say what to call a column.
var fieldNames = map[column.Field][2]string{
	column.Ignored:       {"(não ler)", "(not read)"},
	column.Order:         {"Pedido", "Order"},
	column.Item:          {"Item", "Item"},
	column.Entered:       {"Entrada", "Entered"},
	column.EnteredTime:   {"Hora de entrada", "Entry time"},
	column.Product:       {"Produto", "Product"},
	column.Weight:        {"Peso", "Weight"},
	column.Quantity:      {"Quantidade", "Quantity"},
	column.WeightUnit:    {"Unidade", "Unit"},
	column.Bag:           {"Saco (kg)", "Bag (kg)"},
	column.Status:        {"Situação", "Status"},
	column.Held:          {"Retido", "Held"},
	column.Urgent:        {"Urgente", "Urgent"},
	column.Closed:        {"Cancelado", "Cancelled"},
	column.Released:      {"Liberado", "Released"},
	column.Carriage:      {"Tipo de frete", "Freight terms"},
	column.Due:           {"Data de entrega", "Delivery date"},
	column.Balance:       {"Saldo", "Balance"},
	column.Delivered:     {"Peso entregue", "Delivered weight"},
	column.Note:          {"Observação", "Note"},
	column.Customer:      {"Cód. cliente", "Customer code"},
	column.Store:         {"Loja", "Store"},
	column.Name:          {"Nome", "Name"},
	column.City:          {"Cidade", "City"},
	column.Address:       {"Endereço", "Address"},
	column.Phone:         {"Telefone", "Phone"},
	column.Latitude:      {"Latitude", "Latitude"},
	column.Longitude:     {"Longitude", "Longitude"},
	column.Location:      {"Coordenadas", "Coordinates"},
	column.Opens:         {"Abre", "Opens"},
	column.Closes:        {"Fecha", "Closes"},
	column.Hours:         {"Horário", "Hours"},
	column.Break:         {"Intervalo", "Break"},
	column.BreakFrom:     {"Início do intervalo", "Break start"},
	column.BreakTo:       {"Fim do intervalo", "Break end"},
	column.SaturdayOpen:  {"Abre sábado", "Opens Saturday"},
	column.SaturdayClose: {"Fecha sábado", "Closes Saturday"},
	column.Service:       {"Descarga", "Service"},
	column.Barred:        {"Veículos proibidos", "Barred vehicles"},
	column.Allowed:       {"Veículos permitidos", "Allowed vehicles"},
	column.Vehicle:       {"Veículo", "Vehicle"},
	column.Type:          {"Tipo", "Type"},
	column.Driver:        {"Motorista", "Driver"},
	column.Capacity:      {"Capacidade", "Capacity"},
	column.Rate:          {"R$/km", "Cost per km"},
	column.Available:     {"Disponível", "Available"},
	column.Ready:         {"Pronto às", "Ready at"},
	column.Count:         {"Quantidade de veículos", "Vehicle count"},
	column.Date:          {"Data", "Date"},
	column.Cutoff:        {"Corte", "Cut-off"},
	column.MaxVisits:     {"Máximo de visitas", "Max visits"},
	column.WindowRule:    {"Regra da janela", "Window rule"},
	column.OneAtATime:    {"Um caminhão por vez", "One truck at a time"},
	column.ReturnByClose: {"Voltar até fechar", "Return by close"},
	column.Speed:         {"Velocidade (km/h)", "Speed (km/h)"},
	column.RoadFactor:    {"Fator de estrada", "Road factor"},
	column.Access:        {"Acesso", "Access"},
	column.Distance:      {"Distâncias", "Distances"},
	column.DrivingTime:   {"Tempos", "Times"},
}

var unitNames = map[column.Unit][2]string{
	column.Unstated:  {"conforme a célula", "as each cell says"},
	column.Kilograms: {"kg", "kg"},
	column.Tonnes:    {"toneladas", "tonnes"},
	column.Bags:      {"sacos", "bags"},
	column.InMinutes: {"minutos", "minutes"},
	column.InHours:   {"horas", "hours"},
}

var roleNames = map[column.Role][2]string{
	column.Orders:    {"Pedidos", "Orders"},
	column.Customers: {"Clientes", "Customers"},
	column.Fleet:     {"Frota", "Fleet"},
}

// Field names the meaning of a column.
func (l Lang) Field(f column.Field) string { return l.Say(fieldNames[f][0], fieldNames[f][1]) }

// Unit names one of a field's Units.
func (l Lang) Unit(u column.Unit) string { return l.Say(unitNames[u][0], unitNames[u][1]) }

// Role names what a table lists.
func (l Lang) Role(r column.Role) string { return l.Say(roleNames[r][0], roleNames[r][1]) }
