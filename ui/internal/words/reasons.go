package words

import (
	"strings"

	"despacho/domain"
)

// Reason names, in two or three words, why an order waits.
func (l Lang) Reason(r domain.Reason) string {
	switch r {
	case domain.NoAccess:
		return l.Say("sem acesso", "no access")
	case domain.MissesWindow:
		return l.Say("fora da janela", "misses the window")
	case domain.VisitLimit:
		return l.Say("limite de visitas", "visit limit")
	case domain.FleetFull:
		return l.Say("frota cheia", "fleet full")
	case domain.NoTime:
		return l.Say("sem tempo", "no time")
	case domain.MethodFailed:
		return l.Say("sem lugar", "not placed")
	case domain.Held:
		return l.Say("retido", "held")
	}
	return Plain(r)
}

// ReasonAt is Reason for an order of this customer.
func (l Lang) ReasonAt(c *domain.Customer, r domain.Reason) string {
	if r == domain.NoAccess && c.Unlocated() {
		return l.Precision(domain.NotLocated)
	}
	return l.Reason(r)
}

// Reasons returns, for each entry of plan.Waiting, the sentences that say why it waits and what would let it ship.
func (l Lang) Reasons(day *domain.Day, plan *domain.Plan) []string {
	if len(plan.Waiting) == 0 {
		return nil
	}
	index := day.Index()
	sentences := make([]string, len(plan.Waiting))
	for i, entry := range plan.Waiting {
		w := waiting{Lang: l, day: day, index: index, order: &domain.Order{}, customer: &domain.Customer{}}
		w.byHand = plan.Method == domain.Manual
		if !w.byHand {
			w.advice = plan.Advice[entry.Order]
		}
		if order := index.Order(entry.Order); order != nil && index.Customer(order.Customer) != nil {
			w.order, w.customer = order, index.Customer(order.Customer)
		}
		sentences[i] = w.cause(entry.Reason) + w.cure(entry.Reason)
	}
	return sentences
}

type waiting struct {
	Lang
	day      *domain.Day
	index    *domain.Index
	order    *domain.Order
	customer *domain.Customer
	advice   domain.Advice
	byHand   bool
}

func (w waiting) cause(reason domain.Reason) string {
	switch reason {
	case domain.NoAccess:
		if w.customer.Unlocated() {
			return w.Say(
				"O cliente não foi localizado. Corrija o endereço ou informe o local.",
				"The customer could not be located. Correct its address or give its place.")
		}
		return w.Say("Nenhum caminhão disponível pode entrar no cliente.", "No available truck may enter.")
	case domain.MissesWindow:
		if w.advice.Cause == domain.DriverHours {
			return w.Say("Nem uma viagem direta cabe na jornada do motorista.", "Even a direct trip does not fit the driver's day.")
		}
		return w.Say("Nem uma viagem direta descarrega a tempo.", "Even a direct trip cannot unload in time.")
	case domain.VisitLimit:
		if w.day.VisitsLeft(w.customer) == 0 {
			return w.Say("O cliente já recebeu todas as visitas de hoje.", "The customer has had all of today's visits.")
		}
		return w.Say("É peso demais para as visitas que restam hoje.", "It is too heavy for the visits left today.")
	case domain.FleetFull:
		return w.noRoom()
	case domain.NoTime:
		if w.advice.Cause == domain.NoneFound {
			return w.Say(
				"Há espaço, mas não se achou plano que o entregue a tempo.",
				"There is room, but no plan was found that delivers it in time.")
		}
		return w.Say("Há espaço, mas nenhum caminhão chega a tempo.", "There is room, but no truck can get there in time.")
	case domain.MethodFailed:
		if w.byHand {
			return w.Say(
				"Ficou fora do plano feito à mão. Ponha-o em uma rota ou planeje de novo.",
				"It was left off the plan by hand. Put it on a route or plan again.")
		}
		return w.Say("Este método não achou lugar para ele. A busca pode achar.", "This method found no place for it. The search may.")
	case domain.Held:
		return w.Hold(w.order)
	}
	return Plain(reason)
}

func (w waiting) noRoom() string {
	switch w.advice.Cause {
	case domain.OutweighsFleet:
		return w.Say("O pedido pesa mais do que levam os caminhões que podem entrar.", "The order outweighs the trucks that may enter.")
	case domain.NoneFound:
		return w.Say(
			"Não se achou lugar para ele nos caminhões, junto com os pedidos mais antigos.",
			"No room was found for it on the trucks, beside the older orders.")
	}
	return w.Say("Pedidos mais antigos enchem os caminhões que podem entrar.", "Older orders fill the trucks that may enter.")
}

// cure offers only what was tried and worked.
func (w waiting) cure(reason domain.Reason) string {
	cure := w.advice.Cure
	switch {
	case reason == domain.Held || reason == domain.MethodFailed || w.customer.Unlocated():
		return ""
	case w.byHand:
		return w.Say(" Planeje de novo para ver o que o faria seguir.", " Plan again to see what would let it ship.")
	case cure == domain.Cure{}:
		return w.Say(" Não se achou mudança simples que o faça seguir.", " No simple change was found that would ship it.")
	}
	var changes []string
	if cure.Trucks > 0 {
		changes = append(changes, w.trucks(cure))
	}
	if cure.Admit != "" {
		changes = append(changes, w.Sayf("o cliente aceitar o caminhão %s", "the customer letting truck %s in", Plain(cure.Admit)))
	}
	if cure.Close > 0 {
		changes = append(changes, w.Sayf("o cliente receber até %s", "the customer staying open until %s", w.Clock(cure.Close)))
	}
	if cure.DepotClose > 0 {
		changes = append(changes, w.Sayf("o CD fechar às %s", "the depot staying open until %s", w.Clock(cure.DepotClose)))
	}
	if cure.Visits > 0 {
		visits := w.day.Rules.MaxVisits + cure.Visits
		changes = append(changes, w.Sayf("um limite de %d visitas por dia", "a limit of %d visits a day", visits))
	}
	if cure.MaxDuty > 0 {
		changes = append(changes, w.Sayf("uma jornada de %s", "a duty limit of %s", w.Minutes(cure.MaxDuty)))
	}
	return w.Sayf(" Para seguir: %s.", " To ship it: %s.", strings.Join(changes, w.Say(", e ", ", and ")))
}

func (w waiting) trucks(cure domain.Cure) string {
	var size string
	if like := w.index.Vehicle(cure.Like); like != nil {
		size = w.Tonnes(like.Capacity)
	}
	text := w.Sayf("mais um caminhão de %s que possa entrar", "one more truck of %s that may enter", size)
	if cure.Trucks > 1 {
		text = w.Sayf("mais %d caminhões de %s que possam entrar", "%d more trucks of %s that may enter", cure.Trucks, size)
	}
	if cure.WithOlder {
		text += w.Say(" (contando os pendentes mais antigos)", " (counting the older orders that wait)")
	}
	return text + w.Sayf(", saindo até %s", ", leaving by %s", w.Clock(cure.LeaveBy))
}
