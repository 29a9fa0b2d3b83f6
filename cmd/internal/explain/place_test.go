package explain

import (
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

// By statics, the moment is greatest under a lone column, and the shear between it and the nearer support.
func TestACheckNamesItsSectionOrStretch(t *testing.T) {
	cases := []struct {
		given string
		rule  study.Rule
		want  string
	}{
		{given: "span=8 floors=3 position=6m", rule: study.Flexure, want: "at 6.00 m"},
		{given: "span=8 floors=3 position=6m", rule: study.ShearStrut, want: "6.00 to 8.00 m"},
		{given: "span=8 floors=3 position=6m", rule: study.Stirrups, want: "6.00 to 8.00 m"},
		{given: "span=8 floors=3 position=6m", rule: study.Deflection, want: "whole span"},
		{given: "span=8 floors=3 position=7m reduce_shear=true", rule: study.ShearStrut, want: "7.00 to 8.00 m"},
		{given: "span=8 floors=3", rule: study.ShearStrut, want: "0.00 to 4.00 m"},
		{given: "span=2 floors=3 supports=cantilever", rule: study.Flexure, want: "root"},
		{given: "span=2 floors=3 supports=cantilever", rule: study.Deflection, want: "cantilever"},
		{given: "span=6 floors=2 left_overhang=2 position=left_tip", rule: study.ShearStrut, want: "-2.00 to 0.00 m"},
		{given: "span=6 floors=2 left_overhang=2 position=left_tip", rule: study.Deflection, want: "left overhang"},
	}
	for _, c := range cases {
		r, err := study.Size(scenariotest.Beam(t, c.given))
		if err != nil {
			t.Fatal(err)
		}
		var got string
		for _, check := range r.Checks() {
			if check.Rule() == c.rule {
				got = CheckPlace(&r, r.Whole(), check, i18n.EN)
			}
		}
		if got != c.want {
			t.Errorf("%s: %s is checked at %q, want %q", c.given, c.rule, got, c.want)
		}
	}
}
