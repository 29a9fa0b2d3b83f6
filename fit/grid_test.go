package fit

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// gridOf lays settings such as "span=4:10 bw=30,40" over the built-in grid.
func gridOf(t *testing.T, line string) *scenarios.Grid {
	t.Helper()
	var settings scenarios.Settings
	var errs []error
	for field := range strings.FieldsSeq(line) {
		name, text, _ := strings.Cut(field, "=")
		if name == "best_over" {
			errs = append(errs, settings.SetBestOver(text))
		} else {
			errs = append(errs, settings.Set(name, text))
		}
	}
	grid, err := scenarios.Builtin().With(&settings).Grid()
	if err := errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	return grid
}

func partsOf(t *testing.T, line string) []Part {
	t.Helper()
	parts, err := Grid(t.Context(), gridOf(t, line), Options{})
	if err != nil {
		t.Fatal(err)
	}
	return parts
}

func columns(part *Part) string {
	var names []string
	for _, v := range part.Variables {
		names = append(names, v.Param.Column())
	}
	return strings.Join(names, " ")
}

// sizedAlone sizes a span, a load, a width and a concrete with none of this package's code.
func sizedAlone(t *testing.T, values []float64) study.Result {
	t.Helper()
	s := scenarios.New(scenarios.NBR2026)
	s.Span, s.Load = values[0]*beam.M, values[1]
	s.Bw, s.Fck = values[2], values[3]*beam.MPa
	r, err := study.Size(s)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTheUsualRangeFromAnyGrid(t *testing.T) {
	effort.Long(t)
	random := rand.New(rand.NewPCG(7, 7))
	var others []Beam
	for range 3000 {
		floors := float64(1 + random.IntN(15))
		values := []float64{4 + 6*random.Float64(), 280 * floors, 30 + 50*random.Float64(), 30 + 20*random.Float64()}
		r := sizedAlone(t, values)
		others = append(others, Beam{Values: values, Height: r.Height, Governs: r.Governs})
	}

	for _, line := range []string{
		"span=4;10 floors=1,8,15 bw=30,80 fck=30,50",
		"span=4:10:1 floors=1,15 bw=30:80:10 fck=30:50:5",
		"span=4:10:3 floors=1:15:7 bw=30:80:25 fck=30:50:10",
		"span=4:10:1 floors=1:15:2 bw=30:80:10 fck=30:50:10",
		"span=4:10:0.5 floors=1:15 bw=30:80:5 fck=30:50:5",
	} {
		part := partsOf(t, line)[0]
		claimed := Measure(part.Tested)
		found := Measure(part.Rule.Estimate(others))
		if claimed.Within < 0.95 || found.Within < 0.95 || len(part.Rule) > 3 || part.CrossValidated {
			t.Errorf("%s: %v claims %+v, and gives %+v", line, part.Rule, claimed, found)
		}

		renamed := slices.Clone(part.Rule)
		renamed.name(others)
		for _, law := range renamed {
			i := slices.IndexFunc(part.Rule, func(l Law) bool { return l.Constant == law.Constant })
			if law.Mixed() || law.Governs != part.Rule[i].Governs {
				t.Errorf("%s: the law for %s decides %v", line, part.Rule[i].Governs, law.Reasons)
			}
		}
	}
}

func TestTestedBeamsAreFreshAndReallySized(t *testing.T) {
	part := partsOf(t, "span=4,7,10 floors=1,8,15")[0]
	if len(part.Added.Beams) != leastDrawn || len(part.Tested) != mostTested {
		t.Fatalf("%d added and %d tested", len(part.Added.Beams), len(part.Tested))
	}
	fitted := part.Beams()
	for _, e := range part.Tested {
		if slices.ContainsFunc(fitted, func(b Beam) bool { return b.Values[0] == e.Values[0] }) {
			t.Fatalf("the span of %v was fitted too", e)
		}
		if r := sizedAlone(t, e.Values); r.Height != e.Height {
			t.Fatalf("%v is %v cm when sized alone", e, r.Height)
		}
	}
}

func TestWorkersChangeNothing(t *testing.T) {
	grid := gridOf(t, "span=4:10:2 masonry=false,true")
	one, errOne := Grid(t.Context(), grid, Options{Workers: 1})
	many, errMany := Grid(t.Context(), grid, Options{Workers: 7})
	if errOne != nil || errMany != nil || !reflect.DeepEqual(one, many) {
		t.Errorf("the parts differ; errors %v and %v", errOne, errMany)
	}
}

func TestAxesOfTheLoadFoldIntoIt(t *testing.T) {
	part := partsOf(t, "floors=2,6 tributary_area=20;30 floor_load=8;12")[0]
	load := part.Variables[1]
	if columns(&part) != "span_m load_kn bw_cm fck_mpa" || load.Min != 2*20*8 || load.Max != 6*30*12 {
		t.Errorf("%s, with a load of %v to %v", columns(&part), load.Min, load.Max)
	}

	part = partsOf(t, "floor_load=8;12 more_loads=2floors@1m")[0]
	if got := columns(&part); got != "span_m load_kn floor_load_kn_m2 bw_cm fck_mpa" {
		t.Errorf("where the floor load sets another load too: %s", got)
	}
}

func TestNamesAndZerosAreFittedApart(t *testing.T) {
	var got []string
	for _, part := range partsOf(t, "udl=0kN/m,30kN/m hf=none,12") {
		udl, hf := part.When[0], part.When[1]
		got = append(got, udl.Param.Text(udl.Value)+" "+hf.Param.Text(hf.Value))
		for _, e := range part.Tested[:50] {
			if plain := sizedAlone(t, e.Values); len(got) == 1 && plain.Height != e.Height {
				t.Errorf("%v is not a plain beam", e)
			}
		}
		if Measure(part.Tested).Poor() {
			t.Errorf("%v fits poorly", got)
		}
	}
	if want := []string{"0kN/m ", "0kN/m 12", "30kN/m ", "30kN/m 12"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBeamsLeftOutAreCounted(t *testing.T) {
	const line = "min_height=70 max_height=120"
	var want Sample
	err := study.Each(t.Context(), gridOf(t, line), study.Options{}, func(b *study.Beam) error {
		switch {
		case b.Status != study.OK:
			want.NoSolution++
		case b.Height == 70:
			want.AtLeast++
		}
		return nil
	})
	got := partsOf(t, line)[0].Fitted
	if err != nil || got.Sized() != 120 || got.NoSolution != want.NoSolution || got.AtLeast != want.AtLeast {
		t.Errorf("%d with no solution and %d at the least; want %+v: %v", got.NoSolution, got.AtLeast, want, err)
	}
	if want.NoSolution == 0 || want.AtLeast == 0 {
		t.Errorf("the grid leaves out only %+v", want)
	}
}

func TestBestOverFitsTheBeamsThatARunKeeps(t *testing.T) {
	effort.Long(t)
	const line = "span=4:9:0.5 best_over=bw,fck"
	var want, got []float64
	err := study.Each(t.Context(), gridOf(t, line), study.Options{}, func(b *study.Beam) error {
		want = append(want, b.Height)
		return nil
	})
	part := partsOf(t, line)[0]
	for _, b := range part.Fitted.Beams {
		got = append(got, b.Height)
	}
	if err != nil || !slices.Equal(got, want) || columns(&part) != "span_m load_kn" {
		t.Errorf("%s: got %v, want %v: %v", columns(&part), got, want, err)
	}
}

func TestAHugeGridIsSampled(t *testing.T) {
	effort.Long(t)
	part := partsOf(t, "span=4:10:0.01 floors=1:15 bw=30:80:0.5 fck=30:50:1")[0]
	if !part.Sampled() || part.Fitted.Sized() != mostFitted || Measure(part.Tested).Within < 0.95 {
		t.Errorf("%d of %d: %+v", part.Fitted.Sized(), part.Points, Measure(part.Tested))
	}
}

func TestGridRefuses(t *testing.T) {
	for line, want := range map[string]string{
		"span=6 floors=5":                           "too few beams to fit: 6, and at least 12",
		"span=6 floors=5 masonry=false,true":        "none has enough beams",
		"max_height=30":                             "120 with no solution",
		"span=6 floors=5 bw=40 fck=35":              "there is none",
		"height=80":                                 "height is given",
		"height=auto,80":                            "height is given",
		"best_over=floors":                          "chooses the load",
		"udl=0kN/m:100kN/m:2kN/m":                   "makes 51 rules",
		"bw=30:80:0.1 fck=30:50:1 best_over=bw,fck": "too many to fit",
	} {
		if _, err := Grid(t.Context(), gridOf(t, line), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", line, err, want)
		}
	}

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Grid(ctx, gridOf(t, ""), Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
}
