package explain

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// CheckPlace names where a check of a designed beam was made: a section, a bay, or a stretch of its Zones.
func CheckPlace(r *study.Result, whole *study.Whole, c study.Check, l i18n.Lang) string {
	rule := glossary.OfRule(c.Rule())
	name := glossary.CheckPart(whole, c).Name(l)
	cantilever := r.Scenario.Supports == beam.Cantilever
	switch {
	case rule.OfWeb:
		z := checkedZone(r, whole, c)
		return l.T("%.2f to %.2f m", "de %.2f a %.2f m", z.From/beam.M, z.To/beam.M)
	case name != "":
		return name
	case rule.OfBay && cantilever:
		return l.T("cantilever", "balanço")
	case rule.OfBay:
		return l.T("whole span", "todo o vão")
	case cantilever:
		return l.T("root", "engaste")
	default:
		return l.T("at %.2f m", "em x = %.2f m", whole.Sections[0].At/beam.M)
	}
}

// located adds to a phrase about a check its stretch, or its section or bay if the beam has several.
func located(phrase string, r *study.Result, whole *study.Whole, c study.Check, l i18n.Lang) string {
	if !glossary.OfRule(c.Rule()).OfWeb || !r.Designed() {
		return glossary.CheckPart(whole, c).Phrase(phrase, l)
	}
	z := checkedZone(r, whole, c)
	return l.T("%s between %.2f and %.2f m", "%s entre %.2f e %.2f m", phrase, z.From/beam.M, z.To/beam.M)
}

// checkedZone is the stretch that a check of the web is about. Of two alike, it is that on the left.
func checkedZone(r *study.Result, whole *study.Whole, c study.Check) study.Zone {
	demand := func(z study.Zone) float64 { return z.Shear.Asw() }
	if c.Rule() == study.ShearStrut { // the VSd of a zone is that for its stirrups, which may be reduced
		demand = func(z study.Zone) float64 { return peakShear(whole, &z) }
	}
	return slices.MaxFunc(r.Zones(), func(a, b study.Zone) int {
		const alike = 1e-6
		if math.Abs(demand(a)-demand(b)) > alike*demand(a) {
			return cmp.Compare(demand(a), demand(b))
		}
		return cmp.Compare(math.Round(a.Shear.VSd), math.Round(b.Shear.VSd))
	})
}

// peakShear is the greatest design shear in a stretch, which is at one of its ends.
func peakShear(whole *study.Whole, z *study.Zone) (peak float64) {
	const inside = 1e-6 * beam.CM
	for _, x := range []float64{z.From + inside, z.To - inside} {
		least, most := whole.Shear(x)
		peak = max(peak, -least, most)
	}
	return peak
}
