package scenarios

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

func sectionParams() []*Param {
	return []*Param{
		param("bw largura larg width base b", centimetres(12, 300, func(s *Scenario) *float64 { return &s.Bw }),
			i18n.New("Width", "Largura"), i18n.New("width of the web", "largura da alma")).chosen(),
		param("hf espessura_da_laje", centimetres(4, 100, func(s *Scenario) *float64 { return &s.Hf }).or(none),
			i18n.New("Slab thickness", "Espessura da laje"), i18n.New("thickness of a slab that acts as a flange", "espessura da laje que trabalha como mesa")).
			when(sags).chosen(),
		param("bf largura_da_mesa", centimetres(12, 2000, func(s *Scenario) *float64 { return &s.Bf }).or(auto),
			i18n.New("Flange width", "Largura da mesa"), i18n.New("counts up to the effective width of 14.6.2.2, which auto takes", "vale até a largura colaborante de 14.6.2.2, que auto adota")).
			when(flanged).chosen(),
		param("beam_distance distância_entre_vigas", centimetres(10, 5000, func(s *Scenario) *float64 { return &s.BeamDistance }).or(none),
			i18n.New("Distance to the next beam", "Distância à viga vizinha"), i18n.New("clear distance, half of which the flange may take", "distância livre, da qual a mesa pode usar a metade")).
			when(flanged),
		param("slab_overhang balanço_da_laje", centimetres(1, 1000, func(s *Scenario) *float64 { return &s.SlabOverhang }).or(none),
			i18n.New("Slab overhang", "Balanço da laje"), i18n.New("free slab on one side of an edge beam", "laje livre de um dos lados de uma viga de borda")).
			when(flanged),
		param("height altura alt h depth", centimetres(10, 1000, func(s *Scenario) *float64 { return &s.Height }).or(auto),
			i18n.New("Given height", "Altura dada"), i18n.New("height to check; auto finds the least", "altura a verificar; auto procura a menor")).chosen(),
		param("min_height altura_mínima", centimetres(10, 1000, func(s *Scenario) *float64 { return &s.MinHeight }),
			i18n.New("Least height", "Altura mínima"), i18n.New("first height tried", "primeira altura testada")).when(sized),
		param("max_height altura_máxima", centimetres(10, 1000, func(s *Scenario) *float64 { return &s.MaxHeight }),
			i18n.New("Greatest height", "Altura máxima"), i18n.New("last height tried", "última altura testada")).when(sized),
		param("step passo", centimetres(0.5, 100, func(s *Scenario) *float64 { return &s.Step }).fractional(),
			i18n.New("Height step", "Passo da altura"), i18n.New("between the heights tried", "entre as alturas testadas")).when(sized),
		param("floor_height piso_a_piso", metres(1.5, 30, func(s *Scenario) *float64 { return &s.FloorHeight }).or(none),
			i18n.New("Floor-to-floor height", "Altura de piso a piso"), i18n.New("gives the headroom left under the beam", "fornece a altura livre sob a viga")),
	}
}

func materialParams() []*Param {
	fck := amount(number.Between(20, 90, number.MPa), func(s *Scenario) *float64 { return &s.Fck })
	fck.prefix = "C"
	aggregates := menu{{"granite", "granito", "gnaisse"}, {"basalt", "basalto", "diabásio"}, {"limestone", "calcário"}, {"sandstone", "arenito"}}
	exposures := menu{{"I", "I", "1", "CAA I"}, {"II", "II", "2", "CAA II"}, {"III", "III", "3", "CAA III"}, {"IV", "IV", "4", "CAA IV"}}
	return []*Param{
		param("fck concreto classe_do_concreto", fck,
			i18n.Plain("fck"), i18n.New("strength class of the concrete: 35 or C35", "classe de resistência do concreto: 35 ou C35")).chosen(),
		param("aggregate agregado", oneOf(aggregates, func(s *Scenario) *beam.Aggregate { return &s.Aggregate }),
			i18n.New("Aggregate", "Agregado"), i18n.New("sets the modulus of the concrete", "define o módulo de elasticidade do concreto")).chosen(),
		param("aggregate_size dimensão_do_agregado", amount(number.Between(4.8, 50, number.MM), func(s *Scenario) *float64 { return &s.AggregateSize }).fractional(),
			i18n.New("Aggregate size", "Dimensão do agregado"), i18n.New("largest size, which sets the gaps between bars", "dimensão máxima, que define o espaço entre barras")).chosen(),
		param("steel aço", oneOf(gradeChoices, func(s *Scenario) *beam.Grade { return &s.Steel }),
			i18n.New("Steel", "Aço"), i18n.New("grade of the main bars; CA-60 only for a lone section", "categoria das barras longitudinais; CA-60 só em seção isolada")).chosen(),
		param("stirrup_steel aço_do_estribo", oneOf(gradeChoices, func(s *Scenario) *beam.Grade { return &s.StirrupSteel }),
			i18n.New("Stirrup steel", "Aço dos estribos"), i18n.New("grade of the stirrups; CA-60 stops at 10 mm", "categoria dos estribos; o CA-60 vai até 10 mm")).chosen(),
		param("gamma_c gama_c", ratio(1, 3, func(s *Scenario) *float64 { return &s.GammaC }),
			i18n.New("Concrete factor γc", "Coeficiente γc"), i18n.New("factor on the strength of concrete", "ponderação da resistência do concreto")),
		param("gamma_s gama_s", ratio(1, 2, func(s *Scenario) *float64 { return &s.GammaS }),
			i18n.New("Steel factor γs", "Coeficiente γs"), i18n.New("factor on the strength of steel", "ponderação da resistência do aço")),
		param("unit_weight peso_específico", amount(number.Between(15, 40, number.KNPerM3), func(s *Scenario) *float64 { return &s.UnitWeight }).fractional(),
			i18n.New("Unit weight", "Peso específico"), i18n.New("of reinforced concrete", "do concreto armado")).when(hasSelfWeight),
		param("exposure agressividade caa classe_de_agressividade", oneOf(exposures, func(s *Scenario) *beam.Exposure { return &s.Exposure }),
			i18n.New("Exposure class", "Classe de agressividade"), i18n.New("sets the cover, the crack limit and the least fck", "define o cobrimento, o limite de fissuras e o fck mínimo")),
		param("cover cobrimento", centimetres(1.5, 10, func(s *Scenario) *float64 { return &s.Cover }).fractional().or(auto),
			i18n.New("Cover", "Cobrimento"), i18n.New("to the stirrups; auto follows the exposure class", "dos estribos; auto segue a classe de agressividade")),
	}
}

func steelParams() []*Param {
	return []*Param{
		param("bar bitola", amount(mainBars, func(s *Scenario) *float64 { return &s.Bar }).or(auto),
			i18n.New("Bar", "Bitola"), i18n.New("diameter of the main bars; auto tries each", "diâmetro das barras longitudinais; auto testa todos")).
			when(barsDesigned).inColumn("bar").chosen(),
		param("max_bar bitola_máxima", amount(mainBars, func(s *Scenario) *float64 { return &s.MaxBar }),
			i18n.New("Largest bar", "Bitola máxima"), i18n.New("largest main bar tried", "maior barra longitudinal testada")).when(barChosen).chosen(),
		param("stirrup estribo", amount(stirrupSizes, func(s *Scenario) *float64 { return &s.Stirrup }).or(auto),
			i18n.New("Stirrup", "Estribo"), i18n.New("diameter of the stirrups; auto takes the smallest that serves", "diâmetro dos estribos; auto adota o menor que atende")).
			when(stirrupsDesigned).inColumn("stirrup").chosen(),
		param("max_stirrup estribo_máximo", amount(stirrupSizes, func(s *Scenario) *float64 { return &s.MaxStirrup }),
			i18n.New("Largest stirrup", "Estribo máximo"), i18n.New("largest stirrup tried", "maior estribo testado")).when(stirrupChosen).chosen(),
		param("min_stirrup_spacing espaçamento_mínimo_de_estribos", centimetres(3, 30, func(s *Scenario) *float64 { return &s.MinStirrupSpacing }),
			i18n.New("Least stirrup spacing", "Espaçamento mínimo dos estribos"), i18n.New("closest spacing that can be built", "menor espaçamento executável")).chosen(),
		param("vibrator_gap espaço_do_vibrador", centimetres(0, 15, func(s *Scenario) *float64 { return &s.VibratorGap }).fractional(),
			i18n.New("Vibrator gap", "Espaço para o vibrador"), i18n.New("one gap in each top layer; practice, not code", "um espaço em cada camada superior; prática, não norma")).
			when(codeEdition).chosen(),
		param("max_steel_ratio taxa_máxima_de_armadura", amount(number.Between(0.5, 8, number.Percent), func(s *Scenario) *float64 { return &s.MaxSteelRatio }).fractional(),
			i18n.New("Steel cap", "Taxa máxima de armadura"), i18n.New("most As + A's, over bw·h; the code allows 4 %%", "máximo de As + A's, sobre bw·h; a norma permite 4 %%")).chosen(),
		param("compression_steel armadura_dupla armadura_de_compressão", yesNo(func(s *Scenario) *bool { return &s.CompressionSteel }),
			i18n.New("Compression steel", "Armadura dupla"), i18n.New("allow sections that need compression steel", "admitir seções que precisam de armadura de compressão")).chosen(),
	}
}

func givenParams() []*Param {
	return []*Param{
		param("bars barras", barGroup{field: func(s *Scenario) *beam.Bars { return &s.Bars }},
			i18n.New("Tension bars", "Barras tracionadas"), i18n.New("in the span, or at a cantilever's root", "no vão, ou no engaste de um balanço")).when(checked),
		param("top_bars barras_superiores", barGroup{field: func(s *Scenario) *beam.Bars { return &s.TopBars }},
			i18n.New("Compression bars", "Barras comprimidas"), i18n.New("opposite the tension bars; 2x12.5 if not given", "opostas às tracionadas; 2x12,5 se omitidas")).when(barsGiven),
		param("support_bars barras_no_apoio", barGroup{field: func(s *Scenario) *beam.Bars { return &s.SupportBars }},
			i18n.New("Top bars at the support", "Barras superiores no apoio"), i18n.New("in tension at a restrained end", "tracionadas no engaste")).when(checkedRestrained),
		param("support_bottom_bars barras_inferiores_no_apoio", barGroup{field: func(s *Scenario) *beam.Bars { return &s.SupportBottomBars }},
			i18n.New("Bottom bars at the support", "Barras inferiores no apoio"), i18n.New("compressed at a restrained end; 2x12.5 if not given", "comprimidas no engaste; 2x12,5 se omitidas")).when(supportBarsGiven),
		param("stirrups estribos", stirrupGroup{},
			i18n.New("Stirrups", "Estribos"), i18n.New("over the whole span", "em todo o vão")).when(checked),
	}
}
