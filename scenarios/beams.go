package scenarios

import (
	"cmp"
	"errors"
	"reflect"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// openList reads the list of the settings as the release that saved it, or its study, did,
// with a warning for what is now read otherwise.
func (g *Grid) openList() error {
	release := g.settings.Release
	if err := g.openAs(release); err != nil {
		return err
	}
	l := g.list
	earlierResults := isResults(l) && l.HasHeader("steel_ratio_pct") && !l.HasHeader("steel_ratio_max_pct")
	if earlierResults && !l.Earlier() {
		release = secondRelease
		g.takeAsSavedBy(release)
		if err := errors.Join(l.Close(), g.openAs(release)); err != nil {
			return err
		}
	}
	if err := g.readList(); err != nil || !g.list.Earlier() {
		return err
	}
	return g.noteTodaysReading(release)
}

// openAs finds the heading of the list as an earlier release did, or for any other text as this one does.
func (g *Grid) openAs(release string) (err error) {
	s := &g.settings
	source := list.Source{Path: s.Beams, Sheet: s.Sheet, Table: beamFields(), ReadAs: s.readAs, Release: readings[release]}
	g.list, err = list.Open(source, listCaller{Grid: g})
	return err
}

// readList goes through the list to learn what its columns hold and how it writes numbers, then to validate it.
func (g *Grid) readList() error {
	l := g.list

	headerErr, err := l.ReadColumns()
	g.settings.readAs = l.ReadAs
	if err != nil {
		return errors.Join(headerErr, err)
	}
	if !l.First() {
		mayHaveLoad, pointer := g.pointToSection()
		if pointer != nil && !mayHaveLoad {
			return pointer
		}
		headerErr = errors.Join(headerErr, g.checkSpanNumbers(), l.CheckUnread(l.Doubt), pointer)
	}
	if headerErr != nil {
		return headerErr
	}

	err = cmp.Or(checkSize(float64(l.Len)*float64(g.points)), g.meetList(), g.checkSpanAndLoad())
	if err != nil {
		return err
	}
	g.noteList()
	return g.checkRows()
}

// checkSpanNumbers refuses a span with no unit that runs 1, 2, 3, as the spans of a continuous beam are numbered.
func (g *Grid) checkSpanNumbers() error {
	l := g.list
	c := l.Column("span")
	if c == nil || !c.NumbersRows() {
		return nil
	}
	return l.HeaderFault(c.Index, i18n.New(
		"this looks like the number of each span, and not its length; if it is metres, add %s; if not, %s",
		"parece o número de cada vão, e não o comprimento; se forem metros, acrescente %s; se não, %s",
		l.Flag(c.Index, "span (m)"), l.Flag(c.Index, list.None)))
}

// checkSpanAndLoad refuses a list that lacks what has no default.
func (g *Grid) checkSpanAndLoad() error {
	switch {
	case !g.list.Knows("span") && !g.list.Knows("clear_span"):
		return i18n.New(
			"%s has no span; add a column span or Vão (m), or give --span",
			"%s não tem o vão; inclua a coluna \"Vão (m)\", ou use a opção --vão",
			g.list.Path)
	case !slices.ContainsFunc(loadNames, g.list.Knows):
		return i18n.New(
			"%s has no load; add a column floors or load (tf), or give --floors or --load",
			"%s não tem a carga; inclua a coluna \"Pavimentos\" ou \"Carga (tf)\", ou use a opção --pavimentos ou --carga",
			g.list.Path)
	}
	return nil
}

// pointToSection refuses a list of beams that has design forces and no loads. It reports
// whether some other column may yet be a load, whose own refusal is then worth reading.
func (g *Grid) pointToSection() (mayHaveLoad bool, _ error) {
	l := g.list
	if slices.ContainsFunc(loadNames, l.Knows) {
		return true, nil
	}
	var headers, commands []string
	for i := range l.Unread {
		u := &l.Unread[i]
		f := forceIn(l, u.Index, u.Cells.Unit)
		question := questionFor(l, u, f)
		if question == "" {
			mayHaveLoad = mayHaveLoad || f.Action != schedule.Axial && !u.Settled && l.Judge(u).Subject == schedule.Load
			continue
		}
		headers = append(headers, l.Header(u.Index))
		command := "`study section " + question + " " + arguments(l) + "`"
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
		l.Path, strings.Join(headers, ", "), strings.Join(commands, ", "))
}

// questionFor is the command of `study section` that takes the force in a column, or "".
func questionFor(l *list.List, u *list.Unread, f schedule.Force) string {
	p, _ := sectionFields().Recognise(l.Heading(u.Index).Title)
	switch {
	case u.Cells.Amounts == 0 && !u.Settled:
		return ""
	case p != nil && p.Name == "ma":
		return "service"
	case f.Action == schedule.Bending:
		return "flexure"
	case f.Action == schedule.Shear:
		return "shear"
	default:
		return ""
	}
}

// arguments are those by which another command reads the same list.
func arguments(l *list.List) string {
	if l.Sheet == "" {
		return shellWord(l.Path)
	}
	return shellWord(l.Path) + " --sheet " + shellWord(l.Sheet)
}

// shellWord puts quotes round a text that needs them.
func shellWord(path string) string {
	if strings.ContainsAny(path, " &()';") {
		return `"` + path + `"`
	}
	return path
}

// noteList notes the main defaults that the beams take, and what of the file goes unread or unseen.
func (g *Grid) noteList() {
	for _, name := range []string{"bw", "fck"} {
		if g.list.Knows(name) {
			continue
		}
		p := named(name)
		g.note(i18n.New(
			"the list has no %s, so every beam takes the default, %v %s",
			"a lista não informa \"%s\", então todas as vigas usam o padrão, %v %s",
			p.spoken(), p.Of(defaults).number, p.Unit()))
	}
	g.list.Report()
	g.noteWorksheet()
	g.noteMoments()
}

// noteMoments notes a column headed only Mk or Md, which does not say whose moment it holds.
func (g *Grid) noteMoments() {
	l := g.list
	for _, u := range l.Unread {
		share, _ := shareIn(l, u.Index)
		header := schedule.Parse(l.Heading(u.Index).Full())
		unexplained := share.Bare && (header.Is("mk") || header.Is("md"))
		if u.Settled || u.Cells.Sample == "" || !unexplained {
			continue
		}
		g.note(i18n.New(
			"column %q holds moments, which are not applied: each beam is sized for its loads alone; "+
				"if they are the beam's own, and not put on it by the column, %s says so",
			"a coluna %q tem momentos, que não são aplicados: cada viga é dimensionada só para suas cargas; "+
				"se forem os da própria viga, e não aplicados pelo pilar, confirme com %s",
			l.Header(u.Index), l.Flag(u.Index, list.None)))
	}
}

// noteWorksheet notes a worksheet that is named for supports which its beams do not have.
func (g *Grid) noteWorksheet() {
	for _, m := range schedule.Mentions(g.list.Worksheet()) {
		if m.Subject == schedule.Supports && !g.list.First() && (listCaller{Grid: g}).Unsettled(m) {
			g.note(i18n.New(
				"the worksheet is named %q, but its beams are simply supported unless a column or --supports says so",
				"a aba se chama %q, mas suas vigas são biapoiadas, salvo se uma coluna ou a opção --apoios disser outra coisa",
				g.list.Worksheet()))
		}
	}
}

// noteTodaysReading reads the list again as a new one, and warns of what would then be refused or differ.
func (g *Grid) noteTodaysReading(release string) error {
	const mostWarnings = 12
	today := &Grid{settings: *g.settings.With(nil), reach: map[*Param]reach{}, laxity: newLaxity()}
	for p := range g.settings.given {
		main := slices.Contains(mainParams, p.name) || slices.Contains(mainParams, p.instead)
		writtenOut := g.repeatsDefault(p) && (!g.list.Has(p.name) || !main)
		if writtenOut && g.list.First() { // it would override a column that only today's reading finds
			delete(today.settings.given, p)
		}
	}
	defer today.Close()

	if err := today.layOut(); err != nil {
		return err
	}
	err := today.openAs("")
	if err == nil {
		err = today.readList()
	}
	if _, failed := errors.AsType[spreadsheet.TempError](err); failed {
		return err
	}
	if err == nil {
		return g.noteDifference(today, release)
	}

	refusals := list.Faults(err)
	for _, refusal := range refusals[:min(len(refusals), mostWarnings)] {
		g.note(i18n.New("warning: the list is read as release %s read it, but would now be refused: %v",
			"aviso: a lista é lida como na versão %s, mas hoje seria recusada: %v", release, refusal))
	}
	return nil
}

// noteDifference warns of the rows that today's reading makes other beams of, or none.
func (g *Grid) noteDifference(today *Grid, release string) error {
	var then, now Scenario
	differing, err := g.list.Differing(today.list, func(ours, theirs *list.Row) bool {
		err := errors.Join(g.build(&then, ours, 0), today.build(&now, theirs, 0))
		return err == nil && reflect.DeepEqual(then, now)
	})
	if differing.Count > 0 {
		g.note(i18n.New(
			"warning: the list is read as release %s read it, which misread %v; run %s itself to have it read as it is now",
			"aviso: a lista é lida como na versão %s, que leu errado: %v; execute o próprio %s para a leitura atual",
			release, differing.Describe(), g.list.Path))
	}
	return err
}

// Reading describes how the list was read. It is nil if there is no list.
func (g *Grid) Reading(lang language.Tag) *Reading {
	r := g.readingOfFile(lang)
	if r != nil {
		r.Defaults = g.describeDefaults(lang)
	}
	return r
}

// shownDefaults are the parameters that describe a beam, as against the method that checks it.
var shownDefaults = []string{
	"supports", "support_width", "tributary_area", "floor_load", "position", "udl", "self_weight", "gamma_f",
	"bw", "height", "fck", "exposure",
}

func (g *Grid) describeDefaults(lang language.Tag) []string {
	l := i18n.Of(lang)
	var texts []string
	for _, p := range table() {
		c := g.list.Column(p.name)
		unasked := c == nil && !slices.Contains(shownDefaults, p.name)
		if unasked || g.neverApplies(p) || c != nil && c.Blanks == 0 || g.settings.gives(p) || g.replaced(p) {
			continue
		}

		value, agreed := g.defaultOf(p)
		shown := cmp.Or(p.Describe(value, lang), l.T("none", "nenhum"))
		if !agreed {
			shown = l.T("as in each beam's rules", "conforme a norma de cada viga")
		}
		text := l.T("%v %s", "%v: %s", p.spoken(), shown)
		if c != nil {
			text = l.T("%s where the cell is empty (%d)", "%s onde a célula está vazia (%d)", text, c.Blanks)
		}
		texts = append(texts, text)
	}
	return texts
}
