package scenarios

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// rate is a price or an emission for each unit of material.
func rate(most float64, unit number.Unit, f field) *measure {
	return &measure{Quantity: number.Between(0, most, unit), field: f, decimals: true}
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
