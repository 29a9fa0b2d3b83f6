package page

import (
	"cmp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// form is the parameter table as fields.
type form struct {
	Main     []field
	Groups   []group
	Unfolded bool     // something advanced is given, or wrong
	Errors   []string // that belong to no field
}

type group struct {
	Name   string
	Fields []field
}

type field struct {
	Name, Label, Unit, Help   string
	Value, Placeholder, Error string
	Numeric                   bool     // a phone may offer only digits for it
	Options                   []option // nil for a field that is typed
}

type option struct {
	Value, Text string
	Selected    bool
}

var mainFields = strings.Fields("span floors column_spacing floor_height bw fck masonry")

// leftOut reports whether a parameter is only for a given height. The page sizes a beam, so it has no use for those.
func leftOut(name string) bool {
	return name == "height" || name == "stirrups" || strings.HasSuffix(name, "bars")
}

func newForm(q *request, l i18n.Lang) form {
	rules := scenarios.NBR2026
	if q.scenario != nil {
		rules = q.scenario.Rules
	}
	defaults := scenarios.New(rules)
	unplaced := faults(q.err, l)

	f := form{Main: make([]field, len(mainFields))}
	for _, p := range scenarios.Params() {
		name := p.Name()
		if leftOut(name) {
			continue
		}
		field := newField(p, q.given.Get(name), defaults, l)
		isAboutIt := func(f fault) bool { return f.Param == name }
		if i := slices.IndexFunc(unplaced, isAboutIt); i >= 0 {
			field.Error = explain.Capital(unplaced[i].Message)
			unplaced = slices.Delete(unplaced, i, i+1)
		}
		if i := slices.Index(mainFields, name); i >= 0 {
			f.Main[i] = field
		} else {
			f.addAdvanced(p.Group(l.Tag()), field)
		}
	}

	for _, each := range unplaced {
		text := each.Message
		if each.Param != "" {
			text = each.Param + ": " + text
		}
		f.Errors = append(f.Errors, text)
	}
	return f
}

// addAdvanced relies on the parameter table to keep each group together.
func (f *form) addAdvanced(groupName string, added field) {
	if len(f.Groups) == 0 || f.Groups[len(f.Groups)-1].Name != groupName {
		f.Groups = append(f.Groups, group{Name: groupName})
	}
	last := &f.Groups[len(f.Groups)-1]
	last.Fields = append(last.Fields, added)
	if added.Value != "" || added.Error != "" {
		f.Unfolded = true
	}
}

// newField leaves a default empty, so that the address holds only what the user chose.
func newField(p *scenarios.Param, value string, defaults *scenarios.Scenario, l i18n.Lang) field {
	tag := l.Tag()
	standard := p.Of(defaults)
	f := field{
		Name:        p.Name(),
		Label:       p.Label(tag),
		Unit:        p.Unit(),
		Help:        explain.Capital(p.Help(tag)) + " (" + p.Allowed(tag) + ")",
		Value:       value,
		Placeholder: p.Show(standard, tag),
		Numeric:     p.Numeric(),
	}
	switch p.Name() {
	case "position", "second_position": // these may be typed with a unit or a sign, or as a word
		f.Numeric = false
	case "load", "udl": // these must be
		f.Numeric = false
		f.Unit += ", " + strings.Replace(p.Unit(), "kN", "tf", 1)
		f.Placeholder = ""
	}
	if p.Choices() != nil {
		f.Options = options(p, value, standard, l)
	}
	return f
}

// options lists the choices of a parameter, with the given one selected. The default's value is empty.
func options(p *scenarios.Param, given string, standard scenarios.Value, l i18n.Lang) []option {
	unlessDefault := func(text string) string {
		if text == p.Text(standard) {
			return ""
		}
		return text
	}
	chosen := unlessDefault(usualSpelling(p, given))

	var all []option
	for _, choice := range p.Choices() {
		value := unlessDefault(p.Text(choice))
		text := cmp.Or(p.Show(choice, l.Tag()), "–")
		all = append(all, option{Value: value, Text: text, Selected: value == chosen})
	}
	if !slices.ContainsFunc(all, func(o option) bool { return o.Selected }) {
		// A bad value stays in view, beside its error.
		all = append(all, option{Value: chosen, Text: chosen, Selected: true})
	}
	return all
}

// usualSpelling writes a value as the parameter's choices do. A bad one comes back as it is.
func usualSpelling(p *scenarios.Param, text string) string {
	var settings scenarios.Settings
	if err := settings.SetOne(p.Name(), text); err != nil {
		return text
	}
	value, _ := settings.Value(p)
	return p.Text(value)
}
