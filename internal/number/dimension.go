package number

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Dimension is what a unit measures.
type Dimension uint8

// The dimensions. NotAUnit is the zero value.
const (
	NotAUnit Dimension = iota
	Length
	Area
	Force
	LineLoad
	AreaLoad
	Moment
	Stress
	Mass
	OtherUnit // a volume, an angle, a price, a share
)

// IsLoad reports whether a load could have the dimension.
func (d Dimension) IsLoad() bool { return d == Force || d == LineLoad || d == AreaLoad }

var (
	lengthUnits = strings.Fields("m cm mm dm ml metro metros metre metres meter meters ft in pol")
	forceUnits  = strings.Fields("kn mn n dan tf t ton tons tonf tnf tonne tonnes tonelada toneladas kgf kg kp kip kips " +
		"k lb lbs lbf")
	otherUnits = strings.Fields("m3 cm3 cm4 m4 mm4 % pct ‰ ° deg graus degrees rad r$ brl cm2/m mm2/m kg/m3 kn/m3 tf/m3 " +
		"kgf/m3 kg/kg r$/m3 r$/m2 r$/kg r$/cm dias days anos years")

	unitNoise = strings.NewReplacer(" ", "", "^", "", "(", "", ")", "", "[", "", "]", "", "_", "/")
)

// DimensionOf tells what a unit measures. It knows more units than a Quantity
// accepts, so that a value in one of those is not mistaken for plain text.
func DimensionOf(unit string) Dimension {
	const longest = 16
	if unit == "" || len(unit) > longest {
		return NotAUnit
	}
	text := unitNoise.Replace(spelling.Fold(unit))
	switch text {
	case "kg":
		return Mass
	case "klf", "plf":
		return LineLoad
	case "kpa", "psf", "ksf":
		return AreaLoad
	case "mpa", "gpa", "psi", "ksi", "n/mm2", "kn/cm2", "kgf/cm2":
		return Stress
	}
	switch {
	case slices.Contains(lengthUnits, text):
		return Length
	case isSquare(text):
		return Area
	case slices.Contains(otherUnits, text):
		return OtherUnit
	}
	return actionDimension(text)
}

func isSquare(text string) bool {
	length, squared := strings.CutSuffix(text, "2")
	return squared && slices.Contains(lengthUnits, length)
}

// actionDimension knows a force alone, over a length or an area, or times a length.
func actionDimension(text string) Dimension {
	for _, force := range forceUnits {
		rest, ok := strings.CutPrefix(text, force)
		if !ok {
			continue
		}
		divisor, divided := strings.CutPrefix(rest, "/")
		switch {
		case rest == "":
			return Force
		case divided && slices.Contains(lengthUnits, divisor):
			return LineLoad
		case divided && isSquare(divisor):
			return AreaLoad
		case slices.Contains(lengthUnits, strings.TrimLeft(rest, ".·*-x")):
			return Moment
		}
	}
	return NotAUnit
}

// IsAmount reports whether text is a number, with a unit or without, and nothing else.
func IsAmount(text string) bool {
	if text == "" || text[0] >= 'A' && text[0] <= 'z' { // the usual text, which spares the work of Scan
		return false
	}
	r, ok := Scan(text)
	return ok && (r.Unit == "" || DimensionOf(r.Unit) != NotAUnit)
}

// Marks is which decimal marks some numbers prove.
type Marks struct{ dot, comma bool }

// Add records a mark, which may be 0.
func (m *Marks) Add(mark Mark) {
	m.dot = m.dot || mark == Dot
	m.comma = m.comma || mark == Comma
}

// Both reports whether the numbers use both marks.
func (m Marks) Both() bool { return m.dot && m.comma }

// Only is the decimal mark, if just one is proved, or else 0.
func (m Marks) Only() Mark {
	switch {
	case m.dot == m.comma:
		return 0
	case m.dot:
		return Dot
	default:
		return Comma
	}
}
