package domain

import "slices"

// journalDepth bounds the memory that undoing takes on a very large day.
const journalDepth = 500

// Journal is a workday with the steps that can be undone and redone, the nearest last.
type Journal struct {
	Now          *Workday
	Past, Future []Step
}

// Step is the workday on the far side of an action.
type Step struct {
	Deed    Deed
	Workday *Workday
}

// Deed names an action for whoever shows the journal: what was done, and to which order, truck or customer.
type Deed struct{ Kind, Subject string }

// Do returns the journal after an action that led to next.
func (j Journal) Do(action Deed, next *Workday) Journal {
	past := j.Past[max(0, len(j.Past)+1-journalDepth):]
	return Journal{Now: next, Past: append(slices.Clip(past), Step{action, j.Now})}
}

// Undo returns the journal one step back and the action that was undone, or false if there is none.
func (j Journal) Undo() (Journal, Deed, bool) {
	if len(j.Past) == 0 {
		return j, Deed{}, false
	}
	step := j.Past[len(j.Past)-1]
	future := append(slices.Clip(j.Future), Step{step.Deed, j.Now})
	return Journal{Now: step.Workday, Past: j.Past[:len(j.Past)-1], Future: future}, step.Deed, true
}

// Redo returns the journal one step forward and the action that was done again, or false if there is none.
func (j Journal) Redo() (Journal, Deed, bool) {
	mirrored, action, ok := Journal{Now: j.Now, Past: j.Future, Future: j.Past}.Undo()
	return Journal{Now: mirrored.Now, Past: mirrored.Future, Future: mirrored.Past}, action, ok
}
