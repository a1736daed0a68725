package words

import "despacho/domain"

// Violations returns a sentence for each broken rule.
func (l Lang) Violations(day *domain.Day, violations []domain.Violation) []string {
	if len(violations) == 0 {
		return nil
	}
	index := day.Index()
	sentences := make([]string, len(violations))
	for i, v := range violations {
		sentences[i] = l.Violation(index, v)
	}
	return sentences
}

// Violation says which rule is broken, by whom, and by how much.
func (l Lang) Violation(index *domain.Index, v domain.Violation) string {
	truck, order, customer := Plain(v.Vehicle), Plain(v.Order), Plain(v.Customer)
	if known := index.Customer(v.Customer); known != nil {
		customer = Plain(known.Label())
	}
	span := l.Minutes(v.Minutes)
	//exhaustive:enforce
	switch v.Kind {
	case domain.UnknownVehicle:
		return l.Sayf("O caminhão %s não está na frota.", "Truck %s is not in the fleet.", truck)
	case domain.UnknownCustomer:
		return l.Sayf("%s para em %s, que não é cliente deste dia.", "%s stops at %s, which is no customer of this day.", truck, customer)
	case domain.UnknownOrder:
		return l.Sayf("O pedido %s não é deste dia.", "Order %s is not of this day.", order)
	case domain.VehicleUnavailable:
		return l.Sayf("%s não está disponível.", "%s is not available.", truck)
	case domain.VehicleReused:
		return l.Sayf("%s tem mais de uma rota.", "%s has more than one route.", truck)
	case domain.LeavesEarly:
		return l.Sayf("%s sai %s antes de estar pronto ou de o CD abrir.", "%s leaves %s before it is ready or the depot opens.", truck, span)
	case domain.LeavesLate:
		return l.Sayf("%s sai %s depois de o CD fechar.", "%s leaves %s after the depot closes.", truck, span)
	case domain.ReturnsLate:
		return l.Sayf("%s volta %s depois de o CD fechar.", "%s returns %s after the depot closes.", truck, span)
	case domain.Barred:
		return l.Sayf("%s não pode entrar em %s.", "%s may not enter %s.", truck, customer)
	case domain.Overloaded:
		return l.Sayf("%s leva %s além da capacidade.", "%s carries %s over its capacity.", truck, l.Kg(v.Kg))
	case domain.TooManyVisits:
		return l.Sayf("%s recebe mais visitas do que o limite.", "%s gets more visits than the limit.", customer)
	case domain.RepeatedVisit:
		return l.Sayf("%s visita %s duas vezes.", "%s visits %s twice.", truck, customer)
	case domain.EmptyVisit:
		return l.Sayf("%s tem uma entrega sem peso em %s.", "%s has a delivery of nothing at %s.", truck, customer)
	case domain.WrongCustomer:
		return l.Sayf(
			"%s deixa em %s o pedido %s, que é de outro cliente.",
			"%s brings %s order %s, which is another customer's.", truck, customer, order)
	case domain.CutInsideBag:
		return l.Sayf("O pedido %s é dividido no meio de um saco.", "Order %s is cut inside a bag.", order)
	case domain.BeforeArrival:
		return l.Sayf("%s descarrega em %s %s antes de poder chegar.", "%s unloads at %s %s before it can arrive.", truck, customer, span)
	case domain.BeforeOpening:
		return l.Sayf("%s descarrega em %s %s antes da abertura.", "%s unloads at %s %s before it opens.", truck, customer, span)
	case domain.AfterClosing:
		return l.Sayf("%s passa do horário de %s em %s.", "%s overruns the hours of %s by %s.", truck, customer, span)
	case domain.DockClash:
		return l.Sayf("%s e %s descarregam juntos em %s por %s.", "%s and %s unload together at %s for %s.", truck, Plain(v.Other), customer, span)
	case domain.DuringClosed:
		return l.Sayf("%s descarrega em %s durante o intervalo.", "%s unloads at %s during its break.", truck, customer)
	case domain.DuringBooked:
		return l.Sayf("%s descarrega em %s junto com uma rodada anterior.", "%s unloads at %s together with an earlier round.", truck, customer)
	case domain.Unaccounted:
		if v.Kg < 0 {
			return l.Sayf("O plano tem %s a mais do pedido %s.", "The plan has %s too much of order %s.", l.Kg(-v.Kg), order)
		}
		return l.Sayf("%s do pedido %s não seguem nem estão pendentes.", "%s of order %s neither ship nor wait.", l.Kg(v.Kg), order)
	case domain.ShipsInPart:
		return l.Sayf("O pedido %s segue só em parte: ficam %s.", "Order %s ships only in part: %s stay behind.", order, l.Kg(v.Kg))
	case domain.ShipsHeld:
		return l.Sayf("%s leva o pedido %s, que está retido.", "%s carries order %s, which is held.", truck, order)
	case domain.UnknownReason:
		return l.Sayf("O pedido %s está pendente sem motivo conhecido.", "Order %s waits for no known reason.", order)
	case domain.WrongCost:
		return l.Sayf("O plano informa outro custo; o verdadeiro é %s.", "The plan states another cost; the true one is %s.", l.Money(v.Cost))
	case domain.NoMeal:
		return l.Sayf("O motorista de %s fica sem refeição.", "The driver of %s has no meal.", truck)
	case domain.MealOutOfHours:
		return l.Sayf("A refeição de %s começa %s fora do horário.", "The meal of %s starts %s outside its hours.", truck, span)
	case domain.MealWhileBusy:
		return l.Sayf("Faltam %[2]s para a refeição de %[1]s.", "%s lacks %s for its meal.", truck, span)
	case domain.OverDuty:
		return l.Sayf("%s passa da jornada máxima em %s.", "%s is on duty %s longer than its limit.", truck, span)
	case domain.SmallPart:
		if v.Order != "" {
			return l.Sayf(
				"A parte do pedido %s que segue fica %s abaixo da entrega mínima.",
				"The part of order %s that ships is %s short of the least part.", order, l.Kg(v.Kg))
		}
		return l.Sayf(
			"%s leva a %s %s a menos que a entrega mínima.",
			"%s brings %s %s less than the least part.", truck, customer, l.Kg(v.Kg))
	}
	return string(v.Kind)
}
