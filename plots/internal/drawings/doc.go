// Package drawings draws one beam as SVG, for package plots. Lengths on the page are in pixels, with y downward.
// Those of the beam are in cm, from the left support of the main span.
//
// Each drawing is a sketch: shapes drawn with pens, which are SVG attributes, and labels on top of them. A label is
// offered spots in order, and takes the first where it covers nothing, so those that matter most are placed first.
//
// The Elevation, the diagrams, the Sections and the Truss take the shape of the beam from study.Whole, in which a
// lone span is one bay, and are empty for a beam with no design. A diagram samples the envelope of a quantity at
// stations along each bay, and is a band where its least and its most differ. The Storey also draws the space for a
// beam that was not found, so it takes the shape from the scenario.
package drawings
