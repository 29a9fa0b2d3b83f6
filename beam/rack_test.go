package beam_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// eachRack visits the bottom racks of webs from too narrow to wide, for three sizes of bar.
func eachRack(visit func(c *beam.Cage, diameter float64, r *beam.Rack)) {
	for bw := 10.0; bw <= 45; bw += 0.5 {
		for _, diameter := range []float64{1.25, 2, 2.5} {
			c := cage(bw, 200)
			var r beam.Rack
			r.SetTension(c, diameter)
			visit(c, diameter, &r)
		}
	}
}

// layOneByOne puts each bar beside the last, or starts a layer if there is no room. Every layer takes two.
// It returns the distance from the face to the centroid.
func layOneByOne(c *beam.Cage, diameter float64, count int) float64 {
	edge := c.Cover + c.Stirrup
	pitch := diameter + max(2, diameter) // the aggregate of cage is too small to count
	depth := edge + diameter/2
	var inLayer, sum float64
	for range count {
		if inLayer >= 2 && edge+inLayer*pitch+diameter > c.Bw-edge {
			inLayer = 0
			depth += pitch
		}
		inLayer++
		sum += depth
	}
	return sum / float64(count)
}

func TestCentroidIsThatOfBarsLaidOneByOne(t *testing.T) {
	eachRack(func(c *beam.Cage, diameter float64, r *beam.Rack) {
		for count := 1; count <= 30; count++ {
			var l beam.Layers
			r.Lay(count, &l)
			want := layOneByOne(c, diameter, count)
			near(t, "Lay", l.Centroid, want, exact)
			near(t, "Centroid", r.Centroid(count), want, exact)
		}
	})
}

func TestMostIsTheLastCountThatFits(t *testing.T) {
	eachRack(func(c *beam.Cage, diameter float64, r *beam.Rack) {
		twoFit := 4+diameter+max(2, diameter)+diameter+4 <= c.Bw
		for _, offset := range []float64{0, 1, 2, 4, 7.5, 12} {
			want := 0
			for twoFit && layOneByOne(c, diameter, want+1) <= 4+diameter/2+offset+exact {
				want++
			}
			if got := r.Most(c.Bw, offset); got != want {
				t.Fatalf("bw %g, Ø %g, offset %g: %d bars, want %d", c.Bw, diameter, offset, got, want)
			}
		}
	})
}

func TestSmearedBandMeetsFullLayersAndBoundsTheRest(t *testing.T) {
	eachRack(func(c *beam.Cage, diameter float64, r *beam.Rack) {
		edge, density := r.Smeared()
		for count := 1; count <= 30; count++ {
			var l beam.Layers
			r.Lay(count, &l)
			band := edge + l.Area()/density/2
			laid := layOneByOne(c, diameter, count)
			if band > laid+exact || count%l.PerLayer == 0 && math.Abs(band-laid) > exact {
				t.Fatalf("bw %g, %d Ø %g: the band is at %g and the bars at %g", c.Bw, count, diameter, band, laid)
			}
		}
	})
}

func TestMovingInsideIsLayingInAThickerStirrup(t *testing.T) {
	eachRack(func(c *beam.Cage, diameter float64, r *beam.Rack) {
		for _, thicker := range []float64{0, 0.125, 0.5, 1} {
			moved := *r
			moved.MoveInside(thicker)
			var got beam.Layers
			moved.Lay(12, &got)

			thick := *c
			thick.Stirrup += thicker
			if want := thick.Lay(beam.Bars{Count: 12, Diameter: diameter}, beam.Hangers()).Tension; got != want {
				t.Fatalf("bw %g, %g thicker:\n got %+v\nwant %+v", c.Bw, thicker, got, want)
			}
		}
	})
}

// The web takes eight bars of 20 mm in a layer. Packed, the layers are 5, 9, 13… cm from the face.
func TestSpreadBars(t *testing.T) {
	for _, c := range []struct {
		name                   string
		spread                 float64
		count, perLayer        int
		outer, centroid, inner float64
	}{
		{"two move as one", 30, 2, 2, 15, 15, 15},
		{"two layers", 30, 4, 2, 5, 15, 25},
		{"three equal layers", 30, 9, 3, 5, 15, 25},
		{"four, four and two", 30, 10, 4, 5, 15, 30}, // (4 × 5 + 4 × 17.5 + 2 × 30)/10
		{"four full layers", 34, 32, 8, 5, 17, 29},
		{"three layers would go too far", 14, 9, 8, 5, 7, 23}, // (8 × 5 + 23)/9
		{"far enough when packed", 12, 16, 8, 5, 7, 9},
	} {
		deep := cage(40, 200)
		deep.Spread = c.spread
		l := deep.Lay(beam.Bars{Count: c.count, Diameter: 2}, beam.Hangers()).Tension
		near(t, c.name+": bars in a layer", float64(l.PerLayer), float64(c.perLayer), 0)
		near(t, c.name+": layers", float64(l.Layers), math.Ceil(float64(c.count)/float64(c.perLayer)), 0)
		near(t, c.name+": outer", l.Outer, c.outer, exact)
		near(t, c.name+": centroid", l.Centroid, c.centroid, exact)
		near(t, c.name+": inner", l.Inner, c.inner, exact)

		var r beam.Rack
		r.SetTension(deep, 2)
		near(t, c.name+": Centroid", r.Centroid(c.count), c.centroid, exact)
	}
}
