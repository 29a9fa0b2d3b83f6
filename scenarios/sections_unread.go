package scenarios

import (
	"cmp"
	"errors"
	"regexp"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/schedule"
)

// checkSectionColumns refuses every column that would go unread although it may change a section.
func (g *Grid) checkSectionColumns() error {
	l := g.list
	var errs []error
	for i := range l.unread {
		u := &l.unread[i]
		if u.settled {
			continue
		}
		verdict := l.classify(u)
		if err := g.doubtInSections(u, verdict); err != nil {
			errs = append(errs, l.headerFault(u.index, err))
		}
	}
	return errors.Join(errs...)
}

// doubtInSections words what is wrong with leaving a column unread, if anything.
func (g *Grid) doubtInSections(u *unread, v schedule.Verdict) error {
	l := g.list
	f := l.forceIn(u.index, u.cells.Unit)
	rowNumbers := u.cells.Counts() && f.Action == schedule.Axial && l.unitOf(u.index) == ""
	switch {
	case u.cells.Sample == "", rowNumbers: // nothing but zeros, or "N" over 1, 2, 3
		return nil
	case l.isSectionResults() && resultKey.MatchString(l.header(u.index)) && f.Action != schedule.Axial:
		u.subject = schedule.Result
		return nil
	case f.Action != schedule.NoAction && u.cells.Amounts > 0:
		u.subject = schedule.Result
		return g.doubtForce(u, f)
	}
	if err := l.doubtSteel(u); err != nil {
		return err
	}
	if p, _ := l.words.recognise(l.file.Column(u.index).Title); p != nil && !l.wants(p) {
		u.subject = schedule.Result // the input of another question
		return nil
	}
	if !l.changesSection(u, v) {
		v = schedule.Verdict{Subject: min(v.Subject, schedule.Notes)}
	}
	_, err := l.doubt(u, v)
	return err
}

// resultKey is the form of the names that this program gives its columns.
var resultKey = regexp.MustCompile(`^[a-z0-9]+(_[a-z0-9]+)+$`)

// changesSection reports whether what a column may hold matters to a section whose forces are known.
func (l *list) changesSection(u *unread, v schedule.Verdict) bool {
	switch v.Subject {
	case schedule.Concrete, schedule.Cover, schedule.Size:
		return true
	case schedule.Section:
		// "Seção" also heads the names of sections, such as S1 or "apoio".
		names := v.Param == asSection && l.hasNamed("bw") && !schedule.HasSides(u.cells.Sample)
		return !names
	default:
		return weakensSection(v.Subject)
	}
}

// weakensSection reports whether something unchecked matters to a section even when its design forces are right.
func weakensSection(s schedule.Subject) bool {
	return s == schedule.Twist || s == schedule.Opening || s == schedule.Eccentricity
}

// doubtSteel refuses a column that is not read, and says what the steel is or where it lies.
func (l *list) doubtSteel(u *unread) error {
	c := l.file.Column(u.index)
	header := schedule.Parse(c.Full())
	if p, _ := l.words.recognise(c.Title); p != nil && !l.wants(p) { // the input of another question
		return nil
	}
	read := func(name string) bool { return l.has(l.words.named(name)) }

	switch {
	case header.IsFace() && l.force().action() == schedule.Bending:
		return i18n.New(
			"only a moment's sign sets the face in tension; write hogging moments with a minus, then add %s",
			"só o sinal do momento define a face tracionada; escreva com o sinal de menos os que tracionam em cima "+
				"e acrescente %s", l.flag(u.index, none))
	case header.IsStirrupsPlaced() && slices.Contains(l.options, "asw") && !read("asw") && !read("stirrups"):
		return i18n.New(
			"this looks like the stirrups, which would not be checked; if it is their area, add %s; to carry it unread, %s",
			"parecem os estribos, que não seriam verificados; se for a área deles, acrescente %s; para copiá-la sem ler, %s",
			l.flag(u.index, "asw"), l.flag(u.index, none))
	case header.IsSteelAtFace() && slices.Contains(l.options, "as"):
		return i18n.New(
			"this is the steel of one face, which is in tension only under moments of one sign; "+
				"give the tension steel of each row in one column, or add %s, %s or %s",
			"é a armadura de uma face, que só é tracionada por momentos de um sinal; "+
				"informe a armadura de tração de cada linha em uma só coluna, ou acrescente %s, %s ou %s",
			l.flag(u.index, "as"), l.flag(u.index, "asc"), l.flag(u.index, none))
	case header.IsYield() && !read("fyk") && !read("fywk"):
		meaning := "fyk"
		if slices.Contains(l.options, "fywk") {
			meaning = "fywk"
		}
		return i18n.New(
			"this looks like the strength of the steel; if it is the characteristic one, add %s; to carry it unread, %s",
			"parece a resistência do aço; se for a característica, acrescente %s; para copiá-la sem ler, %s",
			l.flag(u.index, meaning), l.flag(u.index, none))
	default:
		return nil
	}
}

// doubtForce refuses a column of forces that is not read, unless the question plainly has no use for it.
func (g *Grid) doubtForce(u *unread, f schedule.Force) error {
	l := g.list
	carry := l.flag(u.index, none)
	asked := l.force()
	switch f.Action {
	case asked.action():
		return g.doubtRival(u, f)
	case schedule.Axial:
		return g.doubtAxial(u, f)
	case schedule.Torsion:
		return i18n.New("this looks like torsion, which is not checked; to go on without it, add %s",
			"parece torção, que não é verificada; para seguir sem ela, acrescente %s", carry)
	case schedule.SomeAction:
		if asked.takesUnit(cmp.Or(l.unitOf(u.index), u.cells.Unit)) {
			return g.doubtRival(u, f)
		}
		return i18n.New("this is a force, which would not be applied; to carry it unread, add %s",
			"é um esforço, que não seria aplicado; para copiá-la sem ler, acrescente %s", carry)
	default: // a shear beside the moment that is asked about, or the reverse
		return nil
	}
}

// doubtRival judges a force of the kind that is asked about, under another header.
func (g *Grid) doubtRival(u *unread, f schedule.Force) error {
	l := g.list
	asked := l.force()
	carry := l.flag(u.index, none)
	known := l.has(asked) || g.settings.gives(asked)
	inService := asked.name == "ma"
	p, _ := l.words.recognise(l.file.Column(u.index).Title)
	ofService := p != nil && p.name == "ma" || schedule.Parse(l.file.Column(u.index).Full()).IsOfService()
	otherState := f.Characteristic || inService && f.Design || !inService && ofService

	switch {
	case otherState && known:
		return nil
	case otherState && !inService:
		return i18n.New("%v, or add %s to carry it unread", "%v, ou acrescente %s para copiá-la sem ler",
			errCharacteristic(asked), carry)
	case f.Design && inService:
		return i18n.New("this is a design moment, and cracks need the service one; add a column ma, or %s to go without",
			"é um momento de cálculo, e a fissuração exige o de serviço; inclua a coluna \"ma\", ou %s para seguir sem ele",
			carry)
	case known:
		return i18n.New(
			"a second force of the kind of %s, which would not be checked; give each its own row, or add %s to carry it unread",
			"segundo esforço do tipo de \"%s\", que não seria verificado; dê a cada um a sua linha, "+
				"ou acrescente %s para copiá-la sem ler", asked.typed(), carry)
	case f.Hogging:
		return i18n.New(
			"these look like hogging moments; if they are written with their minus sign, add %s; if without it, %s",
			"parecem momentos negativos; se estão escritos com o sinal de menos, acrescente %s; se sem ele, %s",
			l.flag(u.index, asked.name), l.flag(u.index, "-"+asked.name))
	case inService:
		return i18n.New("if this is the service moment, add %s; to carry it unread, %s",
			"se for o momento de serviço, acrescente %s; para copiá-la sem ler, %s", l.flag(u.index, asked.name), carry)
	default:
		return i18n.New(
			"the header does not settle that this is the design force, already factored; "+
				"if it is, add %s; to carry it unread, %s",
			"o cabeçalho não deixa claro que este é o esforço de cálculo, já majorado; "+
				"se for, acrescente %s; para copiá-la sem ler, %s", l.flag(u.index, asked.name), carry)
	}
}

// doubtAxial never guesses the sign of an axial force.
func (g *Grid) doubtAxial(u *unread, f schedule.Force) error {
	l := g.list
	nsd := l.words.named("nsd")
	carry := l.flag(u.index, none)
	switch {
	case !l.wants(nsd):
		return i18n.New(
			"this looks like an axial force, and the section is taken in simple bending; to go on without it, add %s",
			"parece uma força normal, e a seção é calculada à flexão simples; para seguir sem ela, acrescente %s", carry)
	case f.Characteristic && (l.has(nsd) || g.settings.gives(nsd)):
		return nil
	case f.Characteristic:
		return i18n.New("%v, or add %s to carry it unread", "%v, ou acrescente %s para copiá-la sem ler",
			errCharacteristic(nsd), carry)
	default:
		return i18n.New(
			"this looks like an axial force, whose sign differs between programs; for a design force with "+
				"compression positive, add %s; with tension positive, %s; to carry it unread, %s",
			"parece uma força normal, cujo sinal varia entre programas; para uma força de cálculo com "+
				"compressão positiva, acrescente %s; com tração positiva, %s; para copiá-la sem ler, %s",
			l.flag(u.index, "nsd"), l.flag(u.index, "-nsd"), carry)
	}
}

// checkCalledCharacteristic refuses a title or a footnote that says that the design forces are not.
func (l *list) checkCalledCharacteristic(text string, line int) error {
	if !l.words.ofSections || l.force().name == "ma" || !schedule.SaysCharacteristic(text) {
		return nil
	}
	return l.lineFault(line, i18n.New(
		"%q calls the forces characteristic, and design ones are needed; factor them, or add %s if they are",
		"%q diz que os esforços são característicos, e são necessários os de cálculo; majore-os, "+
			"ou acrescente %s se já forem", text, lineFlag(line)))
}

// concerns reports whether what a text mentions could change a row of the list.
func (l *list) concerns(m schedule.Mention) bool {
	if m.Subject.Unchecked() {
		return !l.earlier() && (!l.words.ofSections || weakensSection(m.Subject))
	}
	return !l.words.ofSections || m.Subject == schedule.Section || m.Subject == schedule.Concrete
}
