package report

import (
	"html"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

var tags = regexp.MustCompile(`<[^>]*>`)

// textOf is what a reader sees of a sheet, with a bar for each tag.
func textOf(t *testing.T, r *study.Result, l i18n.Lang) string {
	t.Helper()
	first, rest := pagesOf(t, answer.New(r, l), Stamp{})
	return html.UnescapeString(tags.ReplaceAllString(first+rest, "|"))
}

// manyBeams crosses the schemes with sizes from the least to the greatest, and with the options that add working.
func manyBeams() (beams []string) {
	for _, scheme := range []string{
		"", "supports=propped", "supports=fixed", "supports=cantilever", "supports=framed support_width=90",
		"left_span=5 right_overhang=2",
	} {
		for _, size := range []string{
			"span=0.5 load=0.001kN bw=12 height=10", "span=7.8 floors=6", "span=4 load=3000kN position=0.3 height=130",
			"span=2 load=2000kN height=160", "span=50 load=100000kN bw=300 height=1000",
			"span=50 load=100000kN udl=10000kN/m height=20",
		} {
			for _, option := range []string{"", "creep=annex-a masonry=true shear_deformation=true shear_model=2"} {
				beams = append(beams, scheme+" "+size+" "+option)
			}
		}
	}
	return append(beams, "span=7.8 floors=6 rules=published")
}

func TestNoNumberInASheetHasAnExponent(t *testing.T) {
	unreadable := regexp.MustCompile(`(\d[eE][-+]?\d|%!|NaN|\bInf\b|kNm).{0,60}`)
	for _, settings := range manyBeams() {
		r := scenariotest.Sized(t, settings)
		for _, l := range []i18n.Lang{i18n.EN, i18n.PT} {
			if found := unreadable.FindString(textOf(t, r, l)); found != "" {
				t.Errorf("%s: %s", settings, found)
			}
		}
	}
}

func TestTheEffectiveDepthOnASheetAddsUp(t *testing.T) {
	working := regexp.MustCompile(`\|([\d.]+) − \(([\d.]+) \+ ([\d.]+)\) = (-?[\d.]+) cm;  d'`)
	for _, settings := range manyBeams() {
		r := scenariotest.Sized(t, settings)
		lines := working.FindAllStringSubmatch(textOf(t, r, i18n.EN), -1)
		if lines == nil && answer.New(r, i18n.EN).Design != nil {
			t.Errorf("%s: d is not worked out", settings)
		}
		for _, line := range lines {
			var x [4]float64
			for i := range x {
				x[i], _ = strconv.ParseFloat(line[i+1], 64)
			}
			const rounding = 0.0151 // of three terms
			if math.Abs(x[0]-(x[1]+x[2])-x[3]) > rounding {
				t.Errorf("%s: %s", settings, line[0])
			}
		}
	}
}

// Four bars make one layer, 4 + 1 + 2/2 = 6 cm from the face. Uncracked, EI = 29402.9 MPa × 0.4 × 0.8³/12 m⁴.
func TestTheSheetStatesTheCoverAndTheStiffness(t *testing.T) {
	const light = "span=4 load=20kN height=80 bars=4x20 stirrups=2x10@20 "
	for settings, wanted := range map[string][]string{
		light + "exposure=III": {
			"c = 4 cm to the stirrups, the nominal cover of exposure class III|",
			"|4 + 1 + 2/2 = 6.00 cm|", "|80 − (6.00 + 0.00) = 74.00 cm", "→ 501809.8 kN·m²",
		},
		light + "cover=2.5": {
			"c = 2.5 cm to the stirrups, as given; exposure class II asks for 3 cm", "|2.5 + 1 + 2/2 = 4.50 cm|",
		},
	} {
		text := textOf(t, scenariotest.Sized(t, settings), i18n.EN)
		for _, want := range wanted {
			if !strings.Contains(text, want) {
				t.Errorf("the sheet of %s lacks %q", settings, want)
			}
		}
	}
}

// The truss asks for more than the shear alone here, and the line of the shear must not show that.
func TestTheSectionalStirrupsOnASheetFollowFromTheShear(t *testing.T) {
	r := scenariotest.Sized(t, "span=4 load=3000kN position=1.5m height=160 reduce_shear=true")
	const fywd = 50 / 1.15
	shear := r.Web.Shear
	want := 100 * (shear.VSd - shear.Vc) / (0.9 * r.Web.D * fywd)
	if 100*shear.AswCalc < want+1 {
		t.Fatal("the truss adds nothing to this beam")
	}
	if line := i18n.EN.F("cot 45°) → %.2f cm²/m", want); !strings.Contains(textOf(t, r, i18n.EN), line) {
		t.Errorf("the sheet lacks %q", line)
	}
}

func TestAPortugueseSheetHasPortugueseNotation(t *testing.T) {
	english := regexp.MustCompile(`\b(max\(|min\(|sin²|cot |nbr6118)`)
	const settings = "span=4 load=3000kN position=1.5m height=160 shear_model=2 masonry=true"
	text := textOf(t, scenariotest.Sized(t, settings), i18n.PT)
	if found := english.FindString(text); found != "" || !strings.Contains(text, "sen²θ cotg θ") {
		t.Errorf("the sheet has %q, or lacks the sine", found)
	}
}

// Each beam has Pd = 1.4 × 500 = 700 kN at a = 2 m, and no weight. On a span of 6 m, b = 4 m.
func TestASheetNamesAPlaceOnlyWhereThereAreSeveral(t *testing.T) {
	const loaded = "load=500kN self_weight=false height=100 position=2m "
	cases := []struct {
		settings    string
		want, never []string
	}{
		{
			// RA = Pd b/L, and Md = RA a. The two ends anchor different forces.
			settings: "span=6",
			want: []string{
				"Rmax = 466.7 kN|", "= 933.3 kN·m (x = 2.00 m), tension at the bottom", "|Moment capacity|",
				"|Long term (13.3)|", "|Anchorage (9.4.2.5), x = 0.00 m|", "|Anchorage (9.4.2.5), x = 6.00 m|",
			},
			never: []string{", span|", "main span"},
		},
		{
			settings: "span=4",
			want:     []string{"|Anchorage (9.4.2.5)|"},
			never:    []string{"|Anchorage (9.4.2.5), x"},
		},
		{
			// MA = Pd a b²/L², MB = Pd a² b/L², and under the load 2 Pd a² b²/L³.
			settings: "span=6 supports=fixed",
			want: []string{
				"MA = 622.2 kN·m", "Md = 311.1 kN·m (x = 6.00 m)", "= 414.8 kN·m (x = 2.00 m)",
				"|Moment capacity, supports|", "cm²;  Md = 622.2 kN·m|", "|Moment capacity, span|", "|Long term (13.3)|",
			},
			never: []string{"cm²;  Md = 311.1 kN·m|", "main span"},
		},
		{
			// Md = Pd a, and the limit refers to twice the length.
			settings: "span=2 supports=cantilever",
			want:     []string{"Md = 1400.0 kN·m (x = 0.00 m), tension at the top", "limit 400/250", "|Moment capacity|"},
			never:    []string{", left support|", "Force to anchor"},
		},
		{
			settings: "span=6 right_span=4.1",
			want:     []string{"|Moment capacity, main span|", "|Long term (13.3), right span|", "limit 410/250"},
			never:    []string{"|Moment capacity|"},
		},
	}
	for _, c := range cases {
		text := textOf(t, scenariotest.Sized(t, loaded+c.settings), i18n.EN)
		for _, want := range c.want {
			if !strings.Contains(text, want) {
				t.Errorf("the sheet of %s lacks %q", c.settings, want)
			}
		}
		for _, never := range c.never {
			if strings.Contains(text, never) {
				t.Errorf("the sheet of %s has %q", c.settings, never)
			}
		}
	}
}
