// Package results turns sized beams into rows, tables, chart data and files.
//
// Write runs a grid into CSV, XLSX or Parquet. Arrange makes its pivot tables and
// the data of its charts. NewCostCurve prices one beam at each height. Compare sets
// the engine against the published tables.
//
// A view is a table, a chart or a map. Views are cut from a grid by slices: a
// slice fixes a value on some of the axes, and one beam lies where the slices of
// a page, a row and a column meet.
//
// Values here are in the units that their names give, and rounded. A language
// changes only what people read, never a column's name or a number in a data file.
package results
