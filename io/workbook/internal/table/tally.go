package table

import (
	"slices"

	"despacho/io/fault"
)

// Tally is one warning that stands for many rows: the first, with their count as its Amount.
type Tally []fault.Fault

// Add counts a row.
func (t *Tally) Add(f fault.Fault) {
	if len(*t) == 0 {
		f.Amount = 0
		*t = Tally{f}
	}
	(*t)[0].Amount++
}

// Tallies keeps a Tally for each kind of warning and each topic, such as each status that holds orders.
type Tallies struct {
	fault.List
	topics map[fault.Kind][]topic
}

type topic struct {
	name string
	at   int // in the List
}

// mostTopics bounds the warnings of one kind. The last counts the rows of all further topics.
const mostTopics = 12

// Add counts a row.
func (t *Tallies) Add(name string, f fault.Fault) {
	if t.topics == nil {
		t.topics = map[fault.Kind][]topic{}
	}
	topics := t.topics[f.Kind]
	i := slices.IndexFunc(topics, func(known topic) bool { return known.name == name })
	if i < 0 && len(topics) < mostTopics {
		f.Amount = 0
		topics = append(topics, topic{name, len(t.List)})
		t.topics[f.Kind], t.List = topics, append(t.List, f)
	}
	if i < 0 {
		i = len(topics) - 1
	}
	t.List[topics[i].at].Amount++
}
