package study_test

import (
	"errors"
	"flag"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// fullDraws is how many beams a quick property draws in a full run.
const fullDraws = 1500

// holds checks a property on seeded draws.
func holds(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	sparingly(t, 1, property)
}

// sparingly checks a slow property on one in so many of the usual number of draws.
func sparingly(t *testing.T, oneIn int, property func(*rapid.T)) {
	t.Helper()
	effort.Long(t)
	if err := flag.Set("rapid.checks", strconv.Itoa(effort.Of(fullDraws/oneIn))); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, property)
}

// TestMain seeds the properties. A -rapid.seed on the command line still wins.
func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "6118"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// parse reads "span=5.3 floors=6" as the command line would.
func parse(t testing.TB, text string) *scenarios.Scenario {
	t.Helper()
	var settings scenarios.Settings
	for pair := range strings.FieldsSeq(text) {
		name, value, _ := strings.Cut(pair, "=")
		if err := settings.SetOne(name, value); err != nil {
			t.Fatal(err)
		}
	}
	return settings.Base()
}

type failer interface {
	Helper()
	Fatal(args ...any)
}

func size(t failer, s *scenarios.Scenario) *study.Result {
	t.Helper()
	r, err := study.Size(s)
	if err != nil {
		t.Fatal(err)
	}
	return &r
}

// near allows a thousandth, for figures worked by hand to four digits.
func near(t *testing.T, name string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-3*math.Abs(want)) {
		t.Errorf("%s = %g, want %g", name, got, want)
	}
}

func pick[T any](t *rapid.T, name string, values ...T) T {
	return rapid.SampledFrom(values).Draw(t, name)
}

func whole(t *rapid.T, name string, lo, hi int) float64 {
	return float64(rapid.IntRange(lo, hi).Draw(t, name))
}

// realistic draws a beam that someone might build, of any support, section and rule set.
func realistic(t *rapid.T) *scenarios.Scenario {
	rules := pick(t, "rules", scenarios.NBR2026, scenarios.NBR2023, scenarios.NBR2014, scenarios.Published)
	s := scenarios.New(rules)
	s.Supports = beam.Supports(whole(t, "supports", 0, 3))
	s.Fixity = pick(t, "fixity", 1, 0.5, 0.2, 0)
	span := 10 * whole(t, "span", 30, 120)
	if s.Supports.RestrainedEnds() == 0 { // short spans make deep beams and corbels
		span = max(150, span/pick(t, "shorter", 1.0, 1, 4))
	}
	if s.Supports == beam.Cantilever {
		span /= 3
	}
	if pick(t, "clear", false, false, true) {
		s.ClearSpan = span
	} else {
		s.Span = span
	}

	s.Load = 70 * whole(t, "load", 0, 40)
	s.UDL = pick(t, "udl", 0, 20.0, 150) * beam.KNPerM
	s.Position = pick(t, "position",
		scenarios.Position{}, scenarios.Fraction(0.1), scenarios.Fraction(0.35), scenarios.Fraction(0.8))
	column := beam.PointLoad(400, 0.7*span)
	wall := beam.Load{Value: 1, From: 0.2 * span, To: 0.5 * span}
	s.MoreLoads = pick(t, "more", nil, []beam.Load{column}, []beam.Load{wall})

	s.Bw = 5 * whole(t, "bw", 4, 16)
	s.Fck = whole(t, "fck", 4, 18) / 2
	s.Hf = pick(t, "hf", 0, 0, 12.0, 22)
	s.Steel = pick(t, "steel", beam.CA50, beam.CA50, beam.CA25)
	s.StirrupSteel = beam.Grade(whole(t, "stirrup steel", 0, 2))
	s.Exposure = beam.Exposure(whole(t, "exposure", 0, 3))
	s.LiveShare = pick(t, "live", 0, 0.3)
	s.MaxBar = pick(t, "max bar", 2.5, 2, 3.2)
	s.ShearModel = beam.ShearModel(whole(t, "model", 0, 1))
	s.Theta = whole(t, "theta", 30, 45)
	s.Creep = scenarios.Creep(whole(t, "creep", 0, 1))

	s.GammaN = pick(t, "gamma n", 1, 1, 1.2)

	switches := []*bool{
		&s.ReduceShear, &s.Masonry, &s.ShearDeformation, &s.CompressionSteel, &s.Braced, &s.SelfWeight, &s.StrutAndTie,
	}
	for i, field := range switches {
		if pick(t, "switch "+strconv.Itoa(i), false, false, false, true) {
			*field = !*field
		}
	}
	return s
}

// ends are the least and the greatest value of every number that sizing reads.
var ends = []string{
	"span=0.5,50",
	"fixity=0,1",
	"support_width=10,500",
	"load=0kN,100000kN",
	"position=0,1",
	"udl=0kN/m,10000kN/m",
	"live_share=0,1",
	"gamma_f=1,3",
	"gamma_self_weight=1,3",
	"bw=12,300",
	"hf=4,100",
	"bf=12,2000",
	"beam_distance=10,5000",
	"slab_overhang=1,1000",
	"height=10,1000",
	"min_height=10,1000",
	"max_height=10,1000",
	"step=3,100",
	"fck=20,90",
	"aggregate_size=4.8,50",
	"gamma_c=1,3",
	"gamma_s=1,2",
	"unit_weight=15,40",
	"cover=1.5,10",
	"bar=12.5,32",
	"max_bar=12.5,32",
	"stirrup=5,12.5",
	"max_stirrup=5,12.5",
	"min_stirrup_spacing=3,30",
	"vibrator_gap=0,15",
	"max_steel_ratio=0.5,8",
	"bars=2x6.3,1000x32",
	"top_bars=2x6.3,1000x32",
	"support_bars=2x6.3,1000x32",
	"support_bottom_bars=2x6.3,1000x32",
	"stirrups=2x5@100,40x12.5@1",
	"gamma_n=1,2",
	"column_length=10,500",
	"column_width=10,500",
	"deflection_limit=100,5000",
	"load_before_walls=0,1",
	"load_age=3,900",
	"design_age=7,73000",
	"delta_xi=0.01,4",
	"humidity=40,90",
}

// population is a kind of beam on which a property is tried.
type population struct {
	name  string
	draw  func(*rapid.T) *scenarios.Scenario
	oneIn int // of the usual draws, that it makes
	floor int // on the cases that must count
}
