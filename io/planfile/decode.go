package planfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strconv"

	"despacho/domain"
	"despacho/io/dayfile"
	"despacho/io/fault"
	"despacho/io/internal/charset"
)

// ErrNotAPlan means that the JSON is of another format, or has no routes.
var ErrNotAPlan = errors.New("not a file of the format " + format)

// weight is read as any number, since other programs write 3600.0.
type weight float64

// Decode reads a plan for the day, with its departures, meals and start times as written. Arrivals, ends, lengths and the
// routes' costs are worked out from those, and so is the plan's cost if the file states none. A claim of optimality
// is dropped: reading cannot prove it. The error is ErrNotAPlan or a fault.List.
func Decode(data []byte, day *domain.Day) (*domain.Plan, error) {
	data = charset.ToUTF8(data)
	var f file[json.RawMessage]
	err := json.Unmarshal(data, &f)
	if _, broken := errors.AsType[*json.SyntaxError](err); !broken && (f.Format != format && f.Format != "" || err == nil && f.Routes == nil) {
		return nil, ErrNotAPlan
	}
	if err != nil {
		return nil, fault.List{faultOf(err, data)}
	}
	d := decoder{day: day, index: day.Index()}
	plan := &domain.Plan{Method: f.Method}
	for i, r := range f.Routes {
		plan.Routes = append(plan.Routes, d.route(r, fmt.Sprintf("routes[%d]", i)))
	}
	for i, w := range f.Waiting {
		plan.Waiting = append(plan.Waiting, domain.Waiting{Order: w.Order, Kg: d.kg(w.Kg, fmt.Sprintf("waiting[%d]", i)), Reason: w.Reason})
	}
	plan.Cost, plan.Km = domain.Price(day, plan)
	if f.Cost != nil {
		plan.Cost = *f.Cost
	}
	if len(d.faults) > 0 {
		return nil, d.faults
	}
	return plan, nil
}

func faultOf(err error, data []byte) fault.Fault {
	line := func(offset int64) int { return 1 + bytes.Count(data[:min(int(offset), len(data))], []byte("\n")) }
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		examples := map[reflect.Kind]string{
			reflect.String: `"abc"`, reflect.Float64: "12.5", reflect.Bool: "true, false", reflect.Slice: "[…]", reflect.Struct: "{…}",
		}
		place := fault.Place{Line: line(wrong.Offset), Path: wrong.Field}
		before := data[:min(int(wrong.Offset), len(data))] // it ends with the value, or with the value's bracket
		value := bytes.Trim(before[bytes.LastIndex(before, []byte(`":`))+1:], ":\" \t\r\n")
		return fault.Fault{Kind: fault.WrongType, Place: place, Value: string(value), Detail: examples[wrong.Type.Kind()]}
	}
	f := fault.Fault{Kind: fault.Syntax}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		f.Place.Line = line(syntax.Offset)
		f.Value = string(bytes.ToValidUTF8(data[max(0, syntax.Offset-20):syntax.Offset], nil))
	}
	return f
}

type decoder struct {
	day    *domain.Day
	index  *domain.Index
	faults fault.List
}

func (d *decoder) report(kind fault.Kind, path, value string) {
	d.faults = append(d.faults, fault.Fault{Kind: kind, Place: fault.Place{Path: path}, Value: value})
}

func (d *decoder) route(r route[json.RawMessage], path string) domain.Route {
	read := domain.Route{Vehicle: r.Vehicle, Depart: d.clock(r.Depart, path+".depart")}
	if r.Meal != nil {
		start := d.clock(*r.Meal, path+".meal")
		if length := d.day.Rules.Meal.Length; length > 0 {
			read.Meal = domain.Period{From: start, To: start.Add(length)}
		}
	}
	for i, s := range r.Stops {
		path := fmt.Sprintf("%s.stops[%d]", path, i)
		stop := domain.Stop{Customer: s.Customer, Start: d.clock(s.Start, path+".start")}
		for j, l := range s.Loads {
			stop.Loads = append(stop.Loads, domain.Load{Order: l.Order, Kg: d.kg(l.Kg, fmt.Sprintf("%s.loads[%d]", path, j))})
		}
		read.Stops = append(read.Stops, stop)
	}
	d.index.Complete(&read)
	return read
}

func (d *decoder) kg(w weight, path string) domain.Kg {
	const heaviest = 1e12 // so that no sum overflows
	if kg := float64(w); kg != math.Trunc(kg) || math.Abs(kg) > heaviest {
		d.report(fault.NotWhole, path+".kg", strconv.FormatFloat(kg, 'g', -1, 64))
		return 0
	}
	return domain.Kg(w)
}

func (d *decoder) clock(raw json.RawMessage, path string) domain.Clock {
	var text string
	var minutes domain.Clock
	switch {
	case len(raw) == 0 || string(raw) == "null":
		d.report(fault.Missing, path, "")
		return 0
	case json.Unmarshal(raw, &minutes) == nil && 0 <= minutes && minutes <= domain.LastClock:
		return minutes
	case json.Unmarshal(raw, &text) != nil:
		text = string(raw)
	}
	clock, ok := dayfile.ParseClock(text)
	if !ok {
		d.report(fault.NotTime, path, text)
	}
	return clock
}
