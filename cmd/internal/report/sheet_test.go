package report

import (
	"html"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// The section is 40 × 90 cm: Ic = 40 × 90³/12, yt = 45 cm, W0 = 40 × 90²/6 and Ac = 3600 cm².
func TestTheSheetShowsTheGrossSectionAndTheCoefficients(t *testing.T) {
	s := scenarios.New(scenarios.NBR2026)
	s.Span = 6 * beam.M
	s.Floors = 3
	s.Bw = 40
	s.Height = 90
	r, err := study.Size(s)
	if err != nil {
		t.Fatal(err)
	}
	cases := []struct {
		lang i18n.Lang
		want []string
	}{
		{i18n.EN, []string{"× 2430000/45.00 =", "0.8 × 54000 ×", "0.0015 × 3600 = 5.40 cm²", "VRd2 = 0.27 αv2"}},
		{i18n.PT, []string{"× 2430000/45,00 =", "0,8 × 54000 ×", "0,10 × 90 = 9,0 cm", "Ø/(12,5 η1)"}},
	}
	for _, c := range cases {
		var sheet strings.Builder
		if err := Sheet(&sheet, answer.New(&r, c.lang), "1"); err != nil {
			t.Fatal(err)
		}
		text := html.UnescapeString(sheet.String())
		for _, want := range c.want {
			if !strings.Contains(text, want) {
				t.Errorf("the sheet in %s lacks %q", c.lang.Code(), want)
			}
		}
		if strings.Contains(text, "%!") {
			t.Errorf("a format in %s does not match its numbers", c.lang.Code())
		}
	}
}
