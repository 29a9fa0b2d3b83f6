package study_test

import (
	"math"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/study"
)

// plainBeam is the beam on which the checks are worked by hand. It leaves the search nothing to choose.
const plainBeam = "span=6 load=150kN self_weight=false bw=30 height=60 bars=4x25 stirrups=2x10@15"

// Its materials, C35 and CA-50, in kN and cm.
const (
	fcd     = 3.5 / 1.4
	fctm    = 0.3210 // 0.3 × 35^⅔ MPa
	fctd    = 0.7 * fctm / 1.4
	alphaV2 = 1 - 35.0/250
	fcd1    = 0.85 * alphaV2 * fcd
	fcd3    = 0.72 * alphaV2 * fcd
	ecs     = 2940.3 // (0.8 + 0.2 × 35/80) × 5600 √35 MPa
	fyd     = 50 / 1.15
	es      = 21000
	deltaXi = 2 - 0.66267 // ξ(28 days) is 0.68 × 0.996^t × t^0.32, at t = 28/30
)

// Its section, with two 12.5 mm hangers at the top.
const (
	bar25       = math.Pi / 4 * 2.5 * 2.5
	bar12       = math.Pi / 4 * 1.25 * 1.25
	depth       = 60 - 3 - 1 - 2.5/2
	hangerDepth = 3 + 1 + 1.25/2
	modulus     = 30 * 60 * 60 / 6.0
	inertia     = 30 * 60 * 60 * 60 / 12.0
	block       = 0.8 * 0.85 * fcd * 30 // the force of the concrete for each cm of x
	vc          = 0.6 * fctd * 30 * depth
	vrd2        = 0.27 * alphaV2 * fcd * 30 * depth
	shearArea   = 30 * 60 * 5 / 6.0
)

// checked checks the plain beam with some settings changed.
func checked(t *testing.T, changes string) *study.Result {
	t.Helper()
	return size(t, parse(t, plainBeam+" "+changes))
}

// checkOf returns the check of a rule that must apply.
func checkOf(t *testing.T, r *study.Result, rule study.Rule) study.Check {
	t.Helper()
	checks := r.Checks()
	i := slices.IndexFunc(checks, func(c study.Check) bool { return c.Rule() == rule })
	if i < 0 {
		t.Fatalf("no check of %s in %+v", rule, checks)
	}
	return checks[i]
}

// warningOf returns the warning of a cause, whose Needed is 0 if there is none.
func warningOf(r *study.Result, cause study.Cause) study.Warning {
	for _, w := range r.Warnings() {
		if w.Cause == cause {
			return w
		}
	}
	return study.Warning{Cause: cause}
}

// cracked is stage II of the plain section: 15 x² + (n − 1) A's (x − d') = n As (d − x).
func cracked(n float64) (x, i float64) {
	below := n * 4 * bar25
	above := (n - 1) * 2 * bar12
	b := below + above
	c := below*depth + above*hangerDepth
	x = (math.Sqrt(b*b+4*15*c) - b) / (2 * 15)
	i = 30*x*x*x/3 + below*(depth-x)*(depth-x) + above*(x-hangerDepth)*(x-hangerDepth)
	return x, i
}

// transformed is the uncracked inertia of the plain section with its bars, at a modular ratio.
func transformed(n float64) float64 {
	below := (n - 1) * 4 * bar25
	above := (n - 1) * 2 * bar12
	x := (30*60*30 + below*depth + above*hangerDepth) / (30*60 + below + above)
	return inertia + 30*60*(x-30)*(x-30) + below*(depth-x)*(depth-x) + above*(x-hangerDepth)*(x-hangerDepth)
}

// mr is the moment that cracks the plain section, for its stiffness.
const mr = 1.5 * fctm * modulus

// branson is EI of the plain section under a moment, for concrete of modulus e (17.3.2.1.1).
// Under a modulus lowered by creep, the uncracked section counts its bars.
func branson(e, moment float64) float64 {
	whole := inertia
	if e < ecs {
		whole = transformed(es / e)
	}
	ratio := min(1, mr/moment)
	uncracked := ratio * ratio * ratio
	_, i := cracked(es / e)
	return e * min(whole, uncracked*whole+(1-uncracked)*i)
}

// withCreep is 1 + αf of the plain section (17.3.2.1.2).
const withCreep = 1 + deltaXi/(1+50*2*bar12/(30*depth))

// immediate is P L³/(48 EI), for a load at the middle of a simple span.
func immediate(load, span float64) float64 {
	return load * span * span * span / (48 * branson(ecs, load*span/4))
}

// crackWidth is wk of the plain section under a moment, in cm (17.3.3.2).
func crackWidth(moment float64) float64 {
	const (
		acr = 30 * (60 - depth + 7.5*2.5)
		rho = 4 * bar25 / acr
	)
	x, i := cracked(15)
	stress := 15 * moment * (depth - x) / i
	return 2.5 / (12.5 * 2.25) * stress / es * min(3*stress/fctm, 4/rho+45)
}

// stirrupsFor is Asw/s of Model I in the plain section, in cm²/cm (17.4.2.2).
func stirrupsFor(shear float64) float64 { return (shear - vc) / (0.9 * depth * fyd) }
