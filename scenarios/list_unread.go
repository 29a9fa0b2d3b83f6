package scenarios

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// unread is a column that is carried to the results.
type unread struct {
	index   int
	settled bool // the user or this program says that it is no input
	cells   schedule.Cells
	subject schedule.Subject
	watched bool   // it holds free text, which must not contradict its beam
	mute    string // its last text that mentioned nothing
	noted   bool   // one of its cells has been doubted
}

func (l *list) carry(index int, settled bool) {
	l.unread = append(l.unread, unread{index: index, settled: settled})
}

// labels are the headers of the unread columns.
func (l *list) labels() []string {
	var labels []string
	for _, u := range l.unread {
		labels = append(labels, cmp.Or(l.header(u.index), "column_"+spreadsheet.Letters(u.index)))
	}
	return labels
}

// readSure reads the unread columns whose header and cells leave no doubt. It reports whether there were any.
func (l *list) readSure() (found bool) {
	l.unread = slices.DeleteFunc(l.unread, func(u unread) bool {
		sure := !u.settled && u.cells.Sample != "" && l.bindIfSure(&u)
		found = found || sure
		return sure
	})
	l.sortColumns()
	return found
}

func (l *list) bindIfSure(u *unread) bool {
	c := l.file.Column(u.index)
	title := schedule.Parse(c.Title)
	if !schedule.Parse(c.Group).Allows(true) && !schedule.Parse(c.Full()).IsSupports() {
		return false
	}

	isSection, _ := title.IsSection()
	_, hasSides := schedule.SidesIn(u.cells.Sample)
	switch {
	case isSection && hasSides && !l.hasNamed("bw") && !l.hasNamed("height"):
		return l.bindSection(column{index: u.index}, l.unitOf(u.index)) == nil
	case title.IsSupports() && schedule.SupportsIn(u.cells.Sample) != "" && l.lacks(named("supports")):
		return l.bind(column{index: u.index, param: named("supports")}, "") == nil
	}
	return false
}

// judge asks what a column may hold: by its title, and with its group if that could change the answer.
func (l *list) judge(u *unread) schedule.Verdict {
	c := l.file.Column(u.index)
	title := schedule.Parse(c.Title)
	title.Unit = cmp.Or(title.Unit, c.Unit)
	verdict := schedule.Judge(title, &u.cells, l.hasNamed)

	group := schedule.Parse(c.Group)
	whole := schedule.Header{Words: slices.Concat(group.Words, title.Words), Unit: cmp.Or(title.Unit, group.Unit)}
	unchecked := cmp.Or(schedule.Unchecked(whole, &u.cells), schedule.Unchecked(title, &u.cells))
	if unchecked != schedule.Unknown && !l.earlier() {
		return schedule.Verdict{Subject: unchecked}
	}

	open := verdict.Subject == schedule.Unknown || verdict.Doubtful() && verdict.Unit == ""
	if c.Group == "" || !open && group.Allows(true) {
		return verdict
	}
	return schedule.Judge(whole, &u.cells, l.hasNamed)
}

// checkUnread refuses every column that would go unread although it may change a beam.
func (l *list) checkUnread() error {
	var errs []error
	var flags []i18n.Message
	var meanings []string
	rivals := false // two columns for what only one can give
	for i := range l.unread {
		u := &l.unread[i]
		if u.settled {
			continue
		}
		verdict := l.classify(u)
		meaning, err := l.doubt(u, verdict)
		if err == nil {
			continue
		}
		errs = append(errs, l.headerFault(u.index, err))
		if meaning != "" {
			flags = append(flags, l.flag(u.index, meaning))
			rivals = rivals || verdict.Subject != schedule.Load && slices.Contains(meanings, meaning)
			meanings = append(meanings, meaning)
		}
	}
	if len(flags) > 1 && !rivals {
		errs = append(errs, i18n.New("if those readings are all right, add: %s",
			"se todas essas leituras estiverem certas, acrescente: %s", i18n.Join(flags, " ")))
	}
	return errors.Join(errs...)
}

// doubt words what is wrong with leaving a column unread, if anything, and gives its likeliest meaning.
func (l *list) doubt(u *unread, v schedule.Verdict) (meaning string, _ error) {
	carry := l.flag(u.index, none)
	headless := l.header(u.index) == "" || spreadsheet.IsError(l.header(u.index))
	if headless && u.cells.Amounts > 0 {
		return "", i18n.New("%q has no header; name its column, or add %s to carry it unread",
			"%q não tem cabeçalho; dê nome à coluna, ou acrescente %s para copiá-la sem ler", u.cells.Sample, carry)
	}
	if p := l.misspelt(u, v); p != nil {
		if l.words.ofSections && l.name < 0 && p.name == "bars" { // analysis programs call a member a bar
			return p.name, i18n.New(
				"if this names the member, add %s; if it is its reinforcement, %s; to carry it unread, %s",
				"se esta coluna identifica o elemento, acrescente %s; se é a armadura, %s; para copiá-la sem ler, %s",
				l.flag(u.index, "name"), l.flag(u.index, p.name), carry)
		}
		return p.name, i18n.New("did you mean %s? Correct the header, or add %s; to carry it unread, %s",
			"você quis dizer \"%s\"? Corrija o cabeçalho, ou acrescente %s; para copiá-la sem ler, %s",
			p.spoken(), l.flag(u.index, p.name), carry)
	}
	if !v.Doubtful() {
		return "", nil
	}

	if v.Subject.Unchecked() {
		return "", notChecked(i18n.New("this looks like", "parece"), v.Subject, carry)
	}

	meaning = l.likeliest(u, v)
	if meaning == "" {
		return "", i18n.New("%v; %v, or add %s to carry it unread", "%v; %v, ou acrescente %s para copiá-la sem ler",
			l.fear(v), remedies[v.Subject], carry)
	}
	return meaning, i18n.New("%v; to read it, add %s; to carry it unread, %s",
		"%v; para lê-la, acrescente %s; para copiá-la sem ler, %s", l.fear(v), l.flag(u.index, meaning), carry)
}

// notChecked refuses something that no parameter takes. Carry is the flag that goes on without it.
func notChecked(opening i18n.Message, s schedule.Subject, carry i18n.Message) error {
	return i18n.New(
		"%v %v, which this program does not check; if you check it by other means, add %s",
		"%v %v, que este programa não verifica; se a verificação for feita à parte, acrescente %s",
		opening, subjects[s], carry)
}

// fear says what an unread column may hold.
func (l *list) fear(v schedule.Verdict) i18n.Message {
	rival := l.column(named(v.Param))
	switch {
	case v.Subject == schedule.Span && l.hasNamed("span"):
		return i18n.New("two columns could be the span, this and %q", "duas colunas podem ser o vão: esta e %q",
			l.column(named("span")).header)
	case rival != nil && !rival.param.addsUp():
		return i18n.New("two columns could be %v, this and %q", "duas colunas podem ser \"%v\": esta e %q",
			rival.param.spoken(), rival.header)
	case v.Subject == schedule.Load && v.Unit == "" && (v.Param == "load" || v.Param == "udl"):
		return i18n.New("this looks like a load, which would not be applied, and it has no unit (check the one offered)",
			"parece uma carga, que não seria aplicada, e está sem unidade (confira a sugerida)")
	default:
		return fears[v.Subject]
	}
}

var (
	// subjects are what a text may mention, or a column hold.
	subjects = map[schedule.Subject]i18n.Message{
		schedule.Load:         i18n.New("a load", "uma carga"),
		schedule.Supports:     i18n.New("a support condition", "uma condição de apoio"),
		schedule.Section:      i18n.New("a section", "uma seção"),
		schedule.Concrete:     i18n.New("a concrete", "uma classe de concreto"),
		schedule.Twist:        i18n.New("torsion", "torção"),
		schedule.Couple:       i18n.New("an applied moment", "um momento aplicado"),
		schedule.Sideways:     i18n.New("wind or another horizontal action", "vento ou outra ação horizontal"),
		schedule.Strain:       i18n.New("prestress or an imposed deformation", "protensão ou uma deformação imposta"),
		schedule.Opening:      i18n.New("a hole or a notch", "um furo ou um recorte"),
		schedule.Eccentricity: i18n.New("an eccentricity", "uma excentricidade"),
	}

	fears = map[schedule.Subject]i18n.Message{
		schedule.Load: i18n.New(
			"this looks like a load, which would not be applied", "parece uma carga, que não seria aplicada"),
		schedule.LoadCase: i18n.New(
			"this looks like load cases, each of which would be sized alone",
			"parecem casos de carga, e cada um seria dimensionado sozinho"),
		schedule.Span: i18n.New("this looks like the span", "parece o vão"),
		schedule.Section: i18n.New(
			"this looks like the section, which would not be checked", "parece a seção, que não seria verificada"),
		schedule.Supports: i18n.New(
			"this looks like a support condition, which would be ignored",
			"parece uma condição de apoio, que seria ignorada"),
		schedule.Beside: i18n.New(
			"this looks like an overhang or a neighbouring span, which would be ignored",
			"parece um balanço ou um vão vizinho, que seria ignorado"),
		schedule.Position: i18n.New("this looks like the column's position", "parece a posição do pilar"),
		schedule.Concrete: i18n.New("this looks like the concrete's strength", "parece a resistência do concreto"),
		schedule.Cover:    i18n.New("this looks like the cover", "parece o cobrimento"),
		schedule.Size: i18n.New(
			"this is a length, and could be one of the beam's", "é uma medida, e pode ser uma das da viga"),
	}

	// remedies are for the columns that no parameter can take as they are.
	remedies = map[schedule.Subject]i18n.Message{
		schedule.Load: i18n.New(
			"give it as a force (load) or a load per metre (udl)",
			"informe-a como força, na coluna \"Carga\", ou por metro, na coluna \"Carga distribuída\""),
		schedule.LoadCase: i18n.New(
			"give each beam one row with its whole load", "dê a cada viga uma só linha, com toda a carga"),
		schedule.Span: i18n.New("give it in m, cm or mm", "informe-o em m, cm ou mm"),
		schedule.Section: i18n.New(
			"give it as width x height, such as 20x50", "informe-a como largura x altura, como 20x50"),
		schedule.Supports: i18n.New(
			"say it in a column supports (simple, propped, fixed, cantilever or framed), "+
				"or in left_span, right_span, left_overhang or right_overhang",
			"informe-a em uma coluna \"Apoios\" (biapoiada, engastada-apoiada, biengastada, balanço ou aporticada), "+
				"ou em \"Vão esquerdo\", \"Vão direito\", \"Balanço esquerdo\" ou \"Balanço direito\""),
		schedule.Beside: i18n.New(
			"give it from the support's axis, in a column left_span, right_span, left_overhang or right_overhang",
			"informe-o a partir do eixo do apoio, em uma coluna \"Vão esquerdo\", \"Vão direito\", \"Balanço "+
				"esquerdo\" ou \"Balanço direito\""),
		schedule.Position: i18n.New("give it in m, cm or mm", "informe-a em m, cm ou mm"),
		schedule.Concrete: i18n.New("give it in MPa", "informe-a em MPa"),
		schedule.Cover:    i18n.New("give it in cm or mm", "informe-o em cm ou mm"),
		schedule.Size: i18n.New(
			"head it with a name from `study params`", "dê-lhe um dos nomes que `study params` lista"),
	}
)

// likeliest is the meaning under which a doubtful column could be read as it is, or "".
func (l *list) likeliest(u *unread, v schedule.Verdict) string {
	p := named(v.Param)
	_, hasSides := schedule.SidesIn(u.cells.Sample)
	switch {
	case v.Param == asSection && hasSides:
		return asSection
	case p == nil, hasSides:
		return ""
	case p.name == "supports" && (schedule.SupportsIn(u.cells.Sample) == "" || l.isOneEnd(u)):
		return ""
	}

	meaning := p.name
	if p.addsUp() && u.cells.Negative > 0 {
		meaning = "-" + meaning
	}
	kilograms := strings.Replace(strings.ToLower(v.Unit), "kg", "kgf", 1)
	switch {
	case v.Unit == "" && p.Numeric() && p.kind.quantity().NeedsUnit:
		return withUnit(meaning, l.usualUnit(p))
	case v.Unit == "" || !p.Numeric() || p.takesUnit(v.Unit):
		return meaning
	case p.takesUnit(kilograms):
		return withUnit(meaning, kilograms)
	default:
		return ""
	}
}

func (l *list) isOneEnd(u *unread) bool {
	return schedule.Parse(l.file.Column(u.index).Full()).OfOneEnd()
}

// usualUnit is the unit of a load that goes with that of the list's column load.
func (l *list) usualUnit(p *Param) string {
	load := l.column(named("load"))
	for i, u := range number.Forces {
		if load != nil && u.Is(load.context.Unit) {
			return p.units()[i].Symbol
		}
	}
	return p.Unit()
}

// misspelt returns the parameter that a header seems to mean, if the list has no column for it.
func (l *list) misspelt(u *unread, v schedule.Verdict) *Param {
	header := schedule.Parse(l.file.Column(u.index).Title)
	words := header.Words
	known := v.Subject != schedule.Unknown && len(words) == 1 && u.cells.Sample != ""
	if len(words) == 0 || known || v.Doubtful() || header.IsOrdinary() {
		return nil
	}

	// A slip in the name, unless the unit is of something else.
	p := resembling(strings.Join(words, ""))
	if l.lacks(p) && (header.Unit == "" || p.takesUnit(header.Unit)) {
		return p
	}

	// A main parameter with more words after it, as in "fck adotado".
	p = byKey()[words[0]]
	if v.Subject == schedule.Unknown && l.lacks(p) && len(words[0]) > 1 && slices.Contains(mainParams, p.name) {
		return p
	}

	// The name of a parameter inside a longer header, as in "Viga: classe de agressividade".
	for start := 1; start < len(words) && v.Subject == schedule.Unknown; start++ {
		key := spelling.Key(strings.Join(words[start:], ""))
		if p := byKey()[key]; l.lacks(p) && len(key) > 2 {
			return p
		}
	}
	return nil
}

// lacks reports whether p is a parameter that the list could give, with no column for itself or for its stand-in.
func (l *list) lacks(p *Param) bool { return l.words.holds(p) && !l.has(p) && !l.has(p.standIn()) }

// classify judges a column that is not read, and notes in it what it is about.
func (l *list) classify(u *unread) schedule.Verdict {
	verdict := l.judge(u)
	u.subject = verdict.Subject
	u.watched = verdict.Subject != schedule.Result
	return verdict
}
