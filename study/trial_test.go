package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Trial is what a plain trial of every layout finds at one height. It uses Evaluate, and nothing of the search.
type Trial struct {
	Passes    bool
	Area      float64 // of the lightest layout that passes
	Count     int     // the fewest bars with that area
	InService float64 // the least utilization in service of any sound layout, or +Inf
}

// TryEveryLayout tries each size of bar and of stirrup, with every count at every face, at the scenario's Height.
func TryEveryLayout(s *scenarios.Scenario) (Trial, error) {
	var b basis
	if err := b.prepare(s); err != nil {
		return Trial{}, err
	}
	var f forces
	analyse(&b, s.Height, &f)

	t := Trial{Area: math.Inf(1), InService: math.Inf(1)}
	var d design
	for _, bar := range b.barSizes {
		for _, stirrup := range b.stirrupSizes {
			choices := make([][]sectionBars, len(f.sections))
			for i := range f.sections {
				choices[i] = soundAlone(&b, &f.sections[i], bar, stirrup)
			}
			d.bars = make([]sectionBars, len(f.sections))
			eachCombination(choices, d.bars, func() {
				proposeAround(&b, &f, stirrup, &d.candidate, &d.evaluation)
				evaluate(&b, &f, &d.candidate, &d.evaluation)
				t.note(&d)
			})
		}
	}
	return t, nil
}

func (t *Trial) note(d *design) {
	if utilization, sound := d.inService(); sound {
		t.InService = min(t.InService, utilization)
	}
	amount := d.steel()
	less := amount.area < t.Area-1e-6
	fewer := amount.area < t.Area+1e-6 && amount.count < t.Count
	if !d.failed && (less || fewer) {
		t.Passes = true
		t.Area = amount.area
		t.Count = amount.count
	}
}

// soundAlone lists the layouts that pass the checks of their own section, so that not every pair need be evaluated.
func soundAlone(b *basis, s *section, bar, stirrup float64) (sound []sectionBars) {
	if given := b.givenBars(s); given.tension.Count > 0 {
		if given.compression.Count == 0 {
			given.compression = beam.Hangers()
		}
		return []sectionBars{given}
	}

	mostArea := 1.001 * b.MaxSteelRatio * s.shape.Bw * s.shape.H
	var laid Bending
	for tension := (beam.Bars{Count: 2, Diameter: bar}); tension.Area() < mostArea; tension.Count++ {
		opposite := []beam.Bars{beam.Hangers()}
		for top := (beam.Bars{Count: 2, Diameter: bar}); b.CompressionSteel; top.Count++ {
			if tension.Area()+top.Area() > mostArea {
				break
			}
			opposite = append(opposite, top)
		}
		for _, compression := range opposite {
			bars := sectionBars{tension: tension, compression: compression}
			layBars(b, s, bars, stirrup, &laid)
			if !checkBarLayout(b, s, &laid).Passed() {
				continue
			}
			laid.Capacity = b.materials.Capacity(&laid.Section)
			if checkFlexure(s, &laid).Passed() && checkDuctility(b, s, &laid).Passed() {
				sound = append(sound, bars)
			}
		}
	}
	return sound
}

// eachCombination calls visit with chosen holding each way to take one layout from each list.
func eachCombination(choices [][]sectionBars, chosen []sectionBars, visit func()) {
	if len(choices) == 0 {
		visit()
		return
	}
	for _, bars := range choices[0] {
		chosen[0] = bars
		eachCombination(choices[1:], chosen[1:], visit)
	}
}
