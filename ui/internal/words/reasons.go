package words

import "despacho/domain"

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
	for i, remedy := range domain.Remedies(day, plan) {
		w := waiting{Lang: l, day: day, remedy: remedy, order: &domain.Order{}, customer: &domain.Customer{}, byHand: plan.Method == domain.Manual}
		if order := index.Order(plan.Waiting[i].Order); order != nil && index.Customer(order.Customer) != nil {
			w.order, w.customer = order, index.Customer(order.Customer)
		}
		sentences[i] = w.explain(plan.Waiting[i].Reason)
	}
	return sentences
}

type waiting struct {
	Lang
	day      *domain.Day
	order    *domain.Order
	customer *domain.Customer
	remedy   domain.Remedy
	byHand   bool
}

func (w waiting) explain(reason domain.Reason) string {
	switch reason {
	case domain.NoAccess:
		if w.customer.Unlocated() {
			return w.Say(
				"O cliente não foi localizado. Corrija o endereço ou informe o local.",
				"The customer could not be located. Correct its address or give its place.")
		}
		return w.Say("Nenhum caminhão disponível pode entrar no cliente.", "No available truck may enter.") + w.needs(w.trucks())
	case domain.MissesWindow:
		return w.Say("Nem uma viagem direta descarrega a tempo.", "Even a direct trip cannot unload in time.") + w.needs(w.hours())
	case domain.VisitLimit:
		return w.visitLimit()
	case domain.FleetFull:
		return w.Say("Pedidos mais antigos enchem os caminhões que podem entrar.", "Older orders fill the trucks that may enter.") +
			w.needs(w.trucks())
	case domain.NoTime:
		return w.Say("Há espaço, mas nenhum caminhão chega a tempo.", "There is room, but no truck can get there in time.") +
			w.needs(w.trucks()+w.Sayf(", saindo até %s", ", leaving by %s", w.Clock(w.remedy.LeaveBy)))
	case domain.MethodFailed:
		if w.byHand {
			return w.Say("Ficou fora do plano feito à mão. Ponha-o em uma rota ou planeje de novo.",
				"It was left off the plan by hand. Put it on a route or plan again.")
		}
		return w.Say("Este método não achou lugar para ele. A busca pode achar.", "This method found no place for it. The search may.")
	case domain.Held:
		return w.Hold(w.order)
	}
	return Plain(reason)
}

func (w waiting) needs(what string) string {
	return w.Sayf(" Para seguir: %s.", " To ship it: %s.", what)
}

func (w waiting) trucks() string {
	size := w.Tonnes(w.remedy.Capacity)
	text := w.Sayf("mais um caminhão de %s que possa entrar", "one more truck of %s that may enter", size)
	if w.remedy.Trucks > 1 {
		text = w.Sayf("mais %d caminhões de %s que possam entrar", "%d more trucks of %s that may enter", w.remedy.Trucks, size)
	}
	if short := w.remedy.Trucks - w.remedy.Visits; short == 1 {
		text += w.Say(", e uma visita além do limite", ", and one visit beyond the limit")
	} else if short > 1 {
		text += w.Sayf(", e %d visitas além do limite", ", and %d visits beyond the limit", short)
	}
	return text
}

// hours names the closing time that is in the way: the customer's, the depot's, or both.
func (w waiting) hours() string {
	customer := w.Sayf("o cliente receber até %s", "the customer staying open until %s", w.Clock(nextMinute(w.remedy.Close)))
	depot := w.Sayf("o CD fechar às %s", "the depot staying open until %s", w.Clock(nextMinute(w.remedy.Return)))
	customerShut := w.remedy.Close > w.customer.Close+domain.Instant
	depotShut := w.day.Rules.ReturnByClose && w.remedy.Return > w.day.Depot.Close+domain.Instant
	switch {
	case customerShut && depotShut:
		return customer + w.Say(" e ", " and ") + depot
	case customerShut:
		return customer
	case depotShut:
		return depot
	}
	return w.Sayf("um caminhão que possa entrar, pronto até %s", "a truck that may enter, ready by %s", w.Clock(w.remedy.LeaveBy))
}

// nextMinute makes Clock round up, so that the time it names is late enough.
func nextMinute(c domain.Clock) domain.Clock { return c + 0.5 - domain.Instant }

func (w waiting) visitLimit() string {
	if w.day.VisitsLeft(w.customer) == 0 {
		return w.Say("O cliente já recebeu todas as visitas de hoje.", "The customer has had all of today's visits.") +
			w.needs(w.Say("esperar o próximo dia, ou aumentar o limite de visitas", "wait for the next day, or raise the visit limit"))
	}
	return w.Say("É peso demais para as visitas que restam hoje.", "It is too heavy for the visits left today.") +
		w.needs(w.Say("caminhões maiores; ou ", "larger trucks; or ")+w.trucks())
}
