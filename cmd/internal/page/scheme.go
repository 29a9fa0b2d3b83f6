package page

import (
	"maps"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

// scheme is one of the pictures at the head of the form. It is no parameter: it stands for a few of them.
type scheme struct {
	name   string
	label  i18n.Message
	fields []string          // that the main form shows with it
	start  map[string]string // the lengths that it first has
}

var (
	simple = &scheme{name: "simple", label: i18n.New("Simple", "Biapoiada")}

	overhang = &scheme{
		name:   "overhang",
		label:  i18n.New("Overhang", "Com balanço"),
		fields: []string{"left_overhang", "right_overhang"},
		start:  map[string]string{"left_overhang": "2"},
	}
	continuous = &scheme{
		name:   "continuous",
		label:  i18n.New("Continuous", "Contínua"),
		fields: []string{"left_span", "right_span"},
		start:  map[string]string{"left_span": "5", "right_span": "5"},
	}
	framed = &scheme{
		name:   "framed",
		label:  i18n.New("Framed", "Aporticada"),
		fields: []string{"support_width", "support_breadth", "columns_above"},
	}
	schemes = []*scheme{simple, overhang, continuous, framed}

	// These have no picture. The form then shows the supports by name.
	restrained = &scheme{name: "restrained", fields: []string{"supports", "fixity"}}
	cantilever = &scheme{name: "cantilever", fields: []string{"supports"}}
)

// sideNames are the parameters that add to the length of the beam. They show under any scheme once they are given.
var sideNames = slices.Concat(overhang.fields, continuous.fields)

// schemeOf is the scheme that says most about a request, even a wrong one.
func schemeOf(q *request) *scheme {
	s := q.settings.Base()
	switch {
	case s.Supports == beam.Framed:
		return framed
	case s.Supports == beam.Cantilever || q.isMistyped("supports"):
		return cantilever
	case s.Supports != beam.Simple:
		return restrained
	case s.LeftSpan > 0 || s.RightSpan > 0 || slices.ContainsFunc(continuous.fields, q.isMistyped):
		return continuous
	case s.LeftOverhang > 0 || s.RightOverhang > 0 || slices.ContainsFunc(overhang.fields, q.isMistyped):
		return overhang
	default:
		return simple
	}
}

// schemeNamed is nil for a name that no picture has.
func schemeNamed(name string) *scheme {
	for _, s := range schemes {
		if s.name == name {
			return s
		}
	}
	return nil
}

// choose makes the beam that of the picture. Framing it changes only its supports.
func (s *scheme) choose(d *draft) {
	before := d.scenario()
	d.values.Del("supports")
	switch s {
	case simple:
		d.setSidesAside(sideNames)
	case overhang:
		d.setSidesAside(continuous.fields)
		s.resume(d)
	case continuous:
		if !d.hasAny(continuous.fields) {
			d.setSidesAside(overhang.fields)
			s.resume(d)
		}
		// A side that has no span may have an overhang.
		for side, span := range continuous.fields {
			if !d.has(span) {
				d.bringBack(overhang.fields[side])
			}
		}
	case framed:
		d.values.Set("supports", "framed")
	}
	d.setAsideLapsed(before)
	d.keepColumnsOnTheBeam()
}

// resume gives a beam that has none of the scheme's lengths those that were set aside, or else those of its start.
func (s *scheme) resume(d *draft) {
	if !d.hasAny(s.fields) {
		d.bringBack(s.fields...)
	}
	if !d.hasAny(s.fields) {
		for name, text := range s.start {
			d.values.Set(name, text)
		}
	}
}

// setSidesAside does not keep lengths that are just those of a picture's start, which the picture gives again.
func (d *draft) setSidesAside(names []string) {
	given := map[string]string{}
	for _, name := range sideNames {
		if d.has(name) {
			given[name] = d.text(name)
		}
	}
	if maps.Equal(given, overhang.start) || maps.Equal(given, continuous.start) {
		d.values = without(d.values, names...)
	}
	d.setAside(names...)
}

// keepColumnsOnTheBeam sets aside the place of a column while the part of the beam that it stood on is gone.
func (d *draft) keepColumnsOnTheBeam() {
	for name := range placeKeys {
		d.bringBack(name)
	}
	for _, f := range faults(d.scenario().Validate(), i18n.EN) {
		if placeKeys[f.Param] != "" {
			d.setAside(f.Param)
		}
	}
}
