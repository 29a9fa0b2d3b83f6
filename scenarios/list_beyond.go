package scenarios

import (
	"cmp"
	"math"

	"github.com/transferbeam/transferbeam/internal/number"
)

// beyondSpan is a column on an overhang or a neighbouring span, as results give it: a fraction below 0 or above 1.
// Any other list is refused such a number, which is more likely a distance without its unit.
type beyondSpan struct {
	place    *place
	fraction float64
}

// anyFraction covers the longest neighbour of the shortest span.
var anyFraction = number.Between(-100, 101)

// beyondSpan reads a cell that is no ordinary position.
func (l *list) beyondSpan(c *column, text string) (b beyondSpan, ok bool) {
	b.place, ok = c.param.kind.(*place)
	if !ok || c.context.Unit != "" || !l.isResults() {
		return b, false
	}
	var err error
	b.fraction, err = anyFraction.Parse(text, c.context)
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
