package scenarios

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/serviceability"
)

var (
	shearModelChoices = menu{
		{"1", "1", "I"},
		{"2", "2", "II"},
	}
	creepChoices = menu{
		{"simplified", "simplificada"},
		{"annex-a", "anexo-a"},
	}
	slumpChoices = menu{
		{"0-4", "0-4", "0-4 cm"},
		{"5-9", "5-9", "5-9 cm"},
		{"10-15", "10-15", "10-15 cm"},
	}
	cementChoices = menu{
		{"CP I", "CP I"},
		{"CP II", "CP II"},
		{"CP III", "CP III"},
		{"CP IV", "CP IV"},
		{"CP V", "CP V", "CP V-ARI"},
	}
)

func shearParams() []*Param {
	return []*Param{
		{
			name:    "shear_model",
			aliases: []string{"modelo_de_cálculo", "modelo_de_cálculo_do_cortante"},
			label:   i18n.New("Shear model", "Modelo de cálculo da força cortante"),
			help:    i18n.New("truss model of 17.4.2", "modelo de cálculo I ou II para a força cortante (17.4.2)"),
			kind:    oneOf(shearModelChoices, func(s *Scenario) *beam.ShearModel { return &s.ShearModel }),
			design:  true,
		},
		{
			name:    "theta",
			aliases: []string{"teta"},
			label:   i18n.New("Strut angle θ", "Ângulo θ das bielas"),
			help:    i18n.New("angle of the concrete struts", "inclinação das bielas de concreto"),
			kind:    within(30, 45, number.Degrees, func(s *Scenario) *float64 { return &s.Theta }),
			only:    modelII,
			design:  true,
		},
		{
			name:    "reduce_shear",
			aliases: []string{"reduzir_cortante", "reduzir_o_cortante_junto_aos_apoios"},
			label:   i18n.New("Reduce shear near supports", "Reduzir a força cortante junto aos apoios"),
			help: i18n.New(
				"apply the reliefs of 17.4.1.2.1, for direct supports",
				"aplicar as reduções da força cortante para apoio direto (17.4.1.2.1)",
			),
			kind:   yesNo(func(s *Scenario) *bool { return &s.ReduceShear }),
			design: true,
		},
		{
			name:    "braced",
			aliases: []string{"travada"},
			label:   i18n.New("Braced sideways", "Travada lateralmente"),
			help: i18n.New(
				"a slab or beams stop it buckling sideways; if not, 15.10 is checked",
				"laje ou vigas impedem a flambagem lateral; se não impedirem, verifica-se o item 15.10",
			),
			kind: yesNo(func(s *Scenario) *bool { return &s.Braced }),
		},
		{
			name:    "strict",
			aliases: []string{"rigoroso"},
			label:   i18n.New("Treat provisos as failures", "Tratar ressalvas como falha"),
			help: i18n.New(
				"a proviso, such as a support that is too short, fails the beam",
				"uma ressalva, como um apoio curto demais, reprova a viga",
			),
			kind: yesNo(func(s *Scenario) *bool { return &s.Strict }),
		},
		{
			name:    "strut_and_tie",
			aliases: []string{"bielas_e_tirantes"},
			label:   i18n.New("Strut and tie", "Bielas e tirantes"),
			help: i18n.New(
				"add what a truss asks for near a support, and design deep beams and corbels",
				"somar o que a treliça exige junto aos apoios, e dimensionar vigas-parede e consolos",
			),
			kind: yesNo(func(s *Scenario) *bool { return &s.StrutAndTie }),
			only: codeEdition,
		},
		{
			name:    "gamma_n",
			aliases: []string{"gama_n"},
			label:   i18n.New("Truss factor γn", "Coeficiente γn"),
			help: i18n.New(
				"further factor on the forces of the truss; a corbel takes at least 1.2",
				"coeficiente adicional das forças na treliça; no consolo vale no mínimo 1,2",
			),
			kind: &measure{
				Quantity: number.Between(1, 2),
				field:    func(s *Scenario) *float64 { return &s.GammaN },
				decimals: true,
				unset:    true,
			},
			only: trussed,
		},
		{
			name:    "column_length",
			aliases: []string{"comprimento_do_pilar"},
			label:   i18n.New("Carried column, along the beam", "Pilar que nasce, ao longo da viga"),
			help: i18n.New(
				"the size of each along the beam, to check the concrete under it",
				"dimensão de cada pilar na direção da viga, para verificar o concreto sob ele",
			),
			kind: centimetres(10, 500, func(s *Scenario) *float64 { return &s.ColumnLength }).or(auto),
			only: hasAnyColumn,
		},
		{
			name:    "column_width",
			aliases: []string{"largura_do_pilar"},
			label:   i18n.New("Carried column, across the beam", "Pilar que nasce, na direção transversal"),
			help: i18n.New(
				"the size of each across the beam; at most the beam's width counts, which auto takes",
				"dimensão de cada pilar na direção transversal; vale no máximo a largura da viga, que é a adotada com auto",
			),
			kind: centimetres(10, 500, func(s *Scenario) *float64 { return &s.ColumnWidth }).or(auto),
			only: hasAnyColumn,
		},
	}
}

func serviceParams() []*Param {
	return []*Param{
		{
			name:    "deflection_limit",
			aliases: []string{"limite_de_flecha"},
			label:   i18n.New("Deflection limit, span/", "Limite de flecha, vão/"),
			help: i18n.New(
				"divisor of the span, for the total deflection",
				"divisor do vão, para a flecha total",
			),
			kind: &measure{
				Quantity: number.Between(100, 5000),
				field:    func(s *Scenario) *float64 { return &s.DeflectionLimit },
				prefix:   "L", // as in L/500
			},
		},
		{
			name:    "masonry",
			aliases: []string{"alvenaria"},
			label:   i18n.New("Masonry above", "Alvenaria acima"),
			help: i18n.New(
				"check the deflection after the walls are built",
				"verificar a flecha após a construção das paredes",
			),
			kind: yesNo(func(s *Scenario) *bool { return &s.Masonry }),
		},
		{
			name:    "load_before_walls",
			aliases: []string{"carga_antes_das_paredes"},
			label:   i18n.New("Load before the walls", "Carga antes das paredes"),
			help: i18n.New(
				"share of the permanent applied load that acts before the walls",
				"fração da carga permanente aplicada que atua antes das paredes",
			),
			kind: share(func(s *Scenario) *float64 { return &s.LoadBeforeWalls }),
		},
		{
			name:    "shear_deformation",
			aliases: []string{"deformação_por_cortante"},
			label:   i18n.New("Shear deformation", "Deformação por cortante"),
			help: i18n.New(
				"add it to the deflections that are checked",
				"somar às flechas verificadas a parcela devida à força cortante"),
			kind: yesNo(func(s *Scenario) *bool { return &s.ShearDeformation }),
		},
		{
			name:    "creep",
			aliases: []string{"fluência"},
			label:   i18n.New("Creep", "Fluência"),
			help: i18n.New(
				"annex-a also uses the creep coefficient, and checks the larger deflection",
				"a opção \"anexo-a\" usa também o coeficiente de fluência e verifica a maior flecha",
			),
			kind: oneOf(creepChoices, func(s *Scenario) *Creep { return &s.Creep }),
		},
		{
			name:    "load_age",
			aliases: []string{"idade_de_carregamento"},
			label:   i18n.New("Age at loading", "Idade no carregamento"),
			help: i18n.New(
				"t0, in days; under 28, the strength at that age is checked too",
				"idade t0 do concreto ao ser carregado, em dias; abaixo de 28, verifica-se também a resistência nessa idade"),
			kind: within(3, 900, number.Days, func(s *Scenario) *float64 { return &s.LoadAge }),
			only: loadAgeCounts,
		},
		{
			name:    "design_age",
			aliases: []string{"idade_final"},
			label:   i18n.New("Final age", "Idade final"),
			help: i18n.New(
				"t, in days or as 50years",
				"idade t em que se calcula a flecha, em dias, ou em anos se escrita como \"50anos\""),
			kind: &measure{
				Quantity: number.Between(7, 73000, number.Days, number.Years),
				field:    func(s *Scenario) *float64 { return &s.DesignAge },
			},
			only: ageCounts,
		},
		{
			name:  "delta_xi",
			label: i18n.Plain("ξ(t) − ξ(t0)"),
			help: i18n.New(
				"replaces the value that the two ages give",
				"substitui o valor de ξ(t) − ξ(t0) que resulta das duas idades",
			),
			kind: ratio(0.01, 4, func(s *Scenario) *float64 { return &s.DeltaXi }).or(auto),
		},
		{
			name:    "humidity",
			aliases: []string{"umidade"},
			label:   i18n.New("Humidity", "Umidade"),
			help:    i18n.New("relative humidity of the air", "umidade relativa do ar"),
			kind:    within(40, 90, number.Percent, func(s *Scenario) *float64 { return &s.Humidity }),
			only:    annexA,
		},
		{
			name:    "slump",
			aliases: []string{"abatimento"},
			label:   i18n.New("Slump", "Abatimento"),
			help:    i18n.New("class of consistency, in cm", "classe de consistência, em cm"),
			kind:    oneOf(slumpChoices, func(s *Scenario) *serviceability.Slump { return &s.Slump }),
			only:    annexA,
		},
		{
			name:    "cement",
			aliases: []string{"cimento"},
			label:   i18n.New("Cement", "Cimento"),
			help:    i18n.New("sets how fast the concrete hardens", "define a velocidade de endurecimento do concreto"),
			kind:    oneOf(cementChoices, func(s *Scenario) *serviceability.Cement { return &s.Cement }),
			only:    cementCounts,
		},
	}
}
