package fit

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/study"
)

// Beam is a sized beam, as a rule sees it.
type Beam struct {
	Values  []float64 // one for each variable, all above zero
	Height  float64   // cm
	Governs study.Rule
}

// Law gives a height in cm: Constant times each variable raised to its exponent.
type Law struct {
	Constant  float64   // to three significant figures
	Exponents []float64 // to two decimals; 0 for a variable that the law does without

	// Governs is the commonest reason for the heights of the fitted beams that the law decides.
	// Reasons counts them all, the commonest first.
	Governs study.Rule
	Reasons []Reason
}

// Reason is how many beams a check governs.
type Reason struct {
	Check study.Rule
	Beams int
}

// Height takes a value for each exponent.
func (l Law) Height(values []float64) float64 {
	height := l.Constant
	for i, exponent := range l.Exponents {
		height *= math.Pow(values[i], exponent)
	}
	return height
}

// Beams is how many of the fitted beams the law decides.
func (l Law) Beams() (count int) {
	for _, reason := range l.Reasons {
		count += reason.Beams
	}
	return count
}

// Mixed reports whether no check governs most of those beams. Only a law that is alone in its rule can be so.
func (l Law) Mixed() bool { return len(l.Reasons) == 0 || 2*l.Reasons[0].Beams <= l.Beams() }

// Rule gives the greatest height of its laws.
type Rule []Law

// Decide returns the height in cm, and the index of the law that gives it.
func (r Rule) Decide(values []float64) (height float64, law int) {
	for i, l := range r {
		if h := l.Height(values); h > height {
			height = h
			law = i
		}
	}
	return height, law
}

// Uses reports whether the variable at an index is in any law.
func (r Rule) Uses(variable int) bool {
	return slices.ContainsFunc(r, func(l Law) bool { return l.Exponents[variable] != 0 })
}

// name gives each law the reasons of the beams that it decides, and puts the law with most beams first.
func (r Rule) name(beams []Beam) {
	decided := make([][]Beam, len(r))
	for _, b := range beams {
		_, law := r.Decide(b.Values)
		decided[law] = append(decided[law], b)
	}
	for i := range r {
		r[i].Reasons = countReasons(decided[i])
		if len(r[i].Reasons) > 0 {
			r[i].Governs = r[i].Reasons[0].Check
		}
	}
	slices.SortStableFunc(r, func(a, b Law) int { return cmp.Compare(b.Beams(), a.Beams()) })
}

// countReasons puts the commonest first.
func countReasons(beams []Beam) (reasons []Reason) {
	for _, b := range beams {
		i := slices.IndexFunc(reasons, func(r Reason) bool { return r.Check == b.Governs })
		if i < 0 {
			i = len(reasons)
			reasons = append(reasons, Reason{Check: b.Governs})
		}
		reasons[i].Beams++
	}
	slices.SortStableFunc(reasons, func(a, b Reason) int { return cmp.Compare(b.Beams, a.Beams) })
	return reasons
}
