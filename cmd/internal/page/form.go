package page

import (
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// form is the parameter table as fields. Each parameter has at most one, in the main form or in a group.
type form struct {
	Scheme, Loading   string // the names of those shown
	Schemes, Loadings []option

	Span, Column, Storey, Section []field // the parts of the main form

	Aside  []kept
	Groups []group
	Errors []string // that belong to no field
}

// kept is a value that a switch has set aside.
type kept struct{ Key, Value, Text string }

// group is a fold of advanced fields.
type group struct {
	Name   string
	Fields []field
	Given  int // how many of them are wrong, or have a value that the main form does not show
}

// Given counts the advanced fields that have a value.
func (f form) Given() (count int) {
	for _, g := range f.Groups {
		count += g.Given
	}
	return count
}

func newForm(sub *submission, l i18n.Lang) form {
	fields, unplaced := newFields(sub, l)
	known := sub.settings.Base()
	take := func(names ...string) (taken []field) {
		for _, name := range names {
			main := fields[name]
			main.Help = plainHelp(name, known, l)
			if name == "floors" && sub.loading == byFloors && loadingOf(sub.request) == byLoad {
				main.Help = floorsHelp(sub.draft.loadInFloors(), l)
			}
			taken = append(taken, main)
			delete(fields, name)
		}
		return taken
	}

	f := form{
		Scheme:  sub.scheme.name,
		Loading: string(sub.loading),
		Loadings: []option{
			{Value: string(byFloors), Text: l.T("Floors", "Pavimentos"), Selected: sub.loading == byFloors},
			{Value: string(byLoad), Text: l.T("Load", "Carga"), Selected: sub.loading == byLoad},
		},
		Span:    take(spanNames(sub)...),
		Column:  take(columnNames(sub)...),
		Storey:  take("floor_height", "min_headroom"),
		Section: take("bw", "height", "fck", "masonry"),
		Aside:   keptValues(sub.draft, l),
		Errors:  unplaced,
	}
	for _, s := range schemes {
		f.Schemes = append(f.Schemes, option{Value: s.name, Text: s.label.In(l), Selected: s == sub.scheme})
	}

	delete(fields, "floors") // the switch brings these two
	delete(fields, "load")
	for _, p := range scenarios.Params() {
		if advanced, remains := fields[p.Name()]; remains {
			f.addAdvanced(p.Group(l.Tag()), advanced)
		}
	}
	return f
}

// spanNames are the fields of the scheme, and whatever else was given that adds to the beam's length.
func spanNames(sub *submission) []string {
	names := append([]string{"span"}, sub.scheme.fields...)
	for _, name := range sideNames {
		if sub.given.Has(name) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// columnNames has the field of the way that is chosen, and that of the other for as long as it holds the load.
func columnNames(sub *submission) []string {
	var names []string
	if sub.loading == byFloors || sub.given.Has("floors") {
		names = append(names, "floors")
	}
	if sub.loading == byFloors && loadingOf(sub.request) == byFloors {
		names = append(names, "column_spacing")
	}
	if sub.loading == byLoad || sub.given.Has("load") {
		names = append(names, "load")
	}
	return append(names, "position", "second_position")
}

func keptValues(d *draft, l i18n.Lang) (all []kept) {
	for _, p := range scenarios.Params() {
		text := d.aside.Get(p.Name())
		if text == "" {
			continue
		}
		shown := text
		var alone scenarios.Settings
		if err := alone.SetOne(p.Name(), text); err == nil {
			value, _ := alone.Value(p)
			shown = p.Describe(value, l.Tag())
		}
		all = append(all, kept{Key: asidePrefix + p.Name(), Value: text, Text: p.Label(l.Tag()) + ": " + shown})
	}
	return all
}

// newFields makes a field of each parameter that is typed, by name, and words the errors that are about none of them.
func newFields(sub *submission, l i18n.Lang) (fields map[string]field, unplaced []string) {
	fields = map[string]field{}
	defaults := sub.defaults()
	for _, p := range scenarios.Params() {
		if !isReinforcement(p.Name()) {
			fields[p.Name()] = newField(p, sub.request, defaults, l)
		}
	}

	for _, wrong := range faults(sub.err, l) {
		if wrong.Param == "floors" && sub.loading == byLoad && !sub.given.Has("floors") {
			// Both are missing, and the load is the one in view.
			wrong = fault{Param: "load", Message: l.T("give the column's load", "informe a carga do pilar")}
		}
		f, hasField := fields[wrong.Param]
		switch {
		case hasField && f.Error == "":
			f.Error = i18n.Capital(plainError(wrong, sub.request, l))
			fields[wrong.Param] = f
		case hasField:
			unplaced = append(unplaced, f.Label+": "+wrong.Message)
		case wrong.Param != "":
			unplaced = append(unplaced, wrong.Param+": "+wrong.Message)
		default:
			unplaced = append(unplaced, wrong.Message)
		}
	}
	return fields, unplaced
}

// addAdvanced relies on the parameter table to keep each group together.
func (f *form) addAdvanced(groupName string, added field) {
	if len(f.Groups) == 0 || f.Groups[len(f.Groups)-1].Name != groupName {
		f.Groups = append(f.Groups, group{Name: groupName})
	}
	last := &f.Groups[len(f.Groups)-1]
	last.Fields = append(last.Fields, added)
	pictured := added.Name == "supports" // it is advanced only where a picture shows it
	if added.Value != "" && !pictured || added.Error != "" {
		last.Given++
	}
}

func (f form) fields() []field {
	all := slices.Concat(f.Span, f.Column, f.Storey, f.Section)
	for _, g := range f.Groups {
		all = append(all, g.Fields...)
	}
	return all
}

// Wrong lists the fields that have an error.
func (f form) Wrong() []field {
	return slices.DeleteFunc(f.fields(), func(each field) bool { return each.Error == "" })
}
