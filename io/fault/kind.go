package fault

// Kind says what is wrong.
type Kind string

// Faults of a whole file.
const (
	NotFound         Kind = "not_found"
	Unreadable       Kind = "unreadable" // Detail is the system's error
	EmptyFile        Kind = "empty_file"
	OldExcel         Kind = "old_excel"
	Password         Kind = "password"
	OtherFormat      Kind = "other_format" // Detail names the format, if it is known
	Damaged          Kind = "damaged"
	CutShort         Kind = "cut_short"
	OpenQuote        Kind = "open_quote"
	TooLarge         Kind = "too_large" // Amount is the limit, here and in the next five
	TooLargeUnzipped Kind = "too_large_unzipped"
	TooManyRows      Kind = "too_many_rows"
	TooManyCells     Kind = "too_many_cells"
	TooManyCustomers Kind = "too_many_customers"
	TooManyTrucks    Kind = "too_many_trucks"
)

// Faults of a spreadsheet's layout.
const (
	NoOrders      Kind = "no_orders"      // no sheet lists orders
	NoCustomers   Kind = "no_customers"   // neither the file nor the depot book lists customers
	NoFleet       Kind = "no_fleet"       // nor trucks
	NoDepot       Kind = "no_depot"       // nor the depot's place
	MissingColumn Kind = "missing_column" // Value lists the headers that were not understood
	TwoColumns    Kind = "two_columns"    // Other is the rival header and Detail its text
	TwoSheets     Kind = "two_sheets"     // Other is the rival sheet and Detail their column.Role
	NoUnit        Kind = "no_unit"
	BadMatrix     Kind = "bad_matrix" // a sheet named as a matrix has not its headings
	ShiftedRow    Kind = "shifted_row"
)

// Faults of a value.
const (
	Missing         Kind = "missing"
	ErrorCell       Kind = "error_cell"
	BadFormula      Kind = "bad_formula"
	NotNumber       Kind = "not_number"
	NotWhole        Kind = "not_whole"
	NotTime         Kind = "not_time"
	NotPeriod       Kind = "not_period"
	NotDate         Kind = "not_date"
	NotYesNo        Kind = "not_yes_no"
	NotPlace        Kind = "not_place"
	ShortLink       Kind = "short_link"
	NotChoice       Kind = "not_choice" // Detail lists the choices
	MangledCode     Kind = "mangled_code"
	AmbiguousNumber Kind = "ambiguous_number"
	UnknownUnit     Kind = "unknown_unit"
	UnitClash       Kind = "unit_clash" // Detail is the other unit
	NoBagWeight     Kind = "no_bag_weight"
	MergedWeight    Kind = "merged_weight"
	WeightOfOne     Kind = "weight_of_one"  // Detail is the quantity
	WeightDiffers   Kind = "weight_differs" // Detail is the quantity, and Amount what it weighs
	RepeatedTotal   Kind = "repeated_total"
)

// Faults of sense.
const (
	NotPositive       Kind = "not_positive"
	TooSmall          Kind = "too_small"        // Amount is the least allowed
	TooBig            Kind = "too_big"          // Amount is the most allowed
	TooLight          Kind = "too_light"        // Amount is the weight as read, in kg
	ClosesFirst       Kind = "closes_first"     // Detail is the opening time
	Twin              Kind = "twin"             // Other is the first of the two
	Contradiction     Kind = "contradiction"    // Other gives the same customer another value, Detail
	UnknownCustomer   Kind = "unknown_customer" // Value is the code, which a new customer can take
	WhichCustomer     Kind = "which_customer"   // Detail lists the codes that fit
	BadSibling        Kind = "bad_sibling"      // Other is a bad line of the same order
	ZeroPlace         Kind = "zero_place"
	SwappedPlace      Kind = "swapped_place"     // Other is the longitude's cell
	FarPlace          Kind = "far_place"         // Amount is the distance from the depot, in km
	FarDepot          Kind = "far_depot"         // Amount is the distance from most customers, in km
	NotInMatrix       Kind = "not_in_matrix"     // Other is the matrix
	WrongMatrixSize   Kind = "wrong_matrix_size" // Amount is the right size
	SampleCustomer    Kind = "sample_customer"   // Value is the code, and Detail the invented name
	NightHours        Kind = "night_hours"       // Detail is the depot's opening time
	MatrixSpeed       Kind = "matrix_speed"      // Amount is the usual speed that the times imply, in km/h
	NoTonneRate       Kind = "no_tonne_rate"
	NoTariff          Kind = "no_tariff"
	NoAxleFloor       Kind = "no_axle_floor"
	MealBeforeOpening Kind = "meal_before_opening" // Detail is the depot's opening time
)

// Faults of a day file or VRPLIB file.
const (
	Syntax      Kind = "syntax"
	NotDayFile  Kind = "not_day_file"
	NewerFormat Kind = "newer_format"
	WrongType   Kind = "wrong_type" // Detail is an example of the right one
	Misspelt    Kind = "misspelt"   // Detail is the right name
	Repeated    Kind = "repeated"
	Unsupported Kind = "unsupported"
)

// Warnings. The day was read, and the operator should know how.
const (
	HiddenRows     Kind = "hidden_rows" // Amount counts them, here and wherever a warning covers many rows
	StruckRows     Kind = "struck_rows"
	SkippedRow     Kind = "skipped_row"
	SkippedSheet   Kind = "skipped_sheet"  // Other is the sheet that was read instead
	SkippedColumn  Kind = "skipped_column" // Detail is the header that was read instead
	UnknownField   Kind = "unknown_field"
	GarbledText    Kind = "garbled_text" // Value is how it was read
	UnknownTruck   Kind = "unknown_truck"
	NoAccessColumn Kind = "no_access_column"
	NoOrderNumbers Kind = "no_order_numbers"
	NothingToShip  Kind = "nothing_to_ship"
	TotalDiffers   Kind = "total_differs" // Amount is the sum of the rows
	SameWeights    Kind = "same_weights"
	MonthFirst     Kind = "month_first"
	RoundedWeight  Kind = "rounded_weight"
	JoinedLines    Kind = "joined_lines"
	BlankAvailable Kind = "blank_available"
	BlankAbsent    Kind = "blank_absent"
	HeldByCutoff   Kind = "held_by_cutoff" // Detail is the cut-off time
	FutureEntry    Kind = "future_entry"
	OtherName      Kind = "other_name" // Detail is the name that the code has in the list of customers
	UnlistedStore  Kind = "unlisted_store"
	SharedPlace    Kind = "shared_place"
	IdleBadRows    Kind = "idle_bad_rows" // bad rows that today does not need
	EstimatedRoads Kind = "estimated_roads"
	Sunday         Kind = "sunday"
)

// Warnings about what a cell says of its order. Detail is the column's header, and Amount counts the rows like it.
const (
	HeldByStatus    Kind = "held_by_status"
	ClosedByStatus  Kind = "closed_by_status"
	UnknownStatus   Kind = "unknown_status" // the order is held until someone says what the words mean
	PartlyDelivered Kind = "partly_delivered"
	HeldUntilDue    Kind = "held_until_due"
	BalanceShips    Kind = "balance_ships"
	NotCargo        Kind = "not_cargo" // a charge or a return among an order's goods
	RuleInNote      Kind = "rule_in_note"
)

// Warnings that a person can answer once. Detail and Amount are as above.
const (
	OtherAddress    Kind = "other_address"    // the order is held; Other is where the customer's own address stands
	AddressesDiffer Kind = "addresses_differ" // most do, so the column is taken for another address, such as the invoice's
	OtherNames      Kind = "other_names"      // Amount counts the customers whose names are not those of the list
	LightOrders     Kind = "light_orders"
	HourOutside     Kind = "hour_outside"   // Detail is the customer's hours
	ClashingHours   Kind = "clashing_hours" // Other is another order of the same customer
)

// Warnings about a layout. They end once its column.Mapping is Reviewed.
const (
	UnreadColumns   Kind = "unread_columns"   // Value lists their headers, one on each line
	DoubtfulColumns Kind = "doubtful_columns" // Value lists those that may change a plan, and Detail the other unread ones
	ReadAs          Kind = "read_as"          // Value is the header, and Field what it was taken for
	WeightPerBag    Kind = "weight_per_bag"   // Value is the weight's header, and Detail the quantity's
)

// Warnings from holding one part of the files against another.
const (
	UnreadSheets    Kind = "unread_sheets" // Value lists their names, one on each line
	MaybeMonthFirst Kind = "maybe_month_first"
	TotalLine       Kind = "total_line"
	SharedTotal     Kind = "shared_total"
	OddHours        Kind = "odd_hours"     // Detail is the hours that it lies outside
	OddDistances    Kind = "odd_distances" // Amount is how many times the straight line they usually are
	FastLeg         Kind = "fast_leg"      // Amount is its speed, in km/h
	SampleOrders    Kind = "sample_orders"
	UnusedRates     Kind = "unused_rates"
	NoRates         Kind = "no_rates"
)
