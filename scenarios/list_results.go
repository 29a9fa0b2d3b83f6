package scenarios

import (
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/number"
)

// carriedPrefix marks, in results, a list's own column that would otherwise pass for one of the program's.
const carriedPrefix = "input_"

// carriedAs is the header under which results carry a column that was not read, so that it is not read from them.
func (l *list) carriedAs(header string) string {
	if p, unit := l.words.recognise(header); p != nil && l.wants(p) && !p.namesake(unit) {
		return carriedPrefix + header
	}
	return header
}

// wasCarried reports whether the list is a file of results, and carriedAs made one of its headers.
func (l *list) wasCarried(header string) bool {
	return strings.HasPrefix(header, carriedPrefix) && (l.isResults() || l.isSectionResults())
}

// readBackAs is a header under which a column is read as it is now, with no read_as.
func (l *list) readBackAs(c *column) string {
	p, unit := l.words.recognise(c.header)
	sameUnit := unit == c.context.Unit || c.param.sameUnit(unit, c.context.Unit)
	if c.side != wholeCell || p == c.param && sameUnit {
		return c.header
	}
	return withUnit(c.param.name, c.context.Unit)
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
