package scenarios

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
	"github.com/transferbeam/transferbeam/internal/number"
)

// build makes the scenario of a row at a point of the axes, and reports every bad cell.
func (g *Grid) build(s *Scenario, row *list.Row, point int64) error {
	l := g.list
	*s = g.bases[g.rulesOf(row, point)]

	var beyond []beyondSpan
	err := l.EachValue(row, func(c *list.Column, text string) error {
		p := named(c.Name)
		v, err := p.kind.parse(text, c.Context)
		if err == nil {
			return g.store(s, row, c, v)
		}
		if b, ok := g.beyondSpan(c, text); ok {
			beyond = append(beyond, b)
			return nil
		}
		return err
	})

	g.vary(s, point)
	for _, b := range beyond {
		b.store(s)
	}
	if isResults(l) {
		s.restoreInputs()
	}
	return err
}

// store puts the value of a column in a scenario, on top of that of any earlier column of the same load.
func (g *Grid) store(s *Scenario, row *list.Row, c *list.Column, v Value) error {
	p := named(c.Name)
	if g.list.Adds(row, c) {
		return addLoad(s, p, v)
	}
	p.kind.set(s, v)

	// A row's load replaces the floors of the settings, and so for each such pair.
	other := p.standIn()
	if other != nil && !g.list.Gives(row, other.name) {
		other.kind.set(s, other.Of(defaults))
	}
	return nil
}

func addLoad(s *Scenario, p *Param, v Value) error {
	sum := p.Of(s)
	if p.Numeric() {
		sum = Value{number: sum.number + v.number, form: plain}
		p.kind.set(s, sum)
	} else {
		var more Scenario
		p.kind.set(&more, v)
		s.MoreLoads = slices.Concat(s.MoreLoads, more.MoreLoads)
		s.MoreFloors = slices.Concat(s.MoreFloors, more.MoreFloors)
	}
	if !p.kind.valid(s) {
		return i18n.New("the columns read as %s add up to too much; use %v",
			"a soma das colunas lidas como \"%s\" é grande demais; use %v", p.spoken(), p.kind.allowed())
	}
	return nil
}

// beyondSpan is a column on an overhang or a neighbouring span, as results give it: a fraction below 0 or above 1.
// Any other list is refused such a number, which is more likely a distance without its unit.
type beyondSpan struct {
	place    *place
	fraction float64
}

// anyFraction covers the longest neighbour of the shortest span.
var anyFraction = number.Between(-100, 101)

// beyondSpan reads a cell that is no ordinary position.
func (g *Grid) beyondSpan(c *list.Column, text string) (b beyondSpan, ok bool) {
	b.place, ok = named(c.Name).kind.(*place)
	if !ok || c.Context.Unit != "" || !isResults(g.list) {
		return b, false
	}
	var err error
	b.fraction, err = anyFraction.Parse(text, c.Context)
	return b, err == nil
}

// store places the column on a beam that is otherwise complete.
func (b beyondSpan) store(s *Scenario) {
	const perCM = 100 // the fraction was rounded, so the distance is known only this finely
	span := s.SpanAt(s.Height)
	span.Length = cmp.Or(s.Span, span.Length) // beside a clear span, the one that the fraction was taken of
	from, to := s.Ends(span)
	x := math.Round(b.fraction*span.Length*perCM) / perCM

	at := b.place.field(s)
	switch {
	case s.LeftOverhang > 0 && math.Abs(x-from)*perCM < 1:
		*at = LeftTip()
	case s.RightOverhang > 0 && math.Abs(x-to)*perCM < 1:
		*at = RightTip()
	default:
		*at = Distance(x)
	}
}

// restoreInputs turns a row of results, as it was read, back into the beam that was given.
func (s *Scenario) restoreInputs() {
	if s.Span > 0 {
		s.Position = s.Position.unrounded(s.Span)
		s.SecondPosition = s.SecondPosition.unrounded(s.Span)
	}
	if s.ClearSpan > 0 { // the span is then an answer
		s.Span = 0
	}
}

// unrounded is the distance, in whole millimetres, that results round to this fraction of a span, if there is one.
// The little that rounding moves a column can cost a stirrup.
func (p Position) unrounded(span float64) Position {
	const decimals = 6
	rounded := p.value * span
	whole := math.Round(rounded/beam.MM) * beam.MM
	moved := math.Abs(whole-rounded) > hair
	if p.form == plain && moved && number.Round(whole/span, decimals) == p.value {
		return Distance(number.Clean(whole))
	}
	return p
}
