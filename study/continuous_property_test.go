package study_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// inABuilding gives a realistic beam neighbours, overhangs or framed columns, and its column any place on them.
func inABuilding(t *rapid.T) *scenarios.Scenario {
	s := realistic(t)
	if s.Rules == scenarios.Published {
		s.Rules = scenarios.NBR2014
	}
	s.Span, s.ClearSpan = max(300, s.Span, s.ClearSpan), 0
	s.Fixity = 1
	s.Load /= 2
	s.ExtraSteel = pick(t, "extra steel", false, true)
	side := func(name string) (span, overhang float64) {
		length := pick(t, name, 0, 400.0, 750, -60, -200)
		return max(0, length), max(0, -length)
	}
	s.LeftSpan, s.LeftOverhang = side("left")
	s.RightSpan, s.RightOverhang = side("right")
	s.Supports = beam.Simple
	if !s.Continuous() || pick(t, "framed", false, false, true) {
		s.Supports = beam.Framed
		s.SupportWidth = pick(t, "support width", 30.0, 60)
	}
	from, to := s.Ends(beam.Span{Length: s.Span})
	s.Position = scenarios.Distance(pick(t, "place", s.Span/2, s.Span/5, from, to, from/2, (s.Span+to)/2))
	return s
}

func mirrored(s scenarios.Scenario) *scenarios.Scenario {
	s.Position = scenarios.Distance(s.Span - s.Place(s.Position, beam.Span{Length: s.Span}))
	s.LeftSpan, s.RightSpan = s.RightSpan, s.LeftSpan
	s.LeftOverhang, s.RightOverhang = s.RightOverhang, s.LeftOverhang
	s.MoreLoads = slices.Clone(s.MoreLoads)
	for i, l := range s.MoreLoads {
		s.MoreLoads[i].From, s.MoreLoads[i].To = s.Span-l.To, s.Span-l.From
	}
	return &s
}

// Where the search adds steel, it may break a tie either way. Where nothing loads a span, its
// bars have no place of their own. Otherwise the steel and every check are the same too.
func TestMirroringAContinuousBeamChangesNothing(t *testing.T) {
	compared := 0
	sparingly(t, 3, func(t *rapid.T) {
		s := inABuilding(t)
		r, m := size(t, s), size(t, mirrored(*s))
		otherAnswer := m.Status != r.Status || m.Height != r.Height || m.Governs != r.Governs
		if otherAnswer || len(m.Warnings()) != len(r.Warnings()) {
			t.Fatalf("%s %v %s became %s %v %s", r.Status, r.Height, r.Governs, m.Status, m.Height, m.Governs)
		}
		if !s.SelfWeight || !r.Designed() || s.ExtraSteel && r.Status != study.OK {
			return
		}
		compared++
		if math.Abs(m.Quantities.Steel-r.Quantities.Steel) > 1e-6*r.Quantities.Steel {
			t.Fatalf("%v kg became %v kg", r.Quantities.Steel, m.Quantities.Steel)
		}
		for i, c := range r.Checks() {
			if other := m.Checks()[i]; math.Abs(other.Utilization()-c.Utilization()) > 1e-4 {
				t.Fatalf("%+v became %+v", c, other)
			}
		}
	})
	effort.Floor(t, "beams compared check by check", compared, 100)
}

// The search for bars that stiffen this beam succeeds at 35 cm with its sections in only one of their two orders.
func TestABeamThatIsHardToStiffenHasTheHeightOfItsMirrorImage(t *testing.T) {
	s := parse(t, "span=3.4 fck=30 load=190kN udl=58kN/m position=3.22m left_overhang=1.75 right_overhang=2.05")
	r, m := size(t, s), size(t, mirrored(*s))
	if r.Height != 35 || m.Height != 35 || math.Abs(r.Quantities.Steel-m.Quantities.Steel) > 1e-6 {
		t.Errorf("%v cm and %v kg, but mirrored %v cm and %v kg", r.Height, r.Quantities.Steel, m.Height, m.Quantities.Steel)
	}
}

// Walls above make many heights fail by deflection, and the search leaps over some. Here each is checked.
func TestNoHeightThatTheSearchLeapsOverPasses(t *testing.T) {
	beams := []string{"span=8 floors=6 bw=60 step=2", "span=6 floors=3 udl=30kN/m step=1", "span=9 floors=5"}
	for _, settings := range beams {
		s := parse(t, settings+" left_span=6 right_span=4 masonry=true live_share=0.3")
		least := size(t, s)
		if least.Status != study.OK {
			t.Fatalf("%s: %s", settings, least.Status)
		}
		for s.Height = least.Height - s.Step; s.Height > 0.6*least.Height; s.Height -= s.Step {
			if size(t, s).Status == study.OK {
				t.Errorf("%s: %v cm passes, below the least of %v cm", settings, s.Height, least.Height)
			}
		}
	}
}

// endsOfABuilding add to ends what only a continuous beam reads.
var endsOfABuilding = []string{
	"support_breadth=10,500",
	"position=left_tip,right_tip",
	"second_position=0,1",
	"left_support_bars=2x6.3,1000x32",
	"right_support_bars=2x6.3,1000x32",
	"left_span_bars=2x6.3,1000x32",
	"right_span_bars=2x6.3,1000x32",
}

func TestAnyContinuousBeamInRangeGivesFiniteNumbers(t *testing.T) {
	designed := 0
	holds(t, func(rt *rapid.T) {
		text := "span=6 load=800kN supports=" + pick(rt, "supports", "framed", "simple")
		for _, side := range []string{" left_", " right_"} {
			text += side + pick(rt, side, "span=5", "overhang=2", "span=0.5", "span=50", "overhang=0.1", "overhang=20")
		}
		for _, end := range rapid.SliceOfN(rapid.SampledFrom(slices.Concat(endsOfABuilding, ends)), 0, 8).Draw(rt, "ends") {
			name, values, _ := strings.Cut(end, "=")
			text += " " + name + "=" + pick(rt, name, strings.Split(values, ",")...)
		}
		text += pick(rt, "option", "", " masonry=true", " reduce_shear=true", " shear_deformation=true", " rules=published")
		r, err := study.Size(parse(t, text))
		if err != nil { // two values contradict each other
			return
		}
		all := []reflect.Value{reflect.ValueOf(r), reflect.ValueOf(r.Zones())}
		if w := r.Whole(); w != nil {
			all = append(all, reflect.ValueOf(*w), reflect.ValueOf(along(w)))
		}
		for _, numbers := range all {
			if path := notFinite(numbers); path != "" {
				rt.Fatalf("%s: %s", text, path)
			}
		}
		failed := slices.ContainsFunc(r.Checks(), func(c study.Check) bool { return !c.Passed() })
		if r.Designed() {
			designed++
			if failed != (r.Status == study.Fails) {
				rt.Fatalf("%s is %s with %+v", text, r.Status, r.Checks())
			}
		}
	})
	effort.Floor(t, "beams designed", designed, 200)
}

// along samples the diagrams of a whole beam.
func along(w *study.Whole) (values []float64) {
	for _, x := range []float64{w.From, 0, (w.From + w.To) / 2, w.To} {
		for _, diagram := range []func(float64) (float64, float64){w.Moment, w.Shear, w.Deflection} {
			least, most := diagram(x)
			values = append(values, least, most)
		}
	}
	return values
}
