package scenarios

import (
	"cmp"
	"errors"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/schedule"
)

// sectionCaller is the list.Caller of a list of sections.
type sectionCaller struct {
	listCaller
	force *list.Field // that the list is asked about
}

// openSections reads the heading of a list of sections, and learns what its columns hold.
func (g *Grid) openSections(source *SectionSource) error {
	if err := errors.Join(g.takeSource(source), g.layOut()); err != nil {
		return err
	}
	caller := sectionCaller{listCaller: listCaller{Grid: g}, force: sectionFields().Lookup(source.Options[0])}
	asked := func(name string) bool {
		return slices.Contains(source.Options, name) || slices.Contains(source.Options, lone.StandIn(name))
	}
	l, err := list.Open(list.Source{
		Path:   source.Path,
		Sheet:  source.Sheet,
		Table:  sectionFields(),
		ReadAs: g.settings.readAs,
		Asked:  caller.force.Name,
		Unused: slices.DeleteFunc(sortedKeys(sectionOptions()), asked),

		Repeats: !asked("as"), // steel that is given lies at one face, and at one place
	}, caller)
	if err != nil {
		return err
	}
	g.list = l
	caller.settleForces()

	headerErr, err := l.ReadColumns()
	if err != nil {
		return errors.Join(headerErr, err)
	}
	if isSectionResults(l) {
		l.DropEmpty()
		g.overrideYield("fyk", named("steel"))
		g.overrideYield("fywk", named("stirrup_steel"))
	}
	if err := g.pointToRun(); err != nil {
		return err
	}
	doubt := func(u *list.Unread, v schedule.Verdict) (string, error) { return "", caller.doubt(u, v) }
	if err := errors.Join(headerErr, l.CheckUnread(doubt)); err != nil {
		return err
	}
	if err := g.meetList(); err != nil {
		return err
	}
	l.Report()
	caller.noteForces()
	return caller.noteCases()
}

// takeSource adds the options and the read_as of a source to the settings.
func (g *Grid) takeSource(source *SectionSource) error {
	fields := sectionFields()
	if len(source.Options) == 0 || fields.Lookup(source.Options[0]) == nil {
		return errors.New("scenarios: SectionSource.Options must start with a force, such as md")
	}

	var errs []error
	for name, value := range source.Given {
		f := fields.Lookup(name)
		if f == nil || lone.Named(f.Name) == nil {
			errs = append(errs, i18n.New("%q is not an option of a section", "%q não é opção de uma seção", name))
			continue
		}
		p := input(f.Name)
		v := Value{number: p.kind.quantity().Outside(value), form: plain}
		g.settings.given[p] = setting{values: []Value{v}, place: "--" + name}
	}
	for _, r := range source.ReadAs {
		errs = append(errs, g.settings.readAs.Add(fields, r.Header, r.Meaning, readAsFlag(r.Header, r.Meaning)))
	}
	return errors.Join(errs...)
}

// overrideYield lets a grade that is given replace the yield strength that this program's own results state.
func (g *Grid) overrideYield(yield string, grade *Param) {
	c := g.list.Column(yield)
	if c == nil || !g.settings.gives(grade) {
		return
	}
	c.Ignored = true
	g.note(i18n.New("%v overrides column %q", "a opção %v prevalece sobre a coluna %q", grade.flag(), c.Header))
}

// pointToRun refuses a list of beams with their loads, which has no force of a section.
func (g *Grid) pointToRun() error {
	l := g.list
	command := "study run " + arguments(l)
	if isResults(l) {
		return i18n.New(
			"%s holds whole beams, whose moments have no sign and are designed already; run it again with `%s`",
			"%s contém vigas inteiras, com momentos sem sinal e já dimensionadas; execute-o de novo com `%s`",
			l.Path, command)
	}
	isForce := func(c list.Column) bool { return c.Signed }
	if knowsForce(l) || slices.ContainsFunc(l.Columns, isForce) {
		return nil
	}
	loaded := false
	for _, u := range l.Unread {
		action := forceIn(l, u.Index, u.Cells.Unit).Action
		if action == schedule.Bending || action == schedule.Shear {
			return nil
		}
		p, _ := beamFields().Recognise(l.Heading(u.Index).Title)
		loaded = loaded || !u.Settled && p != nil && slices.Contains(loadNames, p.Name)
	}
	if !loaded {
		return nil
	}
	return i18n.New("%s holds loads, and no forces in sections; size its beams with `%s`",
		"%s tem cargas, e não esforços em seções; dimensione suas vigas com `%s`", l.Path, command)
}

// forceIn judges the heading of a column. CellsUnit serves if that has no unit.
func forceIn(l *list.List, index int, cellsUnit string) schedule.Force {
	c := l.Heading(index)
	unit := cmp.Or(l.UnitOf(index), cellsUnit)
	f := schedule.ForceIn(c.Title, unit)
	whole := schedule.ForceIn(c.Full(), unit)
	f.Action = cmp.Or(f.Action, whole.Action)
	f.Characteristic = f.Characteristic || whole.Characteristic
	f.Hogging = f.Hogging || whole.Hogging
	return f
}

// answers are the columns of a section's results that are named like an input, and are none.
var answers = []string{"as_cm2", "asc_cm2", "asw_cm2_m", "asw_placed_cm2_m", "stirrup_mm", "alpha_e"}

// Withholds also the forces and the steel whose state, sign or face the heading leaves in doubt.
func (g sectionCaller) Withholds(index int, p *list.Field) bool {
	l := g.list
	c := l.Heading(index)
	f := forceIn(l, index, "")
	switch {
	case g.listCaller.Withholds(index, p):
		return true
	case isSectionResults(l):
		return slices.Contains(answers, c.Title)
	case p.Name == "nsd": // programs disagree on its sign
		return true
	case p.Name == "md", p.Name == "vsd":
		return f.Characteristic || f.Hogging || schedule.Parse(c.Group).IsOfService()
	case p.Name == "mk", p.Name == "vk":
		return f.Hogging || schedule.Parse(c.Group).IsOfService()
	case p.Name == "ma":
		return f.Hogging
	case p.Name == "top_bars":
		return false
	default: // "As" under "Superior" is in tension only if the moment hogs
		return schedule.Parse(c.Full()).IsSteelAtFace()
	}
}

// CheckTold never lets a characteristic force pass for a design one.
func (g sectionCaller) CheckTold(index int, f *list.Field) error {
	if isDesign(f.Name) && forceIn(g.list, index, "").Characteristic {
		return g.errCharacteristic(index, f)
	}
	return nil
}

func (g sectionCaller) errCharacteristic(index int, design *list.Field) error {
	if design.Instead != "" {
		return i18n.New(
			"this is a characteristic force, and %s is a design one; if it is the whole force, add %s to have it factored",
			"é um esforço característico, e \"%s\" é de cálculo; se for o esforço total, acrescente %s para majorá-lo",
			design.Typed, g.list.Flag(index, design.Instead))
	}
	return i18n.New(
		"this is a characteristic force, and %s is a design one; multiply it by γf (usually 1.4) in a column %s",
		"é um esforço característico, e \"%s\" é de cálculo; multiplique-o por γf (em geral 1,4) em uma coluna \"%s\"",
		design.Typed, design.Typed)
}

// CheckRemark refuses a title or a footnote that says that the design forces are not.
func (g sectionCaller) CheckRemark(text string, line int) error {
	l := g.list
	c := l.Column(g.force.Name)
	if !isDesign(g.force.Name) || c == nil || !schedule.SaysCharacteristic(text) {
		return nil
	}
	return l.LineFault(line, i18n.New(
		"%q calls the forces characteristic, and design ones are needed; add %s to have them factored, or %s if they are",
		"%q diz que os esforços são característicos, e são necessários os de cálculo; acrescente %s para majorá-los, "+
			"ou %s se já forem de cálculo", text, l.Flag(c.Index, g.force.Instead), list.LineFlag(line)))
}

// Concerns only what changes a section whose forces are known.
func (sectionCaller) Concerns(m schedule.Mention) bool {
	return weakensSection(m.Subject) || m.Subject == schedule.Section || m.Subject == schedule.Concrete
}
