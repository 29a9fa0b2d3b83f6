package proof

import (
	"cmp"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

// raised is γn of a load whose a/d, or whose cantilever's l/h, is some ratio.
func raised(ratio float64) float64 { return max(1, min(1.2, 1.6-0.4*ratio)) }

// greatestD is the d by which a corbel is judged.
func (b *specimen) greatestD() float64 { return b.out.Height - b.cover() - 0.5 }

// nearRoot is γn of a column or a line load whose centre is some way out on a cantilever or an overhang.
func (b *specimen) nearRoot(out, length float64) float64 {
	return max(raised((out-b.face())/b.greatestD()), raised(length/b.out.Height))
}

// perched is a column whose axis is over a support, seen from the beam on one side. Its forces are design values.
type perched struct {
	x, support, inward float64 // inward is 1 if that beam lies to the right, and else −1
	end                float64 // of the column, from the support
	past               float64 // its length beyond the face
	shear, moment      float64
}

// halfSupport is how far a support reaches into a stretch of beam.
func (b *specimen) halfSupport(length float64) float64 {
	if b.in.ClearSpan > 0 {
		return min(b.face(), length/2)
	}
	return min(b.in.SupportWidth/2, length/2)
}

// perch takes a column's design force on the beam, and that on its node.
func (b *specimen) perch(x, support, inward, room, force, onNode float64) perched {
	length := cmp.Or(b.in.ColumnLength, onNode/(b.nodeStrength(0.85)*b.in.Bw))
	p := perched{x: x, support: support, inward: inward, end: inward*(x-support) + length/2}
	p.past = max(0, p.end-b.halfSupport(room))
	p.shear = force * min(1, 2*p.past/length)
	p.moment = force / length * p.past * p.past / 2
	p.end = min(p.end, room)
	if p.past == 0 {
		p.end = inward * (x - support)
	}
	return p
}

// covers reports whether the column stands above a place, or between it and the span.
func (p *perched) covers(x float64) bool {
	distance := p.inward * (x - p.support)
	return distance > 0 && distance < p.end
}

// perches are the columns over the supports of a span alone.
func (b *specimen) perches() (all []perched) {
	length := b.span.Length
	plain := b.loads(1.4, 1.4)
	for i, l := range b.designLoads() {
		onNode := max(l.Value, b.in.GammaN*plain[i].Value)
		switch {
		case l.From != l.To:
		case l.From < b.halfSupport(length):
			all = append(all, b.perch(l.From, 0, 1, length, l.Value, onNode))
		case l.From > length-b.halfSupport(length) && b.span.Supports != beam.Cantilever:
			all = append(all, b.perch(l.From, length, -1, length, l.Value, onNode))
		}
	}
	return all
}

// momentOver is the least design moment over a support, from the beam on one side of it.
func momentOver(all []perched, support, inward float64) (moment float64) {
	for _, p := range all {
		if p.support == support && p.inward == inward {
			moment += p.moment
		}
	}
	return moment
}

// without takes some columns out of a list of loads.
func without(loads []beam.Load, columns []perched) []beam.Load {
	return slices.DeleteFunc(slices.Clone(loads), func(l beam.Load) bool {
		return l.From == l.To && slices.ContainsFunc(columns, func(p perched) bool { return p.x == l.From })
	})
}

// above returns the columns that cover a place from one side, and the shear that they put there.
func above(all []perched, x, inward float64) (columns []perched, shear float64) {
	for _, p := range all {
		if p.inward == inward && p.covers(x) {
			columns = append(columns, p)
			shear += p.shear
		}
	}
	return columns, shear
}

// shearAt is the design shear at x of a span alone, as a magnitude. Under a column
// over a support, it is that of the span without the column, and of its share.
func (b *specimen) shearAt(x float64) (shear float64, underColumn bool) {
	loads := b.designLoads()
	statics := b.ultimate.shearAt(loads, x)
	for _, inward := range []float64{1, -1} { // the shear that runs to each support
		columns, share := above(b.perched, x, inward)
		if columns == nil {
			shear = max(shear, inward*statics)
			continue
		}
		others := without(loads, columns)
		rest := integrate(b.span, others)
		shear = max(shear, max(0, inward*rest.shearAt(others, x))+share)
		underColumn = true
	}
	return shear, underColumn
}

// Each column has a node of its own, and the support under one takes all of it.
func TestEveryColumnHasItsNode(t *testing.T) {
	further := 0
	for _, b := range sized(t) {
		loads := b.designLoads()
		for i, l := range loads {
			if l.From != l.To {
				continue
			}
			if i > 0 {
				further++
			}
			needed := l.Value / (b.nodeStrength(0.85) * b.in.Bw)
			b.meets(t, limit{name: "length of a column", value: needed, most: b.out.Details.ColumnLength})
		}
		for _, p := range b.perched {
			i := slices.IndexFunc(loads, func(l beam.Load) bool { return l.From == p.x && l.To == p.x })
			rest := integrate(b.span, without(loads, []perched{p}))
			reaction := rest.start.shear
			if p.inward < 0 {
				reaction = -rest.end.shear
			}
			needed := (reaction + loads[i].Value) / (b.nodeStrength(0.72) * b.in.Bw)
			b.meets(t, limit{name: "length of the support under a column", value: needed, most: b.out.Details.SupportLength})
		}
	}
	effort.Floor(t, "further columns", further, 1000)
}
