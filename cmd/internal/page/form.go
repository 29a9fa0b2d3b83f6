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
	Numeric                   bool
	Options                   []option
}

type option struct {
	Value, Text string
	Selected    bool
}

var (
	mainFields = strings.Fields("span floors column_spacing floor_height bw fck masonry")
	// The page sizes a beam, so it has no use for what only a given height takes.
	leftOut = strings.Fields("height bars top_bars support_bars support_bottom_bars stirrups")
)

func newForm(q *request, l i18n.Lang) form {
	f := form{Main: make([]field, len(mainFields))}
	wrong := faults(q.err, l)
	rules := scenarios.NBR2026
	if q.scenario != nil {
		rules = q.scenario.Rules
	}
	for _, p := range scenarios.Params() {
		if slices.Contains(leftOut, p.Name()) {
			continue
		}
		field := newField(p, q.given.Get(p.Name()), scenarios.New(rules), l)
		if i := slices.IndexFunc(wrong, func(f fault) bool { return f.Param == p.Name() }); i >= 0 {
			field.Error, wrong = explain.Capital(wrong[i].Message), slices.Delete(wrong, i, i+1)
		}
		if i := slices.Index(mainFields, p.Name()); i >= 0 {
			f.Main[i] = field
			continue
		}
		if name := p.Group(l.Tag()); len(f.Groups) == 0 || f.Groups[len(f.Groups)-1].Name != name {
			f.Groups = append(f.Groups, group{Name: name})
		}
		last := &f.Groups[len(f.Groups)-1]
		last.Fields = append(last.Fields, field)
		f.Unfolded = f.Unfolded || field.Value != "" || field.Error != ""
	}
	for _, each := range wrong {
		f.Errors = append(f.Errors, strings.TrimPrefix(each.Param+": "+each.Message, ": "))
	}
	return f
}

// newField leaves a default empty, so that the address holds only what the user chose.
func newField(p *scenarios.Param, value string, defaults *scenarios.Scenario, l i18n.Lang) field {
	tag := l.Tag()
	f := field{
		Name: p.Name(), Label: p.Label(tag), Unit: p.Unit(), Value: value, Placeholder: p.Show(p.Of(defaults), tag),
		Help: explain.Capital(p.Help(tag)) + " (" + p.Allowed(tag) + ")", Numeric: p.Numeric() && p.Name() != "position",
	}
	if p.Name() == "load" || p.Name() == "udl" { // these are typed with their unit
		f.Unit, f.Numeric, f.Placeholder = p.Unit()+", "+strings.Replace(p.Unit(), "kN", "tf", 1), false, ""
	}
	if p.Choices() == nil {
		return f
	}
	var settings scenarios.Settings
	if settings.SetOne(p.Name(), value) == nil {
		chosen, _ := settings.Value(p)
		value = p.Text(chosen)
	}
	if value == p.Text(p.Of(defaults)) {
		value = ""
	}
	for _, choice := range p.Choices() {
		o := option{Value: p.Text(choice), Text: cmp.Or(p.Show(choice, tag), "–")}
		if o.Value == p.Text(p.Of(defaults)) {
			o.Value = ""
		}
		o.Selected = o.Value == value
		f.Options = append(f.Options, o)
	}
	if !slices.ContainsFunc(f.Options, func(o option) bool { return o.Selected }) { // a bad value stays in view, beside its error
		f.Options = append(f.Options, option{value, value, true})
	}
	return f
}
