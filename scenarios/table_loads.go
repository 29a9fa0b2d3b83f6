package scenarios

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/serviceability"
)

var occupancyChoices = menu{
	{"residential", "residencial"},
	{"commercial", "comercial"},
	{"garage", "garagem"},
}

func loadParams() []*Param {
	return []*Param{
		{
			name: "floors",
			aliases: []string{
				"pavimentos", "andares", "número_de_pavimentos", "nº_de_pavimentos", "nº_pavimentos", "n_pavimentos",
			},
			label: i18n.New("Floors", "Pavimentos"),
			help: i18n.New(
				"floors that the column carries, in place of its load",
				"número de pavimentos que o pilar carrega, se você não informar a carga dele",
			),
			kind:    &floorCount{measure: measure{Quantity: wholeNumber(1, 200), zero: none}},
			instead: "load",
		},
		{
			name:    "load",
			aliases: []string{"carga", "carga_do_pilar", "column_load"},
			label:   i18n.New("Column load", "Carga do pilar"),
			help: i18n.New(
				"characteristic load of the column; 1 tf = 10 kN",
				"carga característica do pilar; 1 tf = 10 kN",
			),
			kind:    measured(force, func(s *Scenario) *float64 { return &s.Load }).fractional().or(none),
			instead: "floors",
		},
		{
			name:    "tributary_area",
			aliases: []string{"área_de_influência", "área_influência"},
			label:   i18n.New("Tributary area", "Área de influência"),
			help: i18n.New(
				"area of each floor that the column carries",
				"área de cada pavimento que o pilar carrega",
			),
			kind:    within(1, 400, number.M2, func(s *Scenario) *float64 { return &s.TributaryArea }).fractional(),
			only:    byArea,
			instead: "column_spacing",
		},
		{
			name:    "column_spacing",
			aliases: []string{"malha_de_pilares", "espaçamento_de_pilares", "distância_entre_pilares", "column_grid"},
			label:   i18n.New("Column grid above", "Malha de pilares acima"),
			help: i18n.New(
				"not the beam's span: the spacing s of the columns on the floors above, which sets the floor area that "+
					"the carried column takes, (1.1 s)²",
				"não é o vão da viga: é o espaçamento s dos pilares nos pavimentos de cima, que define a área de piso "+
					"que o pilar carrega, (1,1 s)²",
			),
			kind:    metres(1, 18, func(s *Scenario) *float64 { return &s.ColumnSpacing }).or(none),
			only:    anyFloors,
			instead: "tributary_area",
		},
		{
			name:    "floor_load",
			aliases: []string{"carga_por_pavimento"},
			label:   i18n.New("Floor load", "Carga por pavimento"),
			help: i18n.New(
				"total characteristic load of one floor",
				"carga característica total por m² de pavimento",
			),
			kind: &measure{
				Quantity: number.Between(1, 100, number.KNPerM2, number.TFPerM2, number.KGFPerM2),
				field:    func(s *Scenario) *float64 { return &s.FloorLoad },
				decimals: true,
			},
			only: anyFloors,
		},
		{
			name:    "position",
			aliases: []string{"posição"},
			label:   i18n.New("Column position", "Posição do pilar"),
			help: i18n.New(
				"from the main span's left support; auto is midspan, or a cantilever's tip",
				"posição do pilar, a partir do apoio esquerdo; auto é o meio do vão, ou a ponta do balanço",
			),
			kind: newPlace(auto, func(s *Scenario) *Position { return &s.Position }),
			only: hasColumn,
		},
		{
			name:    "second_position",
			aliases: []string{"segunda_posição", "posição_do_segundo_pilar"},
			label:   i18n.New("Second column's position", "Posição do segundo pilar"),
			help: i18n.New(
				"a second column with the same load, placed as the first is",
				"um segundo pilar com a mesma carga, posicionado como o primeiro",
			),
			kind: newPlace(none, func(s *Scenario) *Position { return &s.SecondPosition }),
			only: hasColumn,
		},
		{
			name:    "udl",
			aliases: []string{"carga_distribuída"},
			label:   i18n.New("Uniform load", "Carga distribuída"),
			help: i18n.New(
				"characteristic load over the whole beam, besides self weight",
				"carga característica em toda a viga, além do peso próprio",
			),
			kind: measured(lineLoad, func(s *Scenario) *float64 { return &s.UDL }).fractional(),
		},
		{
			name:    "more_loads",
			aliases: []string{"outras_cargas"},
			label:   i18n.New("Further loads", "Outras cargas"),
			help: i18n.New(
				"further characteristic loads, placed from the main span's left support; negative to its left",
				"outras cargas características, a partir do apoio esquerdo do vão principal; "+
					"posição negativa à esquerda dele",
			),
			kind: loadList{},
		},
		{
			name:    "self_weight",
			aliases: []string{"peso_próprio"},
			label:   i18n.New("Self weight", "Peso próprio"),
			help: i18n.New(
				"add the weight of the section, flange included",
				"somar o peso da seção, inclusive a mesa",
			),
			kind: yesNo(func(s *Scenario) *bool { return &s.SelfWeight }),
		},
		{
			name:    "live_share",
			aliases: []string{"parcela_variável"},
			label:   i18n.New("Live share", "Parcela variável"),
			help: i18n.New(
				"share of the applied loads that is live",
				"fração das cargas aplicadas que é variável",
			),
			kind: share(func(s *Scenario) *float64 { return &s.LiveShare }),
		},
		{
			name:    "occupancy",
			aliases: []string{"ocupação"},
			label:   i18n.New("Occupancy", "Ocupação"),
			help:    i18n.New("sets ψ1 and ψ2 of the live share", "define ψ1 e ψ2 da parcela variável"),
			kind:    oneOf(occupancyChoices, func(s *Scenario) *serviceability.Occupancy { return &s.Occupancy }),
			only:    hasLiveLoad,
		},
		{
			name:    "gamma_f",
			aliases: []string{"gama_f"},
			label:   i18n.New("Load factor γf", "Coeficiente γf"),
			help:    i18n.New("factor on the applied loads", "coeficiente de ponderação das cargas aplicadas"),
			kind:    ratio(1, 3, func(s *Scenario) *float64 { return &s.GammaF }),
		},
		{
			name:    "gamma_self_weight",
			aliases: []string{"gama_peso_próprio"},
			label:   i18n.New("Self-weight factor γg", "Coeficiente γg"),
			help:    i18n.New("factor on self weight", "coeficiente de ponderação do peso próprio"),
			kind:    ratio(1, 3, func(s *Scenario) *float64 { return &s.GammaSelfWeight }),
			only:    hasSelfWeight,
		},
	}
}
