package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// samePlace is the distance within which two places on a beam are one.
const samePlace = 1e-6 * beam.CM

// Column is a carried column where it meets the beam: the point loads at one place.
type Column struct {
	At     float64
	Force  float64 // design value
	Width  float64 // across the beam
	Length float64 // that its node needs along the beam, leaving out its own bars

	Settlement float64 // the long-term deflection under it
	Spring     float64 // its quasi-permanent load over that deflection; 0 if it does not settle

	Load float64 // characteristic

	OverSupport bool  // its axis is within the width of a support
	Left, Right Spill // if so, what passes each face of that support; zero where there is no beam
}

// findColumns lists the columns from left to right, with their nodes (22.3.2) and what they spill.
func (f *forces) findColumns(b *basis) {
	for i := range f.bays {
		f.bays[i].clearSeats()
	}
	f.columns = f.columns[:0]
	for _, load := range f.given {
		if !load.Point() {
			continue
		}
		if c := f.columnAt(load.From); c != nil {
			c.Load += load.Value
		} else {
			f.columns = append(f.columns, Column{At: load.From, Load: load.Value})
		}
	}
	slices.SortFunc(f.columns, func(a, b Column) int { return cmp.Compare(a.At, b.At) })

	for i := range f.columns {
		c := &f.columns[i]
		y := &f.bays[f.bayAt(c.At)]
		gammaN := max(b.trussGammaN(), y.gammaN.of(beam.PointLoad(c.Load, y.within(c.At))))
		c.Force = gammaN * b.GammaF * c.Load
		c.Width = min(cmp.Or(b.ColumnWidth, b.Bw), b.Bw)
		c.Length = columnNode(b, c)
		if support, seated := f.supportUnder(beam.PointLoad(c.Load, c.At)); seated {
			f.seat(c, support)
		}
	}
}

// columnNode is the length of contact that a column needs (22.3.2).
func columnNode(b *basis, c *Column) float64 {
	return c.Force / (b.materials.ChordStrength() * c.Width)
}

// columnAt is the column at a place, or nil.
func (f *forces) columnAt(x float64) *Column {
	for i := range f.columns {
		if math.Abs(f.columns[i].At-x) < samePlace {
			return &f.columns[i]
		}
	}
	return nil
}

// nearestColumn is the least distance to a support from a column that stands clear of the supports.
func (f *forces) nearestColumn(y *bay) float64 {
	nearest := math.MaxFloat64
	for _, load := range y.given {
		if !load.Point() || f.isSeated(y, load) {
			continue
		}
		nearest = min(nearest, load.From)
		if !y.overhang() {
			nearest = min(nearest, y.span.Length-load.From)
		}
	}
	return nearest
}

// carriedColumn is the column given by the load or the floors or, if there is none, the heaviest. It may be zero.
func (f *forces) carriedColumn() (column Column) {
	if f.scenario.ColumnLoad() > 0 {
		return *f.columnAt(f.given[0].From)
	}
	for _, c := range f.columns {
		if c.Load > column.Load {
			column = c
		}
	}
	return column
}

// carryingBay is the bay of the carriedColumn, or the main span if there is none.
func (f *forces) carryingBay() *bay { return &f.bays[f.bayAt(f.carriedColumn().At)] }
