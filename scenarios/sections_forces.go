package scenarios

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/schedule"
)

// This file settles which columns of a list of sections give its forces, and what to believe of them.

// isDesign reports whether an option is a factored force.
func isDesign(name string) bool { return name == "md" || name == "vsd" || name == "nsd" }

// knowsForce reports whether a column or a setting gives the force that is asked about, factored or not.
func knowsForce(l *list.List) bool { return l.Knows(l.Asked) || l.Knows(lone.StandIn(l.Asked)) }

// settleForces reads a characteristic force only for want of the design one, and γf only with such a force.
func (g sectionCaller) settleForces() {
	l := g.list
	g.assignShares(g.force)

	factored := false
	for _, o := range lone.Options {
		if o.Design == "" || !l.Wants(o.Name) {
			continue
		}
		needed := o.Design == l.Asked || l.Offers("nsd") // a moment matters to shear only beside an axial force
		if !needed || l.Offers(o.Design) {
			l.Forgo(o.Name)
		} else if o.Design == l.Asked {
			g.assignShares(l.Table.Lookup(o.Name))
		}
		factored = factored || l.Wants(o.Name) && l.Offers(o.Name)
	}
	if !factored {
		l.Forgo("gamma_f")
	}
}

// assignShares reads as a force each of the columns that share it, such as Md+ and Md−, or Vd left and Vd right.
// A hogging moment that stands alone is left to be doubted, since the one that sags may be under another name.
func (g sectionCaller) assignShares(force *list.Field) {
	l := g.list
	if !l.Repeats || isSectionResults(l) {
		return
	}
	var shares []int
	var bare, hogging int
	for i := range l.Width() {
		s, sure := shareIn(l, i)
		if !sure || !l.IsOpen(i) || s.Action != actions[force.Name] || s.Design != isDesign(force.Name) {
			continue
		}
		shares = append(shares, i)
		if s.Bare {
			bare++
		}
		if s.Hogging {
			hogging++
		}
	}

	ordinary := bare == len(shares) || bare > 1 // the reader finds one column, and refuses its double
	alone := hogging == 1 && len(shares) == 1 && !l.Offers(force.Name)
	// Beside Md+ and no other, a bare Md may have lost its minus.
	unsigned := actions[force.Name] == schedule.Bending && bare > 0 && hogging == 0
	if ordinary || alone || unsigned {
		return
	}
	for _, i := range shares {
		l.Assign(i, force)
	}
}

// shareIn judges a whole heading, or else its title under a group that changes nothing, as "Flexão" over "Md+".
func shareIn(l *list.List, index int) (_ schedule.Share, sure bool) {
	c := l.Heading(index)
	whole, sure := schedule.ShareIn(c.Full(), l.UnitOf(index))
	if sure || c.Group == "" {
		return whole, sure
	}
	title, sure := schedule.ShareIn(c.Title, l.UnitOf(index))
	group := schedule.Parse(c.Group)
	neutral := title.Force == whole.Force && !group.IsOfService() && group.Allows(false)
	return title, sure && neutral
}

// hogs reports whether the heading of a column makes its moments negative, whatever their sign.
// So it does beside other forces, even if a ReadAs names the column to give it a unit.
func hogs(l *list.List, c *list.Column) bool {
	if !c.Assigned && len(forceColumns(l)) < 2 {
		return false
	}
	share, sure := shareIn(l, c.Index)
	return sure && share.Hogging
}

// forceColumns are those that give the force that is asked about.
func forceColumns(l *list.List) (columns []*list.Column) {
	for i := range l.Columns {
		if c := &l.Columns[i]; l.IsAsked(c.Field) && !c.Ignored {
			columns = append(columns, c)
		}
	}
	return columns
}

// listedForce is a cell of the force that is asked about, in kN and cm.
type listedForce struct {
	column *list.Column
	value  float64
}

// underEach is the section under each of the forces that is not 0, or else under the first.
func (r *SectionRow) underEach(l *list.List, forces []listedForce) (sections []*SectionRow) {
	acting := slices.DeleteFunc(slices.Clone(forces), func(f listedForce) bool { return f.value == 0 })
	if len(acting) == 0 {
		acting = forces[:1]
	}
	for _, f := range acting {
		section := *r
		section.Force = f.column.Header
		section.Options = maps.Clone(r.Options)
		section.Options[f.column.Name] = f.value
		if hogs(l, f.column) {
			section.Options[f.column.Name] = -math.Abs(f.value)
		}
		delete(section.Options, f.column.Instead)
		sections = append(sections, &section)
	}
	return sections
}

// checkSenses refuses a negative moment under a heading that sags, beside a greater one under a heading that hogs.
// No envelope has that, so the signs may be the reverse of this program's.
func checkSenses(l *list.List, row *list.Row, forces []listedForce) error {
	hogging := func(c *list.Column) bool { return hogs(l, c) }
	if !slices.ContainsFunc(forceColumns(l), hogging) {
		return nil
	}
	for _, f := range forces {
		share, _ := shareIn(l, f.column.Index)
		sags := f.column.Assigned && !share.Hogging && !share.Bare
		below := func(other listedForce) bool { return hogging(other.column) && other.value <= f.value }
		if sags && f.value < 0 && !slices.ContainsFunc(forces, below) {
			return l.Fault(row.Line, f.column.Index, i18n.New(
				"%q is negative, in a column of sagging moments; if the column's signs are reversed, add %s; "+
					"if this moment hogs, %s",
				"%q é negativo, em uma coluna de momentos positivos; se os sinais da coluna estão invertidos, "+
					"acrescente %s; se este momento traciona em cima, %s",
				row.Shown(f.column.Index), l.Flag(f.column.Index, "-"+f.column.Name), l.Flag(f.column.Index, f.column.Name)))
		}
	}
	return nil
}

// noteForces says how a row of several forces is read.
func (g sectionCaller) noteForces() {
	l := g.list
	var headers []string
	for _, c := range forceColumns(l) {
		headers = append(headers, strconv.Quote(c.Header))
		if hogs(l, c) {
			g.note(i18n.New("the moments of column %q are taken to hog, with or without their minus sign",
				"os momentos da coluna %q são tomados como negativos, com ou sem o sinal de menos", c.Header))
		}
	}
	if len(headers) > 1 {
		g.note(i18n.New(
			"each row gives a section, with the same d, for each of its forces that is not 0: %s",
			"cada linha dá uma seção, com o mesmo d, para cada um de seus esforços não nulos: %s",
			strings.Join(headers, ", ")))
	}
}

// noteCases names the rows of an analysis program's table whose forces are not those of a fit combination.
func (g sectionCaller) noteCases() error {
	l := g.list
	name := findUnread(l, schedule.Header.IsCaseName)
	judged := findUnread(l, schedule.Header.IsCaseType)
	if judged < 0 {
		judged = name
	}
	if judged < 0 || forceColumns(l) == nil {
		return nil
	}

	var alone, inService list.Lines
	for row, err := range l.Rows() {
		if err != nil {
			return err
		}
		label := func() string { return cmp.Or(row.Shown(name), row.Shown(judged)) }
		switch {
		case schedule.IsLoneCase(row.Cell(judged)):
			alone.Add(&row.Row, label)
		case isDesign(l.Asked) && l.Has(l.Asked) && schedule.IsServiceCase(row.Cell(name)):
			inService.Add(&row.Row, label)
		}
	}

	if alone.Count > 0 {
		g.note(i18n.New(
			"by column %q these rows are not combinations, so that their passing shows nothing: %v; "+
				"to leave one out, add %s",
			"pela coluna %q, estas linhas não são combinações, e o fato de atenderem nada prova: %v; "+
				"para deixar uma de fora, acrescente %s", l.Header(judged), alone.Describe(), alone.Flag()))
	}
	if inService.Count > 0 {
		g.note(i18n.New(
			"by column %q these rows are combinations in service, and are taken as factored all the same: %v; "+
				"to leave one out, add %s",
			"pela coluna %q, estas linhas são combinações de serviço, mas foram tomadas como de cálculo: %v; "+
				"para deixar uma de fora, acrescente %s", l.Header(name), inService.Describe(), inService.Flag()))
	}
	return nil
}

// findUnread is the index in the file of the first unread column with a kind of title, or -1.
func findUnread(l *list.List, is func(schedule.Header) bool) int {
	at := slices.IndexFunc(l.Unread, func(u list.Unread) bool { return is(schedule.Parse(l.Heading(u.Index).Title)) })
	if at < 0 {
		return -1
	}
	return l.Unread[at].Index
}

// absurdStress is, for each action, about four times what any section resists: M/(b·h²), V/(b·h) or N/(b·h).
// With C90 and 4 % of steel, those are under 25, 12 and 90 MPa.
var absurdStress = map[schedule.Action]float64{
	schedule.Bending: 100 * beam.MPa,
	schedule.Shear:   50 * beam.MPa,
	schedule.Axial:   400 * beam.MPa,
}

// Most bounds a force by the rectangle round the section of its row.
func (g sectionCaller) Most(row *list.Row, c *list.Column) float64 {
	action := actions[c.Name]
	if action == schedule.NoAction {
		return 0
	}
	depth := g.greatest(row, "height", "d")
	most := absurdStress[action] * g.greatest(row, "bw", "bf") * depth
	if action == schedule.Bending {
		most *= depth
	}
	return input(c.Name).kind.quantity().Outside(most)
}

// greatest is the most that a row or a setting gives any of some sizes, in cm.
// It is 0 if they give none, or if a cell is itself in doubt.
func (g sectionCaller) greatest(row *list.Row, names ...string) (size float64) {
	for _, name := range names {
		given, _ := g.settings.Value(input(name))
		size = max(size, given.number)
		text := g.list.ValueOf(row, name)
		if text == "" || isZero(text) {
			continue
		}
		c := g.list.Column(name)
		inCell, err := c.Parse(text, c.Context)
		if err != nil {
			return 0
		}
		size = max(size, inCell)
	}
	return size
}
