package intake

import (
	"context"
	"slices"

	"despacho/domain"
	"despacho/io/source"
	"despacho/io/state"
	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/keys"
)

const watchJob = "watch"

// Watch looks at the day's files on the disk, in the background, since a network folder may be slow to answer.
func (in *Intake) Watch() {
	if in.Scene == nil || in.Jobs.Running(watchJob) {
		return
	}
	sources := in.Now().Sources
	in.Jobs.Start(watchJob, func(context.Context, func(func())) func() {
		stamps := stampsOf(sources)
		return func() { in.onDisk = stamps }
	})
}

func stampsOf(sources []domain.Source) (stamps []state.Stamp) {
	for _, s := range sources {
		if !s.Replaced {
			stamps = append(stamps, state.StampOf(s.Path))
		}
	}
	return stamps
}

// changedOf returns the files that are no longer as the day read them. One that is gone has nothing new to say.
func changedOf(sources []domain.Source, onDisk, passed []state.Stamp) []state.Stamp {
	return slices.DeleteFunc(slices.Clone(onDisk), func(stamp state.Stamp) bool {
		differs := func(s domain.Source) bool { return !s.Replaced && s.Path == stamp.Path && stampOf(s) != stamp }
		return stamp.Modified == 0 || !slices.ContainsFunc(sources, differs) || slices.Contains(passed, stamp)
	})
}

// Changed names a file of the day that has changed on the disk since it was read, or gives "".
func (in *Intake) Changed() string {
	if in.Scene == nil {
		return ""
	}
	if changed := changedOf(in.Now().Sources, in.onDisk, in.foreign); len(changed) > 0 {
		return in.nameOf(changed[0].Path)
	}
	return ""
}

// Verify runs goOn if the day's files are as they were read, or if she goes on although they are not. If she has
// them read again and the plan is still good, it runs again instead.
func (in *Intake) Verify(goOn, again func()) {
	sources, passed := in.Now().Sources, slices.Concat(in.foreign, in.waived)
	archive, r := in.saver.Archive(), in.request(in.current.file)
	date, depot := in.Now().Day.Date, in.saver.Depot()
	r.options.Today = date
	in.Jobs.Await("verify", func(context.Context, func(func())) func() {
		stamps := stampsOf(sources)
		changed := changedOf(sources, stamps, passed)
		if len(changed) == 0 {
			return goOn
		}
		r.file = changed[0].Path
		read := r.read()
		var preview *joining
		if read.err == nil && read.depot(archive) == depot && read.Day.Date.Equal(date) {
			preview = read.join(archive)
		}
		return func() {
			in.onDisk = stamps
			in.showChange(read, preview, changed, goOn, again)
		}
	})
}

func (in *Intake) showChange(read *reading, preview *joining, changed []state.Stamp, goOn, again func()) {
	l, name, r := in.Lang, in.nameOf(read.file), read.request
	text := &dialog.Text{
		Title: l.Sayf("%s mudou desde que foi lido", "%s has changed since it was read", name),
		Verb:  l.Say("reler", "read it again"),
	}
	switch {
	case read.err != nil:
		text.Paragraphs = []string{l.Say("Agora ele não abre: ", "Now it does not open: ") + l.Fault(source.Faults(read.err)[0])}
	case preview == nil:
		text.Paragraphs = []string{l.Sayf("Agora ele traz os pedidos de %s.", "It now has the orders of %s.", l.Date(read.Day.Date))}
	default:
		text.Paragraphs = in.newsWriter(preview, preview.journal.Now).sentences(preview.news)
		if more := len(preview.badRows()) - len(in.LeftOut); more > 0 {
			text.Paragraphs = append(text.Paragraphs, l.Sayf("Linhas novas com erro: %d.", "New rows with an error: %d.", more))
		}
		r.then = again
	}
	if len(text.Paragraphs) == 0 { // it was only saved again
		in.load(r)
		return
	}
	text.Do = func() { in.load(r) }
	text.More = keys.Table{{Keys: "s", Short: l.Say("seguir sem reler", "go on without reading it"), Do: keys.Just(func() {
		in.waived = append(in.waived, changed...)
		goOn()
	})}}
	in.Dialogs.Open(text)
}
