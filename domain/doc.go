// Package domain holds the depot's day, its plans and the rules between them. It knows no file format and no human
// language. It has two halves:
//
//   - The rules of a plan: [Day], [Plan], [Schedule], which times and prices a plan, and [Check], the one checker.
//     The solvers need only this half.
//   - The operator's day, in the files named workday*.go: a [Workday] with its sheets, holds, rounds and edits by
//     hand. It uses the first half, and never the other way round.
//
// Values are shared freely, so a function never changes a day or a plan that it is given: it returns a new one.
package domain
