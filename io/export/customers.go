package export

import "despacho/domain"

// Customers returns a workbook with only the list of customers, as a depot book has it.
func Customers(customers []domain.Customer, words Words) ([]byte, error) {
	b := newBook(words)
	b.addForm(name{"Clientes", "Customers"}, b.customerTable(customers), b.customerCells(&domain.Customer{}))
	return b.bytes()
}
