package section

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Input is what was given about a section. Reading a value marks it as used.
type Input struct {
	scenario scenarios.Scenario
	params   []string           // the names of those that were given
	options  map[string]float64 // by flag, in kN and cm
	twofold  map[string]string  // by flag, an area such as 3.393, which only the section can settle
	used     []string           // names of options and parameters
	notes    []note
	faults   []fault
	derived  *subject // if its d was worked out
	listed   bool     // it is a row of a list, whose cells may give what flags do
}

// note is something that was assumed, or not used.
type note struct {
	i18n.Message
	topic string // the same for notes that differ only in their figures
}

// fault is what is wrong with one input.
type fault struct {
	input   string // the name of an option or a parameter
	err     error
	missing bool
}

func (f *fault) atFlag() error { return i18n.At(flag(f.input), f.err) }

func flag(input string) string { return "--" + strings.ReplaceAll(input, "_", "-") }

// NewInput starts with the parameters. Set adds the options.
func NewInput(settings *scenarios.Settings) *Input {
	in := &Input{scenario: *settings.Base(), options: map[string]float64{}, twofold: map[string]string{}}
	for _, name := range lone.Params {
		if settings.Has(name) {
			in.params = append(in.params, name)
		}
	}
	return in
}

// Set reads an option.
func (in *Input) Set(o *lone.Option, text string) error {
	var context number.Context
	reading, _ := number.Scan(text)
	delete(in.twofold, o.Name)
	if reading.Ambiguous && o.Units[0].Symbol == number.CM2.Symbol && o.Allows(reading.Value) {
		context.Mark = reading.Mark // until settleAreas
		in.twofold[o.Name] = text
	}

	value, err := o.Parse(text, context)
	if err != nil {
		return i18n.At("--"+o.Name, err)
	}
	in.options[o.Name] = o.Inside(value)
	return nil
}

// settleAreas refuses an area such as 1.200 if the section, of a gross area in cm², could hold either reading.
func (in *Input) settleAreas(gross float64) {
	for _, o := range lone.Options {
		text, ok := in.twofold[o.Name]
		if !ok {
			continue
		}
		within := o.Quantity
		within.Max = gross
		if _, err := within.Convert(text, number.Context{}); err != nil {
			in.refuse(o.Name, err)
		}
	}
}

// has reports whether an option or a parameter was given, without marking it as used.
func (in *Input) has(name string) bool {
	_, given := in.options[name]
	return given || slices.Contains(in.params, name)
}

// optional reads an option, which is 0 if it was not given.
func (in *Input) optional(name string) (value float64, given bool) {
	in.use(name)
	value, given = in.options[name]
	return value, given
}

// or reads an option that has a default.
func (in *Input) or(name string, otherwise float64) float64 {
	if value, given := in.optional(name); given {
		return value
	}
	return otherwise
}

// need reads an option, and refuses the input if it was not given.
func (in *Input) need(name string) float64 {
	value, given := in.optional(name)
	if !given {
		o := lone.Named(name)
		err := i18n.New("missing; give the %v: %v", "falta informar: %v (%v)", o.Help, o.Allowed())
		if other := lone.StandIn(name); other != "" {
			err = i18n.New("%v; or the characteristic one, as --%s", "%v; ou o valor característico, em --%s", err, other)
		}
		if name == "d" {
			err = i18n.New("%v; or --height and --bar, to have it worked out",
				"%v; ou --altura e --bitola, para que seja calculada", err)
		}
		in.faults = append(in.faults, fault{input: name, err: err, missing: true})
	}
	return value
}

// use marks names as used. Params need it, since they are read from the scenario.
func (in *Input) use(names ...string) { in.used = append(in.used, names...) }

func (in *Input) note(topic string, m i18n.Message) {
	in.notes = append(in.notes, note{Message: m, topic: topic})
}

// noteAssumed says what was taken for an input, which has a symbol and a flag.
func (in *Input) noteAssumed(symbol string, flagName, value i18n.Message) {
	if in.listed {
		in.note(symbol, i18n.New(
			"no cell or flag gives %s: %v assumed",
			"nenhuma célula ou opção informa %s: adotou-se %v",
			symbol, value))
		return
	}
	in.note(symbol, i18n.New("--%v was not given: %v assumed", "na falta de --%v, adotou-se %v", flagName, value))
}

// refuse records what is wrong with an input. Reading goes on, to find the other mistakes too.
func (in *Input) refuse(input string, err error) {
	in.faults = append(in.faults, fault{input: input, err: err})
}

// refuseBoth refuses an option if a parameter gives the same thing.
func (in *Input) refuseBoth(option, param string) {
	if in.has(option) && in.has(param) {
		in.refuse(option, i18n.NotBoth(i18n.Plain(option), typed(param)))
	}
}

// typed is the name that is typed for a parameter in each language.
func typed(param string) i18n.Message {
	p, _ := scenarios.Lookup(param)
	return i18n.Pair(param, p.NameIn(i18n.PT.Tag()))
}

func (in *Input) refused() bool { return in.faults != nil }

// unused names what was given to no purpose.
func (in *Input) unused() (names []string) {
	for _, o := range lone.Options {
		if in.has(o.Name) && !slices.Contains(in.used, o.Name) {
			names = append(names, flag(o.Name))
		}
	}
	for _, name := range lone.Params {
		if in.has(name) && !slices.Contains(in.used, name) {
			names = append(names, flag(name))
		}
	}
	return names
}
