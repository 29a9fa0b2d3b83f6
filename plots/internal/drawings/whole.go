package drawings

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

// wholeOf is the beam from end to end, or nil if it has no design to draw.
func wholeOf(r *study.Result) *study.Whole {
	if !r.Designed() {
		return nil
	}
	return r.Whole()
}

// The elevation and the diagrams share a horizontal scale, so that they line up on a page.
const (
	sheetWidth = 720.0
	spanLeft   = 70.0
	spanWidth  = 580.0
	spanRight  = spanLeft + spanWidth
)

// along is where a place on the beam falls on the page.
func along(whole *study.Whole, x float64) float64 {
	return spanLeft + spanWidth*(x-whole.From)/(whole.To-whole.From)
}

// beside is how far from a jump its two sides are read, in cm.
const beside = 1e-5

// restraint is how a support is drawn to hold the beam against rotation.
type restraint uint8

const (
	pinned        restraint = iota
	columnBelow             // framed into a column that stops at the beam
	columnThrough           // built in, or framed into a column that goes on above
)

// restraintAt is that of the support at a place, beside a main span of some length.
func restraintAt(r *study.Result, length, at float64) restraint {
	s := &r.Scenario
	switch {
	case at < 0 || at > length: // the far end of a neighbour
		return pinned
	case s.Supports == beam.Simple, s.Supports == beam.Propped && at > 0:
		return pinned
	case s.Supports == beam.Framed && !s.ColumnsAbove:
		return columnBelow
	default:
		return columnThrough
	}
}
