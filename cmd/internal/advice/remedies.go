package advice

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// How far the remedies go.
const (
	widest     = 300 * beam.CM
	planStep   = 5 * beam.CM // of a span, and of a column's place
	loadStep   = 1 * beam.TF
	leastShare = 0.25 // of the span or the load; less would be another building

	topOfGroupI = 50 // the class of concrete above which the code asks for more ductility
)

// Remedies are the least changes that each give a beam that fits.
type Remedies struct {
	OfStructure options // these change only the beam and how it is held
	OfLayout    options // these change the plan, the floors, or the room for the beam
}

// All are the remedies in the order in which they are tried.
func (r Remedies) All() []Option { return slices.Concat(r.OfStructure, r.OfLayout) }

type options []Option

// add keeps an option if it fits, and reports whether it did.
func (o *options) add(option Option, fits bool) bool {
	if fits {
		*o = append(*o, option)
	}
	return fits
}

// NeedsRemedy reports whether no beam was found, or the beam takes too much headroom.
func NeedsRemedy(r *study.Result) bool {
	return r.Height == 0 || !r.Scenario.LeavesHeadroom(r.Height)
}

// remedies solves for each change that could make a beam fit, and keeps those that do. No height is given,
// and least is the same beam at its least height.
func remedies(s scenarios.Scenario, least *study.Result) (all Remedies) {
	someDepthMayFit := least.Fits() || s.Strict // see couldFit
	if someDepthMayFit && all.OfStructure.add(remedied(s, withinDepth(&s))) {
		return all // nothing else need change
	}
	all.OfStructure.add(only(finerSteps()).climb(s))
	all.OfStructure = append(all.OfStructure, widerSections(s)...)
	if s.Supports == beam.Simple {
		all.OfStructure.add(only(framed(&s)).climb(s))
	}

	all.OfLayout.add(shorterSpans(&s).climb(s))
	all.OfLayout.add(nearerColumns(s).climb(s))
	all.OfLayout.add(lighterColumns(&s).climb(s))
	all.OfLayout = append(all.OfLayout, moreRoom(s, least)...)
	return all
}

// withinDepth changes nothing: it serves where a height was given, or the objective chose one too deep.
func withinDepth(s *scenarios.Scenario) variant {
	v := variant{name: "within_depth", change: func(*scenarios.Scenario) {}}
	switch s.Objective {
	case scenarios.LeastCost:
		v.label = i18n.New("The most economical that fits", "A mais econômica que cabe")
	case scenarios.LeastCarbon:
		v.label = i18n.New("The least carbon that fits", "A de menor emissão que cabe")
	default:
		v.label = i18n.New("A shallower beam", "Uma viga mais baixa")
	}
	return v
}

// finerSteps serves where the room lies between two of the heights tried, or below the first.
func finerSteps() variant {
	return variant{
		name:  "step",
		label: i18n.New("A depth to the centimetre", "Altura ajustada ao centímetro"),
		change: func(s *scenarios.Scenario) {
			s.Step = min(s.Step, 1*beam.CM)
			s.MinHeight = min(s.MinHeight, scenarios.New(s.Rules).MinHeight)
		},
	}
}

// widerSections gives the least width: alone, and with each aid that lets it be narrower than that.
func widerSections(s scenarios.Scenario) []Option {
	var all options
	limit := widest
	if all.add(widths(s.Bw, limit, aid{name: "width"}).climb(s)) {
		limit = all[0].Scenario.Bw - 1*beam.CM
	}
	for _, a := range aids(&s) {
		if a.lastResort && len(all) > 0 {
			break
		}
		all.add(widths(s.Bw, limit, a).climb(s))
	}
	return all
}

// aid is what may go with a wider section. The zero value is nothing.
type aid struct {
	name       string
	flange     bool
	class      float64 // of the concrete; 0 keeps it
	lastResort bool    // offered only if no other width works
}

func aids(s *scenarios.Scenario) []aid {
	class := max(topOfGroupI, s.Fck/beam.MPa+10)
	concrete := aid{name: "width_concrete", class: class}
	if !couldTakeFlange(s) {
		return []aid{concrete}
	}
	return []aid{
		{name: "width_flange", flange: true},
		concrete,
		{name: "width_flange_concrete", flange: true, class: class, lastResort: true},
	}
}

func (a aid) label(bw, own float64) i18n.Message {
	width := i18n.New("%v cm wide", "Largura de %v cm", bw)
	if bw == own {
		width = i18n.New("The same width", "Mesma largura")
	}
	switch {
	case a.flange && a.class > 0:
		return i18n.New("%v, in C%v, with a %v cm slab as a flange", "%v, em C%v, com laje de %v cm como mesa",
			width, a.class, slab)
	case a.flange:
		return i18n.New("%v, with a %v cm slab as a flange", "%v, com laje de %v cm como mesa", width, slab)
	case a.class > 0:
		return i18n.New("%v, in C%v concrete", "%v, em concreto C%v", width, a.class)
	default:
		return width
	}
}

// widths go from the beam's own, by whole centimetres.
func widths(own, limit float64, a aid) ladder {
	rung := func(i int) variant {
		bw := max(own, math.Floor(own)+float64(i))
		change := func(s *scenarios.Scenario) {
			s.Bw = bw
			if a.flange {
				s.Hf = slab
			}
			if a.class > 0 {
				s.Fck = strengthOf(a.class)
			}
		}
		return variant{name: a.name, label: a.label(bw, own), change: change}
	}
	return ladder{rungs: 1 + int(limit-math.Floor(own)), rung: rung}
}

// descending is the multiples of a step that lie below a value, down to a least one.
func descending(below, least, step float64, rung func(value float64) variant) ladder {
	first := math.Ceil(number.Clean(below/step)) - 1
	last := math.Ceil(number.Clean(least / step))
	return ladder{
		rungs: max(0, int(first-last)+1),
		rung:  func(i int) variant { return rung((first - float64(i)) * step) },
	}
}

func shorterSpans(base *scenarios.Scenario) ladder {
	given := givenSpan(base)
	return descending(given, leastShare*given, planStep, func(span float64) variant {
		return variant{
			name:   "span",
			label:  i18n.New("A span of %v m", "Vão de %v m", span/beam.M),
			change: func(s *scenarios.Scenario) { shorten(s, span) },
		}
	})
}

// nearerColumns stops a support's width from its axis: any nearer, and the column all but stands on it.
func nearerColumns(base scenarios.Scenario) ladder {
	depth, _ := base.AvailableDepth()
	span := base.SpanAt(depth)
	columns := perches(&base, span)
	farthest := 0.0
	for _, column := range columns {
		farthest = max(farthest, math.Abs(column.offset))
	}
	return descending(farthest, base.SupportWidth, planStep, func(distance float64) variant {
		label := i18n.New("The column %v m from a support", "Pilar a %v m de um apoio", distance/beam.M)
		if len(columns) > 1 {
			label = i18n.New("Each column within %v m of a support", "Cada pilar a até %v m de um apoio",
				distance/beam.M)
		}
		change := func(s *scenarios.Scenario) { bringColumns(s, span, distance) }
		return variant{name: "position", label: label, change: change}
	})
}

// lighterColumns takes off floors or, if the column is given by its load, some of that.
func lighterColumns(base *scenarios.Scenario) ladder {
	if base.Floors == 0 && base.Load > 0 {
		return descending(base.Load, leastShare*base.Load, loadStep, func(load float64) variant {
			return variant{
				name:   "load",
				label:  i18n.New("A column of %v kN (%v tf)", "Pilar de %v kN (%v tf)", load, load/beam.TF),
				change: func(s *scenarios.Scenario) { s.Load = load },
			}
		})
	}
	return descending(float64(mostFloors(base)), 1, 1, func(floors float64) variant {
		label := i18n.New("Only %v floors above", "Só %v pavimentos acima", floors)
		if floors == 1 {
			label = i18n.New("Only 1 floor above", "Só 1 pavimento acima")
		}
		change := func(s *scenarios.Scenario) { limitFloors(s, int(floors)) }
		return variant{name: "floors", label: label, change: change}
	})
}
