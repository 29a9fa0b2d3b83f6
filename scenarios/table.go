package scenarios

import (
	"slices"
	"strings"
	"sync"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// table declares every parameter once. The defaults are in New. The order is
// that of a grid's axes, and so of saved results: never reorder it.
var table = sync.OnceValue(func() []*Param {
	return slices.Concat(
		grouped(i18n.New("Rules and span", "Norma e vão"), spanParams()),
		grouped(i18n.New("Loads", "Cargas"), loadParams()),
		grouped(i18n.New("Section", "Seção"), sectionParams()),
		grouped(i18n.New("Materials", "Materiais"), materialParams()),
		grouped(i18n.New("Reinforcement", "Armadura"), steelParams()),
		grouped(i18n.New("Given reinforcement", "Armadura dada"), givenParams()),
		grouped(i18n.New("Shear and stability", "Cortante e estabilidade"), shearParams()),
		grouped(i18n.New("Service", "Serviço"), serviceParams()),
		grouped(i18n.New("Unit rates (indicative only)", "Custos unitários (apenas indicativos)"), rateParams()),
	)
})

func grouped(group i18n.Message, params []*Param) []*Param {
	for _, p := range params {
		p.group = group
	}
	return params
}

// param takes the name and the aliases, separated by spaces.
func param(names string, k kind, label, help i18n.Message) *Param {
	all := strings.Fields(names)
	return &Param{name: all[0], aliases: all[1:], kind: k, label: label, help: help}
}

func (p *Param) when(c *condition) *Param    { p.only = c; return p }
func (p *Param) replaces(name string) *Param { p.instead = name; return p }
func (p *Param) inColumn(name string) *Param { p.column = name; return p }
func (p *Param) chosen() *Param              { p.design = true; return p }

type field = func(*Scenario) *float64

func amount(q number.Quantity, f field) *measure { return &measure{Quantity: q, field: f} }

func ratio(lo, hi float64, f field) *measure { return amount(number.Between(lo, hi), f).fractional() }

func share(f field) *measure {
	return amount(number.Between(0, 1, number.None, number.Percent), f).fractional()
}

func metres(lo, hi float64, f field) *measure {
	return amount(number.Between(lo, hi, number.M, number.CM, number.MM), f).fractional()
}

func centimetres(lo, hi float64, f field) *measure {
	return amount(number.Between(lo, hi, number.CM, number.M, number.MM), f)
}

func (m *measure) fractional() *measure    { m.decimals = true; return m }
func (m *measure) or(zero string) *measure { m.zero = zero; return m }

func oneOf[T ~uint8](m menu, f func(*Scenario) *T) kind { return choice[T]{m, f} }

func yesNo(f func(*Scenario) *bool) kind { return toggle{yesNoChoices, f} }

// The menus follow the order of their constants.
var (
	yesNoChoices = menu{{"false", "não", "falso", "no", "n", "0"}, {"true", "sim", "verdadeiro", "yes", "s", "y", "1"}}
	rulesChoices = menu{
		{"nbr6118-2026", "nbr6118-2026", "2026"}, {"nbr6118-2023", "nbr6118-2023", "2023"},
		{"nbr6118-2014", "nbr6118-2014", "2014"}, {"published", "publicadas", "publicada", "publicado"},
	}
	supportChoices = menu{
		{"simple", "biapoiada", "apoiada", "simples"}, {"propped", "engastada-apoiada", "apoiada-engastada"},
		{"fixed", "biengastada"}, {"cantilever", "balanço", "em balanço"},
	}
	gradeChoices = menu{{"CA-50", "CA-50"}, {"CA-25", "CA-25"}, {"CA-60", "CA-60"}}
)

func spanParams() []*Param {
	return []*Param{
		param("rules norma regras", oneOf(rulesChoices, func(s *Scenario) *Rules { return &s.Rules }),
			i18n.New("Rules", "Norma"),
			i18n.New("edition of NBR 6118; published only reproduces the printed tables and is less safe",
				"edição da NBR 6118; published só reproduz as tabelas impressas e é menos segura")),
		param("span vão vão_efetivo vão_teórico", metres(0.5, 50, func(s *Scenario) *float64 { return &s.Span }).or(none),
			i18n.New("Span", "Vão"), i18n.New("effective span, between the axes of the supports", "vão efetivo, entre os eixos dos apoios")).
			replaces("clear_span"),
		param("clear_span vão_livre", metres(0.5, 50, func(s *Scenario) *float64 { return &s.ClearSpan }).or(none),
			i18n.New("Clear span", "Vão livre"), i18n.New("span between the faces of the supports, in place of span", "vão entre as faces dos apoios, no lugar de span")).
			replaces("span"),
		param("supports apoios vinculação", oneOf(supportChoices, func(s *Scenario) *beam.Supports { return &s.Supports }),
			i18n.New("Supports", "Apoios"), i18n.New("a propped beam or a cantilever is restrained at its left end", "na engastada-apoiada e no balanço, o engaste fica à esquerda")).
			chosen(),
		param("fixity engastamento", share(func(s *Scenario) *float64 { return &s.Fixity }),
			i18n.New("Fixity", "Grau de engastamento"), i18n.New("share of the fully fixed moment that a restrained end takes", "fração do momento de engaste perfeito que o apoio absorve")).
			when(restrained).chosen(),
		param("support_width largura_do_apoio largura_apoio", centimetres(10, 500, func(s *Scenario) *float64 { return &s.SupportWidth }),
			i18n.New("Support width", "Largura do apoio"), i18n.New("size of each support along the beam", "dimensão de cada apoio na direção da viga")),
	}
}
