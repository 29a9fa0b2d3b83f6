package beam

import "math"

// Domain is a strain domain of 17.2.2.
type Domain string

// The domains of simple bending. In 2a the concrete has not reached εc2.
const (
	Domain2a Domain = "2a"
	Domain2b Domain = "2b"
	Domain3  Domain = "3"
	Domain4  Domain = "4"
)

// DomainLimits are the values of x/d at which domains 2a, 2b and 3 end.
func (m *Materials) DomainLimits() (end2a, end2b, end3 float64) {
	epsC2 := min(m.EpsC2, m.EpsCU) // the formulas cross at C90
	return epsC2 / (epsC2 + maxSteelStrain),
		m.EpsCU / (m.EpsCU + maxSteelStrain),
		m.EpsCU / (m.EpsCU + m.Steel.Fyd/Es)
}

// Domain names the domain of a neutral axis.
func (m *Materials) Domain(xOverD float64) Domain {
	end2a, end2b, end3 := m.DomainLimits()
	switch {
	case xOverD < end2a-slack:
		return Domain2a
	case xOverD <= end2b+slack:
		return Domain2b
	case xOverD <= end3+slack:
		return Domain3
	default:
		return Domain4
	}
}

// State is one row of an x–Md–As table: a singly reinforced section at failure.
type State struct {
	X          float64 // depth of the neutral axis
	Domain     Domain
	EpsC, EpsS float64 // strains of the top fibre and of the steel
	Z          float64 // lever arm
	Md, As     float64
}

// State returns the moment and the steel that put the neutral axis at x, for
// 0 < x < d. In domain 2a it scales the block stress by the parabola at the top
// fibre, as the published tables do and design does not.
func (m *Materials) State(s *Section, x float64) State {
	k := m.curvature(s.D, x)
	st := State{
		X:      x,
		Domain: m.Domain(x / s.D),
		EpsC:   k * x,
		EpsS:   k * (s.D - x),
	}
	force := m.blockForce(&s.Shape, x)
	moment := m.blockMoment(&s.Shape, s.D, x)
	scale := 1.0
	if st.Domain == Domain2a {
		scale -= math.Pow(1-st.EpsC/m.EpsC2, m.N)
	}
	st.Z = moment / force
	st.Md = scale * moment
	st.As = scale * force / m.Steel.stress(st.EpsS)
	return st
}

// LinearAs interpolates As between the origin, the 2a–2b boundary and the
// ductility limit. It reports false for a moment beyond that limit.
func (m *Materials) LinearAs(s *Section, md float64) (float64, bool) {
	end2a, _, _ := m.DomainLimits()
	knee := m.State(s, end2a*s.D)
	limit := m.State(s, m.MaxXOverD*s.D)
	switch {
	case md <= knee.Md:
		return knee.As * md / knee.Md, true
	case md <= limit.Md*(1+slack):
		return knee.As + (limit.As-knee.As)*(md-knee.Md)/(limit.Md-knee.Md), true
	default:
		return 0, false
	}
}
