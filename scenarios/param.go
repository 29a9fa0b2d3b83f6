package scenarios

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Param is one parameter. Its name serves as study-file key, flag, column of a
// list and form field. Get one from Params or Lookup: the zero Param has no name and no values.
type Param struct {
	name    string
	aliases []string // the first is the Portuguese name
	label   i18n.Message
	help    i18n.Message
	group   i18n.Message
	kind    kind
	only    *condition // when it applies; nil for always
	instead string     // the parameter that it replaces
	column  string     // if not the name and the unit
	design  bool       // a designer's choice, as against the problem that is given
}

// safeKind is the parameter's kind, even for the zero Param.
func (p *Param) safeKind() kind {
	if p.kind == nil {
		return noKind{}
	}
	return p.kind
}

// noKind is the kind of the zero Param, which no scenario has a field for.
type noKind struct{}

func (k noKind) parse(text string, _ number.Context) (Value, error) {
	return Value{}, notAllowed(text, k)
}

func (noKind) text(Value) string          { return "" }
func (noKind) get(*Scenario) Value        { return Value{} }
func (noKind) set(*Scenario, Value)       {}
func (noKind) valid(*Scenario) bool       { return true }
func (noKind) allowed() i18n.Message      { return i18n.Message{} }
func (noKind) quantity() *number.Quantity { return nil }
func (noKind) choices() []Value           { return nil }

// Params returns every parameter, in the order of a grid's axes: the last varies fastest.
func Params() []*Param { return slices.Clone(table()) }

// byKey finds a parameter by the spelling.Key of any of its names.
var byKey = sync.OnceValue(func() map[string]*Param {
	params := map[string]*Param{}
	// The labels that people see serve too. They go first, so that a name can claim their key.
	for _, p := range table() {
		for _, lang := range []i18n.Lang{i18n.EN, i18n.PT} {
			label := p.label.In(lang)
			params[spelling.Key(label)] = p
		}
	}
	for _, p := range table() {
		for _, name := range p.names() {
			params[spelling.Key(name)] = p
		}
	}
	return params
})

// rulesParam comes first in the table, because the rules choose the defaults of the rest.
func rulesParam() *Param { return table()[0] }

// standIn is the parameter that p replaces, or nil.
func (p *Param) standIn() *Param { return input(p.instead) }

// Lookup finds a parameter by its name, an alias or its label, in any case and spacing.
// Its error suggests the nearest name.
func Lookup(name string) (*Param, error) {
	if p := byKey()[spelling.Key(name)]; p != nil {
		return p, nil
	}
	return nil, unknownParam(name)
}

// unknownParam refuses a name that is no parameter's.
func unknownParam(name string) error {
	if p := resembling(name); p != nil {
		return i18n.New(
			"%q is not a parameter; did you mean %s?",
			"%q não é um parâmetro; você quis dizer `%s`?",
			name, p.typed())
	}
	return i18n.New(
		"%q is not a parameter; `study params` lists them",
		"%q não é um parâmetro; `study params` lista todos",
		name)
}

// named is the parameter with exactly a name, or nil. It serves the names that this package spells itself.
func named(name string) *Param { return byName()[name] }

var byName = sync.OnceValue(func() map[string]*Param {
	params := map[string]*Param{}
	for _, p := range table() {
		params[p.name] = p
	}
	return params
})

// resembling is the parameter that a name is most likely a slip for, or nil.
func resembling(name string) *Param {
	names := spellings()
	if i := spelling.Nearest(name, names); i >= 0 {
		return byKey()[spelling.Key(names[i])]
	}
	return nil
}

// spellings are the names and the aliases of all the parameters.
func spellings() (names []string) {
	for _, p := range table() {
		names = append(names, p.names()...)
	}
	return names
}

func (p *Param) names() []string { return append([]string{p.name}, p.aliases...) }

// Name is the key in a study file. The flag has - for _.
func (p *Param) Name() string { return p.name }

// Aliases are the other names that a study file or a list may use, most of them Portuguese.
func (p *Param) Aliases() []string { return append([]string{}, p.aliases...) }

// Unit is the unit of Value.Number, or "".
func (p *Param) Unit() string { return p.unit().Symbol }

func (p *Param) unit() *number.Unit {
	if q := p.safeKind().quantity(); q != nil {
		return &q.Units[0]
	}
	return &number.None
}

// units are all those that a value may be written in.
func (p *Param) units() []number.Unit {
	if k, ok := p.kind.(*place); ok {
		return slices.Concat(k.fraction.Units, k.length.Units)
	}
	if q := p.safeKind().quantity(); q != nil {
		return q.Units
	}
	return nil
}

// Column is the name of the parameter in results: its name with its unit.
func (p *Param) Column() string {
	if p.column != "" {
		return p.column
	}
	if suffix := p.unit().Suffix; suffix != "" {
		return p.name + "_" + suffix
	}
	return p.name
}

// Numeric reports whether the parameter takes numbers, and so ranges.
func (p *Param) Numeric() bool { return p.safeKind().quantity() != nil }

// Switch reports whether the parameter is true or false.
func (p *Param) Switch() bool {
	_, ok := p.kind.(toggle)
	return ok
}

// Design reports whether the parameter is a designer's choice, such as the width,
// and not part of the problem, such as the span.
func (p *Param) Design() bool { return p.design }

// Label is a short name for people.
func (p *Param) Label(lang language.Tag) string { return p.label.In(i18n.Of(lang)) }

// Group is the heading under which the parameter is listed.
func (p *Param) Group(lang language.Tag) string { return p.group.In(i18n.Of(lang)) }

// Help says what the parameter does, and when it applies.
func (p *Param) Help(lang language.Tag) string {
	if p.only == nil {
		return p.help.In(i18n.Of(lang))
	}
	return i18n.Of(lang).T("%v; only %v", "%v; só se aplica %v", p.help, p.only.text)
}

// Allowed describes the values that the parameter takes.
func (p *Param) Allowed(lang language.Tag) string { return p.safeKind().allowed().In(i18n.Of(lang)) }

// Choices lists the values of a parameter that has only a few.
func (p *Param) Choices() []Value { return p.safeKind().choices() }

// Of is the parameter's value in a scenario.
func (p *Param) Of(s *Scenario) Value { return p.safeKind().get(s) }

// Applies reports whether the parameter can have any effect on a scenario.
func (p *Param) Applies(s *Scenario) bool { return p.only == nil || p.only.holds(s) }

// Text writes a value so that Settings reads it back. It is "" for a value that was not given.
func (p *Param) Text(v Value) string { return p.safeKind().text(v) }

// Show writes a value for people, without the unit that Unit gives.
func (p *Param) Show(v Value, lang language.Tag) string {
	l := i18n.Of(lang)
	if n, ok := p.Number(v); ok {
		return l.Decimal(number.Format(n))
	}
	if k, ok := p.kind.(translated); ok {
		return k.show(v, l)
	}
	return l.F(p.Text(v))
}

// Describe writes a value for people, with its unit.
func (p *Param) Describe(v Value, lang language.Tag) string {
	text := p.Show(v, lang)
	_, isNumber := p.Number(v)
	unit := p.Unit()
	switch {
	case !isNumber || unit == "":
		return text
	case unit == number.Degrees.Symbol:
		return text + unit
	case unit == number.Days.Symbol:
		return i18n.Of(lang).T("%s d", "%s dias", text)
	default:
		return text + " " + unit
	}
}

// Number is a value in the parameter's Unit, if it is a plain number.
func (p *Param) Number(v Value) (float64, bool) { return v.number, p.Numeric() && v.form == plain }

// Error is bad input for one parameter.
type Error struct {
	Param string // its name
	place string
	err   error
}

func (e *Error) Error() string { return e.Message().Error() }

// Message is the error with its place, in a form that the program can translate.
func (e *Error) Message() error {
	place := cmp.Or(e.place, e.Param)
	p := named(e.Param)
	switch {
	case p != nil && place == p.name:
		return i18n.New("%v: %v", "%v: %v", p.typed(), e.err)
	case p != nil && place == p.flag().In(i18n.EN):
		return i18n.New("%v: %v", "%v: %v", p.flag(), e.err)
	default: // a place in a file, or another name that the user typed
		return i18n.At(place, e.err)
	}
}

// Unwrap is the error without its place.
func (e *Error) Unwrap() error { return e.err }

// SetNumber is the inverse of Number: it gives a Numeric parameter of a scenario a value in the parameter's Unit.
// It leaves any other parameter as it is. Scenario.Validate judges the value.
func (p *Param) SetNumber(s *Scenario, n float64) {
	if p.Numeric() {
		p.kind.set(s, Value{number: n, form: plain})
	}
}

// A text names a parameter in one of two ways: by its Words in prose, or by its NameIn where it is to be typed.
// Lookup reads both.

// Words is the label as it stands inside a sentence.
func (p *Param) Words(lang language.Tag) string {
	label := []rune(p.Label(lang))
	startsWithWord := len(label) > 1 && !unicode.IsUpper(label[1]) // and not with CO₂
	if startsWithWord {
		label[0] = unicode.ToLower(label[0])
	}
	return string(label)
}

// symbols are the parameters whose name is the trade's word in both languages.
var symbols = []string{"fck", "delta_xi"}

// NameIn is the name that a speaker of the language types: a key, a column or, with - for _, a flag.
func (p *Param) NameIn(lang language.Tag) string {
	if i18n.Of(lang) == i18n.EN || len(p.aliases) == 0 || slices.Contains(symbols, p.name) {
		return p.name
	}
	return p.aliases[0]
}

// spoken names the parameter in the prose of a message. In English, its name is words enough.
func (p *Param) spoken() i18n.Message { return i18n.Pair(p.name, p.Words(i18n.PT.Tag())) }

// typed is NameIn, for a message.
func (p *Param) typed() i18n.Message { return i18n.Pair(p.name, p.NameIn(i18n.PT.Tag())) }

// flag is the parameter's option on the command line.
func (p *Param) flag() i18n.Message {
	dashed := func(l i18n.Lang) string { return "--" + strings.ReplaceAll(p.NameIn(l.Tag()), "_", "-") }
	return i18n.Pair(dashed(i18n.EN), dashed(i18n.PT))
}

// inWords is Words, for a message.
func (p *Param) inWords() i18n.Message {
	return i18n.Pair(p.Words(i18n.EN.Tag()), p.Words(i18n.PT.Tag()))
}

// shown is a value, for a message: in English as it is typed, and in Portuguese as people read it.
func (p *Param) shown(v Value) i18n.Message {
	return i18n.Pair(p.item(v), cmp.Or(p.Describe(v, i18n.PT.Tag()), "nenhum"))
}
