package scenarios

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// AsksHeadroom reports whether the beam must leave a given clear height under it.
func (s *Scenario) AsksHeadroom() bool { return s.FloorHeight > 0 && s.MinHeadroom > 0 }

// HeadroomAt is the clear height from the floor to the soffit of a beam of some height, before finishes.
// It is negative if the beam is deeper than the storey, and means nothing without FloorHeight.
func (s *Scenario) HeadroomAt(h float64) float64 {
	belowTopOfSlab := max(0, h-s.Upstand)
	return s.FloorHeight - belowTopOfSlab
}

// LeavesHeadroom reports whether a beam of some height leaves the headroom asked for, if any is.
func (s *Scenario) LeavesHeadroom(h float64) bool {
	return !s.AsksHeadroom() || s.HeadroomAt(h) >= s.MinHeadroom-hair
}

// AvailableDepth is the greatest height that the headroom and MaxHeight allow; 0 if there is no room at all.
// It reports false if nothing limits it but the usual end of the search.
func (s *Scenario) AvailableDepth() (depth float64, limited bool) {
	depth = s.MaxHeight
	limited = depth < New(s.Rules).MaxHeight
	if !s.AsksHeadroom() {
		return depth, limited
	}
	room := s.FloorHeight - s.MinHeadroom
	if room < -hair {
		return 0, true
	}
	return min(depth, number.Clean(room+s.Upstand)), true
}

func flangeIsAtTheTop(s *Scenario) error {
	if inAStorey.holds(s) && s.Upstand > 0 && flanged.holds(s) {
		return i18n.New(
			"the beam rises %v cm above the slab, which then is no flange; leave out upstand or hf",
			"a viga sobe %v cm acima da laje, que então não trabalha como mesa; "+
				"omita a altura acima da laje ou a espessura da laje", s.Upstand)
	}
	return nil
}
