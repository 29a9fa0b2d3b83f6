package beam

import "math"

// Bars is a group of equal bars.
type Bars struct {
	Count    int
	Diameter float64
}

// Area is the area of the group.
func (b Bars) Area() float64 { return float64(b.Count) * circle(b.Diameter) }

func circle(diameter float64) float64 { return math.Pi / 4 * diameter * diameter }

// Hangers returns the two bars that hold the stirrups at a face that needs no steel.
func Hangers() Bars { return Bars{Count: 2, Diameter: 12.5 * MM} }

// Layers is a group of bars laid from one face inward. Distances are from that
// face to the centres of bars.
type Layers struct {
	Bars
	PerLayer, Layers       int
	Outer, Centroid, Inner float64
	LeastWidth             float64 // of a web that holds two of these bars side by side
}

// Offset is the distance from the outermost layer to the centroid, which
// 17.2.4.1 limits to 0.10 h.
func (l *Layers) Offset() float64 { return l.Centroid - l.Outer }

// Cage is the room that a section leaves for its bars.
type Cage struct {
	Shape
	Cover       float64
	Stirrup     float64 // diameter
	Aggregate   float64 // largest size
	VibratorGap float64 // one gap in each top layer is at least this wide
	Hogging     bool    // the tension face is the top
}

// rack is where the bars of one size go at one face.
type rack struct {
	diameter, outer, pitch float64
	perLayer               int
}

// rack applies the clear spacings of 18.3.2.2. It also returns Layers.LeastWidth.
func (c *Cage) rack(diameter float64, top bool) (rack, float64) {
	across := atLeast(atLeast(1.2*c.Aggregate, diameter), 2)
	widest := across
	if top {
		widest = atLeast(across, c.VibratorGap)
	}
	edge := c.Cover + c.Stirrup
	two := 2*edge + 2*diameter + widest
	return rack{diameter, edge + diameter/2, diameter + c.layerGap(diameter), 2 + max(0, int((c.Bw-two)/(diameter+across)+slack))}, two
}

func (c *Cage) layerGap(diameter float64) float64 {
	return atLeast(atLeast(0.5*c.Aggregate, diameter), 2)
}

// stack returns how many layers some bars take, and the offset of their centroid.
func (r rack) stack(count int) (layers int, offset float64) {
	if count <= r.perLayer {
		return min(count, 1), 0
	}
	full := int(uint32(count-1) / uint32(r.perLayer))
	return full + 1, r.pitch * float64(full*(2*count-r.perLayer*(full+1))) / float64(2*count)
}

func (r rack) lay(count int, l *Layers) {
	layers, offset := r.stack(count)
	l.Count, l.Diameter, l.PerLayer, l.Layers = count, r.diameter, r.perLayer, layers
	l.Outer, l.Centroid, l.Inner = r.outer, r.outer+offset, r.outer+r.pitch*float64(max(layers-1, 0))
}

// place lays bars at a face, and returns their rack.
func (c *Cage) place(b Bars, top bool, l *Layers) (r rack) {
	r, l.LeastWidth = c.rack(b.Diameter, top)
	r.lay(b.Count, l)
	return r
}

// Layout is the bars at both faces of a section.
type Layout struct {
	Tension, Compression Layers
}

// Lay places given bars. They may not fit: compare LeastWidth and LeastHeight with the shape.
func (c *Cage) Lay(tension, compression Bars) Layout {
	var l Layout
	c.place(tension, c.Hogging, &l.Tension)
	c.place(compression, !c.Hogging, &l.Compression)
	return l
}

// LeastHeight is the height at which the innermost layers of the two faces just clear each other.
func (c *Cage) LeastHeight(l *Layout) float64 {
	t, o := &l.Tension, &l.Compression
	return t.Inner + o.Inner + (t.Diameter+o.Diameter)/2 + c.layerGap(atLeast(t.Diameter, o.Diameter))
}

// Section lumps a layout into s. For bars that do not fit it still gives a valid
// section, so that the other checks stay finite.
func (c *Cage) Section(l *Layout, s *Section) {
	s.Shape, s.As, s.Asc = c.Shape, l.Tension.Area(), l.Compression.Area()
	s.D, s.DPrime = c.H-l.Tension.Centroid, l.Compression.Centroid
	if s.D < 0.1*c.H {
		s.D = 0.1 * c.H
	}
	if s.DPrime > 0.9*s.D {
		s.DPrime = 0.9 * s.D
	}
}
