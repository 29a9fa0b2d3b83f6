package results

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
)

func TestAnUnsolvedBeamKeepsItsColumnOnTheOverhang(t *testing.T) {
	g := scenariotest.Grid(t, "clear_span=6 floors=20 right_overhang=3 position=right_tip max_height=60")
	again := recordsOf(t, listOf(t, csvOf(t, g, Output{})))
	wantText(t, "position", field(again, 1, "position"), "1.5")
	wantText(t, "status", field(again, 1, "status"), "no_solution")
}

func TestACostCurveSetsAsideTheBarsOfEverySection(t *testing.T) {
	const continuous = "span=6 left_span=5 floors=3 "
	given := curveOf(t, continuous+"height=90 left_span_bars=2x10 left_support_bars=2x10")
	if want := curveOf(t, continuous); len(want.Points) == 0 || !slices.Equal(given.Points, want.Points) {
		t.Errorf("got %v, want %v", given.Points, want.Points)
	}
}

func TestAViewNamesTheOverhangThatEveryBeamHas(t *testing.T) {
	basis := viewsOf(t, "span=6 floors=1:2 right_overhang=2 position=right_tip").Tables[0].Basis[0]
	if !strings.Contains(basis, "Overhang on the right 2 m · Column position right tip") {
		t.Errorf("the basis is %q", basis)
	}
}

type wholeJSON struct {
	Position float64
	Md       float64 `json:"md_knm"`
	Wk       float64 `json:"wk_mm"`
	Sections []struct {
		Name string
		Md   float64 `json:"md_knm"`
		Wk   float64 `json:"wk_mm"`
	}
	Reactions []struct {
		At   float64 `json:"at_m"`
		Most float64 `json:"max_kn"`
	}
	Bays []struct {
		Name  string
		Limit float64 `json:"deflection_limit_mm"`
	}
	Moments []struct {
		At float64 `json:"at_m"`
		Md float64 `json:"md_knm"`
	} `json:"column_moments"`
	Runs []struct {
		Face   string
		Count  float64
		Bar    float64 `json:"bar_mm"`
		From   float64 `json:"from_m"`
		To     float64 `json:"to_m"`
		Length float64 `json:"length_m"`
	} `json:"bar_runs"`
	Uncut *float64 `json:"steel_ratio_uncut_pct"`
}

func wholeOf(t *testing.T, text string) (w wholeJSON) {
	t.Helper()
	data, err := JSON(sizeOf(t, "self_weight=false gamma_f=1 "+text))
	check(t, err)
	check(t, json.Unmarshal(data, &w))
	return w
}

func wantFigures(t *testing.T, what string, got []float64, want ...float64) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 0.011 }) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// In C35, fbd is 3.611 MPa. So ℓb is 60.2 cm for 20 mm at the bottom, and 53.8 cm for 12.5 mm at the top.
func TestJSONGivesEachGroupOfBars(t *testing.T) {
	w := wholeOf(t, "span=6 load=100kN fck=35 height=60 bars=4x20")
	if len(w.Runs) != 2 || w.Runs[0].Face != "top" || w.Runs[1].Face != "bottom" || w.Uncut != nil {
		t.Fatalf("%+v", w)
	}
	for i, want := range [][]float64{{2, 12.5, 0, 6, 7.075}, {4, 20, 0, 6, 7.204}} {
		run := w.Runs[i]
		wantFigures(t, run.Face, []float64{run.Count, run.Bar, run.From, run.To, run.Length}, want...)
	}
}

// Twenty bars of 25 mm are 5.45 % of 30 × 60 cm.
func TestJSONGivesNoBarsThatBreakTheCap(t *testing.T) {
	w := wholeOf(t, "span=3 load=100kN height=60 bw=30 supports=fixed bars=10x25 support_bars=10x25")
	if w.Runs == nil || len(w.Runs) > 0 || w.Uncut == nil {
		t.Fatalf("%+v", w)
	}
	wantFigures(t, "the uncut ratio", []float64{*w.Uncut}, 5.45)
}

func TestJSONOfAColumnOnATip(t *testing.T) {
	w := wholeOf(t, "span=6 right_overhang=2 position=right_tip load=600kN")
	wantFigures(t, "position and P c", []float64{w.Position, w.Md}, 8.0/6, 1200)
	wantFigures(t, "the reaction P (l + c)/l", []float64{w.Reactions[1].At, w.Reactions[1].Most}, 6, 800)
	wantFigures(t, "l/250 and 2 c/250", []float64{w.Bays[0].Limit, w.Bays[1].Limit}, 24, 16)
	wantText(t, "the second section", w.Sections[1].Name, "right_support")
	wantText(t, "the second bay", w.Bays[1].Name, "right_overhang")
}

func TestJSONOfTwoEqualSpans(t *testing.T) {
	w := wholeOf(t, "span=6 left_span=6 udl=100kN/m height=70")
	var widest float64
	for _, s := range w.Sections {
		widest = max(widest, s.Wk)
		if s.Name == "left_support" {
			wantFigures(t, "q l²/8", []float64{s.Md}, 450)
		}
	}
	wantFigures(t, "sections", []float64{float64(len(w.Sections))}, 3)
	wantFigures(t, "wk in µm", []float64{1000 * w.Wk}, 1000*widest)
	wantFigures(t, "places", []float64{w.Reactions[0].At, w.Reactions[1].At, w.Reactions[2].At}, -6, 0, 6)
	wantFigures(t, "5 q l/4", []float64{w.Reactions[1].Most}, 750)
}

func TestJSONOfFramedColumns(t *testing.T) {
	w := wholeOf(t, "span=7 supports=framed support_width=40 bw=40 height=110 load=800kN")
	columns := 2 * 4 * math.Pow(40, 4) / 300
	fixity := columns / (columns + 2.0*40*110*110*110/700)
	each := fixity * 800 * 7 / 8 / 2
	wantFigures(t, "moments", []float64{w.Moments[0].Md, w.Moments[1].Md}, each, each)

	w = wholeOf(t, "span=7 left_span=5 supports=framed height=110 load=800kN")
	wantFigures(t, "places", []float64{w.Moments[0].At, w.Moments[1].At}, 0, 7)
}

func TestADeepBeamHasReactionsAndNoSections(t *testing.T) {
	w := wholeOf(t, "span=2 height=250 load=800kN position=0.25")
	wantFigures(t, "reactions", []float64{w.Reactions[0].Most, w.Reactions[1].Most}, 600, 200)
	if w.Sections == nil || len(w.Sections) > 0 {
		t.Errorf("sections are %v, want an empty list", w.Sections)
	}
}
