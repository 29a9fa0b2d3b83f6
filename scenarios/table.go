package scenarios

import (
	"slices"
	"sync"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// table declares every parameter once. The defaults are in New. The order is
// that of a grid's axes, and so of saved results: never reorder it.
var table = sync.OnceValue(func() []*Param {
	return slices.Concat(
		grouped(i18n.New("Rules and span", "Norma e vão"), spanParams()),
		grouped(i18n.New("Overhangs, neighbours and columns", "Balanços, vãos vizinhos e pilares"), buildingParams()),
		grouped(i18n.New("Loads", "Cargas"), loadParams()),
		grouped(i18n.New("Section", "Seção"), sectionParams()),
		grouped(i18n.New("Materials", "Materiais"), materialParams()),
		grouped(i18n.New("Reinforcement", "Armadura"), steelParams()),
		grouped(i18n.New("Given reinforcement", "Armadura informada"), append(givenParams(), furtherGivenParams()...)),
		grouped(i18n.New("Shear and stability", "Força cortante e estabilidade"), shearParams()),
		grouped(i18n.New("Service", "Estados-limite de serviço (ELS)"), serviceParams()),
		grouped(i18n.New("Unit rates (indicative only)", "Custos unitários (apenas indicativos)"), rateParams()),
	)
})

// grouped puts parameters under a heading.
func grouped(group i18n.Message, params []*Param) []*Param {
	for _, p := range params {
		p.group = group
	}
	return params
}

// field finds a parameter's number in a scenario.
type field = func(*Scenario) *float64

// measured is a number of any quantity.
func measured(q number.Quantity, f field) *measure { return &measure{Quantity: q, field: f} }

// within is a number in one unit.
func within(lo, hi float64, unit number.Unit, f field) *measure {
	return measured(number.Between(lo, hi, unit), f)
}

// ratio is a number with no unit.
func ratio(lo, hi float64, f field) *measure {
	return &measure{Quantity: number.Between(lo, hi), field: f, decimals: true}
}

// share is a fraction of 1, which may be written as a percentage.
func share(f field) *measure {
	return &measure{Quantity: number.Between(0, 1, number.None, number.Percent), field: f, decimals: true}
}

// metres is a length that is in m unless it says otherwise.
func metres(lo, hi float64, f field) *measure {
	return &measure{Quantity: number.Between(lo, hi, number.M, number.CM, number.MM), field: f, decimals: true}
}

// centimetres is a length that is in cm unless it says otherwise.
func centimetres(lo, hi float64, f field) *measure {
	return &measure{Quantity: number.Between(lo, hi, number.CM, number.M, number.MM), field: f}
}

func wholeNumber(lo, hi float64) number.Quantity {
	q := number.Between(lo, hi)
	q.Whole = true
	return q
}

// fractional marks a measure as usually written with decimals.
func (m *measure) fractional() *measure {
	m.decimals = true
	return m
}

// or lets a measure be left out. Zero is the word for that: auto or none.
func (m *measure) or(zero string) *measure {
	m.zero = zero
	return m
}

// orNothing lets a length be none, which may also be written 0.
func (m *measure) orNothing() *measure {
	m.nought = true
	return m.or(none)
}

// oneOf is a named choice. The menu must follow the order of T's constants.
func oneOf[T ~uint8](m menu, f func(*Scenario) *T) kind {
	return choice[T]{menu: m, field: f}
}

func yesNo(f func(*Scenario) *bool) kind {
	return toggle{menu: yesNoChoices, field: f}
}

var yesNoChoices = menu{
	{"false", "não", "falso", "no", "n", "0"},
	{"true", "sim", "verdadeiro", "yes", "s", "y", "1"},
}
