package fit

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"github.com/transferbeam/transferbeam/study"
)

// regression holds beams in logarithms, where a power law is a plane.
type regression struct {
	beams     []Beam
	variables []int     // those that take part, as indexes of a beam's Values
	reach     []float64 // of each of those: the range of its logarithm

	terms   [][]float64 // for each beam: 1, then the logarithm of each variable less its mean
	heights []float64   // logarithms
	weights []float64   // make an error of one Tolerance count the same at every height
}

// plane has a coefficient for each term.
type plane []float64

func newRegression(beams []Beam) *regression {
	r := &regression{beams: beams}
	for _, b := range beams {
		scale := b.Height / Tolerance(b.Height)
		r.terms = append(r.terms, []float64{1})
		r.heights = append(r.heights, math.Log(b.Height))
		r.weights = append(r.weights, scale*scale)
	}

	var basis [][]float64 // orthonormal, of the variables so far
	for variable := range beams[0].Values {
		logs := make([]float64, len(beams))
		for i, b := range beams {
			logs[i] = math.Log(b.Values[variable])
		}
		floats.AddConst(-stat.Mean(logs, nil), logs)
		direction := newDirection(logs, basis)
		if direction == nil {
			continue
		}
		basis = append(basis, direction)
		r.variables = append(r.variables, variable)
		r.reach = append(r.reach, floats.Max(logs)-floats.Min(logs))
		for i := range beams {
			r.terms[i] = append(r.terms[i], logs[i])
		}
	}
	return r
}

// newDirection is the unit vector that a variable adds to a basis. It is nil for
// a variable that does not vary, or that is a power law of the earlier ones.
func newDirection(logs []float64, basis [][]float64) []float64 {
	const noise = 1e-6
	rest := slices.Clone(logs)
	for _, direction := range basis {
		floats.AddScaled(rest, -floats.Dot(rest, direction), direction)
	}
	length := floats.Norm(rest, 2)
	if length < noise {
		return nil
	}
	floats.Scale(1/length, rest)
	return rest
}

// fewest is the least number of beams that may decide a law: one for each coefficient.
func (r *regression) fewest() int { return max(4, len(r.terms[0])) }

// single is the rule of one law.
func (r *regression) single() Rule {
	all := make([]int, len(r.beams))
	for i := range all {
		all[i] = i
	}
	return r.rule([]plane{r.solve(all)})
}

// several fits a plane to the beams of each check. Then, for as long as that lowers the
// error, it gives each beam to the plane that is highest there, and fits them again.
func (r *regression) several(checks []study.Rule) Rule {
	const mostRounds = 50
	groups := make([][]int, len(checks))
	for i, b := range r.beams {
		if group := slices.Index(checks, b.Governs); group >= 0 {
			groups[group] = append(groups[group], i)
		}
	}
	var planes []plane
	for _, group := range groups {
		planes = append(planes, r.solve(group))
	}

	for range mostRounds {
		better := r.improve(planes)
		if better == nil {
			break
		}
		planes = better
	}
	return r.rule(planes)
}

// improve moves each plane towards the fit of the beams that it decides: all the way or,
// if that overshoots, part of it. It returns nil if no move lowers the error.
func (r *regression) improve(planes []plane) []plane {
	const settled = 1e-4 // a gain, as a share of the error, that is not worth another round
	groups, loss := r.assign(planes)
	targets := slices.Clone(planes)
	for i, group := range groups {
		if len(group) >= r.fewest() {
			targets[i] = r.solve(group)
		}
	}

	for _, stride := range []float64{1, 0.5, 0.25} {
		moved := make([]plane, len(planes))
		for i := range planes {
			moved[i] = slices.Clone(planes[i])
			floats.Scale(1-stride, moved[i])
			floats.AddScaled(moved[i], stride, targets[i])
		}
		if _, after := r.assign(moved); after < loss*(1-settled) {
			return moved
		}
	}
	return nil
}

// assign gives each beam to the plane that is highest there, and sums the weighted squared errors.
func (r *regression) assign(planes []plane) (groups [][]int, loss float64) {
	groups = make([][]int, len(planes))
	heights := make([]float64, len(planes))
	for i, terms := range r.terms {
		for k, p := range planes {
			heights[k] = floats.Dot(p, terms)
		}
		highest := floats.MaxIdx(heights)
		groups[highest] = append(groups[highest], i)
		miss := heights[highest] - r.heights[i]
		loss += r.weights[i] * miss * miss
	}
	return groups, loss
}

// solve is weighted least squares over a group of beams, which must not be empty.
func (r *regression) solve(group []int) plane {
	size := len(r.terms[0])
	design := mat.NewDense(size, len(group), nil)
	heights := mat.NewVecDense(len(group), nil)
	for column, i := range group {
		scale := math.Sqrt(r.weights[i])
		for row, term := range r.terms[i] {
			design.Set(row, column, scale*term)
		}
		heights.SetVec(column, scale*r.heights[i])
	}

	var normal mat.SymDense
	normal.SymOuterK(1, design)
	var moments mat.VecDense
	moments.MulVec(design, heights)

	// A faint pull towards zero settles the exponent of a variable that has one value in the group.
	pull := 1e-9 * normal.At(0, 0)
	for i := 1; i < size; i++ {
		normal.SetSym(i, i, normal.At(i, i)+pull)
	}
	solution := make(plane, size)
	_ = mat.NewVecDense(size, solution).SolveVec(&normal, &moments) // the pull keeps it from being singular
	return solution
}

// rule rounds the planes to laws as they are printed, and names them.
func (r *regression) rule(planes []plane) Rule {
	groups, _ := r.assign(planes)
	rule := make(Rule, len(planes))
	for i, p := range planes {
		rule[i] = r.law(p, groups[i])
	}
	rule.name(r.beams)
	return rule
}

// law rounds the exponents, and then fits the constant to them. With no beams the constant is 0.
func (r *regression) law(p plane, group []int) Law {
	const leastEffect = 0.02 // on the height, over the range of a variable that is worth writing
	law := Law{Exponents: make([]float64, len(r.beams[0].Values))}
	if len(group) == 0 {
		return law
	}
	for k, variable := range r.variables {
		exponent := math.Round(100*p[k+1]) / 100
		if math.Abs(exponent)*r.reach[k] >= leastEffect {
			law.Exponents[variable] = exponent
		}
	}

	unit := Law{Constant: 1, Exponents: law.Exponents}
	var gaps, weights []float64
	for _, i := range group {
		gaps = append(gaps, r.heights[i]-math.Log(unit.Height(r.beams[i].Values)))
		weights = append(weights, r.weights[i])
	}
	law.Constant = threeFigures(math.Exp(stat.Mean(gaps, weights)))
	return law
}

func threeFigures(x float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 2, 64), 64) // it reads whatever it wrote
	return rounded
}
