package words

import (
	"math"

	"despacho/domain"
	"despacho/solve"
)

// Method names a method in a word or two.
func (l Lang) Method(m domain.Method) string {
	switch m {
	case domain.Search:
		return l.Say("Busca", "Search")
	case domain.HCP:
		return "H_cp"
	case domain.HSP:
		return "H_sp"
	case domain.Exact:
		return l.Say("Exato", "Exact")
	case domain.MILP:
		return "MILP"
	case domain.Manual:
		return "Manual"
	}
	return Plain(m)
}

// AboutMethod says in a few words what a method is for.
func (l Lang) AboutMethod(m domain.Method) string {
	switch m {
	case domain.Search:
		return l.Say("procura o plano mais barato em segundos", "looks for the cheapest plan in seconds")
	case domain.HCP:
		return l.Say("heurística da dissertação, com pré-processamento", "the thesis's heuristic, with preprocessing")
	case domain.HSP:
		return l.Say("heurística da dissertação, sem pré-processamento", "the thesis's heuristic, without preprocessing")
	case domain.Exact:
		return l.Say("prova que não há plano mais barato", "proves that no plan is cheaper")
	case domain.MILP:
		return l.Say("modelo da dissertação; requer CBC ou HiGHS", "the thesis's model; needs CBC or HiGHS")
	case domain.Manual:
		return l.Say("feito ou alterado à mão", "made or changed by hand")
	}
	return ""
}

// Proof says "optimal" or "at most 1.2% above the optimum". With no proof and no bound, or no route, it gives "".
func (l Lang) Proof(plan *domain.Plan) string {
	switch {
	case len(plan.Routes) == 0:
		return ""
	case plan.Optimal:
		return l.Say("ótimo", "optimal")
	case plan.LowerBound <= 0:
		return ""
	}
	// Rounded up, and never to zero, since this is a promise.
	gap := max(1, math.Ceil(float64(plan.Cost/plan.LowerBound-1)*1000-1e-9)) / 1000
	return l.Sayf("no máximo %s acima do ótimo", "at most %s above the optimum", l.Percent(gap, 1))
}

// Obstacle says why a method gave no proof. No obstacle gives "".
func (l Lang) Obstacle(o solve.Obstacle) string {
	switch o {
	case solve.OutOfTime:
		return l.Say("O tempo acabou antes da prova; este é o melhor plano encontrado.",
			"Time ran out before a proof; this is the best plan found.")
	case solve.TooLarge:
		return l.Say("O dia tem clientes ou caminhões demais para uma prova; este é o melhor plano encontrado.",
			"The day has too many customers or trucks for a proof; this is the best plan found.")
	case solve.HasLocks:
		return l.Say("Com rotas travadas ou clientes fixados, não se prova o ótimo do dia.",
			"With locked routes or pinned customers, the day's optimum cannot be proved.")
	case solve.Undecided:
		return l.Say("Ficou em aberto se um plano mais barato é válido; este é o melhor plano encontrado.",
			"It stays open whether one cheaper plan is valid; this is the best plan found.")
	case solve.Admission:
		return l.Say("Ficou sem prova que os pedidos pendentes não poderiam seguir.",
			"It remains unproved that the waiting orders could not ship.")
	}
	return string(o)
}

// NoSolver says how to get a solver for the method milp.
func (l Lang) NoSolver() string {
	return l.Say(
		"O método milp precisa do CBC ou do HiGHS no PATH. Instale um deles (Debian e Ubuntu: apt install coinor-cbc; "+
			"macOS: brew install cbc; Windows: cbc.exe, de github.com/coin-or/Cbc/releases) ou use o método exact, que já vem no programa.",
		"The method milp needs CBC or HiGHS on the PATH. Install one (Debian and Ubuntu: apt install coinor-cbc; "+
			"macOS: brew install cbc; Windows: cbc.exe, from github.com/coin-or/Cbc/releases) or use the method exact, which is built in.")
}

// Roads says which distances the day uses, to follow the word "Distances:".
func (l Lang) Roads(day *domain.Day) string {
	var text string
	switch day.Roads.Source() {
	case domain.RoadServer:
		text = l.Say("por estrada (OSRM)", "by road (OSRM)")
	case domain.RoadMap:
		text = l.Say("por estrada (mapa © OpenStreetMap)", "by road (map © OpenStreetMap)")
	case domain.FileMatrix:
		text = l.Say("da tabela do arquivo", "from the file's table")
	case domain.StraightLines:
		text = l.Say("em linha reta", "straight lines")
		if day.Rules.RoadFactor != 1 {
			text += " × " + l.Short(day.Rules.RoadFactor, 2)
		}
	}
	if day.Roads.Minutes == nil {
		text += l.Sayf(", a %s km/h", ", at %s km/h", l.Short(day.Rules.SpeedKmh, 1))
	}
	return text
}
