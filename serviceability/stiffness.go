package serviceability

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// CrackingAlpha is α of 17.3.1, the tensile strength in bending over that in direct tension.
func CrackingAlpha(s *beam.Shape) float64 {
	if s.Overhangs() > 0 {
		return 1.2 // a T
	}
	return 1.5
}

// CrackingMoment is Mr = α fct Ic/yt (17.3.1), in kN·cm, for the tensile strength fct.
func CrackingMoment(s *beam.Shape, fct float64) float64 {
	ic, yt := s.Gross()
	return CrackingAlpha(s) * fct * ic / yt
}

// Cracked is the elastic section with no concrete in tension (stage II).
type Cracked struct {
	AlphaE float64 // modular ratio
	X, I   float64 // depth of the neutral axis, and inertia
}

// Crack computes the cracked section for the modular ratio alphaE = Es/Ec (17.3.2.1.1).
// Compression bars count with alphaE − 1, since they displace concrete.
func Crack(s *beam.Section, alphaE float64) Cracked {
	// The steel, as areas of concrete.
	as := alphaE * s.As
	asc := (alphaE - 1) * s.Asc
	// The axis beside a compressed rectangle of some width and a flange of some area
	// is where the first moments balance: width x²/2 + b x = c.
	axis := func(width, flange float64) float64 {
		b := as + asc + flange
		c := as*s.D + asc*s.DPrime + flange*s.Hf/2
		return (math.Sqrt(b*b+2*width*c) - b) / width
	}
	overhangs := s.Overhangs()
	x := axis(s.Bw+overhangs, 0)
	var below float64 // depth of compressed web under the flange
	if overhangs > 0 && x > s.Hf {
		x = axis(s.Bw, overhangs*s.Hf)
		below = x - s.Hf
	}
	concrete := ((s.Bw+overhangs)*x*x*x - overhangs*below*below*below) / 3
	tension := as * (s.D - x) * (s.D - x)
	compression := asc * (x - s.DPrime) * (x - s.DPrime)
	return Cracked{AlphaE: alphaE, X: x, I: concrete + tension + compression}
}

// SteelStress is the stress of steel at depth d under a service moment (17.3.3.2).
func (c Cracked) SteelStress(moment, d float64) float64 { return c.AlphaE * moment * (d - c.X) / c.I }

// Stiffness holds what Branson's formula needs of a section.
type Stiffness struct {
	E  float64 // modulus of the concrete
	Ic float64 // gross inertia
	Yt float64 // from the gross centroid to the tension face
	Mr float64 // cracking moment
	Cracked
}

// NewStiffness takes the modulus e apart from the concrete, so that creep can lower it.
func NewStiffness(s *beam.Section, c *beam.Concrete, e float64) (k Stiffness) {
	k.Ic, k.Yt = s.Gross()
	k.E = e
	k.Mr = CrackingMoment(&s.Shape, c.Fctm)
	k.Cracked = Crack(s, beam.Es/e)
	return k
}

// SmoothMrShare is what is left of Mr for the stiffness of a section with smooth bars (17.3.2.1.1).
const SmoothMrShare = 0.5

// Transformed is the inertia of the uncracked section, with its bars counted as concrete at a modular ratio.
// With the low modulus of crept concrete they add much to it.
func Transformed(s *beam.Section, alphaE float64) float64 {
	ic, yt := s.Gross()
	centroid := s.H - yt // all depths are from the compressed face
	as := (alphaE - 1) * s.As
	asc := (alphaE - 1) * s.Asc

	// About the centroid of the concrete, then moved to that of the whole.
	toAs := s.D - centroid
	toAsc := s.DPrime - centroid
	firstMoment := as*toAs + asc*toAsc
	return ic + as*toAs*toAs + asc*toAsc*toAsc - firstMoment*firstMoment/(s.Area()+as+asc)
}

// EI is Branson's equivalent stiffness (17.3.2.1.1), in kN·cm², under the service moment ma, a magnitude.
func (s *Stiffness) EI(ma float64) float64 {
	if ma <= s.Mr {
		return s.E * s.Ic
	}
	r := s.Mr / ma
	r *= r * r // cubed
	return s.E * min(s.Ic, r*s.Ic+(1-r)*s.I)
}

// EndShare is the share of the span over which a restrained end lends its stiffness to BeamEI.
const EndShare = 0.15

// BeamEI is the stiffness of a whole beam under the loads of d. Each restrained
// end lends its own over EndShare of the span, times the fixity: an end that takes no
// moment stays uncracked, but stiffens nothing. For a cantilever, span is the root section.
//
// Unless d.Downward, either face may be in tension anywhere, and support must be the section whose other face is.
// Each stretch of one sign then takes Branson's stiffness under its own peak, and BeamEI is what turns
// d.GreatestDeflection into the greatest deflection of that beam. More steel need not raise it.
func BeamEI(d *beam.Diagram, span, support *Stiffness) float64 {
	moments := NewMoments(d)
	return moments.EI(span, support)
}

// Moments is what BeamEI reads from a diagram, kept for trying many sections under the same loads.
type Moments struct {
	main       float64
	ends       [2]float64
	restrained int // of the ends
	fixity     float64

	signed *beam.Diagram // in place of the rest, unless its loads are downward
}

// NewMoments reads the moments of the span, or of a cantilever's root, and of the restrained ends.
// Unless d.Downward, it keeps a copy of the diagram, and so its slice of loads.
func NewMoments(d *beam.Diagram) Moments {
	if !d.Downward() {
		kept := *d
		return Moments{signed: &kept}
	}
	if d.Supports == beam.Cantilever {
		return Moments{main: d.MLeft}
	}
	sagging, _ := d.PeakSagging()
	return Moments{
		main:       sagging,
		ends:       [2]float64{d.MLeft, d.MRight},
		restrained: d.Supports.RestrainedEnds(),
		fixity:     d.Fixity,
	}
}

// EI is BeamEI.
func (m *Moments) EI(span, support *Stiffness) float64 {
	if m.signed != nil {
		return signedEI(m.signed, span, support)
	}
	middle := span.EI(m.main)
	ei := middle
	for _, hogging := range m.ends[:m.restrained] {
		ei += EndShare * m.fixity * (support.EI(hogging) - middle)
	}
	return ei
}

// signedEI bends the beam stretch by stretch. The lesser stiffness of the two
// faces would not be safe, since their curvatures work against each other.
func signedEI(d *beam.Diagram, span, support *Stiffness) float64 {
	usual := 1.0 // the sign of the moment that span is reinforced for
	if d.Supports == beam.Cantilever {
		usual = -1
	}
	stretches := d.AppendStretches(nil)
	for i, s := range stretches {
		section := span
		if s.Peak*usual < 0 {
			section = support
		}
		ei := section.EI(math.Abs(s.Peak))
		if ei == 0 { // no section was given for that face
			return 0
		}
		stretches[i].Flexibility = 1 / ei
	}
	line := d.Bend(stretches)
	deflection, _ := line.Peak(nil)
	timesEI, _ := d.GreatestDeflection()
	if deflection == 0 || timesEI == 0 {
		return span.EI(0)
	}
	return math.Abs(timesEI / deflection)
}

// ShearStiffness is G A, with G = Ecs/2.4 (8.2.9) over 5/6 of the web, in kN.
func ShearStiffness(s *beam.Shape, ecs float64) float64 { return ecs / 2.4 * 5 / 6 * s.Bw * s.H }
