package scenarios

import (
	"cmp"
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

type form uint8

const (
	absent form = iota
	plain
	distance // a position in metres
)

// kind is how a type of parameter is read, written and stored.
type kind interface {
	parse(text string, c number.Context) (Value, error)
	text(v Value) string
	get(s *Scenario) Value
	set(s *Scenario, v Value)
	valid(s *Scenario) bool
	allowed() i18n.Message
	quantity() *number.Quantity // nil unless numeric
	choices() []Value
}

const (
	auto = "auto"
	none = "none"
)

// meansAbsent reports whether text is "auto" or "none", in either language.
func meansAbsent(text string) bool {
	if text == "" || text[0] >= '0' && text[0] <= '9' {
		return false
	}
	return slices.Contains([]string{auto, "automatico", "automatica", none, "nenhum", "nenhuma"}, spelling.Key(text))
}

// measure is a number with a unit.
type measure struct {
	number.Quantity
	field    func(*Scenario) *float64
	zero     string // what 0 stands for, if it is allowed outside the range: auto or none
	prefix   string // that may come before the number, as in C35
	decimals bool   // usually written with decimals, so 5,3 could be one value or two
}

func (m *measure) parse(text string, c number.Context) (Value, error) {
	if m.zero != "" && meansAbsent(text) {
		return Value{}, nil
	}
	n, err := m.Parse(m.bare(text), c)
	return Value{number: n, form: plain}, err
}

// bare drops the prefix.
func (m *measure) bare(text string) string {
	if m.prefix != "" && len(text) > 1 && strings.EqualFold(text[:1], m.prefix) {
		if rest := strings.TrimLeft(text[1:], "- /"); rest != "" && rest[0] >= '0' && rest[0] <= '9' {
			return rest
		}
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
	case m.Allows(1000 * v.number):
		return number.Exact(v.number)
	default:
		return number.Format(v.number)
	}
}

func (m *measure) get(s *Scenario) Value {
	if x := *m.field(s); x != 0 || m.zero == "" {
		return Value{number: m.Outside(x), form: plain}
	}
	return Value{}
}

func (m *measure) set(s *Scenario, v Value) { *m.field(s) = m.Inside(v.number) }

func (m *measure) valid(s *Scenario) bool {
	x := *m.field(s)
	return x == 0 && m.zero != "" || m.Allows(x/m.Units[0].Scale)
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

// place is a fraction of the span, or a distance if it has a unit of length.
type place struct{ fraction, length number.Quantity }

func (p *place) parse(text string, c number.Context) (Value, error) {
	if meansAbsent(text) {
		return Value{}, nil
	}
	r, _ := number.Scan(text)
	q, form := p.scale(cmp.Or(r.Unit, c.Unit))
	n, err := q.Parse(text, c)
	if err != nil {
		err = notAllowed(text, p)
	}
	return Value{number: n, form: form}, err
}

func (p *place) scale(unit string) (*number.Quantity, form) {
	if _, ok := p.length.Unit(unit); ok && unit != "" {
		return &p.length, distance
	}
	return &p.fraction, plain
}

func (*place) text(v Value) string {
	return [...]string{absent: auto, plain: number.Format(v.number), distance: number.Format(v.number) + "m"}[v.form]
}

func (p *place) get(s *Scenario) Value {
	if s.Position.form == distance {
		return Value{number: p.length.Outside(s.Position.value), form: distance}
	}
	return Value{number: s.Position.value, form: s.Position.form}
}

func (p *place) set(s *Scenario, v Value) {
	if s.Position = (Position{v.number, v.form}); v.form == distance {
		s.Position.value = p.length.Inside(v.number)
	}
}

func (p *place) valid(s *Scenario) bool {
	if v := p.get(s); v.form == distance {
		return p.length.Allows(v.number)
	}
	return p.fraction.Allows(s.Position.value)
}

func (*place) allowed() i18n.Message {
	return i18n.New("0 to 1, a distance such as 2.1m, or auto", "0 a 1, uma distância como 2,1m, ou auto")
}
func (p *place) quantity() *number.Quantity { return &p.fraction }
func (*place) choices() []Value             { return nil }

func notAllowed(text string, k kind) error {
	return i18n.NotAllowed(text, k.allowed())
}

// option is a named choice: its name, its Portuguese name, then other spellings.
type option []string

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
	for i, o := range m {
		if !strings.HasPrefix(text, "-") && slices.ContainsFunc(o, func(name string) bool { return spelling.Key(name) == key }) {
			return Value{number: float64(i), form: plain}, nil
		}
	}
	return Value{}, i18n.NotAllowed(text, m.allowed())
}

func (m menu) text(v Value) string { return choiceName(m, int(v.number)) }

func (m menu) show(v Value, l i18n.Lang) string { return m[int(v.number)][l] }

func (m menu) allowed() i18n.Message {
	list, last := i18n.Pair(m[0][0], m[0][1]), m[len(m)-1]
	for _, o := range m[1 : len(m)-1] {
		list = i18n.New("%v, %v", "%v, %v", list, i18n.Pair(o[0], o[1]))
	}
	return i18n.New("%v or %v", "%v ou %v", list, i18n.Pair(last[0], last[1]))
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

func (c choice[T]) get(s *Scenario) Value    { return Value{number: float64(*c.field(s)), form: plain} }
func (c choice[T]) set(s *Scenario, v Value) { *c.field(s) = T(v.number) }
func (c choice[T]) valid(s *Scenario) bool   { return int(*c.field(s)) < len(c.menu) }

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
func (toggle) valid(*Scenario) bool       { return true }
func (toggle) show(v Value, l i18n.Lang) string {
	if v.number == 1 {
		return l.T("yes", "sim")
	}
	return l.T("no", "não")
}
