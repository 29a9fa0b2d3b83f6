package proof

import (
	"fmt"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/study"
)

// Crack widths in this file are in mm, and stresses in MPa, as the code prints them.

// crackLimits is table 13.4, for reinforced concrete.
var crackLimits = map[beam.Exposure]float64{
	beam.ExposureI:   0.4,
	beam.ExposureII:  0.3,
	beam.ExposureIII: 0.3,
	beam.ExposureIV:  0.2,
}

// The first estimate goes with the square of the moment, and so doubles what the steps miss of its peak.
const crackTolerance = 3 * peakTolerance

// barStress is the stress at the centroid of the tension bars in a crack, with αe = 15.
// The tension equals the compression, so it is the moment over the arm between the two.
func (s *section) barStress(moment float64) float64 {
	const ratio = 15
	x, _ := s.cracked(ratio)
	tension, bars := lump(s.tension), lump(s.compression)
	var force, aboutTension float64 // of the compression, for a stress of 1 at 1 cm from the axis
	add := func(y, area float64) {
		force += area * (x - y)
		aboutTension += area * (x - y) * (tension.depth - y)
	}
	s.fibres(x, add)
	add(bars.depth, (ratio-1)*bars.area)
	arm := aboutTension / force
	return moment / arm / tension.area / mpa
}

// opening is what 17.3.3.2 gives for a section, if it is cracked.
type opening struct {
	byStress, byRatio float64 // the two estimates
	overCracking      float64 // the moment over the one that forms cracks (17.3.4)
}

func (o opening) width() float64 {
	if o.overCracking <= 1 {
		return 0
	}
	return min(o.byStress, o.byRatio)
}

// opening takes the tension bars as one group, wrapped by the whole width of the web.
func (b *specimen) opening(c *critical, moment float64) opening {
	bond := map[beam.Grade]float64{beam.CA25: 1, beam.CA50: 2.25}[b.in.Steel]
	diameter := c.design.Layout.Tension.Diameter
	innermost := c.tension[len(c.tension)-1]
	wrapTop := innermost.depth - 7.5*diameter
	ratio := lump(c.tension).area / (c.bw * (c.h - wrapTop))
	stress := c.lumped().barStress(moment)
	strain := stress / 210000
	millimetres := 10 * diameter
	return opening{
		byStress:     0.24 * millimetres / bond * strain * stress / (b.material.fctm / mpa),
		byRatio:      millimetres / bond * strain * (0.32/ratio + 3.6),
		overCracking: moment / c.crackingMoment(0.7*b.material.fctm),
	}
}

// openings compares each critical section with what was reported, and returns its own findings.
func (b *specimen) openings(t *testing.T) []opening {
	t.Helper()
	frequent := b.inService(liveShares[b.in.Occupancy].frequent)
	var all []opening
	for _, c := range b.critical {
		moment := frequent.sagging
		if c.hogging {
			moment = frequent.hogging()
		}
		o := b.opening(&c, moment)
		got, want := 10*c.design.Crack.Width(), o.width()
		onTheVerge := !differs(o.overCracking, 1, peakTolerance) // of cracking, where wk jumps from 0
		if !onTheVerge && differs(got, want, crackTolerance*want) {
			t.Errorf("%v: wk is %g mm, the fibres give %g", b, got, want)
		}
		all = append(all, o)
	}
	return all
}

func TestCrackWidthAgreesAndIsWithinItsLimit(t *testing.T) {
	var uncracked, byStress, byRatio int
	var ratios []float64
	for _, b := range sized(t) {
		for i, o := range b.openings(t) {
			b.meets(t, limit{name: "crack width (13.4)", value: o.width(), most: crackLimits[b.in.Exposure]})
			switch o.width() {
			case 0:
				uncracked++
				continue
			case o.byStress:
				byStress++
			default:
				byRatio++
			}
			ratios = append(ratios, 10*b.critical[i].design.Crack.Width()/o.width())
		}
	}
	t.Logf("reported over fibres: %s", spread(ratios))
	enoughOfEach(t, map[string]int{"uncracked": uncracked, "by the stress": byStress, "by the ratio": byRatio})
}

// withThickBars checks a sized beam again with the main steel in the fewest bars of
// 32 mm, which crack wider than any that sizing would choose.
func (b *specimen) withThickBars(t *testing.T) *specimen {
	t.Helper()
	const diameter = 3.2
	in := *b.in
	thick := &specimen{seed: b.seed, in: &in, position: b.position}
	count := int(lump(b.critical[0].tension).area / barArea(diameter))
	thick.in.Height = b.out.Height
	thick.in.Bars = beam.Bars{Count: max(2, count), Diameter: diameter}
	var err error
	thick.out, err = study.Size(thick.in)
	if err != nil || !thick.out.Designed() {
		t.Fatalf("%v with thick bars: %v, %v", b, thick.out.Status, err)
	}
	thick.rebuild()
	return thick
}

// Sized beams seldom come near the limit, so these are made to fall on both sides of it.
func TestCracksOverTheLimitFail(t *testing.T) {
	over, under := map[beam.Exposure]int{}, map[beam.Exposure]int{}
	for _, original := range sized(t) {
		b := original.withThickBars(t)
		var widest float64
		for _, o := range b.openings(t) {
			widest = max(widest, o.width())
		}
		most := crackLimits[b.in.Exposure]
		if !differs(widest, most, crackTolerance*most) {
			continue // too close to call
		}
		tooWide := widest > most
		if tooWide == b.passes(study.CrackWidth) || tooWide && b.out.Status == study.OK {
			t.Errorf("%v: wk is %g mm against %g, but the check or the status %q disagrees", b, widest, most, b.out.Status)
		}
		switch {
		case differs(widest, most, 0.1*most):
		case tooWide:
			over[b.in.Exposure]++
		default:
			under[b.in.Exposure]++
		}
	}
	for class := range crackLimits {
		effort.Floor(t, fmt.Sprint("just over the limit of class ", class), over[class], 10)
		effort.Floor(t, fmt.Sprint("just under the limit of class ", class), under[class], 10)
	}
}

// passes reports whether the result has a check of this rule, and passed it.
func (b *specimen) passes(rule study.Rule) bool {
	for _, c := range b.out.Checks() {
		if c.Rule() == rule {
			return c.Passed()
		}
	}
	return false
}
