package glossary

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// warnings has an entry for each name in results.
var warnings = []warning{
	{
		label: i18n.New("needs bracing", "exige travamento"),
		advice: i18n.New(
			"A slab or cross beams must hold these beams sideways (15.10).",
			"Uma laje ou vigas transversais devem travar estas vigas lateralmente (15.10)."),
		causes: []cause{
			{
				cause: study.NeedsBracing,
				brief: briefBracing,
				text: func(w stated) string {
					if w.r.Scenario.Upstand > 0 {
						return w.T(
							"Its top stands above the slab, so something else must hold it sideways; "+
								"standing free it would need a width of %v cm.",
							"O topo da viga fica acima da laje e precisa de outro travamento lateral; sem ele, a viga precisaria "+
								"de %v cm de largura.",
							RoundUp(w.needed))
					}
					return w.T(
						"A slab or cross beams must hold it sideways; standing free it would need a width of %v cm.",
						"A viga deve ser travada lateralmente por laje ou vigas transversais; sem travamento, precisaria de %v cm "+
							"de largura.",
						RoundUp(w.needed))
				},
			},
		},
	},
	{
		label: i18n.New("support too narrow", "apoio curto demais"),
		advice: i18n.New(
			"The concrete over the support is overstressed (22.3.2). These beams are adequate only with wider supports.",
			"O concreto sobre o apoio fica com tensão excessiva (22.3.2). Estas vigas só atendem com apoios maiores."),
		causes: []cause{
			{
				cause: study.SupportNode,
				text: func(w stated) string {
					return w.T(
						"The %v cm supports would crush the concrete over them. "+
							"Make them at least %v cm along the beam, or widen the beam.",
						"Com apoios de %v cm, o concreto sobre eles seria esmagado. Use apoios de pelo menos %v cm na direção da "+
							"viga, ou alargue a viga.",
						w.value, RoundUp(w.needed))
				},
				need: longerSupports,
			},
		},
	},
	{
		label: i18n.New("anchorage too short", "ancoragem insuficiente"),
		advice: i18n.New(
			"The bottom bars need more length, or more area, than they have at the support (9.4.2, 18.3.2.4). "+
				"A corbel's top bars always need anchoring beyond the column (22.5). "+
				"These beams are adequate only once they get it.",
			"As barras inferiores precisam de mais comprimento, ou mais área, do que têm no apoio (9.4.2, 18.3.2.4). O "+
				"tirante de um consolo sempre exige ancoragem além do pilar (22.5). Estas vigas só atendem depois dessa "+
				"correção."),
		causes: []cause{
			{
				cause: study.Anchorage,
				text: func(w stated) string {
					supportWidth := w.needed + w.r.Scenario.NominalCover()
					return w.T(
						"The bottom bars need %v cm of anchorage and the support offers %v cm. "+
							"Use supports of %v cm, thinner bars, or extend the beam past them.",
						"As barras inferiores precisam de %v cm de ancoragem e o apoio oferece %v cm. Use apoios de %v cm ou "+
							"barras mais finas, ou prolongue a viga além deles.",
						RoundUp(w.needed), w.value, RoundUp(supportWidth))
				},
				need:      longerSupports,
				addsCover: true,
			},
			{
				cause: study.EndTie,
				text: func(w stated) string {
					return w.T(
						"The support needs %v cm² of bottom steel anchored in it, and the span has %.1f cm². "+
							"Add bars or hairpins there.",
						"O apoio precisa de %v cm² de armadura inferior ancorada, e o vão tem %.1f cm². "+
							"Acrescente barras ou grampos ali.",
						RoundUp(w.needed), w.value)
				},
				need: &need{order: 4, words: func(w stated) string {
					return w.T("%v cm² of bottom steel anchored at the supports",
						"%v cm² de armadura inferior ancorados nos apoios", RoundUp(w.needed))
				}},
			},
			{
				cause: study.CorbelTie,
				text:  corbelTie,
				need:  &need{order: 5, words: corbelTieNeed},
			},
		},
	},
	{
		label: i18n.New("moment on the column", "momento no pilar"),
		advice: i18n.New(
			"The columns must resist the moment at the ends. That of a fixed end is more than an ordinary column can.",
			"Os pilares devem resistir ao momento dos apoios. O de um engaste supera o que um pilar comum resiste."),
		causes: []cause{
			{
				cause: study.EndRestraint,
				brief: briefRestraint,
				text:  endRestraint,
			},
		},
	},
	{
		label: i18n.New("stocky", "viga curta"),
		advice: i18n.New(
			"The span is under three heights, or a column is within twice the effective depth of a support (22.2), and "+
				"no truss was applied: it is restrained, continuous or a cantilever, or strut and tie is off. A "+
				"strut-and-tie model should confirm these beams.",
			"O vão é menor que o triplo da altura, ou há pilar a menos de duas vezes a altura útil de um apoio (22.2), "+
				"e a treliça não foi aplicada: a viga é engastada, contínua ou em balanço, ou a opção \"Bielas e "+
				"tirantes\" está desligada. Estas vigas devem ser verificadas com um modelo de bielas e tirantes."),
		causes: []cause{
			{
				cause: study.Stocky,
				brief: briefStocky,
				text: func(w stated) string {
					return w.T("The span is only %.2f times the height, under %v, so beam theory is a rough guide.%s",
						"O vão é só %.2f vezes a altura, menos de %v vezes, e a teoria de vigas é apenas aproximada.%s",
						w.value, w.needed, noTruss(w))
				},
			},
			{
				cause: study.NearSupport,
				brief: briefNearSupport,
				text: func(w stated) string {
					return w.T(
						"A column stands %.0f cm from a support. Within twice the effective depth (2d = %v cm), "+
							"load goes straight to the support and beam theory is a rough guide.%s",
						"Há um pilar a %.0f cm de um apoio. A menos de duas vezes a altura útil (2d = %v cm), a carga vai direto "+
							"ao apoio e a teoria de vigas é apenas aproximada.%s",
						w.value, RoundUp(w.needed), noTruss(w))
				},
			},
		},
	},
	{
		label: i18n.New("too flexible for masonry", "flexível demais para alvenaria"),
		advice: i18n.New(
			"Masonry walls above could crack (13.3). Size with --masonry if there are any.",
			"Paredes de alvenaria acima podem fissurar (13.3). Se houver, ative a opção \"Alvenaria acima\" (--alvenaria)."),
		causes: []cause{
			{
				cause: study.MasonryDeflection,
				brief: briefWallDeflection,
				text: func(w stated) string {
					return w.T(
						"Masonry walls above could crack: it moves %.1f mm after they are built, against %.1f mm.%s",
						"Paredes de alvenaria acima podem fissurar: a flecha após a construção delas é de %.1f mm, acima do "+
							"limite de %.1f mm.%s",
						w.value, w.needed, masonryCure(w))
				},
			},
			{
				cause: study.MasonryRotation,
				brief: briefWallRotation,
				text: func(w stated) string {
					return w.T(
						"Masonry walls above could crack: its ends turn %.2f mrad after they are built, against %.2f mrad.%s",
						"Paredes de alvenaria acima podem fissurar: a rotação após a construção delas é de %.2f mrad, acima do "+
							"limite de %.2f mrad.%s",
						w.value, w.needed, masonryCure(w))
				},
			},
		},
	},
	{
		label: i18n.New("below the exposure class", "abaixo da classe de agressividade"),
		advice: i18n.New(
			"The concrete or the cover is below what the exposure class, or the size of the bars, asks (7.4). "+
				"These beams are adequate only once it is raised.",
			"O concreto ou o cobrimento está abaixo do que a classe de agressividade, ou a bitola, exige (7.4). Estas "+
				"vigas só atendem depois dessa correção."),
		causes: []cause{
			{
				cause: study.WeakConcrete,
				text: func(w stated) string {
					return w.T("C%v is too weak for this exposure class. Use at least C%v.",
						"O concreto C%v é insuficiente para esta classe de agressividade. Use pelo menos C%v.", w.value, w.needed)
				},
				need: &need{order: 6, words: func(w stated) string { return w.T("C%v concrete", "concreto C%v", w.needed) }},
			},
			{
				cause: study.ThinCover,
				text: func(w stated) string {
					return w.T("A cover of %v cm is too thin for this exposure class. Use %v cm.",
						"O cobrimento de %v cm é insuficiente para esta classe de agressividade. Use %v cm.", w.value, w.needed)
				},
				need: moreCover,
			},
			{
				cause: study.BarCover,
				text: func(w stated) string {
					return w.T("A cover of %v cm leaves a bar less concrete than its own diameter. Use %v cm, or thinner bars.",
						"O cobrimento de %v cm deixa sobre a barra menos concreto que o diâmetro dela. "+
							"Use %v cm, ou barras mais finas.",
						w.value, RoundUpToTenth(w.needed))
				},
				need: moreCover,
			},
		},
	},
	{
		label: i18n.New("column too narrow", "pilar curto demais"),
		advice: i18n.New(
			"The concrete under a carried column is overstressed (22.3.2). "+
				"These beams are adequate only with a column as long as column_needed_cm in the results file.",
			"O concreto sob o pilar que nasce na viga fica com tensão excessiva (22.3.2). Estas vigas só atendem com "+
				"um pilar do comprimento dado na coluna `column_needed_cm` dos resultados."),
		causes: []cause{
			{
				cause: study.ColumnNode,
				text: func(w stated) string {
					return neediestColumn(w) + w.T(
						"The %v cm column would crush the concrete under it. "+
							"Make it at least %v cm along the beam, or use stronger concrete.",
						"O pilar de %v cm esmagaria o concreto sob ele. "+
							"Use pelo menos %v cm na direção da viga, ou um concreto mais resistente.",
						w.value, RoundUp(w.needed))
				},
				need: &need{order: 3, words: func(w stated) string {
					return w.T("a column %v cm long", "um pilar de %v cm de comprimento", RoundUp(w.needed))
				}},
			},
		},
	},
	{
		label: i18n.New("column over a support", "pilar sobre o apoio"),
		advice: i18n.New(
			"A column stands over a support, so the beam takes only a share of its load, or none. "+
				"A position with no unit is a share of the span: for one metre, write 1m.",
			"Há um pilar sobre um apoio, logo a viga recebe só parte da carga dele, ou nada. "+
				"Uma posição sem unidade é uma fração do vão: para um metro, escreva 1m."),
		alert: true,
		causes: []cause{
			{
				cause: study.OverSupport,
				text:  overSupport,
			},
		},
	},
	{
		label: i18n.New("no load", "sem carga"),
		advice: i18n.New(
			"There is no load but, at most, self weight. Give the floors, a column load, a uniform load or further loads.",
			"Não há carga aplicada; atua no máximo o peso próprio. Informe o número de pavimentos, a carga do pilar, "+
				"uma carga distribuída ou outras cargas."),
		alert: true,
		causes: []cause{
			{
				cause: study.Unloaded,
				text: func(w stated) string {
					return w.T(
						"The beam carries NO load but, at most, its own weight. Give the floors, a column load, a uniform load or "+
							"further loads.",
						"A viga NÃO recebe carga aplicada; atua no máximo o peso próprio. Informe o número de pavimentos, a carga "+
							"do pilar, uma carga distribuída ou outras cargas.")
				},
			},
		},
	},
	{
		label: i18n.New("uplift at a support", "reação negativa no apoio"),
		advice: i18n.New(
			"A support must pull the beam down. These beams are adequate only once they are tied down there.",
			"Há reação negativa em um apoio. Estas vigas só atendem se forem ancoradas nele."),
		causes: []cause{
			{
				cause: study.Uplift,
				text:  uplift,
				need: &need{order: 1, words: func(w stated) string {
					return w.T("a tie-down for %v kN where it lifts off a support",
						"ancoragem para uma reação negativa de %v kN, onde a viga tende a se levantar do apoio", RoundUp(w.needed))
				}},
			},
		},
	},
	{
		label: i18n.New("loaded too young", "carregada cedo demais"),
		advice: i18n.New(
			"The concrete is too young for the load (12.3.3). These beams are adequate only if they stay propped for longer.",
			"O concreto ainda não resiste à carga na idade do carregamento (12.3.3). Estas vigas só atendem se ficarem "+
				"escoradas por mais tempo."),
		causes: []cause{
			{
				cause: study.EarlyLoading,
				text: func(w stated) string {
					return w.T(
						"At %v days the concrete is too young for the load. Keep the beam propped until day %v, "+
							"or use a faster cement or stronger concrete.",
						"Aos %v dias, o concreto ainda não resiste à carga. Mantenha a viga escorada até os %v dias, "+
							"ou use cimento de endurecimento mais rápido ou concreto mais resistente.",
						w.value, w.needed)
				},
				need: &need{order: 8, words: func(w stated) string {
					return w.T("props under it until day %v", "escoramento até os %v dias", w.needed)
				}},
			},
		},
	},
}

// The needs that several causes share.
var (
	longerSupports = &need{order: 2, words: func(w stated) string {
		return w.T("supports %v cm long", "apoios de %v cm de comprimento", RoundUp(w.needed))
	}}
	moreCover = &need{order: 7, words: func(w stated) string {
		return w.T("%v cm of cover", "cobrimento de %v cm", RoundUpToTenth(w.needed))
	}}
)
