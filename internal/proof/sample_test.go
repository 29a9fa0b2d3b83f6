package proof

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

const draws = 8000

// specimen is a sized beam. Only its height, bars and stirrups come from the
// result; the span, the outline and the loads are worked out again from the input.
type specimen struct {
	seed     uint64
	in       *scenarios.Scenario
	position float64 // of the column, over the span
	out      study.Result

	material material
	span     beam.Span
	outline  outline
	ultimate line
	critical []critical // the span or a cantilever's root, then a restrained end
}

// critical is a section with the design moment that it must carry.
type critical struct {
	section
	design  *study.Bending
	hogging bool
	md      float64
}

func (b *specimen) String() string {
	return fmt.Sprintf("seed %d (%v, C%.0f, %g × %g cm, span %.0f cm)", b.seed, b.in.Rules, b.in.Fck/mpa, b.in.Bw, b.out.Height, b.span.Length)
}

type dice struct{ *rand.Rand }

func newDice(seed uint64) dice { return dice{rand.New(rand.NewPCG(seed, 6118))} }

func (d dice) between(lo, hi float64) float64 { return lo + (hi-lo)*d.Float64() }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, from ...T) T { return from[d.IntN(len(from))] }

// loads draws up to three point or partial loads, each of up to a total.
func (d dice) loads(length, total float64) (loads []beam.Load) {
	for range 1 + d.IntN(3) {
		from, value := d.between(0, 0.95*length), d.between(0.05, 1)*total
		if to := d.between(from+0.02*length, length); d.oneIn(2) {
			loads = append(loads, beam.Load{Value: value / length, From: from, To: to})
		} else {
			loads = append(loads, beam.Load{Value: value, From: from, To: from})
		}
	}
	return loads
}

func draw(seed uint64) *specimen {
	d := newDice(seed)
	s := scenarios.New(pick(d, scenarios.NBR2014, scenarios.NBR2023, scenarios.NBR2026))
	b := &specimen{seed: seed, in: s, position: 0.5}

	length := d.between(300, 1200)
	switch s.Supports = pick(d, beam.Simple, beam.Propped, beam.Fixed, beam.Cantilever); {
	case s.Supports == beam.Cantilever:
		length, b.position = length/3, 1
	case s.Supports != beam.Simple && d.oneIn(2):
		s.Fixity = d.between(0, 1)
	}
	if s.Span, s.SupportWidth = length, d.between(20, 90); d.oneIn(3) {
		s.Span, s.ClearSpan = 0, length
	}
	if s.Bw = pick[float64](d, 15, 20, 25, 30, 40, 50, 60, 80); s.Supports != beam.Cantilever && d.oneIn(3) {
		s.Hf, s.BeamDistance = d.between(8, 25), d.between(40, 500)
	}

	if s.Load = s.Bw * d.between(1, 7) * d.between(1, 7); d.oneIn(2) {
		b.position = d.between(0.05, 0.95)
		s.Position = scenarios.Fraction(b.position)
	}
	if d.oneIn(2) {
		s.UDL = d.between(0, s.Load/length)
	}
	if d.oneIn(3) {
		s.MoreLoads = d.loads(length, s.Load)
	}
	if d.oneIn(2) {
		s.LiveShare = d.between(0, 0.6)
	}

	s.Fck = float64(20+5*d.IntN(15)) * mpa
	s.Aggregate = pick(d, beam.Granite, beam.Basalt, beam.Limestone, beam.Sandstone)
	s.AggregateSize = pick(d, 0.95, 1.9, 2.5)
	s.Exposure = pick(d, beam.ExposureI, beam.ExposureII, beam.ExposureIII, beam.ExposureIV)
	s.Steel, s.StirrupSteel = pick(d, beam.CA50, beam.CA50, beam.CA25), pick(d, beam.CA50, beam.CA60, beam.CA25)
	s.MaxBar, s.VibratorGap = pick(d, 2, 2.5, 3.2), pick[float64](d, 4, 7)
	s.Masonry, s.ReduceShear, s.CompressionSteel = d.oneIn(5), d.oneIn(4), !d.oneIn(8)
	if d.oneIn(2) {
		s.ShearModel, s.Theta = beam.ModelII, d.between(30, 45)
	}
	return b
}

// face is the distance from the end of the effective span to the face of its support (14.6.2.4).
func (b *specimen) face() float64 { return min(b.in.SupportWidth/2, 0.3*b.out.Height) }

func (b *specimen) cover() float64 {
	return map[beam.Exposure]float64{beam.ExposureI: 2.5, beam.ExposureII: 3, beam.ExposureIII: 4, beam.ExposureIV: 5}[b.in.Exposure]
}

// loads scales the applied loads and the self weight.
func (b *specimen) loads(applied, weight float64) []beam.Load {
	const unitWeight = 25e-6
	column := b.position * b.span.Length
	loads := []beam.Load{
		{Value: applied * b.in.Load, From: column, To: column},
		{Value: applied*b.in.UDL + weight*unitWeight*b.outline.area(), To: b.span.Length},
	}
	for _, l := range b.in.MoreLoads {
		l.Value *= applied
		loads = append(loads, l)
	}
	return loads
}

// rebuild describes the beam at the height that was found.
func (b *specimen) rebuild() {
	s := b.in
	b.material = newMaterial(s)
	b.span = beam.Span{Length: s.Span, Supports: s.Supports, Fixity: s.Fixity}
	if s.ClearSpan > 0 {
		if b.span.Length = s.ClearSpan + b.face(); s.Supports != beam.Cantilever {
			b.span.Length += b.face()
		}
	}
	web := outline{bw: s.Bw, h: b.out.Height, bf: s.Bw}
	if b.outline = web; s.Hf > 0 { // 14.6.2.2
		a := b.span.Length * map[beam.Supports]float64{beam.Simple: 1, beam.Propped: 0.75, beam.Fixed: 0.6}[s.Supports]
		b.outline.bf, b.outline.hf = s.Bw+min(0.2*a, s.BeamDistance), s.Hf
	}
	b.ultimate = integrate(b.span, b.loads(1.4, 1.4))

	add := func(o outline, design *study.Bending, hogging bool, md float64) {
		b.critical = append(b.critical, critical{newSection(o, &design.Layout), design, hogging, md})
	}
	if s.Supports == beam.Cantilever {
		add(web, &b.out.Main, true, b.ultimate.hogging())
		return
	}
	if add(b.outline, &b.out.Main, false, b.ultimate.sagging); s.Supports != beam.Simple {
		add(web, &b.out.Support, true, b.ultimate.hogging())
	}
}

var sizeAll = sync.OnceValues(func() (beams []*specimen, err error) {
	for seed := range uint64(draws) {
		b := draw(seed)
		if b.out, err = study.Size(b.in); err != nil {
			return nil, fmt.Errorf("seed %d: %w", seed, err)
		}
		if b.out.Status == study.OK {
			b.rebuild()
			beams = append(beams, b)
		}
	}
	return beams, nil
})

// sized returns the random beams that were reported adequate. Tests must not change them.
func sized(t *testing.T) []*specimen {
	t.Helper()
	beams, err := sizeAll()
	if err != nil {
		t.Fatal(err)
	}
	return beams
}

// spread describes measured ratios, for go test -v.
func spread(values []float64) string {
	if len(values) == 0 {
		return "none"
	}
	v, n := slices.Sorted(slices.Values(values)), len(values)
	return fmt.Sprintf("%d values: least %.6g, 1st percentile %.6g, median %.6g, most %.6g", n, v[0], v[n/100], v[n/2], v[n-1])
}

func TestSampleHoldsEveryKindOfBeam(t *testing.T) {
	const least = 100
	beams := sized(t)
	if t.Logf("%d of %d beams sized", len(beams), draws); len(beams) < draws*2/3 {
		t.Fatalf("only %d of %d beams were sized", len(beams), draws)
	}
	counts := map[string]int{}
	for _, b := range beams {
		s, main := b.in, &b.critical[0]
		for kind, is := range map[string]bool{
			"2014": s.Rules == scenarios.NBR2014, "2023": s.Rules == scenarios.NBR2023, "2026": s.Rules == scenarios.NBR2026,
			"simple": s.Supports == beam.Simple, "propped": s.Supports == beam.Propped,
			"fixed": s.Supports == beam.Fixed, "cantilever": s.Supports == beam.Cantilever,
			"partial fixity": s.Fixity < 1, "clear span": s.ClearSpan > 0,
			"C20": b.material.fck < 22*mpa, "C90": b.material.fck > 88*mpa,
			"CA-25": s.Steel == beam.CA25, "CA-50": s.Steel == beam.CA50, "CA-60 stirrups": s.StirrupSteel == beam.CA60,
			"T": s.Hf > 0, "T with its axis in the web": s.Hf > 0 && main.design.Capacity.X > s.Hf,
			"off-centre column": b.position != 0.5 && b.position != 1,
			"more loads":        s.MoreLoads != nil, "uniform load": s.UDL > 0, "live load": s.LiveShare > 0, "masonry": s.Masonry,
			"Model I": s.ShearModel == beam.ModelI, "Model II": s.ShearModel == beam.ModelII, "reduced shear": s.ReduceShear,
			"compression steel": main.design.Doubly, "compression steel at a support": b.out.Support.Doubly,
			"three tension layers": len(main.tension) > 2, "two compression layers": len(main.compression) > 1,
			"more than two legs": b.out.Web.Stirrups.Legs > 2,
		} {
			count := counts[kind]
			if is {
				count++
			}
			counts[kind] = count
		}
	}
	t.Log(counts)
	for kind, count := range counts {
		if count < least {
			t.Errorf("%s: %d beams, want at least %d", kind, count, least)
		}
	}
}
