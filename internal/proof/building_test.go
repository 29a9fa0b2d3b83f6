package proof

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

var buildingDraws = effort.Of(3000)

// built is a sized beam with neighbours, overhangs or framed columns. As with a specimen,
// only its height, bars and stirrups come from the result. Its critical sections are in the order of whole's.
type built struct {
	specimen
	whole *study.Whole

	from, to float64
	parts    []part // from left to right
	props    []prop // with springs over the modulus
}

// part is a span or an overhang.
type part struct {
	place    study.Place
	from, to float64
	overhang bool
	loads    []beam.Load // characteristic, but for the self weight
	gammaN   []float64   // of each of those
	least    float64     // that of the uniform load and the self weight
}

// drawBuilt returns the random beam of a seed, not yet sized.
func drawBuilt(seed uint64) *built {
	d := newDice(seed)
	s := scenarios.New(pick(d, scenarios.NBR2014, scenarios.NBR2023, scenarios.NBR2026))
	b := &built{specimen: specimen{seed: seed, in: s}}
	b.drawOptions(d)
	s.ExtraSteel = d.oneIn(2)
	s.Span = d.between(300, 1000)
	s.SupportWidth = d.between(20, 90)
	s.Bw = pick[float64](d, 20, 25, 30, 40, 50, 60, 80)
	if d.oneIn(4) {
		s.Hf = d.between(8, 20)
		s.BeamDistance = d.between(40, 500)
	}
	d.side(&s.LeftSpan, &s.LeftOverhang)
	d.side(&s.RightSpan, &s.RightOverhang)
	if d.oneIn(3) || !s.Continuous() {
		s.Supports = beam.Framed
		s.SupportBreadth = pick(d, 0, d.between(20, 80))
		s.FloorHeight = pick(d, 0, d.between(280, 500))
		s.ColumnsAbove = d.oneIn(2)
	}

	b.from = -s.LeftSpan - s.LeftOverhang
	b.to = s.Span + s.RightSpan + s.RightOverhang
	b.drawColumns(d)
	return b
}

// side draws a neighbouring span, an overhang, or neither.
func (d dice) side(span, overhang *float64) {
	switch d.IntN(3) {
	case 0:
		*span = d.between(250, 1000)
	case 1:
		*overhang = d.between(40, 300)
	}
}

// drawColumns leaves the place of the carried column in position.
func (b *built) drawColumns(d dice) {
	s := b.in
	s.Load = s.Bw * d.between(1, 6) * d.between(1, 6)
	b.position = pick(d, s.Span/2, d.between(0, s.Span), d.between(b.from, b.to))
	if d.oneIn(12) { // about a support
		b.position = max(b.from, d.between(-1, 1)*s.SupportWidth/2)
	}
	s.Position = scenarios.Distance(b.position)
	switch {
	case s.LeftOverhang > 0 && d.oneIn(3):
		b.position, s.Position = b.from, scenarios.LeftTip()
	case s.RightOverhang > 0 && d.oneIn(3):
		b.position, s.Position = b.to, scenarios.RightTip()
	}
	if d.oneIn(2) {
		s.UDL = d.between(0, s.Load/s.Span)
	}
	if d.oneIn(2) {
		for _, l := range d.loads(b.to-b.from, s.Load) {
			s.MoreLoads = append(s.MoreLoads, beam.Load{Value: l.Value, From: l.From + b.from, To: l.To + b.from})
		}
	}
	if d.oneIn(2) {
		s.LiveShare = d.between(0, 0.6)
	}
}

// rebuild describes the beam at the height that was found.
func (b *built) rebuild() {
	s := b.in
	b.material = newMaterial(s)
	b.span = beam.Span{Length: s.Span, Supports: s.Supports}
	b.outline = b.flanged(0.75 * s.Span)
	if s.Supports == beam.Framed || b.from < 0 && b.to > s.Span {
		b.outline = b.flanged(0.6 * s.Span)
	}

	if s.LeftSpan > 0 {
		b.props = append(b.props, prop{at: b.from})
		b.addPart(part{place: study.LeftSpan, from: b.from})
	} else if s.LeftOverhang > 0 {
		b.addPart(part{place: study.LeftOverhang, from: b.from, overhang: true})
	}
	b.props = append(b.props, prop{spring: b.spring()}, prop{at: s.Span, spring: b.spring()})
	b.addPart(part{place: study.MainSpan, to: s.Span})
	if s.RightSpan > 0 {
		b.props = append(b.props, prop{at: b.to})
		b.addPart(part{place: study.RightSpan, from: s.Span, to: b.to})
	} else if s.RightOverhang > 0 {
		b.addPart(part{place: study.RightOverhang, from: s.Span, to: b.to, overhang: true})
	}

	b.perchColumns()

	neighbour := func(length float64) outline {
		o := b.flanged(0.75 * length)
		o.bf = min(o.bf, b.outline.bf)
		return o
	}
	web := outline{bw: s.Bw, h: b.out.Height, bf: s.Bw}
	outlines := map[study.Place]outline{
		study.MainSpan:     b.outline,
		study.LeftSpan:     neighbour(s.LeftSpan),
		study.RightSpan:    neighbour(s.RightSpan),
		study.LeftSupport:  web,
		study.RightSupport: web,
	}
	for i := range b.whole.Sections {
		c := &b.whole.Sections[i]
		laid := newSection(outlines[c.Place], &c.Layout)
		b.critical = append(b.critical, critical{section: laid, design: &c.Bending, hogging: c.Hogging})
	}
}

// flanged is the outline of a span that sags over a length (14.6.2.2).
func (b *built) flanged(sagging float64) outline {
	s := b.in
	return outline{bw: s.Bw, h: b.out.Height, bf: s.Bw + min(0.2*sagging, s.BeamDistance), hf: s.Hf}
}

func (b *built) columns() float64 {
	if b.in.ColumnsAbove {
		return 2
	}
	return 1
}

// spring turns a column, fixed at its far end, by a unit couple, and returns the stiffness of those at a support.
func (b *built) spring() float64 {
	s := b.in
	if s.Supports != beam.Framed {
		return 0
	}
	height := cmp.Or(s.FloorHeight, 300)
	breadth := cmp.Or(s.SupportBreadth, s.Bw)
	inertia, _ := outline{bw: breadth, h: s.SupportWidth, bf: breadth}.gross()
	column := girder{
		from:  -1,
		to:    height,
		props: []prop{{}, {at: height, spring: math.Inf(1)}},
		loads: []beam.Load{{Value: 1, From: -1, To: -1}},
	}
	return b.columns() * inertia / -column.solve().at(0).slope
}

// addPart gives a part its loads and, on an overhang, their γn.
func (b *built) addPart(p part) {
	const uniform = 1 // its index
	s, length := b.in, p.to-p.from
	p.least = 1
	given := []beam.Load{{Value: s.Load, From: b.position, To: b.position}, {Value: s.UDL, From: b.from, To: b.to}}
	for i, l := range append(given, s.MoreLoads...) {
		from, to := max(l.From, p.from), min(l.To, p.to)
		if i == uniform || from > to || from == to && l.From != l.To {
			continue
		}
		gammaN := 1.0
		if p.overhang {
			centre := (from + to) / 2
			gammaN = b.nearRoot(max(-centre, centre-s.Span), length)
			p.least = raised(length / b.out.Height)
		}
		p.loads = append(p.loads, beam.Load{Value: l.Value, From: from, To: to})
		p.gammaN = append(p.gammaN, gammaN)
	}
	p.loads = append(p.loads, beam.Load{Value: s.UDL, From: p.from, To: p.to})
	p.gammaN = append(p.gammaN, p.least)
	b.parts = append(b.parts, p)
}

// perchColumns finds each column that is over a support, as the part on each side of that support sees it.
func (b *built) perchColumns() {
	for _, own := range b.parts {
		for i, l := range own.loads {
			over := func(p prop) bool { return math.Abs(l.From-p.at) < b.halfSupport(own.to-own.from) }
			if j := slices.IndexFunc(b.props, over); l.From == l.To && j >= 0 {
				b.perchOn(b.props[j].at, l, own.gammaN[i])
			}
		}
	}
}

func (b *built) perchOn(support float64, column beam.Load, gammaN float64) {
	for _, p := range b.parts {
		inward := map[float64]float64{p.from: 1, p.to: -1}[support]
		force := 1.4 * column.Value
		if p.overhang {
			force *= b.nearRoot(max(0, inward*(column.From-support)), p.to-p.from)
		}
		if inward != 0 {
			b.perched = append(b.perched, b.perch(column.From, support, inward, p.to-p.from, force, 1.4*gammaN*column.Value))
		}
	}
}

// designLoadsOn is loadsOn with every load fully factored.
func (b *built) designLoadsOn(p *part, columns bool) []beam.Load {
	raised := *p
	raised.loads = slices.Clone(p.loads)
	for i := range raised.loads {
		raised.loads[i].Value *= p.gammaN[i]
	}
	return b.loadsOn(&raised, 1.4, 1.4*p.least, columns)
}

// loadsOn scales the applied loads of a part, with or without its columns, and its self weight.
func (b *built) loadsOn(p *part, applied, weight float64, columns bool) []beam.Load {
	const unitWeight = 25e-6
	loads := []beam.Load{{Value: weight * unitWeight * b.outline.area(), From: p.from, To: p.to}}
	for _, l := range p.loads {
		if columns || l.From != l.To {
			l.Value *= applied
			loads = append(loads, l)
		}
	}
	return loads
}

// gross is the uncracked beam under some loads, with an EI of 1.
func (b *built) gross(loads []beam.Load) *girder {
	inertia, _ := b.outline.gross()
	g := &girder{from: b.from, to: b.to, loads: loads, props: slices.Clone(b.props)}
	for i := range g.props {
		g.props[i].spring /= inertia
	}
	return g
}

// sectionAt is the critical section of a place, or nil if it has none.
func (b *built) sectionAt(place study.Place) *critical {
	i := slices.IndexFunc(b.whole.Sections, func(s study.Section) bool { return s.Place == place })
	if i < 0 {
		return nil
	}
	return &b.critical[i]
}

// sectionOver is the section that hogs over a support at x, or nil.
func (b *built) sectionOver(x float64) *critical {
	switch x {
	case 0:
		return b.sectionAt(study.LeftSupport)
	case b.in.Span:
		return b.sectionAt(study.RightSupport)
	}
	return nil
}

// places are spread evenly over a part, with one on each side of every change of load.
func (p *part) places(intervals int) (places []float64) {
	for i := range intervals + 1 {
		places = append(places, p.from+2*beside+(p.to-p.from-4*beside)*float64(i)/float64(intervals))
	}
	for _, l := range p.loads {
		for _, x := range []float64{l.From - beside, l.To + beside} {
			if x > p.from && x < p.to {
				places = append(places, x)
			}
		}
	}
	return places
}

var sizeBuilt = sync.OnceValues(func() (beams []*built, err error) {
	for seed := range uint64(buildingDraws) {
		b := drawBuilt(seed)
		b.out, err = study.Size(b.in)
		if err != nil {
			return nil, fmt.Errorf("seed %d: %w", seed, err)
		}
		if b.adequate() {
			b.whole = b.out.Whole()
			b.rebuild()
			beams = append(beams, b)
		}
	}
	return beams, nil
})

// inBuildings returns the random continuous beams that were reported adequate. Tests must not change them.
func inBuildings(t *testing.T) []*built {
	t.Helper()
	beams, err := sizeBuilt()
	if err != nil {
		t.Fatal(err)
	}
	return beams
}

func TestSampleHoldsEveryKindOfContinuousBeam(t *testing.T) {
	beams := inBuildings(t)
	counts := map[string]int{}
	for _, b := range beams {
		s := b.in
		for kind, is := range map[string]bool{
			"framed alone":          len(b.parts) == 1,
			"framed, with more":     s.Supports == beam.Framed && len(b.parts) > 1,
			"three spans":           len(b.props) == 4,
			"two overhangs":         s.LeftOverhang > 0 && s.RightOverhang > 0,
			"span and overhang":     len(b.props) == 3 && len(b.parts) == 3,
			"column at a tip":       b.position == b.from || b.position == b.to,
			"column next door":      b.position < 0 && s.LeftSpan > 0 || b.position > s.Span && s.RightSpan > 0,
			"corbel":                slices.ContainsFunc(b.parts, func(p part) bool { return slices.Contains(p.gammaN, 1.2) }),
			"column over a support": b.perched != nil,
			"uplift":                slices.ContainsFunc(b.whole.Reactions, func(r study.Reaction) bool { return r.Least < 0 }),
			"rises":                 slices.ContainsFunc(b.whole.Bays, func(y study.Bay) bool { return y.Deflection < 0 }),
			"compression steel":     slices.ContainsFunc(b.critical, func(c critical) bool { return c.design.Doubly }),
			"reduced shear":         s.ReduceShear,
			"T":                     s.Hf > 0,
			"live load, masonry":    s.LiveShare > 0 && s.Masonry,
		} {
			count := counts[kind]
			if is {
				count++
			}
			counts[kind] = count
		}
	}
	t.Logf("%d of %d beams sized", len(beams), buildingDraws)
	enoughOfEach(t, counts)
}
