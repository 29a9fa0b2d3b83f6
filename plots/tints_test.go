package plots

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// Published figures rely on these letters, so none may change.
func TestARuleHasOneLetterAndColourInEveryMap(t *testing.T) {
	letters := map[study.Rule]string{
		"flexure": "F", "ductility": "X", "steel_ratio": "A", "bar_layout": "B", "tie": "T", "shear_strut": "V",
		"stirrups": "S", "deflection": "D", "masonry": "M", "crack_width": "W", "lateral_stability": "L",
		"min_height": "H", "deep_beam": "–",
	}
	source, err := os.ReadFile("../study/check.go")
	if err != nil {
		t.Fatal(err)
	}
	declared := regexp.MustCompile(`Rule = "(\w+)"`).FindAllStringSubmatch(string(source), -1)
	if len(declared) != len(letters) {
		t.Fatalf("study has %d rules, and %d have a letter", len(declared), len(letters))
	}

	letters[""] = "–" // the tile of every status but ok
	for rule, letter := range letters {
		want := "|" + letter + " 85|"
		if letter == "–" {
			want = "|–|"
		}
		for _, before := range []study.Rule{rule, study.Masonry, ""} {
			tiles := [][]results.Tile{{{Governs: before, Text: "60"}, {Governs: rule, Text: "85"}}}
			m := results.Map{X: []string{"1", "2"}, Y: []string{"a"}, Panels: []results.MapPanel{{Tiles: tiles}}}
			svg := write(t, Map(&m), SVG)
			text, _ := parse(t, svg)
			if !strings.Contains(text, want) || !strings.Contains(svg, svgFill(glossary.OfRule(rule).Tint)) {
				t.Errorf("after %q, %q is drawn as %q", before, rule, text)
			}
		}
	}
}

func TestAParityChartColoursACheckAsAMapDoes(t *testing.T) {
	point := []results.Point{{X: 80, Y: results.Number{Value: 82, Valid: true}}}
	for _, rule := range []study.Rule{study.Deflection, study.SteelRatio, study.ShearStrut} {
		series := []results.Series{{Label: "a check", Governs: rule, Points: point}}
		chart := results.Chart{Panels: []results.Panel{{Series: series}}}
		svg := write(t, Parity(&chart, Band{}, language.English), SVG)
		if count := strings.Count(svg, svgFill(glossary.OfRule(rule).Tint)); count != 2 {
			t.Errorf("%s has %d marks in its tint, want the beam's and the legend's", rule, count)
		}
	}
}

func svgFill(tint uint32) string { return fmt.Sprintf("fill:#%06X", tint) }

// seenAs is a colour in CIELAB, after a matrix on its linear RGB.
func seenAs(tint uint32, eye [3][3]float64) (l, a, b float64) {
	var seen [3]float64
	for j, shift := range []int{16, 8, 0} {
		linear := math.Pow((float64(tint>>shift&0xff)/255+0.055)/1.055, 2.4)
		for i := range seen {
			seen[i] += eye[i][j] * linear
		}
	}
	x := math.Cbrt((0.4124*seen[0] + 0.3576*seen[1] + 0.1805*seen[2]) / 0.9505)
	y := math.Cbrt(0.2126*seen[0] + 0.7152*seen[1] + 0.0722*seen[2])
	z := math.Cbrt((0.0193*seen[0] + 0.1192*seen[1] + 0.9505*seen[2]) / 1.089)
	return 116*y - 16, 500 * (x - y), 200 * (y - z)
}

func TestTintsStayApartAndLight(t *testing.T) {
	eyes := map[string][3][3]float64{
		"normal sight": {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
		"protanopia":   {{0.112, 0.888, 0}, {0.112, 0.888, 0}, {0.004, -0.004, 1}},
		"deuteranopia": {{0.293, 0.707, 0}, {0.293, 0.707, 0}, {-0.022, 0.022, 1}},
	}
	for name, eye := range eyes {
		looks := append(slices.Clip(glossary.Rules), glossary.Failing)
		for i, one := range looks {
			l, a, b := seenAs(one.Tint, eye)
			if l < 55 {
				t.Errorf("with %s, %s is too dark for its letter: L* is %.0f", name, one.Letter, l)
			}
			for _, other := range looks[:i] {
				l2, a2, b2 := seenAs(other.Tint, eye)
				if apart := math.Hypot(l-l2, math.Hypot(a-a2, b-b2)); apart < 12 {
					t.Errorf("with %s, %s and %s differ by %.1f", name, one.Letter, other.Letter, apart)
				}
			}
		}
	}
}
