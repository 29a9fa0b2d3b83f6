package list

import (
	"cmp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// Field is an input that a column may give. The reader never holds its value: it finds the text,
// with its unit and decimal mark, and the caller stores it.
type Field struct {
	Name    string // in the words of package schedule, if that knows the field
	Instead string // the field that it stands in for, as that does for it; or ""

	Spoken, Typed, Flag i18n.Message // how a message names it: in prose, after --read-as, and as a setting
	Allowed             i18n.Message // the values that it takes

	// Parse reads a cell, in the first of Units. The reader calls it only to test a guess.
	Parse     func(text string, c number.Context) (float64, error)
	Units     []number.Unit // none unless it is a number
	NeedsUnit bool          // a bare number does not take the first
	UnitLike  string        // the field whose unit suggests its own, by its place in Units
	Decimal   bool          // it usually has decimals, so 5,3 may be one value

	Main     bool // an empty cell must not take a default, here or in its stand-in
	Defining bool // a row that may be a total is one if it lacks this
	Shared   bool // other members have it too, so it is not read under their heading
	AddsUp   bool // a load, of which several columns are summed; it acts downward
	Signed   bool // a force, which has either sign
	First    bool // the first release had it

	Tiny        float64 // a value below this, written as 1.400, gets a note that it may be in thousands
	SafeIfSmall bool    // 1.400 may be taken for 1.4 on the word of the file's other numbers

	// Namesake reports whether a unit that the field does not take shows that a header only shares its name.
	// The column is then unread. Otherwise the unit is a fault.
	Namesake func(number.Dimension) bool

	// These may be nil.
	Clean       func(cell string) string                      // takes the value out of a wordier cell
	StatedUnits func(remark string) []string                  // those that a title or a footnote gives it
	IfEmpty     func(header string, cells int64) i18n.Message // warns of the default that empty cells take
}

func (f *Field) numeric() bool { return len(f.Units) > 0 }

// unit is that of a bare number, or "".
func (f *Field) unit() string {
	if !f.numeric() {
		return ""
	}
	return f.Units[0].Symbol
}

// TakesUnit reports whether a text spells one of Units.
func (f *Field) TakesUnit(text string) bool { return f.sameUnit(text, text) }

// sameUnit reports whether two texts spell one unit of the field.
func (f *Field) sameUnit(a, b string) bool {
	return slices.ContainsFunc(f.Units, func(u number.Unit) bool { return u.Is(a) && u.Is(b) })
}

// unitSpelt finds the unit of the field that the last words of a header spell.
func (f *Field) unitSpelt(words []string) (symbol string, ok bool) {
	for _, u := range f.Units {
		if u.Ends(words) {
			return u.Symbol, true
		}
	}
	return "", false
}

// isNamesake knows "Alvenaria (kN/m)" from the switch of that name.
func (f *Field) isNamesake(unit string) bool {
	dimension := number.DimensionOf(unit)
	return dimension != number.NotAUnit && !f.TakesUnit(unit) && f.Namesake(dimension)
}

// Table describes one kind of list. The reader never changes it, so lists may share it.
type Table struct {
	Keys    map[string]*Field // by the spelling.Key of each header that names a field, and of its Name
	Names   []string          // those that a misspelt header is compared with
	Whole   *Table            // if not nil, the table that this is drawn from; its Names and Keys judge misspellings
	Sides   [2]string         // the fields that a cell such as 20x50 gives: the width, then the height
	Symbols bool              // headers are symbols, such as d' and "Md kN.m"

	Signatures []string                 // headers that only the program's own results have
	IsAnswer   func(header string) bool // an unread column under it is never doubted; may be nil

	Item    i18n.Message            // what a row is: a feminine noun in Portuguese, with a plural in -s in English
	Example i18n.Message            // of a header row
	Unknown func(name string) error // refuses a ReadAs that names no field
	NoSign  error                   // refuses a ReadAs with a minus before a field that is no load or force
}

// Lookup is the field of a name, in any spelling, or nil.
func (t *Table) Lookup(name string) *Field { return t.Keys[spelling.Key(name)] }

func (t *Table) whole() *Table { return cmp.Or(t.Whole, t) }

// primes are spelt out, since they alone tell d' from d.
var primes = strings.NewReplacer("'", " prime ", "′", " prime ", "’", " prime ", "´", " prime ", "`", " prime ")

// Recognise finds the field and the unit in a header such as "Vão (m)" or "udl_kn_m". The field may be nil.
func (t *Table) Recognise(header string) (f *Field, unit string) {
	if isOwn(header) {
		return nil, ""
	}
	if t.Symbols {
		header = primes.Replace(header)
		parsed := schedule.Parse(header) // which knows a unit with no brackets, as in "Md kN.m"
		if f := t.Keys[strings.Join(parsed.Words, "")]; f != nil && f.TakesUnit(parsed.Unit) {
			return f, parsed.Unit
		}
	}
	name := header
	if open := strings.IndexAny(header, "(["); open > 0 {
		name = header[:open]
		unit = strings.Trim(header[open:], "()[] *")
	}
	words := spelling.Split(name)
	f = t.Keys[strings.Join(words, "")]
	if f != nil || unit != "" {
		return f, unit
	}

	// The last words may be the unit.
	const longestUnit = 3 // words
	for cut := len(words) - 1; cut >= max(1, len(words)-longestUnit); cut-- {
		f = t.Keys[strings.Join(words[:cut], "")]
		if f == nil {
			continue
		}
		if symbol, ok := f.unitSpelt(words[cut:]); ok {
			return f, symbol
		}
	}
	return nil, ""
}

// recogniseUnder is Recognise for a title under the name of a group, which may complete it or change its sense.
func (t *Table) recogniseUnder(c spreadsheet.Column) (f *Field, unit string) {
	if c.Group == "" || isOwn(c.Title) {
		return t.Recognise(c.Title)
	}
	group := schedule.Parse(c.Group)
	f, unit = t.Recognise(strings.Join(group.Words, " ") + " " + c.Title)
	if f == nil {
		f, unit = t.Recognise(c.Title)
		if f == nil || !group.Allows(f.Shared) {
			return nil, ""
		}
	}

	measured := f.unit() != ""
	if unit == "" && c.Unit == "" && (measured || f.TakesUnit(group.Unit)) {
		unit = group.Unit
	}
	return f, unit
}

// isOwn reports whether a header is marked as one not to be read.
func isOwn(header string) bool { return strings.HasPrefix(header, "#") }
