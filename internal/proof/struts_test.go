package proof

import (
	"math"
	"slices"
	"sync"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

var stockyDraws = effort.Of(5000)

// drawStocky returns a short simple span under one or two columns, not yet sized.
func drawStocky(seed uint64) *specimen {
	b := draw(seed)
	d := newDice(^seed)
	s := b.in
	s.Supports = beam.Simple
	s.Span = d.between(100, 700)
	s.ClearSpan = 0
	b.position = d.between(0.03, 0.97)
	s.Position = scenarios.Fraction(b.position)
	s.Load = s.Bw * s.Fck * d.between(2, 16)
	s.MoreLoads = nil
	if d.oneIn(2) {
		s.MoreLoads = []beam.Load{beam.PointLoad(d.between(0.1, 1)*s.Load, d.between(0.03, 0.97)*s.Span)}
	}
	s.GammaN = pick(d, 1, 1, 1.2)
	s.ExtraSteel = d.oneIn(2)
	if d.oneIn(3) {
		s.MinHeight = math.Round(s.Span / d.between(1, 3))
		s.MaxHeight = s.MinHeight + 100
	}
	return b
}

// sizeStocky returns those that were reported adequate.
var sizeStocky = sync.OnceValues(func() (beams []*specimen, err error) {
	for seed := range uint64(stockyDraws) {
		b := drawStocky(uint64(draws) + seed)
		b.out, err = study.Size(b.in)
		if err != nil {
			return nil, err
		}
		if b.adequate() {
			b.rebuild()
			beams = append(beams, b)
		}
	}
	return beams, nil
})

func (b *specimen) deep() bool {
	return b.span.Supports == beam.Simple && b.span.Length < 2*b.out.Height-1e-9
}

// corbel reports whether a cantilever is shorter than its height, or has a tenth of its shear from loads within any d.
func (b *specimen) corbel() bool {
	if b.span.Supports != beam.Cantilever {
		return false
	}
	var near, all float64
	for _, s := range b.onRoot() {
		all += s.force
		if !s.uniform && s.x-b.face() <= b.greatestD() || s.spilled {
			near += s.force
		}
	}
	return b.span.Length < b.out.Height || near > 0 && near >= all/10
}

// onRoot is the resultant of each design load on a cantilever.
func (b *specimen) onRoot() (all []share) {
	design := b.designLoads()
	for _, l := range without(design, b.perched) {
		s := share{force: l.Value, x: (l.From + l.To) / 2, uniform: l == design[1]}
		if l.From != l.To {
			s.force *= l.To - l.From
		}
		all = append(all, s)
	}
	return append(all, b.spills(0)...)
}

// spills are the shares of the columns over a support that pass its face, each at the centre of that length.
func (b *specimen) spills(support float64) (all []share) {
	for _, p := range b.perched {
		if p.support == support && p.past > 0 {
			x := support + p.inward*max(0, p.end-p.past/2)
			all = append(all, share{force: b.in.GammaN * p.shear, x: x, column: true, spilled: true})
		}
	}
	return all
}

// share is a load, or the part of one, that goes to one support.
type share struct {
	force, x                 float64
	column, uniform, spilled bool
}

// shares gives the left support the loads from the left, until they equal its reaction.
func (b *specimen) shares() (sides [2][]share) {
	loads := b.designLoads()
	zero := bisect(b.span.Length, func(x float64) float64 { return -b.ultimate.shearAt(loads, x) })
	left := b.ultimate.start.shear
	add := func(side int, s share) {
		if side == 0 {
			left -= s.force
		}
		if s.force > 1e-6 {
			s.force *= b.in.GammaN
			sides[side] = append(sides[side], s)
		}
	}

	var shared beam.Load
	for _, l := range loads {
		cut := max(l.From, min(zero, l.To))
		switch {
		case l.From != l.To:
			add(0, share{force: l.Value * (cut - l.From), x: (l.From + cut) / 2})
			add(1, share{force: l.Value * (l.To - cut), x: (cut + l.To) / 2})
		case !differs(l.From, zero, 1e-5):
			shared = l
		case l.From < zero:
			add(0, share{force: l.Value, x: l.From, column: true})
		default:
			add(1, share{force: l.Value, x: l.From, column: true})
		}
	}
	if shared.Value > 0 {
		add(1, share{force: shared.Value - left, x: shared.From, column: true})
		add(0, share{force: left, x: shared.From, column: true})
	}
	return sides
}

// hanger is the stirrups that lift one share.
type hanger struct {
	reach     float64 // from the support to the load
	perLength float64 // its force, over the band of stirrups that takes it
}

// bearing is the truss at one support.
type bearing struct {
	at       joint
	reaction float64
	thrust   float64 // of the struts that reach it
	steep    float64 // the further thrust that they would have if none were steeper than 2 to 1
	weight   float64
	hangers  []hanger
}

// model is the truss of a simple span, member by member. It takes from the product only the two choices that statics
// leaves open: the lever arm, which carriesChord checks, and the share of a load that goes by the stirrups.
type model struct {
	*specimen
	frame
	z          float64
	ends       [2]bearing
	tie, chord float64 // the greatest force in each
	reversed   float64 // the greatest compression in the tie, or tension in the chord
}

// newModel is the truss of the loads where they stand. Under a column that is over a support, the
// end is that of a second truss, which has only what passes the face in the place of that column.
func newModel(b *specimen) *model {
	sides := b.shares()
	m := trussOf(b, sides)
	if b.perched == nil {
		return m
	}
	for side, support := range [2]float64{0, b.span.Length} {
		sides[side] = slices.DeleteFunc(sides[side], func(s share) bool {
			return s.column && math.Abs(s.x-support) < b.halfSupport(b.span.Length)
		})
		sides[side] = append(sides[side], b.spills(support)...)
	}
	m.ends = trussOf(b, sides).ends
	m.tie = max(m.tie, b.in.GammaN*max(momentOver(b.perched, 0, 1), momentOver(b.perched, b.span.Length, -1))/m.z)
	return m
}

func trussOf(b *specimen, sides [2][]share) *model {
	m := &model{specimen: b, z: b.out.Main.Truss.Z}
	m.upward = map[joint]float64{}
	m.ends[1].at.x = b.span.Length
	reactions := [2]float64{b.ultimate.start.shear, -b.ultimate.end.shear}
	for side, shares := range sides {
		end := &m.ends[side]
		m.upward[end.at] = b.in.GammaN * reactions[side]
		for _, s := range shares {
			end.reaction += s.force
		}
		for _, s := range shares {
			m.bringDown(s, end)
		}
		end.weight = max(end.weight, fading(b.span.Length/b.out.Height))
	}

	net := m.resultants()
	for side := range m.ends {
		m.ends[side].thrust = math.Abs(net[m.ends[side].at].right)
	}
	tieLeast, tieMost := m.addChord(0)
	chordLeast, chordMost := m.addChord(m.z)
	m.tie = tieMost
	m.chord = -chordLeast
	m.reversed = max(-tieLeast, chordMost)
	return m
}

// fading is 1 up to a ratio of 2, and 0 from 3 on.
func fading(ratio float64) float64 { return max(0, min(1, 3-ratio)) }

// bringDown adds the struts and the hangers that take one share to its support. Within 2z there is a direct
// strut, and one hanger halfway. Further off, the first hanger is z from the support, and each has its own band.
func (m *model) bringDown(s share, end *bearing) {
	top := joint{x: s.x, y: m.z}
	reach := math.Abs(s.x - end.at.x)
	m.upward[top] -= s.force
	end.steep += s.force * max(0, 0.5-reach/m.z)
	if s.column {
		end.weight += s.force / end.reaction * fading(reach/m.z)
	}

	lifted := s.force * beam.StirrupShare(beam.Part{Arm: reach}.Slant(m.z))
	m.carry(top, end.at, lifted-s.force)
	if lifted == 0 {
		return
	}
	band := 0.85*min(reach, 2*m.z) - m.z/4
	end.hangers = append(end.hangers, hanger{reach: reach, perLength: lifted / band})
	foot := end.at
	for from := min(reach/2, m.z); from+band/2 <= reach; from += band {
		x := end.at.x + math.Copysign(from, s.x-end.at.x)
		m.carry(joint{x: x, y: m.z}, foot, -lifted)
		foot = joint{x: x}
		m.carry(foot, joint{x: x, y: m.z}, lifted)
	}
	m.carry(top, foot, -lifted)
}

// models returns the truss of every simple span that was reported adequate.
func models(t *testing.T) (all []*model) {
	t.Helper()
	for _, b := range sized(t) {
		if b.span.Supports == beam.Simple {
			all = append(all, newModel(b))
		}
	}
	return all
}

// staticsTolerance is a share of the greatest force. The point of zero shear is found to a billionth of the span.
const staticsTolerance = 1e-6

func TestEveryNodeOfTheTrussIsInEquilibrium(t *testing.T) {
	var residuals []float64
	for _, m := range models(t) {
		scale := max(m.tie, m.ends[0].reaction, m.ends[1].reaction)
		for at, net := range m.resultants() {
			residual := math.Hypot(net.right, net.up) / scale
			m.meets(t, limit{name: "force left over at a node", value: residual, most: staticsTolerance})
			residuals = append(residuals, residual)
			if at.x < 0 || at.x > m.span.Length {
				t.Errorf("%v: a node lies outside the span, at %g cm", m, at.x)
			}
		}
		m.meets(t, limit{name: "force of the wrong sign in a chord", value: m.reversed, most: staticsTolerance * scale})

		agrees := func(name string, got, want, scale float64) {
			if differs(got, want, staticsTolerance*scale) {
				t.Errorf("%v: %s is %g, statics gives %g", m, name, got, want)
			}
		}
		reported := &m.out.Main.Truss
		tie := m.tie
		for side, got := range [2]study.TrussEnd{reported.Left, reported.Right} {
			end := &m.ends[side]
			agrees("a reaction", got.Reaction, end.reaction, scale)
			agrees("a thrust", got.Thrust, end.thrust+end.steep, scale)
			agrees("a weight", got.Weight, end.weight, 1)
			tie = max(tie, end.thrust+end.steep)
		}
		agrees("the tie", reported.Tie, tie, scale)
		agrees("the moment", reported.Md/m.z, m.tie, scale)
		m.meets(t, limit{name: "force in the top chord", value: m.chord, most: m.tie + staticsTolerance*scale})
	}
	t.Logf("force left over at a node, over the greatest: %s", spread(residuals))
}
