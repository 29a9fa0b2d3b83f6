package scenarios

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/transferbeam/transferbeam/internal/columns"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// This file describes the parameters to package list, as the fields of a list of beams or of sections.

// beamFields has every parameter.
var beamFields = sync.OnceValue(func() *list.Table {
	t := newFields(byKey())
	t.Names = spellings()
	t.IsAnswer = columns.IsResult
	t.Item = i18n.New("beam", "viga")
	t.Example = i18n.New("name, span, load (tf), bw, fck", "Viga, Vão (m), Carga (tf), Largura (cm), fck")
	t.Unknown = unknownParam
	t.NoSign = i18n.New("only load, udl and floor_load take a minus; remove it",
		"só a carga do pilar, a carga distribuída e a carga por pavimento aceitam o sinal de menos; remova-o")
	return t
})

// sectionFields has the parameters of a lone section, and its options.
var sectionFields = sync.OnceValue(func() *list.Table {
	params := maps.Clone(byKey())
	maps.DeleteFunc(params, func(_ string, p *Param) bool { return !slices.Contains(lone.Params, p.name) })
	for _, o := range lone.Options {
		for _, key := range append(strings.Fields(o.Headers), spelling.Key(o.Name)) {
			params[key] = sectionOptions()[o.Name]
		}
	}
	params["γf"] = named("gamma_f")

	t := newFields(params)
	for _, f := range t.Keys {
		f.SafeIfSmall = !f.Signed // only a force that is read too small flatters a section
	}
	t.Whole = beamFields()
	t.Symbols = true
	t.Item = i18n.New("section", "seção")
	t.Example = i18n.New("name, Md (kN·m), bw, h, d, fck", "Viga, Md (kN·m), b (cm), h, d, fck")
	t.Unknown = func(name string) error {
		return i18n.New("%q is not an input of a section; use the name of one of its flags, such as md, vsd, d or fck",
			"%q não é um dado de uma seção; use o nome de uma de suas opções, como md, vsd, d ou fck", name)
	}
	t.NoSign = i18n.New("only md, mk, ma, vsd, vk and nsd take a minus; remove it",
		"só md, mk, ma, vsd, vk e nsd aceitam o sinal de menos; remova-o")
	return t
})

// sectionOptions are the options of a lone section, by name, as parameters that no scenario holds.
var sectionOptions = sync.OnceValue(func() map[string]*Param {
	nowhere := func(*Scenario) *float64 { return new(float64) }
	options := map[string]*Param{}
	for _, o := range lone.Options {
		kind := &measure{Quantity: o.Quantity, field: nowhere, decimals: true}
		options[o.Name] = &Param{name: o.Name, label: i18n.Plain(o.Name), kind: kind, instead: lone.StandIn(o.Name)}
	}
	return options
})

// input is the parameter or the option that a field is named after, or nil.
func input(name string) *Param { return cmp.Or(named(name), sectionOptions()[name]) }

// actions are the options that are forces.
var actions = map[string]schedule.Action{
	"md":  schedule.Bending,
	"mk":  schedule.Bending,
	"ma":  schedule.Bending,
	"vk":  schedule.Shear,
	"vsd": schedule.Shear,
	"nsd": schedule.Axial,
}

// The headers by which this program's own results are known.
const (
	beamSignature    = "governs"
	sectionSignature = "failing_check"
)

func isResults(l *list.List) bool        { return l.HasHeader(beamSignature) }
func isSectionResults(l *list.List) bool { return l.HasHeader(sectionSignature) }

// newFields starts a table, from parameters by the keys of their headers.
func newFields(params map[string]*Param) *list.Table {
	keys := map[string]*list.Field{}
	fields := map[*Param]*list.Field{}
	for key, p := range params {
		if fields[p] == nil {
			fields[p] = p.asField()
		}
		keys[key] = fields[p]
	}
	return &list.Table{Keys: keys, Sides: [2]string{"bw", "height"}, Signatures: []string{beamSignature, sectionSignature}}
}

var (
	// mainParams are those that a beam should not silently take a default for.
	mainParams = []string{"span", "floors", "load", "bw", "fck"}
	// sharedParams are those that a column, a wall or a slab has as well as a beam.
	sharedParams = []string{"span", "clear_span", "bw", "height", "fck", "cover"}
	// summedParams are those that several columns may be read as.
	summedParams = []string{"load", "udl", "more_loads", "floor_load"}
)

func (p *Param) asField() *list.Field {
	f := &list.Field{
		Name:    p.name,
		Instead: p.instead,
		Spoken:  p.spoken(),
		Typed:   p.typed(),
		Flag:    p.flag(),
		Allowed: p.kind.allowed(),
		Parse: func(text string, c number.Context) (float64, error) {
			v, err := p.kind.parse(text, c)
			return v.number, err
		},
		Units:     p.units(),
		NeedsUnit: p.Numeric() && p.kind.quantity().NeedsUnit,
		UnitLike:  "load",
		Decimal:   p.usuallyDecimal(),
		Main:      slices.Contains(mainParams, p.name),
		Defining:  p.name == "span",
		Shared:    slices.Contains(sharedParams, p.name),
		AddsUp:    slices.Contains(summedParams, p.name),
		Signed:    actions[p.name] != schedule.NoAction,
		First:     slices.Contains(firstParams, p.name),
		Namesake:  p.namesake,
	}
	switch p.name {
	case "load":
		f.Tiny = 10 // kN
		f.StatedUnits = schedule.ForceUnitsIn
	case "udl":
		f.Tiny = 1 // kN/m
	case "vsd", "vk":
		f.StatedUnits = schedule.ForceUnitsIn
	case "md", "mk", "ma":
		f.StatedUnits = schedule.MomentUnitsIn
	case "fck":
		f.Clean = schedule.Strength
	case "supports":
		f.Clean = func(cell string) string { return cmp.Or(schedule.SupportsIn(cell), cell) }
		f.IfEmpty = emptySupports
	}
	return f
}

// emptySupports warns, since a text file keeps a merged cell's value only in its first row.
func emptySupports(header string, cells int64) i18n.Message {
	return i18n.New("a beam whose cell in column %q is empty is simply supported (%d), whatever the row above says",
		"a viga com célula vazia na coluna %q é biapoiada (%d), seja qual for a linha acima", header, cells)
}

// namesake reports whether a foreign unit shows that a header only shares the parameter's name, as
// "Alvenaria (kN/m)" and "Concreto (m³)" do.
func (p *Param) namesake(dimension number.Dimension) bool {
	switch {
	case p.name == "more_loads", actions[p.name] != schedule.NoAction:
		return false
	case p.Switch() || p.name == "supports" || p.name == "fck" && dimension != number.Stress:
		return true
	case p.Numeric():
		return dimension.IsLoad() && dimension != number.DimensionOf(p.Unit())
	default:
		return dimension != number.Length
	}
}
