package pane

import (
	"strconv"

	"despacho/domain"
	"despacho/io/column"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/console/typed"
)

// termsForm is the part of a truck's form that says what it carries, how it is paid and how long it may be out.
type termsForm struct {
	*session.Session
	truck *domain.Vehicle
	// like is the truck whose values the fields first showed. A field that still shows them keeps them unrounded.
	like                                                   domain.Vehicle
	capacity, rate, trip, stop, minimum, paid, axles, duty *dialog.Field
}

func newTermsForm(sess *session.Session, v *domain.Vehicle) *termsForm {
	l := sess.Lang
	field := func(label, hint string) *dialog.Field { return &dialog.Field{Label: label, Hint: hint} }
	f := &termsForm{
		Session: sess, truck: v,
		capacity: field(l.Say("Capacidade (t)", "Capacity (t)"), ""),
		rate:     field("R$/km", l.Say("Conta a ida e a volta.", "There and back.")),
		trip:     field(l.Field(column.PerTrip), l.Say("Valor fixo de cada viagem.", "A fixed sum for each trip.")),
		stop:     field(l.Field(column.PerStop), l.Say("Por parada, depois da primeira.", "For each stop after the first.")),
		minimum:  field(l.Field(column.MinCost), l.Say("Nenhuma viagem custa menos que isto.", "No trip costs less than this.")),
		paid: field(l.Field(column.PaidWeight)+" (t)", l.Say(
			"Só para quem é pago por tonelada: o mínimo que se paga, ou 0 se vale só a carga.",
			"Only for a truck paid by the tonne: the least that is paid for, or 0 if only the load counts.")),
		axles: field(l.Field(column.Axles), l.FloorTable(sess.Scene.Day.FloorTable(), sess.Scene.Day.Date)),
		duty: field(l.Field(column.Duty), l.Say(
			"O máximo da saída à volta, com esperas e refeição, como 10 h.",
			"The most from departure to return, waits and meal included, such as 10 h.")),
	}
	f.duty.Blank = l.Say("sem limite", "no limit")
	f.show(*v)
	return f
}

// show fills the fields with a truck's values.
func (f *termsForm) show(like domain.Vehicle) {
	l, v := f.Lang, f.truck
	f.like = like
	v.Capacity, v.Rate, v.Tariff, v.Axles, v.MaxDuty = like.Capacity, like.Rate, like.Tariff, like.Axles, like.MaxDuty
	bind(f.capacity, typed.Spell(l, v.Capacity.Tonnes()), &v.Capacity, typed.Capacity(l, &v.Capacity))
	bind(f.rate, typed.Spell(l, v.Rate), &v.Rate, typed.Price(l, &v.Rate, column.Rate))
	price := func(field *dialog.Field, into *domain.Money, meaning column.Field) {
		bind(field, typed.Spell(l, *into), into, typed.Price(l, into, meaning))
	}
	price(f.trip, &v.Tariff.PerTrip, column.PerTrip)
	price(f.stop, &v.Tariff.PerStop, column.PerStop)
	price(f.minimum, &v.Tariff.Minimum, column.MinCost)
	f.paid.Value, f.paid.Read = when(v.Tariff.ByTonne, l.Short(v.Tariff.PaidKg.Tonnes(), 3)), f.readPaid
	f.axles.Value, f.axles.Read = when(v.Axles > 0, strconv.Itoa(v.Axles)), f.readAxles
	bind(f.duty, when(v.MaxDuty > 0, l.Minutes(v.MaxDuty)), &v.MaxDuty, typed.Optional(&v.MaxDuty, typed.Length(l, &v.MaxDuty, column.Duty)))
}

func bind[T any](field *dialog.Field, text string, into *T, read typed.Reader) {
	field.Value, field.Read = text, typed.Sparing(into, text, read)
}

func (f *termsForm) further() []*dialog.Field {
	return []*dialog.Field{f.trip, f.stop, f.minimum, f.paid, f.axles, f.duty}
}

func (f *termsForm) readPaid(text string) (complaint string) {
	l, tariff := f.Lang, &f.truck.Tariff
	tariff.ByTonne, tariff.PaidKg = text != "", 0
	if text != "" && text != "0" {
		complaint = typed.Load(l, &tariff.PaidKg, column.PaidWeight)(text)
	}
	if tariff.PaidKg > f.truck.Capacity {
		return l.Sayf("O peso pago não pode passar da capacidade, %s.", "The paid weight cannot exceed the capacity, %s.", l.Tonnes(f.truck.Capacity))
	}
	return complaint
}

// readAxles looks the floor up only if the number changed: the sheet may have given the truck a floor of its own.
func (f *termsForm) readAxles(text string) (complaint string) {
	l, v := f.Lang, f.truck
	v.Axles, v.Tariff.Floor = f.like.Axles, f.like.Tariff.Floor
	if text == when(f.like.Axles > 0, strconv.Itoa(f.like.Axles)) {
		return ""
	}
	v.Axles = 0
	if text != "" {
		complaint = typed.Axles(l, &v.Axles)(text)
	}
	floor, known := f.Scene.Day.FloorTable().For(v.Axles)
	v.Tariff.Floor = floor
	if v.Axles > 0 && !known {
		return l.Say("A tabela do piso não tem tão poucos eixos.", "The table of floors has no row for so few axles.")
	}
	return complaint
}

// check says what is senseless in the terms together, or gives "".
func (f *termsForm) check() string {
	l, v, day := f.Lang, *f.truck, *f.Scene.Day
	priced := v.Rate > 0 || v.Tariff.PerTrip+v.Tariff.PerStop+v.Tariff.Minimum > 0 || v.Tariff.ByTonne ||
		day.Rules.PayFloor && v.Tariff.Floor != domain.Floor{}
	wasFree := f.like.Capacity > 0 && f.like.Rate == 0 && f.like.Tariff == v.Tariff // as a day file may have it
	switch meal := day.Rules.Meal.Length; {
	case !priced && !wasFree:
		return l.Say("Dê um preço ao caminhão: por km, por viagem ou por tonelada.", "Give the truck a price: by the km, the trip or the tonne.")
	case v.MaxDuty > 0 && v.MaxDuty <= meal:
		return l.Sayf("A jornada deve ser maior que a refeição, de %s.", "The duty limit must be longer than the meal, of %s.", l.Minutes(meal))
	}
	day.Vehicles = []domain.Vehicle{v}
	return l.Unrated(&day)
}
