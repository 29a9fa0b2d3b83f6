package drawings

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

// joint is a node of a truss.
type joint struct {
	x     float64 // along the span, in cm
	upper bool    // on the upper of the two chords
}

// member is a strut, or a tie that stands for stirrups.
type member struct {
	from, to joint   // on the lower chord, and on the upper
	force    float64 // a magnitude
	tension  bool
	direct   bool // a strut that goes straight from a load to its support, past stirrups
}

// resultant is the part of a distributed load that goes to one support.
type resultant struct{ x, force float64 }

// The least parts that get struts, as shares of their reaction. Smaller ones would only crowd the drawing.
const (
	leastColumnDrawn = 0.05
	leastSpreadDrawn = 0.25
)

// web is the members between the chords of a truss.
type web struct {
	z       float64
	members []member
	spread  []resultant
	lifted  []stretch // where stirrups lift a part
	omits   bool      // some part is too small to draw
}

// newWeb finds the members. Where those of several parts overlap, their forces add up.
func newWeb(r *study.Result) *web {
	t := &r.Main.Truss
	w := &web{z: t.Z}
	left, right := r.TrussParts()
	if t.Kind == study.Corbel {
		face := beam.FaceDistance(r.Scenario.SupportWidth, r.Height)
		for _, p := range w.drawn(left, t.Left.Reaction) {
			w.addCorbelPart(p, face)
		}
		return w
	}
	w.addSide(support{x: 0, inward: 1}, w.drawn(left, t.Left.Reaction))
	w.addSide(support{x: r.Span.Length, inward: -1}, w.drawn(right, t.Right.Reaction))
	return w
}

func (w *web) drawn(parts []beam.Part, reaction float64) (large []beam.Part) {
	for _, p := range parts {
		least := leastSpreadDrawn
		if p.Column {
			least = leastColumnDrawn
		}
		if p.Force < least*reaction {
			w.omits = true
			continue
		}
		large = append(large, p)
	}
	return large
}

// support is an end of the span, which runs from x in a direction of 1 or −1.
type support struct{ x, inward float64 }

func (s support) below(arm float64) joint { return joint{x: s.x + s.inward*arm} }
func (s support) above(arm float64) joint { return joint{x: s.x + s.inward*arm, upper: true} }

// addSide takes parts to their support.
func (w *web) addSide(s support, parts []beam.Part) {
	var far []beam.Part
	for _, p := range parts {
		x := s.above(p.Arm).x
		if !p.Column {
			w.spread = append(w.spread, resultant{x: x, force: p.Force})
		}
		slant := p.Slant(w.z)
		if slant > beam.SteepestStrut {
			w.lifted = append(w.lifted, stretch{from: min(s.x, x), to: max(s.x, x)})
		}
		if slant < beam.FlattestStrut {
			w.addNear(s, p)
		} else {
			far = append(far, p)
		}
	}
	w.addFar(s, far)
}

// addNear gives a part a direct strut. The rest of it hangs on stirrups halfway to the support.
func (w *web) addNear(s support, p beam.Part) {
	lifted := p.Force * beam.StirrupShare(p.Slant(w.z))
	strut := w.strut(s.below(0), s.above(p.Arm), p.Force-lifted)
	strut.direct = lifted > 0
	w.members = append(w.members, strut)
	if lifted > 0 {
		w.members = append(w.members, w.strut(s.below(0), s.above(p.Arm/2), lifted))
		w.addPanel(s, p.Arm/2, p.Arm, lifted)
	}
}

// addFar carries parts that have no direct strut in one row of panels.
func (w *web) addFar(s support, parts []beam.Part) {
	const (
		longestPanel = 1.5 // times z
		mostPanels   = 12  // between two loads; more would run together
	)
	if len(parts) == 0 {
		return
	}
	slices.SortFunc(parts, func(a, b beam.Part) int { return cmp.Compare(a.Arm, b.Arm) })
	var shear float64
	for _, p := range parts {
		shear += p.Force
	}
	w.members = append(w.members, w.strut(s.below(0), s.above(w.z), shear))

	from := w.z
	for _, p := range parts {
		panels := min(math.Ceil((p.Arm-from)/longestPanel/w.z), mostPanels)
		run := (p.Arm - from) / panels
		for i := range int(panels) {
			w.addPanel(s, from+float64(i)*run, from+float64(i+1)*run, shear)
		}
		from = p.Arm
		shear -= p.Force
	}
}

// addPanel adds a strut that comes down from one arm to a shorter one, and the tie that lifts its foot.
func (w *web) addPanel(s support, foot, head, shear float64) {
	tie := member{from: s.below(foot), to: s.above(foot), force: shear, tension: true}
	w.members = append(w.members, tie, w.strut(s.below(foot), s.above(head), shear))
}

// addCorbelPart props a part from the face of the support.
func (w *web) addCorbelPart(p beam.Part, face float64) {
	load := joint{x: p.Arm, upper: true}
	if !p.Column {
		w.spread = append(w.spread, resultant{x: load.x, force: p.Force})
	}
	w.members = append(w.members, w.strut(joint{x: min(face, p.Arm)}, load, p.Force))
}

// strut takes the vertical component of its force.
func (w *web) strut(from, to joint, vertical float64) member {
	length := math.Hypot(to.x-from.x, w.z)
	return member{from: from, to: to, force: vertical * length / w.z}
}

// upperChord is from the first joint on it to the last.
func (w *web) upperChord() (from, to float64) {
	from, to = math.Inf(1), math.Inf(-1)
	for _, m := range w.members {
		from = min(from, m.to.x)
		to = max(to, m.to.x)
	}
	return from, to
}
