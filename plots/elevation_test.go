package plots

import (
	"strings"
	"testing"

	"golang.org/x/text/language"
)

func TestAnElevationSaysHowItsBarsAreCut(t *testing.T) {
	const (
		stepped  = "Cut as given"
		unplaced = "no way to cut"
		lapped   = "needs a lap"
		skin     = "cm² on each side"
	)
	for _, c := range []struct {
		settings string
		groups   int
		says     string
	}{
		{settings: bare + "bars=3x20", groups: 2},
		{settings: bare + "supports=fixed bars=3x20 support_bars=4x20", groups: 2},
		{settings: "span=12 load=50kN height=60 bars=5x20", groups: 2, says: lapped},
		{settings: "span=6 load=100kN height=65 bars=3x20", groups: 2, says: skin},
		{settings: "span=8 floors=6 supports=fixed height=85 bars=27x20 top_bars=11x20 support_bars=28x20 " +
			"support_bottom_bars=12x20", groups: 5, says: stepped + skin},
		{settings: "span=3 load=100kN height=60 bw=30 supports=fixed bars=10x25 support_bars=10x25", says: unplaced},
	} {
		svg := Elevation(designed(t, c.settings), language.English)
		if drawn := strings.Count(svg, `data-part="group"`); drawn != c.groups {
			t.Errorf("%s: %d groups are drawn", c.settings, drawn)
		}
		text, _ := parse(t, svg)
		text = strings.ReplaceAll(text, "|", " ")
		for _, words := range []string{stepped, unplaced, lapped, skin} {
			if said := strings.Contains(text, words); said != strings.Contains(c.says, words) {
				t.Errorf("%s: it says %q: %v", c.settings, words, said)
			}
		}
	}
}

// The bars of both supports cross a short span between two that are loaded.
func TestASectionNamesTheBarsThatPassThroughIt(t *testing.T) {
	r := designed(t, "span=3 left_span=8 right_span=8 load=300kN position=-4m second_position=7m height=90 "+
		"bars=3x20 left_support_bars=7x20 right_support_bars=7x20")
	wantTexts(t, Sections(r, language.English)[2], "|Main span|", "|As built, the top has 7 Ø20 here.|")
	if svg := Section(designed(t, bare), language.English); strings.Contains(svg, "As built") {
		t.Error("no other bars pass through a simple span")
	}
}
