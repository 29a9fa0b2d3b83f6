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
		if err := Sheet(&sheet, answer.New(&r, c.lang), Stamp{}); err != nil {
			t.Fatal(err)
		}
		text := html.UnescapeString(plainSpaces(sheet.String()))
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

// sheetOf is the sheet, in English, of a beam of 4 m under 3000 kN at 1.5 m, with some changes.
func sheetOf(t *testing.T, change func(*scenarios.Scenario)) (*study.Result, string) {
	t.Helper()
	s := scenarios.New(scenarios.NBR2026)
	s.Span = 4 * beam.M
	s.Load = 3000 * beam.KN
	s.Position = scenarios.Distance(1.5 * beam.M)
	s.Height = 220
	change(s)
	r, err := study.Size(s)
	if err != nil {
		t.Fatal(err)
	}
	var sheet strings.Builder
	for _, l := range []i18n.Lang{i18n.PT, i18n.EN} {
		sheet.Reset()
		if err := Sheet(&sheet, answer.New(&r, l), Stamp{}); err != nil {
			t.Fatal(err)
		}
		if strings.Contains(sheet.String(), "%!") || strings.Contains(sheet.String(), "NaN") {
			t.Errorf("a format in %s does not match its numbers", l.Code())
		}
	}
	return &r, html.UnescapeString(plainSpaces(sheet.String()))
}

func TestTheSheetShowsTheWorkingOfEachRule(t *testing.T) {
	cases := []struct {
		name   string
		change func(*scenarios.Scenario)
		want   []string
	}{
		{
			name:   "the reference deep beam",
			change: func(*scenarios.Scenario) {},
			want:   []string{"0.6 × 400) = 168.00 cm", ") = 2378.1 kN", "0.7712) = 43.74 cm", "= 18.60 cm²/m"},
		},
		{
			name:   "a corbel",
			change: func(s *scenarios.Scenario) { s.Supports = beam.Cantilever },
			want:   []string{"γn = 1.2", "5040.0 × max(135.0/", "0.4 As"},
		},
		{
			name: "smooth bars and Annex A",
			change: func(s *scenarios.Scenario) {
				s.Steel = beam.CA25
				s.Creep = scenarios.AnnexA
			},
			want: []string{"Mr = 0.5 α fctm", "≤ Ec,ef I1"},
		},
		{
			name: "a reduced shear",
			change: func(s *scenarios.Scenario) {
				s.Height = 160
				s.ReduceShear = true
			},
			want: []string{"Floor of the reduction", "With the truss"},
		},
	}
	for _, c := range cases {
		_, text := sheetOf(t, c.change)
		for _, want := range c.want {
			if !strings.Contains(text, want) {
				t.Errorf("the sheet of %s lacks %q", c.name, want)
			}
		}
	}
}

func TestTheSheetOfAContinuousBeamHasNoFigureOfASpanAlone(t *testing.T) {
	cases := []struct {
		name   string
		change func(*scenarios.Scenario)
		want   []string
	}{
		{
			// 1.4 × 500 × 2 + 1.4 × 10 × 2²/2
			name: "an overhang",
			change: func(s *scenarios.Scenario) {
				s.RightOverhang = 2 * beam.M
				s.Position = scenarios.RightTip()
			},
			want: []string{"Md = 1428.0 kN·m (x = 6.00 m)", "limit 400/250 = 16.00 mm", "Moment capacity, right support"},
		},
		{
			// 1.2 × 1.4 × 500, at 0.6 m less half a support
			name: "a corbel",
			change: func(s *scenarios.Scenario) {
				s.LeftOverhang = 0.8 * beam.M
				s.Position = scenarios.Distance(-0.6 * beam.M)
			},
			want: []string{"840.0 × max(45.0/", "× (160 + 2 × 100)", "Truss, left support", "γn = 1.200, on the"},
		},
		{
			name: "three spans under masonry",
			change: func(s *scenarios.Scenario) {
				s.LeftSpan = 4 * beam.M
				s.RightSpan = 5 * beam.M
				s.Masonry = true
				s.Creep = scenarios.AnnexA
			},
			want: []string{"min(400/500; 1) = 0.800 cm", "x = 11.00 m;  Rmin", "with the EI of each stretch"},
		},
		{
			// 2 × 4 × (40 × 30³/12)/300
			name:   "a frame",
			change: func(s *scenarios.Scenario) { s.Supports = beam.Framed },
			want:   []string{"× 2400 cm³ =", "kN·m on each column", "Where bars overlap"},
		},
	}
	for _, c := range cases {
		_, text := sheetOf(t, func(s *scenarios.Scenario) {
			s.Span = 6 * beam.M
			s.Load = 500 * beam.KN
			s.Height = 100
			c.change(s)
		})
		for _, want := range c.want {
			if !strings.Contains(text, want) {
				t.Errorf("the sheet of %s lacks %q", c.name, want)
			}
		}
		for _, alone := range []string{"RA x", "a0 =", "restrained end"} {
			if strings.Contains(text, alone) {
				t.Errorf("the sheet of %s has %q", c.name, alone)
			}
		}
	}
}

func TestTheSheetsAnchorageIsThatOfTheProviso(t *testing.T) {
	r, text := sheetOf(t, func(s *scenarios.Scenario) { s.Bar = 25 * beam.MM })
	for _, w := range r.Warnings() {
		if w.Cause == study.Anchorage && strings.Contains(text, i18n.EN.F("→ %.1f cm needed", w.Needed)) {
			return
		}
	}
	t.Errorf("the sheet has no anchorage of %v", r.Warnings())
}
