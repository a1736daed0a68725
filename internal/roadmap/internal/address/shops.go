package address

import (
	"slices"

	"despacho/internal/roadmap/internal/spelling"
)

// tradeWords are in the names of too many shops to tell one from another.
var tradeWords = spelling.SetOf("ltda me epp eireli mei cia sa comercio comercial com loja lojas casa deposito dep material materiais mat mats " +
	"construcao construcoes const constr para p distribuidora")

// shopKey is the same for "Depósito Ipê Ltda" and "IPE MATERIAIS DE CONSTRUCAO". It is empty for a name of trade words alone.
func shopKey(name []spelling.Word) string {
	return spelling.Key(slices.DeleteFunc(slices.Clone(name), tradeWords.Has))
}

// shopAmong returns the houses that hold a shop of this name.
func (g *Gazetteer) shopAmong(houses []house, name []spelling.Word) (found []house) {
	if len(name) == 0 {
		return nil
	}
	const leastShop = 0.88
	key := shopKey(name)
	for _, h := range houses {
		if h.company == 0 || h.kind == rough {
			continue
		}
		known := spelling.Words(g.text(h.company))
		if key != "" && key == shopKey(known) || spelling.Similarity(name, known) >= leastShop {
			found = append(found, h)
		}
	}
	return found
}

// shopsIn returns a town's shops of this name.
func (g *Gazetteer) shopsIn(id townID, name []spelling.Word) (found []house) {
	key := shopKey(name)
	if key == "" {
		return nil
	}
	x := g.index(id)
	g.lock.Lock()
	defer g.lock.Unlock()
	if x.shops == nil {
		x.shops = map[string][]uint32{}
		keys := map[textID]string{}
		for _, s := range g.streetsOf(id) {
			for i := s.firstHouse; i < s.endHouse; i++ {
				h := &g.houses[i]
				if h.company == 0 || h.kind == rough {
					continue
				}
				if _, known := keys[h.company]; !known {
					keys[h.company] = shopKey(spelling.Words(g.text(h.company)))
				}
				x.shops[keys[h.company]] = append(x.shops[keys[h.company]], i)
			}
		}
	}
	for _, i := range x.shops[key] {
		found = append(found, g.houses[i])
	}
	return found
}
