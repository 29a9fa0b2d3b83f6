package study_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Only the struts are near their limit here, so the day follows from VRd2 = 0.27 (1 − fckj/250) fckj/1.4 bw d.
func TestYoungConcreteIsPropped(t *testing.T) {
	const beam = "span=3.5 height=150 bw=40 fck=40 load=4000kN bars=30x25 top_bars=16x25 stirrups=4x12.5@7 " +
		"support_width=150 strut_and_tie=false "
	for cement, s := range map[string]float64{"CPII": 0.25, "CPIII": 0.38, "CPV": 0.20} {
		r := size(t, parse(t, beam+"load_age=3 cement="+cement))
		day := 3.0
		for ; ; day++ {
			fckj := 40 * math.Exp(s*(1-math.Sqrt(28/day)))
			if 0.27*(1-fckj/250)*fckj/14*40*r.Web.D >= r.Web.VSd {
				break
			}
		}
		w := warningOf(r, study.EarlyLoading)
		if r.Status != study.OK || day == 3 || w.Needed != day || w.Value != 3 || !w.Proviso() {
			t.Errorf("%s: it is %s with %+v, want day %v", cement, r.Status, w, day)
		}
	}
}

func TestTheDayOfEarlyLoadingIsTheFirstThatDoes(t *testing.T) {
	propped := 0
	sparingly(t, 3, func(t *rapid.T) {
		s := pick(t, "scheme", realistic, inABuilding)(t)
		s.DeltaXi, s.Creep = 1.3, scenarios.Simplified // so that the age changes nothing else
		s.SpareSteel = 0                               // or the proviso would have a say in the bars
		mature := size(t, s)
		s.LoadAge = whole(t, "age", 3, 27)
		young := size(t, s)
		if young.Status != mature.Status || young.Design != mature.Design {
			t.Fatalf("loaded young it is %s at %v cm, and not %v cm", young.Status, young.Height, mature.Height)
		}
		day := warningOf(young, study.EarlyLoading).Needed
		if day == 0 {
			return
		}
		propped++
		for age, want := range map[float64]float64{day - 1: day, day: 0} {
			s.LoadAge = age
			if got := warningOf(size(t, s), study.EarlyLoading).Needed; got != want {
				t.Fatalf("it asks for day %v, and loaded at %v days for day %v", day, age, got)
			}
		}
	})
	effort.Floor(t, "beams that need props", propped, 150)
}

func TestStrictFailsABeamThatIsLoadedTooYoung(t *testing.T) {
	const beam = "span=7.5 height=130 bw=60 fck=40 floors=12 support_width=80 strict=true "
	mature, young := size(t, parse(t, beam)), size(t, parse(t, beam+"load_age=3"))
	if mature.Status != study.OK || young.Status != study.Fails {
		t.Errorf("it is %s at 28 days, and %s at 3", mature.Status, young.Status)
	}
}
