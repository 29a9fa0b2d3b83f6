package fit

import (
	"context"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/study"
)

// Each use of chance has a seed of its own, so that the same study always gives the same rule.
const (
	gridSeed = iota + 1
	testSeed
	addedSeed
	foldSeed
)

func newRandom(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 6118)) }

// Sample is some beams that were sized, and a count of those that were left out.
type Sample struct {
	Beams      []Beam
	NoSolution int // no adequate beam was found
	AtLeast    int // min_height holds it, and not a check
}

// Sized counts the beams with those that were left out.
func (s Sample) Sized() int { return len(s.Beams) + s.NoSolution + s.AtLeast }

// point is a beam to size: that at an index of the grid, with its variables moved to values if there are any.
type point struct {
	index  int64
	values []float64
}

// gridPoints are all those of the part that starts at an index or, if they are too many, some drawn at random.
func (p *plan) gridPoints(first, most int64) (points []point) {
	total := p.numbers.size()
	random := newRandom(gridSeed)
	chosen := map[int64]bool{}
	for n := max(0, total-most); n < total; n++ { // Floyd's way to draw without repeats
		drawn := random.Int64N(n + 1)
		if chosen[drawn] {
			drawn = n
		}
		chosen[drawn] = true
	}
	for _, n := range slices.Sorted(maps.Keys(chosen)) {
		points = append(points, point{index: first + p.numbers.offset(n)})
	}
	return points
}

// spread is a way to draw a variable: place turns an even chance, from 0 to 1, into a share of its range.
type spread struct {
	seed  uint64
	place func(chance float64) float64
}

// Beams to test are spread evenly. Those to fit lean to the ends, where a rare check may govern a corner.
var (
	evenly      = spread{seed: testSeed, place: func(chance float64) float64 { return chance }}
	towardsEnds = spread{seed: addedSeed, place: arcsine}
)

func arcsine(chance float64) float64 { return (1 - math.Cos(math.Pi*chance)) / 2 }

// points are drawn over the range of each variable, in the part that starts at an index.
func (s spread) points(first, count int64, variables []Variable) []point {
	random := newRandom(s.seed)
	points := make([]point, count)
	for i := range points {
		points[i].index = first
		for _, v := range variables {
			points[i].values = append(points[i].values, s.draw(&v, random))
		}
	}
	return points
}

func (s spread) draw(v *Variable, random *rand.Rand) float64 {
	if v.sizes == nil {
		return number.Clean(v.Min + s.place(random.Float64())*(v.Max-v.Min))
	}
	outside := func(size float64) bool { return size < v.Min || size > v.Max }
	sizes := slices.DeleteFunc(slices.Clone(v.sizes), outside)
	return sizes[random.IntN(len(sizes))]
}

// size gives the same sample for any number of workers.
func (p *plan) size(ctx context.Context, points []point, variables []Variable) (sample Sample, err error) {
	beams := make([]Beam, len(points))
	group, ctx := errgroup.WithContext(ctx)
	for worker := range p.Workers {
		group.Go(func() (err error) {
			for i := worker; i < len(points) && err == nil; i += p.Workers {
				beams[i], err = p.sizeOne(ctx, points[i], variables)
				if worker == 0 && p.Progress != nil { // the others keep about the same pace
					p.Progress(i, len(points))
				}
			}
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return sample, err
	}

	for _, b := range beams {
		switch {
		case b.Height == 0:
			sample.NoSolution++
		case b.Governs == study.MinHeight:
			sample.AtLeast++
		default:
			sample.Beams = append(sample.Beams, b)
		}
	}
	return sample, nil
}

// sizeOne keeps the best of the beams that compete at a point. The Beam is zero if none is adequate.
func (p *plan) sizeOne(ctx context.Context, at point, variables []Variable) (Beam, error) {
	rivals := axes(p.grid.BestOver())
	var best study.Result
	for n := range rivals.size() {
		if err := ctx.Err(); err != nil {
			return Beam{}, err
		}
		s, err := p.grid.At(at.index + rivals.offset(n))
		if err != nil {
			return Beam{}, err
		}
		for i, value := range at.values {
			variables[i].set(s, value)
		}
		r, err := study.Size(s)
		if err != nil && at.values == nil {
			return Beam{}, err
		}
		if err == nil && r.Beats(&best) { // between the points, values may contradict each other
			best = r
		}
	}
	return beamOf(&best, variables), nil
}

func beamOf(r *study.Result, variables []Variable) Beam {
	if r.Status != study.OK {
		return Beam{}
	}
	b := Beam{Height: r.Height, Governs: r.Governs}
	if r.Height <= r.Scenario.MinHeight { // under cost or carbon, Governs would not say so
		b.Governs = study.MinHeight
	}
	for _, v := range variables {
		b.Values = append(b.Values, v.of(&r.Scenario))
	}
	return b
}
