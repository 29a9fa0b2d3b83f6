package list

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// The things that a column can be read as, besides a field.
const (
	None    = "none"    // it is carried unread
	AsName  = "name"    // it names the items
	AsSides = "section" // its cells, such as 20x50, give the two fields of Table.Sides
)

// ReadAs is the user's word on a column or a row.
type ReadAs struct {
	Header string // or "column C", or "line 7"
	Text   string // the meaning, as given
	Place  string // where it was given

	plain string // the header, as plainHeader gives it
	layer int    // how many settings lie under those that gave it

	meaning string // the name of a field, None, AsName or AsSides
	field   *Field // that meaning names, or nil
	unit    string
	negated bool
}

// ReadAses are all that the user says of one list. No method changes what a copy shares.
type ReadAses []ReadAs

// Add says that the column under a header has a meaning: a field of the table, with a unit if the header lacks
// one and a minus if its signs are reversed; or None, AsName or AsSides. An error starts with the place.
func (all *ReadAses) Add(t *Table, header, meaning, place string) error {
	r := ReadAs{Header: strings.TrimSpace(header), Text: strings.TrimSpace(meaning), Place: place}
	r.plain = plainHeader(r.Header)
	err := r.parse(t)
	if err == nil && slices.ContainsFunc(*all, r.clashes) {
		err = i18n.Twice(strconv.Quote(r.Header))
	}
	if err != nil {
		return i18n.At(place, err)
	}
	*all = append(slices.Clip(*all), r)
	return nil
}

// Says reports whether one of them has the header and the text of r.
func (all *ReadAses) Says(r ReadAs) bool {
	return slices.ContainsFunc(*all, func(old ReadAs) bool { return r.clashes(old) && old.Text == r.Text })
}

// Overlay puts later ones, such as flags over a study file, in the place of any for the same column.
// It returns the fields that are newly given a column.
func (all *ReadAses) Overlay(t *Table, later ReadAses) (fields []string) {
	top := 0
	for _, r := range *all {
		top = max(top, r.layer+1)
	}
	for _, r := range later {
		r.layer += top
		if !all.Says(r) {
			*all = append(slices.DeleteFunc(slices.Clone(*all), r.clashes), r)
			fields = append(fields, t.fieldsOf(r.meaning)...)
		}
	}
	return fields
}

// fieldsOf are the names of the fields that a column gives under a meaning.
func (t *Table) fieldsOf(meaning string) []string {
	switch meaning {
	case None, AsName:
		return nil
	case AsSides:
		return t.Sides[:]
	default:
		return []string{meaning}
	}
}

func (r *ReadAs) parse(t *Table) error {
	text, negated := strings.CutPrefix(r.Text, "-")
	r.negated = negated
	given := schedule.Parse(text)
	key := strings.Join(given.Words, "")
	f, unit := t.Recognise(text)
	switch {
	case r.Header == "" || text == "":
		return i18n.New("write a header, = and a parameter or none, as in \"Parede (kN/m)=udl\"",
			"escreva o cabeçalho, o sinal = e um parâmetro (ou \"nenhum\"), como em \"Parede (kN/m)=carga_distribuída\"")
	case key == None || key == "nenhum" || key == "nenhuma":
		r.meaning = None
	case key == AsName || key == "nome":
		r.meaning = AsName
	case key == AsSides || key == "secao":
		r.meaning = AsSides
		r.unit = given.Unit
	case f == nil:
		return t.Unknown(text)
	case unit != "" && !f.TakesUnit(unit):
		return i18n.New(
			"%q is not a unit of %s; use %v",
			"%q não é unidade de \"%s\"; use %v",
			unit, f.Spoken, f.Allowed)
	default:
		r.meaning = f.Name
		r.field = f
		r.unit = unit
	}

	signed := r.field != nil && (f.Signed || f.AddsUp && f.numeric())
	if negated && !signed {
		return t.NoSign
	}
	return nil
}

// plainHeader is the same for any case, accents and spacing. It keeps the signs that tell kN/m from kNm.
func plainHeader(text string) string { return strings.Join(strings.Fields(spelling.Fold(text)), "") }

func (r *ReadAs) names(header string) bool { return plainHeader(header) == r.plain }

func (r *ReadAs) clashes(other ReadAs) bool { return r.plain == other.plain }

var (
	byLetters = regexp.MustCompile(`^(?:column|coluna)([a-z]{1,3})$`)
	byLine    = regexp.MustCompile(`^(?:line|linha|row)(\d{1,9})$`)
)

// applyReadAs settles the columns and rows that the user named, and returns those columns.
func (l *List) applyReadAs() (told []int, _ error) {
	l.dropReplaced()
	var errs []error
	for _, r := range l.ReadAs {
		found := l.find(&r)
		line := byLine.FindStringSubmatch(r.plain)
		var err error
		switch {
		case len(found) == 0 && line != nil:
			err = l.drop(line[1], r.meaning)
		case len(found) == 0:
			err = i18n.New("%s has no column %q; its columns are %s", "%s não tem a coluna %q; suas colunas são %s",
				l.Path, r.Header, l.headers())
		case len(found) > 1:
			err = i18n.New("several columns have this header; name one by its letter, as in %s",
				"várias colunas têm este cabeçalho; indique uma pela letra, como em %s", l.Flag(found[1], r.Text))
		case slices.Contains(told, found[0]):
			err = i18n.Twice(strconv.Quote(l.Header(found[0])))
		default:
			told = append(told, found[0])
			err = l.obey(&r, found[0])
		}
		if err != nil {
			errs = append(errs, i18n.At(r.Place, err))
		}
	}
	return told, errors.Join(errs...)
}

// dropReplaced forgets what a study file says of a column that a flag names in other words.
func (l *List) dropReplaced() {
	all := l.ReadAs
	l.ReadAs = slices.DeleteFunc(slices.Clone(all), func(r ReadAs) bool {
		columns := l.find(&r)
		replaces := func(later ReadAs) bool { return later.layer > r.layer && slices.Equal(l.find(&later), columns) }
		return len(columns) == 1 && slices.ContainsFunc(all, replaces)
	})
}

func (l *List) drop(digits, meaning string) error {
	if meaning != None {
		return i18n.New(
			"a line can only be left out; write none",
			"uma linha só pode ser deixada de fora; escreva \"nenhum\"")
	}
	n, err := strconv.Atoi(digits)
	l.dropped = append(l.dropped, n)
	return err
}

// find lists the columns that r names: by the whole header, or else by its words, or else by letters.
func (l *List) find(r *ReadAs) []int {
	var whole, loose []int
	wanted := schedule.Parse(r.Header)
	for i, c := range l.file.Columns {
		title := schedule.Parse(c.Title)
		sameUnit := wanted.Unit == "" || plainHeader(wanted.Unit) == plainHeader(cmp.Or(title.Unit, c.Unit))
		switch {
		case r.names(c.Title), r.names(c.Full()):
			whole = append(whole, i)
		case len(title.Words) > 0 && slices.Equal(wanted.Words, title.Words) && sameUnit:
			loose = append(loose, i)
		}
	}
	if whole != nil {
		return whole
	}

	letters := byLetters.FindStringSubmatch(r.plain)
	if loose != nil || letters == nil {
		return loose
	}
	position := 0
	for _, letter := range letters[1] {
		position = 26*position + int(letter-'a') + 1
	}
	return []int{position - 1}
}

func (l *List) headers() string {
	var all []string
	for i := range l.file.Columns {
		if header := l.Header(i); header != "" {
			all = append(all, strconv.Quote(header))
		}
	}
	return strings.Join(all, ", ")
}

// obey reads a column as the user said.
func (l *List) obey(r *ReadAs, index int) error {
	for _, name := range l.Table.fieldsOf(r.meaning) {
		f := l.Table.Lookup(name)
		if l.Has(f.Name) && !f.AddsUp && !l.repeats(f) {
			return i18n.New("%q is read as %s already, and only loads add up; keep one",
				"%q já é lida como \"%s\", e só cargas se somam; mantenha uma", l.Column(f.Name).Header, f.Spoken)
		}
		if !l.Wants(name) {
			return i18n.New("this question has no use for %s; write none, to carry the column unread",
				"esta pergunta não usa \"%s\"; escreva \"nenhum\", para copiar a coluna sem ler", f.Spoken)
		}
		if err := l.caller.CheckTold(index, f); err != nil {
			return err
		}
	}

	c := Column{Index: index, Field: r.field, Told: true, Negated: r.negated}
	unit := cmp.Or(r.unit, l.UnitOf(index))
	switch r.meaning {
	case None:
		l.carry(index, true)
		return nil
	case AsName:
		if l.NameTold {
			return i18n.Twice(l.Table.Typed(AsName))
		}
		l.NameColumn = index
		l.NameTold = true
		return nil
	case AsSides:
		return l.bindSides(c, unit)
	default:
		return l.bind(c, unit)
	}
}

// Flag is the option that reads a column as something, ready to paste into any shell.
func (l *List) Flag(index int, meaning string) i18n.Message {
	header := strings.Join(strings.Fields(l.Header(index)), " ")
	unsafe := strings.ContainsAny(header, "\"$`!\\") || strings.Count(header, "%") > 1 || i18n.OneLine(header) != header
	column := i18n.Plain(header)
	if header == "" || unsafe || len(l.find(&ReadAs{Header: header, plain: plainHeader(header)})) != 1 {
		column = i18n.New("column %s", "coluna %s", spreadsheet.Letters(index))
	}
	return i18n.New(`--read-as "%s=%s"`, `--ler-como "%s=%s"`, column, l.Table.Typed(meaning))
}

// LineFlag is the option that leaves a row out.
func LineFlag(line int) i18n.Message {
	return i18n.New(`--read-as "line %d=none"`, `--ler-como "linha %d=nenhum"`, line)
}

// meaningsInPortuguese are the meanings that are no field.
var meaningsInPortuguese = map[string]string{None: "nenhum", AsName: "nome", AsSides: "seção"}

// Typed is a meaning, such as "-load (tf)", as it is typed in each language.
func (t *Table) Typed(meaning string) i18n.Message {
	name, _, _ := strings.Cut(strings.TrimPrefix(meaning, "-"), " ")
	portuguese := cmp.Or(meaningsInPortuguese[name], name)
	if f := t.whole().Lookup(name); f != nil {
		portuguese = f.Typed.In(i18n.PT)
	}
	return i18n.Pair(meaning, strings.Replace(meaning, name, portuguese, 1))
}

// WithUnit is a meaning or a header with its unit, if it has one.
func WithUnit(meaning, unit string) string {
	if unit == "" {
		return meaning
	}
	return meaning + " (" + unit + ")"
}
