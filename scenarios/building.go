package scenarios

import (
	"cmp"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// Continuous reports whether the main span has a neighbouring span or an overhang, or is built into its columns.
func (s *Scenario) Continuous() bool { return s.HogsLeft() || s.HogsRight() }

// HogsLeft reports whether a neighbour, an overhang or framed columns hold the left end of the main span.
func (s *Scenario) HogsLeft() bool {
	return s.LeftSpan > 0 || s.LeftOverhang > 0 || s.Supports == beam.Framed
}

// HogsRight is HogsLeft for the right end.
func (s *Scenario) HogsRight() bool {
	return s.RightSpan > 0 || s.RightOverhang > 0 || s.Supports == beam.Framed
}

// DefaultFloorHeight is the height of framed columns if FloorHeight is not given.
const DefaultFloorHeight = 3 * beam.M

// SupportColumns is how many columns meet the beam at each framed support: the one below, and perhaps one above.
func (s *Scenario) SupportColumns() int {
	switch {
	case s.Supports != beam.Framed:
		return 0
	case s.ColumnsAbove:
		return 2
	default:
		return 1
	}
}

// SupportSpring is the stiffness against rotation, over the modulus, of the columns at each end of the main span.
func (s *Scenario) SupportSpring() float64 {
	breadth := cmp.Or(s.SupportBreadth, s.Bw)
	height := cmp.Or(s.FloorHeight, DefaultFloorHeight)
	return float64(s.SupportColumns()) * beam.ColumnSpring(s.SupportWidth, breadth, height)
}

// Steel is bars that the user gave for one section. It has no Tension if there are none.
type Steel struct{ Tension, Compression beam.Bars }

// LeftSupportSteel is the bars given for the left support, or else those for either support.
func (s *Scenario) LeftSupportSteel() Steel {
	own := Steel{Tension: s.LeftSupportBars, Compression: s.LeftSupportBottomBars}
	return cmp.Or(own, Steel{Tension: s.SupportBars, Compression: s.SupportBottomBars})
}

// RightSupportSteel is LeftSupportSteel for the right support.
func (s *Scenario) RightSupportSteel() Steel {
	own := Steel{Tension: s.RightSupportBars, Compression: s.RightSupportBottomBars}
	return cmp.Or(own, Steel{Tension: s.SupportBars, Compression: s.SupportBottomBars})
}

// sideNames are the parameters that say what stands beside the main span.
var sideNames = []string{"left_span", "left_overhang", "right_span", "right_overhang"}

// with joins lists of the names of parameters.
func with(names []string, more ...string) []string { return append(more, names...) }

func oneThingOnTheLeft(s *Scenario) error  { return oneThing(s.LeftSpan, s.LeftOverhang) }
func oneThingOnTheRight(s *Scenario) error { return oneThing(s.RightSpan, s.RightOverhang) }

func oneThing(span, overhang float64) error {
	if span > 0 && overhang > 0 {
		return i18n.New(
			"an end of the span has a neighbouring span or an overhang, not both; leave one out",
			"cada extremo do vão tem um vão vizinho ou um balanço, não os dois; omita um deles")
	}
	return nil
}

// neighboursOnPinsOrColumns refuses to drop a part of the beam: the other supports are for a span that stands alone.
func neighboursOnPinsOrColumns(s *Scenario) error {
	if s.Continuous() && s.Supports != beam.Simple && s.Supports != beam.Framed {
		return i18n.New(
			"propped, fixed and cantilever are for a span alone; with a neighbouring span or an overhang, "+
				"use simple for pins or framed for columns",
			"as opções \"engastada-apoiada\", \"biengastada\" e \"balanço\" valem para um vão isolado; com vão "+
				"vizinho ou balanço lateral, use \"biapoiada\" para apoios simples ou \"aporticada\" para pilares")
	}
	return nil
}

// placeOnBeam refuses a position that the beam does not reach.
func (s *Scenario) placeOnBeam(p Position) error {
	switch {
	case p.form == distance:
		return s.onBeam(p.value)
	case p.form == leftTip && s.LeftOverhang == 0:
		return i18n.New(
			"left_tip needs an overhang there; give left_overhang, in metres",
			"o pilar na ponta esquerda exige um balanço desse lado; informe o balanço à esquerda, em metros")
	case p.form == rightTip && s.RightOverhang == 0 && s.Supports != beam.Cantilever:
		return i18n.New(
			"right_tip needs an overhang there; give right_overhang, in metres",
			"o pilar na ponta direita exige um balanço desse lado; informe o balanço à direita, em metros")
	}
	return nil
}

func loadsOnBeam(s *Scenario) error {
	var nearest, farthest float64
	for _, l := range s.MoreLoads {
		nearest = min(nearest, l.From)
		farthest = max(farthest, l.To)
	}
	for _, l := range s.MoreFloors {
		nearest = min(nearest, l.At)
		farthest = max(farthest, l.At)
	}
	if err := s.onBeam(nearest); err != nil {
		return err
	}
	return s.onBeam(farthest)
}

// onBeam refuses a distance beyond the ends of the beam, with the effective or the clear span, whichever was given.
func (s *Scenario) onBeam(x float64) error {
	span := max(s.Span, s.ClearSpan)
	from, to := s.Ends(beam.Span{Length: span})
	switch {
	case span == 0 || x >= from-hair && x <= to+hair:
		return nil
	case from == 0 && to == span:
		return i18n.New(
			"%v m is beyond the span; use 0 to %v m",
			"%v m fica fora do vão; use 0 a %v m",
			x/beam.M, span/beam.M)
	default:
		return i18n.New(
			"%v m is beyond the beam; use %v to %v m, from the left support of the main span",
			"%v m fica fora da viga; use %v a %v m, a partir do apoio esquerdo do vão principal",
			x/beam.M, from/beam.M, to/beam.M)
	}
}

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
