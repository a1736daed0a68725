package planner

import (
	"time"

	"despacho/domain"
	"despacho/ui/internal/console/dialog"
)

// KeepTime moves the start of a round that has no good plan up to the clock, so that no plan, by a method or by
// hand, has a truck leave in the past.
func (p *Planner) KeepTime() {
	if p.Scene == nil || p.Running() || !p.Dialogs.Empty() || p.Now().Plan != nil && !p.Now().Outdated {
		return
	}
	p.startNow()
}

func (p *Planner) startNow() {
	if w := p.FromNow(); w != p.Now() {
		p.Amend(w)
	}
}

// tooLate returns how much waits only because so little of today is left.
func (p *Planner) tooLate(plan *domain.Plan) (kg domain.Kg) {
	w := p.Now()
	if !p.FollowsClock() || w.Start <= w.Day.Depot.Open {
		return 0
	}
	for i, remedy := range domain.Remedies(w.PlanDay, plan) {
		if left := plan.Waiting[i]; left.Reason != domain.Held && w.Day.Depot.Open <= remedy.LeaveBy && remedy.LeaveBy < w.Start {
			kg += left.Kg
		}
	}
	return kg
}

func (p *Planner) offerTomorrow(late domain.Kg) {
	l, date := p.Lang, p.Today().AddDate(0, 0, 1)
	if date.Weekday() == time.Sunday {
		date = date.AddDate(0, 0, 1)
	}
	p.Tell("")
	p.Dialogs.Open(&dialog.Text{
		Title: l.Say("Não dá mais tempo hoje", "Too little of today is left"), Verb: l.Sayf("passar para %s", "go on to %s", l.Weekday(date)),
		Paragraphs: []string{l.Sayf(
			"Saindo às %s, nenhum caminhão descarrega a tempo; %s ficam em aberto. Planejar para %s, %s?",
			"Leaving at %s, no truck unloads in time; %s stay open. Plan for %s, %s?", l.Clock(p.Now().Start), l.Tonnes(late), l.Weekday(date), l.Date(date))},
		Do: func() { p.moveTo(date) },
	})
}
