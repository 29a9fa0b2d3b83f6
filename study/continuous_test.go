package study_test

import (
	"math"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/study"
)

// weightless has the plain section, and no load yet.
const weightless = "span=6 load=0kN self_weight=false bw=30 height=60 "

func sectionAt(t *testing.T, w *study.Whole, place study.Place) study.Section {
	t.Helper()
	i := slices.IndexFunc(w.Sections, func(s study.Section) bool { return s.Place == place })
	if i < 0 {
		t.Fatalf("no section at the %v", place)
	}
	return w.Sections[i]
}

// The support takes (w₁ + w₂) l²/16. A span sags most when the other has only its permanent load.
func TestTwoEqualSpans(t *testing.T) {
	const (
		l     = 600
		full  = 1.4 * 0.4
		least = 0.75 * 0.4
	)
	w := size(t, parse(t, weightless+"right_span=6 udl=40kN/m live_share=0.25")).Whole()
	const mostAtEnd = full*l/2 - (full+least)*l/16

	near(t, "hogging", sectionAt(t, w, study.RightSupport).Md, full*l*l/8)
	near(t, "sagging", sectionAt(t, w, study.MainSpan).Md, mostAtEnd*mostAtEnd/(2*full))
	near(t, "its place", sectionAt(t, w, study.MainSpan).At, mostAtEnd/full)
	near(t, "sagging next door", sectionAt(t, w, study.RightSpan).Md, mostAtEnd*mostAtEnd/(2*full))
	near(t, "most at the end", w.Reactions[0].Most, mostAtEnd)
	near(t, "least at the end", w.Reactions[0].Least, least*l/2-(full+least)*l/16)
	near(t, "most in the middle", w.Reactions[1].Most, 1.25*full*l)
	near(t, "least in the middle", w.Reactions[1].Least, 1.25*least*l)
}

// The load is too light to crack the beam.
func TestAnOverhangTurnsWithItsBackSpan(t *testing.T) {
	const (
		load = 20
		l    = 600
		c    = 200
	)
	const tip = load * c * c * (l + c) / (3 * ecs * inertia)
	for _, side := range []string{"left", "right"} {
		r := size(t, parse(t, weightless+"load=20kN "+side+"_overhang=2 position="+side+"_tip"))
		near(t, side+" tip", r.Service.Immediate, tip)
		near(t, "its limit", r.Service.Limit, 2*c/250.0)
		near(t, "its root", r.Main.Md, 1.4*load*c)
	}
	rigid := size(t, parse(t, weightless+"load=20kN supports=cantilever span=2"))
	near(t, "on a rigid root", rigid.Service.Immediate, tip/4)
}

// 14.6.6.1 c: the ends take (r above + r below)/(r beam + r above + r below) of w l²/12.
func TestFramedColumnsGiveTheFixityOfTheCode(t *testing.T) {
	const framed = weightless + "span=7 bw=40 height=110 supports=framed support_width=40 udl=100kN/m "
	const fixed = 1.4 * 700 * 700 / 12
	for _, c := range []struct {
		above           string
		columns, fixity float64
	}{
		{above: "true", columns: 2, fixity: 0.310},
		{above: "false", columns: 1, fixity: 0.183},
	} {
		r := size(t, parse(t, framed+"columns_above="+c.above))
		if math.Abs(r.Span.Fixity-c.fixity) > 0.0005 {
			t.Errorf("the fixity is %g, want %g", r.Span.Fixity, c.fixity)
		}
		columns := c.columns * 40 * 40 * 40 / 150
		moment := fixed * columns / (columns + 110*110*110/700.0)
		near(t, "hogging", r.Support.Md, moment)
		near(t, "sagging", r.Main.Md, 1.5*fixed-moment)
		near(t, "each column", warningOf(r, study.EndRestraint).Needed, moment/c.columns)
	}
}

// The overhang is fully factored, and the span that holds it down has its bare weight.
func TestUplift(t *testing.T) {
	const (
		l      = 600
		c      = 200
		weight = 25e-6 * 30 * 60
	)
	const overhung = weightless + "self_weight=true right_overhang=2 position=right_tip "
	uplift := warningOf(size(t, parse(t, overhung+"load=100kN")), study.Uplift)
	near(t, "pull", uplift.Needed, 1.4*(100*c+weight*c*c/2)/l-weight*l/2)
	if !uplift.Proviso() {
		t.Error("uplift is no proviso")
	}
	// The support just lifts under 24.4 kN.
	for load, lifts := range map[string]bool{"24kN": false, "25kN": true} {
		if got := warningOf(size(t, parse(t, overhung+"load="+load)), study.Uplift); (got.Needed > 0) != lifts {
			t.Errorf("under %s the pull is %g kN", load, got.Needed)
		}
	}
}

// 14.6.6.1 a. Beside its long neighbours, the short span would hog from end to end.
func TestASpanSagsAtLeastAsIfItsInnerSupportsWereFixed(t *testing.T) {
	const (
		short = weightless + "span=3 udl=20kN/m right_span=9 "
		w     = 1.4 * 0.2
		l     = 300
	)
	near(t, "one inner support", size(t, parse(t, short)).Whole().Sections[0].Md, 9*w*l*l/128)
	near(t, "two", size(t, parse(t, short+"left_span=9")).Whole().Sections[0].Md, w*l*l/24)
}

// With a column of P at a third of the span, a fixed span hogs 4 P l/27 and 2 P l/27, and sags 8 P l/81.
func TestColumnsRangeFromPinsToFixedEnds(t *testing.T) {
	const (
		framed = weightless + "load=150kN position=2m supports=framed "
		p      = 1.4 * 150
		l      = 600
	)
	slender := size(t, parse(t, framed+"support_width=10 support_breadth=10 floor_height=10m columns_above=false"))
	near(t, "sagging on pins", slender.Main.Md, 2*p*l/9)
	near(t, "reaction on pins", slender.Whole().Reactions[0].Most, 2*p/3)

	stiff := size(t, parse(t, framed+"support_width=500 support_breadth=500")).Whole()
	near(t, "sagging when fixed", sectionAt(t, stiff, study.MainSpan).Md, 8*p*l/81)
	near(t, "near end", sectionAt(t, stiff, study.LeftSupport).Md, 4*p*l/27)
	near(t, "far end", sectionAt(t, stiff, study.RightSupport).Md, 2*p*l/27)
	near(t, "reaction when fixed", stiff.Reactions[0].Most, 20*p/27)
}

// A weightless overhang changes no force. It only adds to the 17 cm that the support offers.
func TestAShortOverhangAnchorsOnlyWhatFitsInIt(t *testing.T) {
	const narrow = weightless + "load=300kN support_width=20 bars=4x25 "
	alone := warningOf(size(t, parse(t, narrow)), study.Anchorage)
	short := warningOf(size(t, parse(t, narrow+"left_overhang=0.15 right_overhang=0.15")), study.Anchorage)
	near(t, "offered", short.Value, 10+15-3)
	near(t, "needed", short.Needed, alone.Needed)

	long := size(t, parse(t, narrow+"left_overhang=1 right_overhang=1"))
	if got := warningOf(long, study.Anchorage); got.Needed > 0 || long.Details.EndTie > 0 {
		t.Errorf("a metre of overhang leaves %+v, and a tie of %g kN", got, long.Details.EndTie)
	}
}

// The overhang lifts the span, which then sags at its far column. The tie there is M/z (18.3.2.4).
func TestBarsAnchorTheSaggingAtAFramedEnd(t *testing.T) {
	r := size(t, parse(t, weightless+"load=100kN supports=framed right_overhang=2 position=right_tip"))
	w := r.Whole()
	_, sagging := w.Moment(0)
	if sagging <= 0 {
		t.Fatalf("the end takes %g", sagging)
	}
	near(t, "tie", r.Details.EndTie, sagging/(0.9*w.Sections[0].Section.D))
}

func TestAnEndThatOnlyLiftsHasNoTieToAnchor(t *testing.T) {
	const beam = "span=11.6 udl=20kN/m bw=60 fck=45 max_bar=32 exposure=I extra_steel=false "
	for _, sides := range []string{"left_overhang=2 right_span=4", "right_overhang=2 left_span=4"} {
		if r := size(t, parse(t, beam+sides)); r.Details.EndTie != 0 || warningOf(r, study.Anchorage).Needed > 0 {
			t.Errorf("%s: it anchors %v kN, with %+v", sides, r.Details.EndTie, r.Warnings())
		}
	}
}
