package proof

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
)

// The integrators know only forces, so a couple is given to them as what it stands for: two opposite forces close by.
const (
	coupleArm = 1e-5
	clearance = 2 * coupleArm // of a sample from a change of loading

	// Tolerances, on the sum of the loads and its products with the length.
	valueTolerance   = 1e-6
	sampledTolerance = 2e-5 // a peak may fall between two samples
)

// signedLoads draws forces and couples. Many share a place, or stand on an end.
func (d dice) signedLoads(length float64) (loads []beam.Load) {
	place := func() float64 { return length * pick(d, d.Float64(), float64(d.IntN(9))/8) }
	downward := d.oneIn(6)
	for range 1 + d.IntN(6) {
		one, other := place(), place()
		force := d.between(-500, 500)
		if downward {
			force = math.Abs(force)
		}
		switch kind := d.IntN(3); {
		case kind == 0 && !downward:
			loads = append(loads, beam.CoupleLoad(force*length/4, one))
		case kind == 1 && one != other:
			loads = append(loads, beam.Load{Value: 2 * force / length, From: min(one, other), To: max(one, other)})
		default:
			loads = append(loads, beam.PointLoad(force, one))
		}
	}
	return loads
}

// seat is where a bay lies on a girder. Its places start at origin, and run rightward if way is 1 and leftward if −1.
type seat struct{ origin, way, length float64 }

func (s seat) on(x float64) float64 { return s.origin + s.way*x }

// forces moves the loads of a bay to its girder. A clockwise couple lifts on its left and presses on its right.
func (s seat) forces(loads []beam.Load) (forces []beam.Load) {
	for _, l := range loads {
		one, other := s.on(l.From), s.on(l.To)
		if l.Kind != beam.Couple {
			forces = append(forces, beam.Load{Value: l.Value, From: min(one, other), To: max(one, other)})
			continue
		}
		other = s.on(l.From + math.Copysign(coupleArm, s.length/2-l.From))
		force := l.Value / (other - one)
		forces = append(forces, beam.PointLoad(-force, one), beam.PointLoad(force, other))
	}
	return forces
}

// probe is the integrated beam at a place of a bay, as seen with the bay's places running rightward.
type probe struct {
	x float64
	state
}

// read samples a bay closely, and on both sides of each change of loading.
func (s seat) read(solved *shot, loads []beam.Load) (probes []probe) {
	const steps = 400
	for _, piece := range divide(s.length, loads) {
		for i := 0; piece.to > piece.from && i <= steps; i++ {
			x := piece.from + clearance + (piece.to-piece.from-2*clearance)*float64(i)/steps
			at := solved.at(s.on(x))
			at.shear *= s.way
			at.slope *= s.way
			probes = append(probes, probe{x: x, state: at})
		}
	}
	return probes
}

// judge compares the figures of one drawn beam.
type judge struct {
	*testing.T
	drawn               string
	force, moment, line float64 // the scales of a shear, a moment, and a deflection times EI
}

func newJudge(t *testing.T, seed uint64, length float64, loads []beam.Load) judge {
	j := judge{T: t, drawn: fmt.Sprint("seed ", seed)}
	for _, l := range loads {
		switch {
		case l.Kind == beam.Couple:
			j.force += math.Abs(l.Value) / length
		case l.From == l.To:
			j.force += math.Abs(l.Value)
		default:
			j.force += math.Abs(l.Value) * length / 2 // the force that it was drawn from
		}
	}
	j.moment = j.force * length
	j.line = j.moment * length * length / 10
	return j
}

func (j judge) same(name string, got, want, tolerance float64) {
	if differs(got, want, tolerance) {
		j.Fatalf("%s: %s is %g, integration gives %g", j.drawn, name, got, want)
	}
}

func mostOf(probes []probe, value func(probe) float64) (most float64) {
	for _, r := range probes {
		most = max(most, value(r))
	}
	return most
}

// forcesOf holds the shears and the moments of a diagram, and their extremes, to the probes.
func (j judge) forcesOf(d *beam.Diagram, probes []probe) {
	for _, r := range probes {
		j.same("shear", d.ShearAfter(r.x), r.shear, valueTolerance*j.force)
		j.same("moment", d.Moment(r.x), r.moment, valueTolerance*j.moment)
	}
	shear := mostOf(probes, func(r probe) float64 { return math.Abs(r.shear) })
	j.same("peak shear", d.PeakShear(), shear, valueTolerance*j.force)

	for sign, find := range map[float64]func() (float64, float64){1: d.PeakSagging, -1: d.PeakHoggingAt} {
		peak, x := find()
		sampled := mostOf(probes, func(r probe) float64 { return sign * r.moment })
		j.same("peak moment", peak, sampled, sampledTolerance*j.moment)
		there := max(0, sign*d.MomentBefore(max(x, clearance)), sign*d.MomentAfter(min(x, d.Length-clearance)))
		j.same("moment at its peak", peak, there, valueTolerance*j.moment)
	}
	j.stretchesOf(d, probes)
	j.shearDeflectionOf(d, probes)
	j.reliefsOf(d, probes)
}

func (j judge) stretchesOf(d *beam.Diagram, probes []probe) {
	tolerance := sampledTolerance * j.moment
	from, to := d.Sagging()
	var last beam.Stretch
	for _, s := range d.AppendStretches(nil) {
		if s.From != last.To || s.To <= s.From || s.Peak*last.Peak > 0 {
			j.Fatalf("%s: %+v follows %+v", j.drawn, s, last)
		}
		within := slices.DeleteFunc(slices.Clone(probes), func(r probe) bool { return r.x < s.From || r.x > s.To })
		sign := math.Copysign(1, s.Peak)
		own := mostOf(within, func(r probe) float64 { return sign * r.moment })
		opposite := mostOf(within, func(r probe) float64 { return -sign * r.moment })
		j.same("peak of a stretch", sign*s.Peak, own, tolerance)
		j.same("moment of the wrong sign in a stretch", 0, opposite, valueTolerance*j.moment)
		if s.Peak > tolerance {
			j.same("sagging outside Sagging", max(0, from-s.From, s.To-to), 0, clearance)
		}
		last = s
	}
	j.same("end of the stretches", last.To, d.Length, 0)
	if to-from > clearance {
		hogging := max(0, -d.MomentAfter(from), -d.MomentBefore(to))
		j.same("hogging at the ends of Sagging", hogging, 0, valueTolerance*j.moment)
	}
}

// shearDeflectionOf sums the shear by trapezia, and turns a span back on to its right support.
func (j judge) shearDeflectionOf(d *beam.Diagram, probes []probe) {
	areas := make([]float64, len(probes))
	for i := 1; i < len(probes); i++ {
		areas[i] = areas[i-1] + (probes[i].x-probes[i-1].x)*(probes[i].shear+probes[i-1].shear)/2
	}
	var turn, peak float64
	if d.Supports != beam.Cantilever {
		turn = areas[len(areas)-1] / d.Length
	}
	for i, r := range probes {
		j.same("shear deflection", d.ShearDeflection(r.x), areas[i]-turn*r.x, valueTolerance*j.moment)
		peak = max(peak, areas[i]-turn*r.x)
	}
	j.same("peak shear deflection", d.PeakShearDeflection(), peak, sampledTolerance*j.moment)
}

// reliefsOf holds the reduced shears between the whole shear and that beyond the reach of any relief.
func (j judge) reliefsOf(d *beam.Diagram, probes []probe) {
	face, depth := d.Length/50, d.Length/11
	tolerance := valueTolerance * j.force
	for from := 0.0; from < d.Length; from = d.Next(from) {
		to := d.Next(from)
		var whole, beyond float64
		for _, r := range probes {
			if r.x < from || r.x > to {
				continue
			}
			whole = max(whole, math.Abs(r.shear))
			if r.shear > 0 && r.x > 2*depth || r.shear < 0 && r.x < d.Length-2*depth {
				beyond = max(beyond, math.Abs(r.shear))
			}
		}
		if reduced := d.ReducedShear(from, to, face, depth); reduced < beyond-tolerance || reduced > whole+tolerance {
			j.Fatalf("%s: the reduced shear from %g is %g, outside %g to %g", j.drawn, from, reduced, beyond, whole)
		}
	}
	between := mostOf(probes, func(r probe) float64 {
		if r.x < face || r.x > d.Length-face {
			return 0
		}
		return math.Abs(r.shear)
	})
	if got := d.FaceShear(face); got < between-tolerance || got > d.PeakShear()+tolerance {
		j.Fatalf("%s: the shear at the faces is %g, outside %g to %g", j.drawn, got, between, d.PeakShear())
	}
}

// lineOf holds the elastic line of a diagram, and its extremes, to the probes.
func (j judge) lineOf(d *beam.Diagram, probes []probe) {
	for _, r := range probes {
		j.same("slope", d.Slope(r.x), r.slope, 10*valueTolerance*j.line/d.Length)
		j.same("deflection", d.Deflection(r.x), r.sag, valueTolerance*j.line)
	}
	down, x := d.PeakDeflection()
	j.same("peak deflection", down, mostOf(probes, func(r probe) float64 { return r.sag }), sampledTolerance*j.line)
	j.same("deflection at its peak", down, max(0, d.Deflection(x)), valueTolerance*j.line)
	greatest, x := d.GreatestDeflection()
	j.same("greatest deflection", math.Abs(greatest), mostOf(probes, probe.movement), sampledTolerance*j.line)
	j.same("deflection at its greatest", greatest, d.Deflection(x), valueTolerance*j.line)
}

func (r probe) movement() float64 { return math.Abs(r.sag) }

// marched is a span integrated from a known state at its left end.
func marched(length float64, forces []beam.Load, at state) *shot {
	s := &shot{cells: (&girder{to: length, loads: forces}).cut()}
	for i := range s.cells {
		c := &s.cells[i]
		at.shear -= c.force
		c.start = at
		at = c.advance(c.to, 1)
	}
	return s
}

func TestSignedLoadsOnASpanAgreeWithIntegration(t *testing.T) {
	for seed := range uint64(effort.Of(1500)) {
		d := newDice(seed)
		span := beam.Span{
			Length:   d.between(200, 1200),
			Supports: pick(d, beam.Simple, beam.Propped, beam.Fixed, beam.Cantilever, beam.Framed),
			Fixity:   pick(d, 1, d.Float64()),
		}
		loads := d.signedLoads(span.Length)
		if err := span.Validate(loads); err != nil {
			t.Fatal(err)
		}
		got := span.Analyse(loads)

		if span.Supports == beam.Framed {
			span.Supports = beam.Fixed
		}
		place := seat{way: 1, length: span.Length}
		forces := place.forces(loads)
		want := integrate(span, forces)
		j := newJudge(t, seed, span.Length, loads)
		j.same("left moment", got.MLeft, -want.start.moment, valueTolerance*j.moment)
		j.same("right moment", got.MRight, -want.end.moment, valueTolerance*j.moment)
		j.same("left reaction", got.RLeft, want.start.shear, valueTolerance*j.force)
		j.same("right reaction", got.RRight, -want.end.shear, valueTolerance*j.force)
		probes := place.read(marched(span.Length, forces, want.start), loads)
		j.forcesOf(&got, probes)
		j.lineOf(&got, probes)
	}
}

// signedBeam draws up to three spans, which may overhang and be held by springs, and says where each bay lies.
func (d dice) signedBeam() (c beam.Continuous, seats []seat) {
	add := func(place seat, overhang bool) {
		c.Bays = append(c.Bays, beam.Bay{Length: place.length, Overhang: overhang, Loads: d.signedLoads(place.length)})
		seats = append(seats, place)
	}
	spring := func() { c.Springs = append(c.Springs, pick(d, 0, 0, d.between(0.001, 0.05))) }
	if d.oneIn(2) {
		add(seat{way: -1, length: float64(200 + d.IntN(100))}, true)
	}
	spring()
	var end float64
	for range 1 + d.IntN(3) {
		length := float64(300 + d.IntN(500))
		add(seat{origin: end, way: 1, length: length}, false)
		spring()
		end += length
	}
	if d.oneIn(2) {
		add(seat{origin: end, way: 1, length: float64(200 + d.IntN(100))}, true)
	}
	return c, seats
}

// shoot integrates a continuous beam as one girder.
func shoot(c *beam.Continuous, seats []seat) *shot {
	g := girder{props: []prop{{spring: c.Springs[0]}}}
	for i, bay := range c.Bays {
		place := seats[i]
		g.from = min(g.from, place.on(bay.Length))
		g.to = max(g.to, place.on(bay.Length))
		g.loads = append(g.loads, place.forces(bay.Loads)...)
		if !bay.Overhang {
			g.props = append(g.props, prop{at: g.to, spring: c.Springs[len(g.props)]})
		}
		first := len(g.pieces)
		for _, s := range bay.StretchList {
			g.pieces = append(g.pieces, piece{from: min(place.on(s.From), place.on(s.To)), flexibility: s.Flexibility})
		}
		if place.way < 0 {
			slices.Reverse(g.pieces[first:])
		}
	}
	return g.solve()
}

// Each beam is solved with one stiffness, and again with another in each stretch of one sign.
func TestSignedLoadsOnAContinuousBeamAgreeWithIntegration(t *testing.T) {
	var reused []beam.Line
	var longLists int
	for seed := range uint64(effort.Of(450)) {
		d := newDice(seed)
		c, seats := d.signedBeam()
		var loads []beam.Load
		for _, bay := range c.Bays {
			loads = append(loads, bay.Loads...)
		}
		j := newJudge(t, seed, 500, loads)

		uniform, uniformShot := c.Solve(nil), shoot(&c, seats)
		for i := range c.Bays {
			bay := &c.Bays[i]
			bay.StretchList = uniform[i].AppendStretches(nil)
			for k := range bay.StretchList {
				bay.StretchList[k].Flexibility = d.between(0.3, 1)
			}
			if len(bay.StretchList) > 3 {
				longLists++
			}
		}
		reused = c.Solve(reused)
		variedShot := shoot(&c, seats)

		for i, bay := range c.Bays {
			before := seats[i].read(uniformShot, bay.Loads)
			after := seats[i].read(variedShot, bay.Loads)
			j.forcesOf(&uniform[i].Diagram, before)
			j.forcesOf(&reused[i].Diagram, after)
			if !bay.Overhang {
				j.lineOf(&uniform[i].Diagram, before)
			}
			j.trueLineOf(&uniform[i], nil, before)
			j.trueLineOf(&reused[i], nil, after)
			for k := range after {
				after[k].sag -= before[k].sag
			}
			j.trueLineOf(&reused[i], &uniform[i], after)
		}
	}
	effort.Floor(t, "bays of more than three stretches", longLists, 100)
}

func (j judge) trueLineOf(line, earlier *beam.Line, probes []probe) {
	for _, r := range probes {
		_, deflection := line.Beyond(earlier, r.x)
		j.same("the line", deflection, r.sag, valueTolerance*j.line)
	}
	peak, x := line.Peak(earlier)
	_, there := line.Beyond(earlier, x)
	j.same("peak of the line", math.Abs(peak), mostOf(probes, probe.movement), sampledTolerance*j.line)
	j.same("the line at its peak", peak, there, valueTolerance*j.line)
}

// The statics take them, but the design of a beam does not.
func TestScenarioRefusesLoadsThatAreNotDownward(t *testing.T) {
	for _, load := range []beam.Load{beam.PointLoad(-300, 100), {Value: -0.1, To: 200}, beam.CoupleLoad(50, 100)} {
		s := scenarios.New(scenarios.NBR2026)
		s.Span, s.Load = 700, 500
		s.MoreLoads = []beam.Load{load}
		err := s.Validate()
		if err == nil || !strings.Contains(err.Error(), "more_loads") || !strings.Contains(err.Error(), "downward") {
			t.Errorf("%+v: got %v", load, err)
		}
	}
}
