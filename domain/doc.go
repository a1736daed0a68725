// Package domain holds the depot's day, its plans and the rules between them: it times, prices and checks a
// plan, and edits days and plans as plain functions. It knows no file format and no human language.
//
// Values are shared freely, so a function never changes a day or a plan that it is given: it returns a new one.
package domain
