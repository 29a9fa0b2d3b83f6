package study_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

var demandNames = [...]string{"As", "A's", "stirrups", "support length", "force to anchor"}

// sample is what a beam asks for at one value of a parameter.
type sample struct {
	at      float64
	kind    study.TrussKind
	seated  bool // the column is over a support
	demands [len(demandNames)]float64
}

// sweep varies one parameter of a beam whose bars are given, so that d has no steps of its own.
type sweep struct {
	scenario scenarios.Scenario
	set      func(s *scenarios.Scenario, value float64)
	from, to float64
}

func setHeight(s *scenarios.Scenario, h float64) { s.Height = h }

func setPosition(s *scenarios.Scenario, share float64) { s.Position = scenarios.Fraction(share) }

func (w *sweep) sample(t failer, value float64) sample {
	w.set(&w.scenario, value)
	r := size(t, &w.scenario)
	return sample{at: value, kind: r.Main.Truss.Kind, seated: r.Details.Column.OverSupport, demands: [...]float64{
		r.Main.Required.As, r.Main.Required.Asc, r.Web.Shear.Asw(), r.Details.SupportLength, r.Details.EndTie,
	}}
}

// step is a jump in one demand, between two values a billionth of an interval apart.
type step struct {
	name          string
	before, after sample
}

// risesOverASupport reports whether a step is where a column's axis crosses the face of a support, which then
// takes the whole load, and whether it asks for more on that side.
func (s *step) risesOverASupport() bool {
	over, beside := s.before, s.after
	if beside.seated {
		over, beside = beside, over
	}
	k := slices.Index(demandNames[:], s.name)
	return over.seated && !beside.seated && over.demands[k] > beside.demands[k]
}

// steps halves each of many intervals again and again, keeping the half in which a demand changes more.
// A slope then shrinks to nothing, and a jump stays.
func (w *sweep) steps(t failer) (found []step) {
	const intervals, halvings = 40, 30
	end := w.sample(t, w.from)
	for i := 1.0; i <= intervals; i++ {
		start := end
		end = w.sample(t, w.from+(w.to-w.from)*i/intervals)
		for k, name := range demandNames {
			change := func(a, b sample) float64 { return math.Abs(b.demands[k] - a.demands[k]) }
			unseen := 1e-6 + 1e-4*max(start.demands[k], end.demands[k])
			a, b := start, end
			for n := 0; n < halvings && change(a, b) > unseen; n++ {
				if middle := w.sample(t, (a.at+b.at)/2); change(a, middle) > change(middle, b) {
					b = middle
				} else {
					a = middle
				}
			}
			if !(change(a, b) <= unseen) {
				found = append(found, step{name: name, before: a, after: b})
			}
		}
	}
	return found
}

func TestDemandsChangeSmoothlyWithinAKindOfTruss(t *testing.T) {
	sparingly(t, 25, func(t *rapid.T) {
		s := scenarios.New(scenarios.NBR2026)
		s.Supports = pick(t, "supports", beam.Simple, beam.Simple, beam.Simple, beam.Cantilever)
		s.Span = 10 * whole(t, "span", 20, 70)
		s.Height = s.Span / whole(t, "tenths of span/h", 11, 45) * 10
		s.Load = s.Span * whole(t, "load", 1, 8)
		s.Position = scenarios.Fraction(whole(t, "twentieths", 1, 19) / 20)
		s.UDL = pick(t, "udl", 0, 150.0) * beam.KNPerM
		s.MoreLoads = pick(t, "second column", nil, []beam.Load{beam.PointLoad(s.Load/2, 0.71*s.Span)})
		s.Fck = pick(t, "fck", 2.5, 3.5, 7)
		s.Hf = pick(t, "hf", 0, 0, 12.0)
		s.GammaN = pick(t, "gamma n", 1, 1.2)
		s.ReduceShear = pick(t, "reduce shear", false, true)
		s.Bars = beam.Bars{Count: 6, Diameter: 2.5}
		s.Stirrups = beam.Stirrups{Legs: 2, Diameter: 1, Spacing: 10}

		for _, w := range []sweep{
			{scenario: *s, set: setHeight, from: s.Span / 5, to: s.Span},
			{scenario: *s, set: setPosition, from: 0.01, to: 0.99},
		} {
			for _, jump := range w.steps(t) {
				if jump.before.kind == jump.after.kind && !jump.risesOverASupport() {
					t.Fatalf("%+v", jump)
				}
			}
		}
	})
}

func TestDemandsStepWhereABeamBecomesDeepOrACorbel(t *testing.T) {
	const given = "load=1500kN bars=6x25 stirrups=2x10@10 height=100 "
	deep := sweep{scenario: *parse(t, given+"span=4 position=0.8m"), set: setHeight, from: 100, to: 390}
	corbel := sweep{scenario: *parse(t, given+"span=2 supports=cantilever"), set: setPosition, from: 0.1, to: 1}
	for place, steps := range map[float64][]step{
		400 / 2:                      deep.steps(t),
		(15 + 100 - 3 - 0.5) / 200.0: corbel.steps(t),
	} {
		if len(steps) == 0 {
			t.Errorf("no step at %v", place)
		}
		for _, jump := range steps {
			near(t, "step of "+jump.name, jump.after.at, place)
		}
	}
}
