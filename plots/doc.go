// Package plots draws the charts of a study, and the drawings of one beam.
//
// A Figure is made from the data in package results, and written as PNG, SVG or
// PDF. Storey, Elevation, Diagram, Sections and Truss draw a study.Result, and
// return SVG for a page.
//
// For GOOS=js there is no Figure: the page shows none, and its fonts would take megabytes.
package plots
