package explain

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// roundUp rounds a need up, so that the number shown does cure it.
func roundUp(x float64) float64 { return math.Ceil(x - 1e-9) }

func roundUpToTenth(x float64) float64 { return roundUp(10*x) / 10 }

// Alerts words the warnings that most often mean a slip in the input. They go before the answer.
func Alerts(r *study.Result, l i18n.Lang) []string {
	var texts []string
	for _, w := range r.Warnings() {
		if isAlert(w.Name()) {
			texts = append(texts, warning(w, r, l))
		}
	}
	return texts
}

// Warnings words each of the other warnings, with what would cure it.
func Warnings(r *study.Result, l i18n.Lang) []string {
	var texts []string
	for _, w := range r.Warnings() {
		if !isAlert(w.Name()) {
			texts = append(texts, warning(w, r, l))
		}
	}
	return texts
}

func isAlert(name string) bool {
	return name == study.Warning{Cause: study.OverSupport}.Name() || name == study.Warning{Cause: study.Unloaded}.Name()
}

func warning(w study.Warning, r *study.Result, l i18n.Lang) string {
	value := w.Value / w.Unit().Scale
	needed := w.Needed / w.Unit().Scale
	switch w.Cause {
	case study.NeedsBracing:
		if LooseTop(r) {
			return l.T(
				"Its top stands above the slab, so something else must hold it sideways; "+
					"standing free it would need a width of %v cm.",
				"O topo da viga fica acima da laje e precisa de outro travamento lateral; sem ele, a viga precisaria "+
					"de %v cm de largura.",
				roundUp(needed))
		}
		return l.T(
			"A slab or cross beams must hold it sideways; standing free it would need a width of %v cm.",
			"A viga deve ser travada lateralmente por laje ou vigas transversais; sem travamento, precisaria de %v cm "+
				"de largura.",
			roundUp(needed))
	case study.SupportNode:
		return l.T(
			"The %v cm supports would crush the concrete over them. "+
				"Make them at least %v cm along the beam, or widen the beam.",
			"Com apoios de %v cm, o concreto sobre eles seria esmagado. Use apoios de pelo menos %v cm na direção da "+
				"viga, ou alargue a viga.",
			value, roundUp(needed))
	case study.Anchorage:
		supportWidth := w.Needed + r.Scenario.NominalCover()
		return l.T(
			"The bottom bars need %v cm of anchorage and the support offers %v cm. "+
				"Use supports of %v cm, thinner bars, or extend the beam past them.",
			"As barras inferiores precisam de %v cm de ancoragem e o apoio oferece %v cm. Use apoios de %v cm ou "+
				"barras mais finas, ou prolongue a viga além deles.",
			roundUp(needed), value, roundUp(supportWidth))
	case study.EndTie:
		return l.T(
			"The support needs %v cm² of bottom steel anchored in it, and the span has %.1f cm². "+
				"Add bars or hairpins there.",
			"O apoio precisa de %v cm² de armadura inferior ancorada, e o vão tem %.1f cm². "+
				"Acrescente barras ou grampos ali.",
			roundUp(needed), value)
	case study.EndRestraint:
		return endRestraint(&r.Scenario, needed, l)
	case study.Uplift:
		return uplift(r, l)
	case study.Stocky:
		return l.T("The span is only %.2f times the height, under %v, so beam theory is a rough guide.%s",
			"O vão é só %.2f vezes a altura, menos de %v vezes, e a teoria de vigas é apenas aproximada.%s",
			value, needed, noTruss(r, l))
	case study.NearSupport:
		return l.T(
			"A column stands %.0f cm from a support. Within twice the effective depth (2d = %v cm), "+
				"load goes straight to the support and beam theory is a rough guide.%s",
			"Há um pilar a %.0f cm de um apoio. A menos de duas vezes a altura útil (2d = %v cm), a carga vai direto "+
				"ao apoio e a teoria de vigas é apenas aproximada.%s",
			value, roundUp(needed), noTruss(r, l))
	case study.ColumnNode:
		return neediestColumn(r, l) + l.T(
			"The %v cm column would crush the concrete under it. "+
				"Make it at least %v cm along the beam, or use stronger concrete.",
			"O pilar de %v cm esmagaria o concreto sob ele. "+
				"Use pelo menos %v cm na direção da viga, ou um concreto mais resistente.",
			value, roundUp(needed))
	case study.EarlyLoading:
		return l.T(
			"At %v days the concrete is too young for the load. Keep the beam propped until day %v, "+
				"or use a faster cement or stronger concrete.",
			"Aos %v dias, o concreto ainda não resiste à carga. Mantenha a viga escorada até os %v dias, "+
				"ou use cimento de endurecimento mais rápido ou concreto mais resistente.",
			value, needed)
	case study.CorbelTie:
		return corbelTie(value, needed, l)
	case study.OverSupport:
		return overSupport(r, l)
	case study.Unloaded:
		return l.T(
			"The beam carries NO load but, at most, its own weight. Give the floors, a column load, a uniform load or "+
				"further loads.",
			"A viga NÃO recebe carga aplicada; atua no máximo o peso próprio. Informe o número de pavimentos, a carga "+
				"do pilar, uma carga distribuída ou outras cargas.")
	case study.BarCover:
		return l.T("A cover of %v cm leaves a bar less concrete than its own diameter. Use %v cm, or thinner bars.",
			"O cobrimento de %v cm deixa sobre a barra menos concreto que o diâmetro dela. "+
				"Use %v cm, ou barras mais finas.",
			value, roundUpToTenth(needed))
	case study.MasonryDeflection:
		return masonryDeflection(&r.Scenario, value, needed, l) + masonryCure(r, l)
	case study.MasonryRotation:
		return l.T(
			"Masonry walls above could crack: its ends turn %.2f mrad after they are built, against %.2f mrad.%s",
			"Paredes de alvenaria acima podem fissurar: a rotação após a construção delas é de %.2f mrad, acima do "+
				"limite de %.2f mrad.%s",
			value, needed, masonryCure(r, l))
	case study.WeakConcrete:
		return l.T("C%v is too weak for this exposure class. Use at least C%v.",
			"O concreto C%v é insuficiente para esta classe de agressividade. Use pelo menos C%v.", value, needed)
	case study.ThinCover:
		return l.T("A cover of %v cm is too thin for this exposure class. Use %v cm.",
			"O cobrimento de %v cm é insuficiente para esta classe de agressividade. Use %v cm.", value, needed)
	default:
		return glossary.Of(w.Name(), l)
	}
}

// masonryDeflection takes the deflection and its limit, in mm.
func masonryDeflection(s *scenarios.Scenario, deflection, limit float64, l i18n.Lang) string {
	if s.Continuous() { // it may be rising
		return l.T(
			"Masonry walls above could crack: it moves %.1f mm after they are built, against %.1f mm.",
			"Paredes de alvenaria acima podem fissurar: a flecha após a construção delas é de %.1f mm, acima do "+
				"limite de %.1f mm.",
			deflection, limit)
	}
	return l.T(
		"Masonry walls above could crack: it sags %.1f mm after they are built, against %.1f mm.",
		"Paredes de alvenaria acima podem fissurar: a flecha após a construção delas é de %.1f mm, acima do limite "+
			"de %.1f mm.",
		deflection, limit)
}

// endRestraint takes the moment on a column, in kNm.
func endRestraint(s *scenarios.Scenario, moment float64, l i18n.Lang) string {
	if s.Supports == beam.Framed {
		return l.T(
			"Each column that the beam is framed into must resist up to %v kN·m (design value). "+
				"The columns are not checked here.",
			"Cada pilar do pórtico deve resistir a até %v kN·m (valor de cálculo). "+
				"Os pilares não são verificados aqui.",
			roundUp(moment))
	}
	return l.T(
		"The column at a restrained end must resist %v kN·m (design value). "+
			"An ordinary column cannot: it takes a wall or a back span.",
		"O pilar do engaste deve resistir a %v kN·m (valor de cálculo). Um pilar comum não resiste a isso: é "+
			"preciso um pilar-parede ou um vão vizinho.",
		roundUp(moment))
}

// noTruss follows a warning that a beam is stocky, and says why no truss dealt with it.
func noTruss(r *study.Result, l i18n.Lang) string {
	why := l.T("The truss used here does not cover restrained ends", "A treliça usada aqui não cobre engastes")
	switch {
	case !r.Scenario.StrutAndTie:
		why = l.T(
			"With strut and tie off, no truss was applied",
			"Com a opção \"Bielas e tirantes\" desligada, a treliça não foi aplicada")
	case r.Scenario.Continuous():
		why = l.T("The truss used here does not cover continuous or framed beams, but for a corbel",
			"A treliça usada aqui não cobre vigas contínuas ou aporticadas, salvo consolos")
	case r.Scenario.Supports == beam.Cantilever:
		why = l.T("The truss used here covers a cantilever only as a corbel",
			"A treliça usada aqui só cobre um balanço como consolo")
	}
	return l.T(" %s: an engineer should confirm the beam with a strut-and-tie model.",
		" %s: um engenheiro deve verificar a viga com um modelo de bielas e tirantes.", why)
}

// corbelTie takes the length of beam beyond the column, and the length that anchors a straight bar.
func corbelTie(beyond, straight float64, l i18n.Lang) string {
	if beyond < straight {
		return l.T(
			"A corbel hangs on its top bars. Straight, they need %v cm past the column's axis and have %.0f cm: "+
				"end them in horizontal loops, or weld a cross bar to them.",
			"O consolo depende do tirante. Retas, as barras precisam de %v cm além do eixo do pilar e têm %.0f cm: "+
				"termine-as em laços horizontais, ou solde nelas uma barra transversal.",
			roundUp(straight), math.Floor(beyond))
	}
	return l.T("A corbel hangs on its top bars. Run them at least %v cm past the column's axis; there are %.0f cm.",
		"O consolo depende do tirante. Leve as barras pelo menos %v cm além do eixo do pilar; há %.0f cm.",
		roundUp(straight), math.Floor(beyond))
}

// overSupport is most often about "1", the whole span, typed for 1 m.
func overSupport(r *study.Result, l i18n.Lang) string {
	var sentences []string
	for _, c := range r.Whole().Columns {
		if c.OverSupport {
			sentences = append(sentences, seated(&c, l))
		}
	}
	text := strings.Join(slices.Compact(sentences), " ")
	s := &r.Scenario
	span := s.SpanAt(r.Height)
	if !shareAtSupport(s, span, s.Position) && !shareAtSupport(s, span, s.SecondPosition) {
		return text + l.T(" Check its position.", " Confira a posição dele.")
	}
	return text + l.T(" A position with no unit is a share of the span: for one metre, write 1m.",
		" Uma posição sem unidade é uma fração do vão: para um metro, escreva 1m.")
}

// seated says how much the beam takes of a column over a support, on the side where that is more.
func seated(c *study.Column, l i18n.Lang) string {
	spill := c.Left
	if c.Right.Share > spill.Share {
		spill = c.Right
	}
	if spill.Share == 0 {
		return l.T("A column stands over a support, so the beam transfers NONE of its load.",
			"Há um pilar sobre um apoio, logo a viga NÃO transfere a carga dele.")
	}
	return l.T(
		"A column stands over a support and passes its face by %v cm, so the beam takes %v %% of its load in shear there.",
		"Há um pilar sobre um apoio que ultrapassa a face dele em %v cm; ali, a viga recebe %v %% dessa carga "+
			"como força cortante.",
		roundUpToTenth(spill.Length), roundUp(100*spill.Share))
}

// neediestColumn leads into a warning on the column that needs most. It is empty if there is only one.
func neediestColumn(r *study.Result, l i18n.Lang) string {
	columns := r.Whole().Columns
	if len(columns) < 2 {
		return ""
	}
	c := slices.MaxFunc(columns, func(a, b study.Column) int { return cmp.Compare(a.Length, b.Length) })
	return l.T("Look at the column at %.2f m. ", "Veja o pilar em x = %.2f m. ", c.At/beam.M)
}

// shareAtSupport reports whether a position is a share of the span that falls on one of its supports.
func shareAtSupport(s *scenarios.Scenario, span beam.Span, p scenarios.Position) bool {
	x := s.Place(p, span)
	switch p {
	case scenarios.Position{}, scenarios.LeftTip(), scenarios.RightTip(), scenarios.Distance(x):
		return false
	default:
		return min(x, span.Length-x) < s.SupportWidth/2
	}
}

// masonryCure says what designing for masonry would take. It is empty if nothing would do.
func masonryCure(r *study.Result, l i18n.Lang) string {
	s := r.Scenario
	s.Masonry = true
	s.Strict = false

	// The steel that was given is to be found afresh.
	s.Bars = beam.Bars{}
	s.TopBars = beam.Bars{}
	s.SupportBars = beam.Bars{}
	s.SupportBottomBars = beam.Bars{}
	s.LeftSupportBars, s.LeftSupportBottomBars = beam.Bars{}, beam.Bars{}
	s.RightSupportBars, s.RightSupportBottomBars = beam.Bars{}, beam.Bars{}
	s.LeftSpanBars, s.LeftSpanTopBars = beam.Bars{}, beam.Bars{}
	s.RightSpanBars, s.RightSpanTopBars = beam.Bars{}, beam.Bars{}
	s.Stirrups = beam.Stirrups{}

	s.Height = r.Height
	if cured, err := study.Size(&s); err == nil && cured.Status == study.OK {
		return l.T(" Designed for masonry, it would pass at this height with more steel.",
			" Dimensionada para a alvenaria, a viga atenderia com esta altura e mais armadura.")
	}
	s.Height = 0
	cured, err := study.Size(&s)
	if err != nil || cured.Status != study.OK {
		return ""
	}
	return l.T(" Designed for masonry, a height of %v cm would do.",
		" Dimensionada para a alvenaria, a viga teria %v cm de altura.", cured.Height)
}
