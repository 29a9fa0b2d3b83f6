package scenarios

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/msg"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/serviceability"
)

func shearParams() []*Param {
	models := menu{{"1", "1", "I"}, {"2", "2", "II"}}
	return []*Param{
		param("shear_model modelo_de_cálculo", oneOf(models, func(s *Scenario) *beam.ShearModel { return &s.ShearModel }),
			msg.New("Shear model", "Modelo de cálculo do cortante"), msg.New("truss model of 17.4.2", "modelo de treliça de 17.4.2")).chosen(),
		param("theta teta", amount(number.Between(30, 45, number.Degrees), func(s *Scenario) *float64 { return &s.Theta }),
			msg.New("Strut angle θ", "Ângulo θ das bielas"), msg.New("angle of the concrete struts", "inclinação das bielas de concreto")).when(modelII).chosen(),
		param("reduce_shear reduzir_cortante", yesNo(func(s *Scenario) *bool { return &s.ReduceShear }),
			msg.New("Reduce shear near supports", "Reduzir o cortante junto aos apoios"), msg.New("apply the reliefs of 17.4.1.2.1, for direct supports", "aplicar as reduções de 17.4.1.2.1, para apoio direto")).chosen(),
		param("braced travada", yesNo(func(s *Scenario) *bool { return &s.Braced }),
			msg.New("Braced sideways", "Travada lateralmente"), msg.New("a slab or beams stop it buckling sideways; if false, 15.10 is checked", "laje ou vigas impedem a flambagem lateral; se false, verifica-se 15.10")),
		param("strict rigoroso", yesNo(func(s *Scenario) *bool { return &s.Strict }),
			msg.New("Treat provisos as failures", "Tratar ressalvas como falha"), msg.New("a support_node, anchorage or exposure_class warning fails the beam", "um aviso support_node, anchorage ou exposure_class reprova a viga")),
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
			msg.New("Deflection limit, span/", "Limite de flecha, vão/"), msg.New("divisor of the span, for the total deflection", "divisor do vão, para a flecha total")),
		param("masonry alvenaria", yesNo(func(s *Scenario) *bool { return &s.Masonry }),
			msg.New("Masonry above", "Alvenaria acima"), msg.New("check the deflection after the walls are built", "verificar a flecha após a construção das paredes")),
		param("load_before_walls carga_antes_das_paredes", share(func(s *Scenario) *float64 { return &s.LoadBeforeWalls }),
			msg.New("Load before the walls", "Carga antes das paredes"), msg.New("share of the permanent applied load that acts before the walls", "fração da carga permanente aplicada que atua antes das paredes")),
		param("shear_deformation deformação_por_cortante", yesNo(func(s *Scenario) *bool { return &s.ShearDeformation }),
			msg.New("Shear deformation", "Deformação por cortante"), msg.New("add it to the deflections that are checked", "somá-la às flechas verificadas")),
		param("creep fluência", oneOf(creeps, func(s *Scenario) *Creep { return &s.Creep }),
			msg.New("Creep", "Fluência"), msg.New("annex-a also uses the creep coefficient, and checks the larger deflection", "annex-a usa também o coeficiente de fluência e verifica a maior flecha")),
		param("load_age idade_de_carregamento", amount(number.Between(3, 900, number.Days), func(s *Scenario) *float64 { return &s.LoadAge }),
			msg.New("Age at loading", "Idade no carregamento"), msg.New("t0, in days", "t0, em dias")).when(ageCounts),
		param("design_age idade_final", amount(number.Between(7, 73000, number.Days, number.Years), func(s *Scenario) *float64 { return &s.DesignAge }),
			msg.New("Final age", "Idade final"), msg.New("t, in days or as 50years", "t, em dias ou como 50anos")).when(ageCounts),
		param("delta_xi", ratio(0.01, 4, func(s *Scenario) *float64 { return &s.DeltaXi }).or(auto),
			msg.Plain("ξ(t) − ξ(t0)"), msg.New("replaces the value that the two ages give", "substitui o valor dado pelas duas idades")),
		param("humidity umidade", amount(number.Between(40, 90, number.Percent), func(s *Scenario) *float64 { return &s.Humidity }),
			msg.New("Humidity", "Umidade"), msg.New("relative humidity of the air", "umidade relativa do ar")).when(annexA),
		param("slump abatimento", oneOf(slumps, func(s *Scenario) *serviceability.Slump { return &s.Slump }),
			msg.New("Slump", "Abatimento"), msg.New("class of consistency, in cm", "classe de consistência, em cm")).when(annexA),
		param("cement cimento", oneOf(cements, func(s *Scenario) *serviceability.Cement { return &s.Cement }),
			msg.New("Cement", "Cimento"), msg.New("sets how fast the concrete hardens", "define a rapidez do endurecimento")).when(annexA),
	}
}
