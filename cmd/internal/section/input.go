package section

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Input is what was given about a section. Reading a value marks it as used.
type Input struct {
	Settings scenarios.Settings
	options  map[string]float64 // by flag, in kN and cm
	twofold  map[string]string  // by flag, an area such as 3.393, which only the section can settle
	used     []string           // names of Options and Params
	notes    []i18n.Message
	errs     []error
}

// Set reads one of the Options.
func (in *Input) Set(o *Option, text string) error {
	if in.options == nil {
		in.options = map[string]float64{}
		in.twofold = map[string]string{}
	}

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
	for _, o := range Options {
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

// has reports whether an option was given, without marking it as used.
func (in *Input) has(name string) bool {
	_, given := in.options[name]
	return given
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
		i := slices.IndexFunc(Options, func(o Option) bool { return o.Name == name })
		o := &Options[i]
		in.refuse(name, i18n.New("missing; give the %v: %v", "falta; informe %v: %v", o.Help, o.Allowed()))
	}
	return value
}

// use marks names as used. Params need it, since they are read from the scenario.
func (in *Input) use(names ...string) { in.used = append(in.used, names...) }

func (in *Input) note(m i18n.Message) { in.notes = append(in.notes, m) }

// refuse records what is wrong with a flag. Reading goes on, to find the other mistakes too.
func (in *Input) refuse(flag string, err error) {
	in.errs = append(in.errs, i18n.At("--"+flag, err))
}

// refuseBoth refuses an option if a parameter gives the same thing.
func (in *Input) refuseBoth(option, param string) {
	if in.has(option) && in.Settings.Has(param) {
		in.refuse(option, i18n.NotBoth(option, param))
	}
}

func (in *Input) refused() bool { return in.errs != nil }

// unused names what was given to no purpose.
func (in *Input) unused() (names []string) {
	for _, o := range Options {
		if in.has(o.Name) && !slices.Contains(in.used, o.Name) {
			names = append(names, "--"+o.Name)
		}
	}
	for _, name := range Params {
		if in.Settings.Has(name) && !slices.Contains(in.used, name) {
			names = append(names, "--"+strings.ReplaceAll(name, "_", "-"))
		}
	}
	return names
}
