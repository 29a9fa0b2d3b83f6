// Package section answers questions about one cross-section, from its forces.
package section

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Option is an input that only a lone section has.
type Option struct {
	Name string
	Help i18n.Message
	number.Quantity
}

var (
	moment = number.Between(0, 1e6, number.KNm, number.TFm, number.KNcm).WithUnit()
	area   = number.Between(0, 1e4, number.CM2)
)

// Options are the inputs besides Params.
var Options = []Option{
	{"md", i18n.New("design moment", "momento de cálculo"), moment},
	{"ma", i18n.New("service moment; for strengthen, the one sustained during the work", "momento de serviço; em strengthen, o que atua durante o reforço"), moment},
	{"vsd", i18n.New("design shear", "cortante de cálculo"), number.Between(0, 1e6, number.KN, number.TF).WithUnit()},
	{"nsd", i18n.New("design axial force, positive in compression", "força normal de cálculo, positiva na compressão"), number.Between(-1e6, 1e6, number.KN, number.TF).WithUnit()},
	{"d", i18n.New("effective depth", "altura útil"), number.Between(5, 1000, number.CM, number.M, number.MM)},
	{"dprime", i18n.New("depth of the compression steel", "distância da armadura comprimida à face"), number.Between(1, 200, number.CM, number.M, number.MM)},
	{"as", i18n.New("tension steel", "armadura tracionada"), number.Between(0.1, 1e4, number.CM2)},
	{"asc", i18n.New("compression steel", "armadura comprimida"), area},
	{"as-added", i18n.New("tension steel added to strengthen", "armadura tracionada de reforço"), area},
	{"asw", i18n.New("stirrups placed", "estribos existentes"), number.Between(0.1, 1000, number.CM2PerM)},
	{"stirrup-angle", i18n.New("angle of the stirrups (90)", "inclinação dos estribos (90)"), number.Between(45, 90, number.Degrees)},
	{"alpha-e", i18n.New("modular ratio, for stiffness and steel stress alike", "razão modular, para a rigidez e para a tensão no aço"), number.Between(2, 50)},
	{"acr", i18n.New("concrete area round the tension bars", "área de concreto de envolvimento"), number.Between(1, 1e6, number.CM2)},
	{"max-x-over-d", i18n.New("replaces the ductility limit", "substitui o limite de ductilidade"), number.Between(0.1, 0.6)},
}

// Params are the beam parameters that a lone section can use.
var Params = strings.Fields(`rules bw height bf hf fck aggregate aggregate_size steel stirrup_steel gamma_c gamma_s exposure cover
	bar stirrup max_stirrup min_stirrup_spacing max_steel_ratio compression_steel bars top_bars stirrups shear_model theta load_age design_age`)

// Input is what was given about a section. Reading a value marks it as used.
type Input struct {
	Settings scenarios.Settings
	options  map[string]float64 // by flag, in kN and cm
	used     []string
	notes    []i18n.Message
	errs     []error
}

// Set reads one of the Options.
func (in *Input) Set(o *Option, text string) error {
	value, err := o.Parse(text, number.Context{})
	if err != nil {
		return i18n.At("--"+o.Name, err)
	}
	if in.options == nil {
		in.options = map[string]float64{}
	}
	in.options[o.Name] = o.Inside(value)
	return nil
}

func (in *Input) optional(name string) (float64, bool) {
	in.use(name)
	value, given := in.options[name]
	return value, given
}

func (in *Input) or(name string, otherwise float64) float64 {
	if value, given := in.optional(name); given {
		return value
	}
	return otherwise
}

func (in *Input) need(name string) float64 {
	value, given := in.optional(name)
	if !given {
		o := &Options[slices.IndexFunc(Options, func(o Option) bool { return o.Name == name })]
		in.refuse(name, i18n.New("missing; give the %v: %v", "falta; informe %v: %v", o.Help, o.Allowed()))
	}
	return value
}

func (in *Input) use(names ...string) { in.used = append(in.used, names...) }

func (in *Input) refuse(flag string, err error) { in.errs = append(in.errs, i18n.At("--"+flag, err)) }

func (in *Input) err() error { return errors.Join(in.errs...) }

// unused names what was given to no purpose.
func (in *Input) unused() (names []string) {
	for _, o := range Options {
		if _, given := in.options[o.Name]; given && !slices.Contains(in.used, o.Name) {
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

// subject is a section with its materials.
type subject struct {
	*scenarios.Scenario
	m       beam.Materials
	section beam.Section
	layout  beam.Layout // if the bars were given
}

// subject builds the section. What was left out and matters is assumed, with a note.
func (in *Input) subject() *subject {
	in.use("rules", "bw", "height", "fck", "gamma_c", "gamma_s")
	s := &subject{Scenario: in.Settings.Base()}
	for _, name := range []string{"bw", "fck"} {
		if p, _ := scenarios.Lookup(name); !in.Settings.Has(name) {
			value, _ := p.Number(p.Of(s.Scenario))
			in.notes = append(in.notes, i18n.New("--%s was not given: %v %s assumed", "--%s não foi dado: adotado %v %s", name, value, p.Unit()))
		}
	}
	var err error
	if s.m, err = beam.NewMaterials(s.Specification()); err != nil {
		in.errs = append(in.errs, err)
	}
	s.section.Shape = beam.Shape{Bw: s.Bw, H: s.Height, Bf: s.Bf, Hf: s.Hf}
	if s.Bars.Count > 0 && s.Height > 0 {
		in.use("bars", "top_bars", "cover", "exposure", "stirrup", "aggregate_size")
		cage := beam.Cage{Shape: s.section.Shape, Cover: s.NominalCover(), Stirrup: cmp.Or(s.Stirrups.Diameter, s.Stirrup, 5*beam.MM), Aggregate: s.AggregateSize}
		s.layout = cage.Lay(s.Bars, beam.Bars{Count: s.TopBars.Count, Diameter: cmp.Or(s.TopBars.Diameter, s.Bars.Diameter)})
		cage.Section(&s.layout, &s.section)
		if max(s.layout.Tension.LeastWidth, s.layout.Compression.LeastWidth) > s.Bw || cage.LeastHeight(&s.layout) > s.Height {
			in.refuse("bars", i18n.New("the bars do not fit in %v × %v cm; use fewer or thinner ones, or a larger section",
				"as barras não cabem em %v × %v cm; use menos ou mais finas, ou uma seção maior", s.Bw, s.Height))
		}
		s.section.D = in.or("d", s.section.D)
	} else {
		s.section.D = in.need("d")
	}
	in.placeTopSteel(s)
	return s
}

func (in *Input) placeTopSteel(s *subject) {
	c := &s.section
	c.DPrime = cmp.Or(in.options["dprime"], c.DPrime, min(s.NominalCover()+2, c.D/2))
	if s.Height == 0 {
		in.use("dprime")
		c.H = c.D + c.DPrime
	}
	switch {
	case in.errs != nil:
	case c.D >= c.H:
		in.refuse("d", i18n.New("%v cm is not less than the height, %v cm; lower it", "%v cm não é menor que a altura, %v cm; diminua-a", c.D, c.H))
	case c.DPrime > 0.9*c.D:
		in.refuse("dprime", i18n.New("%v cm leaves no lever arm; use less than d, %v cm", "%v cm não deixa braço de alavanca; use menos que d, %v cm", c.DPrime, c.D))
	}
}

// bending is subject with what matters under a moment: the flange and the main steel.
func (in *Input) bending() *subject {
	in.use("bf", "hf", "steel")
	s := in.subject()
	switch c := &s.section; {
	case (c.Bf > 0) != (c.Hf > 0):
		in.refuse("bf", i18n.New("a flange takes both --bf and --hf; give the other too", "a mesa exige --bf e --hf; informe também o outro"))
	case c.Bf > 0 && c.Bf < c.Bw:
		in.refuse("bf", glossary.NarrowFlange(c.Bf, c.Bw))
	case c.Hf >= c.H && c.D > 0:
		in.refuse("hf", glossary.NoWeb(c.Hf, c.H))
	}
	if s.Height == 0 {
		in.notes = append(in.notes, i18n.New("--height was not given: d + d' = %v cm assumed", "--height não foi dado: adotado d + d' = %v cm", s.section.H))
	}
	return s
}

// reinforced is bending with the steel given, as areas or as bars.
func (in *Input) reinforced() *subject {
	s := in.bending()
	in.use("bars", "top_bars")
	for _, pair := range [][2]string{{"as", "bars"}, {"asc", "top_bars"}} {
		if _, given := in.options[pair[0]]; given && in.Settings.Has(pair[1]) {
			in.refuse(pair[0], i18n.NotBoth(pair[0], pair[1]))
		}
	}
	if s.section.As = s.Bars.Area(); s.section.As == 0 {
		s.section.As = in.need("as")
	}
	if s.section.Asc = in.or("asc", s.TopBars.Area()); s.section.Asc > 0 {
		in.topSteelMatters(s)
	}
	return s
}

func (in *Input) topSteelMatters(s *subject) {
	if _, given := in.optional("dprime"); !given && s.layout.Tension.Count == 0 {
		in.use("cover", "exposure")
		in.notes = append(in.notes, i18n.New("--dprime was not given: %v cm assumed", "--dprime não foi dado: adotado %v cm", s.section.DPrime))
	}
}

// limitDuctility applies --max-x-over-d.
func (in *Input) limitDuctility(s *subject) {
	limit := in.or("max-x-over-d", s.m.MaxXOverD)
	if limit > s.m.MaxXOverD {
		in.notes = append(in.notes, i18n.New("x/d up to %v is laxer than the code's %v", "x/d até %v é menos rigoroso que o %v da norma", limit, s.m.MaxXOverD))
	}
	s.m.MaxXOverD = limit
}
