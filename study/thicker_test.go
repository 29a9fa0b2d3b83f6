package study_test

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func TestSpareSteelBuysThickerBars(t *testing.T) {
	bars := func(count int, mm float64) beam.Bars { return beam.Bars{Count: count, Diameter: mm / 10} }
	for _, c := range []struct {
		settings     string
		tension, top beam.Bars
	}{
		// 36 bars of 25 mm are 176.7 cm², and 56 of 20 mm are 175.9: 0.45 % less.
		{"", bars(25, 25), bars(11, 25)},
		{"spare_steel=0.5", bars(25, 25), bars(11, 25)},
		{"spare_steel=0.4", bars(39, 20), bars(17, 20)},
		{"spare_steel=0", bars(39, 20), bars(17, 20)},
		{"height=115", bars(25, 25), bars(11, 25)},
		{"height=115 bars=39x20 top_bars=17x20", bars(39, 20), bars(17, 20)},
	} {
		r := size(t, parse(t, "span=7.8 floors=6 "+c.settings))
		got := &r.Main.Layout
		if r.Status != study.OK || r.Height != 115 || got.Tension.Bars != c.tension || got.Compression.Bars != c.top {
			t.Errorf("%s: %s at %v cm, with %v and %v", c.settings, r.Status, r.Height, got.Tension.Bars, got.Compression.Bars)
		}
	}
}

func TestThickerBarsThatCannotBeAnchoredAreNotTaken(t *testing.T) {
	const stocky = "span=3 floors=8 "
	for _, settings := range []string{"strict=true", "strict=false"} {
		r := size(t, parse(t, stocky+settings))
		if r.Status != study.OK || r.Main.Layout.Tension.Diameter != 20*beam.MM {
			t.Errorf("%s: %s, with %v", settings, r.Status, r.Main.Layout.Tension.Bars)
		}

		thicker := lightestOfSize(t, r, 25*beam.MM)
		within := mainArea(thicker) < 1.05*mainArea(r)
		if !within || warningOf(thicker, study.Anchorage).Needed == 0 {
			t.Errorf("%s: it is not the anchorage that rules out %v", settings, thicker.Main.Layout.Tension.Bars)
		}
	}
}

func TestThePublishedRulesSpendNoSpareSteel(t *testing.T) {
	s := parse(t, "span=5.3 floors=1 height=90 rules=published bar=auto")
	want := size(t, s)
	s.SpareSteel = 1
	got := size(t, s)
	if want.Main.Layout.Tension.Diameter == s.MaxBar || got.Design != want.Design {
		t.Errorf("%v became %v", want.Main.Layout.Tension.Bars, got.Main.Layout.Tension.Bars)
	}
}

// lightestOfSize checks a beam at its own height, with only one size of bar on offer.
func lightestOfSize(t failer, r *study.Result, bar float64) *study.Result {
	s := r.Scenario
	s.Height = r.Height
	s.Bar = bar
	s.SpareSteel = 0
	return size(t, &s)
}

// mainArea adds up the critical sections. The two ends of a fixed span are one.
func mainArea(r *study.Result) float64 {
	if r.Scenario.Continuous() {
		return steelInWhole(r)
	}
	area, _ := steelIn(r)
	return area
}

func addsProviso(r, to *study.Result) bool {
	return slices.ContainsFunc(r.Warnings(), func(w study.Warning) bool {
		return w.Proviso() && warningOf(to, w.Cause).Needed == 0
	})
}

// thickestThatQualifies goes through the thicker sizes one at a time, and returns nil if none does.
func thickestThatQualifies(t *rapid.T, lightest *study.Result, spare float64) (thickest *study.Result) {
	for _, bar := range lightest.Scenario.AppendBarSizes(nil) {
		if bar <= lightest.Main.Layout.Tension.Diameter {
			continue
		}
		r := lightestOfSize(t, lightest, bar)
		within := mainArea(r) <= (1+spare)*mainArea(lightest)+1e-9
		if r.Status == study.OK && within && !addsProviso(r, lightest) {
			thickest = r
		}
	}
	return thickest
}

func TestSpareSteelTakesTheThickestSizeThatQualifiesAndChangesNothingElse(t *testing.T) {
	for _, c := range []population{
		{name: "alone", draw: realistic, oneIn: 1, floor: 150},
		{name: "in a building", draw: inABuilding, oneIn: 3, floor: 30},
	} {
		t.Run(c.name, func(t *testing.T) {
			thickened := 0
			sparingly(t, c.oneIn, func(t *rapid.T) {
				s := c.draw(t)
				if s.Rules == scenarios.Published {
					s.Rules = scenarios.NBR2026
				}
				s.ExtraSteel = pick(t, "adds steel", true, false)
				s.Objective = scenarios.Objective(pick(t, "objective", 0, 0, 1, 2))
				s.Height = pick(t, "height", 0, 0, 0, 90.0)
				s.Strict = pick(t, "strict", false, false, true)
				s.SupportWidth = pick(t, "wide support", 30.0, 45, 70)
				s.LoadAge = pick(t, "age", 28.0, 28, 14)
				if holdsSpareSteel(t, s, pick(t, "spare", 0.05, 0.01, 0.3)) {
					thickened++
				}
			})
			effort.Floor(t, "beams with thicker bars", thickened, c.floor)
		})
	}
}

// holdsSpareSteel holds a beam with some spare steel to the same with none. It reports whether the bars differ.
func holdsSpareSteel(t *rapid.T, s *scenarios.Scenario, spare float64) (thickened bool) {
	s.SpareSteel = 0
	lightest := size(t, s)
	s.SpareSteel = spare
	got := size(t, s)
	if got.Status != lightest.Status || got.Height != lightest.Height || got.Beats(lightest) || lightest.Beats(got) {
		t.Fatalf("%s at %v cm became %s at %v cm", lightest.Status, lightest.Height, got.Status, got.Height)
	}

	var want *study.Result
	if lightest.Status == study.OK {
		want = thickestThatQualifies(t, lightest, spare)
	}
	thickened = want != nil
	want = cmp.Or(want, lightest)

	sameBars := got.Design == want.Design
	if got.Designed() {
		sameBars = sameBars && slices.Equal(got.Whole().Sections, want.Whole().Sections)
	}
	if !sameBars || got.Quantities != want.Quantities || !slices.Equal(got.Warnings(), want.Warnings()) {
		t.Fatalf("it has %v, and %v qualify", got.Main.Layout.Tension.Bars, want.Main.Layout.Tension.Bars)
	}
	reason := lightest.Reason
	if got.ReasonHeight == got.Height {
		reason = want.Reason
	}
	if got.Reason != reason {
		t.Fatalf("its reason is %+v, and not %+v", got.Reason, reason)
	}
	return thickened
}

func TestByATrialOfEveryLayoutNoThickerSizeQualifies(t *testing.T) {
	thickened := 0
	sparingly(t, 8, func(t *rapid.T) {
		s := modestOrStocky(t)
		s.Supports = pick(t, "one section", beam.Simple, beam.Cantilever)
		s.Bar = 0
		s.SpareSteel = pick(t, "spare", 0.05, 0.15)
		r := size(t, s)
		if r.Status != study.OK {
			return
		}
		least := tryEveryLayout(t, *s, r.Height).Area
		most := (1+s.SpareSteel)*least + 1e-9
		area, _ := steelIn(r)
		if area > least+1e-6 {
			thickened++
		}

		lightest := lightestOfSize(t, r, 0)
		taken := r.Main.Layout.Tension.Diameter
		if area > most || addsProviso(r, lightest) {
			t.Fatalf("it has %v cm² for %v, and the warnings %v", area, least, r.Warnings())
		}
		for _, bar := range s.AppendBarSizes(nil) {
			ofSize := *s
			ofSize.Bar = bar
			trial := tryEveryLayout(t, ofSize, r.Height)
			switch {
			case bar == taken && math.Abs(area-trial.Area) > 1e-6:
				t.Fatalf("it has %v cm², and the trial of its size finds %+v", area, trial)
			case bar > taken && trial.Area <= most && !addsProviso(lightestOfSize(t, r, bar), lightest):
				t.Fatalf("it has bars of %v cm, and the trial of %v cm finds %+v", taken, bar, trial)
			}
		}
	})
	effort.Floor(t, "beams with thicker bars", thickened, 15)
}

func TestGivenBarsStayBesideThickerOnes(t *testing.T) {
	s := parse(t, "span=6 floors=1 supports=fixed height=80 support_width=100 bars=12x16 spare_steel=30")
	r := size(t, s)
	if r.Status != study.OK || r.Main.Layout.Tension.Bars != s.Bars || r.Support.Layout.Tension.Diameter != s.MaxBar {
		t.Errorf("%s, with %v in the span and %v at the support",
			r.Status, r.Main.Layout.Tension.Bars, r.Support.Layout.Tension.Bars)
	}

	s.SpareSteel = 0
	if lightest := size(t, s).Support.Layout.Tension; lightest.Diameter == s.MaxBar {
		t.Errorf("the lightest bars at the support are %v already", lightest.Bars)
	}
}
