package thumb

import (
	"github.com/transferbeam/transferbeam/fit"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/scenarios"
)

// JSON has the keys of the rule at the top or, if values were fitted apart, those of each rule under "parts".
// It is the same in every language.
func (s *Study) JSON() ([]byte, error) {
	english := Study{Grid: s.Grid, Parts: s.Parts, Lang: i18n.EN}
	var top orderedjson.Object
	if len(s.Parts) == 1 {
		english.addRule(&top, &s.Parts[0])
	} else {
		var parts []*orderedjson.Object
		for i := range s.Parts {
			parts = append(parts, english.partJSON(&s.Parts[i]))
		}
		top.Add("parts", parts)
	}

	bestOver := []string{}
	for _, axis := range s.Grid.BestOver() {
		bestOver = append(bestOver, axis.Param.Name())
	}
	var fixed orderedjson.Object
	for _, p := range scenarios.Params() {
		if value, constant := s.Grid.Constant(p); constant {
			addSetting(&fixed, p, value)
		}
	}
	top.Add("best_over", bestOver)
	top.Add("fixed", &fixed)
	return top.Indented()
}

// addSetting names a parameter as its column does.
func addSetting(o *orderedjson.Object, p *scenarios.Param, value scenarios.Value) {
	n, isNumber := p.Number(value)
	switch {
	case isNumber:
		o.Add(p.Column(), n)
	case !value.Given():
		o.Add(p.Column(), nil)
	case p.Switch():
		o.Add(p.Column(), p.Text(value) == "true")
	default:
		o.Add(p.Column(), p.Text(value))
	}
}

func (s *Study) partJSON(part *fit.Part) *orderedjson.Object {
	var o, when orderedjson.Object
	for _, setting := range part.When {
		addSetting(&when, setting.Param, setting.Value)
	}
	o.Add("when", &when)
	if part.Rule != nil {
		s.addRule(&o, part)
		return &o
	}
	o.Add("laws", []lawJSON{})
	o.Add("error", part.Shortage().Error())
	return &o
}

type lawJSON struct {
	Governs   string              `json:"governs"`
	Constant  float64             `json:"constant"`
	Exponents *orderedjson.Object `json:"exponents"`
	Decides   *orderedjson.Object `json:"decides"`
}

func newLawJSON(law fit.Law, variables []fit.Variable) lawJSON {
	var exponents, decides orderedjson.Object
	for i, exponent := range law.Exponents {
		if exponent != 0 {
			exponents.Add(variables[i].Param.Column(), exponent)
		}
	}
	for _, reason := range law.Reasons {
		decides.Add(string(reason.Check), reason.Beams)
	}
	governs := string(law.Governs)
	if law.Mixed() {
		governs = "mixed"
	}
	return lawJSON{Governs: governs, Constant: law.Constant, Exponents: &exponents, Decides: &decides}
}

func (s *Study) addRule(o *orderedjson.Object, part *fit.Part) {
	var laws []lawJSON
	for _, law := range part.Rule {
		laws = append(laws, newLawJSON(law, part.Variables))
	}
	var ranges orderedjson.Object
	for _, v := range part.Variables {
		ranges.Add(v.Param.Column(), [2]float64{v.Min, v.Max})
	}
	test := "between_points"
	if part.CrossValidated {
		test = "cross_validation"
	}
	accuracy := fit.Measure(part.Tested)

	o.Add("laws", laws)
	o.Add("range", &ranges)
	o.Add("test", test)
	addAccuracy(o, accuracy, part.Between)
	o.Add("poor", accuracy.Poor())

	var fitted orderedjson.Object
	addAccuracy(&fitted, fit.Measure(part.Rule.Estimate(part.Beams())), part.Fitted)
	fitted.Add("added", len(part.Added.Beams))
	fitted.Add("grid_points", part.Points)
	fitted.Add("sampled", part.Sampled())
	o.Add("fitted", &fitted)
	o.Add("latex", s.Equation(part))
}

func addAccuracy(o *orderedjson.Object, a fit.Accuracy, sample fit.Sample) {
	o.Add("beams", a.Beams)
	o.Add("within_pct", percentDown(a.Within))
	o.Add("mean_cm", tenthUp(a.Mean))
	o.Add("worst_cm", tenthUp(a.Worst))
	o.Add("too_shallow_pct", percentUp(a.Shallow))
	o.Add("too_shallow_mean_cm", tenthUp(a.MeanShallow))
	o.Add("too_shallow_worst_cm", tenthUp(a.WorstShallow))
	o.Add("far_too_shallow_pct", percentUp(a.FarShallow))
	o.Add("no_solution", sample.NoSolution)
	o.Add("at_min_height", sample.AtLeast)
}
