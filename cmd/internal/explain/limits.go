package explain

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// limitWords is the wording of a study.Limit.
type limitWords struct {
	compares i18n.Message // the inequality, or the quantity that is limited
	failure  i18n.Message // completes "Any shallower and …"
}

// The failures that several limits share.
var (
	weak    = i18n.New("it could not carry the bending", "não resistiria à flexão")
	crowded = i18n.New("the bars would not fit", "as barras não caberiam")
	unbuilt = i18n.New("no stirrups that can be built would meet the code",
		"nenhum estribo executável atenderia à norma")
	wallsCrack = i18n.New("it would move enough to crack the walls above",
		"deformaria a ponto de fissurar as paredes acima")
)

var limits = [...]limitWords{
	study.DesignMoment:  {compares: i18n.Plain("Md ≤ MRd"), failure: weak},
	study.MinimumMoment: {compares: i18n.New("Md,min ≤ MRd", "Md,mín ≤ MRd"), failure: weak},
	study.MinimumArea:   {compares: i18n.New("As,min ≤ As", "As,mín ≤ As"), failure: weak},
	study.NeutralAxis: {
		compares: i18n.Plain("x/d"),
		failure: i18n.New("it would fail without warning, by crushing of the concrete",
			"romperia de forma frágil, por esmagamento do concreto"),
	},
	study.NeutralAxisAlone: {
		compares: i18n.New("x/d without A's", "x/d sem A's"),
		failure:  i18n.New("it would need compression steel", "precisaria de armadura de compressão"),
	},
	study.SteelCap: {
		compares: i18n.Plain("(As + A's)/(bw h)"),
		failure: i18n.New("the steel would exceed the code's 4 %% limit",
			"a armadura passaria do limite de 4 %% da norma"),
	},
	study.BarCentroid: {
		compares: i18n.New("centroid ≤ %.2f h", "CG das barras ≤ %.2f h", beam.MaxOffsetShare),
		failure:  i18n.New("the bars would pile up in too many layers", "as barras ficariam em camadas demais"),
	},
	study.BarsAcross: {compares: i18n.New("width for two bars", "largura para duas barras"), failure: crowded},
	study.BarsDown:   {compares: i18n.New("height for the layers", "altura para as camadas"), failure: crowded},

	study.StrutForce: {
		compares: i18n.Plain("VSd ≤ VRd2"),
		failure: i18n.New("shear would crush the concrete near the supports",
			"a força cortante esmagaria as bielas de concreto junto aos apoios"),
	},
	study.StirrupArea: {
		compares: i18n.New("Asw needed ≤ placed", "Asw necessária ≤ adotada"),
		failure: i18n.New("it would need more stirrups than can be built",
			"precisaria de mais estribos do que é possível executar"),
	},
	study.StirrupSpacing:      {compares: i18n.New("greatest spacing", "espaçamento máximo"), failure: unbuilt},
	study.StirrupLeastSpacing: {compares: i18n.New("least spacing", "espaçamento mínimo"), failure: unbuilt},
	study.StirrupLegGap: {
		compares: i18n.New("greatest gap between legs", "distância máxima entre ramos"),
		failure:  unbuilt,
	},
	study.StirrupLeastLegGap: {
		compares: i18n.New("least gap between legs", "distância mínima entre ramos"),
		failure:  unbuilt,
	},
	study.StirrupDiameter:      {compares: i18n.Plain("Øt ≤ bw/10"), failure: unbuilt},
	study.StirrupLeastDiameter: {compares: i18n.Plain("Ø/4 ≤ Øt"), failure: unbuilt},

	study.TotalDeflection: {
		compares: i18n.New("total", "total"),
		failure:  i18n.New("it would sag too much over the years", "a flecha ao longo dos anos seria excessiva"),
	},
	study.WallDeflection: {
		compares: i18n.New("deflection after the walls", "flecha após as paredes"),
		failure:  wallsCrack,
	},
	study.WallRotation: {
		compares: i18n.New("rotation after the walls", "rotação após as paredes"),
		failure:  wallsCrack,
	},
	study.CrackOpening: {
		compares: i18n.Plain("wk"),
		failure:  i18n.New("its cracks would be too wide", "as fissuras ficariam abertas demais"),
	},
	study.StableWidth: {
		compares: i18n.New("width needed", "largura necessária"),
		failure:  i18n.New("it could buckle sideways", "poderia flambar lateralmente"),
	},

	study.StirrupLegs: {
		compares: i18n.New("legs to hold the compression bars", "ramos para travar as barras comprimidas"),
		failure: i18n.New("its stirrups would have too few legs to hold the compression bars",
			"os estribos teriam poucos ramos para travar as barras comprimidas"),
	},
	study.TieArea: {
		compares: i18n.New("As needed ≤ placed", "As necessária ≤ adotada"),
		failure: i18n.New("its main bars could not hold the thrust of the struts",
			"a armadura principal não resistiria ao empuxo das bielas"),
	},
	study.ChordSteel: {
		compares: i18n.New("A's of the chord ≤ placed", "A's do banzo ≤ adotada"),
		failure:  i18n.New("its compressed chord would crush", "o banzo comprimido seria esmagado"),
	},
	study.DeepWidth: {
		compares: i18n.New("width of a deep beam", "largura de viga-parede"),
		failure:  i18n.New("it would be too thin for a deep beam", "seria fina demais para uma viga-parede"),
	},
	study.OverlapCap: {
		compares: i18n.New("overlapping bars", "barras sobrepostas"),
		failure: i18n.New("the bars of two sections would together exceed the code's 4 %% limit",
			"as barras de duas seções passariam, somadas, do limite de 4 %% da norma"),
	},
}
