package proof

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// girder is a beam with free ends, on any supports. It knows nothing of spans or overhangs.
type girder struct {
	from, to float64
	props    []prop
	loads    []beam.Load
	pieces   []piece // from left to right; with none, EI is 1
}

// prop is a support. Its spring against rotation is 0 for a pin, and may be infinite.
type prop struct{ at, spring float64 }

// piece gives a girder a flexibility, 1/EI, from a place onward.
type piece struct{ from, flexibility float64 }

// cell lies between two changes of loading or stiffness.
type cell struct {
	stretch
	flexibility float64
	start       state // past whatever acts at from
}

// shot is a solved girder.
type shot struct {
	cells   []cell
	forces  []float64 // upward, at each prop
	couples []float64 // the jump of the moment at each prop
}

// cut divides a girder into cells. The last has no length, and holds what stands on the right end.
func (g *girder) cut() []cell {
	edges := []float64{g.from, g.to}
	for _, l := range g.loads {
		edges = append(edges, l.From, l.To)
	}
	for _, p := range g.props {
		edges = append(edges, p.at)
	}
	for _, p := range g.pieces {
		edges = append(edges, p.from)
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)

	cells := make([]cell, len(edges))
	for i, from := range edges {
		c := cell{stretch: stretch{from: from, to: edges[min(i+1, len(edges)-1)]}, flexibility: 1}
		for _, l := range g.loads {
			if l.From == from && l.To == from {
				c.force += l.Value
			} else if l.From <= from && from < l.To {
				c.load += l.Value
			}
		}
		for _, p := range g.pieces {
			if p.from <= from {
				c.flexibility = p.flexibility
			}
		}
		cells[i] = c
	}
	return cells
}

// advance integrates from the start of a cell to x, with its load scaled. One step is exact.
func (c *cell) advance(x, scale float64) state {
	s := c.start
	s.slope /= c.flexibility
	s.sag /= c.flexibility
	s = rungeKutta(s, scale*c.load, x-c.from)
	s.slope *= c.flexibility
	s.sag *= c.flexibility
	return s
}

// fire marches from the left end with a guess of the unknowns: the slope and the deflection
// there, then the force and the couple of each prop. It returns how far it misses each condition.
func (s *shot) fire(props []prop, guess []float64, scale float64) (misses []float64) {
	misses = make([]float64, 0, len(guess))
	at := state{slope: guess[0], sag: guess[1]}
	next := 0
	for i := range s.cells {
		c := &s.cells[i]
		at.shear -= scale * c.force
		if next < len(props) && props[next].at == c.from {
			s.forces[next], s.couples[next] = guess[2+2*next], guess[3+2*next]
			at.shear += s.forces[next]
			at.moment += s.couples[next]
			held := s.couples[next] // a pin has none
			if spring := props[next].spring; spring > 0 {
				held = at.slope + s.couples[next]/spring
			}
			misses = append(misses, at.sag, held)
			next++
		}
		c.start = at
		at = c.advance(c.to, scale)
	}
	return append(misses, at.shear, at.moment)
}

// solve marches the loads and each unknown alone, and combines them so that nothing is missed.
func (g *girder) solve() *shot {
	s := &shot{cells: g.cut(), forces: make([]float64, len(g.props)), couples: make([]float64, len(g.props))}
	n := 2 + 2*len(g.props)
	rows := make([][]float64, n)
	for i := range rows {
		rows[i] = make([]float64, n+1)
	}
	guess := make([]float64, n)
	for j := range n {
		guess[j] = 1
		for i, miss := range s.fire(g.props, guess, 0) {
			rows[i][j] = miss
		}
		guess[j] = 0
	}
	for i, miss := range s.fire(g.props, guess, 1) {
		rows[i][n] = -miss
	}
	s.fire(g.props, eliminate(rows), 1)
	return s
}

// eliminate solves dense equations by Gauss and Jordan. Each row ends with its right-hand side.
func eliminate(rows [][]float64) []float64 {
	n := len(rows)
	for j := range n {
		for i := j + 1; i < n; i++ {
			if math.Abs(rows[i][j]) > math.Abs(rows[j][j]) {
				rows[i], rows[j] = rows[j], rows[i]
			}
		}
		for i := range n {
			share := rows[i][j] / rows[j][j]
			for k := j; i != j && k <= n; k++ {
				rows[i][k] -= share * rows[j][k]
			}
		}
	}
	unknowns := make([]float64, n)
	for i := range n {
		unknowns[i] = rows[i][n] / rows[i][i]
	}
	return unknowns
}

// at is the beam at x, or just to its right where something jumps.
func (s *shot) at(x float64) state {
	i := len(s.cells) - 1
	for i > 0 && s.cells[i].from > x {
		i--
	}
	return s.cells[i].advance(x, 1)
}

// beside keeps clear of a support or a point load.
const beside = 1e-5

// summit finds the greatest moment of a span, whose shear only falls.
func (s *shot) summit(from, to float64) (x, moment float64) {
	x = from + beside + bisect(to-from-2*beside, func(x float64) float64 { return -s.at(from + beside + x).shear })
	return x, s.at(x).moment
}
