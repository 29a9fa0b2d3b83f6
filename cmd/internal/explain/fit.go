package explain

import (
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/study"
)

// doorway is the height of a usual door. Less headroom than that is pointed out even if none was asked for.
const doorway = 2.1 * beam.M

// Fit says whether a beam leaves the headroom needed. It is empty if none was asked for,
// and for a beam that leaves it but is not adequate.
func Fit(r *study.Result, l i18n.Lang) string {
	s := &r.Scenario
	if !s.AsksHeadroom() {
		return ""
	}
	needed := s.MinHeadroom / beam.M
	headroom, known := r.Headroom()
	switch {
	case !known:
		return l.T("Does NOT fit: no adequate beam was found.", "NÃO cabe: nenhuma viga que atenda foi encontrada.")
	case r.Fits() && number.Clean(headroom-s.MinHeadroom) == 0:
		return l.T("It fits: it leaves exactly the %s m of headroom needed.",
			"Cabe: deixa exatamente os %s m de altura livre necessários.", metres(needed, l))
	case r.Fits():
		return l.T("It fits: it leaves %s m of headroom, and %s m are needed.",
			"Cabe: deixa %s m de altura livre, e são necessários %s m.", metres(headroom/beam.M, l), metres(needed, l))
	case s.LeavesHeadroom(r.Height):
		return ""
	case headroom <= 0:
		return l.T("Does NOT fit: it is deeper than the storey, and %s m of headroom are needed.",
			"NÃO cabe: a viga é mais alta que o pavimento, e são necessários %s m de altura livre.", metres(needed, l))
	default:
		return l.T("Does NOT fit: it leaves %s m of headroom, %v cm short of the %s m needed.",
			"NÃO cabe: deixa %s m de altura livre, %v cm a menos que os %s m necessários.",
			metres(headroom/beam.M, l), s.MinHeadroom-headroom, metres(needed, l))
	}
}

// metres has two decimals, or three if it is no whole centimetre, so that a near miss shows.
func metres(length float64, l i18n.Lang) string {
	text := l.F("%.3f", length)
	if text[len(text)-1] == '0' {
		return text[:len(text)-1]
	}
	return text
}

// Cramped reports whether a beam leaves less than a doorway under it, where no headroom was asked for.
func Cramped(r *study.Result) bool {
	headroom, known := r.Headroom()
	return known && !r.Scenario.AsksHeadroom() && headroom < doorway
}

// Headroom is empty unless the scenario has a floor-to-floor height.
func Headroom(r *study.Result, l i18n.Lang) string {
	s := &r.Scenario
	storey := s.FloorHeight / beam.M
	if s.AsksHeadroom() {
		return room(r, l)
	}
	headroom, known := r.Headroom()
	switch {
	case !known:
		return ""
	case headroom <= 0:
		return l.T("none: the beam is deeper than the %.2f m from floor to floor",
			"nenhuma: a viga é mais alta que os %.2f m de piso a piso", storey)
	}
	text := l.T("%.2f m under the beam, of %.2f m from floor to floor, before finishes",
		"%.2f m sob a viga, com %.2f m de piso a piso, sem contar revestimentos", headroom/beam.M, storey)
	if Cramped(r) {
		text += l.T(". That is lower than a door: give the headroom needed to see what would fit",
			". É menos que a altura de uma porta: informe a altura livre necessária para ver o que caberia")
	}
	return text
}

// room says how deep the headroom lets a beam be.
func room(r *study.Result, l i18n.Lang) string {
	s := &r.Scenario
	storey := metres(s.FloorHeight/beam.M, l)
	needed := metres(s.MinHeadroom/beam.M, l)
	below := s.FloorHeight - s.MinHeadroom
	switch {
	case below <= 0:
		return l.T("%s m from floor to floor, less %s m, leave no room for a beam",
			"%s m de piso a piso, menos %s m, não deixam espaço para a viga", storey, needed)
	case s.Upstand > 0:
		return l.T("%s m from floor to floor, less %s m, leave %v cm from the top of the slab down, before finishes",
			"%s m de piso a piso, menos %s m, deixam %v cm do topo da laje para baixo, sem contar revestimentos",
			storey, needed, below)
	default:
		return l.T("%s m from floor to floor, less %s m, leave %v cm for the beam, before finishes",
			"%s m de piso a piso, menos %s m, deixam %v cm para a viga, sem contar revestimentos",
			storey, needed, below)
	}
}

// Upstand says what it means that a beam rises above the slab. It is empty if it does not.
func Upstand(r *study.Result, l i18n.Lang) string {
	if r.Scenario.FloorHeight == 0 || r.Scenario.Upstand == 0 || r.Height == 0 {
		return ""
	}
	return l.T("%v cm of the beam stand above the slab; %s", "%v cm da viga ficam acima da laje; %s",
		min(r.Scenario.Upstand, r.Height), UpstandNeeds(l))
}

// LooseTop reports whether a beam must be held sideways, and rises above the slab that would hold it.
func LooseTop(r *study.Result) bool {
	needsBracing := func(w study.Warning) bool { return w.Cause == study.NeedsBracing }
	return r.Scenario.Upstand > 0 && slices.ContainsFunc(r.Warnings(), needsBracing)
}

// UpstandNeeds is what a beam that rises above the slab asks for, and is not checked.
func UpstandNeeds(l i18n.Lang) string {
	return l.T("the slab needs suspension steel, and does not brace the beam's top",
		"a laje precisa de armadura de suspensão e não trava o topo da viga")
}
