package scenarios

import (
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Value is one value of a parameter. The Param that it belongs to interprets it.
type Value struct {
	number float64 // in the parameter's unit, or the index of a choice
	form   form
	detail *detail // for loads, bars and stirrups
}

// Given is false for "auto" and "none".
func (v Value) Given() bool { return v.form != absent }

// form is how a Value's number is to be read.
type form uint8

const (
	absent   form = iota // auto or none
	plain                // in the parameter's unit
	distance             // a position in metres
	leftTip              // a position, at the end of an overhang
	rightTip
)

// kind is how a type of parameter is read, written and stored.
type kind interface {
	parse(text string, c number.Context) (Value, error)
	text(v Value) string // that parse reads back
	get(s *Scenario) Value
	set(s *Scenario, v Value)
	valid(s *Scenario) bool // whether the scenario holds an allowed value
	allowed() i18n.Message
	quantity() *number.Quantity // nil unless numeric
	choices() []Value           // nil unless there are only a few
}

// translated is a kind whose values have a name in each language.
type translated interface {
	show(v Value, l i18n.Lang) string
}

// absentWords are the spelling keys of "auto" and "none".
var absentWords = []string{auto, "automatico", "automatica", none, "nenhum", "nenhuma"}

const (
	auto = "auto"
	none = "none"
)

// meansAbsent reports whether text is "auto" or "none", in either language.
func meansAbsent(text string) bool {
	if text == "" || startsWithDigit(text) { // the usual case, which spares the work of Key
		return false
	}
	return slices.Contains(absentWords, spelling.Key(text))
}

func startsWithDigit(text string) bool { return text != "" && text[0] >= '0' && text[0] <= '9' }

// measure is a number with a unit.
type measure struct {
	number.Quantity
	field    func(*Scenario) *float64
	zero     string // what 0 stands for, if it is allowed outside the range: auto or none
	nought   bool   // it may then be written 0, as well as by that word
	prefix   string // that may come before the number, as in C35
	decimals bool   // usually written with decimals, so 5,3 could be one value or two
	unset    bool   // a Scenario written for an earlier release leaves it 0, which counts as its default
}

func (m *measure) parse(text string, c number.Context) (Value, error) {
	if m.zero != "" && meansAbsent(text) || m.isNought(text) {
		return Value{}, nil
	}
	n, err := m.Parse(m.bare(text), c)
	return Value{number: n, form: plain}, err
}

// isNought reports whether a text is a 0 that stands for none.
func (m *measure) isNought(text string) bool {
	if !m.nought {
		return false
	}
	r, isNumber := number.Scan(text)
	_, knownUnit := m.Unit(r.Unit)
	return isNumber && r.Value == 0 && (r.Unit == "" || knownUnit)
}

// bare drops the prefix.
func (m *measure) bare(text string) string {
	if m.prefix == "" || text == "" || !strings.EqualFold(text[:1], m.prefix) {
		return text
	}
	rest := strings.TrimLeft(text[1:], "- /")
	if startsWithDigit(rest) {
		return rest
	}
	return text
}

func (m *measure) text(v Value) string {
	switch {
	case v.form == absent && m.zero == auto:
		return auto
	case v.form == absent:
		return ""
	case m.NeedsUnit:
		return number.Exact(v.number) + m.Units[0].Symbol
	case m.Allows(1000 * v.number): // 1.234 could be read back as 1234
		return number.Exact(v.number)
	default:
		return number.Format(v.number)
	}
}

func (m *measure) get(s *Scenario) Value {
	x := *m.field(s)
	if m.leftOut(x) {
		return Value{}
	}
	return Value{number: m.Outside(x), form: plain}
}

// leftOut reports whether a field's value stands for auto or none.
func (m *measure) leftOut(x float64) bool { return x == 0 && m.zero != "" }

func (m *measure) set(s *Scenario, v Value) { *m.field(s) = m.Inside(v.number) }

func (m *measure) valid(s *Scenario) bool {
	x := *m.field(s)
	return m.leftOut(x) || m.unset && x == 0 || m.Allows(x/m.Units[0].Scale)
}

func (m *measure) allowed() i18n.Message {
	if m.zero == auto {
		return i18n.New("%v, or auto", "%v, ou auto", m.Allowed())
	}
	return m.Allowed()
}

func (m *measure) quantity() *number.Quantity { return &m.Quantity }

func (m *measure) choices() []Value {
	var values []Value
	if m.Sizes != nil && m.zero == auto {
		values = append(values, Value{})
	}
	for _, size := range m.Sizes {
		values = append(values, Value{number: size, form: plain})
	}
	return values
}

// floorCount is the one whole-number parameter.
type floorCount struct{ measure }

func (*floorCount) get(s *Scenario) Value {
	if s.Floors == 0 {
		return Value{}
	}
	return Value{number: float64(s.Floors), form: plain}
}

func (*floorCount) set(s *Scenario, v Value) { s.Floors = int(v.number) }
func (f *floorCount) valid(s *Scenario) bool { return s.Floors == 0 || f.Allows(float64(s.Floors)) }

func notAllowed(text string, k kind) error {
	return i18n.NotAllowed(text, k.allowed())
}

// option is a named choice: its name, its Portuguese name, then other spellings.
type option []string

func (o option) name() i18n.Message { return i18n.Pair(o[0], o[1]) }

// spelt reports whether a spelling.Key is that of one of the option's names.
func (o option) spelt(key string) bool {
	return slices.ContainsFunc(o, func(name string) bool { return spelling.Key(name) == key })
}

// choiceName is the name of option i, or its number if there is no such option.
func choiceName(options []option, i int) string {
	if i >= len(options) {
		return strconv.Itoa(i)
	}
	return options[i][0]
}

// menu reads and writes named choices, by index.
type menu []option

func (m menu) parse(text string, _ number.Context) (Value, error) {
	key := spelling.Key(text)
	index := slices.IndexFunc(m, func(o option) bool { return o.spelt(key) })
	negative := strings.HasPrefix(text, "-") // a key has no sign, and -1 must not pass for 1
	if index < 0 || negative {
		return Value{}, i18n.NotAllowed(text, m.allowed())
	}
	return Value{number: float64(index), form: plain}, nil
}

func (m menu) text(v Value) string { return choiceName(m, int(v.number)) }

func (m menu) show(v Value, l i18n.Lang) string { return m[int(v.number)][l] }

func (m menu) allowed() i18n.Message {
	last := len(m) - 1
	list := m[0].name()
	for _, o := range m[1:last] {
		list = i18n.New("%v, %v", "%v, %v", list, o.name())
	}
	return i18n.New("%v or %v", "%v ou %v", list, m[last].name())
}

func (menu) quantity() *number.Quantity { return nil }

func (m menu) choices() []Value {
	values := make([]Value, len(m))
	for i := range m {
		values[i] = Value{number: float64(i), form: plain}
	}
	return values
}

// choice stores a menu in an enumerated field.
type choice[T ~uint8] struct {
	menu
	field func(*Scenario) *T
}

func (c choice[T]) get(s *Scenario) Value { return Value{number: float64(*c.field(s)), form: plain} }

func (c choice[T]) set(s *Scenario, v Value) { *c.field(s) = T(v.number) }

func (c choice[T]) valid(s *Scenario) bool { return int(*c.field(s)) < len(c.menu) }

// toggle stores a menu of two in a bool.
type toggle struct {
	menu
	field func(*Scenario) *bool
}

func (t toggle) get(s *Scenario) Value {
	if *t.field(s) {
		return Value{number: 1, form: plain}
	}
	return Value{form: plain}
}

func (t toggle) set(s *Scenario, v Value) { *t.field(s) = v.number == 1 }

func (toggle) valid(*Scenario) bool { return true }

func (toggle) allowed() i18n.Message { return i18n.New("false or true", "sim ou não") }

func (toggle) show(v Value, l i18n.Lang) string {
	if v.number == 1 {
		return l.T("yes", "sim")
	}
	return l.T("no", "não")
}
