package study

import "github.com/transferbeam/transferbeam/beam"

// serviceCase is a frame under one arrangement of service loads, as its gross section carries them.
type serviceCase struct{ bays []bayInService }

// bayInService divides a bay into three stretches: hogging, sagging and hogging. Any may be empty.
type bayInService struct {
	loads    []beam.Load
	breaks   [2]float64
	sections [3]int     // whose stiffness each stretch takes
	moments  [3]float64 // the peak in each, as a magnitude
	shearSag float64    // from shear strain, times G A
}

// findServiceCases solves the frame under each pattern of live load, and finds the service moments of its sections.
func (f *forces) findServiceCases() {
	fr, s := &f.frame, f.scenario
	fr.cases = fr.cases[:0]
	live := f.baysWithLiveLoad()
	for unloaded := range live + 1 { // each bit says whether a bay is without its live load
		if unloaded&^live != 0 {
			continue
		}
		fr.cases = grown(fr.cases, len(fr.cases)+1)
		c := &fr.cases[len(fr.cases)-1]
		f.solveCase(c, QuasiPermanent.factors(s), unloaded)
		c.eachMoment(func(i int, moment float64) {
			f.sections[i].sustained = max(f.sections[i].sustained, moment)
		})
		if s.LiveShare > 0 {
			c = &fr.frequent
			f.solveCase(c, Frequent.factors(s), unloaded)
		}
		c.eachMoment(func(i int, moment float64) {
			f.sections[i].frequent = max(f.sections[i].frequent, moment)
		})
	}
	f.solveCase(&fr.early, beforeWalls(s), 0)
}

// baysWithLiveLoad has a bit for each bay that carries more than the beam's own weight, of which a share is live.
func (f *forces) baysWithLiveLoad() (bays int) {
	s := f.scenario
	uniform := f.uniform(Frequent.factors(s)) != f.uniform(permanent(s))
	for i := range f.bays {
		if s.LiveShare > 0 && (uniform || len(f.bays[i].given) > 0) {
			bays |= 1 << i
		}
	}
	return bays
}

// eachMoment visits the peak moment of each stretch, with the index of its section.
func (c *serviceCase) eachMoment(visit func(section int, moment float64)) {
	for i := range c.bays {
		for j, section := range c.bays[i].sections {
			visit(section, c.bays[i].moments[j])
		}
	}
}

// solveCase overwrites c. Each bit of unloaded leaves a bay with its permanent loads alone.
func (f *forces) solveCase(c *serviceCase, loaded factors, unloaded int) {
	fr := &f.frame
	c.bays = grown(c.bays, len(f.bays))
	f.unload()
	for i := range f.bays {
		factors := loaded
		if unloaded&(1<<i) != 0 {
			factors = permanent(f.scenario)
		}
		c.bays[i].loads = f.bays[i].appendLoads(c.bays[i].loads[:0], &f.loading, factors, true)
		fr.solver.Bays[i].Loads = c.bays[i].loads
	}

	lines := fr.solve()
	for i := range f.bays {
		c.bays[i].divide(&f.bays[i], &lines[i].Diagram)
	}
}

// divide finds the stretches of a bay between its points of zero moment.
func (v *bayInService) divide(y *bay, d *beam.Diagram) {
	v.shearSag = d.PeakShearDeflection()
	if y.overhang() {
		v.breaks = [2]float64{y.span.Length, y.span.Length}
		v.sections = [3]int{y.own(), y.own(), y.own()}
		v.moments = [3]float64{d.MLeft, d.MLeft, d.MLeft}
		return
	}

	sagging, _ := d.PeakSagging()
	v.breaks[0], v.breaks[1] = d.Sagging()
	v.sections = [3]int{y.sagging, y.sagging, y.sagging}
	v.moments = [3]float64{sagging, sagging, sagging}
	for end, hogging := range [2]float64{d.MLeft, d.MRight} {
		if y.hogging[end] != none {
			v.sections[2*end] = y.hogging[end]
			v.moments[2*end] = max(0, hogging)
		}
	}
}
