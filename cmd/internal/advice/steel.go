package advice

import (
	"math"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// ExtraSteel is what the bars beyond those of strength do for a beam. It is zero if there are none.
type ExtraSteel struct {
	For           study.Rule // the check that fails without them
	HeightWithout float64    // 0 if no height passes without them
}

// Added reports whether the beam has such bars.
func (e ExtraSteel) Added() bool { return e.For != "" }

// AddsSteel reports whether a scenario lets bars be added beyond what strength needs.
func AddsSteel(s *scenarios.Scenario) bool { return s.ExtraSteel && s.Rules != scenarios.Published }

// ExtraSteelOf designs a beam that passes every check again, with only the bars that strength needs.
func ExtraSteelOf(r *study.Result) ExtraSteel {
	if !AddsSteel(&r.Scenario) || !passesChecks(r) {
		return ExtraSteel{}
	}
	plain := r.Scenario
	plain.ExtraSteel = false
	same := at(plain, r.Height)
	if !same.Designed() || passesChecks(&same) {
		return ExtraSteel{}
	}
	return ExtraSteel{For: failsWithout(r, &same), HeightWithout: heightWithout(plain)}
}

// failsWithout is the check that the bars of strength fail when they have the size that was chosen.
// The nearest miss among all sizes may fail another, as thin bars do by piling up.
func failsWithout(r, nearestMiss *study.Result) study.Rule {
	s := nearestMiss.Scenario
	s.Bar = r.Main.Layout.Tension.Diameter
	if s.Bars.Count > 0 { // only those of the support were designed
		s.Bar = r.Support.Layout.Tension.Diameter
	}
	if sameSize := at(s, r.Height); sameSize.Designed() && !passesChecks(&sameSize) {
		return sameSize.Governs
	}
	return nearestMiss.Governs
}

// heightWithout sizes a scenario or, if its height is given, finds the next step up that passes.
func heightWithout(plain scenarios.Scenario) float64 {
	if plain.Height == 0 {
		return at(plain, 0).Height
	}
	for step := math.Floor(plain.Height/plain.Step) + 1; step*plain.Step <= plain.MaxHeight; step++ {
		h := number.Clean(step * plain.Step)
		if deeper := at(plain, h); passesChecks(&deeper) {
			return h
		}
	}
	return 0
}

// AtReason is the beam at the height of its Reason, which may be one that the search turned down.
func AtReason(r *study.Result) *study.Result {
	if r.Designed() && r.Height == r.ReasonHeight {
		return r
	}
	there := at(r.Scenario, r.ReasonHeight)
	return &there
}

// OutOfSteel reports whether a beam fails only in service, with the stiffest bars found.
func OutOfSteel(r *study.Result) bool {
	if !AddsSteel(&r.Scenario) || barsGiven(&r.Scenario) {
		return false
	}
	failsInService := false
	for _, c := range r.Checks() {
		if c.Passed() {
			continue
		}
		if !c.Rule().InService() {
			return false
		}
		failsInService = true
	}
	return failsInService
}

// barsGiven reports whether the user chose the bars of some section.
func barsGiven(s *scenarios.Scenario) bool {
	inSpans := s.Bars.Count + s.LeftSpanBars.Count + s.RightSpanBars.Count
	atSupports := s.SupportBars.Count + s.LeftSupportBars.Count + s.RightSupportBars.Count
	return inSpans+atSupports > 0
}

// Unproved reports whether a lower beam might pass with bars that the search did not find.
func Unproved(r *study.Result) bool {
	byStiffness := r.Governs == study.Deflection || r.Governs == study.Masonry
	return byStiffness && r.Method().LocalSearch && AddsSteel(&r.Scenario)
}

// at checks a height, or sizes the beam if it is 0. The result is empty if the height contradicts the rest.
func at(s scenarios.Scenario, height float64) study.Result {
	s.Height = height
	r, err := study.Size(&s)
	if err != nil {
		return study.Result{}
	}
	return r
}

// passesChecks is true also of a beam that only a proviso fails.
func passesChecks(r *study.Result) bool {
	for _, c := range r.Checks() {
		if !c.Passed() {
			return false
		}
	}
	return r.Designed()
}

// TrussOf is the truss that counts most in the design of a beam. It is nil if strut and tie had no part in it.
func TrussOf(r *study.Result, whole *study.Whole) (most *study.Truss) {
	if !r.Designed() {
		return nil
	}
	for i := range whole.Sections {
		t := &whole.Sections[i].Truss
		if t.Weight > 0 && (most == nil || t.Weight > most.Weight) {
			most = t
		}
	}
	return most
}
