package proof

import (
	"encoding/csv"
	"math"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// laboratoryFile is the variable that names a file of tests, with the columns of testdata/invented-beams.csv.
const laboratoryFile = "SHORT_BEAM_TESTS"

// tested is a beam that was loaded to failure.
type tested struct {
	name                   string
	h, d, bw, a            float64 // a is the shear span
	fc                     float64
	bars, stirrups         float64 // as ratios of the CA-50 that is as strong
	topPlate, supportPlate float64
	shear                  float64 // at failure
}

func readTested(t *testing.T, path string) (beams []tested) {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatalf("%s has no beams: %v", path, err)
	}

	for i, row := range rows[1:] {
		text := func(column string) string {
			at := slices.Index(rows[0], column)
			if at < 0 {
				t.Fatalf("%s has no column %s", path, column)
			}
			return row[at]
		}
		number := func(column string) float64 {
			value, err := strconv.ParseFloat(text(column), 64)
			if err != nil || !(value > 0) {
				t.Fatalf("%s, line %d: %s is %q, and must be a positive number", path, i+2, column, text(column))
			}
			return value
		}
		beams = append(beams, tested{
			name:         text("source") + " " + text("specimen"),
			h:            number("h_mm") / 10,
			d:            number("d_mm") / 10,
			bw:           number("b_mm") / 10,
			a:            number("a_mm") / 10,
			fc:           number("fc_mpa") * mpa,
			bars:         number("rho") * number("fy_mpa") / 500,
			stirrups:     number("rho_v") * min(number("fyv_mpa"), 500) / 500,
			topPlate:     number("top_plate_mm") / 10,
			supportPlate: number("support_plate_mm") / 10,
			shear:        number("v_test_kn"),
		})
	}
	return beams
}

// reading is a way to design the tested beams.
type reading struct {
	name                     string
	strutAndTie, reduceShear bool
	ignoresPlates            bool // and so the provisos on the nodes
}

// demands are what a beam needs under a load, or what it has.
type demands struct{ bars, stirrups, topPlate, supportPlate float64 }

// resistance is the greatest design shear at which study.Size asks for no more than the beam has, on a span with a
// load at each shear span. No rule in use depends on size, so the beam is scaled into the range of the parameters.
func (b *tested) resistance(t *testing.T, span float64, how reading) float64 {
	t.Helper()
	const width, belowBars = 50, 10
	scale := belowBars / (b.h - b.d)
	s := scenarios.New(scenarios.NBR2026)
	s.Span = scale * span
	s.Height = scale * b.h
	s.Bw = width
	s.Fck = b.fc
	s.Bars = beam.Bars{Count: 2, Diameter: 1} // these only fix d
	s.Stirrups = beam.Stirrups{Legs: 2, Diameter: 0.5, Spacing: 10}
	s.Cover = belowBars - 1
	s.Position = scenarios.Distance(scale * b.a)
	s.SelfWeight = false
	s.GammaF = 1
	s.StrutAndTie = how.strutAndTie
	s.ReduceShear = how.reduceShear

	under := func(shear float64) (needs demands, possible bool) {
		s.Load = shear
		s.MoreLoads = []beam.Load{beam.PointLoad(shear, s.Span-scale*b.a)}
		r, err := study.Size(s)
		if err != nil {
			t.Fatalf("%s: %v", b.name, err)
		}
		needs = demands{
			bars:         r.Main.Required.As,
			stirrups:     r.Web.Shear.Asw(),
			topPlate:     r.Details.Column.Length,
			supportPlate: r.Details.SupportLength,
		}
		return needs, needs.bars > 0 && r.Web.VSd <= r.Web.Shear.VRd2
	}

	// A beam that lacks the minimum steel is taken to have it, which can only raise its resistance.
	minimum, _ := under(1)
	has := demands{
		bars:         max(minimum.bars, b.bars*width*scale*b.d),
		stirrups:     max(minimum.stirrups, b.stirrups*width),
		topPlate:     scale * b.topPlate,
		supportPlate: scale * b.supportPlate,
	}
	scaled := bisect(50000, func(shear float64) float64 {
		needs, possible := under(shear)
		steel := !exceeds(needs.bars, has.bars) && !exceeds(needs.stirrups, has.stirrups)
		plates := needs.topPlate <= has.topPlate && needs.supportPlate <= has.supportPlate
		if possible && steel && (plates || how.ignoresPlates) {
			return -1
		}
		return 1
	})
	return scaled * b.bw / (width * scale)
}

// reserve is the shear at failure over the design resistance. The span is not on record, so it
// takes the greater resistance of two: on the shortest span that can be designed, and on a slender one.
func (b *tested) reserve(t *testing.T, how reading) float64 {
	t.Helper()
	shortest := b.resistance(t, max(2*b.a, b.h), how)
	slender := b.resistance(t, 2*b.a+3*b.h, how)
	return b.shear / max(shortest, slender)
}

func TestNoLaboratoryBeamFailsBelowItsDesignResistance(t *testing.T) {
	path := os.Getenv(laboratoryFile)
	if path == "" {
		t.Skipf("%s names no file", laboratoryFile)
	}
	beams := readTested(t, path)
	for _, how := range []reading{
		{name: "defaults", strutAndTie: true},
		{name: "reduce_shear", strutAndTie: true, reduceShear: true},
		{name: "defaults, ignoring the nodes", strutAndTie: true, ignoresPlates: true},
		{name: "reduce_shear, ignoring the nodes", strutAndTie: true, reduceShear: true, ignoresPlates: true},
		{name: "no truss, ignoring the nodes", ignoresPlates: true},
		{name: "no truss, reduce_shear, ignoring the nodes", reduceShear: true, ignoresPlates: true},
	} {
		var sum, squares float64
		var below int
		least := math.Inf(1)
		for _, b := range beams {
			reserve := b.reserve(t, how)
			sum += reserve
			squares += reserve * reserve
			least = min(least, reserve)
			if reserve >= 1 {
				continue
			}
			below++
			if how.strutAndTie { // the others are for comparison
				t.Errorf("%s: %s failed at %.2f of its design resistance", how.name, b.name, reserve)
			}
		}
		n := float64(len(beams))
		mean := sum / n
		deviation := math.Sqrt((squares - n*mean*mean) / (n - 1))
		t.Logf("%s: %d beams, mean %.2f, variation %.2f, least %.2f, %d below 1",
			how.name, len(beams), mean, deviation/mean, least, below)
	}
}

// These beams are invented, so that their resistance can be worked by hand: C35, with bw = 20 and d = 45 cm.
func TestResistanceOfInventedBeams(t *testing.T) {
	const (
		byStirrups = 0.6*0.1605*20*45 + 0.002*20*0.9*45*50/1.15
		byBearing  = 5 * 20 * 0.72 * 0.86 * 2.5
	)
	want := []float64{300 / byStirrups, 300 / byBearing, 100 / byStirrups}
	beams := readTested(t, "testdata/invented-beams.csv")
	if len(beams) != len(want) {
		t.Fatalf("%d beams", len(beams))
	}
	for i, b := range beams {
		if got := b.reserve(t, reading{strutAndTie: true}); differs(got, want[i], 1e-3*want[i]) {
			t.Errorf("%s: test over design is %g, want %g", b.name, got, want[i])
		}
	}
}
