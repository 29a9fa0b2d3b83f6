package results

import (
	"math/bits"
	"slices"
)

// additive fits result = constant + one term for the class of each factor, by least squares.
// It keeps only the normal equations, so its size does not depend on the number of results.
type additive struct {
	// The unknowns are the constant, at 0, and then the classes: those of factor f are [starts[f], starts[f+1]).
	starts []int
	sums   triangle
	origin float64 // the first result, which is taken from each so that the squares lose no digits
}

// triangle is the upper half of a symmetric matrix: the sums of the products of the indicators of the
// unknowns and, in the last row and column, of the result.
type triangle [][]float64

func newTriangle(size int) triangle {
	t := make(triangle, size)
	for i := range t {
		t[i] = make([]float64, size)
	}
	return t
}

// newAdditive takes the number of classes of each factor. Shares is quickest if the longest come first.
func newAdditive(classes []int) *additive {
	starts := []int{1}
	for f, n := range classes {
		starts = append(starts, starts[f]+n)
	}
	unknowns := starts[len(classes)]
	return &additive{starts: starts, sums: newTriangle(unknowns + 1)}
}

func (m *additive) factors() int { return len(m.starts) - 1 }

// last is the row and the column of the result.
func (m *additive) last() int { return len(m.sums) - 1 }

func (m *additive) results() float64 { return m.sums[0][0] }

// count is how many results a class of a factor has.
func (m *additive) count(factor, class int) float64 { return m.sums[0][m.starts[factor]+class] }

// add takes a result, and its class in each factor.
func (m *additive) add(classes []int, result float64) {
	if m.results() == 0 {
		m.origin = result
	}
	y := result - m.origin
	last := m.last()
	m.sums[0][0]++
	m.sums[0][last] += y
	m.sums[last][last] += y * y
	for f, class := range classes {
		i := m.starts[f] + class
		m.sums[0][i]++
		row := m.sums[i]
		row[last] += y
		for g := f; g < len(classes); g++ {
			row[m.starts[g]+classes[g]]++
		}
	}
}

// eliminate overwrites t with what source leaves unexplained once the unknowns [from, to) are fitted, by
// Gaussian elimination. It zeroes the pivot of an unknown that says nothing new.
func (m *additive) eliminate(t, source triangle, from, to int) {
	const noise = 1e-10 // of a pivot, as a share of the results in its class
	for i := from; i < len(t); i++ {
		copy(t[i][i:], source[i][i:])
	}
	for p := from; p < to; p++ {
		pivot := t[p]
		if pivot[p] <= noise*m.sums[p][p] {
			pivot[p] = 0
			continue
		}
		for i := p + 1; i < len(t); i++ {
			multiplier := pivot[i] / pivot[p]
			for j := i; j < len(t); j++ {
				t[i][j] -= multiplier * pivot[j]
			}
		}
	}
}

// fitted is a new triangle with the first so many unknowns eliminated.
func (m *additive) fitted(unknowns int) triangle {
	t := newTriangle(len(m.sums))
	m.eliminate(t, m.sums, 0, unknowns)
	return t
}

// shares gives each factor's share of the variance, or nil if the result does not vary.
//
// A share is what the factor adds to the fit, averaged over every order in which the factors could enter it:
// its Shapley value. So none is negative, and they add up to what the whole fit explains. If every combination
// has a result the order makes no difference, and a share is the main effect of an analysis of variance.
func (m *additive) shares() []float64 {
	last := m.last()
	centred := m.fitted(1)
	total := centred[last][last]
	if total <= 0 {
		return nil
	}

	shares := make([]float64, m.factors())
	weights := orderWeights(m.factors())
	m.eachFit(centred, func(entered uint64, residual float64) {
		explained := 1 - residual/total
		size := bits.OnesCount64(entered)
		for f := range shares {
			if entered&(1<<f) != 0 {
				shares[f] += weights[size-1] * explained
			} else {
				shares[f] -= weights[size] * explained
			}
		}
	})
	for f := range shares {
		shares[f] = max(shares[f], 0) // which only rounding could undercut
	}
	return shares
}

// orderWeights gives, for each n, the share of the orders in which a factor comes just after a given n others.
func orderWeights(factors int) []float64 {
	weights := []float64{1 / float64(factors)}
	for n := 1; n < factors; n++ {
		weights = append(weights, weights[n-1]*float64(n)/float64(factors-n))
	}
	return weights
}

// eachFit passes use every subset of the factors, as bits, and the sum of squares that its fit leaves.
// A factor has at least two classes, so there are no more subsets than combinations of classes.
func (m *additive) eachFit(centred triangle, use func(entered uint64, residual float64)) {
	scratch := make([]triangle, m.factors())
	for f := range scratch {
		scratch[f] = newTriangle(len(centred))
	}
	last := m.last()
	var branch func(f int, entered uint64, t triangle)
	branch = func(f int, entered uint64, t triangle) {
		if f == m.factors() {
			use(entered, t[last][last])
			return
		}
		branch(f+1, entered, t)
		m.eliminate(scratch[f], t, m.starts[f], m.starts[f+1])
		branch(f+1, entered|1<<f, scratch[f])
	}
	branch(0, 0, centred)
}

// means gives the mean result in each class of a factor. A class with no result has none.
func (m *additive) means(factor int) (means []Number) {
	for i := m.starts[factor]; i < m.starts[factor+1]; i++ {
		var mean Number
		if count := m.sums[0][i]; count > 0 {
			mean = Number{Value: m.origin + m.sums[i][m.last()]/count, Valid: true}
		}
		means = append(means, mean)
	}
	return means
}

// adjusted gives, from the terms of the fit, what the means of a factor would be with the same mix of the other
// factors in every class. They compare like with like, but may lie beyond any result.
func (m *additive) adjusted(factor int, terms []float64) (means []Number) {
	own := terms[m.starts[factor]:m.starts[factor+1]]
	var average float64
	for class, term := range own {
		average += term * m.count(factor, class) / m.results()
	}
	overall := m.origin + m.sums[0][m.last()]/m.results()
	for class, term := range own {
		means = append(means, Number{Value: overall + term - average, Valid: m.count(factor, class) > 0})
	}
	return means
}

// terms solves for the unknowns. It reports whether they are determined, but for a constant in each factor.
func (m *additive) terms() (terms []float64, determined bool) {
	last := m.last()
	t := m.fitted(last)
	terms = make([]float64, last)
	free := 0
	for i, row := range slices.Backward(t[:last]) {
		if row[i] == 0 {
			if m.sums[i][i] > 0 {
				free++
			}
			continue
		}
		rest := row[last]
		for j := i + 1; j < last; j++ {
			rest -= row[j] * terms[j]
		}
		terms[i] = rest / row[i]
	}
	return terms, free == m.factors()
}
