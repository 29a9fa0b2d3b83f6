package proof

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"sync"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
	"github.com/transferbeam/transferbeam/study"
)

var draws = effort.Of(8000)

// specimen is a sized beam. Only its height, bars and stirrups come from the
// result; the span, the outline and the loads are worked out again from the input.
type specimen struct {
	seed     uint64
	in       *scenarios.Scenario
	position float64 // of the column, over the span
	out      study.Result
	plain    *specimen // the same beam without extra steel; nil if this is that one, or there is none

	material material
	span     beam.Span
	outline  outline
	perched  []perched // the columns over its supports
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
	return fmt.Sprintf("seed %d (%v, C%.0f, %g × %g cm, span %.0f cm, extra steel %v)",
		b.seed, b.in.Rules, b.in.Fck/mpa, b.in.Bw, b.out.Height, b.span.Length, b.in.ExtraSteel)
}

type dice struct{ *rand.Rand }

func newDice(seed uint64) dice { return dice{Rand: rand.New(rand.NewPCG(seed, 6118))} }

func (d dice) between(lo, hi float64) float64 { return lo + (hi-lo)*d.Float64() }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, from ...T) T { return from[d.IntN(len(from))] }

// loads draws up to three point or partial loads, each of up to a total.
func (d dice) loads(length, total float64) (loads []beam.Load) {
	for range 1 + d.IntN(3) {
		from := d.between(0, 0.95*length)
		value := d.between(0.05, 1) * total
		to := d.between(from+0.02*length, length)
		if d.oneIn(2) {
			loads = append(loads, beam.Load{Value: value / length, From: from, To: to})
		} else {
			loads = append(loads, beam.Load{Value: value, From: from, To: from})
		}
	}
	return loads
}

// draw returns the random beam of a seed, not yet sized.
func draw(seed uint64) *specimen {
	d := newDice(seed)
	s := scenarios.New(pick(d, scenarios.NBR2014, scenarios.NBR2023, scenarios.NBR2026))
	b := &specimen{seed: seed, in: s, position: 0.5}
	length := b.drawShape(d)
	b.drawLoads(d, length)
	b.drawOptions(d)
	return b
}

// drawShape returns the span, clear or effective.
func (b *specimen) drawShape(d dice) (length float64) {
	s := b.in
	length = d.between(300, 1200)
	s.Supports = pick(d, beam.Simple, beam.Propped, beam.Fixed, beam.Cantilever)
	switch {
	case s.Supports == beam.Cantilever:
		length /= 3
		b.position = 1
	case s.Supports != beam.Simple && d.oneIn(2):
		s.Fixity = d.between(0, 1)
	}
	s.Span = length
	s.SupportWidth = d.between(20, 90)
	if d.oneIn(3) {
		s.Span, s.ClearSpan = 0, length
	}
	s.Bw = pick[float64](d, 15, 20, 25, 30, 40, 50, 60, 80)
	if s.Supports != beam.Cantilever && d.oneIn(3) {
		s.Hf = d.between(8, 25)
		s.BeamDistance = d.between(40, 500)
	}
	return length
}

func (b *specimen) drawLoads(d dice, length float64) {
	s := b.in
	s.Load = s.Bw * d.between(1, 7) * d.between(1, 7)
	if d.oneIn(2) {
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
}

func (b *specimen) drawOptions(d dice) {
	s := b.in
	s.Fck = float64(20+5*d.IntN(15)) * mpa
	s.Aggregate = pick(d, beam.Granite, beam.Basalt, beam.Limestone, beam.Sandstone)
	s.AggregateSize = pick(d, 0.95, 1.9, 2.5)
	s.Exposure = pick(d, beam.ExposureI, beam.ExposureII, beam.ExposureIII, beam.ExposureIV)
	s.Steel = pick(d, beam.CA50, beam.CA50, beam.CA25)
	s.StirrupSteel = pick(d, beam.CA50, beam.CA60, beam.CA25)
	s.MaxBar = pick(d, 2, 2.5, 3.2)
	s.VibratorGap = pick[float64](d, 4, 7)
	s.Masonry = d.oneIn(5)
	s.ReduceShear = d.oneIn(4)
	s.CompressionSteel = !d.oneIn(8)
	if d.oneIn(2) {
		s.ShearModel = beam.ModelII
		s.Theta = d.between(30, 45)
	}
	s.Occupancy = pick(d, serviceability.Residential, serviceability.Commercial, serviceability.Garage)
	s.ColumnLength = pick(d, 0, d.between(20, 150))
}

// face is the distance from the end of the effective span to the face of its support (14.6.2.4).
func (b *specimen) face() float64 { return min(b.in.SupportWidth/2, 0.3*b.out.Height) }

// covers is table 7.2, for beams.
var covers = map[beam.Exposure]float64{beam.ExposureI: 2.5, beam.ExposureII: 3, beam.ExposureIII: 4, beam.ExposureIV: 5}

func (b *specimen) cover() float64 { return covers[b.in.Exposure] }

// liveShares is ψ1 and ψ2 of table 11.2.
var liveShares = map[serviceability.Occupancy]struct{ frequent, quasiPermanent float64 }{
	serviceability.Residential: {frequent: 0.4, quasiPermanent: 0.3},
	serviceability.Commercial:  {frequent: 0.6, quasiPermanent: 0.4},
	serviceability.Garage:      {frequent: 0.7, quasiPermanent: 0.6},
}

// inService integrates the span under the dead load and a share of the live load.
func (b *specimen) inService(psi float64) line {
	dead := 1 - b.in.LiveShare
	return integrate(b.span, b.loads(dead+psi*b.in.LiveShare, 1))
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

// designLoads each have their own γn on a cantilever.
func (b *specimen) designLoads() []beam.Load {
	const uniform = 1 // its index
	loads := b.loads(1.4, 1.4)
	for i, l := range loads {
		switch {
		case b.span.Supports != beam.Cantilever:
		case i == uniform:
			loads[i].Value *= raised(b.span.Length / b.out.Height)
		default:
			loads[i].Value *= b.nearRoot((l.From+l.To)/2, b.span.Length)
		}
	}
	return loads
}

// rebuild describes the beam at the height that was found.
func (b *specimen) rebuild() {
	s := b.in
	b.material = newMaterial(s)
	b.span = beam.Span{Length: s.Span, Supports: s.Supports, Fixity: s.Fixity}
	if s.ClearSpan > 0 {
		b.span.Length = s.ClearSpan + b.face()
		if s.Supports != beam.Cantilever {
			b.span.Length += b.face()
		}
	}
	web := outline{bw: s.Bw, h: b.out.Height, bf: s.Bw}
	b.outline = web
	if s.Hf > 0 { // 14.6.2.2
		sagging := map[beam.Supports]float64{beam.Simple: 1, beam.Propped: 0.75, beam.Fixed: 0.6}
		a := b.span.Length * sagging[s.Supports]
		b.outline.bf = s.Bw + min(0.2*a, s.BeamDistance)
		b.outline.hf = s.Hf
	}
	b.perched = b.perches()
	b.ultimate = integrate(b.span, b.designLoads())

	add := func(o outline, design *study.Bending, hogging bool, md float64) {
		b.critical = append(b.critical, critical{
			section: newSection(o, &design.Layout),
			design:  design,
			hogging: hogging,
			md:      md,
		})
	}
	left, right := momentOver(b.perched, 0, 1), momentOver(b.perched, b.span.Length, -1)
	switch s.Supports {
	case beam.Cantilever:
		add(web, &b.out.Main, true, max(b.ultimate.hogging(), left))
	case beam.Simple:
		add(b.outline, &b.out.Main, false, max(b.ultimate.sagging, left, right))
	case beam.Propped:
		add(b.outline, &b.out.Main, false, max(b.ultimate.sagging, right))
		add(web, &b.out.Support, true, max(b.ultimate.hogging(), left))
	default:
		add(b.outline, &b.out.Main, false, b.ultimate.sagging)
		add(web, &b.out.Support, true, max(b.ultimate.hogging(), left, right))
	}
}

// size draws the beam of a seed and sizes it.
func size(seed uint64, extraSteel bool) (b *specimen, err error) {
	b = draw(seed)
	b.in.ExtraSteel = extraSteel
	b.out, err = study.Size(b.in)
	if err != nil {
		return nil, fmt.Errorf("seed %d: %w", seed, err)
	}
	if b.adequate() {
		b.rebuild()
	}
	return b, nil
}

func (b *specimen) adequate() bool { return b.out.Status == study.OK }

// sizeAll sizes each beam with and without extra steel. One that comes out the same is kept once.
var sizeAll = sync.OnceValues(func() (beams []*specimen, err error) {
	for seed := range uint64(draws) {
		plain, err := size(seed, false)
		if err != nil {
			return nil, err
		}
		extra, err := size(seed, true)
		if err != nil {
			return nil, err
		}
		extra.plain = plain

		if plain.adequate() {
			beams = append(beams, plain)
		}
		same := plain.adequate() && reflect.DeepEqual(plain.out.Design, extra.out.Design)
		if extra.adequate() && !same {
			beams = append(beams, extra)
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
	stocky, err := sizeStocky()
	if err != nil {
		t.Fatal(err)
	}
	return slices.Concat(beams, stocky)
}

// spread describes measured ratios, for go test -v.
func spread(values []float64) string {
	if len(values) == 0 {
		return "none"
	}
	v := slices.Sorted(slices.Values(values))
	n := len(v)
	return fmt.Sprintf("%d values: least %.6g, 1st percentile %.6g, median %.6g, most %.6g",
		n, v[0], v[n/100], v[n/2], v[n-1])
}

func TestSampleHoldsEveryKindOfBeam(t *testing.T) {
	beams := sized(t)
	solved := map[uint64]bool{}
	for _, b := range beams {
		solved[b.seed] = true
	}
	t.Logf("%d of %d beams sized, in %d designs", len(solved), draws+stockyDraws, len(beams))
	if len(solved) < (draws+stockyDraws)*2/3 {
		t.Fatalf("only %d of %d beams were sized", len(solved), draws+stockyDraws)
	}
	counts := map[string]int{}
	for _, b := range beams {
		s, main := b.in, &b.critical[0]
		lowered := b.plain != nil && b.out.Height < b.plain.out.Height
		for kind, is := range map[string]bool{
			"2014":                           s.Rules == scenarios.NBR2014,
			"2023":                           s.Rules == scenarios.NBR2023,
			"2026":                           s.Rules == scenarios.NBR2026,
			"simple":                         s.Supports == beam.Simple,
			"propped":                        s.Supports == beam.Propped,
			"fixed":                          s.Supports == beam.Fixed,
			"cantilever":                     s.Supports == beam.Cantilever,
			"partial fixity":                 s.Fixity < 1,
			"clear span":                     s.ClearSpan > 0,
			"C20":                            b.material.fck < 22*mpa,
			"C90":                            b.material.fck > 88*mpa,
			"CA-25":                          s.Steel == beam.CA25,
			"CA-50":                          s.Steel == beam.CA50,
			"CA-60 stirrups":                 s.StirrupSteel == beam.CA60,
			"T":                              s.Hf > 0,
			"T with its axis in the web":     s.Hf > 0 && main.design.Capacity.X > s.Hf,
			"off-centre column":              b.position != 0.5 && b.position != 1,
			"more loads":                     s.MoreLoads != nil,
			"uniform load":                   s.UDL > 0,
			"live load":                      s.LiveShare > 0,
			"no extra steel":                 !s.ExtraSteel,
			"lowered by extra steel":         lowered,
			"the same, with masonry":         lowered && s.Masonry,
			"the same, restrained":           lowered && len(b.critical) > 1,
			"masonry":                        s.Masonry,
			"Model I":                        s.ShearModel == beam.ModelI,
			"Model II":                       s.ShearModel == beam.ModelII,
			"reduced shear":                  s.ReduceShear,
			"compression steel":              main.design.Doubly,
			"compression steel at a support": b.out.Support.Doubly,
			"three tension layers":           len(main.tension) > 2,
			"two compression layers":         len(main.compression) > 1,
			"garage":                         s.Occupancy == serviceability.Garage && s.LiveShare > 0,
			"column past a support's face":   slices.ContainsFunc(b.perched, func(p perched) bool { return p.past > 0 }),
			"corbel":                         b.corbel(),
			"more than two legs":             b.out.Web.Stirrups.Legs > 2,
		} {
			count := counts[kind]
			if is {
				count++
			}
			counts[kind] = count
		}
	}
	enoughOfEach(t, counts)
}

// enoughOfEach fails a sample that has too few beams of some kind.
func enoughOfEach(t *testing.T, counts map[string]int) {
	t.Helper()
	for kind, count := range counts {
		effort.Floor(t, kind, count, 100)
	}
}

// Extra steel only widens the choice of layouts.
func TestExtraSteelNeverDeepensABeam(t *testing.T) {
	pairs := 0
	for _, b := range sized(t) {
		if b.plain != nil && b.plain.adequate() {
			pairs++
			b.meets(t, limit{name: "height", value: b.out.Height, most: b.plain.out.Height})
		}
	}
	effort.Floor(t, "beams that extra steel changes", pairs, 1000)
}
