package scenarios

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
	"github.com/transferbeam/transferbeam/internal/number"
)

// Settings is a study as its user gave it. The zero value is empty and ready.
type Settings struct {
	Title  string
	Beams  string // path of a list of beams, if any
	Sheet  string // its worksheet; "" leaves the choice to the reader
	Tables []Table
	Charts []Chart

	// Release is the version of the program that first saved the study, such as "1.0.0", or "" if
	// none did. What the study leaves out takes the default that keeps that release's results.
	Release string

	given         map[*Param]setting
	readAs        list.ReadAses
	bestOver      []*Param
	bestOverPlace string // where it was given
}

// Builtin returns the axes of the published study: 120 beams.
func Builtin() *Settings {
	var s Settings
	// A test shows that none of these fails.
	_ = s.Set("span", "5.3,7.8")
	_ = s.Set("floors", "1:10")
	_ = s.Set("bw", "30,40,50")
	_ = s.Set("fck", "35,45")
	return &s
}

// Set gives a parameter a value, a list or a range from:to[:step], written as on
// the command line. Several texts act as a repeated flag.
func (s *Settings) Set(name string, texts ...string) error {
	repeated := len(texts) > 1
	return s.read(name, name, func(p *Param, into *setting) error {
		for _, text := range texts {
			if err := into.addList(p, text, repeated); err != nil {
				return err
			}
		}
		return nil
	})
}

// SetOne gives a parameter one value, in which a comma is a decimal mark.
func (s *Settings) SetOne(name, text string) error {
	return s.read(name, name, func(p *Param, into *setting) error {
		if strings.ContainsAny(text, ":;") {
			return i18n.New("%q is a list or a range; give one value here, or use `study run`",
				"%q é uma lista ou um intervalo; informe um só valor aqui, ou use `study run`", text)
		}
		return into.add(p, text, number.Context{})
	})
}

// read gives a parameter the values that fill adds. After an error, s is unchanged.
func (s *Settings) read(name, place string, fill func(*Param, *setting) error) error {
	p, err := Lookup(name)
	if err != nil {
		return &Error{Param: name, place: place, err: err}
	}

	into := setting{place: place}
	err = fill(p, &into)
	if err == nil {
		err = into.distinct(p)
	}
	if err == nil && len(into.values) == 0 {
		err = i18n.New("the list is empty; use %v", "a lista está vazia; use %v", p.kind.allowed())
	}
	if err != nil {
		return &Error{Param: p.name, place: place, err: err}
	}

	if s.given == nil {
		s.given = map[*Param]setting{}
	}
	s.given[p] = into
	return nil
}

// ReadAs says how to read the column of the list that has a header, or one named as in "column C".
// Meaning is a parameter, with a unit if the header lacks it, as in "udl (tf/m)"; "-load" for loads that
// are negative downward; "section" for cells such as 20x50; "name"; or "none" to carry the column
// unread. Columns read as one load add up. A row named as in "line 7" takes "none", which leaves it out.
func (s *Settings) ReadAs(header, meaning string) error {
	return s.readAs.Add(beamFields(), header, meaning, readAsFlag(header, meaning))
}

func readAsFlag(header, meaning string) string {
	return fmt.Sprintf("--read-as %q", header+"="+meaning)
}

// checkReadAs refuses a read_as or a worksheet with nothing to read.
func (s *Settings) checkReadAs() error {
	noList := i18n.New(
		"there is no list of beams to read; give one, or remove this",
		"não há lista de vigas para ler; informe uma, ou remova isto")
	switch {
	case s.Beams != "":
		return nil
	case len(s.readAs) > 0:
		return i18n.At(s.readAs[0].Place, noList)
	case s.Sheet != "":
		return i18n.New("worksheet %q: %v", "aba %q: %v", s.Sheet, noList)
	default:
		return nil
	}
}

// Has reports whether a parameter was given.
func (s *Settings) Has(name string) bool {
	p, _ := Lookup(name)
	return s.gives(p)
}

// gives reports whether a parameter, which may be nil, was given.
func (s *Settings) gives(p *Param) bool {
	_, ok := s.given[p]
	return ok
}

// varies reports whether a parameter was given more than one value.
func (s *Settings) varies(p *Param) bool { return len(s.given[p].values) > 1 }

// Value is the first value given for a parameter.
func (s *Settings) Value(p *Param) (Value, bool) {
	if given, ok := s.given[p]; ok {
		return given.values[0], true
	}
	return Value{}, false
}

// With returns a copy of s in which the parameters of other replace those of s,
// and the ones that they stand in for: a load replaces floors. So do its BestOver and its Sheet, if it has them.
func (s *Settings) With(other *Settings) *Settings {
	merged := *s
	merged.given = map[*Param]setting{}
	maps.Copy(merged.given, s.given)
	if other == nil {
		return &merged
	}
	merged.Sheet = cmp.Or(other.Sheet, s.Sheet)
	merged.Release = cmp.Or(s.Release, other.Release)
	if other.bestOver != nil {
		merged.bestOver = other.bestOver
		merged.bestOverPlace = other.bestOverPlace
	}
	// A column that is now read replaces the setting of its parameter.
	for _, name := range merged.readAs.Overlay(beamFields(), other.readAs) {
		delete(merged.given, named(name))
		delete(merged.given, named(name).standIn())
	}
	for p := range other.given {
		delete(merged.given, p.standIn())
	}
	maps.Copy(merged.given, other.given)
	return &merged
}

// Changes reports whether s, laid over base by With, would change any of its values.
func (s *Settings) Changes(base *Settings) bool {
	if s.bestOver != nil && !slices.Equal(s.bestOver, base.bestOver) {
		return true
	}
	if s.Sheet != "" && s.Sheet != base.Sheet {
		return true
	}
	for _, r := range s.readAs {
		if !base.readAs.Says(r) {
			return true
		}
	}

	// A list, or several rule sets, may give each beam a different default.
	sameDefaults := base.Beams == "" && !base.varies(rulesParam())
	defaults := base.Base()
	for p, given := range s.given {
		before := base.given[p].items
		if before == nil && sameDefaults {
			before = []string{p.Text(p.Of(defaults))}
		}
		if !slices.Equal(given.items, before) {
			return true
		}
	}
	return false
}

// Base returns the defaults with the first value of each parameter, unvalidated.
// It serves a lone section, which has no span or load.
func (s *Settings) Base() *Scenario {
	rules, _ := s.Value(rulesParam())
	return s.base(Rules(rules.number))
}

func (s *Settings) base(rules Rules) *Scenario {
	base := s.defaults(rules)
	for p, given := range s.given {
		p.kind.set(base, given.values[0])
	}
	base.Rules = rules
	return base
}

// fault is an error about a parameter, at the place where it was given.
func (s *Settings) fault(p *Param, err error) error {
	return &Error{Param: p.name, place: s.given[p].place, err: err}
}
