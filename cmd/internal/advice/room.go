package advice

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Deepest is the greatest height that is ever suggested. Past a tall storey, a beam is a wall.
const Deepest float64 = 4 * beam.M

// moreRoom keeps the beam, and gives it the depth that it needs: by a greater MaxHeight if that is all that
// stops it, and else by a taller storey or by letting it rise above the slab.
func moreRoom(s scenarios.Scenario, least *study.Result) []Option {
	h := least.Height
	if least.Status != study.OK {
		h = depthNeeded(s)
	}
	var all options
	switch {
	case h == 0:
	case s.LeavesHeadroom(h):
		all.add(remedied(s, deeperAllowed(&s, h)))
	default:
		all.add(tallerStorey(s, h))
		all.add(risingAboveSlab(s, h))
	}
	return all
}

// depthNeeded is the least adequate height, whatever the room; 0 if there is none short of a wall.
func depthNeeded(s scenarios.Scenario) float64 {
	s.MaxHeight = max(s.MaxHeight, Deepest)
	s.Objective = scenarios.LeastHeight
	r := at(s, 0)
	if r.Status != study.OK {
		return 0
	}
	return r.Height
}

// allowing lets the search reach a height.
func allowing(s *scenarios.Scenario, h float64) { s.MaxHeight = max(s.MaxHeight, h) }

func deeperAllowed(base *scenarios.Scenario, h float64) variant {
	return variant{
		name:   "max_height",
		label:  i18n.New("Allowing a depth of %v cm, not %v", "Admitir %v cm de altura, em vez de %v", h, base.MaxHeight),
		change: func(s *scenarios.Scenario) { allowing(s, h) },
	}
}

// tallerStorey raises the floor above until a beam of some height fits. Framed columns grow with the storey
// and hold the beam less, so it may deepen and need another round.
func tallerStorey(base scenarios.Scenario, h float64) (Option, bool) {
	taller := base
	for h > 0 && !taller.LeavesHeadroom(h) {
		taller.FloorHeight = upToCentimetre(taller.FloorHeight + lacking(&taller, h))
		if taller.Supports == beam.Framed {
			h = depthNeeded(taller)
		}
	}
	allowing(&taller, h)
	label := i18n.New("%.2f m from floor to floor", "%.2f m de piso a piso", taller.FloorHeight/beam.M)
	change := func(s *scenarios.Scenario) { *s = taller }
	return remedied(base, variant{name: "floor_height", label: label, change: change})
}

// risingAboveSlab lifts a beam of some height through the slab, which then is no flange.
func risingAboveSlab(base scenarios.Scenario, h float64) (Option, bool) {
	risen := base
	usual := scenarios.New(base.Rules)
	risen.Hf = usual.Hf
	risen.Bf = usual.Bf
	risen.BeamDistance = usual.BeamDistance
	risen.SlabOverhang = usual.SlabOverhang

	if base.Hf > 0 {
		h = depthNeeded(risen)
	}
	risen.Upstand = upToCentimetre(risen.Upstand + lacking(&risen, h))
	if h-risen.Upstand < max(slab, base.Hf) { // the slab itself would be in the way
		return Option{}, false
	}
	allowing(&risen, h)
	label := i18n.New("The beam rising %v cm above the slab", "Viga com %v cm acima da laje", risen.Upstand)
	change := func(s *scenarios.Scenario) { *s = risen }
	return remedied(base, variant{name: "upstand", label: label, change: change})
}

// lacking is the headroom that a beam of some height falls short by.
func lacking(s *scenarios.Scenario, h float64) float64 { return s.MinHeadroom - s.HeadroomAt(h) }

func upToCentimetre(length float64) float64 { return math.Ceil(number.Clean(length)) }
