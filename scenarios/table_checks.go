package scenarios

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/serviceability"
)

func shearParams() []*Param {
	models := menu{{"1", "1", "I"}, {"2", "2", "II"}}
	return []*Param{
		param("shear_model modelo_de_cálculo", oneOf(models, func(s *Scenario) *beam.ShearModel { return &s.ShearModel }),
			i18n.New("Shear model", "Modelo de cálculo do cortante"), i18n.New("truss model of 17.4.2", "modelo de treliça de 17.4.2")).chosen(),
		param("theta teta", amount(number.Between(30, 45, number.Degrees), func(s *Scenario) *float64 { return &s.Theta }),
			i18n.New("Strut angle θ", "Ângulo θ das bielas"), i18n.New("angle of the concrete struts", "inclinação das bielas de concreto")).when(modelII).chosen(),
		param("reduce_shear reduzir_cortante", yesNo(func(s *Scenario) *bool { return &s.ReduceShear }),
			i18n.New("Reduce shear near supports", "Reduzir o cortante junto aos apoios"), i18n.New("apply the reliefs of 17.4.1.2.1, for direct supports", "aplicar as reduções de 17.4.1.2.1, para apoio direto")).chosen(),
		param("braced travada", yesNo(func(s *Scenario) *bool { return &s.Braced }),
			i18n.New("Braced sideways", "Travada lateralmente"), i18n.New("a slab or beams stop it buckling sideways; if false, 15.10 is checked", "laje ou vigas impedem a flambagem lateral; se false, verifica-se 15.10")),
		param("strict rigoroso", yesNo(func(s *Scenario) *bool { return &s.Strict }),
			i18n.New("Treat provisos as failures", "Tratar ressalvas como falha"), i18n.New("a support_node, anchorage or exposure_class warning fails the beam", "um aviso support_node, anchorage ou exposure_class reprova a viga")),
	}
}

func serviceParams() []*Param {
	divisor := amount(number.Between(100, 5000), func(s *Scenario) *float64 { return &s.DeflectionLimit })
	divisor.prefix = "L" // as in L/500
	creeps := menu{{"simplified", "simplificada"}, {"annex-a", "anexo-a"}}
	slumps := menu{{"0-4", "0-4", "0-4 cm"}, {"5-9", "5-9", "5-9 cm"}, {"10-15", "10-15", "10-15 cm"}}
	cements := menu{{"CP I", "CP I"}, {"CP II", "CP II"}, {"CP III", "CP III"}, {"CP IV", "CP IV"}, {"CP V", "CP V", "CP V-ARI"}}
	return []*Param{
		param("deflection_limit limite_de_flecha", divisor,
			i18n.New("Deflection limit, span/", "Limite de flecha, vão/"), i18n.New("divisor of the span, for the total deflection", "divisor do vão, para a flecha total")),
		param("masonry alvenaria", yesNo(func(s *Scenario) *bool { return &s.Masonry }),
			i18n.New("Masonry above", "Alvenaria acima"), i18n.New("check the deflection after the walls are built", "verificar a flecha após a construção das paredes")),
		param("load_before_walls carga_antes_das_paredes", share(func(s *Scenario) *float64 { return &s.LoadBeforeWalls }),
			i18n.New("Load before the walls", "Carga antes das paredes"), i18n.New("share of the permanent applied load that acts before the walls", "fração da carga permanente aplicada que atua antes das paredes")),
		param("shear_deformation deformação_por_cortante", yesNo(func(s *Scenario) *bool { return &s.ShearDeformation }),
			i18n.New("Shear deformation", "Deformação por cortante"), i18n.New("add it to the deflections that are checked", "somá-la às flechas verificadas")),
		param("creep fluência", oneOf(creeps, func(s *Scenario) *Creep { return &s.Creep }),
			i18n.New("Creep", "Fluência"), i18n.New("annex-a also uses the creep coefficient, and checks the larger deflection", "annex-a usa também o coeficiente de fluência e verifica a maior flecha")),
		param("load_age idade_de_carregamento", amount(number.Between(3, 900, number.Days), func(s *Scenario) *float64 { return &s.LoadAge }),
			i18n.New("Age at loading", "Idade no carregamento"), i18n.New("t0, in days", "t0, em dias")).when(ageCounts),
		param("design_age idade_final", amount(number.Between(7, 73000, number.Days, number.Years), func(s *Scenario) *float64 { return &s.DesignAge }),
			i18n.New("Final age", "Idade final"), i18n.New("t, in days or as 50years", "t, em dias ou como 50anos")).when(ageCounts),
		param("delta_xi", ratio(0.01, 4, func(s *Scenario) *float64 { return &s.DeltaXi }).or(auto),
			i18n.Plain("ξ(t) − ξ(t0)"), i18n.New("replaces the value that the two ages give", "substitui o valor dado pelas duas idades")),
		param("humidity umidade", amount(number.Between(40, 90, number.Percent), func(s *Scenario) *float64 { return &s.Humidity }),
			i18n.New("Humidity", "Umidade"), i18n.New("relative humidity of the air", "umidade relativa do ar")).when(annexA),
		param("slump abatimento", oneOf(slumps, func(s *Scenario) *serviceability.Slump { return &s.Slump }),
			i18n.New("Slump", "Abatimento"), i18n.New("class of consistency, in cm", "classe de consistência, em cm")).when(annexA),
		param("cement cimento", oneOf(cements, func(s *Scenario) *serviceability.Cement { return &s.Cement }),
			i18n.New("Cement", "Cimento"), i18n.New("sets how fast the concrete hardens", "define a rapidez do endurecimento")).when(annexA),
	}
}
