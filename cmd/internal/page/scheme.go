package page

import (
	"net/url"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

// scheme is one of the pictures at the head of the form. It is no parameter: it stands for a few of them.
type scheme struct {
	name   string
	label  i18n.Message
	fields []string          // that the main form shows with it
	start  map[string]string // what choosing it sets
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
		start:  map[string]string{"supports": "framed"},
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
	isWrong := func(name string) bool { return q.given.Has(name) && !q.settings.Has(name) }
	switch {
	case s.Supports == beam.Framed:
		return framed
	case s.Supports == beam.Cantilever || isWrong("supports"):
		return cantilever
	case s.Supports != beam.Simple:
		return restrained
	case s.LeftSpan > 0 || s.RightSpan > 0 || slices.ContainsFunc(continuous.fields, isWrong):
		return continuous
	case s.LeftOverhang > 0 || s.RightOverhang > 0 || slices.ContainsFunc(overhang.fields, isWrong):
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

// replace clears the parameters of the other schemes, and starts this one's. The one that is left may be nil.
func (s *scheme) replace(left *scheme, values url.Values) {
	stale := slices.Concat(sideNames, restrained.fields, framed.fields)
	for _, name := range stale {
		// Every scheme has supports of some size, but only framed asks for it.
		if name != "support_width" || left == framed {
			values.Del(name)
		}
	}
	for name, text := range s.start {
		values.Set(name, text)
	}
	dropStrandedColumns(values)
}

// dropStrandedColumns clears the place of a column that stood on a part of the beam that is gone.
func dropStrandedColumns(values url.Values) {
	s := parse(values, projectKey).settings.Base()
	for _, f := range faults(s.Validate(), i18n.EN) {
		if placeKeys[f.Param] != "" {
			values.Del(f.Param)
		}
	}
}
