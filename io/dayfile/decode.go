package dayfile

import (
	"cmp"
	"encoding/json"
	"errors"
	"strings"
	"time"

	"despacho/domain"
	"despacho/io/fault"
	"despacho/io/internal/charset"
	"despacho/io/internal/limit"
)

// Result is a day file as read.
type Result struct {
	Day      *domain.Day // without the bad rows
	Warnings fault.List
	BadRows  []fault.BadRow
}

// Decode is the inverse of Encode. Any bad entry refuses the file, with a fault.List.
func Decode(data []byte) (*domain.Day, error) {
	result, err := Read(data, nil)
	if err == nil && len(result.BadRows) > 0 {
		return nil, fault.Causes(result.BadRows)
	}
	return result.Day, err
}

// Read reads a day file and sets its bad orders and trucks aside. Any other fault refuses it, with a fault.List.
// The book, if not nil, supplies the depot, the trucks and the customers that the file lacks.
func Read(data []byte, book *domain.Day) (Result, error) { return read(data, book, false) }

// ReadToLocate is Read for a caller that has a map: a customer without coordinates is no fault, but Unlocated.
func ReadToLocate(data []byte, book *domain.Day) (Result, error) { return read(data, book, true) }

func read(raw []byte, book *domain.Day, locating bool) (Result, error) {
	data, roads := liftMatrices(charset.ToUTF8(raw))
	f := &file{data: data}
	if err := f.checkSyntax(); err != nil {
		return Result{}, err
	}
	f.checkCodePage(raw)
	top := value{span: span{skipSpace(data, 0), len(data)}, file: f}.object()
	if err := checkFormat(top.get("format")); err != nil {
		return Result{}, err
	}
	r := reader{file: f, book: book, locating: locating, day: &domain.Day{Roads: roads}}
	if err := r.readDay(top); err != nil {
		return Result{}, err
	}
	if len(f.faults) > 0 {
		return Result{}, append(f.faults, fault.Causes(r.badRows)...)
	}
	return Result{r.day, distinct(f.warnings), r.badRows}, nil
}

func (f *file) checkSyntax() error {
	if json.Valid(f.data) {
		return nil
	}
	syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(f.data, new(json.RawMessage)))
	if !ok || strings.Contains(syntax.Error(), "unexpected end") {
		return fault.List{{Kind: fault.CutShort}}
	}
	at := max(0, int(syntax.Offset)-1)
	near, _, _ := strings.Cut(value{span: span{at, min(at+30, len(f.data))}, file: f}.excerpt(), "\n")
	return fault.List{{Kind: fault.Syntax, Place: fault.Place{Line: f.lineAt(at)}, Value: strings.TrimSpace(near)}}
}

func checkFormat(v value) error {
	switch written := v.written(); {
	case written == format:
		return nil
	case strings.HasPrefix(written, formatFamily):
		return fault.List{v.about(fault.Fault{Kind: fault.NewerFormat, Detail: format})}
	}
	return fault.List{v.about(fault.Fault{Kind: fault.NotDayFile, Detail: format})}
}

func (r *reader) readDay(top *object) error {
	vehicles, customers, orders := top.get("vehicles"), top.get("customers"), top.get("orders")
	if err := cmp.Or(
		checkLength(vehicles, fault.TooManyTrucks, limit.Trucks),
		checkLength(customers, fault.TooManyRows, limit.Rows),
		checkLength(orders, fault.TooManyRows, limit.Rows),
	); err != nil {
		return err
	}
	ordering, err := orderingCustomers(orders)
	if err != nil {
		return err
	}
	km, minutes := top.get("km"), top.get("minutes")
	r.needsPoints = !km.given()
	r.day.Name = top.get("name").text()
	r.day.Date = top.get("date").moment().Truncate(24 * time.Hour)
	roads := domain.RoadSource(top.get("roads").text())
	r.day.Roads.FromServer, r.day.Roads.FromMap = roads == domain.RoadServer, roads == domain.RoadMap
	r.readRules(top.get("rules"))
	r.readDepot(top.get("depot"))
	r.readFloorTable(top.get("floor_table"))
	r.readVehicles(vehicles)
	r.checkDriverRules()
	r.readCustomers(customers, ordering)
	checkMatrix(km, r.day.Roads.Km, len(r.day.Customers)+1)
	checkMatrix(minutes, r.day.Roads.Minutes, len(r.day.Customers)+1)
	r.readOrders(orders, !km.given() && !minutes.given())
	top.close()
	if len(r.file.faults) == 0 {
		r.dropCustomers()
	}
	return nil
}

func checkLength(list value, kind fault.Kind, most int) error {
	if !list.given() || list.raw()[0] != '[' {
		return nil
	}
	count := 0
	for range children(list.file.data, list.from) {
		count++
		if count > most {
			return limit.Refusal(kind, most, list.place())
		}
	}
	return nil
}

// distinct keeps the first of the warnings that differ only in their place.
func distinct(warnings fault.List) fault.List {
	var kept fault.List
	seen := map[fault.Fault]bool{}
	for _, w := range warnings {
		if key := (fault.Fault{Kind: w.Kind, Value: w.Value}); !seen[key] {
			seen[key] = true
			kept = append(kept, w)
		}
	}
	return kept
}
