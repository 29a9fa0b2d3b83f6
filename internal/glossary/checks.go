package glossary

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Rule is how a study.Rule is shown.
type Rule struct {
	Rule  study.Rule
	Label i18n.Message // in lower case

	// In a chart. The letter says it all, for a page printed in grey. The tint is light
	// enough for black text, and stays apart from the others under protanopia and deuteranopia.
	Letter string
	Tint   uint32

	OfWeb   bool         // it is about the whole web, and so names no section
	OfBay   bool         // it is about a span or an overhang, and not a section
	Purpose i18n.Message // completes "bars were added …", for a check in service
}

// Rules are the reasons for the height of a beam that passes, in the order of a legend.
var Rules = []Rule{
	{
		Rule: study.Flexure, Label: i18n.New("bending", "flexão"),
		Letter: "F", Tint: 0xb4bfb5,
	},
	{
		Rule: study.Ductility, Label: i18n.New("ductility", "ductilidade"),
		Letter: "X", Tint: 0xdaadd0, // x/d
	},
	{
		Rule: study.SteelRatio, Label: i18n.New("steel ratio", "taxa de armadura"),
		Letter: "A", Tint: 0xf9e884, // As
	},
	{
		Rule: study.BarLayout, Label: i18n.New("bar layout", "disposição das barras"),
		Letter: "B", Tint: 0xf6efa6,
	},
	{
		Rule: study.Tie, Label: i18n.New("tie", "tirante"),
		Letter: "T", Tint: 0xd27d6c,
	},
	{
		Rule: study.ShearStrut, Label: i18n.New("shear strut", "biela comprimida"),
		Letter: "V", Tint: 0xe69e66, // VRd2
		OfWeb: true,
	},
	{
		Rule: study.Stirrups, Label: i18n.New("stirrups", "estribos"),
		Letter: "S", Tint: 0x70b88a,
		OfWeb: true,
	},
	{
		Rule: study.Deflection, Label: i18n.New("deflection", "flecha"),
		Letter: "D", Tint: 0x7db1e3,
		OfBay:   true,
		Purpose: i18n.New("to limit the deflection", "para limitar a flecha"),
	},
	{
		Rule: study.Masonry, Label: i18n.New("masonry", "alvenaria"),
		Letter: "M", Tint: 0xcfe8fc,
		OfBay:   true,
		Purpose: i18n.New("to protect the masonry above", "para proteger a alvenaria acima"),
	},
	{
		Rule: study.CrackWidth, Label: i18n.New("crack width", "abertura de fissuras"),
		Letter: "W", Tint: 0xac91f2, // wk
		Purpose: i18n.New("to limit the crack width", "para limitar a abertura das fissuras"),
	},
	{
		Rule: study.LateralStability, Label: i18n.New("lateral stability", "estabilidade lateral"),
		Letter: "L", Tint: 0xc3dba7,
		OfBay: true,
	},
	{
		Rule: study.MinHeight, Label: i18n.New("least height tried", "altura mínima testada"),
		Letter: "H", Tint: 0xeef1d7,
	},
}

// Failing is how a chart shows a beam that does not pass, whatever its status.
var Failing = Rule{Letter: "–", Tint: 0xffffff}

// OfRule takes any other reason, such as that of a deep beam, for a failure.
func OfRule(rule study.Rule) *Rule {
	for i := range Rules {
		if Rules[i].Rule == rule {
			return &Rules[i]
		}
	}
	return &Failing
}

// Compares is the inequality of a limit, or the quantity that it limits.
func Compares(l study.Limit) i18n.Message { return limits[l].compares }

// Failure completes "Any shallower and …".
func Failure(l study.Limit) i18n.Message { return limits[l].failure }

type limitWords struct{ compares, failure i18n.Message }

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
