// Package plots draws the charts of a study, and the drawings of one beam.
//
// A Figure is made from the data in package results, and written as PNG, SVG or
// PDF. Sections, Elevation, Truss and Diagram return SVG for a page.
//
// The two kinds share no geometry. A Figure is laid out in typographic points, with
// y upward. The drawing of a beam is a sketch in pixels, with y downward.
//
// For GOOS=js there is no Figure: the page shows none, and its fonts would take megabytes.
package plots
