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
	offset := lump(rows).depth - rows[0].depth
	b.meets(t,
		limit{name: "a bar in each corner", value: 2, most: float64(min(l.Count, l.PerLayer))},
		limit{name: "bar size", value: l.Diameter, most: b.in.MaxBar},
		limit{name: "width of a layer", value: reach + inside, most: b.in.Bw},
		limit{name: "cover", value: inside, most: rows[0].depth - l.Diameter/2},
		limit{name: "centroid of the bars (17.2.4.1)", value: offset, most: 0.1 * b.out.Height},
	)
	for i := 1; i < len(rows); i++ {
		between := rows[i].depth - rows[i-1].depth - l.Diameter
		b.meets(t, limit{name: "gap between layers", value: b.layerGap(l.Diameter), most: between})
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
			thicker := max(tension.Diameter, compression.Diameter)
			ratio := (lump(c.tension).area + lump(c.compression).area) / (c.bw * c.h)
			b.meets(t,
				limit{name: "gap between the two groups", value: b.layerGap(thicker), most: between},
				limit{name: "steel cap (17.3.5.2.4)", value: ratio, most: 0.04},
				limit{name: "least steel (17.3.5.2.1)", value: 0.0015 * b.outline.area(), most: lump(c.tension).area},
			)
			ratios = append(ratios, ratio)
		}
	}
	t.Logf("steel over bw h: %s", spread(ratios))
}
