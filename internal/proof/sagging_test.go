package proof

import (
	"math"
	"testing"
)

// reach is a stretch between two points of zero moment, with the section that speaks for it.
type reach struct {
	from    float64
	section *critical
	moment  float64 // its peak
}

// reaches divides the uncracked beam where its moment changes sign. A span that never sags divides where it hogs least.
func (b *built) reaches(s *shot) (all []reach) {
	hogging := func(support, x float64) reach {
		return reach{section: b.sectionOver(support), moment: -s.at(x).moment}
	}
	add := func(from float64, r reach) {
		r.from = from
		if r.section != nil {
			all = append(all, r)
		}
	}
	for _, p := range b.parts {
		left, right := hogging(p.from, p.from+beside), hogging(p.to, p.to-beside)
		switch {
		case p.overhang && p.to == 0:
			add(p.from, right)
		case p.overhang:
			add(p.from, left)
		default:
			x, peak := s.summit(p.from, p.to)
			start := p.from + bisect(x-p.from, func(u float64) float64 { return s.at(p.from + u).moment })
			end := x + bisect(p.to-x, func(u float64) float64 { return -s.at(x + u).moment })
			if left.section == nil {
				start = p.from
			}
			add(p.from, left)
			add(start, reach{section: b.sectionAt(p.place), moment: peak})
			add(end, right)
		}
	}
	return all
}

// creep is 1 + αf of a section (17.3.2.1.2).
func (c *critical) creep() float64 {
	const months = 28.0 / 30
	xi := 2 - 0.68*math.Pow(0.996, months)*math.Pow(months, 0.32)
	return 1 + xi/(1+50*lump(c.compression).area/(c.bw*c.d()))
}

// serviceCase is the uncracked beam with a share of each part's applied loads.
func (b *built) serviceCase(applied func(part int) float64) *girder {
	g := b.gross(nil)
	for i := range b.parts {
		g.loads = append(g.loads, b.loadsOn(&b.parts[i], applied(i), 1, true)...)
	}
	return g
}

// livePatterns has a share ψ of the live load on every set of parts.
func (b *built) livePatterns(psi float64) (all []*girder) {
	live := b.in.LiveShare
	for set := range 1 << len(b.parts) {
		all = append(all, b.serviceCase(func(part int) float64 { return 1 - live + float64(set>>part&1)*psi*live }))
		if live == 0 {
			break
		}
	}
	return all
}

// cracked solves a girder again, with the stiffness of each reach. The columns creep as the beam over them does.
func (b *built) cracked(g *girder, creep func(*critical) float64) *shot {
	for _, r := range b.reaches(g.solve()) {
		ei, _ := branson(&b.material, r.section.lumped(), r.moment)
		g.pieces = append(g.pieces, piece{from: r.from, flexibility: creep(r.section) / ei})
	}
	for i, p := range b.props {
		if p.spring > 0 {
			g.props[i].spring = p.spring * b.material.ecs / creep(b.sectionOver(p.at))
		}
	}
	return g.solve()
}

// farthest is the largest magnitude of a line over a part. It looks again, closely, around the best of its places.
func (p *part) farthest(line func(x float64) float64) (most float64) {
	const intervals = 30
	from, to := p.from, p.to
	for range 2 {
		step, best := (to-from)/intervals, from
		for i := range intervals + 1 {
			x := from + step*float64(i)
			if value := math.Abs(line(x)); value >= most*(1-rounding) {
				most, best = value, x
			}
		}
		from, to = max(p.from, best-step), min(p.to, best+step)
	}
	return most
}

// limited is the length that the limits of table 13.3 refer to.
func (p *part) limited() float64 {
	if p.overhang {
		return 2 * (p.to - p.from)
	}
	return p.to - p.from
}

// sagTolerance is a share of a part's limit.
const sagTolerance = 1e-4

func TestContinuousDeflectionAgreesAndIsWithinItsLimit(t *testing.T) {
	t.Parallel()
	for _, b := range inBuildings(t) {
		var lines []*shot
		for _, g := range b.livePatterns(liveShares[b.in.Occupancy].quasiPermanent) {
			lines = append(lines, b.cracked(g, (*critical).creep))
		}
		for i := range b.parts {
			b.deflects(t, i, lines)
			if b.in.Masonry {
				b.sparesWalls(t, i, lines)
			}
		}
	}
}

func (b *built) deflects(t *testing.T, i int, lines []*shot) {
	t.Helper()
	p := &b.parts[i]
	allowed := p.limited() / 250
	for _, x := range p.places(4) {
		want := noExtremes()
		for _, s := range lines {
			want.note(s.at(x).sag)
		}
		b.agrees(t, "the deflection", x, between(b.whole.Deflection(x)), want, sagTolerance*allowed)
	}

	var peak float64
	for _, s := range lines {
		peak = max(peak, p.farthest(func(x float64) float64 { return s.at(x).sag }))
	}
	if got := math.Abs(b.whole.Bays[i].Deflection); differs(got, peak, sagTolerance*allowed) {
		t.Errorf("%v: the %v deflects %g cm, shooting gives %g", b, p.place, got, peak)
	}
	b.meets(t, limit{name: "deflection of the " + p.place.String(), value: peak, most: allowed})
}

// sparesWalls takes from the long-term lines the immediate one under the beam's own weight.
func (b *built) sparesWalls(t *testing.T, i int, lines []*shot) {
	t.Helper()
	p := &b.parts[i]
	early := b.cracked(b.serviceCase(func(int) float64 { return 0 }), func(*critical) float64 { return 1 })
	var after float64
	for _, s := range lines {
		after = max(after, p.farthest(func(x float64) float64 { return s.at(x).sag - early.at(x).sag }))
	}
	allowed := min(1, p.limited()/500)
	if got := b.whole.Bays[i].AfterWalls; differs(got, after, sagTolerance*allowed) {
		t.Errorf("%v: the walls on the %v see %g cm, shooting gives %g", b, p.place, got, after)
	}
	b.meets(t, limit{name: "deflection after the walls", value: after, most: allowed})
}

func TestContinuousCrackWidthAgreesAndIsWithinItsLimit(t *testing.T) {
	t.Parallel()
	for _, b := range inBuildings(t) {
		moments := map[*critical]float64{}
		for _, g := range b.livePatterns(liveShares[b.in.Occupancy].frequent) {
			for _, r := range b.reaches(g.solve()) {
				moments[r.section] = max(moments[r.section], r.moment)
			}
		}
		for c, moment := range moments {
			o := b.opening(c, moment)
			got, want := 10*c.design.Crack.Width(), o.width()
			onTheVerge := !differs(o.overCracking, 1, peakTolerance)
			if !onTheVerge && differs(got, want, crackTolerance*want) {
				t.Errorf("%v: wk is %g mm, the fibres give %g", b, got, want)
			}
			b.meets(t, limit{name: "crack width (13.4)", value: want, most: crackLimits[b.in.Exposure]})
		}
	}
}
