package study_test

import (
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// sameAsBaseline holds the search without extra steel. The tests of the least height hold the other.
func sameAsBaseline(t *rapid.T, s *scenarios.Scenario) {
	s.ExtraSteel = false
	s.Objective = scenarios.LeastHeight
	got := size(t, s)
	unbounded, err := study.SizeWithoutBounds(s)
	if err != nil || !reflect.DeepEqual(*got, unbounded) {
		t.Fatalf("with bounds: %s %v %+v\nwithout:     %s %v %+v (%v)",
			got.Status, got.Height, got.Reason, unbounded.Status, unbounded.Height, unbounded.Reason, err)
	}

	// Where bars overflow a section, the count at which they stop depends on where it began.
	// So the numbers of the reason are held by the search without bounds, and the rest by this scan too.
	s.SpareSteel = 0
	got = size(t, s)
	plain, err := study.Baseline(s)
	sameAnswer := got.Status == plain.Status && got.Height == plain.Height && got.ReasonHeight == plain.ReasonHeight
	if err != nil || !sameAnswer || got.Design != plain.Design || got.Quantities != plain.Quantities {
		t.Fatalf("search: %s %v\nscan:   %s %v (%v)", got.Status, got.Height, plain.Status, plain.Height, err)
	}
}

func TestSearchAgreesWithThePlainScan(t *testing.T) {
	holds(t, func(t *rapid.T) { sameAsBaseline(t, realistic(t)) })
}

func TestEveryLowerStepFails(t *testing.T) {
	tried := 0
	holds(t, func(t *rapid.T) {
		s := realistic(t)
		r := size(t, s)
		for s.Height = r.Height - s.Step; s.Height >= s.MinHeight && s.Height > s.Hf; s.Height -= s.Step {
			tried++
			lower := size(t, s)
			otherReason := lower.Height == r.ReasonHeight && lower.Governs != r.Governs
			if lower.Status != study.Fails || otherReason {
				t.Fatalf("sized at %v for %s, but %v is %s for %s",
					r.Height, r.Governs, s.Height, lower.Status, lower.Governs)
			}
		}
	})
	effort.Floor(t, "lower steps", tried, 5000)
}

func TestMirroringChangesNothing(t *testing.T) {
	holds(t, func(t *rapid.T) {
		s := realistic(t)
		s.Supports = pick(t, "symmetric", beam.Simple, beam.Fixed)
		s.Span = max(s.Span, s.ClearSpan)
		s.ClearSpan = 0
		r := size(t, s)

		s.Position = scenarios.Distance(s.Span - s.Position.On(s.SpanAt(0)))
		s.MoreLoads = slices.Clone(s.MoreLoads)
		for i, l := range s.MoreLoads {
			s.MoreLoads[i].From = s.Span - l.To
			s.MoreLoads[i].To = s.Span - l.From
		}
		m := size(t, s)

		otherAnswer := m.Status != r.Status || m.Height != r.Height || m.Governs != r.Governs
		otherWarnings := len(m.Warnings()) != len(r.Warnings())
		otherSteel := math.Abs(m.Quantities.Steel-r.Quantities.Steel) > 1e-6
		if otherAnswer || otherWarnings || otherSteel {
			t.Fatalf("%s %v %s %v kg became %s %v %s %v kg",
				r.Status, r.Height, r.Governs, r.Quantities.Steel, m.Status, m.Height, m.Governs, m.Quantities.Steel)
		}
		for i, c := range r.Checks() {
			if other := m.Checks()[i]; math.Abs(other.Utilization()-c.Utilization()) > 1e-6 {
				t.Fatalf("%+v became %+v", c, other)
			}
		}
	})
}

func TestTonnesAndKilonewtonsAgree(t *testing.T) {
	holds(t, func(rt *rapid.T) {
		tenths := rapid.IntRange(1, 4000).Draw(rt, "tenths of a tf")
		tf := strconv.FormatFloat(float64(tenths)/10, 'f', -1, 64)
		kN := strconv.Itoa(tenths)
		a := size(rt, parse(t, "span=6 load="+tf+"tf udl=2.5tf/m more_loads="+tf+"tf@1m"))
		b := size(rt, parse(t, "span=6 load="+kN+"kN udl=25kN/m more_loads="+kN+"kN@1m"))
		if !reflect.DeepEqual(a, b) {
			rt.Fatalf("%s tf gives %v cm and %s kN gives %v cm", tf, a.Height, kN, b.Height)
		}
	})
}

// notFinite names a field, however deep, that holds NaN or Inf.
func notFinite(v reflect.Value) string {
	switch v.Kind() {
	case reflect.Float64:
		if math.IsNaN(v.Float()) || math.IsInf(v.Float(), 0) {
			return "!"
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			if path := notFinite(value); path != "" {
				return field.Name + "." + path
			}
		}
	case reflect.Array, reflect.Slice:
		for i := range v.Len() {
			if path := notFinite(v.Index(i)); path != "" {
				return path
			}
		}
	default:
	}
	return ""
}

func TestAnyInputInRangeGivesFiniteNumbers(t *testing.T) {
	designed := 0
	holds(t, func(rt *rapid.T) {
		text := "span=6 load=800kN"
		for _, end := range rapid.SliceOfN(rapid.SampledFrom(ends), 1, 12).Draw(rt, "parameters") {
			name, values, _ := strings.Cut(end, "=")
			text += " " + name + "=" + pick(rt, name, strings.Split(values, ",")...)
		}
		for _, p := range scenarios.Params() {
			if choices := p.Choices(); choices != nil && !p.Numeric() {
				choice := p.Text(pick(rt, p.Name(), choices...))
				text += " " + p.Name() + "=" + strings.ReplaceAll(choice, " ", "")
			}
		}
		s := parse(t, strings.Replace(text, " steel=CA-60", "", 1))
		r, err := study.Size(s)
		if err != nil { // two values contradict each other
			return
		}
		if r.Designed() {
			designed++
		}
		if path := notFinite(reflect.ValueOf(r)) + notFinite(reflect.ValueOf(r.Zones())); path != "" {
			rt.Fatalf("%s: %s", text, path)
		}
		failed := slices.ContainsFunc(r.Checks(), func(c study.Check) bool { return !(c.Utilization() <= 1+1e-9) })
		wronglyPassed := r.Status == study.OK && failed
		wronglyFailed := r.Status == study.Fails && !failed && !s.Strict
		if wronglyPassed || wronglyFailed {
			rt.Fatalf("%s is %s with %+v", text, r.Status, r.Checks())
		}
		if s.Height == 0 {
			sameAsBaseline(rt, s)
		}
	})
	effort.Floor(t, "beams designed", designed, 300)
}
