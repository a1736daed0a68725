package column

// Meaning is what one column holds.
type Meaning struct {
	Field Field `json:"field,omitempty"`
	Unit  Unit  `json:"unit,omitempty"`
}

// Mapping says what a table lists and what each of its columns means.
type Mapping struct {
	Role    Role      `json:"role"`
	Columns []Meaning `json:"columns"` // one for each of the table's Headers
	// Reviewed is true if a person saw which columns are not read. No warning names them then. A mapping with no
	// Role says only that, and leaves the meanings to the importer.
	Reviewed bool `json:"reviewed,omitempty"`
}

// Signature identifies a row of headers, whatever its case, accents and position in the sheet.
type Signature string

// Table is the top of a table as it was found, for a person to confirm or correct.
type Table struct {
	File      string
	Sheet     string // empty in a text file
	Row       int    // of the headers, from 1
	Signature Signature
	Letters   []string   // each column's letter in the sheet
	Headers   []string   // as written
	Rows      [][]string // the first few, as written
	Mapping   Mapping    // what was understood; a copy that is safe to change
	// Unclear lists the fields that the table needs and for which no column, several columns, or no unit was found.
	Unclear []Field
}
