package scenarios

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

var (
	aggregateChoices = menu{
		{"granite", "granito", "gnaisse"},
		{"basalt", "basalto", "diabásio"},
		{"limestone", "calcário"},
		{"sandstone", "arenito"},
	}
	gradeChoices = menu{
		{"CA-50", "CA-50"},
		{"CA-25", "CA-25"},
		{"CA-60", "CA-60"},
	}
	exposureChoices = menu{
		{"I", "I", "1", "CAA I"},
		{"II", "II", "2", "CAA II"},
		{"III", "III", "3", "CAA III"},
		{"IV", "IV", "4", "CAA IV"},
	}
)

func materialParams() []*Param {
	return []*Param{
		{
			name:    "fck",
			aliases: []string{"concreto", "classe_do_concreto"},
			label:   i18n.Plain("fck"),
			help: i18n.New(
				"strength class of the concrete: 35 or C35",
				"classe de resistência do concreto: 35 ou C35",
			),
			kind: &measure{
				Quantity: number.Between(20, 90, number.MPa),
				field:    func(s *Scenario) *float64 { return &s.Fck },
				prefix:   "C",
			},
			design: true,
		},
		{
			name:    "aggregate",
			aliases: []string{"agregado"},
			label:   i18n.New("Aggregate", "Agregado"),
			help:    i18n.New("sets the modulus of the concrete", "define o módulo de elasticidade do concreto"),
			kind:    oneOf(aggregateChoices, func(s *Scenario) *beam.Aggregate { return &s.Aggregate }),
			design:  true,
		},
		{
			name:    "aggregate_size",
			aliases: []string{"dimensão_do_agregado"},
			label:   i18n.New("Aggregate size", "Dimensão do agregado"),
			help: i18n.New(
				"largest size, which sets the gaps between bars",
				"dimensão máxima do agregado, que define o espaço entre barras",
			),
			kind:   within(4.8, 50, number.MM, func(s *Scenario) *float64 { return &s.AggregateSize }).fractional(),
			design: true,
		},
		{
			name:    "steel",
			aliases: []string{"aço"},
			label:   i18n.New("Steel", "Aço"),
			help: i18n.New(
				"grade of the main bars; CA-60 only for a lone section",
				"aço das barras longitudinais; CA-60 só em seção isolada",
			),
			kind:   oneOf(gradeChoices, func(s *Scenario) *beam.Grade { return &s.Steel }),
			design: true,
		},
		{
			name:    "stirrup_steel",
			aliases: []string{"aço_do_estribo"},
			label:   i18n.New("Stirrup steel", "Aço dos estribos"),
			help: i18n.New(
				"grade of the stirrups; CA-60 stops at 10 mm",
				"aço dos estribos; o CA-60 vai até 10 mm",
			),
			kind:   oneOf(gradeChoices, func(s *Scenario) *beam.Grade { return &s.StirrupSteel }),
			design: true,
		},
		{
			name:    "gamma_c",
			aliases: []string{"gama_c"},
			label:   i18n.New("Concrete factor γc", "Coeficiente γc"),
			help:    i18n.New("factor on the strength of concrete", "coeficiente de ponderação da resistência do concreto"),
			kind:    ratio(1, 3, func(s *Scenario) *float64 { return &s.GammaC }),
		},
		{
			name:    "gamma_s",
			aliases: []string{"gama_s"},
			label:   i18n.New("Steel factor γs", "Coeficiente γs"),
			help:    i18n.New("factor on the strength of steel", "coeficiente de ponderação da resistência do aço"),
			kind:    ratio(1, 2, func(s *Scenario) *float64 { return &s.GammaS }),
		},
		{
			name:    "unit_weight",
			aliases: []string{"peso_específico"},
			label:   i18n.New("Unit weight", "Peso específico"),
			help:    i18n.New("of reinforced concrete", "peso específico do concreto armado"),
			kind:    within(15, 40, number.KNPerM3, func(s *Scenario) *float64 { return &s.UnitWeight }).fractional(),
			only:    hasSelfWeight,
		},
		{
			name:    "exposure",
			aliases: []string{"agressividade", "caa", "classe_de_agressividade"},
			label:   i18n.New("Exposure class", "Classe de agressividade"),
			help: i18n.New(
				"sets the cover, the crack limit and the least fck",
				"define o cobrimento, a abertura máxima das fissuras e o fck mínimo",
			),
			kind: oneOf(exposureChoices, func(s *Scenario) *beam.Exposure { return &s.Exposure }),
		},
		{
			name:    "cover",
			aliases: []string{"cobrimento"},
			label:   i18n.New("Cover", "Cobrimento"),
			help: i18n.New(
				"to the stirrups; auto follows the exposure class",
				"cobrimento dos estribos; auto segue a classe de agressividade",
			),
			kind: centimetres(1.5, 10, func(s *Scenario) *float64 { return &s.Cover }).fractional().or(auto),
		},
	}
}

// rate is a price or an emission for each unit of material.
func rate(most float64, unit number.Unit, f field) *measure {
	return within(0, most, unit, f).fractional()
}

func rateParams() []*Param {
	return []*Param{
		{
			name:    "concrete_price",
			aliases: []string{"preço_do_concreto"},
			label:   i18n.New("Concrete price", "Preço do concreto"),
			help:    i18n.New("C30, placed", "concreto C30, já lançado"),
			kind:    rate(100000, number.BRLPerM3, func(s *Scenario) *float64 { return &s.ConcretePrice }),
		},
		{
			name:    "concrete_price_per_mpa",
			aliases: []string{"preço_do_concreto_por_mpa"},
			label:   i18n.New("Concrete price per MPa", "Preço do concreto por MPa"),
			help:    i18n.New("added for each MPa above C30", "acréscimo por MPa acima de C30"),
			kind:    rate(900, number.BRLPerM3, func(s *Scenario) *float64 { return &s.ConcretePricePerMPa }),
		},
		{
			name:    "steel_price",
			aliases: []string{"preço_do_aço"},
			label:   i18n.New("Steel price", "Preço do aço"),
			help:    i18n.New("cut, bent and fixed", "aço cortado, dobrado e montado"),
			kind:    rate(900, number.BRLPerKg, func(s *Scenario) *float64 { return &s.SteelPrice }),
		},
		{
			name:    "formwork_price",
			aliases: []string{"preço_da_fôrma"},
			label:   i18n.New("Formwork price", "Preço da fôrma"),
			help:    i18n.New("of the soffit and both sides", "fôrma do fundo e das duas laterais"),
			kind:    rate(10000, number.BRLPerM2, func(s *Scenario) *float64 { return &s.FormworkPrice }),
		},
		{
			name:    "concrete_co2",
			aliases: []string{"co2_do_concreto"},
			label:   i18n.New("Concrete CO₂", "CO₂ do concreto"),
			help:    i18n.New("emitted by C30", "CO₂ emitido pelo concreto C30"),
			kind:    rate(5000, number.KgPerM3, func(s *Scenario) *float64 { return &s.ConcreteCO2 }),
		},
		{
			name:    "concrete_co2_per_mpa",
			aliases: []string{"co2_do_concreto_por_mpa"},
			label:   i18n.New("Concrete CO₂ per MPa", "CO₂ do concreto por MPa"),
			help:    i18n.New("added for each MPa above C30", "acréscimo por MPa acima de C30"),
			kind:    rate(100, number.KgPerM3, func(s *Scenario) *float64 { return &s.ConcreteCO2PerMPa }),
		},
		{
			name:    "steel_co2",
			aliases: []string{"co2_do_aço"},
			label:   i18n.New("Steel CO₂", "CO₂ do aço"),
			help:    i18n.New("emitted by reinforcing steel", "CO₂ emitido pelo aço da armadura"),
			kind:    rate(20, number.KgPerKg, func(s *Scenario) *float64 { return &s.SteelCO2 }),
		},
		{
			name:    "depth_price",
			aliases: []string{"preço_da_altura"},
			label:   i18n.New("Price of depth", "Preço da altura"),
			help: i18n.New(
				"what each centimetre of depth costs the rest of the building",
				"quanto cada centímetro de altura da viga custa ao resto do edifício",
			),
			kind: rate(1000000, number.BRLPerCM, func(s *Scenario) *float64 { return &s.DepthPrice }),
		},
	}
}
