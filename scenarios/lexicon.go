package scenarios

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// lexicon is what the columns of a list can be, by the spelling.Key of their names.
type lexicon struct {
	params     map[string]*Param
	ofSections bool
}

func beamLexicon() lexicon { return lexicon{params: byKey()} }

// sectionLexicon has the parameters of a lone section, and its options as parameters that no scenario holds.
var sectionLexicon = sync.OnceValue(func() lexicon {
	params := maps.Clone(byKey())
	maps.DeleteFunc(params, func(_ string, p *Param) bool { return !slices.Contains(lone.Params, p.name) })
	for _, o := range lone.Options {
		nowhere := func(*Scenario) *float64 { return new(float64) }
		p := &Param{
			name:  o.Name,
			label: i18n.Plain(o.Name),
			kind:  &measure{Quantity: o.Quantity, field: nowhere, decimals: true},
		}
		for _, key := range append(strings.Fields(o.Headers), spelling.Key(o.Name)) {
			params[key] = p
		}
	}
	return lexicon{params: params, ofSections: true}
})

// named is the parameter of a name, or nil.
func (x lexicon) named(name string) *Param { return x.params[spelling.Key(name)] }

// holds reports whether a parameter, which may be nil, is one of the lexicon's.
func (x lexicon) holds(p *Param) bool { return p != nil && x.named(p.name) == p }

// recognise is that of a list of beams.
func recognise(header string) (p *Param, unit string) { return beamLexicon().recognise(header) }

// primes are spelt out, since they alone tell d' from d.
var primes = strings.NewReplacer("'", " prime ", "′", " prime ", "’", " prime ", "´", " prime ", "`", " prime ")

// recognise finds the parameter and the unit in a header such as "Vão (m)" or "udl_kn_m".
func (x lexicon) recognise(header string) (p *Param, unit string) {
	if isOwn(header) {
		return nil, ""
	}
	if x.ofSections {
		header = primes.Replace(header)
		parsed := schedule.Parse(header) // which knows a unit with no brackets, as in "Md kN.m"
		if p := x.params[strings.Join(parsed.Words, "")]; p != nil && p.takesUnit(parsed.Unit) {
			return p, parsed.Unit
		}
	}
	name := header
	if open := strings.IndexAny(header, "(["); open > 0 {
		name = header[:open]
		unit = strings.Trim(header[open:], "()[] *")
	}
	words := spelling.Split(name)
	p = x.params[strings.Join(words, "")]
	if p != nil || unit != "" {
		return p, unit
	}

	// The last words may be the unit.
	const longestUnit = 3 // words
	for cut := len(words) - 1; cut >= max(1, len(words)-longestUnit); cut-- {
		p = x.params[strings.Join(words[:cut], "")]
		if p == nil {
			continue
		}
		if symbol, ok := p.unitSpelt(words[cut:]); ok {
			return p, symbol
		}
	}
	return nil, ""
}

// isOption reports whether a parameter stands for an option of a lone section.
func (p *Param) isOption() bool { return lone.Named(p.name) != nil }

// action is the force that a parameter is, if any.
func (p *Param) action() schedule.Action {
	switch p.name {
	case "md", "ma":
		return schedule.Bending
	case "vsd":
		return schedule.Shear
	case "nsd":
		return schedule.Axial
	default:
		return schedule.NoAction
	}
}
