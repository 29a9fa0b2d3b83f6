package beam

import "math"

// Stirrups is one arrangement of stirrups.
type Stirrups struct {
	Legs              int
	Diameter, Spacing float64
}

// Asw is the area per unit length.
func (s Stirrups) Asw() float64 { return float64(s.Legs) * circle(s.Diameter) / s.Spacing }

// LeastLegGap is the room that placing and vibrating need between legs.
const LeastLegGap = 10 * CM

// StirrupLimits bounds the arrangements of stirrups in a web.
type StirrupLimits struct {
	Width       float64 // over the outer legs: bw less both covers
	MinDiameter float64
	MaxDiameter float64
	MinSpacing  float64
	MaxSpacing  float64
	MaxLegGap   float64
	Legs        int     // if not 0, the only count allowed, whatever the gap
	MinLegs     int     // that hold the compression bars, or 0
	FaceArea    float64 // the least area of each outer leg per unit length, for a deep beam's mesh, or 0
}

// NewStirrupLimits applies 18.3.3.2 to a web that works at ratio = VSd/VRd2.
func NewStirrupLimits(bw, d, cover, ratio float64) (l StirrupLimits) {
	l.Width = bw - 2*cover
	l.MinDiameter = 5 * MM
	l.MaxDiameter = bw / 10
	l.MinSpacing = 1 * CM // the code sets none; this is the step of Arrange
	l.MaxSpacing = atMost(0.6*d, 30*CM)
	l.MaxLegGap = atMost(d, 80*CM)
	if ratio > 0.67 {
		l.MaxSpacing = atMost(0.3*d, 20*CM)
	}
	if ratio > 0.20 {
		l.MaxLegGap = atMost(0.6*d, 35*CM)
	}
	return l
}

// BracedReach is how far from its corner a stirrup holds compression bars, in its own diameters (18.2.4).
// Bars beyond that need legs of their own.
const BracedReach = 20

// Brace tightens the limits so that the stirrups hold compression bars of the
// given diameter against buckling (18.2.4, 18.4.3).
func (l *StirrupLimits) Brace(diameter float64) {
	l.MinDiameter = max(l.MinDiameter, BracingDiameter(diameter))
	l.MaxSpacing = min(l.MaxSpacing, 20*CM, 12*diameter)
}

// BracingDiameter is the thinnest stirrup that holds compression bars of a diameter (18.4.3).
func BracingDiameter(diameter float64) float64 { return diameter / 4 }

// MaxSmoothStirrup is the thickest stirrup of plain bar (18.3.3.2).
const MaxSmoothStirrup = 12 * MM

// MostBarsHeld is how many bars a stirrup's corner holds beside its own, within BracedReach (18.2.4).
const MostBarsHeld = 2

// Hold asks for enough legs, of some diameter, to hold the outer layer of compression bars against buckling
// (18.2.4). Those bars are evenly spaced, and each leg holds its own and those within reach on either side.
func (l *StirrupLimits) Hold(bars *Layers, diameter float64) {
	gaps := min(bars.Count, bars.PerLayer) - 1
	if gaps < 2 {
		return
	}
	spacing := (l.Width - 2*diameter - bars.Diameter) / float64(gaps)
	held := min(MostBarsHeld, int(BracedReach*diameter/spacing+slack))
	gapsPerLeg := 2*held + 1
	l.MinLegs = max(l.MinLegs, 1+(gaps+gapsPerLeg-1)/gapsPerLeg)
}

// WidestSpacing is MaxSpacing, or less if legs of this diameter must also make a mesh.
func (l *StirrupLimits) WidestSpacing(diameter float64) float64 {
	if l.FaceArea > 0 {
		return min(l.MaxSpacing, circle(diameter)/l.FaceArea)
	}
	return l.MaxSpacing
}

// LegGap is the distance between neighbouring legs.
func (l *StirrupLimits) LegGap(s Stirrups) float64 {
	return (l.Width - s.Diameter) / float64(s.Legs-1)
}

// Densest is the arrangement of this diameter that gives the most area.
func (l *StirrupLimits) Densest(diameter float64) Stirrups {
	s := Stirrups{
		Legs:     l.Legs,
		Diameter: diameter,
		Spacing:  math.Ceil(l.MinSpacing - slack),
	}
	if s.Legs == 0 {
		gaps := int((l.Width-diameter)/LeastLegGap + slack)
		s.Legs = max(2, 1+gaps)
	}
	return s
}

// Arrange supplies asw with the fewest legs, at the widest whole-centimetre
// spacing. If no arrangement of this diameter can, it returns the densest and false.
func (l *StirrupLimits) Arrange(diameter, asw float64) (Stirrups, bool) {
	densest := l.Densest(diameter)
	if diameter < l.MinDiameter-slack || diameter > l.MaxDiameter+slack {
		return densest, false
	}
	legs := l.Legs
	if legs == 0 {
		gaps := int(math.Ceil((l.Width-diameter)/l.MaxLegGap - slack))
		legs = max(2, 1+gaps)
	}
	legArea := circle(diameter)
	legsForArea := int(math.Ceil(asw*densest.Spacing/legArea - slack)) // at the closest spacing
	legs = max(legs, legsForArea, l.MinLegs)
	spacingForArea := float64(legs) * legArea / asw
	spacing := math.Floor(min(spacingForArea, l.WidestSpacing(diameter)) + slack)
	if legs > densest.Legs || spacing < densest.Spacing {
		return densest, false
	}
	return Stirrups{Legs: legs, Diameter: diameter, Spacing: spacing}, true
}
