package report

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// The units of the figures that would be too long to read in kN and cm.
const (
	kNm2 = beam.KNm * beam.M // of a stiffness
	kNm3 = kNm2 * beam.M     // of a deflection times a stiffness
)

// step is one line of working: a formula, then its numbers and its result.
type step struct{ Label, Formula, Numbers string }

// working writes out what the engine found. It solves nothing again: its only arithmetic
// sets out the terms of a result. A coefficient is printed from the constant that its formula uses.
type working struct {
	*study.Result
	found  study.Working
	whole  *study.Whole
	method study.Method
	l      i18n.Lang
}

// leadingTo is the working behind one check. A rule that has none shows only its conclusion.
func (w *working) leadingTo(c study.Check) []step {
	switch c.Rule() {
	case study.Flexure:
		return w.eachSection(w.flexure)
	case study.Ductility:
		return w.eachSection(w.ductility)
	case study.SteelRatio:
		steps := w.eachSection(w.steelRatio)
		if w.method.CutOff {
			steps = append(steps, w.overlaps(c))
		}
		return steps
	case study.BarLayout:
		return w.eachSection(w.barLayout)
	case study.Tie:
		return w.eachSection(w.tie)
	case study.ShearStrut:
		return w.strut()
	case study.Stirrups:
		return w.stirrups()
	case study.Deflection:
		return w.deflection()
	case study.Masonry:
		return w.masonry()
	case study.CrackWidth:
		return w.eachSection(w.crack)
	case study.LateralStability:
		return w.lateralStability(c)
	default:
		return nil
	}
}

// eachSection gives the steps of every section that is checked, from left to right.
func (w *working) eachSection(stepsOf func(*study.Bending) []step) (steps []step) {
	for _, s := range explain.Checked(w.whole) {
		steps = append(steps, w.at(glossary.SectionPart(w.whole, &s), stepsOf(&s.Bending)...)...)
	}
	return steps
}

// at names a part of the beam in the label of each step.
func (w *working) at(part glossary.Part, steps ...step) []step {
	for i := range steps {
		steps[i].Label = part.Label(steps[i].Label, w.l)
	}
	return steps
}

// bay is the span or overhang at a place. A support stands for the overhang whose root it is.
func (w *working) bay(place study.Place) *study.Bay {
	there := func(y study.Bay) bool { return y.Place == place || w.whole.Sections[y.Section].Place == place }
	return &w.whole.Bays[slices.IndexFunc(w.whole.Bays, there)]
}

// nameFunctions writes the functions in the working as a reader of Portuguese does.
func nameFunctions(parts []part, l i18n.Lang) {
	if l != i18n.PT {
		return
	}
	names := strings.NewReplacer("max(", "máx(", "min(", "mín(", "sin²", "sen²", "cot ", "cotg ")
	for _, p := range parts {
		for i := range p.Steps {
			s := &p.Steps[i]
			s.Formula = names.Replace(s.Formula)
			s.Numbers = names.Replace(s.Numbers)
		}
	}
}

// conclusion sets the demand against the capacity.
func (w *working) conclusion(c answer.Check) step {
	sign := "≤"
	if !c.Source.Passed() {
		sign = ">"
	}
	return step{
		Label:   w.l.T("Check", "Verificação"),
		Formula: c.Compares,
		Numbers: w.l.F("%s %s %s %s → %s", c.Demand, sign, c.Capacity, c.Unit, c.Utilization),
	}
}
