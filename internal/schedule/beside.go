package schedule

import (
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// The words for what stands beside the main span.
var (
	sideOverhangs = words("balanco* bal overhang* cantilever* consolo* consola*")
	neighbours    = words("vizinh* adjacent* adj anterior seguinte neighb* previous next")
	continuities  = words("continua continuas continuo continuous hiperestatica")
	lefts         = words("esq* left")
	rights        = words("dir direit* right")
	// besideFillers may stand in the heading of such a length without changing what it is.
	besideFillers = words("a da do de ao em no na lado on the at of side tramo efetivo effective")
)

// SpeaksOfSides reports whether a text says that a beam is continuous or has an overhang.
func SpeaksOfSides(text string) bool {
	all := spelling.Split(text)
	return continuities.inAny(all) || overhangs.inAny(all)
}

// ofNeighbour reports whether the header speaks of a span other than the main one.
func (h Header) ofNeighbour() bool {
	return h.has(spans) && (h.has(neighbours) || h.has(lefts) || h.has(rights))
}

// beside knows the length of an overhang or of a neighbouring span, as in "Bal. dir." or "Vão vizinho".
func (c *column) beside() Verdict {
	isLength := c.numeric && (c.dimension == number.Length || c.dimension == number.NotAUnit)
	overhang := c.has(sideOverhangs)
	if !isLength || !overhang && !c.ofNeighbour() || !c.onlyBeside() {
		return Verdict{}
	}

	part := "span"
	if overhang {
		part = "overhang"
	}
	switch {
	case c.has(lefts) == c.has(rights), c.has(clearWords): // no parameter takes it as it is
		return Verdict{Subject: Beside}
	case c.has(lefts):
		return Verdict{Subject: Beside, Param: "left_" + part}
	default:
		return Verdict{Subject: Beside, Param: "right_" + part}
	}
}

// onlyBeside spares a heading that names something else of that part, as "Flecha no balanço" does.
func (h Header) onlyBeside() bool {
	return h.only(sideOverhangs, neighbours, lefts, rights, besideFillers, spans, lengths, clearWords)
}
