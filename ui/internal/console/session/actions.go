package session

import (
	"cmp"
	"strings"

	"despacho/domain"
	"despacho/ui/internal/words"
)

// Action is a kind of step in the undo history. The values are saved with the day.
type Action string

// The actions.
const (
	Hold      Action = "hold"
	Urge      Action = "urge"
	Correct   Action = "correct"
	Customer  Action = "customer"
	ShipAgain Action = "ship_again"
	Tick      Action = "tick"
	Truck     Action = "truck"
	Queue     Action = "queue"
	Standard  Action = "standard"
	Access    Action = "access"
	Plan      Action = "plan"
	Edit      Action = "edit"
	Lock      Action = "lock"
	Pin       Action = "pin"
	Dispatch  Action = "dispatch"
	Recall    Action = "recall"
	Start     Action = "start"
	Reload    Action = "reload"
	Restart   Action = "restart"

	AddOrder    Action = "add_order"
	Close       Action = "close"
	Reopen      Action = "reopen"
	Twin        Action = "twin"
	Return      Action = "return"
	RecallTrip  Action = "recall_trip"
	CorrectTrip Action = "correct_trip"
	Retime      Action = "retime"
)

var actionNames = map[Action][2]string{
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

func describe(l words.Lang, action domain.Deed) string {
	name := actionNames[Action(action.Kind)]
	return strings.TrimSpace(words.Plain(cmp.Or(l.Say(name[0], name[1]), action.Kind) + " " + action.Subject))
}
