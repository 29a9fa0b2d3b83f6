package proof

import (
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// limit is an inequality that a beam must meet.
type limit struct {
	name        string
	value, most float64
}

func (b *specimen) meets(t *testing.T, limits ...limit) {
	t.Helper()
	for _, l := range limits {
		if exceeds(l.value, l.most) {
			t.Errorf("%v: %s: %g is over %g", b, l.name, l.value, l.most)
		}
	}
}

// layerGap is the least clear distance between two layers (18.3.2.2).
func (b *specimen) layerGap(diameter float64) float64 { return max(2, diameter, b.in.AggregateSize/2) }

// fits sets the bars of the fullest layer side by side inside the stirrup, and stacks the layers.
func (b *specimen) fits(t *testing.T, l *beam.Layers, top bool) {
	t.Helper()
	inside := b.cover() + b.out.Web.Stirrups.Diameter
	gap := max(2, l.Diameter, 1.2*b.in.AggregateSize) // 18.3.2.2
	reach := inside + l.Diameter
	for i := 1; i < min(l.Count, l.PerLayer); i++ {
		if top && i == 1 {
			reach += max(0, b.in.VibratorGap-gap)
		}
		reach += gap + l.Diameter
	}
	rows := rowsOf(l)
	b.meets(t,
		limit{"a bar in each corner", 2, float64(min(l.Count, l.PerLayer))},
		limit{"bar size", l.Diameter, b.in.MaxBar},
		limit{"width of a layer", reach + inside, b.in.Bw},
		limit{"cover", inside, rows[0].depth - l.Diameter/2},
		limit{"centroid of the bars (17.2.4.1)", lump(rows).depth - rows[0].depth, 0.1 * b.out.Height},
	)
	for i := 1; i < len(rows); i++ {
		b.meets(t, limit{"gap between layers", b.layerGap(l.Diameter), rows[i].depth - rows[i-1].depth - l.Diameter})
	}
}

func TestBarsFitWithinTheSteelCap(t *testing.T) {
	var ratios []float64
	for _, b := range sized(t) {
		for _, c := range b.critical {
			tension, compression := &c.design.Layout.Tension, &c.design.Layout.Compression
			b.fits(t, tension, c.hogging)
			b.fits(t, compression, !c.hogging)
			between := c.h - tension.Inner - tension.Diameter/2 - compression.Inner - compression.Diameter/2
			ratio := (lump(c.tension).area + lump(c.compression).area) / (c.bw * c.h)
			b.meets(t,
				limit{"gap between the two groups", b.layerGap(max(tension.Diameter, compression.Diameter)), between},
				limit{"steel cap (17.3.5.2.4)", ratio, 0.04},
				limit{"least steel (17.3.5.2.1)", 0.0015 * c.area(), lump(c.tension).area},
			)
			ratios = append(ratios, ratio)
		}
	}
	t.Logf("steel over bw h: %s", spread(ratios))
}
