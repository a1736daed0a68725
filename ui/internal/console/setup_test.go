package console

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"despacho/domain"
	"despacho/internal/osmtest"
	"despacho/io/source"
)

const erpHeader = "Pedido;Cód. cliente;Nome;Endereço;Número;Cidade;Peso (kg)\n"

// erpOrders has thirty addresses in Vale Alto, one that is known only to its town, and one in no town of the map.
func erpOrders() string {
	sheet := erpHeader
	streets := []string{"AV GEN OSORIO", "R 7 DE SETEMBRO", "R N S DA GLORIA", "R DR TOMAS MORAIS", "RUA DAS FLORES", "R D PEDRO II"}
	for i := range 30 {
		sheet += fmt.Sprintf("P%d;C%d;Shop %d;%s;%d;Vale Alto;500\n", i, i, i, streets[i%6], 100+200*(i/6))
	}
	return sheet + "P30;C30;Harbour;RUA DO CAIZINHO NOVO;5;Porto Baixo;500\nP31;C31;Hill;RUA UM;5;Serra Funda;500\n"
}

// firstDay opens the console on a sheet of orders alone, with a map file beside it.
func firstDay(t *testing.T, orders string) *story {
	s := newStory(t)
	t.Setenv("HOME", s.dir)
	t.Setenv("USERPROFILE", s.dir)
	s.file("towns.osm.pbf", string(osmtest.Towns().Bytes()))
	return s.open(s.file("orders.csv", orders)).see("Set up the depot", "› [ ] 1 Where the depot is")
}

func (s *story) setUpDepot() *story {
	return s.press("enter").pasteText("-23.45, -47.40").press("tab Yard enter")
}

func (s *story) setUpTrucks() *story {
	return s.press("enter 6 tab 14 tab 4.5 enter").see("V06").press("enter")
}

func (s *story) setUpAll() *story {
	return s.setUpDepot().setUpTrucks().press("enter").see("geofabrik", "› Use towns.osm.pbf").press("enter").see("› Open the day").press("enter")
}

func (s *story) customer(id domain.CustomerID) *domain.Customer { return s.Scene.Index.Customer(id) }

func TestASheetOfAddressesEndsInAnExportedPlanOnRoads(t *testing.T) {
	s := firstDay(t, erpOrders()).see("32 customers, from the sheet").setUpAll()
	s.see("32 orders", "1 not located (7)", "by road (map")
	s.press("p e enter")
	plan := s.Now().Plan
	if len(plan.Waiting) != 1 || plan.Waiting[0].Order != "P31" || s.Now().PlanDay.Roads.Source() != domain.RoadMap {
		t.Fatalf("waiting: %v", plan.Waiting)
	}
	for _, want := range []string{"Shop 29", "could not be located", "Approximate place"} {
		if !strings.Contains(s.exportedText(), want) {
			t.Errorf("the export lacks %q", want)
		}
	}
	s.press("6").see("OpenStreetMap", "Porto Baixo").press("+ +").see("pan").press("left esc").see("another route")

	// The doubtful come first. One gets a pasted link, and the other a candidate for another spelling.
	s.press("7").see("› ! Hill").press("enter").see("RUA UM, 5 - Serra Funda")
	s.pasteText("https://www.google.com/maps/@-23.447,-47.397,15z").press("enter").seeNo("not located (7)").see("› ≈ Harbour")
	s.press("enter r space cais").see("Rua do Cais").press("enter").see("2 with a given place", "by road (map")

	// The next morning nothing is asked, although the download is gone.
	s.must(os.Remove(filepath.Join(s.dir, "towns.osm.pbf")))
	s.options.Source.Date = smallDay().Date.AddDate(0, 0, 1)
	s.open(s.file("orders.csv", erpOrders()+"P40;C40;New;AV BRASIL;10;Vale Alto;500\n")).see("33 orders", "by road (map").seeNo("not located")
	if hill := s.customer("C31"); *hill.Point != (domain.Point{Lat: -23.447, Lon: -47.397}) || s.customer("C40").Precision != domain.ToStreet {
		t.Errorf("%+v", hill)
	}
}

func TestWhatWasSetUpIsWrittenAsADepotBook(t *testing.T) {
	s := firstDay(t, erpOrders()).setUpAll()
	s.options.Source.Date = smallDay().Date.AddDate(0, 0, 1)
	s.open(s.file("orders.csv", erpHeader+"P40;C40;New;AV BRASIL;10;Vale Alto;500\n"))
	s.press("l end enter").see("6 trucks and 33 customers").press("enter").see("Written:").press("enter enter").see("exists already")
	orders := s.file("codes.csv", "Pedido;Cód. cliente;Peso (kg)\nP1;C1;500\nP2;C30;500\nP3;C31;500\n")
	opened, err := source.Open(orders, source.Options{Depot: filepath.Join(s.dir, "depot-book.xlsx")})
	s.must(err)
	day := opened.Day
	if day.Depot.Name != "Yard" || len(day.Vehicles) != 6 || day.Customers[1].Precision != domain.ToTown || !day.Customers[2].Unlocated() {
		t.Errorf("%+v", day)
	}
}

func TestStepsAreSkippedAndDoneLater(t *testing.T) {
	s := firstDay(t, erpOrders()).press("down down down down enter").see("Where is the depot?", "every route starts there")
	s.press("esc up up up up").setUpDepot().press("down down down enter").see("32 not located (7)", "straight lines")
	s.press("p").see("nothing ships")
	s.press("l").setUpTrucks().press("enter enter").see("The map is ready").press("esc").press("esc").see("1 not located (7)", "by road (map")
	s.press("p d enter")

	// Correcting the depot, here by its address, does not lose what has left.
	s.press("l up up up up enter").pasteText("Rua do Cais, Porto Baixo").press("enter").see("Which of these is the depot?").press("enter enter")
	if len(s.Now().Rounds) != 1 || s.Scene.Day.Depot.Point.DistanceTo(osmtest.At(10_000, 200)) > 0.1 {
		t.Errorf("%d rounds, and the depot at %v", len(s.Now().Rounds), s.Scene.Day.Depot.Point)
	}
}

func TestBadMapsAreRefusedAndABuildCanBeStopped(t *testing.T) {
	s := firstDay(t, erpOrders()).press("enter").pasteText("-47.40, -23.45").press("enter").see("swapped")
	s.pasteText("-30.03, -51.2").press("enter")
	whole := osmtest.Towns().Bytes()
	s.pasteText(s.file("half.osm.pbf", string(whole[:len(whole)/2]))).see("half.osm.pbf: the file is cut off").press("esc")
	s.pasteText(s.file("page.osm.pbf", "<html>")).see("neither an OpenStreetMap extract").press("esc")
	s.pasteText(filepath.Join(s.dir, "towns.osm.pbf")).see("the map is of another region").press("esc").see("[ ] 4 Map")

	s.file("region.osm.pbf", string(osmtest.Region{Towns: 2, Blocks: 30, Bends: 2}.Extract().Bytes()))
	s.press("down down enter region").rush("enter").until(func() bool { return strings.Contains(s.flat(), "Preparing the map") })
	s.see("Esc stop").press("esc").see("was stopped", "[ ] 4 Map")
}

func TestADayOpensWithoutAMapThatHasGone(t *testing.T) {
	s := firstDay(t, erpOrders()).setUpAll()
	s.must(os.Remove(filepath.Join(s.dir, "towns.osm.pbf")))
	s.must(os.RemoveAll(filepath.Join(s.options.StateDir, "maps")))
	s.open(s.options.File).see("the map file does not exist").press("enter").see("32 orders")
}

func TestTheSampleDayIgnoresTheMap(t *testing.T) {
	s := firstDay(t, erpOrders()).setUpAll()
	s.options.Demo = true
	s.open("").see("straight lines").press("6").seeNo("OpenStreetMap")
}

func TestABookWithAddressesOpensBeforeThereIsAMap(t *testing.T) {
	day := smallDay()
	day.Depot.Point = new(osmtest.At(0, 0))
	for i := range day.Customers {
		c := &day.Customers[i]
		c.Point, c.Address, c.City = nil, fmt.Sprint("Rua das Flores, ", 100+200*i), "Vale Alto"
	}
	day.Orders = day.Orders[:3]
	s := begin(t, day).see("3 not located (7)", "choose a map (l)")
	s.press("l").pasteText(s.file("towns.osm.pbf", string(osmtest.Towns().Bytes()))).press("enter esc").see("by road (map").seeNo("not located")

	// A customer with no order today can be changed too.
	s.press("7 end").see("No order today").press("space 9 enter").see("from now on", "09:00–18:00")
}

func TestRandomKeysNeverBreakTheCustomersOrTheMap(t *testing.T) {
	keys := strings.Fields("7 7 7 6 6 + - j p u y r r space enter enter enter enter esc esc down down up left right end rua flores")
	s, random := firstDay(t, erpOrders()).setUpAll(), rand.New(rand.NewPCG(1, 9))
	s.around.limits.Iterations = 20
	s.open(s.options.File)
	for range 300 {
		key := keys[random.IntN(len(keys))]
		if len(key) > 1 && namedKeys[key] == 0 && s.typist() == nil { // outside a field, its letters would be keys
			continue
		}
		day := s.press(key).Scene.Day
		if err := day.Validate(); err != nil || strings.Contains(s.View(), "%!") || day.Roads.Source() != domain.RoadMap {
			t.Fatalf("%v, with distances %s\n%s", err, day.Roads.Source(), s.screen())
		}
	}
}
