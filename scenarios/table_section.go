package scenarios

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
)

var objectiveChoices = menu{
	{"height", "altura", "depth"},
	{"cost", "custo"},
	{"carbon", "carbono", "co2"},
}

func sectionParams() []*Param {
	return []*Param{
		{
			name:    "bw",
			aliases: []string{"largura", "larg", "width", "base", "b"},
			label:   i18n.New("Width", "Largura"),
			help:    i18n.New("width of the web", "largura da alma"),
			kind:    centimetres(12, 300, func(s *Scenario) *float64 { return &s.Bw }),
			design:  true,
		},
		{
			name:    "hf",
			aliases: []string{"espessura_da_laje"},
			label:   i18n.New("Slab thickness", "Espessura da laje"),
			help: i18n.New(
				"thickness of a slab that acts as a flange",
				"espessura da laje que trabalha como mesa",
			),
			kind:   centimetres(4, 100, func(s *Scenario) *float64 { return &s.Hf }).or(none),
			only:   sags,
			design: true,
		},
		{
			name:    "bf",
			aliases: []string{"largura_da_mesa"},
			label:   i18n.New("Flange width", "Largura da mesa"),
			help: i18n.New(
				"counts up to the effective width of 14.6.2.2, which auto takes",
				"vale no máximo a largura colaborante (14.6.2.2), que é a adotada com auto",
			),
			kind:   centimetres(12, 2000, func(s *Scenario) *float64 { return &s.Bf }).or(auto),
			only:   flanged,
			design: true,
		},
		{
			name:    "beam_distance",
			aliases: []string{"distância_entre_vigas"},
			label:   i18n.New("Distance to the next beam", "Distância à viga vizinha"),
			help: i18n.New(
				"clear distance, half of which the flange may take",
				"distância livre, da qual a mesa pode usar a metade",
			),
			kind: centimetres(10, 5000, func(s *Scenario) *float64 { return &s.BeamDistance }).or(none),
			only: flanged,
		},
		{
			name:    "slab_overhang",
			aliases: []string{"balanço_da_laje"},
			label:   i18n.New("Slab overhang", "Balanço da laje"),
			help: i18n.New(
				"free slab on one side of an edge beam",
				"laje livre de um dos lados de uma viga de borda",
			),
			kind: centimetres(1, 1000, func(s *Scenario) *float64 { return &s.SlabOverhang }).or(none),
			only: flanged,
		},
		{
			name:    "height",
			aliases: []string{"altura", "alt", "h", "depth"},
			label:   i18n.New("Given height", "Altura dada"),
			help: i18n.New(
				"height to check; auto finds the one that best meets the objective",
				"altura a verificar; com auto, o programa a escolhe conforme o objetivo"),
			kind:   centimetres(10, 1000, func(s *Scenario) *float64 { return &s.Height }).or(auto),
			design: true,
		},
		{
			name:    "min_height",
			aliases: []string{"altura_mínima"},
			label:   i18n.New("Least height", "Altura mínima"),
			help:    i18n.New("first height tried", "primeira altura testada"),
			kind:    centimetres(10, 1000, func(s *Scenario) *float64 { return &s.MinHeight }),
			only:    sized,
		},
		{
			name:    "max_height",
			aliases: []string{"altura_máxima"},
			label:   i18n.New("Greatest height", "Altura máxima"),
			help:    i18n.New("last height tried", "última altura testada"),
			kind:    centimetres(10, 1000, func(s *Scenario) *float64 { return &s.MaxHeight }),
			only:    sized,
		},
		{
			name:    "step",
			aliases: []string{"passo"},
			label:   i18n.New("Height step", "Passo da altura"),
			help:    i18n.New("between the heights tried", "intervalo entre as alturas testadas"),
			kind:    centimetres(0.5, 100, func(s *Scenario) *float64 { return &s.Step }).fractional(),
			only:    sized,
		},
		{
			name:    "floor_height",
			aliases: []string{"piso_a_piso"},
			label:   i18n.New("Floor-to-floor height", "Altura de piso a piso"),
			help: i18n.New(
				"gives the headroom left under the beam",
				"distância de piso a piso, de que resulta a altura livre sob a viga"),
			kind: metres(1.5, 30, func(s *Scenario) *float64 { return &s.FloorHeight }).or(none),
		},
		{
			name:    "min_headroom",
			aliases: []string{"altura_livre_mínima", "altura_livre_necessária"},
			label:   i18n.New("Headroom needed", "Altura livre necessária"),
			help: i18n.New(
				"clear height needed under the beam, finishes and services included",
				"altura livre necessária sob a viga, incluindo revestimentos e instalações",
			),
			kind: metres(0.5, 30, func(s *Scenario) *float64 { return &s.MinHeadroom }).or(none),
			only: inAStorey,
		},
		{
			name:    "upstand",
			aliases: []string{"altura_acima_da_laje"},
			label:   i18n.New("Rise above the slab", "Altura acima da laje"),
			help: i18n.New(
				"part of the height that stands above the slab, and takes no headroom",
				"parte da viga que fica acima da laje (viga semi-invertida), sem tomar altura livre",
			),
			kind: centimetres(1, 1000, func(s *Scenario) *float64 { return &s.Upstand }).orNothing(),
			only: inAStorey,
		},
		{
			name:    "objective",
			aliases: []string{"objetivo"},
			label:   i18n.New("Objective", "Objetivo"),
			help: i18n.New(
				"what the chosen height makes least",
				"o que a altura escolhida deve minimizar",
			),
			kind: oneOf(objectiveChoices, func(s *Scenario) *Objective { return &s.Objective }),
			only: optimised,
		},
	}
}
