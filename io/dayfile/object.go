package dayfile

import (
	"slices"
	"strings"

	"despacho/io/fault"
)

// object is a JSON object that remembers which fields were asked of it.
type object struct {
	value
	fields []value
	lacks  []string // asked for and absent
	known  []string
}

func (v value) object() *object {
	o := &object{value: v}
	if v.is("{", "{…}") {
		path := v.path()
		for name, field := range members(v.file.data, v.from) {
			o.fields = append(o.fields, value{field, v.file, path, name})
		}
	}
	return o
}

func (o *object) get(name string) value {
	o.known = append(o.known, name)
	found := value{span{o.from, o.from}, o.file, o.path(), name}
	for _, field := range o.fields {
		if field.name != name {
			continue
		}
		if found.to > found.from {
			field.report(fault.Fault{Kind: fault.Repeated})
		}
		found = field
	}
	if found.to == found.from {
		o.lacks = append(o.lacks, name)
	}
	return found
}

// close reports the fields that nobody asked for. One that looks like an absent field is a fault, since the
// default would silently stand in for it; any other is only a warning.
func (o *object) close() {
	for _, field := range o.fields {
		if slices.Contains(o.known, field.name) {
			continue
		}
		if i := slices.IndexFunc(o.lacks, func(name string) bool { return resembles(field.name, name) }); i >= 0 {
			field.report(fault.Fault{Kind: fault.Misspelt, Value: field.name, Detail: o.lacks[i]})
		} else {
			field.warn(fault.Fault{Kind: fault.UnknownField, Value: field.name})
		}
	}
}

var punctuation = strings.NewReplacer("_", "", "-", "", " ", "")

// resembles reports whether the written name is the right one but for its case, its unit or one slip of the keys.
func resembles(written, right string) bool {
	if stem, _, hasUnit := strings.Cut(right, "_"); hasUnit && strings.EqualFold(written, stem) {
		return true
	}
	a, b := punctuation.Replace(strings.ToLower(written)), punctuation.Replace(right)
	if len(b) < 4 {
		return a == b
	}
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1 || len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
}
