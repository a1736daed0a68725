package desk

import (
	"cmp"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/words"
)

// Deed is a kind of step in the undo history. The values are saved with the day.
type Deed string

// The deeds.
const (
	Hold      Deed = "hold"
	Urge      Deed = "urge"
	Correct   Deed = "correct"
	Customer  Deed = "customer"
	ShipAgain Deed = "ship_again"
	Tick      Deed = "tick"
	Truck     Deed = "truck"
	Queue     Deed = "queue"
	Standard  Deed = "standard"
	Access    Deed = "access"
	Plan      Deed = "plan"
	Edit      Deed = "edit"
	Lock      Deed = "lock"
	Pin       Deed = "pin"
	Dispatch  Deed = "dispatch"
	Recall    Deed = "recall"
	Start     Deed = "start"
	Reload    Deed = "reload"
	Restart   Deed = "restart"

	AddOrder    Deed = "add_order"
	Close       Deed = "close"
	Reopen      Deed = "reopen"
	Twin        Deed = "twin"
	Return      Deed = "return"
	RecallTrip  Deed = "recall_trip"
	CorrectTrip Deed = "correct_trip"
	Retime      Deed = "retime"
)

var deedNames = map[Deed][2]string{
	Hold:      {"reter ou liberar o pedido", "holding or releasing order"},
	Urge:      {"urgência do pedido", "urgency of order"},
	Customer:  {"alteração do cliente", "change to customer"},
	Correct:   {"correção do pedido", "correction of order"},
	ShipAgain: {"novo envio do pedido", "shipping again of order"},
	Tick:      {"disponibilidade de", "availability of"},
	Truck:     {"alteração do caminhão", "change to truck"},
	Queue:     {"lugar na fila de", "place in the queue of"},
	Standard:  {"volta à frota padrão", "going back to the standard fleet"},
	Access:    {"acesso a", "access to"},
	Plan:      {"planejamento", "planning"},
	Edit:      {"mudança no plano", "change to the plan"},
	Lock:      {"trava da rota de", "lock on the route of"},
	Pin:       {"fixação de", "pin of"},
	Dispatch:  {"despacho da rodada", "dispatch of round"},
	Recall:    {"cancelamento da rodada", "taking back of round"},
	Start:     {"início da rodada", "the round's start"},
	Reload:    {"leitura da planilha", "reading of the sheet"},
	Restart:   {"recomeço do dia", "starting the day over"},

	AddOrder:    {"inclusão do pedido", "adding order"},
	Close:       {"encerramento do pedido", "closing order"},
	Reopen:      {"reabertura do pedido", "reopening order"},
	Twin:        {"resposta sobre o pedido", "answer about order"},
	Return:      {"devolução de", "return from"},
	RecallTrip:  {"cancelamento da viagem de", "recall of the trip of"},
	CorrectTrip: {"troca na viagem de", "correction of the trip of"},
	Retime:      {"novos horários", "timing again"},
}

func describe(l words.Lang, deed domain.Deed) string {
	name := deedNames[Deed(deed.Kind)]
	return strings.TrimSpace(words.Plain(cmp.Or(l.Say(name[0], name[1]), deed.Kind) + " " + deed.Subject))
}
