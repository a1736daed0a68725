// Package status reads the words in which offices say whether an order may ship, such as "Aguardando crédito".
package status

import (
	"slices"
	"strings"
	"unicode"

	"despacho/io/internal/cell"
)

// Verdict is what a status says of its order.
type Verdict int

// The verdicts.
const (
	Unknown Verdict = iota
	Open            // it may ship
	Partial         // some of it has left or was cancelled, and the rest may ship
	Blocked         // it waits for someone's word
	Closed          // it will never ship
)

// Stops reports whether the verdict is known to keep an order off the trucks.
func (v Verdict) Stops() bool { return v == Blocked || v == Closed }

// longest is the length in bytes past which a text is no status.
const longest = 400

// Read returns what a status says. The first word that stops the order decides, whatever follows it. To let an
// order ship, every word must be known.
func Read(text string) Verdict {
	if len(text) > longest {
		return Unknown
	}
	if verdict, ok := phrases[cell.Key(text)]; ok {
		return verdict
	}
	var r reader
	for _, clause := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(",;:()/|\n–—", r) }) {
		for part := range strings.SplitSeq(clause, " - ") {
			r.read(cell.Words(part))
		}
	}
	switch {
	case r.stop == Closed && r.partial:
		return Partial
	case r.stop != Unknown:
		return r.stop
	case r.strange:
		return Unknown
	case r.partial:
		return Partial
	case r.open:
		return Open
	}
	return Unknown
}

// reader gathers what the clauses of one status say.
type reader struct {
	stop                   Verdict
	open, partial, strange bool
}

func (r *reader) read(words []string) {
	words = slices.DeleteFunc(words, func(word string) bool { return unicode.IsDigit(rune(word[0])) })
	negated, awaited, subject := false, false, other
	for i, word := range words {
		switch class := classOf(word); {
		case class == agent && i > 0: // as in "liberado pelo gerente"
			return
		case class == negation:
			negated = true
		case class == awaiting:
			awaited = true
		case class == partly:
			r.partial = true
		case class == filler, class == agent:
		case class == other:
			r.strange = true
		default:
			r.add(judge(class, subject, negated, awaited))
			// "Aguardando liberação de crédito" awaits both nouns, and "pendente de aprovação" awaits the approval.
			negated, awaited, subject = false, class == pending, class
		}
	}
	r.strange = r.strange || negated
}

func (r *reader) add(verdict Verdict) {
	if verdict.Stops() && r.stop == Unknown {
		r.stop = verdict
	}
	r.open = r.open || verdict == Open
}

// judge reads one word in the light of those before it.
func judge(class, subject class, negated, awaited bool) Verdict {
	either := func(condition bool, then, otherwise Verdict) Verdict {
		if condition {
			return then
		}
		return otherwise
	}
	switch class {
	case gone:
		return either(negated || awaited, Open, Closed)
	case finished: // "separação concluída" ends a step, and "concluído" the order
		return either(negated || awaited || subject == step || subject == condition, Open, Closed)
	case cancelled:
		return either(negated, Open, either(awaited, Blocked, Closed))
	case collected:
		return either(negated, Unknown, Closed)
	case blocked:
		return either(negated, Open, Blocked)
	case approved:
		return either(negated || awaited, Blocked, Open)
	case condition:
		return either(negated || awaited, Blocked, Unknown)
	case pending:
		return either(subject == condition && !negated, Blocked, Open)
	case order:
		return either(negated, Blocked, Open)
	case delivery:
		return either(negated, Unknown, Open)
	default:
		return Open
	}
}

// Carriage returns what terms of freight say: Closed if the customer collects, Open if the depot delivers.
func Carriage(text string) Verdict {
	if verdict, ok := carriageCodes[cell.Key(text)]; ok {
		return verdict
	}
	words := cell.Words(text)
	has := func(stems string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return hasStem(stems, word) })
	}
	collects, delivered := has(collectedStems), has(deliveredStems)
	switch {
	case has("nao sem"), collects && has("cif"):
		return Unknown
	case collects:
		return Closed
	case delivered:
		return Open
	case has("destinatario cliente comprador"): // "por conta do destinatário"
		return Closed
	}
	return Unknown
}

// Forbids reports whether a note says no more than that the order must not leave, as "CANCELADO pelo cliente" does.
// "Não entregar depois das 16h" and "substitui o pedido cancelado" say something else.
func Forbids(note string) bool {
	first, _, _ := strings.Cut(strings.Map(func(r rune) rune {
		if strings.ContainsRune(",;:(-–—.!\n", r) {
			return ';'
		}
		return r
	}, strings.TrimLeft(note, "*!- ")), ";")
	var r reader
	r.read(cell.Words(first))
	timed := strings.ContainsFunc(first, unicode.IsDigit) && r.stop == Blocked
	return r.stop != Unknown && !r.strange && !r.partial && !timed
}

// Alarms reports whether a cell under an unknown header can only mean that its order must not leave.
func Alarms(text string) bool {
	plain := func(word string) bool {
		return classOf(word) == cancelled || hasStem("bloquead* suspens* retira entregar fob devolucao", word)
	}
	return len(text) <= longest && slices.ContainsFunc(cell.Words(text), plain) && Forbids(text)
}

// Withdrawn reports whether a status speaks of cancelling the order, or of the customer collecting it.
func Withdrawn(text string) bool {
	return slices.ContainsFunc(cell.Words(text), func(word string) bool { return classOf(word) == cancelled || classOf(word) == collected })
}
