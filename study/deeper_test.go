package study_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// onAnOverhang draws a short cantilever or overhang, whose loads come near the root as it deepens.
func onAnOverhang(t *rapid.T) *scenarios.Scenario {
	s := scenarios.New(scenarios.NBR2026)
	length := 5 * whole(t, "length", 10, 50)
	root := 0.0
	if pick(t, "alone", true, false) {
		s.Supports, s.Span = beam.Cantilever, length
	} else {
		root = 800
		s.Span, s.RightOverhang = root, length
	}
	s.Bw = 10 * whole(t, "bw", 2, 6)
	s.Fck = pick(t, "fck", 2.5, 3, 4, 5, 7)
	s.SupportWidth = pick(t, "support", 20.0, 40, 70)
	s.Load = s.Bw * whole(t, "load", 2, 60)
	s.Position = scenarios.Distance(root + length*whole(t, "twentieths", 1, 20)/20)
	s.UDL = pick(t, "udl", 0, 0.5, 3)
	column := beam.PointLoad(s.Load*pick(t, "share", 0.001, 0.1, 1), root+length*whole(t, "tenths", 1, 10)/10)
	wall := beam.Load{Value: s.Load / length, From: root + 0.3*length, To: root + 0.8*length}
	s.MoreLoads = pick(t, "more", nil, []beam.Load{column}, []beam.Load{wall})
	return s
}

// Only a section's own proportions can fail a deeper one: it grows too slender sideways, or too deep for its span.
// Rarely, it becomes a corbel whose truss asks for more stirrups than can be built.
// Without extra steel, or under Strict, the bars of a deeper section may also deflect more or bring a proviso.
func TestADeeperSectionPassesToo(t *testing.T) {
	for _, c := range []population{
		{name: "alone", draw: realistic, oneIn: 2, floor: 10000},
		{name: "stocky", draw: stocky, oneIn: 2, floor: 5000},
		{name: "on an overhang", draw: onAnOverhang, oneIn: 2, floor: 10000},
		{name: "in a building", draw: inABuilding, oneIn: 5, floor: 2000},
	} {
		t.Run(c.name, func(t *testing.T) {
			passed := 0
			sparingly(t, c.oneIn, func(t *rapid.T) {
				s := c.draw(t)
				if s.Rules == scenarios.Published {
					s.Rules = scenarios.NBR2014
				}
				s.ExtraSteel = true
				passed += deeperStepsThatPass(t, s)
			})
			effort.Floor(t, "deeper sections", passed, c.floor)
		})
	}
}

func deeperStepsThatPass(t *rapid.T, s *scenarios.Scenario) (passed int) {
	least := size(t, s)
	for s.Height = least.Height + s.Step; least.Status == study.OK && s.Height <= 300; s.Height += s.Step {
		r := size(t, s)
		if r.Status == study.OK {
			passed++
		}
		for _, c := range r.Checks() {
			if !c.Passed() && c.Rule() != study.LateralStability && !ofACorbelsTruss(r, c) {
				t.Fatalf("it passes at %v cm, and at %v cm fails %s: %+v", least.Height, s.Height, c.Rule(), c)
			}
		}
	}
	return passed
}

func ofACorbelsTruss(r *study.Result, c study.Check) bool {
	isCorbel := func(s study.Section) bool { return s.Truss.Kind == study.Corbel }
	byTruss := c.Limit == study.StirrupArea && r.Web.Lift.Truss > r.Web.Lift.Sectional
	return byTruss && slices.ContainsFunc(r.Whole().Sections, isCorbel)
}
