package list

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// Unread is a column that is carried to the results.
type Unread struct {
	Index   int
	Settled bool             // the user or this program says that it is no input
	Cells   schedule.Cells   // summed up, unless it is settled
	Subject schedule.Subject // set by CheckUnread, whose doubt may correct it

	watched bool   // it holds free text, which must not contradict its item
	mute    string // its last text that mentioned nothing
	noted   bool   // one of its cells has been doubted
}

func (l *List) carry(index int, settled bool) {
	at, _ := l.findUnread(index)
	l.Unread = slices.Insert(l.Unread, at, Unread{Index: index, Settled: settled})
}

// findUnread is the place in Unread that the column at an index has, or would take.
func (l *List) findUnread(index int) (at int, found bool) {
	return slices.BinarySearchFunc(l.Unread, index, func(u Unread, index int) int { return u.Index - index })
}

// readSure reads the unread columns whose header and cells leave no doubt. It reports whether there were any.
func (l *List) readSure() (found bool) {
	l.Unread = slices.DeleteFunc(l.Unread, func(u Unread) bool {
		sure := !u.Settled && u.Cells.Sample != "" && l.bindIfSure(&u)
		found = found || sure
		return sure
	})
	l.sortColumns()
	return found
}

func (l *List) bindIfSure(u *Unread) bool {
	heading := l.Heading(u.Index)
	meaning := schedule.Surely(heading.Group, heading.Title, u.Cells.Sample)
	if meaning == AsSides {
		free := !slices.ContainsFunc(l.Table.Sides[:], l.Has)
		return free && l.bindSides(Column{Index: u.Index}, l.UnitOf(u.Index)) == nil
	}
	f := l.lacking(l.Table.Lookup(meaning))
	return f != nil && l.bind(Column{Index: u.Index, Field: f}, "") == nil
}

// lacking is the table's field with the name of f, if it has no column for itself or for its stand-in. Otherwise,
// and for a nil f, it is nil.
func (l *List) lacking(f *Field) *Field {
	if f == nil || l.Has(f.Name) || l.Has(f.Instead) {
		return nil
	}
	return l.Table.Lookup(f.Name)
}

// Judge asks what a column may hold: by its title, and with its group if that could change the answer.
// What is not checked comes first, so a column of torsion is never offered as a load.
func (l *List) Judge(u *Unread) schedule.Verdict {
	c := l.Heading(u.Index)
	title := schedule.Parse(c.Title)
	title.Unit = cmp.Or(title.Unit, c.Unit)
	verdict := schedule.Judge(title, &u.Cells, l.Has)

	group := schedule.Parse(c.Group)
	whole := schedule.Header{Words: slices.Concat(group.Words, title.Words), Unit: cmp.Or(title.Unit, group.Unit)}
	unchecked := cmp.Or(schedule.Unchecked(whole, &u.Cells), schedule.Unchecked(title, &u.Cells))
	if unchecked != schedule.Unknown && !l.Earlier() {
		return schedule.Verdict{Subject: unchecked}
	}

	open := verdict.Subject == schedule.Unknown || verdict.Doubtful() && verdict.Unit == ""
	if c.Group == "" || !open && group.Allows(true) {
		return verdict
	}
	return schedule.Judge(whole, &u.Cells, l.Has)
}

// CheckUnread judges each unread column that is not settled, and refuses those for which doubt gives an error.
// Doubt is List.Doubt, or the caller's own rules before it. Meanings that it gives are offered together at the end.
func (l *List) CheckUnread(doubt func(*Unread, schedule.Verdict) (meaning string, _ error)) error {
	var errs []error
	var flags []i18n.Message
	var meanings []string
	rivals := false // two columns for what only one can give
	for i := range l.Unread {
		u := &l.Unread[i]
		if u.Settled {
			continue
		}
		verdict := l.Judge(u)
		u.Subject = verdict.Subject
		u.watched = verdict.Subject != schedule.Result
		meaning, err := doubt(u, verdict)
		if err == nil {
			continue
		}
		errs = append(errs, l.HeaderFault(u.Index, err))
		if meaning != "" {
			flags = append(flags, l.Flag(u.Index, meaning))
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

// Doubt words what is wrong with leaving a column unread, if anything, and gives its likeliest meaning.
func (l *List) Doubt(u *Unread, v schedule.Verdict) (meaning string, _ error) {
	carry := l.Flag(u.Index, None)
	headless := l.Header(u.Index) == "" || spreadsheet.IsError(l.Header(u.Index))
	if headless && u.Cells.Amounts > 0 {
		return "", i18n.New("%q has no header; name its column, or add %s to carry it unread",
			"%q não tem cabeçalho; dê nome à coluna, ou acrescente %s para copiá-la sem ler", u.Cells.Sample, carry)
	}
	if f := l.Misspelt(u, v); f != nil {
		return f.Name, i18n.New("did you mean %s? Correct the header, or add %s; to carry it unread, %s",
			"você quis dizer \"%s\"? Corrija o cabeçalho, ou acrescente %s; para copiá-la sem ler, %s",
			f.Spoken, l.Flag(u.Index, f.Name), carry)
	}
	if !v.Doubtful() {
		return "", nil
	}

	if v.Subject.Unchecked() {
		return "", notChecked(i18n.New("this looks like", "parece"), v.Subject, carry)
	}

	fear := v.Fear(l.rival)
	meaning = l.likeliest(u, v)
	if meaning == "" {
		return "", i18n.New("%v; %v, or add %s to carry it unread", "%v; %v, ou acrescente %s para copiá-la sem ler",
			fear, v.Subject.Remedy(), carry)
	}
	return meaning, i18n.New("%v; to read it, add %s; to carry it unread, %s",
		"%v; para lê-la, acrescente %s; para copiá-la sem ler, %s", fear, l.Flag(u.Index, meaning), carry)
}

// notChecked refuses something that no field takes. Carry is the flag that goes on without it.
func notChecked(opening i18n.Message, s schedule.Subject, carry i18n.Message) error {
	return i18n.New(
		"%v %v, which this program does not check; if you check it by other means, add %s",
		"%v %v, que este programa não verifica; se a verificação for feita à parte, acrescente %s",
		opening, s.Noun(), carry)
}

// rival names the column that leaves no room for a second of its field. The header is "" if there is none.
func (l *List) rival(name string) (field i18n.Message, header string) {
	if c := l.Column(name); c != nil && !c.AddsUp {
		return c.Spoken, c.Header
	}
	return field, ""
}

// likeliest is the meaning under which a doubtful column could be read as it is, or "".
func (l *List) likeliest(u *Unread, v schedule.Verdict) string {
	meaning := v.Meaning(l.Heading(u.Index).Full(), u.Cells.Sample)
	if meaning == AsSides {
		return meaning
	}
	f := l.Table.Lookup(meaning)
	if f == nil {
		return ""
	}

	if f.AddsUp && u.Cells.Negative > 0 {
		meaning = "-" + meaning
	}
	kilograms := strings.Replace(strings.ToLower(v.Unit), "kg", "kgf", 1)
	switch {
	case v.Unit == "" && f.NeedsUnit:
		return WithUnit(meaning, l.usualUnit(f))
	case v.Unit == "" || !f.numeric() || f.TakesUnit(v.Unit):
		return meaning
	case f.TakesUnit(kilograms):
		return WithUnit(meaning, kilograms)
	default:
		return ""
	}
}

// usualUnit is the unit to offer for a field: that which goes with the column of its UnitLike, or else its first.
func (l *List) usualUnit(f *Field) string {
	if like := l.Column(f.UnitLike); like != nil {
		for i, u := range like.Units {
			if u.Is(like.Context.Unit) {
				return f.Units[i].Symbol
			}
		}
	}
	return f.unit()
}

// Misspelt is the field that a header seems to mean, if the list has no column for it; or nil.
func (l *List) Misspelt(u *Unread, v schedule.Verdict) *Field {
	header := schedule.Parse(l.Heading(u.Index).Title)
	words := header.Words
	known := v.Subject != schedule.Unknown && len(words) == 1 && u.Cells.Sample != ""
	if len(words) == 0 || known || v.Doubtful() || header.IsOrdinary() {
		return nil
	}

	// A slip in the name, unless the unit is of something else.
	whole := l.Table.whole()
	if i := spelling.Nearest(strings.Join(words, ""), whole.Names); i >= 0 {
		f := l.lacking(whole.Lookup(whole.Names[i]))
		if f != nil && (header.Unit == "" || f.TakesUnit(header.Unit)) {
			return f
		}
	}
	if v.Subject != schedule.Unknown {
		return nil
	}

	// A main field with more words after it, as in "fck adotado".
	f := l.lacking(whole.Keys[words[0]])
	if f != nil && f.Main && len(words[0]) > 1 {
		return f
	}

	// The name of a field inside a longer header, as in "Viga: classe de agressividade".
	for start := 1; start < len(words); start++ {
		key := spelling.Key(strings.Join(words[start:], ""))
		if f := l.lacking(whole.Keys[key]); f != nil && len(key) > 2 {
			return f
		}
	}
	return nil
}
