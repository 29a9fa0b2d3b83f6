package plots

import (
	"math"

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

// stretch is a length of the span, in cm.
type stretch struct{ from, to float64 }

// leastPartDrawn is a share of its reaction. Smaller parts, such as self weight, would only crowd the drawing.
const leastPartDrawn = 0.1

// web is the members between the chords of a truss.
type web struct {
	z       float64
	members []member
	spread  []resultant
	lifted  []stretch // where stirrups lift a part
	omits   bool      // some part is too small to draw
}

// newWeb gives each part its own struts. Those of several parts add up, as their forces do.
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
	for _, p := range w.drawn(left, t.Left.Reaction) {
		w.addPart(p, 0, 1)
	}
	for _, p := range w.drawn(right, t.Right.Reaction) {
		w.addPart(p, r.Span.Length, -1)
	}
	return w
}

func (w *web) drawn(parts []beam.Part, reaction float64) (large []beam.Part) {
	for _, p := range parts {
		if p.Force < leastPartDrawn*reaction {
			w.omits = true
			continue
		}
		large = append(large, p)
	}
	return large
}

// addPart takes a part to the support at x, from which the span runs in a direction of 1 or −1.
func (w *web) addPart(p beam.Part, x, direction float64) {
	const mostPanels = 12 // more would run together
	at := func(arm float64, upper bool) joint { return joint{x: x + direction*arm, upper: upper} }
	load := at(p.Arm, true)
	if !p.Column {
		w.spread = append(w.spread, resultant{x: load.x, force: p.Force})
	}

	lifted := p.Force * beam.StirrupShare(p.Slant(w.z))
	if direct := p.Force - lifted; direct > 1e-9*p.Force {
		strut := w.strut(at(0, false), load, direct)
		strut.direct = lifted > 0
		w.members = append(w.members, strut)
	}
	if lifted == 0 {
		return
	}
	w.lifted = append(w.lifted, stretch{from: min(x, load.x), to: max(x, load.x)})

	// The first stirrups stand halfway to the load, or at z. Beyond them, a far load takes further panels.
	first := min(p.Arm/2, w.z)
	w.members = append(w.members, w.strut(at(0, false), at(first, true), lifted))
	panels := min(max(1, math.Round((p.Arm-first)/w.z)), mostPanels)
	run := (p.Arm - first) / panels
	for i := range int(panels) {
		arm := first + float64(i)*run
		w.members = append(w.members, member{from: at(arm, false), to: at(arm, true), force: lifted, tension: true})
		w.members = append(w.members, w.strut(at(arm, false), at(arm+run, true), lifted))
	}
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
