package glossary

import (
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Part is the name of a section or a bay. It is zero where the beam has no other to tell it from.
type Part struct {
	name  i18n.Message
	there i18n.Message // with its preposition
}

var places = [...]Part{
	study.MainSpan: {
		name:  i18n.New("main span", "vão principal"),
		there: i18n.New("in the main span", "no vão principal"),
	},
	study.LeftSupport: {
		name:  i18n.New("left support", "apoio esquerdo"),
		there: i18n.New("at the left support", "no apoio esquerdo"),
	},
	study.RightSupport: {
		name:  i18n.New("right support", "apoio direito"),
		there: i18n.New("at the right support", "no apoio direito"),
	},
	study.LeftSpan: {
		name:  i18n.New("left span", "vão esquerdo"),
		there: i18n.New("in the left span", "no vão esquerdo"),
	},
	study.RightSpan: {
		name:  i18n.New("right span", "vão direito"),
		there: i18n.New("in the right span", "no vão direito"),
	},
	study.LeftOverhang: {
		name:  i18n.New("left overhang", "balanço esquerdo"),
		there: i18n.New("on the left overhang", "no balanço esquerdo"),
	},
	study.RightOverhang: {
		name:  i18n.New("right overhang", "balanço direito"),
		there: i18n.New("on the right overhang", "no balanço direito"),
	},
}

var (
	onlySpan = Part{name: i18n.New("span", "vão"), there: i18n.New("in the span", "no vão")}
	bothEnds = Part{name: i18n.New("supports", "apoios"), there: i18n.New("at the supports", "nos apoios")}
)

// Place names a place in lower case, whatever the beam.
func Place(p study.Place, l i18n.Lang) string { return places[p].name.In(l) }

// There is Place with its preposition.
func There(p study.Place, l i18n.Lang) string { return places[p].there.In(l) }

// SectionPart names a critical section, if the beam has several.
func SectionPart(whole *study.Whole, s *study.Section) Part {
	switch {
	case len(whole.Sections) == 1:
		return Part{}
	case s.BothEnds:
		return bothEnds
	case s.Place == study.MainSpan && len(whole.Bays) == 1:
		return onlySpan
	default:
		return places[s.Place]
	}
}

// BayPart names a span or an overhang, if the beam has several.
func BayPart(whole *study.Whole, p study.Place) Part {
	if len(whole.Bays) == 1 {
		return Part{}
	}
	return places[p]
}

// CheckPart names the section or the bay that a check is about. The beam is nil for a section alone.
func CheckPart(whole *study.Whole, c study.Check) Part {
	rule := OfRule(c.Rule())
	switch {
	case whole == nil || rule.OfWeb:
		return Part{}
	case rule.OfBay:
		return BayPart(whole, c.Place)
	case c.AtSupport && c.Place == study.MainSpan: // see study.Place
		c.Place = study.LeftSupport
	}
	i := slices.IndexFunc(whole.Sections, func(s study.Section) bool { return s.Place == c.Place })
	if i < 0 { // the root of a cantilever, which has no other section
		return Part{}
	}
	return SectionPart(whole, &whole.Sections[i])
}

// Name is in lower case.
func (p Part) Name(l i18n.Lang) string { return p.name.In(l) }

// Label adds the name to a label, as in "Moment, left span".
func (p Part) Label(label string, l i18n.Lang) string {
	if p.name.Zero() {
		return label
	}
	return label + ", " + p.name.In(l)
}

// Phrase adds the name to a phrase, as in "bending in the left span".
func (p Part) Phrase(phrase string, l i18n.Lang) string {
	if p.there.Zero() {
		return phrase
	}
	return phrase + " " + p.there.In(l)
}
