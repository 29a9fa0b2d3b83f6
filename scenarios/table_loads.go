package scenarios

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/serviceability"
)

func loadParams() []*Param {
	floors := measure{Quantity: number.Between(1, 200), zero: none}
	floors.Whole = true
	occupancies := menu{{"residential", "residencial"}, {"commercial", "comercial"}, {"garage", "garagem"}}
	return []*Param{
		param("floors pavimentos andares número_de_pavimentos nº_de_pavimentos nº_pavimentos n_pavimentos", &floorCount{floors},
			i18n.New("Floors", "Pavimentos"), i18n.New("floors that the column carries, in place of load", "pavimentos que o pilar carrega, no lugar de load")).
			replaces("load"),
		param("load carga carga_do_pilar column_load", amount(force, func(s *Scenario) *float64 { return &s.Load }).fractional().or(none),
			i18n.New("Column load", "Carga do pilar"), i18n.New("characteristic load of the column; 1 tf = 10 kN", "carga característica do pilar; 1 tf = 10 kN")).
			replaces("floors"),
		param("tributary_area área_de_influência área_influência", amount(number.Between(1, 400, number.M2), func(s *Scenario) *float64 { return &s.TributaryArea }).fractional(),
			i18n.New("Tributary area", "Área de influência"), i18n.New("area of each floor that the column carries", "área de cada pavimento que o pilar carrega")).
			when(byArea).replaces("column_spacing"),
		param("column_spacing espaçamento_de_pilares distância_entre_pilares", metres(1, 18, func(s *Scenario) *float64 { return &s.ColumnSpacing }).or(none),
			i18n.New("Column spacing", "Distância entre pilares"), i18n.New("column grid s above, for a tributary area of (1.1 s)²", "malha s dos pilares acima, para uma área de influência de (1,1 s)²")).
			when(byFloors).replaces("tributary_area"),
		param("floor_load carga_por_pavimento", amount(number.Between(1, 100, number.KNPerM2, number.TFPerM2, number.KGFPerM2), func(s *Scenario) *float64 { return &s.FloorLoad }).fractional(),
			i18n.New("Floor load", "Carga por pavimento"), i18n.New("total characteristic load of one floor", "carga característica total de um pavimento")).
			when(byFloors),
		param("position posição", &place{fraction: number.Between(0, 1, number.None, number.Percent), length: alongSpan},
			i18n.New("Column position", "Posição do pilar"),
			i18n.New("from the left end of the effective span; auto is midspan, or a cantilever's tip", "a partir da esquerda do vão efetivo; auto é o meio do vão, ou a ponta do balanço")).
			when(hasColumn),
		param("udl carga_distribuída", amount(lineLoad, func(s *Scenario) *float64 { return &s.UDL }).fractional(),
			i18n.New("Uniform load", "Carga distribuída"), i18n.New("characteristic load over the whole span, besides self weight", "carga característica em todo o vão, além do peso próprio")),
		param("more_loads outras_cargas", loadList{},
			i18n.New("Further loads", "Outras cargas"), i18n.New("further characteristic loads, placed from the left end", "outras cargas características, posicionadas a partir da esquerda")),
		param("self_weight peso_próprio", yesNo(func(s *Scenario) *bool { return &s.SelfWeight }),
			i18n.New("Self weight", "Peso próprio"), i18n.New("add the weight of the section, flange included", "somar o peso da seção, inclusive a mesa")),
		param("live_share parcela_variável", share(func(s *Scenario) *float64 { return &s.LiveShare }),
			i18n.New("Live share", "Parcela variável"), i18n.New("share of the applied loads that is live", "fração das cargas aplicadas que é variável")),
		param("occupancy ocupação", oneOf(occupancies, func(s *Scenario) *serviceability.Occupancy { return &s.Occupancy }),
			i18n.New("Occupancy", "Ocupação"), i18n.New("sets ψ1 and ψ2 of the live share", "define ψ1 e ψ2 da parcela variável")).
			when(hasLiveLoad),
		param("gamma_f gama_f", ratio(1, 3, func(s *Scenario) *float64 { return &s.GammaF }),
			i18n.New("Load factor γf", "Coeficiente γf"), i18n.New("factor on the applied loads", "ponderação das cargas aplicadas")),
		param("gamma_self_weight gama_peso_próprio", ratio(1, 3, func(s *Scenario) *float64 { return &s.GammaSelfWeight }),
			i18n.New("Self-weight factor γg", "Coeficiente γg"), i18n.New("factor on self weight", "ponderação do peso próprio")).
			when(hasSelfWeight),
	}
}

func rateParams() []*Param {
	rate := func(most float64, unit number.Unit, f field) kind {
		return amount(number.Between(0, most, unit), f).fractional()
	}
	return []*Param{
		param("concrete_price preço_do_concreto", rate(100000, number.BRLPerM3, func(s *Scenario) *float64 { return &s.ConcretePrice }),
			i18n.New("Concrete price", "Preço do concreto"), i18n.New("C30, placed", "C30, lançado")),
		param("concrete_price_per_mpa preço_do_concreto_por_mpa", rate(900, number.BRLPerM3, func(s *Scenario) *float64 { return &s.ConcretePricePerMPa }),
			i18n.New("Concrete price per MPa", "Preço do concreto por MPa"), i18n.New("added for each MPa above C30", "acréscimo por MPa acima de C30")),
		param("steel_price preço_do_aço", rate(900, number.BRLPerKg, func(s *Scenario) *float64 { return &s.SteelPrice }),
			i18n.New("Steel price", "Preço do aço"), i18n.New("cut, bent and fixed", "cortado, dobrado e montado")),
		param("formwork_price preço_da_fôrma", rate(10000, number.BRLPerM2, func(s *Scenario) *float64 { return &s.FormworkPrice }),
			i18n.New("Formwork price", "Preço da fôrma"), i18n.New("of the soffit and both sides", "do fundo e das duas laterais")),
		param("concrete_co2 co2_do_concreto", rate(5000, number.KgPerM3, func(s *Scenario) *float64 { return &s.ConcreteCO2 }),
			i18n.New("Concrete CO₂", "CO₂ do concreto"), i18n.New("emitted by C30", "emitido pelo C30")),
		param("concrete_co2_per_mpa co2_do_concreto_por_mpa", rate(100, number.KgPerM3, func(s *Scenario) *float64 { return &s.ConcreteCO2PerMPa }),
			i18n.New("Concrete CO₂ per MPa", "CO₂ do concreto por MPa"), i18n.New("added for each MPa above C30", "acréscimo por MPa acima de C30")),
		param("steel_co2 co2_do_aço", rate(20, number.KgPerKg, func(s *Scenario) *float64 { return &s.SteelCO2 }),
			i18n.New("Steel CO₂", "CO₂ do aço"), i18n.New("emitted by reinforcing steel", "emitido pelo aço da armadura")),
	}
}
