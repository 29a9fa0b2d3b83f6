package scenarios

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/schedule"
)

// openSections reads the heading of a list of sections, and learns what its columns hold.
func (g *Grid) openSections(source *SectionSource) error {
	if err := errors.Join(g.takeSource(source), g.layOut()); err != nil {
		return err
	}
	l := &list{path: source.Path, readAs: g.settings.readAs, words: sectionLexicon(), options: source.Options, name: -1}
	if err := l.open(); err != nil {
		return err
	}
	g.list = l

	headerErr, err := l.readColumns()
	if err != nil {
		return errors.Join(headerErr, err)
	}
	l.dropEmptyResults()
	g.overrideYield("fyk", named("steel"))
	g.overrideYield("fywk", named("stirrup_steel"))
	if err := g.pointToRun(); err != nil {
		return err
	}
	if err := errors.Join(headerErr, g.checkSectionColumns()); err != nil {
		return err
	}
	if err := g.meetList(); err != nil {
		return err
	}
	g.noteFile()
	return nil
}

// takeSource adds the options and the read_as of a source to the settings.
func (g *Grid) takeSource(source *SectionSource) error {
	words := sectionLexicon()
	if len(source.Options) == 0 || words.named(source.Options[0]) == nil {
		return errors.New("scenarios: SectionSource.Options must start with a force, such as md")
	}

	var errs []error
	for name, value := range source.Given {
		p := words.named(name)
		if p == nil || !p.isOption() {
			errs = append(errs, i18n.New("%q is not an option of a section", "%q não é opção de uma seção", name))
			continue
		}
		v := Value{number: p.kind.quantity().Outside(value), form: plain}
		g.settings.given[p] = setting{values: []Value{v}, place: "--" + name}
	}
	g.settings.readAs = slices.Clip(g.settings.readAs) // the caller's settings share it
	for _, r := range source.ReadAs {
		errs = append(errs, g.settings.addReadAs(words, r.Header, r.Meaning, readAsFlag(r.Header, r.Meaning)))
	}
	return errors.Join(errs...)
}

// item is what a row of the list holds.
func (l *list) item() i18n.Message {
	if l.words.ofSections {
		return i18n.New("section", "seção")
	}
	return i18n.New("beam", "viga")
}

// force is the option that the list is asked about.
func (l *list) force() *Param { return l.words.named(l.options[0]) }

// wants reports whether a column may give a parameter.
func (l *list) wants(p *Param) bool { return !p.isOption() || slices.Contains(l.options, p.name) }

// forceIn judges the heading of a column.
func (l *list) forceIn(index int, cellsUnit string) schedule.Force {
	c := l.file.Column(index)
	unit := cmp.Or(l.unitOf(index), cellsUnit)
	f := schedule.ForceIn(c.Title, unit)
	whole := schedule.ForceIn(c.Full(), unit)
	f.Action = cmp.Or(f.Action, whole.Action)
	f.Characteristic = f.Characteristic || whole.Characteristic
	f.Hogging = f.Hogging || whole.Hogging
	return f
}

// isSectionResults reports whether this program wrote the list, for sections.
func (l *list) isSectionResults() bool { return slices.Contains(l.file.Header.Cells, "failing_check") }

// answers are the columns of a section's results that are named like an input, and are none.
var answers = []string{"as_cm2", "asc_cm2", "asw_cm2_m", "asw_placed_cm2_m", "stirrup_mm", "alpha_e"}

// withholds reports whether a column of a list of sections is not to be read as what its title names, unless told.
func (l *list) withholds(index int, p *Param) bool {
	if !l.words.ofSections {
		return false
	}
	c := l.file.Column(index)
	f := l.forceIn(index, "")
	switch {
	case !l.wants(p):
		return true
	case l.isSectionResults():
		return slices.Contains(answers, c.Title)
	case p.name == "nsd": // programs disagree on its sign
		return true
	case p.name == "md", p.name == "vsd":
		return f.Characteristic || f.Hogging || schedule.Parse(c.Group).IsOfService()
	case p.name == "ma":
		return f.Hogging
	case p.name == "top_bars":
		return false
	default: // "As" under "Superior" is in tension only if the moment hogs
		return schedule.Parse(c.Full()).IsSteelAtFace()
	}
}

// checkTold refuses what no read_as may ask of a list of sections.
func (l *list) checkTold(p *Param, index int) error {
	switch {
	case !l.wants(p):
		return i18n.New("this question has no use for %s; write none, to carry the column unread",
			"esta pergunta não usa \"%s\"; escreva \"nenhum\", para copiar a coluna sem ler", p.spoken())
	case p.action() != schedule.NoAction && p.name != "ma" && l.forceIn(index, "").Characteristic:
		return errCharacteristic(p)
	default:
		return nil
	}
}

func errCharacteristic(p *Param) error {
	return i18n.New(
		"this is a characteristic force, and %s is a design one; multiply it by γf (usually 1.4) in a column %s",
		"é um esforço característico, e \"%s\" é de cálculo; multiplique-o por γf (em geral 1,4) em uma coluna \"%s\"",
		p.typed(), p.typed())
}

// dropEmptyResults stops reading the columns that this program's own results left empty.
func (l *list) dropEmptyResults() {
	if l.isSectionResults() {
		l.columns = slices.DeleteFunc(l.columns, func(c column) bool { return c.filled == 0 })
	}
}

// overrideYield lets a grade that is given replace the yield strength that this program's own results state.
func (g *Grid) overrideYield(yield string, grade *Param) {
	l := g.list
	c := l.column(l.words.named(yield))
	if c == nil || !l.isSectionResults() || !g.settings.gives(grade) {
		return
	}
	c.ignored = true
	g.note(i18n.New("%v overrides column %q", "a opção %v prevalece sobre a coluna %q", grade.flag(), c.header))
}

// pointToRun refuses a list of beams with their loads, which has no force of a section.
func (g *Grid) pointToRun() error {
	l := g.list
	command := "study run " + shellWord(l.path)
	if l.isResults() {
		return i18n.New(
			"%s holds whole beams, whose moments have no sign and are designed already; run it again with `%s`",
			"%s contém vigas inteiras, com momentos sem sinal e já dimensionadas; execute-o de novo com `%s`",
			l.path, command)
	}
	isForce := func(c column) bool { return c.param.action() != schedule.NoAction }
	if g.settings.gives(l.force()) || slices.ContainsFunc(l.columns, isForce) {
		return nil
	}
	loaded := false
	for _, u := range l.unread {
		action := l.forceIn(u.index, u.cells.Unit).Action
		if action == schedule.Bending || action == schedule.Shear {
			return nil
		}
		p, _ := recognise(l.file.Column(u.index).Title)
		loaded = loaded || !u.settled && p != nil && slices.Contains(loadNames, p.name)
	}
	if !loaded {
		return nil
	}
	return i18n.New("%s holds loads, and no forces in sections; size its beams with `%s`",
		"%s tem cargas, e não esforços em seções; dimensione suas vigas com `%s`", l.path, command)
}

// pointToSection refuses a list of beams that has design forces and no loads. It reports
// whether some other column may yet be a load, whose own refusal is then worth reading.
func (g *Grid) pointToSection() (mayHaveLoad bool, _ error) {
	l := g.list
	if slices.ContainsFunc(loadNames, g.knows) {
		return true, nil
	}
	var headers, commands []string
	for i := range l.unread {
		u := &l.unread[i]
		f := l.forceIn(u.index, u.cells.Unit)
		question := l.questionFor(u, f)
		if question == "" {
			mayHaveLoad = mayHaveLoad || f.Action != schedule.Axial && !u.settled && l.judge(u).Subject == schedule.Load
			continue
		}
		headers = append(headers, l.header(u.index))
		command := "`study section " + question + " " + shellWord(l.path) + "`"
		if !slices.Contains(commands, command) {
			commands = append(commands, command)
		}
	}
	if commands == nil {
		return mayHaveLoad, nil
	}
	return mayHaveLoad, i18n.New(
		"%s has no load, but forces in sections (%s); run it as a list of sections: %v",
		"%s não tem a carga, e sim esforços em seções (%s); execute-o como lista de seções: %v",
		l.path, strings.Join(headers, ", "), strings.Join(commands, ", "))
}

// questionFor is the command of `study section` that takes the force in a column, or "".
func (l *list) questionFor(u *unread, f schedule.Force) string {
	p, _ := sectionLexicon().recognise(l.file.Column(u.index).Title)
	switch {
	case u.cells.Amounts == 0 && !u.settled:
		return ""
	case p != nil && p.name == "ma":
		return "service"
	case f.Action == schedule.Bending:
		return "flexure"
	case f.Action == schedule.Shear:
		return "shear"
	default:
		return ""
	}
}

// shellWord puts quotes round a path that needs them.
func shellWord(path string) string {
	if strings.ContainsAny(path, " &()';") {
		return `"` + path + `"`
	}
	return path
}
