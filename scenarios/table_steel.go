package scenarios

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// steelParams steer the reinforcement that is designed.
func steelParams() []*Param {
	return []*Param{
		{
			name:    "bar",
			aliases: []string{"bitola"},
			label:   i18n.New("Bar", "Bitola"),
			help: i18n.New(
				"diameter of the main bars; auto tries each",
				"diâmetro das barras longitudinais; com auto, todos são testados",
			),
			kind:   measured(mainBars, func(s *Scenario) *float64 { return &s.Bar }).or(auto),
			only:   barsDesigned,
			column: "bar",
			design: true,
		},
		{
			name:    "max_bar",
			aliases: []string{"bitola_máxima"},
			label:   i18n.New("Largest bar", "Bitola máxima"),
			help:    i18n.New("largest main bar tried", "maior bitola longitudinal testada"),
			kind:    measured(mainBars, func(s *Scenario) *float64 { return &s.MaxBar }),
			only:    barChosen,
			design:  true,
		},
		{
			name:    "stirrup",
			aliases: []string{"estribo"},
			label:   i18n.New("Stirrup", "Estribo"),
			help: i18n.New(
				"diameter of the stirrups; auto takes the smallest that serves",
				"diâmetro dos estribos; auto adota o menor que atende",
			),
			kind:   measured(stirrupSizes, func(s *Scenario) *float64 { return &s.Stirrup }).or(auto),
			only:   stirrupsDesigned,
			column: "stirrup",
			design: true,
		},
		{
			name:    "max_stirrup",
			aliases: []string{"estribo_máximo"},
			label:   i18n.New("Largest stirrup", "Estribo máximo"),
			help:    i18n.New("largest stirrup tried", "maior bitola de estribo testada"),
			kind:    measured(stirrupSizes, func(s *Scenario) *float64 { return &s.MaxStirrup }),
			only:    stirrupChosen,
			design:  true,
		},
		{
			name:    "min_stirrup_spacing",
			aliases: []string{"espaçamento_mínimo_de_estribos"},
			label:   i18n.New("Least stirrup spacing", "Espaçamento mínimo dos estribos"),
			help:    i18n.New("closest spacing that can be built", "menor espaçamento de estribos que se consegue executar"),
			kind:    centimetres(3, 30, func(s *Scenario) *float64 { return &s.MinStirrupSpacing }),
			design:  true,
		},
		{
			name:    "vibrator_gap",
			aliases: []string{"espaço_do_vibrador"},
			label:   i18n.New("Vibrator gap", "Espaço para o vibrador"),
			help: i18n.New(
				"one gap in each top layer; practice, not code",
				"folga deixada em cada camada superior de barras; é prática de obra, não exigência da norma",
			),
			kind:   centimetres(0, 15, func(s *Scenario) *float64 { return &s.VibratorGap }).fractional(),
			only:   codeEdition,
			design: true,
		},
		{
			name:    "max_steel_ratio",
			aliases: []string{"taxa_máxima_de_armadura"},
			label:   i18n.New("Steel cap", "Taxa máxima de armadura"),
			help: i18n.New(
				"most As + A's, over bw·h; the code allows 4 %%",
				"valor máximo de (As + A's)/(bw·h); a norma permite 4 %%",
			),
			kind:   within(0.5, 8, number.Percent, func(s *Scenario) *float64 { return &s.MaxSteelRatio }).fractional(),
			design: true,
		},
		{
			name:    "compression_steel",
			aliases: []string{"armadura_dupla", "armadura_de_compressão"},
			label:   i18n.New("Compression steel", "Armadura dupla"),
			help: i18n.New(
				"allow sections that need compression steel",
				"admitir seções que precisam de armadura de compressão",
			),
			kind:   yesNo(func(s *Scenario) *bool { return &s.CompressionSteel }),
			design: true,
		},
		{
			name:    "extra_steel",
			aliases: []string{"armadura_adicional", "aço_adicional"},
			label:   i18n.New("Extra steel", "Armadura adicional"),
			help: i18n.New(
				"add bars beyond what strength needs, to control deflection and cracking",
				"acrescentar barras além das que a resistência exige, para controlar a flecha e a fissuração",
			),
			kind:   yesNo(func(s *Scenario) *bool { return &s.ExtraSteel }),
			only:   barsDesignedByCode,
			design: true,
		},
		{
			name:    "spare_steel",
			aliases: []string{"folga_de_aço"},
			label:   i18n.New("Spare steel", "Folga de aço"),
			help: i18n.New(
				"steel over the least that may be spent on fewer, thicker bars; it never changes the height",
				"aço além do mínimo que se admite gastar para ter menos barras, mais grossas; nunca muda a altura",
			),
			kind:   within(0, 100, number.Percent, func(s *Scenario) *float64 { return &s.SpareSteel }),
			only:   barsDesignedByCode,
			design: true,
		},
	}
}

// givenParams describe reinforcement that is checked as it is.
func givenParams() []*Param {
	return []*Param{
		{
			name:    "bars",
			aliases: []string{"barras"},
			label:   i18n.New("Tension bars", "Barras tracionadas"),
			help: i18n.New(
				"in the span, or at a cantilever's root",
				"barras tracionadas no vão, ou no engaste de uma viga em balanço"),
			kind: barGroup{field: func(s *Scenario) *beam.Bars { return &s.Bars }},
			only: checked,
		},
		{
			name:    "top_bars",
			aliases: []string{"barras_superiores"},
			label:   i18n.New("Compression bars", "Barras comprimidas"),
			help: i18n.New(
				"opposite the tension bars; 2x12.5 if not given",
				"barras da face oposta à das tracionadas; 2x12,5 se omitidas",
			),
			kind: barGroup{field: func(s *Scenario) *beam.Bars { return &s.TopBars }},
			only: barsGiven,
		},
		{
			name:    "support_bars",
			aliases: []string{"barras_no_apoio"},
			label:   i18n.New("Top bars at the support", "Barras superiores no apoio"),
			help:    i18n.New("in tension at each support that hogs", "barras tracionadas em cada apoio com momento negativo"),
			kind:    barGroup{field: func(s *Scenario) *beam.Bars { return &s.SupportBars }},
			only:    checkedRestrained,
		},
		{
			name:    "support_bottom_bars",
			aliases: []string{"barras_inferiores_no_apoio"},
			label:   i18n.New("Bottom bars at the support", "Barras inferiores no apoio"),
			help: i18n.New(
				"compressed at a restrained end; 2x12.5 if not given",
				"barras comprimidas no engaste; 2x12,5 se omitidas",
			),
			kind: barGroup{field: func(s *Scenario) *beam.Bars { return &s.SupportBottomBars }},
			only: supportBarsGiven,
		},
		{
			name:    "stirrups",
			aliases: []string{"estribos"},
			label:   i18n.New("Stirrups", "Estribos"),
			help:    i18n.New("over the whole span", "estribos iguais em todo o vão"),
			kind:    stirrupGroup{},
			only:    checked,
		},
	}
}
