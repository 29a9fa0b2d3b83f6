package study_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// giveBars writes the bars of one section into a scenario.
func giveBars(s *scenarios.Scenario, section *study.Section) {
	fields := map[study.Place][2]*beam.Bars{
		study.MainSpan:     {&s.Bars, &s.TopBars},
		study.LeftSupport:  {&s.LeftSupportBars, &s.LeftSupportBottomBars},
		study.RightSupport: {&s.RightSupportBars, &s.RightSupportBottomBars},
		study.LeftSpan:     {&s.LeftSpanBars, &s.LeftSpanTopBars},
		study.RightSpan:    {&s.RightSpanBars, &s.RightSpanTopBars},
	}
	field := fields[section.Place]
	switch {
	case s.Supports == beam.Cantilever:
		field = fields[study.MainSpan]
	case section.Hogging && !s.Continuous():
		field = [2]*beam.Bars{&s.SupportBars, &s.SupportBottomBars}
	}
	*field[0] = section.Layout.Tension.Bars
	if bars := section.Layout.Compression.Bars; bars.Count > 0 {
		*field[1] = bars
	}
}

// passesGivenBack checks a sized beam with all its steel, with all its bars, with its stirrups, and with a random part.
func passesGivenBack(t *rapid.T, r *study.Result) {
	sections := r.Whole().Sections
	all := 1<<len(sections) - 1 // a bit for each section
	some := rapid.IntRange(0, all).Draw(t, "sections given")
	for _, given := range []struct {
		sections int
		stirrups bool
	}{{all, true}, {all, false}, {0, true}, {0, false}, {some, true}, {some, false}} {
		s := r.Scenario
		s.Height = r.Height
		for i := range sections {
			if given.sections&(1<<i) != 0 {
				giveBars(&s, &sections[i])
			}
		}
		if given.stirrups {
			s.Stirrups = r.Web.Stirrups
		}
		if again := size(t, &s); again.Status != study.OK {
			t.Fatalf("given %+v, it %s: %+v", given, again.Status, again.Reason)
		}
	}

	// The sizes of its bar and its stirrup are parts of a design too.
	s := r.Scenario
	s.Height = r.Height
	s.Bar = pick(t, "bar given", s.Bar, r.Main.Layout.Tension.Diameter)
	s.Stirrup = pick(t, "stirrup given", s.Stirrup, r.Web.Stirrups.Diameter)
	if again := size(t, &s); again.Status != study.OK {
		t.Fatalf("given sizes %v and %v, it %s: %+v", s.Bar, s.Stirrup, again.Status, again.Reason)
	}
}

func TestADesignPassesWhenGivenBack(t *testing.T) {
	for _, c := range []population{
		{name: "alone", draw: realistic, oneIn: 1, floor: 500},
		{name: "in a building", draw: inABuilding, oneIn: 3, floor: 200},
	} {
		t.Run(c.name, func(t *testing.T) {
			sized := 0
			sparingly(t, c.oneIn, func(t *rapid.T) {
				if r := size(t, c.draw(t)); r.Status == study.OK {
					sized++
					passesGivenBack(t, r)
				}
			})
			effort.Floor(t, "beams with a solution", sized, c.floor)
		})
	}
}

func TestAFrameThatNeedsStiffeningPassesWithItsOwnStirrups(t *testing.T) {
	s := parse(t, "span=7.1 load=830kN bw=80 fck=45 udl=15kN/m position=3.45m supports=framed height=50")
	designed := size(t, s)
	s.Stirrups = designed.Web.Stirrups
	if given := size(t, s); designed.Status != study.OK || given.Status != study.OK {
		t.Errorf("designed it is %s, and with %v %s", designed.Status, s.Stirrups, given.Status)
	}
}

// The search with those stirrups misses this layout, and the lightest one, in thinner bars, cannot use them.
func TestAFrameInThickerBarsPassesWithItsOwnStirrups(t *testing.T) {
	s := parse(t, "span=4.9 more_loads=100kN/m@0.98..2.45m right_overhang=0.6 bw=80 fck=30 exposure=III "+
		"live_share=0.3 max_bar=20 self_weight=false")
	designed := size(t, s)
	s.Height = designed.Height
	s.Stirrups = designed.Web.Stirrups
	for _, s.SpareSteel = range []float64{0, 0.05} {
		if given := size(t, s); designed.Status != study.OK || given.Status != study.OK {
			t.Errorf("designed it is %s, and with %v %s", designed.Status, s.Stirrups, given.Status)
		}
	}
}
