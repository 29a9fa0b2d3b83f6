package explain

import (
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Firmness says how the answer moves with the load. It is empty if that was not tried.
func Firmness(found *advice.Advice, l i18n.Lang) string {
	less, more := &found.Firmness.LessLoad, &found.Firmness.MoreLoad
	doubt := 100 * advice.LoadDoubt
	switch {
	case less.Status == "" || more.Status == "":
		return ""
	case found.Chosen.Scenario.Height > 0 && more.Status == study.OK:
		return l.T("This depth would also do for %v %% more load, with the bars designed for it.",
			"Esta altura serviria também para %v %% a mais de carga, com a armadura dimensionada para isso.", doubt)
	case found.Chosen.Scenario.Height > 0:
		return l.T("This depth would not do for %v %% more load.",
			"Esta altura não serviria para %v %% a mais de carga.", doubt)
	}
	chosen := &found.Chosen
	return l.T("With %v %% less load, %s; with %v %% more, %s.", "Com %v %% a menos de carga, %s; com %v %% a mais, %s.",
		doubt, depthBeside(less, chosen, l), doubt, depthBeside(more, chosen, l))
}

// Deeper says where a deeper section of a least height stops passing. It is empty if none up to max_height fails.
func Deeper(found *advice.Advice, l i18n.Lang) string {
	r := &found.Firmness.Deeper
	switch {
	case r.Status == "":
		return ""
	case r.Status == study.DeepBeam:
		return l.T("From %v cm it is a deep beam %s.", "A partir de %v cm, é uma viga-parede %s.", r.Height, tooDeep(r, l))
	case r.Reason.Passed():
		return l.T("It first fails at %v cm, where it would need %s.", "Deixa de atender com %v cm, quando exigiria %s.",
			r.Height, strings.Join(glossary.Provisos(r, l), "; "))
	default:
		return l.T("It first fails at %v cm, where %s (%s).", "Deixa de atender com %v cm, quando %s (%s).",
			r.Height, Obstacle(r, l), Figures(r.Reason, l))
	}
}

// depthBeside is the height of a variant, and whether it fits if the chosen beam does otherwise.
func depthBeside(r, chosen *study.Result, l i18n.Lang) string {
	switch {
	case r.Status != study.OK:
		return l.T("no adequate beam", "nenhuma viga atende")
	case r.Fits() == chosen.Fits():
		return l.F("%v cm", r.Height)
	case r.Fits():
		return l.T("%v cm, which fits", "%v cm, que cabe", r.Height)
	default:
		return l.T("%v cm, which does not fit", "%v cm, que não cabe", r.Height)
	}
}

// Assumptions are the defaults that weigh most on the depth of an adequate beam. It is empty if none stands.
func Assumptions(found *advice.Advice, l i18n.Lang) string {
	s := &found.Chosen.Scenario
	if found.Chosen.Status != study.OK {
		return ""
	}
	var all []string
	usual := scenarios.New(s.Rules)
	inFloors := s.Floors > 0 || len(s.MoreFloors) > 0
	if inFloors && s.Area() == usual.Area() {
		all = append(all, l.T("A column takes %v m² of each floor: check it on the plan.",
			"O pilar recebe %v m² de cada pavimento: confira na planta.", s.Area()/beam.M/beam.M))
	}
	if s.Supports == beam.Framed {
		all = append(all, l.T("The supporting columns neither crack nor sway.",
			"Os pilares de apoio não fissuram nem se deslocam."))
	}
	if walls := wallsAssumed(found, l); walls != "" {
		all = append(all, walls)
	}
	return strings.Join(all, " ")
}

// wallsAssumed says what the check of the masonry takes for granted.
func wallsAssumed(found *advice.Advice, l i18n.Lang) string {
	s := &found.Chosen.Scenario
	sustained := s.LiveShare == 0
	follows := s.LoadBeforeWalls == 0
	var text string
	switch {
	case !s.Masonry:
		return l.T("No masonry stands above.", "Não há alvenaria acima.")
	case sustained && follows:
		text = l.T("All the load is sustained, and comes after the walls are built",
			"Toda a carga é de longa duração e atua depois de erguidas as paredes")
	case follows:
		text = l.T("All the load comes after the walls are built", "Toda a carga atua depois de erguidas as paredes")
	case sustained:
		text = l.T("All the load is sustained", "Toda a carga é de longa duração")
	default:
		return ""
	}
	later := &found.Firmness.LaterWalls
	if later.Status == study.OK && later.Height != found.Chosen.Height {
		text += l.T("; with %v %% of it before them, %s", "; com %v %% dela antes das paredes, %s",
			100*advice.BeforeWalls, depthBeside(later, &found.Chosen, l))
	}
	return text + "."
}
