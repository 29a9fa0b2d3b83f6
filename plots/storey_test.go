package plots

import (
	"encoding/xml"
	"math"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

const garage = "span=7.8 floors=8 floor_height=3.2 min_headroom=2.3 "

// storeys are beams of every scheme and outcome, and of extreme proportions.
func storeys() []string {
	return []string{
		garage,
		garage + "bw=90",
		garage + "max_height=90",
		garage + "upstand=50",
		garage + "height=60",
		garage + "height=350",
		garage + "masonry=true udl=20kN/m hf=15 position=2.5m",
		"span=7.8 floors=4",
		"span=5 floors=2 floor_height=3.2 min_headroom=2.2 supports=propped",
		"span=6 load=900kN floor_height=3 supports=fixed position=0.3 second_position=0.4",
		"span=2 load=300kN floor_height=3.5 min_headroom=2.4 supports=cantilever",
		"span=6 floors=3 floor_height=3.2 min_headroom=2.1 right_overhang=1.5 position=right_tip",
		"span=7 floors=4 floor_height=3.4 min_headroom=2.3 left_span=5 right_span=6 supports=framed",
		"span=9 floors=2 floor_height=4 more_loads=800kN@1m+72kN/m@0..2m+8floors@7.2m+10kN@7.3m+10kN@7.4m",
		"span=8 udl=40kN/m floor_height=3 min_headroom=2.1",
		"span=0.5 load=50kN floor_height=3 min_headroom=2.3",
		"span=3 floors=60",
		"span=20 floors=2 floor_height=4.5 min_headroom=2.3 left_overhang=0.1",
		"span=50 load=100kN floor_height=3 min_headroom=2.3 left_span=50 right_span=50",
		"clear_span=4 floors=1 floor_height=30 min_headroom=20",
	}
}

// shape is an element of a drawing.
type shape struct {
	Part     string  `xml:"data-part,attr"`
	X        float64 `xml:"x,attr"`
	Y        float64 `xml:"y,attr"`
	Width    float64 `xml:"width,attr"`
	Height   float64 `xml:"height,attr"`
	Path     string  `xml:"d,attr"`
	Fill     string  `xml:"fill,attr"`
	Moved    string  `xml:"transform,attr"`
	Children []shape `xml:",any"`
}

func (s *shape) middle() float64 { return s.X + s.Width/2 }
func (s *shape) bottom() float64 { return s.Y + s.Height }

// partsOf draws a storey, and returns its named shapes.
func partsOf(t *testing.T, r *study.Result) map[string][]shape {
	t.Helper()
	var root shape
	if err := xml.Unmarshal([]byte(Storey(r, language.English)), &root); err != nil {
		t.Fatal(err)
	}
	parts := map[string][]shape{}
	for _, s := range root.Children {
		parts[s.Part] = append(parts[s.Part], s)
	}
	return parts
}

func numberIn(t *testing.T, text string) float64 {
	t.Helper()
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

func TestAStoreyIsToScale(t *testing.T) {
	parts := partsOf(t, scenariotest.Sized(t,
		"span=8 left_span=4 right_overhang=2 support_width=40 load=500kN position=3m "+
			"second_position=9.5m height=120 upstand=20 floor_height=3.2 min_headroom=2.5"))
	supports, columns := parts["support"], parts["column"]
	beam := parts["beam"][0]
	slab, floor := parts["slab"][0], parts["floor"][0]
	origin := supports[1].middle()
	scale := (supports[2].middle() - origin) / 800
	needed := numberIn(t, strings.Fields(parts["needed"][0].Path)[2])

	for _, c := range []struct {
		what       string
		pixels, cm float64
	}{
		{what: "the left span", pixels: origin - supports[0].middle(), cm: 400},
		{what: "a support", pixels: supports[0].Width, cm: 40},
		{what: "the beam's length", pixels: beam.Width, cm: 20 + 400 + 800 + 200},
		{what: "the beam's height", pixels: beam.Height, cm: 120},
		{what: "the upstand", pixels: slab.Y - beam.Y, cm: 20},
		{what: "the floor height", pixels: floor.Y - slab.Y, cm: 320},
		{what: "the headroom", pixels: floor.Y - beam.bottom(), cm: 220},
		{what: "the headroom needed", pixels: floor.Y - needed, cm: 250},
		{what: "the intrusion", pixels: parts["intrusion"][0].Height, cm: 30},
		{what: "the first column", pixels: columns[0].middle() - origin, cm: 300},
		{what: "the second column", pixels: columns[1].middle() - origin, cm: 950},
	} {
		const rounding = 0.25 // of a few coordinates, each to a tenth of a pixel
		if math.Abs(c.pixels-c.cm*scale) > rounding {
			t.Errorf("%s is drawn as %.1f cm, want %v", c.what, c.pixels/scale, c.cm)
		}
	}
	for _, name := range []string{"person", "car"} {
		_, factor, _ := strings.Cut(parts[name][0].Moved, "scale(")
		if got := numberIn(t, strings.TrimSuffix(factor, ")")); math.Abs(got/scale-1) > 0.002 {
			t.Errorf("the %s has a scale of %v, want %v", name, got, scale)
		}
	}
}

func TestABeamIsColouredOnlyByItsFaults(t *testing.T) {
	const (
		light = "span=6 load=100kN floor_height=3 "
		blue  = "#d6e4f2"
		amber = "#fcebcb"
		red   = "#f9dedb"
	)
	for settings, want := range map[string]struct {
		label, fill string
		intrudes    bool
	}{
		light + "height=70 min_headroom=2.3":            {label: "|40 × 70 cm|", fill: blue},
		light + "height=71 min_headroom=2.3":            {label: "|40 × 71 cm · does not fit|", fill: red, intrudes: true},
		light + "height=90 min_headroom=2.3 upstand=20": {label: "|2.30 m clear|", fill: blue},
		light + "height=20 min_headroom=2.3":            {label: "|40 × 20 cm · fails|", fill: red},
		light + "height=130":                            {label: "|1.70 m clear|", fill: blue},
		light + "height=70 min_headroom=2.3 fck=20":     {label: "|40 × 70 cm|", fill: amber}, // a proviso
		"span=9 load=100kN floor_height=3 height=310":   {label: "|no headroom|", fill: red},
	} {
		r := scenariotest.Sized(t, settings)
		parts := partsOf(t, r)
		fill := parts["beam"][0].Fill
		if intrudes := len(parts["intrusion"]) > 0; fill != want.fill || intrudes != want.intrudes {
			t.Errorf("%s: the fill is %s and intrudes is %v", settings, fill, intrudes)
		}
		wantTexts(t, Storey(r, language.English), want.label)
	}
}

func TestAStoreyMakesNothingUp(t *testing.T) {
	r := scenariotest.Sized(t, garage+"max_height=80")
	parts := partsOf(t, r)
	scale := (parts["floor"][0].Y - parts["slab"][0].Y) / 320
	if space := parts["space"][0].Height / scale; len(parts["beam"]) > 0 || math.Abs(space-80) > 0.5 {
		t.Errorf("with no solution there are %d beams, and a space of %.1f cm", len(parts["beam"]), space)
	}
	wantTexts(t, Storey(r, language.BrazilianPortuguese), "|sem solução em 80 cm|", "|8 pavimentos|", "|3,20 m|")

	text, _ := parse(t, Storey(scenariotest.Sized(t, "span=6 udl=10kN/m height=60"), language.English))
	if _, labels, _ := strings.Cut(text, "|"); labels != "40 × 60 cm|10 kN/m|6.00 m|" {
		t.Errorf("with no floor height the labels are %q", labels)
	}
	if Storey(nil, language.English) != "" || Storey(new(study.Result), language.English) != "" {
		t.Error("there is a drawing of nothing")
	}
}

func TestEachLoadOfAStoreyIsNamedAsItWasGiven(t *testing.T) {
	r := scenariotest.Sized(t,
		"span=16 floors=2 position=2m second_position=6m more_loads=1floor@14m+80kN@10m+5kN/m@1..3m")
	svg := Storey(r, language.English)
	wantTexts(t, svg, "|1 floor|", "|80 kN|", "|5 kN/m from 1.00 to 3.00 m|")
	if columns := strings.Count(svg, ">2 floors<"); columns != 2 {
		t.Errorf("%d columns carry 2 floors", columns)
	}
}

func TestEveryStoreyIsWhole(t *testing.T) {
	for _, settings := range storeys() {
		r := scenariotest.Sized(t, settings)
		svg := Storey(r, language.English)
		if r.Scenario.MinHeadroom > 0 {
			wantTexts(t, svg, " m needed|")
		}
		if strings.Contains(svg, "style") {
			t.Errorf("%s: a page's policy would refuse the style in %s", settings, svg)
		}
		if parts := partsOf(t, r); len(parts["person"]) != 1 || len(parts["car"]) != 1 {
			t.Errorf("%s: %d people and %d cars", settings, len(parts["person"]), len(parts["car"]))
		}
	}
}

func BenchmarkStorey(b *testing.B) {
	r := scenariotest.Sized(b, garage)
	for b.Loop() {
		Storey(r, language.English)
	}
}
