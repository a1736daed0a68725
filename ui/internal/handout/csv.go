package handout

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"regexp"
	"strconv"
	"strings"

	"despacho/domain"
	"despacho/internal/manifest"
	"despacho/ui/internal/words"
)

// csv writes a row for each truck, stop and order, as a Brazilian Excel expects in either language: a byte-order
// mark, semicolons, decimal commas and the day first.
func (r *round) csv() ([]byte, error) {
	header := strings.Split(r.Say(
		"Data;Rodada;Veículo;Motorista;Parada;Cód. cliente;Cliente;Cidade;Pedido;Pedido de origem;Produto;Peso (kg);Sacos;Entrega;"+
			"Saída;Chegada;Início;Fim;Volta;Rota (km);Frete (R$);Observação;Regras quebradas",
		"Date;Round;Vehicle;Driver;Stop;Customer code;Customer;City;Order;Source order;Product;Weight (kg);Bags;Delivery;"+
			"Leaves;Arrival;Start;End;Back;Route (km);Freight (R$);Note;Rules broken"), ";")
	rows := [][]string{header}
	for i, route := range r.Plan.Routes {
		for s, stop := range route.Stops {
			for n := range stop.Loads {
				rows = append(rows, r.csvRow(domain.Visit{Route: i, Stop: s}, n))
			}
		}
	}
	data := bytes.NewBufferString("\ufeff")
	writer := csv.NewWriter(data)
	writer.Comma, writer.UseCRLF = ';', true
	err := writer.WriteAll(rows)
	return data.Bytes(), err
}

func (r *round) csvRow(visit domain.Visit, line int) []string {
	route, stop := &r.Plan.Routes[visit.Route], r.Plan.At(visit)
	load := stop.Loads[line]
	v, c, order := r.vehicle(route.Vehicle), r.customer(stop.Customer), r.order(load.Order)
	var bags, km, cost string
	if count := r.bags(load); count > 0 {
		bags = decimal(count)
	}
	if visit.Stop == 0 && line == 0 { // once a route, so that the columns add up
		km, cost = decimal(float64(route.Km)), decimal(float64(route.Cost.Rounded()))
	}
	notes := manifest.Notes(r.index, &domain.Stop{Customer: c.ID, Loads: []domain.Load{load}})
	return []string{
		words.Portuguese.Date(r.Day.Date), strconv.Itoa(r.Round), asText(v.ID), asText(v.Driver), strconv.Itoa(visit.Stop + 1),
		asText(c.ID), asText(c.Name), asText(c.City), asText(order.ID), asText(cmp.Or(order.Group, string(order.ID))), asText(order.Product),
		decimal(float64(load.Kg)), bags, r.part(visit),
		r.Clock(route.Depart), r.Clock(stop.Arrive), r.Clock(stop.Start), r.Clock(stop.End), r.Clock(route.Return),
		km, cost, asText(strings.Join(notes, " / ")), asText(strings.Join(r.brokenBy(v.ID), " ")),
	}
}

// brokenBy words the broken rules that concern a truck, or no truck in particular.
func (r *round) brokenBy(truck domain.VehicleID) []string {
	var own []domain.Violation
	for _, violation := range r.violations {
		if violation.Vehicle == truck || violation.Other == truck || violation.Vehicle == "" {
			own = append(own, violation)
		}
	}
	return r.Violations(r.Day, own)
}

func decimal(value float64) string {
	return strings.ReplaceAll(words.Portuguese.Short(value, 2), ".", "")
}

var (
	// survivesExcel matches the numbers that Excel shows as they are written, and a line of an order, which is no date.
	survivesExcel = regexp.MustCompile(`^(?:0|[1-9]\d{0,10}|\d{5,}/\d+)$`)
	// readsAsValue matches what Excel may take for a number, a date, a time or a truth value.
	readsAsValue = regexp.MustCompile(`(?i)^(?:true|false|verdadeiro|falso|(?:r\$|[ (,.])*\d(?:[\d .,:/%)+-]|e[-+]?\d|[ap]m)*|` +
		`[\d ./-]*(?:jan|fe[vb]|mar|a[bp]r|ma[iy]|ju[nl]|ago|aug|se[tp]|out|oct|nov|de[zc])[a-zç]*[ ./-]*\d[\d ./-]*|` +
		`\d+[ ./-]*(?:jan|fe[vb]|mar|a[bp]r|ma[iy]|ju[nl]|ago|aug|se[tp]|out|oct|nov|de[zc])[a-zç]*)$`)
)

// asText keeps a user's text from becoming a formula, a number or a date in Excel. Most texts need nothing, and so
// reach the ERP as they are.
func asText[T ~string](value T) string {
	text := strings.TrimSpace(words.Plain(value))
	switch {
	case strings.IndexAny(text, "=+-@") == 0:
		return "'" + text
	case readsAsValue.MatchString(text) && !survivesExcel.MatchString(text):
		return `="` + text + `"`
	}
	return text
}
