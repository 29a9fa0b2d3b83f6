package glossary

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// These word the warnings that depend on more than their two figures.

func endRestraint(w stated) string {
	if w.r.Scenario.Supports == beam.Framed {
		return w.T(
			"Each column that the beam is framed into must resist up to %v kN·m (design value). "+
				"The columns are not checked here.",
			"Cada pilar do pórtico deve resistir a até %v kN·m (valor de cálculo). "+
				"Os pilares não são verificados aqui.",
			RoundUp(w.needed))
	}
	return w.T(
		"The column at a restrained end must resist %v kN·m (design value). "+
			"An ordinary column cannot: it takes a wall or a back span.",
		"O pilar do engaste deve resistir a %v kN·m (valor de cálculo). Um pilar comum não resiste a isso: é "+
			"preciso um pilar-parede ou um vão vizinho.",
		RoundUp(w.needed))
}

// noTruss follows a warning that a beam is stocky, and says why no truss dealt with it.
func noTruss(w stated) string {
	why := w.T("The truss used here covers only a corbel or a lone, simply supported span",
		"A treliça usada aqui só cobre consolos e vãos biapoiados isolados")
	if !w.r.Scenario.StrutAndTie {
		why = w.T(
			"With strut and tie off, no truss was applied",
			"Com a opção \"Bielas e tirantes\" desligada, a treliça não foi aplicada")
	}
	return w.T(" %s: an engineer should confirm the beam with a strut-and-tie model.",
		" %s: um engenheiro deve verificar a viga com um modelo de bielas e tirantes.", why)
}

func corbelTieNeed(w stated) string {
	if w.needed > w.value {
		return w.T("top bars that end in loops or a welded cross bar",
			"o tirante terminado em laços ou em barra transversal soldada")
	}
	return w.T("top bars that run %v cm past the column's axis",
		"o tirante levado %v cm além do eixo do pilar", RoundUp(w.needed))
}

func corbelTie(w stated) string {
	beyond, straight := w.value, w.needed // the length of beam past the column, and that which anchors a straight bar
	if beyond < straight {
		return w.T(
			"A corbel hangs on its top bars. Straight, they need %v cm past the column's axis and have %.0f cm: "+
				"end them in horizontal loops, or weld a cross bar to them.",
			"O consolo depende do tirante. Retas, as barras precisam de %v cm além do eixo do pilar e têm %.0f cm: "+
				"termine-as em laços horizontais, ou solde nelas uma barra transversal.",
			RoundUp(straight), math.Floor(beyond))
	}
	return w.T("A corbel hangs on its top bars. Run them at least %v cm past the column's axis; there are %.0f cm.",
		"O consolo depende do tirante. Leve as barras pelo menos %v cm além do eixo do pilar; há %.0f cm.",
		RoundUp(straight), math.Floor(beyond))
}

// overSupport is most often about "1", the whole span, typed for 1 m.
func overSupport(w stated) string {
	var sentences []string
	for _, c := range w.whole.Columns {
		if c.OverSupport {
			sentences = append(sentences, seated(&c, w.Lang))
		}
	}
	text := strings.Join(slices.Compact(sentences), " ")
	s := &w.r.Scenario
	span := s.SpanAt(w.r.Height)
	if !shareAtSupport(s, span, s.Position) && !shareAtSupport(s, span, s.SecondPosition) {
		return text + w.T(" Check its position.", " Confira a posição dele.")
	}
	return text + w.T(" A position with no unit is a share of the span: for one metre, write 1m.",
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
		RoundUpToTenth(spill.Length), RoundUp(100*spill.Share))
}

// neediestColumn leads into a warning on the column that needs most. It is empty if there is only one.
func neediestColumn(w stated) string {
	columns := w.whole.Columns
	if len(columns) < 2 {
		return ""
	}
	c := slices.MaxFunc(columns, func(a, b study.Column) int { return cmp.Compare(a.Length, b.Length) })
	return w.T("Look at the column at %.2f m. ", "Veja o pilar em x = %.2f m. ", c.At/beam.M)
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
func masonryCure(w stated) string {
	s := w.r.Scenario.LeftToDesign()
	s.Masonry = true
	s.Strict = false
	s.Height = w.r.Height
	if cured, err := study.Size(&s); err == nil && cured.Status == study.OK {
		return w.T(" Designed for masonry, it would pass at this height with more steel.",
			" Dimensionada para a alvenaria, a viga atenderia com esta altura e mais armadura.")
	}
	s.Height = 0
	cured, err := study.Size(&s)
	if err != nil || cured.Status != study.OK {
		return ""
	}
	return w.T(" Designed for masonry, a height of %v cm would do.",
		" Dimensionada para a alvenaria, a viga teria %v cm de altura.", cured.Height)
}

// uplift gives the force at each support that must pull the beam down.
func uplift(w stated) string {
	var pulls []string
	for _, at := range w.whole.Reactions {
		if pull := RoundUp(-at.Least); pull > 0 {
			pulls = append(pulls, w.F("%v kN %s", pull, atSupport(w.r, at.At, w.Lang)))
		}
	}
	return w.T(
		"The beam would lift off unless it is held down: %s (design values). "+
			"Tie it there to a column that always carries at least that much, or to the foundation.",
		"A viga se levanta do apoio se não for ancorada nele: %s (valores de cálculo). Amarre-a ali a um pilar que "+
			"sempre tenha pelo menos essa carga, ou à fundação.",
		strings.Join(pulls, "; "))
}

// atSupport names the support at a place, with its preposition.
func atSupport(r *study.Result, at float64, l i18n.Lang) string {
	switch {
	case at < 0:
		return l.T("at the far end of the left span", "no apoio externo do vão esquerdo")
	case at == 0:
		return There(study.LeftSupport, l)
	case at > r.Span.Length:
		return l.T("at the far end of the right span", "no apoio externo do vão direito")
	default:
		return There(study.RightSupport, l)
	}
}
