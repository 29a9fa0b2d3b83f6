package beam

import "cmp"

// LoadKind says what the Value of a Load is.
type LoadKind uint8

// The kinds of load.
const (
	Force  LoadKind = iota // positive downward: kN at a point, or kN/cm along a length
	Couple                 // positive clockwise, with the left support on the left: kN·cm at a point
	loadKinds
)

// Load is a force or a couple of either sign, placed by distance from the left end.
// It is concentrated if From equals To, and otherwise spread evenly between them.
type Load struct {
	Value, From, To float64
	Kind            LoadKind
}

// PointLoad is a force at a distance from the left end.
func PointLoad(force, at float64) Load { return Load{Value: force, From: at, To: at} }

// CoupleLoad is a clockwise moment at a distance from the left end.
func CoupleLoad(moment, at float64) Load { return Load{Value: moment, From: at, To: at, Kind: Couple} }

// Point reports whether the load is a concentrated force. A couple is not.
func (l Load) Point() bool { return l.From == l.To && l.Kind == Force }

// Downward reports whether every load is a force, and none pushes up. The shear then only falls
// along a span, which hogs most at an end and sags over one stretch at most.
func Downward(loads []Load) bool {
	for _, l := range loads {
		if l.Kind != Force || l.Value < 0 {
			return false
		}
	}
	return true
}

func (l Load) validate(length float64) error {
	const largest = 1e9
	farthest := length
	if l.Kind != Force { // only a force can be spread
		farthest = l.From
	}
	return cmp.Or(
		within("load Kind", float64(l.Kind), 0, float64(loadKinds-1)),
		within("load Value", l.Value, -largest, largest),
		within("load From", l.From, 0, length),
		within("load To", l.To, l.From, farthest),
	)
}
