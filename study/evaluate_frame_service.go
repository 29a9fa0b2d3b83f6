package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

// Bay is how one span or overhang of a beam behaves in service, under the worst pattern of live load.
type Bay struct {
	Place    Place
	From, To float64

	Section   int     // that carries its loads, as an index of Whole.Sections: a span's own, or an overhang's root
	Reference float64 // the length that its limits refer to: the span, or twice an overhang

	Deflection float64 // long-term, and negative if it is upward
	At         float64
	Limit      float64

	AfterWalls, Rotation float64 // magnitudes: what masonry above would see
	WallLimit            float64

	pattern int // the index of the service case
	creep   int // which way of creeping gave the deflection
}

// The ways in which the long-term deflection is found.
const (
	byAlphaF = iota // the factor αf of each section
	byAnnexA        // the effective modulus
	atOnce
)

// creepState is a frame's sections as stiff as one way of creeping leaves them, and the lines that they then take.
type creepState struct {
	stiffness []serviceability.Stiffness // of each section
	creep     []float64                  // the factor on each one's flexibility
	shear     []float64                  // the factor on the shear strain beside each
	lines     []beam.Line                // as last solved
	memory    []beam.Line
}

// frameService is the bays of a frame in service, with scratch memory.
type frameService struct {
	bays   []Bay
	ways   [3]creepState
	phi    float64 // with Annex A creep
	solver beam.Continuous
}

// checkWhole records the steel where the bars of a frame overlap, and the deflection of each of its bays.
func (continuousBeam) checkWhole(b *basis, f *forces, e *evaluation) {
	e.areas = resized(e.areas, len(f.sections))
	e.record(checkOverlaps(b, f, e.sections, e.areas))

	describeBays(b, f, e.sections, b.Masonry, &e.frame)
	for i := range e.frame.bays {
		e.record(checkBay(&e.frame.bays[i]))
		if b.Masonry {
			e.record(checkBayWalls(b, &e.frame.bays[i]))
		}
	}
}

// setStiffnesses overwrites the stiffnesses of each way of creeping that is in use.
func (m *frameService) setStiffnesses(b *basis, laid []Bending, phi float64) {
	for way := range m.ways {
		k := &m.ways[way]
		k.stiffness = resized(k.stiffness, len(laid))
		k.creep = resized(k.creep, len(laid))
		k.shear = resized(k.shear, len(laid))
	}
	m.phi = phi
	for i := range laid {
		m.setStiffness(b, i, &laid[i])
	}
}

// setStiffness overwrites those of section i.
func (m *frameService) setStiffness(b *basis, i int, laid *Bending) {
	section := serviceSection(laid)
	elastic := sectionStiffness(b, &section, b.materials.Ecs)
	creep := 1 + serviceability.AlphaF(&laid.Section, b.deltaXi)
	m.ways[atOnce].set(i, &elastic, 1, 1)
	m.ways[byAlphaF].set(i, &elastic, creep, creep)
	if m.phi > 0 {
		crept := sectionStiffness(b, &section, b.materials.Ecs/(1+m.phi))
		m.ways[byAnnexA].set(i, &crept, 1, 1+m.phi)
	}
}

// creepWays counts the ways in which the long-term deflection is found: byAlphaF and, if it is asked for, byAnnexA.
func creepWays(b *basis) int {
	if b.Creep == scenarios.AnnexA {
		return 2
	}
	return 1
}

func (k *creepState) set(i int, stiffness *serviceability.Stiffness, creep, shear float64) {
	k.stiffness[i] = *stiffness
	k.creep[i] = creep
	k.shear[i] = shear
}

// bend solves the frame again under a case, with each stretch as stiff as its own section (17.3.2.1).
func (m *frameService) bend(f *forces, c *serviceCase, way int) []beam.Line {
	k := &m.ways[way]
	m.stiffenSolver(f, c, k)
	k.memory = m.solver.Solve(k.memory)
	k.lines = k.memory
	return k.lines
}

// bendAgain is bend in the memory of lines, which are empty or else of the same case with other bars.
func (m *frameService) bendAgain(f *forces, c *serviceCase, way int, lines []beam.Line) []beam.Line {
	k := &m.ways[way]
	m.stiffenSolver(f, c, k)
	if len(lines) == 0 {
		lines = m.solver.Solve(lines)
	} else {
		m.solver.Restiffen(lines)
	}
	k.lines = lines
	return lines
}

// stiffenSolver gives the solver a case. The columns stay uncracked, and creep as the beam does over them.
func (m *frameService) stiffenSolver(f *forces, c *serviceCase, k *creepState) {
	fr := &f.frame
	m.solver.Bays = resized(m.solver.Bays, len(f.bays))
	m.solver.Springs = resized(m.solver.Springs, len(fr.springs))
	clear(m.solver.Springs)
	for i := range f.bays {
		y, in := &f.bays[i], &c.bays[i]
		out := &m.solver.Bays[i]
		out.Length = y.span.Length
		out.Overhang = y.overhang()
		out.Loads = in.loads
		out.Stretches.Breaks = in.breaks
		for j, section := range in.sections {
			out.Stretches.Flexibility[j] = k.creep[section] / k.stiffness[section].EI(in.moments[j])
		}
		for end, section := range y.hogging {
			if y.place == MainSpan && section != none {
				m.solver.Springs[y.support+end] = fr.springs[y.support+end] * k.stiffness[section].E / k.creep[section]
			}
		}
	}
}

// fromShear is the deflection of bay i from shear strain, whether it counts or not.
func (m *frameService) fromShear(b *basis, f *forces, c *serviceCase, way, i int) float64 {
	ga := serviceability.ShearStiffness(&f.shape, b.materials.Ecs)
	return c.bays[i].shearSag / ga * m.ways[way].shear[f.bays[i].own()]
}

// anywhere asks for the peak of a whole bay, in place of the one near some place.
const anywhere = -1

func peakOf(line, earlier *beam.Line, near float64) (deflection, x float64) {
	if near == anywhere {
		return line.Peak(earlier)
	}
	return line.PeakNear(earlier, near)
}

// peak is the largest deflection of bay i in the lines last solved, with that from shear strain if it counts.
func (m *frameService) peak(b *basis, f *forces, c *serviceCase, way, i int, near float64) (deflection, x float64) {
	deflection, x = peakOf(&m.ways[way].lines[i], nil, near)
	if f.countsShear && deflection > 0 {
		deflection += m.fromShear(b, f, c, way, i)
	}
	return deflection, x
}

// start takes the stiffnesses of laid sections, and lists the bays with their limits.
func (m *frameService) start(b *basis, f *forces, laid []Bending) {
	var phi float64
	if b.Creep == scenarios.AnnexA {
		phi = creepCoefficient(b, &f.shape)
	}
	m.setStiffnesses(b, laid, phi)
	m.bays = resized(m.bays, len(f.bays))
	for i := range f.bays {
		y := &f.bays[i]
		m.bays[i] = Bay{Place: y.place, From: y.from, To: y.to, At: y.onBeam(0)}
		m.bays[i].Limit = y.span.Reference() / b.DeflectionLimit
		m.bays[i].WallLimit = serviceability.MasonryDeflection(y.span)
	}
}

// describeBays finds the worst long-term deflection of each bay and, with walls, what masonry would see.
func describeBays(b *basis, f *forces, laid []Bending, walls bool, m *frameService) {
	fr := &f.frame
	m.start(b, f, laid)
	if walls {
		m.bend(f, &fr.early, atOnce)
	}

	for pattern := range fr.cases {
		c := &fr.cases[pattern]
		for way := range creepWays(b) {
			m.bend(f, c, way)
			for i := range m.bays {
				worst := &m.bays[i]
				if deflection, x := m.peak(b, f, c, way, i, anywhere); math.Abs(deflection) > math.Abs(worst.Deflection) {
					worst.Deflection = deflection
					worst.At = f.bays[i].onBeam(x)
					worst.pattern = pattern
					worst.creep = way
				}
				if walls {
					after, _ := m.afterWalls(b, f, c, way, i, anywhere)
					worst.AfterWalls = max(worst.AfterWalls, after)
					worst.Rotation = max(worst.Rotation, m.rotation(way, i))
				}
			}
		}
	}
}

// afterWalls is the largest deflection of bay i in the lines last solved, less what
// happened at once under the loads that came before the walls. It is a magnitude.
func (m *frameService) afterWalls(b *basis, f *forces, c *serviceCase, way, i int, near float64) (after, x float64) {
	after, x = peakOf(&m.ways[way].lines[i], &m.ways[atOnce].lines[i], near)
	if f.countsShear && after > 0 {
		after += m.fromShear(b, f, c, way, i) - m.fromShear(b, f, &f.frame.early, atOnce, i)
	}
	return math.Abs(after), x
}

// rotation is afterWalls for the end of bay i that turns more.
func (m *frameService) rotation(way, i int) float64 {
	line, early := &m.ways[way].lines[i], &m.ways[atOnce].lines[i]
	start, _ := line.Beyond(early, 0)
	end, _ := line.Beyond(early, line.Length)
	return max(math.Abs(start), math.Abs(end))
}

// checkBay holds a bay's deflection, down or up, to its share of its own span (13.3).
func checkBay(y *Bay) Check {
	return Check{Limit: TotalDeflection, Place: y.Place, Demand: math.Abs(y.Deflection), Capacity: y.Limit}
}

// checkBayWalls holds what the walls on a bay see to the limits of table 13.3.
func checkBayWalls(b *basis, y *Bay) Check {
	c := checkWalls(b, y.AfterWalls, y.WallLimit, y.Rotation)
	c.Place = y.Place
	return c
}

// complete overwrites e.service with the bay that is nearest its limit, and with the walls
// that are nearest theirs.
func (continuousBeam) complete(b *basis, f *forces, e *evaluation) {
	m, v := &e.frame, &e.service
	describeBays(b, f, e.sections, true, m)
	worst, walls := 0, 0
	for i := range m.bays {
		if checkBay(&m.bays[i]).Utilization() > checkBay(&m.bays[worst]).Utilization()+slack {
			worst = i
		}
		if checkBayWalls(b, &m.bays[i]).Utilization() > checkBayWalls(b, &m.bays[walls]).Utilization()+slack {
			walls = i
		}
	}

	y, own := &m.bays[worst], f.bays[worst].own()
	c := &f.frame.cases[y.pattern]
	*v = Service{
		Place:       y.Place,
		Upward:      y.Deflection < 0,
		Ma:          c.bays[worst].moments[1],
		Stiffness:   m.ways[atOnce].stiffness[own],
		DeltaXi:     b.deltaXi,
		AlphaF:      m.ways[byAlphaF].creep[own] - 1,
		Phi:         m.phi,
		CountsShear: f.countsShear,
		Shear:       m.fromShear(b, f, c, y.creep, worst),
		Total:       math.Abs(y.Deflection),
		Limit:       y.Limit,
		AfterWalls:  m.bays[walls].AfterWalls,
		Rotation:    m.bays[walls].Rotation,
		WallLimit:   m.bays[walls].WallLimit,
	}
	v.EI = v.Stiffness.EI(v.Ma)
	magnitude := func(way int) float64 {
		m.bend(f, c, way)
		deflection, _ := m.peak(b, f, c, way, worst, anywhere)
		return math.Abs(deflection)
	}
	v.Immediate = magnitude(atOnce)
	v.Simplified = magnitude(byAlphaF)
	if m.phi > 0 {
		v.Crept = m.ways[byAnnexA].stiffness[own]
		v.AnnexA = magnitude(byAnnexA)
	}
}

// deflectionAt ranges over the patterns of live load.
func (continuousBeam) deflectionAt(b *basis, f *forces, e *evaluation, x float64) (least, most float64) {
	m, annexA := &e.frame, e.service.Phi > 0
	i := f.bayAt(x)
	y := &f.bays[i]
	least, most = math.Inf(1), math.Inf(-1)
	for pattern := range f.frame.cases {
		c := &f.frame.cases[pattern]
		var deflection float64
		for way := byAlphaF; way == byAlphaF || way == byAnnexA && annexA; way++ {
			line := &m.bend(f, c, way)[i]
			_, here := line.At(y.within(x))
			if f.countsShear && c.bays[i].shearSag > 0 {
				here += m.fromShear(b, f, c, way, i) * line.ShearDeflection(y.within(x)) / c.bays[i].shearSag
			}
			if math.Abs(here) > math.Abs(deflection) {
				deflection = here
			}
		}
		least, most = min(least, deflection), max(most, deflection)
	}
	return least, most
}
