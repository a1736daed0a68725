package source

import (
	"errors"

	"despacho/domain"
	"despacho/io/export"
	"despacho/io/fault"
	"despacho/io/planfile"
)

// OpenPlan reads a plan for the day from a plan file or an exported workbook. It does not check it. The error is a
// fault.List, planfile.ErrNotAPlan or export.ErrNoRoutes.
func OpenPlan(path string, day *domain.Day) (read export.Edited, err error) {
	file, format, err := load(path)
	switch {
	case err != nil:
	case format == DayFile:
		read.Plan, err = planfile.Decode(file.Data, day)
	default:
		read, err = export.ReadPlan(file.Data, day)
	}
	if faults, ok := errors.AsType[fault.List](err); ok {
		return read, faults.InFile(path)
	}
	return read, err
}
