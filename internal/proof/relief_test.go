package proof

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// relieve applies 17.4.1.2.1 to the stations of a part, pattern by pattern. The struts are checked from face to face.
func (b *built) relieve(p *part, stations []station, patterns [][]beam.Load, shots []*shot) {
	for i := range stations {
		stations[i].onStirrups = 0
	}
	for _, support := range b.props {
		if support.at != p.from && support.at != p.to {
			continue
		}
		r := b.newRelief(p, support.at)
		for i := range stations {
			s := &stations[i]
			if math.Abs(s.x-support.at) < b.face() {
				s.onStruts = 0
			}
			for j, loads := range patterns {
				s.onStirrups = max(s.onStirrups, r.shear(shots[j], loads, s.x))
			}
		}
	}
}

// relief is one end of a part, at a support.
type relief struct {
	at, inward float64 // inward is 1 if the part lies to the right, and else −1
	d, reach   float64
	shares     map[float64]float64 // of a unit load at each place of a column, in the shear beside the support
}

func (b *built) newRelief(p *part, at float64) relief {
	r := relief{at: at, inward: 1, d: newTruss(&b.specimen).d, shares: map[float64]float64{}}
	if at == p.to {
		r.inward = -1
	}
	r.reach = min(b.face()+r.d/2, (p.to-p.from)/2)
	for _, l := range p.loads {
		if l.From == l.To {
			alone := b.gross([]beam.Load{{Value: 1, From: l.From, To: l.To}}).solve()
			r.shares[l.From] = r.inward * alone.at(at+r.inward*beside).shear
		}
	}
	return r
}

// shear is what runs to the support from x. Distributed load counts as at d/2 from the
// face; between the support and a point load at a ≤ 2d, that load counts a/2d.
func (r *relief) shear(s *shot, loads []beam.Load, x float64) float64 {
	shear := r.inward * s.at(x).shear
	here := r.inward * (x - r.at)
	for _, l := range loads {
		one, other := r.inward*(l.From-r.at), r.inward*(l.To-r.at)
		nearer, farther := min(one, other), max(one, other)
		switch {
		case l.From != l.To:
			shear -= l.Value * max(0, min(farther, r.reach)-max(nearer, here))
		case nearer > here:
			shear -= l.Value * r.shares[l.From] * max(0, 1-nearer/(2*r.d))
		}
	}
	return shear
}
