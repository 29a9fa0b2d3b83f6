package scenarios

import (
	"cmp"
	"regexp"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
	"github.com/transferbeam/transferbeam/internal/schedule"
)

// doubt words what is wrong with leaving a column of a list of sections unread, if anything.
func (g sectionCaller) doubt(u *list.Unread, v schedule.Verdict) error {
	l := g.list
	f := forceIn(l, u.Index, u.Cells.Unit)
	rowNumbers := u.Cells.Counts() && f.Action == schedule.Axial && l.UnitOf(u.Index) == ""
	switch {
	case u.Cells.Sample == "", rowNumbers: // nothing but zeros, or "N" over 1, 2, 3
		return nil
	case isSectionResults(l) && resultKey.MatchString(l.Header(u.Index)) && f.Action != schedule.Axial:
		u.Subject = schedule.Result
		return nil
	case f.Action != schedule.NoAction && u.Cells.Amounts > 0:
		u.Subject = schedule.Result
		return g.doubtForce(u, f)
	}
	if p, _ := sectionFields().Recognise(l.Heading(u.Index).Title); p != nil && !l.Wants(p.Name) {
		u.Subject = schedule.Result // the input of another question
		return nil
	}
	if err := g.doubtSteel(u); err != nil {
		return err
	}
	if !changesSection(l, u, v) {
		v = schedule.Verdict{Subject: min(v.Subject, schedule.Notes)}
	}
	if p := l.Misspelt(u, v); p != nil && p.Name == "bars" && l.NameColumn < 0 { // analysis programs call a member a bar
		return i18n.New(
			"if this names the member, add %s; if it is its reinforcement, %s; to carry it unread, %s",
			"se esta coluna identifica o elemento, acrescente %s; se é a armadura, %s; para copiá-la sem ler, %s",
			l.Flag(u.Index, list.AsName), l.Flag(u.Index, p.Name), l.Flag(u.Index, list.None))
	}
	_, err := l.Doubt(u, v)
	return err
}

// resultKey is the form of the names that this program gives its columns.
var resultKey = regexp.MustCompile(`^[a-z0-9]+(_[a-z0-9]+)+$`)

// changesSection reports whether what a column may hold matters to a section whose forces are known.
func changesSection(l *list.List, u *list.Unread, v schedule.Verdict) bool {
	switch v.Subject {
	case schedule.Concrete, schedule.Cover, schedule.Size:
		return true
	case schedule.Section:
		// "Seção" also heads the names of sections, such as S1 or "apoio".
		names := v.Param == list.AsSides && l.Has("bw") && !schedule.HasSides(u.Cells.Sample)
		return !names
	default:
		return weakensSection(v.Subject)
	}
}

// weakensSection reports whether something unchecked matters to a section even when its design forces are right.
func weakensSection(s schedule.Subject) bool {
	return s == schedule.Twist || s == schedule.Opening || s == schedule.Eccentricity
}

var writeStirrups = i18n.New(
	"write them whole in a column stirrups, as legs x diameter @ spacing: 2x8@12",
	"escreva-os por inteiro em uma coluna \"Estribos\", como ramos x diâmetro @ espaçamento: 2x8@12")

// doubtSteel refuses a column that is not read, and says what the steel is or where it lies.
func (g sectionCaller) doubtSteel(u *list.Unread) error {
	l := g.list
	header := schedule.Parse(l.Heading(u.Index).Full())
	switch {
	case header.IsFace() && actions[g.force.Name] == schedule.Bending:
		return i18n.New(
			"only a moment's sign sets the face in tension; write hogging moments with a minus, then add %s",
			"só o sinal do momento define a face tracionada; escreva com o sinal de menos os que tracionam em cima "+
				"e acrescente %s", l.Flag(u.Index, list.None))
	case header.IsPartOfStirrups() && l.Wants("asw") && !l.Knows("asw") && !l.Knows("stirrups"):
		return i18n.New(
			"this looks like the legs or the spacing of stirrups, which would not be checked; %v; "+
				"to have stirrups designed instead, add %s",
			"parecem os ramos ou o espaçamento dos estribos, que não seriam verificados; %v; "+
				"para que sejam dimensionados, acrescente %s", writeStirrups, l.Flag(u.Index, list.None))
	case header.IsStirrupsPlaced() && l.Wants("asw") && !l.Has("asw") && !l.Has("stirrups"):
		return i18n.New(
			"this looks like the stirrups, which would not be checked; if it is their area, add %s; to carry it unread, %s",
			"parecem os estribos, que não seriam verificados; se for a área deles, acrescente %s; para copiá-la sem ler, %s",
			l.Flag(u.Index, "asw"), l.Flag(u.Index, list.None))
	case header.IsSteelAtFace() && l.Wants("as"):
		return i18n.New(
			"this is the steel of one face, which is in tension only under moments of one sign; "+
				"give the tension steel of each row in one column, or add %s, %s or %s",
			"é a armadura de uma face, que só é tracionada por momentos de um sinal; "+
				"informe a armadura de tração de cada linha em uma só coluna, ou acrescente %s, %s ou %s",
			l.Flag(u.Index, "as"), l.Flag(u.Index, "asc"), l.Flag(u.Index, list.None))
	case header.IsYield() && !l.Has("fyk") && !l.Has("fywk"):
		meaning := "fyk"
		if l.Wants("fywk") {
			meaning = "fywk"
		}
		return i18n.New(
			"this looks like the strength of the steel; if it is the characteristic one, add %s; to carry it unread, %s",
			"parece a resistência do aço; se for a característica, acrescente %s; para copiá-la sem ler, %s",
			l.Flag(u.Index, meaning), l.Flag(u.Index, list.None))
	default:
		return nil
	}
}

// doubtForce refuses a column of forces that is not read, unless the question plainly has no use for it.
func (g sectionCaller) doubtForce(u *list.Unread, f schedule.Force) error {
	l := g.list
	carry := l.Flag(u.Index, list.None)
	switch f.Action {
	case actions[g.force.Name]:
		if major := g.majorOf(u); major != "" {
			return i18n.New(
				"beside %q this is the force across the plane of the beam, which is not checked; "+
					"to go on without it, add %s",
				"ao lado de %q, este é o esforço fora do plano da viga, que não é verificado; "+
					"para seguir sem ele, acrescente %s", major, carry)
		}
		return g.doubtRival(u, f)
	case schedule.Axial:
		return g.doubtAxial(u, f)
	case schedule.Torsion:
		return i18n.New("this looks like torsion, which is not checked; to go on without it, add %s",
			"parece torção, que não é verificada; para seguir sem ela, acrescente %s", carry)
	case schedule.SomeAction:
		if g.force.TakesUnit(cmp.Or(l.UnitOf(u.Index), u.Cells.Unit)) {
			return g.doubtRival(u, f)
		}
		return i18n.New("this is a force, which would not be applied; to carry it unread, add %s",
			"é um esforço, que não seria aplicado; para copiá-la sem ler, acrescente %s", carry)
	default: // a shear beside the moment that is asked about, or the reverse
		return nil
	}
}

// majorOf is the header of the force in the beam's plane, if a column is the one across it: M3 for M2. Otherwise "".
func (g sectionCaller) majorOf(u *list.Unread) string {
	l := g.list
	major := schedule.Parse(l.Heading(u.Index).Title).MajorOf()
	for i := range l.Width() {
		if major != "" && schedule.Parse(l.Heading(i).Title).Is(major) {
			return l.Header(i)
		}
	}
	return ""
}

// doubtRival judges a force of the kind that is asked about, under another header.
func (g sectionCaller) doubtRival(u *list.Unread, f schedule.Force) error {
	l := g.list
	asked := g.force
	carry := l.Flag(u.Index, list.None)
	known := l.Knows(asked.Name)
	factored := !known && l.Knows(asked.Instead) // the list is read by its characteristic force
	inService := asked.Name == "ma"
	p, _ := sectionFields().Recognise(l.Heading(u.Index).Title)
	ofService := p != nil && p.Name == "ma" || schedule.Parse(l.Heading(u.Index).Full()).IsOfService()
	otherState := f.Characteristic || inService && f.Design || !inService && ofService

	switch {
	case otherState && known, factored && ofService && !f.Characteristic:
		return nil
	case factored && f.Characteristic:
		return i18n.New(
			"a second characteristic force, which would not be applied; add up the parts of one force "+
				"in one column, and give any other its own row; to carry it unread, add %s",
			"segundo esforço característico, que não seria aplicado; some em uma só coluna as parcelas de um esforço, "+
				"e dê a qualquer outro a sua linha; para copiá-la sem ler, acrescente %s", carry)
	case f.Characteristic && f.Hogging && !inService:
		return g.errHogging(u, asked.Instead)
	case f.Characteristic && !inService:
		return i18n.New("%v, or add %s to carry it unread", "%v, ou acrescente %s para copiá-la sem ler",
			g.errCharacteristic(u.Index, asked), carry)
	case otherState && !inService:
		return i18n.New("this is a force in service, and %s is a design one; add a column %s, or %s to carry it unread",
			"é um esforço de serviço, e \"%s\" é de cálculo; inclua a coluna \"%s\", ou acrescente %s para copiá-la sem ler",
			asked.Typed, asked.Typed, carry)
	case f.Design && inService:
		return i18n.New("this is a design moment, and cracks need the service one; add a column ma, or %s to go without",
			"é um momento de cálculo, e a fissuração exige o de serviço; inclua a coluna \"ma\", ou %s para seguir sem ele",
			carry)
	case known && l.Repeats && l.Has(asked.Name):
		return i18n.New(
			"a second force of the kind of %s, which would not be checked; if it is a design force too, with its sign, "+
				"add %s for a section under each; to carry it unread, %s",
			"segundo esforço do tipo de \"%s\", que não seria verificado; se também for de cálculo, com seu sinal, "+
				"acrescente %s para ter uma seção sob cada um; para copiá-la sem ler, %s", asked.Typed, g.readBoth(u), carry)
	case known:
		return i18n.New(
			"a second force of the kind of %s, which would not be checked; give each its own row, or add %s to carry it unread",
			"segundo esforço do tipo de \"%s\", que não seria verificado; dê a cada um a sua linha, "+
				"ou acrescente %s para copiá-la sem ler", asked.Typed, carry)
	case f.Hogging:
		return g.errHogging(u, asked.Name)
	case inService:
		return i18n.New("if this is the service moment, add %s; to carry it unread, %s",
			"se for o momento de serviço, acrescente %s; para copiá-la sem ler, %s", l.Flag(u.Index, asked.Name), carry)
	default:
		return i18n.New(
			"the header does not settle that this is the design force, already factored; "+
				"if it is, add %s; if it is characteristic, %s; to carry it unread, %s",
			"o cabeçalho não deixa claro que este é o esforço de cálculo, já majorado; "+
				"se for, acrescente %s; se for característico, %s; para copiá-la sem ler, %s",
			l.Flag(u.Index, asked.Name), l.Flag(u.Index, asked.Instead), carry)
	}
}

func (g sectionCaller) errHogging(u *list.Unread, meaning string) error {
	return i18n.New(
		"these look like hogging moments; if they are written with their minus sign, add %s; if without it, %s",
		"parecem momentos negativos; se estão escritos com o sinal de menos, acrescente %s; se sem ele, %s",
		g.list.Flag(u.Index, meaning), g.list.Flag(u.Index, "-"+meaning))
}

// readBoth is the flags that read a column as a further force. One flag alone would replace a column of that name.
func (g sectionCaller) readBoth(u *list.Unread) i18n.Message {
	l := g.list
	further := l.Flag(u.Index, g.force.Name)
	first := l.Column(g.force.Name)
	if first.Told || first.Assigned {
		return further
	}
	return i18n.Join([]i18n.Message{l.Flag(first.Index, first.Name), further}, " ")
}

// mayBeLegs reports whether a column with no unit holds only counts as small as those of a stirrup's legs.
func (g sectionCaller) mayBeLegs(u *list.Unread) bool {
	const mostLegs = 12
	bare := g.list.UnitOf(u.Index) == "" && u.Cells.Unit == ""
	headedN := schedule.Parse(g.list.Heading(u.Index).Title).Is("n")
	return bare && headedN && !u.Cells.Measure() && u.Cells.Negative == 0 && u.Cells.Greatest <= mostLegs
}

// doubtAxial never guesses the sign of an axial force.
func (g sectionCaller) doubtAxial(u *list.Unread, f schedule.Force) error {
	l := g.list
	carry := l.Flag(u.Index, list.None)
	switch {
	case g.mayBeLegs(u) && l.Wants("asw"):
		return i18n.New(
			"this may count the legs of stirrups; if so, %v; if it is an axial force, put its unit in the header; "+
				"to carry it unread, add %s",
			"pode ser o número de ramos dos estribos; se for, %v; se for uma força normal, ponha a unidade no cabeçalho; "+
				"para copiá-la sem ler, acrescente %s", writeStirrups, carry)
	case g.mayBeLegs(u):
		return i18n.New(
			"this is a count, or an axial force with no unit, and would not be used; to go on without it, add %s",
			"é uma contagem, ou uma força normal sem unidade, e não seria usada; para seguir sem ela, acrescente %s", carry)
	case !l.Wants("nsd"):
		return i18n.New(
			"this looks like an axial force, and the section is taken in simple bending; to go on without it, add %s",
			"parece uma força normal, e a seção é calculada à flexão simples; para seguir sem ela, acrescente %s", carry)
	case f.Characteristic && l.Knows("nsd"):
		return nil
	case f.Characteristic:
		return i18n.New("%v, or add %s to carry it unread", "%v, ou acrescente %s para copiá-la sem ler",
			g.errCharacteristic(u.Index, l.Table.Lookup("nsd")), carry)
	default:
		return i18n.New(
			"this looks like an axial force, whose sign differs between programs; for a design force with "+
				"compression positive, add %s; with tension positive, %s; to carry it unread, %s",
			"parece uma força normal, cujo sinal varia entre programas; para uma força de cálculo com "+
				"compressão positiva, acrescente %s; com tração positiva, %s; para copiá-la sem ler, %s",
			l.Flag(u.Index, "nsd"), l.Flag(u.Index, "-nsd"), carry)
	}
}
