package manifest

import (
	"cmp"
	"regexp"
	"strconv"

	"despacho/domain"
)

var (
	weightInName = regexp.MustCompile(`(?i)(?:^|[^\d.,])(\d{1,4})[\s\p{Zs}]*(?:kg|kgs|quilos)\b`)
	packInName   = regexp.MustCompile(`(?i)\d[\s\p{Zs}]*x[\s\p{Zs}]*\d|palete|pallet|fardo|caixa`)
)

// BagOfProduct returns the one weight in a product's name, as in "Cimento CP II 50 kg", or 0.
func BagOfProduct(name string) domain.Kg {
	found := weightInName.FindAllStringSubmatch(name, 2)
	if len(found) != 1 || packInName.MatchString(name) {
		return 0
	}
	kg, _ := strconv.Atoi(found[0][1])
	return domain.Kg(kg)
}

// Bags counts the bags in a weight of an order, or returns 0 if neither the order nor its product's name says what
// one weighs. An odd remainder gives a fraction.
func Bags(order *domain.Order, kg domain.Kg) float64 {
	bag := cmp.Or(order.Bag, BagOfProduct(order.Product))
	if bag == 0 {
		return 0
	}
	return float64(kg) / float64(bag)
}
