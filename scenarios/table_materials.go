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
			kind: &measure{
				Quantity: number.Between(4.8, 50, number.MM),
				field:    func(s *Scenario) *float64 { return &s.AggregateSize },
				decimals: true,
			},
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
			kind: &measure{
				Quantity: number.Between(15, 40, number.KNPerM3),
				field:    func(s *Scenario) *float64 { return &s.UnitWeight },
				decimals: true,
			},
			only: hasSelfWeight,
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
