package study_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/study"
)

// The face is 15 cm in, and d = 56.5 cm. So γn is 1.2 up to 71.5 cm, and 1 from 99.75 cm.
func TestEachLoadOnACantileverHasItsOwnFactor(t *testing.T) {
	const settings = "supports=cantilever span=1.5 "
	for more, want := range map[string]float64{
		"position=0.715m":                      1.2 * 210 * 71.5,
		"position=0.85625m":                    1.1 * 210 * 85.625,
		"position=1m":                          210 * 100,
		"more_loads=100kN@0.5m":                210*150 + 1.2*140*50,
		"more_loads=100kN/m@0.35625..1.35625m": 210*150 + 1.1*140*85.625,
		"span=0.75 udl=100kN/m":                1.2*210*75*(1-3.5/56.5/3) + 1.1*1.4*75*75/2, // l/h is 1.25
		"position=0.715m strut_and_tie=false":  210 * 71.5,
	} {
		near(t, more, checked(t, settings+more).Main.Md, want)
	}
}

func TestAnOverhangTakesAFactorOnlyIfItCarriesMoreThanTheUniformLoad(t *testing.T) {
	const settings = "span=6 right_overhang=0.6 udl=100kN/m "
	near(t, "alone", checked(t, settings).Support.Md, 1.4*60*30)
	near(t, "with a column", checked(t, settings+"position=right_tip").Support.Md, 1.2*(1.4*60*30+210*60))
}

func TestACantileverStillPassesAsItBecomesACorbel(t *testing.T) {
	s := parse(t, "span=1.1 supports=cantilever position=0.95m load=1440kN bw=50 fck=40 support_width=40")
	least := size(t, s).Height
	for s.Height = least; s.Height <= 150; s.Height++ {
		if r := size(t, s); r.Status != study.OK {
			t.Errorf("the least is %v cm, and at %v cm it %s", least, s.Height, r.Status)
		}
	}
}

func TestAShortLineLoadMakesACorbelAsAColumnDoes(t *testing.T) {
	const settings = "height=65 span=2 supports=cantilever "
	column := size(t, parse(t, settings+"load=900kN position=0.6m"))
	line := size(t, parse(t, settings+"more_loads=3000kN/m@0.45..0.75m"))
	near(t, "VSd", line.Web.VSd, column.Web.VSd)
	if line.Status != study.Fails || line.Main.Truss.Kind != study.Corbel {
		t.Errorf("it is %s, with a truss of kind %d", line.Status, line.Main.Truss.Kind)
	}

	speck := size(t, parse(t, settings+"load=100kN more_loads=0.1kN@0.3m"))
	if speck.Main.Truss.Kind != study.NoTruss || warningOf(speck, study.CorbelTie).Needed > 0 {
		t.Errorf("0.1 kN makes a truss of kind %d", speck.Main.Truss.Kind)
	}
}
