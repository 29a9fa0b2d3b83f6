package advice

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// shorter takes a tenth off the span, and rounds it down to 10 cm.
// It reports false if that would bring the right support under a load, or past it.
func shorter(base *scenarios.Scenario) (v variant, possible bool) {
	const step = 10 * beam.CM
	given := max(base.Span, base.ClearSpan) // the other one is zero, and stays so
	span := math.Floor(0.9*given/step) * step

	short := *base
	short.Span = min(base.Span, span)
	short.ClearSpan = min(base.ClearSpan, span)
	c := cut{from: given, to: span}
	c.moveLoads(base, &short)
	return variant{
		name:   "shorter",
		label:  i18n.New("Shorter span: %v m", "Vão menor: %v m", span/beam.M),
		change: func(s *scenarios.Scenario) { *s = short },
	}, !c.passesLoad
}

// cut moves the right end of the main span. What lies at that end or beyond goes with it.
type cut struct {
	from, to   float64
	passesLoad bool
}

// moveLoads gives the shorter beam the places of the base's loads.
func (c *cut) moveLoads(base, short *scenarios.Scenario) {
	short.Position = c.position(base, base.Position)
	short.SecondPosition = c.position(base, base.SecondPosition)

	short.MoreLoads = slices.Clone(base.MoreLoads)
	for i, load := range base.MoreLoads {
		short.MoreLoads[i].From = c.place(load.From)
		short.MoreLoads[i].To = c.place(load.To)
	}
	short.MoreFloors = slices.Clone(base.MoreFloors)
	for i, column := range base.MoreFloors {
		short.MoreFloors[i].At = c.place(column.At)
	}
}

// position moves only a distance: a share of the span and a tip follow by themselves.
func (c *cut) position(s *scenarios.Scenario, p scenarios.Position) scenarios.Position {
	x := s.Place(p, beam.Span{Length: c.from})
	if p != scenarios.Distance(x) {
		return p
	}
	return scenarios.Distance(c.place(x))
}

func (c *cut) place(x float64) float64 {
	if x >= c.from {
		return math.Round((x-c.from+c.to)*1e6) / 1e6
	}
	if x >= c.to {
		c.passesLoad = true
	}
	return x
}
