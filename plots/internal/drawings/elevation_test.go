package drawings

import (
	"html"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
)

var (
	textPattern   = regexp.MustCompile(`<text x="(.*?)" y="(.*?)"(.*?)>(.*?)</text>`)
	heightPattern = regexp.MustCompile(`viewBox="0 0 \d+ (\d+)"`)
)

func numberIn(t *testing.T, text string) float64 {
	t.Helper()
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

type writtenText struct {
	text string
	box
}

// textsOf finds the room that each text of a drawing takes.
func textsOf(t *testing.T, svg string) (texts []writtenText) {
	t.Helper()
	ruler := sketch{lettering: smallLettering}
	for _, match := range textPattern.FindAllStringSubmatch(svg, -1) {
		text := html.UnescapeString(match[4])
		if text == "" {
			continue
		}
		width := ruler.widthOf(plain(text))
		centre := pt(numberIn(t, match[1]), numberIn(t, match[2])-textSize/3)
		if strings.Contains(match[3], `text-anchor="start"`) {
			centre.x += width / 2
		}
		const rounding = 0.2 // of the places in the file
		texts = append(texts, writtenText{text: text, box: boxAround(centre, width-rounding, textSize)})
	}
	return texts
}

func TestNoLabelOfAnElevationIsCoveredOrClipped(t *testing.T) {
	for _, settings := range []string{
		"span=7.8 floors=6",
		"span=14 floors=2 udl=30kN/m",
		"span=3 floors=12 bw=60",
		"span=8 floors=6 supports=fixed",
		"span=6 floors=6 supports=fixed",
		"span=8 floors=6 supports=propped",
		"span=6 floors=4 supports=propped",
		"span=2 load=300kN supports=cantilever",
		"span=0.8 load=900kN supports=cantilever",
		"span=8 load=1200kN position=0 column_length=150",
		"span=8 floors=4 position=0.3m second_position=0.5m bw=150",
		"span=9 floors=2 bw=60 more_loads=800kN@1m+72kN/m@0..0.2m+8floors@7.2m+10kN@7.3m+10kN@7.4m+5kN/m@8.9..9m",
		"span=3 left_span=8 right_span=8 load=600kN position=-4m second_position=7m",
		"span=6 floors=3 left_overhang=2 position=left_tip right_span=5",
		"span=12 floors=2 left_overhang=0.2 right_overhang=0.3",
		"span=7 floors=4 left_span=5 right_span=6.5 supports=framed live_share=0.3",
		"span=20 load=100kN left_span=20 right_span=20",
	} {
		r := scenariotest.Sized(t, settings)
		for _, l := range []i18n.Lang{i18n.EN, i18n.PT} {
			svg := Elevation(r, l)
			if svg == "" {
				t.Fatalf("%s: %v", settings, r.Status)
			}
			height := numberIn(t, heightPattern.FindStringSubmatch(svg)[1])
			texts := textsOf(t, svg)
			for i, a := range texts {
				if a.left < 0 || a.right > sheetWidth || a.top < 0 || a.bottom > height {
					t.Errorf("%s: %q is clipped", settings, a.text)
				}
				for _, b := range texts[:i] {
					if a.overlaps(b.box) {
						t.Errorf("%s: %q covers %q", settings, a.text, b.text)
					}
				}
			}
		}
	}
}
