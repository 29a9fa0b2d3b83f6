package plots

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

// designed is sized, for a beam that must have a section.
func designed(t *testing.T, text string) *study.Result {
	t.Helper()
	r := scenariotest.Sized(t, text)
	if !r.Designed() {
		t.Fatalf("%s: %v", text, r.Status)
	}
	return r
}

func wantTexts(t *testing.T, svg string, wanted ...string) {
	t.Helper()
	text, _ := parse(t, svg)
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q lacks %q", text, want)
		}
	}
}

func written(s beam.Stirrups) string {
	return i18n.EN.F("|Ø%v @ %v cm|%d legs|", s.Diameter/beam.MM, s.Spacing, s.Legs)
}

const (
	bare         = "span=6 load=100kN self_weight=no height=60 "
	leftTipLoad  = bare + "left_overhang=2 position=left_tip"
	rightTipLoad = bare + "right_overhang=2 position=right_tip"
	threeSpans   = "span=7 floors=4 left_span=5 right_span=6"
)

// 1.4 × 100 kN at 2 m gives 280 kNm at the root, and a shear of 280/6 in the span behind.
func TestTheEnvelopeOfAnOverhang(t *testing.T) {
	left, right := designed(t, leftTipLoad), designed(t, rightTipLoad)
	wantTexts(t, Diagram(left, Shear, language.English), "|-140.0|", "|46.7|")
	wantTexts(t, Diagram(right, Shear, language.BrazilianPortuguese), "|140,0|", "|-46,7|")
	for _, r := range []*study.Result{left, right} {
		if text, _ := parse(t, Diagram(r, Moment, language.English)); strings.Count(text, "|-280.0") != 1 {
			t.Errorf("the root should be labelled once in %q", text)
		}
		for _, bay := range r.Whole().Bays {
			wantTexts(t, Diagram(r, Deflection, language.English), i18n.EN.F("|%.1f|", bay.Deflection/beam.MM))
		}
	}
}

// Two equal spans with P in the middle of one: 13 P L/64 under it, and 3 P L/32 over the support.
func TestTheEnvelopeOfTwoSpans(t *testing.T) {
	r := designed(t, "span=8 right_span=8 load=100kN self_weight=no height=60")
	wantTexts(t, Diagram(r, Moment, language.English), "|227.5|", "|-105.0|")
}

// A fixed end takes P a b²/L² and P a² b/L², and the load stands on 2 P a² b²/L³. P is 140 kN, a is 2 m and b is 4 m.
func TestEachEndOfAFixedSpanHasItsMoment(t *testing.T) {
	r := designed(t, bare+"supports=fixed position=2m")
	wantTexts(t, Diagram(r, Moment, language.English), "|-124.4|", "|-62.2|", "|83.0|")
}

func TestABandIsDrawnOnlyWherePatternsDiffer(t *testing.T) {
	for _, c := range []struct {
		settings string
		quantity Quantity
		curves   int
	}{
		{settings: bare, quantity: Moment, curves: 1},
		{settings: threeSpans, quantity: Moment, curves: 2},
		{settings: threeSpans, quantity: Deflection, curves: 1},
		{settings: threeSpans + " live_share=0.3", quantity: Deflection, curves: 2},
	} {
		svg := Diagram(designed(t, c.settings), c.quantity, language.English)
		curves := strings.Count(svg, "fill-opacity")
		if named := strings.Contains(svg, "least and most"); curves != c.curves || named != (curves > 1) {
			t.Errorf("%+v: %d curves, and named a band is %v", c, curves, named)
		}
	}
}

// The column passes the face of its support by 75 − 20 = 55 cm, so 1680 × 55/150 = 616 kN spill at 27.5 cm from it.
const (
	overASupport    = "span=8 load=1200kN self_weight=no support_width=40 column_length=150 height=100 "
	overTheEnd      = overASupport + "position=0"
	overTheInnerOne = overASupport + "right_span=6 position=8m"
)

func TestTheShearOfAColumnOverASupportIsDrawn(t *testing.T) {
	r := designed(t, overTheEnd)
	if r.Web.VSd < 616 {
		t.Fatalf("VSd is only %v kN", r.Web.VSd)
	}
	wantTexts(t, Diagram(r, Shear, language.English), i18n.EN.F("|%.1f|", r.Web.VSd))
}

func TestADesignMomentBeyondTheEnvelopeIsMarked(t *testing.T) {
	wantTexts(t, Diagram(designed(t, overTheEnd), Moment, language.English), "|Md = 169.4|")
	wantTexts(t, Diagram(designed(t, overTheInnerOne), Moment, language.BrazilianPortuguese), "|Md = -169,4|")
	for _, settings := range []string{bare, bare + "supports=fixed", leftTipLoad, threeSpans + " supports=framed"} {
		if svg := Diagram(designed(t, settings), Moment, language.English); strings.Contains(svg, "Md") {
			t.Errorf("%s: a moment that the envelope reaches is marked", settings)
		}
	}
}

func TestEachCriticalSectionIsDrawnUnderItsName(t *testing.T) {
	names := []string{"Vão esquerdo", "Apoio esquerdo", "Vão principal", "Apoio direito", "Vão direito"}
	drawings := Sections(designed(t, threeSpans), language.BrazilianPortuguese)
	if len(drawings) != len(names) {
		t.Fatalf("%d sections", len(drawings))
	}
	for i, svg := range drawings {
		wantTexts(t, svg, "|"+names[i]+"|")
	}

	propped := designed(t, "span=6 floors=2 supports=propped")
	want := []string{Section(propped, language.English), SupportSection(propped, language.English)}
	if !slices.Equal(Sections(propped, language.English), want) {
		t.Error("a propped span has other sections than its two")
	}
	wantTexts(t, want[0], "|Span|")
	wantTexts(t, want[1], "|Left support|")

	for _, supports := range []string{"simple", "cantilever"} {
		r := designed(t, bare+"supports="+supports)
		only := Section(r, language.English)
		if !slices.Equal(Sections(r, language.English), []string{only}) || !strings.Contains(only, "<title>Section") {
			t.Errorf("%s: its one section should have no name in %.200s", supports, only)
		}
	}
}

// The peak of the moment lies between the columns, where the stirrups are the lightest.
func TestTheOnlySectionHasTheHeaviestStirrups(t *testing.T) {
	r := designed(t, "span=8 load=900kN position=2m second_position=6m")
	if r.Zones()[1].Stirrups == r.Web.Stirrups {
		t.Fatal("the middle zone should be lighter")
	}
	wantTexts(t, Section(r, language.English), written(r.Web.Stirrups))
}

func TestTheRootOfAnOverhangHasItsBarsAtTheTop(t *testing.T) {
	svg := Section(designed(t, leftTipLoad+" bars=3x20 left_support_bars=5x20"), language.English)
	text, _ := parse(t, svg)
	if !strings.Contains(text, "|5 Ø20|2 Ø12.5|") { // the top is labelled first
		t.Errorf("the section reads %q", text)
	}
}

func TestASectionHasTheStirrupsOfItsZone(t *testing.T) {
	r := designed(t, "span=6 floors=3 left_overhang=2 position=left_tip")
	zones := r.Zones()
	overhang, span := zones[0].Stirrups, zones[1].Stirrups
	if overhang == span {
		t.Fatal("the two zones should differ")
	}
	drawings := Sections(r, language.English)
	wantTexts(t, drawings[0], written(overhang))
	wantTexts(t, drawings[1], written(span))
}

func TestTheElevationOfAWholeBeam(t *testing.T) {
	r := designed(t, "span=6 load=300kN left_overhang=2 right_span=5 position=left_tip second_position=8m")
	svg := Elevation(r, language.English)
	wantTexts(t, svg, "|300 kN (-2.00 m)|", "|300 kN (8.00 m)|", "|2.00 m|", "|L = 6.00 m|", "|5.00 m|")
	for _, g := range r.Whole().Schedule().Groups {
		wantTexts(t, svg, i18n.EN.F("|%d Ø%v, %.2f to %.2f m (%.2f m long",
			g.Bars.Count, g.Bars.Diameter/beam.MM, g.From/beam.M, g.To/beam.M, g.Length()/beam.M))
	}
}

func TestSupportsAreDrawnAsTheyAreModelled(t *testing.T) {
	const (
		framed      = "span=7 floors=2 right_span=5 supports=framed columns_above="
		supportFill = `fill="#cfd6dd"`
	)
	for _, c := range []struct {
		settings      string
		pins, columns int
	}{
		{settings: bare, pins: 2},
		{settings: bare + "supports=propped", pins: 1, columns: 2},
		{settings: bare + "supports=fixed", columns: 4},
		{settings: bare + "supports=cantilever", columns: 2},
		{settings: threeSpans, pins: 4},
		{settings: leftTipLoad, pins: 2},
		{settings: framed + "no", pins: 1, columns: 2},
		{settings: framed + "yes", pins: 1, columns: 4},
	} {
		svg := Elevation(designed(t, c.settings), language.English)
		count := func(element string) int {
			return len(regexp.MustCompile("<"+element+" [^>]*"+supportFill).FindAllString(svg, -1))
		}
		if count("path") != c.pins || count("rect") != c.columns {
			t.Errorf("%s: %d pins and %d columns", c.settings, count("path"), count("rect"))
		}
	}
}

func TestTheTrussOfACorbelIsMirroredOnTheLeft(t *testing.T) {
	const loads = "span=6 load=500kN self_weight=no height=90 second_position=3m "
	left := Truss(designed(t, loads+"left_overhang=0.6 position=left_tip"), language.English)
	right := Truss(designed(t, loads+"right_overhang=0.6 position=right_tip"), language.English)

	// 1.4 × 1.2 × 500 kN. The column on the span behind is no part of the corbel.
	leftText, _ := parse(t, left)
	rightText, _ := parse(t, right)
	if leftText != rightText || strings.Count(leftText, "|840|") != 1 || !strings.Contains(leftText, "|V = 840|") {
		t.Errorf("the left reads %q, and the right %q", leftText, rightText)
	}

	firstNode := func(svg string) float64 {
		x, err := strconv.ParseFloat(regexp.MustCompile(`cx="([^"]+)"`).FindStringSubmatch(svg)[1], 64)
		if err != nil {
			t.Fatal(err)
		}
		return x
	}
	width := numberIn(t, regexp.MustCompile(`viewBox="0 0 (\d+)`).FindStringSubmatch(left)[1])
	if math.Abs(firstNode(left)+firstNode(right)-width) > 0.11 {
		t.Errorf("the struts stand at %v and %v", firstNode(left), firstNode(right))
	}
	if svg := Truss(designed(t, threeSpans), language.English); svg != "" {
		t.Error("a continuous span has a truss")
	}
}
