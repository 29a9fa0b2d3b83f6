package advice

import (
	"github.com/transferbeam/transferbeam/study"
)

// FarOver is how many times the steel cap a section may need and still be worth describing.
const FarOver = 2

// Hopeless reports whether a beam left to design is far too small. The bars that came nearest then
// fill the section and carry nothing, so that they and all that follows from them mean nothing.
func Hopeless(r *study.Result) bool {
	if r.Status != study.Fails || barsGiven(&r.Scenario) {
		return false
	}
	var tooWeak, overfull bool
	for _, c := range r.Checks() {
		switch c.Rule() {
		case study.Flexure:
			tooWeak = !c.Passed()
		case study.SteelRatio:
			overfull = c.Utilization() > FarOver
		default:
		}
	}
	return tooWeak && overfull
}

// HeightThatWorks is the least adequate height of the same beam with its bars left to design; 0 if there is none.
func HeightThatWorks(r *study.Result) float64 { return depthNeeded(r.Scenario.LeftToDesign()) }

// OtherBarsPass reports whether a beam would pass at its height with its steel left to design.
func OtherBarsPass(r *study.Result) bool {
	return at(r.Scenario.LeftToDesign(), r.Height).Status == study.OK
}
