package explain

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Provisos lists what must be built for the beam to be adequate. Each completes "provided that it has …".
func Provisos(r *study.Result, l i18n.Lang) []string {
	var all needs
	for _, w := range r.Warnings() {
		all.add(w, r.Scenario.NominalCover())
	}
	return all.words(l)
}

// needs merges the provisos that ask for the same thing. What none asks for is 0.
type needs struct {
	support, column float64 // lengths along the beam
	anchored        float64 // the area of bottom steel at a support
	uplift          float64 // the force that holds the beam down
	corbelTie       study.Warning
	fck, cover      float64
	day             float64 // until which it stays on props
}

func (n *needs) add(w study.Warning, cover float64) {
	switch w.Cause {
	case study.SupportNode:
		n.support = max(n.support, w.Needed)
	case study.Anchorage:
		n.support = max(n.support, w.Needed+cover)
	case study.ColumnNode:
		n.column = w.Needed
	case study.EndTie:
		n.anchored = w.Needed
	case study.CorbelTie:
		n.corbelTie = w
	case study.Uplift:
		n.uplift = w.Needed
	case study.EarlyLoading:
		n.day = w.Needed
	case study.WeakConcrete:
		n.fck = w.Needed
	case study.ThinCover, study.BarCover:
		n.cover = max(n.cover, w.Needed)
	default: // it leaves the beam adequate
	}
}

func (n *needs) words(l i18n.Lang) []string {
	var items []string
	if n.uplift > 0 {
		items = append(items, l.T("a tie-down for %v kN where it lifts off a support",
			"ancoragem para uma reação negativa de %v kN, onde a viga tende a se levantar do apoio", roundUp(n.uplift)))
	}
	if n.support > 0 {
		items = append(items, l.T("supports %v cm long", "apoios de %v cm de comprimento", roundUp(n.support)))
	}
	if n.column > 0 {
		items = append(items, l.T("a column %v cm long", "um pilar de %v cm de comprimento", roundUp(n.column)))
	}
	if n.anchored > 0 {
		items = append(items, l.T("%v cm² of bottom steel anchored at the supports",
			"%v cm² de armadura inferior ancorados nos apoios", roundUp(n.anchored)))
	}
	switch tie := n.corbelTie; {
	case tie.Needed > tie.Value:
		items = append(items, l.T("top bars that end in loops or a welded cross bar",
			"o tirante terminado em laços ou em barra transversal soldada"))
	case tie.Needed > 0:
		items = append(items, l.T("top bars that run %v cm past the column's axis",
			"o tirante levado %v cm além do eixo do pilar", roundUp(tie.Needed)))
	}
	if n.fck > 0 {
		items = append(items, l.T("C%v concrete", "concreto C%v", n.fck/beam.MPa))
	}
	if n.cover > 0 {
		items = append(items, l.T("%v cm of cover", "cobrimento de %v cm", roundUpToTenth(n.cover)))
	}
	if n.day > 0 {
		items = append(items, l.T("props under it until day %v", "escoramento até os %v dias", n.day))
	}
	return items
}
