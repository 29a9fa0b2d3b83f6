package study

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Status is the outcome for one beam.
type Status string

// The outcomes.
const (
	OK         Status = "ok"
	Fails      Status = "fails"       // the given height fails a check, or a proviso fails it under Strict
	NoSolution Status = "no_solution" // no height up to MaxHeight passes
	DeepBeam   Status = "deep_beam"   // it is, or would have to be, a deep beam
)

// Result is a sized or checked beam.
type Result struct {
	Scenario scenarios.Scenario
	Status   Status
	Height   float64 // found or given; 0 if the search found none

	// Governs is the reason for the answer. Reason is that check in numbers, at
	// ReasonHeight: the step below a height that was found, the last height of a
	// search that found none, or the height itself if it was given or is the cheapest.
	Governs      Rule
	Reason       Check
	ReasonHeight float64

	// Design is set only if Designed reports true.
	Design
	Quantities Quantities

	warnings warnings
	working  Working
}

// describe fills in the design that was chosen, with its warnings and quantities.
func (r *Result) describe(b *basis, f *forces, e *evaluation) {
	// The truss of a slender span has no weight, so no check looked at it. It is still worth telling.
	if main := &e.sections[0]; f.truss.kind != NoTruss && !f.truss.weighs {
		f.splitLoads()
		describeTruss(b, f, &f.sections[0], &main.Section, &main.Truss)
	}

	r.Details = findDetails(b, f, e)
	r.warnings = findWarnings(b, f, e, &r.Details)
	r.Quantities = measure(b, f, e)
	if b.Strict && r.HasProviso() {
		r.Status = Fails
	}

	r.Span = f.span
	r.SelfWeight = f.selfWeight
	r.GammaN = f.gammaN
	r.Web = e.web
	r.Service = e.service
	r.verdict = e.verdict
	for i := range f.sections {
		bending := &r.Main
		if f.sections[i].atSupport {
			bending = &r.Support
		}
		*bending = e.sections[i]
		bending.Required = requiredSteel(b, &f.sections[i], &bending.Section)
		if bending.Truss.Weight > 0 && bending.Required.As > 0 {
			bending.Required.As = bending.Truss.As
			bending.Required.Asc = bending.Truss.Asc
		}
	}

	r.working = Working{
		Materials: b.materials,
		Cover:     b.cover,
		Theta:     b.theta,
		RLeft:     f.ultimate.RLeft,
		RRight:    f.ultimate.RRight,
		MLeft:     f.ultimate.MLeft,
		MRight:    f.ultimate.MRight,
		MainAt:    f.sections[0].at,
		Sag:       f.sag,
		SagAt:     f.sagAt,
	}
}

// Working holds the numbers behind a Design that it does not hold itself, for a calculation sheet.
type Working struct {
	Materials beam.Materials
	Cover     float64
	Theta     float64 // of the struts, in degrees

	RLeft, RRight float64 // design reactions
	MLeft, MRight float64 // design end moments, positive when they hog
	MainAt        float64 // the place of the Main section
	Sag, SagAt    float64 // the peak of the quasi-permanent elastic line, times EI, and its place
}

// Working returns the numbers with which a designed beam was evaluated.
func (r *Result) Working() Working { return r.working }

// Designed reports whether there is a section to describe, adequate or not.
func (r *Result) Designed() bool { return r != nil && (r.Status == OK || r.Status == Fails) }

// reanalyse returns the basis and the forces of a designed beam, or nil for any other.
func (r *Result) reanalyse() (*basis, *forces) {
	b, f := new(basis), new(forces)
	if !r.Designed() || b.prepare(&r.Scenario) != nil {
		return nil, nil
	}
	analyse(b, r.Height, f)
	return b, f
}
