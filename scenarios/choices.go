package scenarios

import (
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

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
