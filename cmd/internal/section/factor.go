package section

import (
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/number"
)

// factor gives each characteristic force its design value, γf times it, and returns those forces.
func (in *Input) factor() (factored []*lone.Option) {
	for i := range lone.Options {
		o := &lone.Options[i]
		switch {
		case o.Design == "" || !in.has(o.Name):
		case in.has(o.Design):
			in.refuse(o.Name, i18n.NotBoth(i18n.Plain(o.Design), i18n.Plain(o.Name)))
		default:
			in.options[o.Design] = in.scenario.GammaF * in.options[o.Name]
			factored = append(factored, o)
		}
	}
	return factored
}

// unfactor undoes factor once the question is answered: what befell the design force is said of the one given.
func (in *Input) unfactor(o *lone.Option) {
	design := number.Round(o.Outside(in.options[o.Design]), 2)
	delete(in.options, o.Design)
	for i := range in.faults {
		if in.faults[i].input == o.Design {
			in.faults[i].input = o.Name
		}
	}
	if !slices.Contains(in.used, o.Design) {
		return
	}

	in.use(o.Name, "gamma_f")
	working := i18n.New("%s = %v %s = %v %s", "%s = %v %s = %v %s",
		lone.Named(o.Design).Symbol, in.scenario.GammaF, o.Symbol, design, number.Printed(o.Units[0].Symbol))
	if !in.has("gamma_f") {
		working = i18n.New("%v; --gamma-f gives another factor", "%v; para outro coeficiente, use --gama-f", working)
	}
	in.note(o.Name, working)
}
