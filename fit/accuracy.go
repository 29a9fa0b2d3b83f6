package fit

import (
	"context"
	"math"
)

// Tolerance is the error in cm that counts as a hit at a sized height: 5 cm or 5 %, whichever is more.
func Tolerance(height float64) float64 { return max(5, 0.05*height) }

// Estimate is a beam with the height that a rule gives it.
type Estimate struct {
	Beam
	Fitted float64 // cm
}

// Estimate applies the rule to each beam.
func (r Rule) Estimate(beams []Beam) []Estimate {
	estimates := make([]Estimate, len(beams))
	for i, b := range beams {
		height, _ := r.Decide(b.Values)
		estimates[i] = Estimate{Beam: b, Fitted: height}
	}
	return estimates
}

// Accuracy is how far some estimates are from the sized heights. Shares are fractions of 1, and errors are in cm.
type Accuracy struct {
	Beams  int
	Within float64 // the share within Tolerance
	Mean   float64 // of the errors, either way
	Worst  float64 // either way

	Shallow      float64 // the share that the rule makes shallower than they were sized, by however little
	FarShallow   float64 // the share that it makes shallower by more than Tolerance
	MeanShallow  float64 // of those that it makes shallower
	WorstShallow float64
}

// Measure sums up the errors of some estimates.
func Measure(estimates []Estimate) Accuracy {
	a := Accuracy{Beams: len(estimates)}
	if a.Beams == 0 {
		return a
	}

	var within, shallow, farShallow, errorSum, shortSum float64
	for _, e := range estimates {
		short := e.Height - e.Fitted
		size := math.Abs(short)
		errorSum += size
		a.Worst = max(a.Worst, size)
		a.WorstShallow = max(a.WorstShallow, short)
		if size <= Tolerance(e.Height) {
			within++
		}
		if short > 0 {
			shallow++
			shortSum += short
		}
		if short > Tolerance(e.Height) {
			farShallow++
		}
	}

	count := float64(a.Beams)
	a.Within = within / count
	a.Mean = errorSum / count
	a.Shallow = shallow / count
	a.FarShallow = farShallow / count
	a.MeanShallow = shortSum / max(shallow, 1)
	return a
}

// Poor reports whether more than one beam in ten misses the Tolerance.
func (a Accuracy) Poor() bool { return a.Within < 0.9 }

// Folds is the number of parts into which cross-validation splits the beams.
const Folds = 5

// crossValidate estimates each beam by a rule that was chosen and fitted without it.
func crossValidate(ctx context.Context, beams []Beam) (estimates []Estimate, err error) {
	order := newRandom(foldSeed).Perm(len(beams)) // in a grid's own order, a fold could hold all of one value
	for fold := range Folds {
		var kept, held []Beam
		for turn, i := range order {
			if turn%Folds == fold {
				held = append(held, beams[i])
			} else {
				kept = append(kept, beams[i])
			}
		}
		rule, err := choose(ctx, kept)
		if err != nil {
			return nil, err
		}
		estimates = append(estimates, rule.Estimate(held)...)
	}
	return estimates, nil
}
