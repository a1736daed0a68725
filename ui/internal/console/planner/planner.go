// Package planner runs the methods for the console: the plan that the operator asked for, shown as it improves, and
// then in the background the other methods and what one more truck would do.
package planner

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"despacho/domain"
	"despacho/io/state"
	"despacho/io/weightsfile"
	"despacho/solve"
	"despacho/ui/internal/console/autosave"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/session"
	"despacho/ui/internal/draw"
)

const (
	planJob = "plan"
	// framePause is the least time between two pictures of a run.
	framePause = 80 * time.Millisecond
)

// Planner plans the session's round.
type Planner struct {
	*session.Session
	saver   *autosave.Saver
	limits  solve.Options
	moveTo  func(date time.Time)
	planned *domain.Workday // what the run is for
	runs    uint64
	done    float64
	first   *domain.Plan // of the run
	stopped bool
	insight insight
}

// New returns a planner whose runs start from the given options. It calls moveTo if she takes the work to another day.
func New(sess *session.Session, saver *autosave.Saver, limits solve.Options, moveTo func(date time.Time)) *Planner {
	return &Planner{Session: sess, saver: saver, limits: limits, moveTo: moveTo}
}

// Method returns the chosen method.
func (p *Planner) Method() domain.Method {
	if method := p.saver.Settings().Method; slices.Contains(solve.Methods(), method) {
		return method
	}
	return domain.Search
}

// Running reports whether a plan is being made.
func (p *Planner) Running() bool { return p.Jobs.Running(planJob) }

// Stop ends the run early. Its best plan is kept.
func (p *Planner) Stop() {
	p.stopped = true
	p.Jobs.Stop(planJob)
}

// Plan starts a run around the locks and pins.
func (p *Planner) Plan() {
	if unrated := p.Lang.Unrated(p.Scene.Day); unrated != "" {
		p.cannotPlan(unrated, p.Lang.Say("Ou desmarque esse caminhão na Frota (2).", "Or untick that truck in Fleet (2)."))
		return
	}
	p.Jobs.Drop(insightJob)
	p.startNow()
	p.planned = p.Now()
	p.runs++
	p.done, p.first, p.stopped, p.insight.plan = 0, nil, false, nil
	w, day, settings, options := p.Now(), p.Scene.Day, p.saver.Settings(), p.limits
	options.Method, options.Seed, options.Time = p.Method(), p.runs, settings.PlanTime()
	p.Jobs.Start(planJob, func(ctx context.Context, report func(func())) func() {
		var err error
		options.Weights, err = readWeights(settings)
		if err != nil {
			return func() {
				p.cannotPlan(p.Lang.WeightsFailure(settings.WeightsFile, err),
					p.Lang.Say("Corrija ou apague o arquivo de pesos nas configurações (c).",
						"Correct or clear the weights file in the settings (c)."))
			}
		}
		options.Locks, options.Keep, options.Progress = w.Locks(), w.Plan, p.progress(report)
		result, err := solve.Solve(ctx, day, options)
		return func() { p.finish(result, err) }
	})
}

func readWeights(settings state.Settings) (*domain.Weights, error) {
	if settings.WeightsFile == "" {
		return nil, nil
	}
	weights, err := weightsfile.Read(settings.WeightsFile)
	if err != nil {
		return nil, err
	}
	return &weights, nil
}

func (p *Planner) progress(report func(func())) func(solve.Progress) {
	var first, best *domain.Plan
	var shown time.Time
	return func(progress solve.Progress) {
		best = cmp.Or(progress.Plan, best)
		if isFirst := first == nil && best != nil; !isFirst && time.Since(shown) < framePause {
			return
		}
		first, shown = cmp.Or(first, best), time.Now()
		first, best := first, best
		report(func() {
			p.done, p.first = progress.Done, first
			if best != nil && best != p.Scene.Plan && p.Now() == p.planned {
				p.ShowLive(best, domain.Check(p.Scene.Day, best))
			}
		})
	}
}

func (p *Planner) cannotPlan(why ...string) {
	p.Amend(p.Now()) // drops the live picture
	p.Inform(p.Lang.Say("Não foi possível planejar", "Could not plan"), why...)
}

// abandon gives up a run whose day has changed, or is no longer the open one. Its plan would be for neither.
func (p *Planner) abandon() {
	p.Jobs.Drop(planJob)
	p.Amend(p.Now()) // drops the live picture
	if p.Notice.Text == "" {
		p.Refuse(p.Lang.Say(
			"O dia mudou durante o planejamento. Aperte p para planejar de novo.",
			"The day changed during planning. Press p to plan again."))
	}
}

func (p *Planner) finish(result solve.Result, err error) {
	l, w, plan := p.Lang, p.Now(), result.Plan
	switch {
	case w != p.planned:
		p.abandon()
		return
	case errors.Is(err, solve.ErrNoSolver):
		p.cannotPlan(l.NoSolver())
		return
	case err != nil:
		p.cannotPlan(l.Say("O método falhou. Tente outro (tecla m). Detalhe: ", "The method failed. Try another (press m). Detail: ") + err.Error())
		return
	case w.Plan != nil && !w.Outdated && w.Plan.Method == plan.Method && slices.Equal(w.Plan.Waiting, plan.Waiting) &&
		w.Plan.Cost.Rounded() < plan.Cost.Rounded() && len(domain.Check(w.PlanDay, w.Plan)) == 0:
		p.Amend(w)
		p.Tell(l.Say("Não apareceu plano melhor; fica o anterior.", "No better plan turned up; the one before stays."))
		return
	}
	p.Do(session.Plan, "", w.WithPlan(plan))
	text := l.Sayf("Plano pronto: %s, %s.", "Plan ready: %s, %s.", l.Trucks(len(plan.Routes)), l.Money(plan.Cost))
	if p.stopped {
		text = l.Sayf(
			"Parado. Fica o melhor plano até aqui: %s, %s.",
			"Stopped. The best plan so far stays: %s, %s.", l.Trucks(len(plan.Routes)), l.Money(plan.Cost))
	}
	late := p.tooLate(plan)
	switch {
	case len(plan.Routes) == 0 && late > 0:
		p.offerTomorrow(late)
		return
	case len(plan.Routes) == 0:
		text = l.Say("Nenhum pedido pôde sair.", "No order could ship.")
	case late > plan.Shipped():
		text += l.Sayf(" Para %s, já é tarde hoje; t passa para amanhã.", " For %s it is too late today; t goes on to tomorrow.", l.Tonnes(late))
	}
	if len(p.Scene.Broken) > 0 {
		p.Refuse(text + l.Say(" Uma rota travada quebra regras.", " A locked route breaks rules."))
		return
	}
	if waiting := unplaced(plan); waiting > 0 {
		text += l.Sayf(" Pendente: %s (w em Rotas).", " Waiting: %s (w in Routes).", l.Orders(waiting))
	} else if result.Obstacle == "" && !p.stopped && len(plan.Routes) > 0 {
		text += l.Say(" Aperte e para exportar.", " Press e to export.")
	}
	p.Tell(text + " " + l.Obstacle(result.Obstacle))
}

// unplaced counts the orders that wait against the operator's will.
func unplaced(plan *domain.Plan) (orders int) {
	for _, waiting := range plan.Waiting {
		if waiting.Reason != domain.Held {
			orders++
		}
	}
	return orders
}

// Status returns the line that shows a run at work.
func (p *Planner) Status(width int) string {
	l := p.Lang
	text := l.Method(p.Method()) + " " + p.Theme.Accent.Render(draw.Meter(p.done, max(8, width/5))) + " " + draw.PadLeft(l.Percent(p.done, 0), 4)
	if plan := p.Scene.Plan; p.Scene.Live {
		text += "  " + p.Theme.Strong.Render(l.Money(plan.Cost))
		if fall := p.first.Cost - plan.Cost; fall.Rounded() > 0 {
			text += " " + p.Theme.Good.Render("↓ "+l.Money(fall))
		}
	}
	return text
}

// ChooseMethod opens the list of methods.
func (p *Planner) ChooseMethod() {
	l := p.Lang
	var items []dialog.Item
	for _, method := range solve.Methods() {
		items = append(items, dialog.Item{
			Key:   string(method),
			Cells: []string{l.Method(method), p.Theme.Muted.Render(l.AboutMethod(method))},
			Do: func() {
				p.saver.Set(func(s *state.Settings) { s.Method = method })
				p.Tell(l.Sayf("Método: %s. Aperte p para planejar.", "Method: %s. Press p to plan.", l.Method(method)))
			},
		})
	}
	p.Dialogs.Open((&dialog.Menu{Title: l.Say("Método", "Method"), Columns: draw.Columns{{}, {Min: 10}}}).Fill(items).At(string(p.Method())))
}
