package scenarios

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// The things that a column can be read as, besides a parameter and none.
const (
	asName    = "name"
	asSection = "section"
)

// readAs is the user's word on a column or a row of a list.
type readAs struct {
	header string // or "column C", or "line 7"
	text   string // the meaning, as given
	place  string // where it was given
	plain  string // the header, as plainHeader gives it
	layer  int    // how many settings lie under those that gave it

	meaning string // the name of a parameter, none, asName or asSection
	param   *Param // that meaning names, or nil
	unit    string
	negated bool
}

// ReadAs says how to read the column of the list that has a header, or one named as in "column C".
// Meaning is a parameter, with a unit if the header lacks it, as in "udl (tf/m)"; "-load" for loads that
// are negative downward; "section" for cells such as 20x50; "name"; or "none" to carry the column
// unread. Columns read as one load add up. A row named as in "line 7" takes "none", which leaves it out.
func (s *Settings) ReadAs(header, meaning string) error {
	s.readAs = slices.Clip(s.readAs) // a copy of s may share it
	return s.addReadAs(beamLexicon(), header, meaning, readAsFlag(header, meaning))
}

func readAsFlag(header, meaning string) string {
	return fmt.Sprintf("--read-as %q", header+"="+meaning)
}

func (s *Settings) addReadAs(words lexicon, header, meaning, place string) error {
	r := readAs{header: strings.TrimSpace(header), text: strings.TrimSpace(meaning), place: place}
	r.plain = plainHeader(r.header)
	err := r.parse(words)
	if err == nil && slices.ContainsFunc(s.readAs, r.clashes) {
		err = i18n.Twice(strconv.Quote(r.header))
	}
	if err != nil {
		return i18n.At(place, err)
	}
	s.readAs = append(s.readAs, r)
	return nil
}

func (r *readAs) parse(words lexicon) error {
	text, negated := strings.CutPrefix(r.text, "-")
	r.negated = negated
	given := schedule.Parse(text)
	key := strings.Join(given.Words, "")
	p, unit := words.recognise(text)
	switch {
	case r.header == "" || text == "":
		return i18n.New("write a header, = and a parameter or none, as in \"Parede (kN/m)=udl\"",
			"escreva o cabeçalho, o sinal = e um parâmetro (ou \"nenhum\"), como em \"Parede (kN/m)=carga_distribuída\"")
	case key == none || key == "nenhum" || key == "nenhuma":
		r.meaning = none
	case key == asName || key == "nome":
		r.meaning = asName
	case key == asSection || key == "secao":
		r.meaning = asSection
		r.unit = given.Unit
	case p == nil && words.ofSections:
		return i18n.New("%q is not an input of a section; use the name of one of its flags, such as md, vsd, d or fck",
			"%q não é um dado de uma seção; use o nome de uma de suas opções, como md, vsd, d ou fck", text)
	case p == nil:
		_, err := Lookup(text)
		return err
	case unit != "" && !p.takesUnit(unit):
		return i18n.New(
			"%q is not a unit of %s; use %v",
			"%q não é unidade de \"%s\"; use %v",
			unit, p.spoken(), p.kind.allowed())
	default:
		r.meaning = p.name
		r.param = p
		r.unit = unit
	}
	return r.checkSign(words)
}

// checkSign refuses a minus before anything but a load or a force.
func (r *readAs) checkSign(words lexicon) error {
	p := r.param
	switch {
	case !r.negated, p != nil && (p.addsUp() && p.Numeric() || p.action() != schedule.NoAction):
		return nil
	case words.ofSections:
		return i18n.New("only md, ma, vsd and nsd take a minus; remove it",
			"só md, ma, vsd e nsd aceitam o sinal de menos; remova-o")
	default:
		return i18n.New("only load, udl and floor_load take a minus; remove it",
			"só a carga do pilar, a carga distribuída e a carga por pavimento aceitam o sinal de menos; remova-o")
	}
}

// params are those that the column is to give.
func (r *readAs) params() []*Param {
	if r.meaning == asSection {
		return []*Param{named("bw"), named("height")}
	}
	if r.param != nil {
		return []*Param{r.param}
	}
	return nil
}

// plainHeader is the same for any case, accents and spacing. It keeps the signs that tell kN/m from kNm.
func plainHeader(text string) string { return strings.Join(strings.Fields(spelling.Fold(text)), "") }

func (r *readAs) names(header string) bool { return plainHeader(header) == r.plain }

func (r *readAs) clashes(other readAs) bool { return r.plain == other.plain }

// withReadAs lays the read_as of other over those of s.
// A column that is now read replaces the setting of its parameter.
func (s *Settings) withReadAs(other *Settings) {
	top := 0
	for _, r := range s.readAs {
		top = max(top, r.layer+1)
	}
	for _, r := range other.readAs {
		r.layer += top
		unchanged := func(old readAs) bool { return r.clashes(old) && old.text == r.text }
		if slices.ContainsFunc(s.readAs, unchanged) {
			continue
		}
		s.readAs = append(slices.DeleteFunc(slices.Clone(s.readAs), r.clashes), r)
		for _, p := range r.params() {
			delete(s.given, p)
			delete(s.given, p.standIn())
		}
	}
}

// changesReadAs reports whether s says anything of a list that base does not.
func (s *Settings) changesReadAs(base *Settings) bool {
	return slices.ContainsFunc(s.readAs, func(r readAs) bool {
		return !slices.ContainsFunc(base.readAs, func(old readAs) bool { return r.clashes(old) && old.text == r.text })
	})
}

// checkReadAs refuses a read_as with nothing to read.
func (s *Settings) checkReadAs() error {
	if s.Beams != "" || len(s.readAs) == 0 {
		return nil
	}
	return i18n.At(s.readAs[0].place, i18n.New(
		"there is no list of beams to read; give one, or remove this",
		"não há lista de vigas para ler; informe uma, ou remova isto"))
}

// readReadAs reads the table [read_as] of a study file.
func (f *studyFile) readReadAs(key string, value any) error {
	entries, ok := value.(map[string]any)
	if !ok {
		return i18n.At(f.place(key), i18n.New(
			"write a table [read_as] at the end of the file, with lines such as \"Parede (kN/m)\" = \"udl\"",
			"escreva uma tabela `[read_as]` no fim do arquivo, com linhas como \"Parede (kN/m)\" = \"carga_distribuída\""))
	}
	var errs []error
	for _, header := range sortedKeys(entries) {
		meaning, err := asText(entries[header])
		if err != nil {
			errs = append(errs, i18n.At(f.place(header), err))
			continue
		}
		errs = append(errs, f.addReadAs(beamLexicon(), header, meaning, f.place(header)))
	}
	return errors.Join(errs...)
}

// tomlReadAs is the table [read_as], or nothing.
func (s *Settings) tomlReadAs() string {
	var entries []string
	for _, r := range s.readAs {
		entries = append(entries, quote(r.header)+" = "+quote(r.text)+"\n")
	}
	if entries == nil {
		return ""
	}
	slices.Sort(entries)
	return "\n[read_as]\n" + strings.Join(entries, "")
}

var (
	byLetters = regexp.MustCompile(`^(?:column|coluna)([a-z]{1,3})$`)
	byLine    = regexp.MustCompile(`^(?:line|linha|row)(\d{1,9})$`)
)

// applyReadAs settles the columns and rows that the user named, and returns those columns.
func (l *list) applyReadAs() (told []int, _ error) {
	l.dropReplaced()
	var errs []error
	for _, r := range l.readAs {
		found := l.find(&r)
		line := byLine.FindStringSubmatch(r.plain)
		var err error
		switch {
		case len(found) == 0 && line != nil:
			err = l.drop(line[1], r.meaning)
		case len(found) == 0:
			err = i18n.New("%s has no column %q; its columns are %s", "%s não tem a coluna %q; suas colunas são %s",
				l.path, r.header, l.headers())
		case len(found) > 1:
			err = i18n.New("several columns have this header; name one by its letter, as in %s",
				"várias colunas têm este cabeçalho; indique uma pela letra, como em %s", l.flag(found[1], r.text))
		case slices.Contains(told, found[0]):
			err = i18n.Twice(strconv.Quote(l.header(found[0])))
		default:
			told = append(told, found[0])
			err = l.obey(&r, found[0])
		}
		if err != nil {
			errs = append(errs, i18n.At(r.place, err))
		}
	}
	return told, errors.Join(errs...)
}

// dropReplaced forgets what a study file says of a column that a flag names in other words.
func (l *list) dropReplaced() {
	all := l.readAs
	l.readAs = slices.DeleteFunc(slices.Clone(all), func(r readAs) bool {
		columns := l.find(&r)
		replaces := func(later readAs) bool { return later.layer > r.layer && slices.Equal(l.find(&later), columns) }
		return len(columns) == 1 && slices.ContainsFunc(all, replaces)
	})
}

func (l *list) drop(digits, meaning string) error {
	if meaning != none {
		return i18n.New(
			"a line can only be left out; write none",
			"uma linha só pode ser deixada de fora; escreva \"nenhum\"")
	}
	n, err := strconv.Atoi(digits)
	l.dropped = append(l.dropped, n)
	return err
}

// find lists the columns that r names: by the whole header, or else by its words, or else by letters.
func (l *list) find(r *readAs) []int {
	var whole, loose []int
	wanted := schedule.Parse(r.header)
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

func (l *list) headers() string {
	var all []string
	for i := range l.file.Columns {
		if header := l.header(i); header != "" {
			all = append(all, strconv.Quote(header))
		}
	}
	return strings.Join(all, ", ")
}

// obey reads a column as the user said.
func (l *list) obey(r *readAs, index int) error {
	for _, p := range r.params() {
		if l.has(p) && !p.addsUp() {
			return i18n.New("%q is read as %s already, and only loads add up; keep one",
				"%q já é lida como \"%s\", e só cargas se somam; mantenha uma", l.column(p).header, p.spoken())
		}
		if err := l.checkTold(p, index); err != nil {
			return err
		}
	}

	c := column{index: index, param: r.param, told: true, negated: r.negated}
	unit := cmp.Or(r.unit, l.unitOf(index))
	switch r.meaning {
	case none:
		l.carry(index, true)
		return nil
	case asName:
		if l.nameTold {
			return i18n.Twice(typedMeaning(asName))
		}
		l.name = index
		l.nameTold = true
		return nil
	case asSection:
		return l.bindSection(c, unit)
	default:
		return l.bind(c, unit)
	}
}

// unitOf is the unit that the heading gives a column, or "".
func (l *list) unitOf(index int) string {
	c := l.file.Column(index)
	return cmp.Or(schedule.Parse(c.Title).Unit, c.Unit, schedule.Parse(c.Group).Unit)
}

// flag is the option that reads a column as something, ready to paste into any shell.
func (l *list) flag(index int, meaning string) i18n.Message {
	header := strings.Join(strings.Fields(l.header(index)), " ")
	unsafe := strings.ContainsAny(header, "\"$`!\\") || strings.Count(header, "%") > 1 || i18n.OneLine(header) != header
	column := i18n.Plain(header)
	if header == "" || unsafe || len(l.find(&readAs{header: header, plain: plainHeader(header)})) != 1 {
		column = i18n.New("column %s", "coluna %s", spreadsheet.Letters(index))
	}
	return i18n.New(`--read-as "%s=%s"`, `--ler-como "%s=%s"`, column, typedMeaning(meaning))
}

// lineFlag is the option that leaves a row out.
func lineFlag(line int) i18n.Message {
	return i18n.New(`--read-as "line %d=none"`, `--ler-como "linha %d=nenhum"`, line)
}

// meaningsInPortuguese are the meanings that are no parameter.
var meaningsInPortuguese = map[string]string{none: "nenhum", asName: "nome", asSection: "seção"}

// typedMeaning is a meaning, such as "-load (tf)", as it is typed in each language.
func typedMeaning(meaning string) i18n.Message {
	name, _, _ := strings.Cut(strings.TrimPrefix(meaning, "-"), " ")
	portuguese := cmp.Or(meaningsInPortuguese[name], name)
	if p := named(name); p != nil {
		portuguese = p.typed().In(i18n.PT)
	}
	return i18n.Pair(meaning, strings.Replace(meaning, name, portuguese, 1))
}

func withUnit(meaning, unit string) string {
	if unit == "" {
		return meaning
	}
	return meaning + " (" + unit + ")"
}
