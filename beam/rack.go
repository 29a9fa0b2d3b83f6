package beam

// Rack is where the bars of one size go at one face of a Cage.
type Rack struct {
	diameter   float64
	outer      float64 // from the face to the centres of the first layer
	pitch      float64 // from the centres of one layer to the next
	perLayer   int     // 2 even where two do not fit, so that the bars can still be laid and checked
	leastWidth float64 // as in Layers
	spare      float64 // width left over in a full layer
	least      float64 // the least distance from the face to the centroid, if the bars are spread
}

// Set makes it the rack for bars of one size, at the top face of a cage or at the bottom one.
func (r *Rack) Set(c *Cage, diameter float64, top bool) {
	gap := c.barGap(diameter)
	widestGap := gap
	if top {
		widestGap = atLeast(gap, c.VibratorGap)
	}
	edge := c.Cover + c.Stirrup
	leastWidth := 2*edge + 2*diameter + widestGap
	between := int((c.Bw-leastWidth)/(diameter+gap) + slack) // bars that fit between the two corners
	r.diameter = diameter
	r.outer = edge + diameter/2
	r.pitch = diameter + c.layerGap(diameter)
	r.perLayer = 2 + max(0, between)
	r.leastWidth = leastWidth
	r.spare = c.Bw - leastWidth - float64(between)*(diameter+gap)
	r.least = 0
}

// SetTension is Set for the tension face, where a cage may spread the bars.
func (r *Rack) SetTension(c *Cage, diameter float64) {
	r.Set(c, diameter, c.Hogging)
	r.least = c.Spread / 2
}

// MoveInside puts the rack inside a stirrup that is thicker by up to 1 cm, which costs a layer one bar at most.
func (r *Rack) MoveInside(thicker float64) {
	r.outer += thicker
	r.leastWidth += 2 * thicker
	r.spare -= 2 * thicker
	if r.spare < -slack && r.perLayer > 2 {
		r.perLayer--
	}
}

// stack returns how many layers some bars take, and the offset of their centroid.
func (r *Rack) stack(count int) (layers int, offset float64) {
	if count <= r.perLayer {
		return min(count, 1), 0
	}
	// The layers before the last are full. Dividing in 32 bits is faster.
	full := int(uint32(count-1) / uint32(r.perLayer))
	// Numbered from 0, the layers of all the bars sum to full × count − perLayer × full (full + 1)/2.
	return full + 1, r.pitch * float64(full*(2*count-r.perLayer*(full+1))) / float64(2*count)
}

// Lay fills l with count bars.
func (r *Rack) Lay(count int, l *Layers) {
	layers, offset := r.stack(count)
	l.Count = count
	l.Diameter = r.diameter
	l.PerLayer = r.perLayer
	l.Layers = layers
	l.Outer = r.outer
	l.Centroid = r.outer + offset
	l.Inner = r.outer + r.pitch*float64(max(layers-1, 0))
	l.LeastWidth = r.leastWidth
	if l.Centroid < r.least {
		r.spread(l)
	}
}

// spread moves bars inward until their centroid is far enough from the face. It takes up to three
// layers, since that is the point of it, and parts them. Too few bars for two layers move as one.
func (r *Rack) spread(l *Layers) {
	const fewestLayers = 3
	loose := Rack{diameter: r.diameter, pitch: r.pitch, perLayer: r.perLayer}
	loose.perLayer = min(r.perLayer, max(2, (l.Count+fewestLayers-1)/fewestLayers))
	layers, offset := loose.stack(l.Count)
	if r.outer+offset > r.least { // further layers would take it too far
		loose.perLayer = r.perLayer
		layers, offset = loose.stack(l.Count)
	}

	l.PerLayer = loose.perLayer
	l.Layers = layers
	l.Centroid = r.least
	if layers == 1 {
		l.Outer = r.least
		l.Inner = r.least
		return
	}
	pitch := r.pitch * (r.least - r.outer) / offset
	l.Inner = r.outer + pitch*float64(layers-1)
}

// Centroid is the distance from the face to the centroid of count bars. It is
// what Lay finds but for rounding, in a form that is quicker in a search.
func (r *Rack) Centroid(count int) float64 {
	if count <= r.perLayer {
		return atLeast(r.outer, r.least)
	}
	bars, perLayer := float64(count), float64(r.perLayer)
	full := float64(uint32(count-1) / uint32(r.perLayer))
	offset := r.pitch * full * (1 - (full+1)*(perLayer/(2*bars)))
	return atLeast(r.outer+offset, r.least)
}

// Smeared describes the layers as a band of steel that starts at edge from the face, with some
// area for each cm of its depth. No count of bars has its centroid nearer the face than that band's.
func (r *Rack) Smeared() (edge, density float64) {
	return r.outer - r.pitch/2, float64(r.perLayer) * circle(r.diameter) / r.pitch
}

// Most is the largest count of bars that fit a web of width bw, with their centroid
// at most offset from the outer layer. It is 0 if two bars do not fit side by side.
func (r *Rack) Most(bw, offset float64) int {
	const rounding = 1e-6 // a count that sits exactly on the limit fits
	if r.leastWidth > bw+rounding {
		return 0
	}
	// n full layers have their centroid (n − 1)/2 pitches in. Then solve stack's formula for the count.
	pitches := offset/r.pitch + rounding
	full := float64(int(2*pitches) + 1)
	return int(float64(r.perLayer) * full * (full + 1) / (2 * (full - pitches)))
}
