package beam

import "math"

// Bars is a group of equal bars.
type Bars struct {
	Count    int
	Diameter float64
}

// Area is the area of the group.
func (b Bars) Area() float64 { return float64(b.Count) * circle(b.Diameter) }

// circle is the area of one bar.
func circle(diameter float64) float64 { return math.Pi / 4 * diameter * diameter }

// Hangers returns the two bars that hold the stirrups at a face that needs no steel.
func Hangers() Bars { return Bars{Count: 2, Diameter: 12.5 * MM} }

// Layers is a group of bars laid from one face inward. Distances are from that
// face to the centres of bars.
type Layers struct {
	Bars
	PerLayer   int // the most that a layer holds
	Layers     int
	Outer      float64 // the layer nearest the face
	Centroid   float64
	Inner      float64 // the layer farthest from the face
	LeastWidth float64 // of a web that holds two of these bars side by side
}

// MaxOffsetShare of the height is the largest Offset at which a group of bars
// may be lumped at its centroid (17.2.4.1).
const MaxOffsetShare = 0.10

// Offset is the distance from the outermost layer to the centroid.
func (l *Layers) Offset() float64 { return l.Centroid - l.Outer }

// Cage is the room that a section leaves for its bars.
type Cage struct {
	Shape
	Cover       float64
	Stirrup     float64 // diameter
	Aggregate   float64 // largest size
	VibratorGap float64 // one gap in each top layer is at least this wide
	Hogging     bool    // the tension face is the top
	Spread      float64 // if not 0, the tension bars are spread over about this depth, as in a deep beam
}

// The clear gap between bars is at least their diameter, and at least these (18.3.2.2).
const (
	LeastBarGap     = 2 * CM
	GapAcrossFactor = 1.2 // times the largest aggregate, within a layer
	GapLayersFactor = 0.5 // times the largest aggregate, between layers
)

// barGap is the clear gap between the bars of a layer.
func (c *Cage) barGap(diameter float64) float64 {
	return atLeast(atLeast(GapAcrossFactor*c.Aggregate, diameter), LeastBarGap)
}

// layerGap is the clear gap between layers.
func (c *Cage) layerGap(diameter float64) float64 {
	return atLeast(atLeast(GapLayersFactor*c.Aggregate, diameter), LeastBarGap)
}

// place lays bars at a face.
func (c *Cage) place(b Bars, top bool, l *Layers) {
	var r Rack
	r.Set(c, b.Diameter, top)
	r.Lay(b.Count, l)
}

// Layout is the bars at both faces of a section.
type Layout struct {
	Tension, Compression Layers
}

// Lay places given bars. They may not fit: compare LeastWidth and LeastHeight with the shape.
func (c *Cage) Lay(tension, compression Bars) Layout {
	var l Layout
	c.LayInto(&l, tension, compression)
	return l
}

// LayInto is Lay for a caller that has a Layout to overwrite.
func (c *Cage) LayInto(l *Layout, tension, compression Bars) {
	var r Rack
	r.SetTension(c, tension.Diameter)
	r.Lay(tension.Count, &l.Tension)
	c.place(compression, !c.Hogging, &l.Compression)
}

// LeastHeight is the height at which the innermost layers of the two faces just clear each other.
func (c *Cage) LeastHeight(l *Layout) float64 {
	tension, compression := &l.Tension, &l.Compression
	return tension.Inner + compression.Inner + (tension.Diameter+compression.Diameter)/2 +
		c.layerGap(atLeast(tension.Diameter, compression.Diameter))
}

// Only bars that do not fit reach these bounds, which keep 0 < d' < d.
const (
	LeastDOverH     = 0.1
	MostDPrimeOverD = 0.9
)

// Section lumps a layout into s. For bars that do not fit it still gives a valid
// section, so that the other checks stay finite.
func (c *Cage) Section(l *Layout, s *Section) {
	s.Shape = c.Shape
	s.As = l.Tension.Area()
	s.Asc = l.Compression.Area()
	s.D = c.H - l.Tension.Centroid
	s.DPrime = l.Compression.Centroid
	if s.D < LeastDOverH*c.H {
		s.D = LeastDOverH * c.H
	}
	if s.DPrime > MostDPrimeOverD*s.D {
		s.DPrime = MostDPrimeOverD * s.D
	}
}
