package page

import (
	"cmp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
)

// field is one parameter in the form.
type field struct {
	Name string // of the parameter
	Key  string // under which the form sends it

	Label, Unit, Help         string
	Value, Placeholder, Error string
	Numeric                   bool // a phone may offer only digits for it
	Roomy                     bool // its value may be the name of a tip
	Wide                      bool // its value needs a line of its own

	Options   []option // nil for a field that is typed
	Units     []option // nil unless its unit is chosen beside it
	Shortcuts []link   // to values that are awkward to type
}

type option struct {
	Value, Text string
	Selected    bool
}

type link struct{ Text, Address string }

// newField leaves a default empty, so that the address holds only what the user chose.
func newField(p *scenarios.Param, q *request, defaults *scenarios.Scenario, l i18n.Lang) field {
	tag := l.Tag()
	standard := p.Of(defaults)
	f := field{
		Name:        p.Name(),
		Key:         p.Name(),
		Label:       p.Label(tag),
		Unit:        p.Unit(),
		Help:        helpOn(p, l),
		Value:       q.given.Get(p.Name()),
		Placeholder: p.Show(standard, tag),
		Numeric:     p.Numeric(),
	}
	switch p.Name() {
	case "position":
		f.asPlace(p, q, l)
		f.offerPlaces(q, l)
	case "second_position":
		f.asPlace(p, q, l)
	case "height":
		f.Label = l.T("Depth", "Altura")
	case "load":
		f.asLoad()
	case "udl": // it must be typed with its unit
		f.Numeric = false
		f.Unit = ""
		f.Help += l.T("; type kN/m or tf/m", "; escreva kN/m ou tf/m")
	case "extra_steel":
		f.Help = l.T("bars beyond those that strength needs, to control deflection and cracking",
			"barras além das que a resistência exige, para controlar a flecha e a fissuração")
	case "more_loads":
		f.Wide = true
		f.Help += ": " + p.Allowed(tag)
	case "rules", "supports":
		f.Wide = true
	}
	if p.Choices() != nil {
		f.Options = options(p, f.Value, standard, l)
	}
	return f
}

// helpOn leaves out a condition that always holds in the form, which searches even beside a height and takes no bars.
// The help may start with a symbol, so it gets no capital.
func helpOn(p *scenarios.Param, l i18n.Lang) string {
	help := p.Help(l.Tag())
	if slices.Contains(searchNames, p.Name()) || p.Name() == "bar" {
		help, _, _ = strings.Cut(help, l.T("; only ", "; só se aplica "))
	}
	return help
}

// asPlace makes a bare number in the field mean metres. A share of the span is therefore shown as a percentage.
func (f *field) asPlace(p *scenarios.Param, q *request, l i18n.Lang) {
	f.Key = placeKeys[f.Name]
	f.Unit = "m"
	f.Numeric = false // it may have a sign

	value, valid := q.settings.Value(p)
	reading, isNumber := number.Scan(f.Value)
	switch {
	case isNumber && reading.Unit == "m":
		f.Value = strings.TrimSpace(strings.TrimSuffix(f.Value, "m"))
	case valid && isNumber && reading.Unit == "":
		f.Value = l.F("%.10g%%", 100*reading.Value)
	case valid && !isNumber && value.Given():
		f.Value = p.Show(value, l.Tag())
	}
}

// offerPlaces says where the first column stands by default, and links to the tips that it may move to.
func (f *field) offerPlaces(q *request, l i18n.Lang) {
	s := q.settings.Base()
	f.Placeholder = l.T("midspan", "no meio")
	if s.Supports == beam.Cantilever {
		f.Placeholder = l.T("at the tip", "na ponta")
	}
	f.Roomy = s.LeftOverhang > 0 || s.RightOverhang > 0
	offer := func(text, place string) {
		address := q.address(l, map[string]string{f.Name: place})
		f.Shortcuts = append(f.Shortcuts, link{Text: text, Address: address})
	}
	if s.LeftOverhang > 0 && s.Position != scenarios.LeftTip() {
		offer(l.T("Put it at the left tip", "Pôr na ponta esquerda"), "left_tip")
	}
	if s.RightOverhang > 0 && s.Position != scenarios.RightTip() {
		offer(l.T("Put it at the right tip", "Pôr na ponta direita"), "right_tip")
	}
}

// asLoad moves the unit of a force to a menu beside its number. Any other unit stays where it was typed.
func (f *field) asLoad() {
	f.Unit = ""
	f.Placeholder = ""
	for _, unit := range []string{"kN", "tf"} {
		amount, found := strings.CutSuffix(f.Value, unit)
		selected := found && isBareNumber(amount)
		if selected {
			f.Value = strings.TrimSpace(amount)
		}
		f.Units = append(f.Units, option{Value: unit, Text: unit, Selected: selected})
	}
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
